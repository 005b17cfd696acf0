import { InputError } from '@/plan/model/limits';
import { numberText } from '@/base/text';

/** Each is well above real use: a plan has at most 5,000 candidates, and Excel at most 16,384 columns. */
export const TABLE_LIMITS = {
  columns: 20_000,
  cellCharacters: 1_000_000,
  lineCharacters: 4_000_000,
  sheetRows: 2_000_000,
  /** Rows with something in them times columns, over all sheets. */
  workbookCells: 30_000_000,
  /** A small workbook can repeat one long text in any number of cells. */
  workbookCharacters: 250_000_000,
  /** An .xls file is not compressed, and is read in one piece. */
  xlsMegabytes: 50,
} as const;

export type TableLimit = keyof typeof TABLE_LIMITS;

const WORDS: Record<TableLimit, { holder: string; unit: string }> = {
  columns: { holder: 'A table', unit: 'columns' },
  cellCharacters: { holder: 'A cell', unit: 'characters' },
  lineCharacters: { holder: 'A line', unit: 'characters' },
  sheetRows: { holder: 'A sheet', unit: 'rows' },
  workbookCells: { holder: 'A workbook', unit: 'cells' },
  workbookCharacters: { holder: 'A workbook', unit: 'characters' },
  xlsMegabytes: { holder: 'An .xls workbook', unit: 'MB' },
};

export function overLimit(limit: TableLimit, place: string, advice = ''): InputError {
  const { holder, unit } = WORDS[limit];
  const most = numberText(TABLE_LIMITS[limit]);
  return new InputError(
    `${place}: ${holder} may hold at most ${most} ${unit}, and this one goes over that limit. ${advice}`.trim(),
  );
}
