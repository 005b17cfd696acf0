import PptxGenJS from 'pptxgenjs';
import { PICTURE_COLOURS } from '@/ui/picture';
import { MARK_SHAPES } from '@/components/seat-map/marks';
import type { Mark } from '@/components/seat-map/model';
import { mendPowerPoint } from './mend-powerpoint';
import {
  CELL_PADDING,
  SLIDE,
  TYPE,
  type BarsShape,
  type Box,
  type Page,
  type Shape,
  type TableShape,
  type TextShape,
} from './page';
import { decimalsOf, type LinesPicture, type Paragraph, type Tone } from './slide';

type Slide = PptxGenJS.Slide;

const PIXELS_PER_INCH = 96;
const POINTS_PER_PIXEL = 0.75;
const FONTS = { sans: 'Arial', serif: 'Georgia', marks: 'Segoe UI Symbol' };

const hex = (colour: string) => colour.slice(1).toUpperCase();
const COLOURS: Record<Tone, string> = {
  ink: hex(PICTURE_COLOURS.ink),
  muted: '5A616B',
  plain: hex(PICTURE_COLOURS.plain),
  win: hex(PICTURE_COLOURS.win),
};
const RULE = { type: 'solid', pt: 0.75, color: hex(PICTURE_COLOURS.line) } as const;
const NO_RULE = { type: 'none' } as const;

const MARK_CHARACTERS: Partial<Record<Mark, string>> = {
  continuing: '■',
  won: '●',
  seated: '●',
  tied: '◐',
  guaranteed: '◉',
};

/**
 * Removes the characters that XML cannot hold, since a file that has one does not open. The Unicode isolates
 * around a name show as boxes in some fonts, so a left-to-right mark after the name takes their place.
 */
const asXmlText = (text: string) =>
  text
    .replace(/[\u2066-\u2068]/g, '')
    .replaceAll('\u2069', '\u200e')
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');

const inches = (pixels: number) => pixels / PIXELS_PER_INCH;
const placeOf = ({ x, y, width, height }: Box) => ({
  x: inches(x),
  y: inches(y),
  w: inches(width),
  h: inches(height),
});

function runsOf(paragraphs: readonly Paragraph[]): PptxGenJS.TextProps[] {
  return paragraphs.flatMap(({ text, marks = [], tone = 'ink', isBold }, index) => [
    ...marks.map((mark) => ({
      text: `${MARK_CHARACTERS[mark] ?? '○'} `,
      options: { color: hex(PICTURE_COLOURS[MARK_SHAPES[mark].tone]), fontFace: FONTS.marks },
    })),
    {
      text: asXmlText(text) || ' ',
      options: { color: COLOURS[tone], bold: isBold ?? false, breakLine: index < paragraphs.length - 1 },
    },
  ]);
}

const textOptions = ({ box, size, isSerif, align }: TextShape) =>
  ({
    ...placeOf(box),
    fontFace: isSerif ? FONTS.serif : FONTS.sans,
    fontSize: size * POINTS_PER_PIXEL,
    align: align ?? 'left',
    valign: 'top',
    margin: 0,
  }) as const;

function addTable(slide: Slide, { box, rows, widths, size, isGrid, inset }: TableShape): void {
  const valign = inset === null ? 'middle' : 'top';
  const cells = rows.map((row) =>
    row.cells.map((cell, column): PptxGenJS.TableCell => ({
      text: cell.length > 0 ? runsOf(cell) : '',
      options: {
        valign: row.isHeading ? 'bottom' : valign,
        border: [NO_RULE, NO_RULE, RULE, isGrid && column > 0 ? RULE : NO_RULE],
      },
    })),
  );
  const { x, y } = CELL_PADDING;
  slide.addTable(cells, {
    ...placeOf(box),
    colW: widths.map(inches),
    rowH: rows.map(({ height }) => inches(height)),
    fontFace: FONTS.sans,
    fontSize: size * POINTS_PER_PIXEL,
    margin: [inches(y + (inset ?? 0)), inches(x), inches(y), inches(x)],
  });
}

const CHART_TEXT = {
  catAxisLabelFontFace: FONTS.sans,
  catAxisLabelFontSize: TYPE.body * POINTS_PER_PIXEL - 1,
  catAxisLabelColor: COLOURS.ink,
  dataLabelFontFace: FONTS.sans,
  dataLabelFontSize: TYPE.body * POINTS_PER_PIXEL - 1,
  dataLabelColor: COLOURS.ink,
};

/** The word that marks a bar stands in its label here, and needs this much room. */
const WORD_ROOM = 100;

/** A spreadsheet's format code for the figure beside a bar. */
function numberFormatOf({ suffix, decimals }: BarsShape['unit']): string {
  if (suffix) return decimals ? '0.0\\%' : '0\\%';
  return decimals ? 'General' : '#,##0';
}

