import { booleanText, dateText, kindOfFormat, storedNumberText } from './cell-text';
import { damagedWorkbook } from './faults';
import { cellLook } from './looks';
import { spreadMergedCells, type MergedRange } from './merges';
import { SheetGrid, Usage, type FoundRow } from './sheet-grid';
import { isTrue, readXml, type Attributes, type XmlListener } from './xml';

function countOf(attribute: Attributes, name: string, usual: number): number {
  const count = Number(attribute(name) ?? usual);
  if (!Number.isInteger(count) || count < usual) throw damagedWorkbook();
  return count;
}

const PLAIN = { isStruck: false, ink: '', fill: '', isPercent: false };

/** Excel's "XML Spreadsheet 2003", which many systems export and name .xls. */
class WorkbookReader implements XmlListener {
  readonly grids: SheetGrid[] = [];
  private readonly usage = new Usage();
  private readonly styles = new Map<string | undefined, typeof PLAIN>();
  private style = { ...PLAIN };
  private grid = new SheetGrid('', false, this.usage);
  private merges: MergedRange[] = [];
  private line = 0;
  /** Columns, and the cells of a row, are numbered from 1. This is the last one taken. */
  private taken = 0;
  private row: FoundRow & { style?: string } = { cells: [], looks: [], isHidden: false };
  private cell = { column: 0, style: PLAIN, type: '', text: '' };
  private inside: 'Data' | 'Comment' | 'Visible' | null = null;

  open(tag: string, attribute: Attributes): void {
    if (this.inside !== null) return;
    if (tag === 'Data') this.cell.type = attribute('Type') ?? '';
    if (tag === 'Data' || tag === 'Comment' || tag === 'Visible') this.inside = tag;
    else if (tag === 'Cell') this.openCell(attribute);
    else if (tag === 'Row') this.openRow(attribute);
    else if (tag === 'Column') {
      const first = countOf(attribute, 'Index', this.taken + 1);
      this.taken = first + countOf(attribute, 'Span', 0);
      if (isTrue(attribute('Hidden'))) this.grid.hideColumns(first - 1, this.taken - 1);
    } else if (tag === 'Worksheet') {
      this.grid = new SheetGrid(attribute('Name') ?? '', false, this.usage);
      this.grids.push(this.grid);
      [this.merges, this.line, this.taken] = [[], 0, 0];
    } else this.readStyle(tag, attribute);
  }

  text(text: string): void {
    if (this.inside === 'Data') this.cell.text += text;
    if (this.inside === 'Visible') this.grid.isHidden = /hidden/i.test(text);
  }

  close(tag: string): void {
    if (this.inside !== null) this.inside = tag === this.inside ? null : this.inside;
    else if (tag === 'Cell') this.closeCell();
    else if (tag === 'Row') this.grid.addRow(this.line, this.row);
    else if (tag === 'Worksheet') spreadMergedCells(this.grid, this.merges);
  }

  private readStyle(tag: string, attribute: Attributes): void {
    const colour = (usual: string) => attribute('Color')?.toUpperCase().replace(usual, '') ?? '';
    if (tag === 'Style') {
      this.style = { ...PLAIN };
      this.styles.set(attribute('ID'), this.style);
    } else if (tag === 'Font')
      Object.assign(this.style, { isStruck: isTrue(attribute('StrikeThrough')), ink: colour('#000000') });
    else if (tag === 'Interior') this.style.fill = colour('#FFFFFF');
    else if (tag === 'NumberFormat')
      this.style.isPercent =
        kindOfFormat(attribute('Format')?.replace(/^Percent$/, '%') ?? '', false) === 'percent';
  }

  private openRow(attribute: Attributes): void {
    this.line = countOf(attribute, 'Index', this.line + 1);
    this.taken = 0;
    this.row = { cells: [], looks: [], isHidden: isTrue(attribute('Hidden')), style: attribute('StyleID') };
  }

  private openCell(attribute: Attributes): void {
    const left = countOf(attribute, 'Index', this.taken + 1) - 1;
    this.taken = left + 1 + countOf(attribute, 'MergeAcross', 0);
    this.grid.checkColumn(this.line, this.taken - 1);
    const bottom = this.line + countOf(attribute, 'MergeDown', 0);
    if (bottom > this.line || this.taken > left + 1)
      this.merges.push({ top: this.line, bottom, left, right: this.taken - 1 });
    this.cell = {
      column: left,
      style: this.styles.get(attribute('StyleID') ?? this.row.style) ?? PLAIN,
      type: '',
      text: '',
    };
  }

  private closeCell(): void {
    const { column, style, type, text } = this.cell;
    if (text === '') return;
    const { cells, looks } = this.row;
    if (type === 'Number') cells[column] = storedNumberText(text, style.isPercent ? 'percent' : 'plain');
    else if (type === 'DateTime') cells[column] = dateText(Date.parse(`${text}Z`));
    else cells[column] = type === 'Boolean' ? booleanText(text) : text;
    const look = cellLook(style.isStruck, style.ink, style.fill);
    if (look) looks[column] = look;
  }
}

export function readSpreadsheetXml(text: string): SheetGrid[] {
  const reader = new WorkbookReader();
  readXml(new TextEncoder().encode(text), reader, () => {});
  return reader.grids;
}
