import { InputError } from '@/plan/model/limits';
import { htmlText } from './html-text';
import { spreadMergedCells, type MergedRange } from './merges';
import { SheetGrid, Usage, type FoundRow } from './sheet-grid';

const TAG = /<(\/?)([a-z][\w:-]*|!--|[!?])/gi;
const UNSHOWN = new Set(['script', 'style', 'title', 'xml']);
const STRIKING = new Set(['s', 'strike', 'del']);
const BREAKING = new Set(['br', 'p', 'div', 'li']);
const LARGEST_SPAN = 1000;

const spanOf = (attributes: string, name: string): number =>
  Math.min(
    LARGEST_SPAN,
    Number(new RegExp(`\\b${name}\\s*=\\s*["']?(\\d+)`, 'i').exec(attributes)?.[1]) || 1,
  );

/** One table of a page. HTML may leave out the tags that close cells and rows. */
class TableReader {
  private readonly merges: MergedRange[] = [];
  /** By column, the last line that a cell above reaches down to. */
  private readonly coveredTo: number[] = [];
  private line = 0;
  private column = 0;
  private row: (FoundRow & { isStruck: boolean }) | null = null;
  private cell: { text: string; column: number; isStruck: boolean } | null = null;

  constructor(readonly grid: SheetGrid) {}

  open(tag: string, attributes: string): void {
    const isStruck = STRIKING.has(tag) || /line-through/i.test(attributes);
    if (tag === 'tr') this.openRow(isStruck, /display\s*:\s*none/i.test(attributes));
    else if (tag === 'td' || tag === 'th') this.openCell(attributes);
    else if (BREAKING.has(tag)) this.add('\n');
    if (isStruck && this.cell) this.cell.isStruck = true;
  }

  close(tag: string): void {
    if (tag === 'td' || tag === 'th') this.closeCell();
  }

  add(text: string): void {
    if (!this.cell) return;
    this.cell.text += text;
    this.grid.checkText(this.line, this.cell.column, this.cell.text);
  }

  finish(): void {
    this.closeRow();
    spreadMergedCells(this.grid, this.merges);
  }

  private openRow(isStruck: boolean, isHidden: boolean): void {
    this.closeRow();
    this.line++;
    this.column = 0;
    this.row = { cells: [], looks: [], isHidden, isStruck };
  }

  private openCell(attributes: string): void {
    this.closeCell();
    if (!this.row) this.openRow(false, false);
    const { line: top, coveredTo } = this;
    while ((coveredTo[this.column] ?? 0) >= top) this.column++;
    const left = this.column;
    const bottom = top + spanOf(attributes, 'rowspan') - 1;
    this.column += spanOf(attributes, 'colspan');
    this.grid.checkColumn(top, this.column - 1);
    for (let column = left; column < this.column; column++) coveredTo[column] = bottom;
    if (bottom > top || this.column > left + 1)
      this.merges.push({ top, bottom, left, right: this.column - 1 });
    this.cell = { text: '', column: left, isStruck: this.row!.isStruck };
  }

  private closeCell(): void {
    const { cell, row } = this;
    this.cell = null;
    if (!cell || !row || cell.text.trim() === '') return;
    row.cells[cell.column] = cell.text.trim();
    if (cell.isStruck) row.looks[cell.column] = { isStruck: true, colour: '' };
  }

  private closeRow(): void {
    this.closeCell();
    if (this.row) this.grid.addRow(this.line, this.row);
    this.row = null;
  }
}

/** The tags of a page, each with the text before it. Comments, scripts and styles are passed over. */
function* tagsOf(
  page: string,
): Generator<{ text: string; tag: string; isClosing: boolean; attributes: string }> {
  const pattern = new RegExp(TAG);
  const endOf = (closing: RegExp) => {
    closing.lastIndex = pattern.lastIndex;
    return closing.test(page) ? closing.lastIndex : page.length;
  };
  for (let start = 0, match = pattern.exec(page); match; match = pattern.exec(page)) {
    const [, slash, name = ''] = match;
    const tag = name.toLowerCase();
    const isUnshown = !slash && UNSHOWN.has(tag);
    const end = endOf(
      isUnshown ? new RegExp(`</${tag}\\s*>`, 'gi') : new RegExp(tag === '!--' ? '-->' : '>', 'g'),
    );
    const attributes = isUnshown || tag === '!--' ? '' : page.slice(pattern.lastIndex, end);
    yield { text: page.slice(start, match.index), tag, isClosing: slash === '/', attributes };
    start = end;
    pattern.lastIndex = end;
  }
}

/** Many systems export a web page and name it .xls. Each of its tables is a sheet. */
export function readHtml(page: string): SheetGrid[] {
  const usage = new Usage();
  const grids: SheetGrid[] = [];
  const open: TableReader[] = [];
  for (const { text, tag, isClosing, attributes } of tagsOf(page)) {
    if (text !== '') open.at(-1)?.add(htmlText(text));
    if (tag === 'table' && isClosing) open.pop()?.finish();
    else if (tag === 'table') {
      open.push(new TableReader(new SheetGrid(`Table ${grids.length + 1}`, false, usage)));
      grids.push(open.at(-1)!.grid);
    } else if (isClosing) open.at(-1)?.close(tag);
    else open.at(-1)?.open(tag, attributes);
  }
  if (grids.length === 0)
    throw new InputError(
      'It is a web page with no table in it. Open it in a spreadsheet and save it again as .xlsx or CSV.',
    );
  if (open.length > 0)
    throw new InputError('It is a web page whose table never ends. The file may be cut off.');
  return grids;
}
