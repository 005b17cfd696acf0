import { booleanText, NOT_CALCULATED, storedNumberText } from '@/files/import/workbooks/cell-text';
import { damagedWorkbook } from '@/files/import/workbooks/faults';
import type { MergedRange } from '@/files/import/workbooks/merges';
import type { FoundRow, SheetGrid } from '@/files/import/workbooks/sheet-grid';
import { isTrue, type Attributes, type XmlListener } from '@/files/import/workbooks/xml';
import type { CellStyle } from './styles';
import { TextCollector } from './text-collector';

/** From 0, of a reference such as "AB12". */
function columnOf(reference: string): number {
  let column = 0;
  for (let index = 0; reference.charCodeAt(index) > 64; index++)
    column = column * 26 + (reference.charCodeAt(index) & 31);
  if (column === 0) throw damagedWorkbook();
  return column - 1;
}

function lineOf(digits: string): number {
  const line = Number(digits);
  if (!Number.isInteger(line) || line < 1) throw damagedWorkbook();
  return line;
}

function rangeOf(reference: string): MergedRange {
  const corners = reference.replaceAll('$', '').split(':', 2);
  const lines = corners.map((corner) => lineOf(corner.replace(/^[a-z]+/i, '')));
  const columns = corners.map(columnOf);
  return {
    top: Math.min(...lines),
    bottom: Math.max(...lines),
    left: Math.min(...columns),
    right: Math.max(...columns),
  };
}

/** A row or column of no size is as invisible as a hidden one. */
const isHidden = (attribute: Attributes, size: 'ht' | 'width') =>
  isTrue(attribute('hidden')) || parseFloat(attribute(size) ?? '') === 0;

/** Fills a grid from the XML of one worksheet. */
export class SheetReader implements XmlListener {
  readonly grid: SheetGrid;
  readonly merges: MergedRange[] = [];
  /** Formulas that show 0, which some writers store in place of a result. */
  readonly zeroFormulas: { line: number; column: number }[] = [];
  hasOtherResult = false;

  private readonly strings: readonly string[];
  private readonly styles: readonly CellStyle[];
  private readonly collector = new TextCollector();
  private row: FoundRow & { line: number } = { line: 0, cells: [], looks: [], isHidden: false };
  private cell = { column: -1, type: 'n', style: 0, isFormula: false, hasValue: false };

  constructor(grid: SheetGrid, strings: readonly string[], styles: readonly CellStyle[]) {
    this.grid = grid;
    this.strings = strings;
    this.styles = styles;
  }

  open(tag: string, attribute: Attributes): void {
    if (tag === 'c') this.openCell(attribute);
    else if (tag === 'v' || tag === 't') this.cell.hasValue = true;
    else if (tag === 'f') this.cell.isFormula = true;
    else if (tag === 'row') {
      const stated = attribute('r');
      const line = stated ? lineOf(stated) : this.row.line + 1;
      this.row = { line, cells: [], looks: [], isHidden: isHidden(attribute, 'ht') };
      this.cell.column = -1;
    } else if (tag === 'col' && attribute('min') && isHidden(attribute, 'width'))
      this.grid.hideColumns(lineOf(attribute('min')!) - 1, Number(attribute('max') ?? attribute('min')) - 1);
    else if (tag === 'mergeCell') this.merges.push(rangeOf(attribute('ref') ?? ''));
    this.collector.mark(tag, true);
  }

  text(text: string): void {
    this.collector.add(text);
  }

  close(tag: string): void {
    if (tag === 'c') {
      const text = this.cellText(this.collector.take());
      if (text === '') return;
      this.row.cells[this.cell.column] = text;
      const look = this.styles[this.cell.style]?.look;
      if (look) this.row.looks[this.cell.column] = look;
    } else if (tag === 'row') this.grid.addRow(this.row.line, this.row);
    else this.collector.mark(tag, false);
  }

  place(): string {
    return this.grid.place(this.row.line, Math.max(0, this.cell.column));
  }

  private openCell(attribute: Attributes): void {
    const reference = attribute('r');
    const column = reference ? columnOf(reference) : this.cell.column + 1;
    this.grid.checkColumn(this.row.line, column);
    const style = Number(attribute('s') ?? 0);
    this.cell = { column, type: attribute('t') ?? 'n', style, isFormula: false, hasValue: false };
  }

  private cellText(stored: string): string {
    const { column, type, style, isFormula, hasValue } = this.cell;
    this.grid.checkText(this.row.line, column, stored);
    if (isFormula) {
      // Only a formula that gives text can have an empty result.
      const givesText = type === 'str' || type === 'inlineStr';
      if (stored === '' && !(givesText && hasValue)) return NOT_CALCULATED;
      if (stored === '0' && type !== 's') this.zeroFormulas.push({ line: this.row.line, column });
      else this.hasOtherResult = true;
    }
    if (stored === '') return '';
    if (type === 'n') return storedNumberText(stored, this.styles[style]?.kind);
    if (type === 'b') return booleanText(stored);
    if (type !== 's') return stored;
    const shared = this.strings[Number(stored)];
    if (shared === undefined) throw damagedWorkbook();
    return shared;
  }
}
