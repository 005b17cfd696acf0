import type { Archive } from '@/files/import/workbooks/archive';
import { NOT_CALCULATED } from '@/files/import/workbooks/cell-text';
import { damagedWorkbook } from '@/files/import/workbooks/faults';
import { spreadMergedCells } from '@/files/import/workbooks/merges';
import { SheetGrid, Usage } from '@/files/import/workbooks/sheet-grid';
import { isTrue } from '@/files/import/workbooks/xml';
import { readSharedStrings } from './shared-strings';
import { readCellStyles } from './styles';
import { SheetReader } from './sheet-reader';

interface Link {
  id: string;
  type: string;
  path: string;
}

/** The parts that a part points to. The archive itself is the part with no name. */
function linksOf(archive: Archive, part: string): Link[] {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const list = `${folder}_rels/${part.slice(folder.length)}.rels`;
  const links: Link[] = [];
  if (!archive.has(list)) return links;
  archive.read(list, {
    open(tag, attribute) {
      const target = attribute('Target');
      if (tag !== 'Relationship' || !target) return;
      const path = decodeURI(new URL(target, `file:///${folder}`).pathname);
      links.push({ id: attribute('Id') ?? '', type: attribute('Type') ?? '', path });
    },
  });
  return links;
}

const pathOf = (links: readonly Link[], type: string) =>
  links.find((link) => link.type.endsWith(`/${type}`))?.path;

function readContents(archive: Archive, path: string) {
  const sheets: { name: string; id?: string; isHidden: boolean }[] = [];
  const contents = { sheets, startsIn1904: false, asksToBeCalculated: false };
  archive.read(path, {
    open(tag, attribute) {
      if (tag === 'workbookPr') contents.startsIn1904 ||= isTrue(attribute('date1904'));
      if (tag === 'calcPr') contents.asksToBeCalculated = isTrue(attribute('fullCalcOnLoad'));
      if (tag !== 'sheet') return;
      const isHidden = /hidden/i.test(attribute('state') ?? '');
      sheets.push({ name: attribute('name') ?? '', id: attribute('id'), isHidden });
    },
  });
  if (sheets.length === 0) throw damagedWorkbook();
  return contents;
}

export function readXlsx(archive: Archive): SheetGrid[] {
  const path = pathOf(linksOf(archive, ''), 'officeDocument') ?? '/xl/workbook.xml';
  const { sheets, startsIn1904, asksToBeCalculated } = readContents(archive, path);
  const links = linksOf(archive, path.slice(1));
  const strings = readSharedStrings(archive, pathOf(links, 'sharedStrings') ?? 'xl/sharedStrings.xml');
  const styles = readCellStyles(archive, pathOf(links, 'styles') ?? 'xl/styles.xml', startsIn1904);
  const usage = new Usage();
  // A sheet without an id is a module of macros.
  const readers = sheets
    .filter(({ id }) => id !== '')
    .map(({ name, id, isHidden }) => {
      const reader = new SheetReader(new SheetGrid(name, isHidden, usage), strings, styles);
      archive.read(links.find((link) => link.id === id)?.path ?? '', reader);
      return reader;
    });
  const zerosArePlaceholders = asksToBeCalculated && !readers.some((reader) => reader.hasOtherResult);
  return readers.map(({ grid, merges, zeroFormulas }) => {
    for (const { line, column } of zerosArePlaceholders ? zeroFormulas : []) {
      const cells = grid.rows[line];
      if (cells) cells[column] = NOT_CALCULATED;
    }
    spreadMergedCells(grid, merges);
    return grid;
  });
}
