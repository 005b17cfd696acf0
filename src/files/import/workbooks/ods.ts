// SheetJS is not used here: in an .ods file it does not see what is hidden, and repeats cells without any limit.
import { overLimit, TABLE_LIMITS } from '@/files/import/tables/table-limits';
import type { Archive } from './archive';
import { damagedWorkbook, protectedWorkbook } from './faults';
import { spreadMergedCells, type MergedRange } from './merges';
import { OdsCell } from './ods-cell';
import { OdsStyles } from './ods-styles';
import { SheetGrid, Usage, type FoundRow } from './sheet-grid';
import type { Attributes, XmlListener } from './xml';

const MANIFEST = 'META-INF/manifest.xml';

/** Comments, drawings, tracked changes and copies of linked files hold text and tables that are not the sheet's. */
const SKIPPED = new Set(['annotation', 'shapes', 'frame', 'tracked-changes', 'dde-links']);

const isCell = (tag: string) => tag === 'table-cell' || tag === 'covered-table-cell';
const isHidden = (attribute: Attributes) => (attribute('visibility') ?? 'visible') !== 'visible';

function countOf(attribute: Attributes, name: string): number {
  const count = Number(attribute(name) ?? 1);
  if (!Number.isInteger(count) || count < 1) throw damagedWorkbook();
  return count;
}

class ContentReader implements XmlListener {
  readonly grids: SheetGrid[] = [];
  isSpreadsheet = false;

  private readonly usage = new Usage();
  private readonly styles = new OdsStyles();
  /** A cell with no style of its own takes its row's, or else its column's. */
  private columnStyles: (string | undefined)[] = [];
  private cellStyle: string | undefined;
  private skippedDepth = 0;
  private grid = new SheetGrid('', false, this.usage);
  private merges: MergedRange[] = [];
  private columnsDeclared = 0;
  private line = 1;
  private column = 0;
  private row: FoundRow & { repeats: number; style?: string } = {
    cells: [],
    looks: [],
    repeats: 1,
    isHidden: false,
  };
  private cell: OdsCell | null = null;
  private cellRepeats = 1;

  open(tag: string, attribute: Attributes): void {
    const isDrawing = this.cell !== null && attribute('z-index') !== undefined;
    if (this.skippedDepth > 0 || SKIPPED.has(tag) || isDrawing) this.skippedDepth++;
    else if (this.cell) {
      this.cell.open(tag, attribute);
      this.checkCell();
    } else if (isCell(tag)) this.openCell(attribute);
    else if (tag === 'table-row')
      this.row = {
        cells: [],
        looks: [],
        style: attribute('default-cell-style-name'),
        repeats: countOf(attribute, 'number-rows-repeated'),
        isHidden: isHidden(attribute),
      };
    else if (tag === 'table-column') this.declareColumns(attribute);
    else if (tag === 'table') this.openSheet(attribute);
    else if (tag === 'spreadsheet') this.isSpreadsheet = true;
    else this.styles.open(tag, attribute);
  }

  text(text: string): void {
    if (this.skippedDepth > 0) return;
    this.cell?.add(text);
    this.checkCell();
  }

  close(tag: string): void {
    if (this.skippedDepth > 0) this.skippedDepth--;
    else if (this.cell && isCell(tag)) this.closeCell(this.cell.text());
    else if (this.cell) this.cell.close(tag);
    else if (tag === 'table-row') {
      this.grid.addRow(this.line, this.row, this.row.repeats);
      this.line += this.row.repeats;
      this.column = 0;
    } else if (tag === 'table') spreadMergedCells(this.grid, this.merges);
    else this.styles.close(tag);
  }

  place(): string {
    return this.grid.place(this.line, this.column);
  }

  private checkCell(): void {
    if (this.cell?.isTooLong) throw overLimit('cellCharacters', this.place());
  }

  private declareColumns(attribute: Attributes): void {
    const first = this.columnsDeclared;
    this.columnsDeclared += countOf(attribute, 'number-columns-repeated');
    if (isHidden(attribute)) this.grid.hideColumns(first, this.columnsDeclared - 1);
    this.columnStyles.length = Math.min(this.columnsDeclared, TABLE_LIMITS.columns);
    this.columnStyles.fill(attribute('default-cell-style-name'), first);
  }

  private openSheet(attribute: Attributes): void {
    this.grid = new SheetGrid(
      attribute('name') ?? '',
      this.styles.hidesSheet(attribute('style-name')),
      this.usage,
    );
    this.grids.push(this.grid);
    this.merges = [];
    this.columnsDeclared = 0;
    this.columnStyles = [];
    this.line = 1;
  }

  private openCell(attribute: Attributes): void {
    const { line, column } = this;
    this.grid.checkColumn(line, column);
    this.cell = new OdsCell(attribute);
    this.cellStyle = attribute('style-name') ?? this.row.style;
    this.cellRepeats = countOf(attribute, 'number-columns-repeated');
    const bottom = line + countOf(attribute, 'number-rows-spanned') - 1;
    const right = column + countOf(attribute, 'number-columns-spanned') - 1;
    if (bottom > line || right > column) this.merges.push({ top: line, bottom, left: column, right });
  }

  /** Empty cells are repeated to the edge of the sheet in ordinary files, and cost nothing. */
  private closeCell(text: string): void {
    const end = this.column + this.cellRepeats;
    if (text !== '') {
      this.grid.checkColumn(this.line, end - 1);
      for (let column = this.column; column < end; column++) {
        this.row.cells[column] = text;
        const look = this.styles.lookOf(this.cellStyle ?? this.columnStyles[column]);
        if (look) this.row.looks[column] = look;
      }
    }
    this.column = end;
    this.cell = null;
  }
}

export function readOds(archive: Archive): SheetGrid[] {
  let isEncrypted = false;
  if (archive.has(MANIFEST))
    archive.read(MANIFEST, {
      open(tag) {
        if (tag === 'encryption-data') isEncrypted = true;
      },
    });
  if (isEncrypted) throw protectedWorkbook();
  const reader = new ContentReader();
  archive.read('content.xml', reader);
  if (!reader.isSpreadsheet) throw damagedWorkbook();
  return reader.grids;
}
