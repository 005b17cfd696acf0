import { filled, times } from '@/base/arrays';
import { layOutTable } from './layout-table';
import { widestWord } from './measure';
import { CELL_PADDING, TYPE, type Box, type TableShape } from './page';
import type { Cell, PeoplePicture } from './slide';

const MOST_ACROSS = 7;
/** A longer column is split, even where it would fit. */
const LONGEST_FIRST_COLUMN = 4;

/** One page if at all possible: in more columns, and then without the details. No word is broken for it. */
export function layOutPeople({ people }: PeoplePicture, box: Box): TableShape[] {
  const fewest = Math.min(3, Math.ceil(people.length / LONGEST_FIRST_COLUMN));
  let shortest: TableShape[] | undefined;
  for (const hasDetails of [true, false]) {
    const cells = people.map(({ name, detail }): Cell =>
      hasDetails && detail ? [name, { text: detail, tone: 'muted' }] : [name],
    );
    const narrowest =
      widestWord(
        cells.flat().map(({ text }) => text),
        TYPE.body,
      ) +
      2 * CELL_PADDING.x;
    const most = Math.max(1, Math.min(MOST_ACROSS, Math.floor(box.width / narrowest)));
    for (let across = Math.min(fewest, most); across <= most; across++) {
      const rows = times(Math.ceil(cells.length / across), (row) =>
        times(across, (column) => cells[row * across + column] ?? []),
      );
      const pages = layOutTable(
        { kind: 'table', isOfPeople: true, headings: null, rows, weights: filled(across, 1) },
        box,
      );
      if (pages.length === 1) return pages;
      if (!shortest || pages.length < shortest.length) shortest = pages;
    }
  }
  return shortest!;
}
