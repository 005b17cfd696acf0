import { sum } from '@/base/arrays';
import { LINE_HEIGHT, lineCount, widestWord } from './measure';
import { CELL_PADDING, MARK_WIDTH, TYPE, type Box, type TableShape } from './page';
import type { Cell, TablePicture } from './slide';

/** A short table is given air, up to this much for each row. */
const MOST_AIR = 48;
const MOST_LARGE_ROWS = 3;
const EVENING_STEP = 10;

function rowHeight(cells: readonly Cell[], widths: readonly number[], size: number): number {
  const linesIn = (cell: Cell, width: number) =>
    sum(
      cell.map(({ text, marks = [] }) =>
        lineCount(
          text,
          size,
          Math.max(2 * size, width - 2 * CELL_PADDING.x - marks.length * MARK_WIDTH * size),
        ),
      ),
    );
  return (
    Math.max(1, ...cells.map((cell, column) => linesIn(cell, widths[column]!))) * size * LINE_HEIGHT +
    2 * CELL_PADDING.y +
    1
  );
}

/** A row that is taller than a slide goes on in a second row, paragraph by paragraph or word by word. */
function splitRow(
  cells: readonly Cell[],
  widths: readonly number[],
  size: number,
  most: number,
): (readonly Cell[])[] {
  if (rowHeight(cells, widths, size) <= most) return [cells];
  const halves = cells.map((cell, column): [Cell, Cell] => {
    if (rowHeight([cell], [widths[column]!], size) <= most) return [cell, []];
    if (cell.length > 1) return [cell.slice(0, cell.length >> 1), cell.slice(cell.length >> 1)];
    const { text } = cell[0]!;
    const space = text.indexOf(' ', text.length >> 1);
    const cut = space > 0 ? space : text.length >> 1;
    return [
      [{ ...cell[0]!, text: text.slice(0, cut) }],
      [{ ...cell[0]!, marks: [], text: text.slice(cut).trim() }],
    ];
  });
  return [0, 1].flatMap((half) =>
    splitRow(
      halves.map((pair) => pair[half]!),
      widths,
      size,
      most,
    ),
  );
}

type Rows = TableShape['rows'];

function filledPages(rows: Rows, room: number): Rows[] {
  const pages: Rows[] = [];
  let used = Infinity;
  for (const row of rows) {
    if (used + row.height > room) {
      pages.push([]);
      used = 0;
    }
    pages.at(-1)!.push(row);
    used += row.height;
  }
  return pages;
}

/** As few pages as can be, filled evenly, so that the last is not left with a single row. */
function evenPages(rows: Rows, room: number): Rows[] {
  const fewest = filledPages(rows, room).length;
  let height = room;
  while (height > EVENING_STEP && filledPages(rows, height - EVENING_STEP).length === fewest)
    height -= EVENING_STEP;
  return filledPages(rows, height);
}

function pagesAt(table: TablePicture, box: Box, size: number): TableShape[] {
  const widths = table.weights.map((weight) => (weight / sum(table.weights)) * box.width);
  const heading = table.headings && {
    cells: table.headings,
    height: rowHeight(table.headings, widths, size),
    isHeading: true,
  };
  const top = heading && heading.height < box.height / 2 ? [heading] : [];
  const room = box.height - (top[0]?.height ?? 0);
  const body = table.rows
    .flatMap((row) => splitRow(row, widths, size, room))
    .map((cells) => ({ cells, height: rowHeight(cells, widths, size), isHeading: false }));
  const pages = evenPages(body, room);
  return pages.map((rows) => {
    const air = Math.min(
      pages.length > 1 ? MOST_AIR / 4 : MOST_AIR,
      (room - sum(rows.map(({ height }) => height))) / rows.length,
    );
    const all = [...top, ...rows.map((row) => ({ ...row, height: row.height + air }))];
    return {
      kind: 'table',
      box: { ...box, height: sum(all.map(({ height }) => height)) },
      size,
      widths,
      rows: all,
      isGrid: table.isGrid ?? false,
      inset: table.isOfPeople ? air / 2 : null,
    };
  });
}

/** One shape for each page that the table needs. A table that has the room is set larger. */
export function layOutTable(table: TablePicture, box: Box): TableShape[] {
  const large = pagesAt(table, box, TYPE.large);
  const breaksWord = large[0]?.widths.some((width, column) => {
    const texts = [table.headings ?? [], ...table.rows]
      .flatMap((cells) => cells[column] ?? [])
      .map(({ text }) => text);
    return widestWord(texts, TYPE.large) > width - 2 * CELL_PADDING.x;
  });
  return large.length === 1 &&
    !table.isGrid &&
    !breaksWord &&
    !(table.isOfPeople && table.rows.length > MOST_LARGE_ROWS)
    ? large
    : pagesAt(table, box, TYPE.body);
}