function addBars(slide: Slide, { box, groups, series, unit, scale, labelWidth, barLength }: BarsShape): void {
  const left = labelWidth + (series.length === 1 ? WORD_ROOM : 0);
  const plotWidth = box.width - left;
  const labels = groups.map(({ label, highlight }) =>
    asXmlText(highlight ? `${label} (${highlight.word})` : label),
  );
  const data = series.map(({ name }, index) => ({
    name,
    labels,
    values: groups.map(({ values }) => Number(values[index]!.toFixed(decimalsOf(values[index]!, unit)))),
  }));
  const tones =
    series.length > 1
      ? series.map(({ tone }) => tone)
      : groups.map(({ highlight }) => highlight?.tone ?? series[0]!.tone);
  slide.addChart('bar', data, {
    ...placeOf(box),
    ...CHART_TEXT,
    barDir: 'bar',
    layout: { x: left / box.width, y: 0.001, w: plotWidth / box.width, h: 0.998 },
    barGapWidthPct: 45,
    // The library passes this on as it is, though its types allow only the other order.
    catAxisOrientation: 'maxMin' as 'minMax',
    catAxisLineShow: false,
    chartColors: tones.map((tone) => COLOURS[tone]),
    valAxisHidden: true,
    valAxisMinVal: 0,
    valAxisMaxVal: (scale * plotWidth) / Math.min(barLength, plotWidth * 0.8),
    valGridLine: { style: 'none' },
    showValue: true,
    dataLabelPosition: 'outEnd',
    dataLabelFormatCode: numberFormatOf(unit),
    altText: labels.join(', '),
  });
}

function addLines(slide: Slide, { box, labels, series: listed }: LinesPicture & { box: Box }): void {
  // A dashed line is a pale one here, and would hide a line that runs along it if it were drawn last.
  const series = listed.toSorted((a, b) => Number(b.isDashed ?? false) - Number(a.isDashed ?? false));
  const data = series.map(({ name, values }) => ({
    name: `${name}: ${values.at(-1)!.toFixed(1)}`,
    labels: [...labels],
    values: values.map((value) => Number(value.toFixed(2))),
  }));
  slide.addChart('line', data, {
    ...placeOf(box),
    ...CHART_TEXT,
    chartColors: series.map(({ tone, isDashed }) => (isDashed ? hex(PICTURE_COLOURS.line) : COLOURS[tone])),
    lineSize: 3,
    lineDataSymbol: 'none',
    valAxisMinVal: 0,
    valAxisLabelFontFace: FONTS.sans,
    valAxisLabelFontSize: CHART_TEXT.catAxisLabelFontSize,
    valAxisLineShow: false,
    valGridLine: { style: 'none' },
    altText: series.map(({ name }) => name).join(', '),
    showLegend: true,
    legendPos: 'r',
    legendFontFace: FONTS.sans,
    legendFontSize: CHART_TEXT.catAxisLabelFontSize,
  });
}

function addShape(slide: Slide, shape: Shape): void {
  switch (shape.kind) {
    case 'text':
      slide.addText(runsOf([shape.paragraph]), textOptions(shape));
      return;
    case 'table':
      return addTable(slide, shape);
    case 'bars':
      return addBars(slide, shape);
    case 'lines':
      return addLines(slide, shape);
    case 'logo':
      slide.addImage({ ...placeOf(shape.box), data: shape.logo.png, altText: 'Logo' });
  }
}

/** The pages as a PowerPoint file, whose titles, tables, charts and notes can all be edited. */
export async function powerPointFile(
  pages: readonly Page[],
  title: string,
): Promise<Uint8Array<ArrayBuffer>> {
  const file = new PptxGenJS();
  file.defineLayout({ name: 'wide', width: inches(SLIDE.width), height: inches(SLIDE.height) });
  file.layout = 'wide';
  Object.assign(file, { title: asXmlText(title), subject: '', author: 'CAV Planner', company: '' });
  const masters = new Set<string>();
  for (const page of pages) {
    // A real title shows in the outline and to a screen reader. It takes its place from a master, so each place needs one.
    const { box, size } = page.title;
    const masterName = `Title of size ${size} at ${box.y}, ${Math.round(box.height)} high`;
    if (!masters.has(masterName))
      file.defineSlideMaster({
        title: masterName,
        objects: [
          {
            placeholder: { options: { ...textOptions(page.title), name: 'title', type: 'title' }, text: '' },
          },
        ],
      });
    masters.add(masterName);
    const slide = file.addSlide({ masterName });
    slide.addText(asXmlText(page.title.paragraph.text), { placeholder: 'title', color: COLOURS.ink });
    for (const shape of page.shapes) addShape(slide, shape);
    slide.addNotes(page.notes.split('\n').map(asXmlText).join('\n'));
  }
  return mendPowerPoint((await file.write({ outputType: 'uint8array' })) as Uint8Array);
}
