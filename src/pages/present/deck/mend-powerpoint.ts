import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

/*
 * pptxgenjs writes several things that the file format does not allow, and PowerPoint may then offer a repair.
 * Users' text is escaped by now, so no pattern here that names a tag can match inside it.
 */

type Mend = (xml: string, paths: ReadonlySet<string>) => string;

/** It repeats a paragraph's properties before every run, and may give a table the id of another shape. */
function mendSlide(xml: string): string {
  let id = 0;
  return xml
    .replace(/(?<=<\/a:r>)<a:pPr[^>]*?(?:\/>|>.*?<\/a:pPr>)/gs, '')
    .replace(/<p:cNvPr id="\d+"/g, () => `<p:cNvPr id="${++id}"`);
}

function mendSeries(xml: string): string {
  const labels = /<c:dLbls>.*?<\/c:dLbls>/s.exec(xml)?.[0] ?? '';
  // Labels come after the markers and the colours of single bars.
  return xml.replace(labels, '').replace('<c:cat>', () => `${labels}<c:cat>`);
}

function mendChart(xml: string): string {
  return (
    xml
      .replace(/<c:ser>.*?<\/c:ser>/gs, mendSeries)
      .replace(/<c:showLeaderLines [^>]*>/g, '')
      // It names a third axis, which a flat chart does not have.
      .replace(/((?:<c:axId [^>]*>\s*){2})<c:axId [^>]*>/g, '$1')
      .replace(/<c:lineChart>.*?<\/c:lineChart>/s, (chart) =>
        chart
          .replace(/<c:invertIfNegative [^>]*>/g, '')
          .replace(/<c:lineChart>(?!\s*<c:grouping)/, '$&<c:grouping val="standard"/>'),
      )
  );
}

const THEME = 'ppt/theme/theme1.xml';
/** A theme belongs to one master, but it gives the notes master the slide master's. */
const NOTES_THEME = 'ppt/theme/theme2.xml';

/** It lists a master for each slide, though it writes only one. */
const mendContentTypes: Mend = (xml, paths) =>
  xml.replace(/<Override PartName="\/([^"]+)"[^>]*>/g, (entry, part: string) => {
    if (part === THEME) return entry + entry.replace(THEME, NOTES_THEME);
    return paths.has(part) ? entry : '';
  });

/** The format lists the notes master before the slides. */
const mendPresentation = (xml: string): string =>
  xml.replace(/(<p:sldIdLst>.*<\/p:sldIdLst>)(<p:notesMasterIdLst>.*<\/p:notesMasterIdLst>)/s, '$2$1');

const MENDS: [RegExp, Mend][] = [
  [/^\[Content_Types]\.xml$/, mendContentTypes],
  [/^ppt\/presentation\.xml$/, mendPresentation],
  [/^ppt\/notesMasters\/_rels\//, (xml) => xml.replace('theme1.xml', 'theme2.xml')],
  [/^ppt\/slides\/[^/]+\.xml$/, mendSlide],
  [/^ppt\/charts\/[^/]+\.xml$/, mendChart],
  // In a chart's workbook, it leaves a zero blank and ends the table's range with a stray quote.
  [/^xl\/worksheets\/[^/]+\.xml$/, (xml) => xml.replaceAll('<v></v>', '<v>0</v>')],
  [/^xl\/tables\//, (xml) => xml.replace(/( ref="[A-Z\d:]+)'"/, '$1"')],
  // A spreadsheet would read a name such as "_x0041_" as the code of a character.
  [/^xl\/sharedStrings\.xml$/, (xml) => xml.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')],
];

/** Mends a PowerPoint file, and the workbooks inside it. */
export function mendPowerPoint(file: Uint8Array): Uint8Array<ArrayBuffer> {
  const parts = Object.entries(unzipSync(file, { filter: ({ name }) => !name.endsWith('/') }));
  const theme = parts.find(([path]) => path === THEME);
  if (theme) parts.push([NOTES_THEME, theme[1]]);
  const paths = new Set(parts.map(([path]) => path));
  const mended = (path: string, bytes: Uint8Array): Uint8Array => {
    if (path.endsWith('.xlsx')) return mendPowerPoint(bytes);
    const mend = MENDS.find(([pattern]) => pattern.test(path))?.[1];
    return mend ? strToU8(mend(strFromU8(bytes), paths)) : bytes;
  };
  return new Uint8Array(
    zipSync(Object.fromEntries(parts.map(([path, bytes]) => [path, mended(path, bytes)]))),
  );
}
