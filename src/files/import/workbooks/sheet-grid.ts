import { quoted } from '@/base/text';
import { overLimit, TABLE_LIMITS } from '@/files/import/tables/table-limits';
import type { Row, Table } from '@/files/import/tables/table';
import { lineLook, type CellLook, type LineLook } from './looks';

/** What the sheets of one workbook have taken of the limits that they share. */
export class Usage {
  cells = 0;
  mergedCells = 0;
  characters = 0;
}

export interface FoundRow {
  cells: string[];
  looks: CellLook[];
  isHidden: boolean;
}

/** Columns count from 0 and lines from 1. */
export function cellName(line: number, column: number): string {
  let letters = '';
  for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / 26))
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  return `${letters}${line}`;
}

/** The text of one sheet as a reader finds it. Every limit is checked before the memory is taken. */
export class SheetGrid {
  readonly name: string;
  readonly usage: Usage;
  isHidden: boolean;
  /** By line. Empty rows and empty cells are holes. */
  readonly rows: (string[] | undefined)[] = [];
  width = 0;

  private rowCount = 0;
  private readonly looks = new Map<number, LineLook>();
  private readonly hiddenSpans: { first: number; last: number }[] = [];

  constructor(name: string, isHidden: boolean, usage: Usage) {
    this.name = name;
    this.isHidden = isHidden;
    this.usage = usage;
  }

  place(line: number, column?: number): string {
    return `Sheet ${quoted(this.name)}, ${column === undefined ? `row ${line}` : `cell ${cellName(line, column)}`}`;
  }

  checkColumn(line: number, column: number): void {
    if (column >= TABLE_LIMITS.columns) throw overLimit('columns', this.place(line));
  }

  checkText(line: number, column: number, text: string): void {
    if (text.length > TABLE_LIMITS.cellCharacters)
      throw overLimit('cellCharacters', this.place(line, column));
  }

  countCharacters(line: number, characters: number): void {
    this.usage.characters += characters;
    if (this.usage.characters > TABLE_LIMITS.workbookCharacters)
      throw overLimit('workbookCharacters', this.place(line));
  }

  /** Makes room for `width` columns and `newRows` more rows. */
  grow(line: number, width: number, newRows: number): void {
    this.checkColumn(line, width - 1);
    this.usage.cells -= this.rowCount * this.width;
    this.width = Math.max(this.width, width);
    this.rowCount += newRows;
    this.usage.cells += this.rowCount * this.width;
    if (this.usage.cells > TABLE_LIMITS.workbookCells) throw overLimit('workbookCells', this.place(line));
  }

  /** `cells` has holes where there is no text, and ends with its last text. `looks` has holes for plain cells too. */
  addRow(line: number, { cells, looks, isHidden }: FoundRow, repeats = 1): void {
    if (cells.length === 0) return;
    if (line + repeats - 1 > TABLE_LIMITS.sheetRows) throw overLimit('sheetRows', this.place(line));
    this.grow(line, cells.length, repeats);
    cells.forEach((text, column) => {
      this.checkText(line, column, text);
      this.countCharacters(line, text.length * repeats);
    });
    const look = lineLook(cells, looks, isHidden);
    for (let at = line; at < line + repeats; at++) {
      // Some writers give a row in several parts.
      const earlier = this.rows[at];
      this.rows[at] = earlier ? Object.assign(earlier, cells) : cells.slice();
      if (look) this.looks.set(at, look);
    }
  }

  hideColumns(first: number, last: number): void {
    this.hiddenSpans.push({ first, last });
  }

  toTable(): Table {
    const hiddenColumns = new Set<number>();
    let column = 0;
    for (const { first, last } of this.hiddenSpans.sort((a, b) => a.first - b.first)) {
      const end = Math.min(last + 1, this.width);
      for (column = Math.max(column, first); column < end; column++) hiddenColumns.add(column);
    }
    return {
      name: this.name,
      isHidden: this.isHidden,
      separator: '',
      hiddenColumns,
      rows: () => this.paddedRows(),
    };
  }

  private *paddedRows(): Generator<Row> {
    const blank = Array.from({ length: this.width }, () => '');
    for (let line = 1; line < this.rows.length; line++) {
      const stored = this.rows[line];
      if (!stored) continue;
      if (line > 1 && !this.rows[line - 1]) yield { cells: blank.slice(), line: line - 1 };
      const cells = blank.slice();
      for (let column = 0; column < stored.length; column++) cells[column] = stored[column] ?? '';
      yield { cells, line, ...this.looks.get(line) };
    }
  }
}
