import { utils, write, type BookType } from '@e965/xlsx';

export interface MadeUpSheet {
  name: string;
  rows: unknown[][];
  isHidden?: boolean;
  /** Both from 0. */
  hiddenRows?: number[];
  hiddenColumns?: number[];
}

function hiding(places: readonly number[] = []): { hidden: boolean }[] {
  return Array.from({ length: Math.max(-1, ...places) + 1 }, (_, place) => ({
    hidden: places.includes(place),
  }));
}

/** A made-up workbook, written by another program than the one under test. */
export function workbookOf(sheets: readonly MadeUpSheet[], bookType: BookType = 'xlsx'): Buffer {
  const book = utils.book_new();
  for (const { name, rows, hiddenRows, hiddenColumns } of sheets) {
    const sheet = utils.aoa_to_sheet(rows);
    if (hiddenRows) sheet['!rows'] = hiding(hiddenRows);
    if (hiddenColumns) sheet['!cols'] = hiding(hiddenColumns);
    utils.book_append_sheet(book, sheet, name);
  }
  book.Workbook = { Sheets: sheets.map(({ isHidden }) => ({ Hidden: isHidden ? 1 : 0 })) };
  return write(book, { type: 'buffer', bookType }) as Buffer;
}
