import { sum } from '@/base/arrays';
import { PICTURE_COLOURS, svgText, textWidth, wrapText, type Picture } from '@/ui/picture';
import { MARK_SHAPES } from './marks';
import {
  boundsText,
  countByMark,
  MARK_LABELS,
  marksUsed,
  outsideText,
  type Group,
  type Mark,
  type SeatMapModel,
} from './model';

const LINE_HEIGHT = 18;
const PADDING = 9;
const MARK_ROOM = 18;
const HEADING_WIDTH = 170;
const CELL_WIDTH = 190;
const TOTAL_WIDTH = 130;

/** One line of text in a box of the picture. */
interface Line {
  text: string;
  mark?: Mark;
  isIndented?: boolean;
  isBold?: boolean;
  colour?: string;
}

function markAt(mark: Mark, x: number, y: number): string {
  const { tone, fill, stroke, isDashed } = MARK_SHAPES[mark];
  const colour = PICTURE_COLOURS[tone];
  const filled = fill ? `<path d="${fill}" fill="${colour}"/>` : '';
  const dashes = isDashed ? ' stroke-dasharray="2.4 1.35"' : '';
  const outline = stroke
    ? `<path d="${stroke}" fill="none" stroke="${colour}" stroke-width="1.3"${dashes}/>`
    : '';
  return `<g transform="translate(${x} ${y - 10.5})">${filled}${outline}</g>`;
}

const heading = (text: string, width: number): Line[] =>
  wrapText(text, width - 2 * PADDING).map((part) => ({ text: part, isBold: true }));

function groupLines(group: Group): Line[] {
  const bounds = boundsText(group);
  const text = group.seats === null ? bounds : `${group.seats}${bounds && ` (${bounds})`}`;
  return [{ text }, ...outsideLines(group)];
}

const outsideLines = (group: Group): Line[] =>
  outsideText(group) ? [{ text: outsideText(group), isBold: true }] : [];

function cellLines({ seats, groups }: SeatMapModel, cell: number): Line[] {
  const named = seats[cell]!.flatMap(({ mark, name }) =>
    wrapText(name ?? '', CELL_WIDTH - 2 * PADDING - MARK_ROOM).map((text, index) => ({
      text,
      mark: index === 0 ? mark : undefined,
      isIndented: true,
      isBold: mark === 'won',
      colour: mark === 'won' ? PICTURE_COLOURS.win : undefined,
    })),
  );
  const unnamed = countByMark(seats[cell]!.filter(({ name }) => name === undefined)).map(
    ({ mark, count }) => ({
      text: `${count} ${MARK_LABELS[mark]}`,
      mark,
      isIndented: true,
    }),
  );
  return [...named, ...unnamed, ...outsideLines(groups.cells[cell]!)];
}

function drawLine({ text, mark, isIndented, isBold, colour }: Line, x: number, y: number): string {
  return (
    (mark ? markAt(mark, x, y) : '') + svgText(text, x + (isIndented ? MARK_ROOM : 0), y, { isBold, colour })
  );
}

/** The seat map as a picture that stands alone, with every name in full. */
export function seatMapPicture(model: SeatMapModel, status: string): Picture {
  const { rows, columns, boardTargets } = model.membership;
  const widths = [HEADING_WIDTH, ...columns.map(() => CELL_WIDTH), TOTAL_WIDTH];
  const totalHeading = heading(model.groups.rows[0]!.bounds ? 'Seats (bounds)' : 'Seats', TOTAL_WIDTH);
  const boxes: Line[][][] = [
    [[], ...columns.map((name) => heading(name, CELL_WIDTH)), totalHeading],
    ...rows.map((name, row) => [
      heading(name, HEADING_WIDTH),
      ...columns.map((_, column) => cellLines(model, row * columns.length + column)),
      groupLines(model.groups.rows[row]!),
    ]),
    [totalHeading, ...model.groups.columns.map(groupLines), [{ text: String(boardTargets.seats) }]],
  ];
  const width = sum(widths);
  const lefts = widths.map((_, column) => sum(widths.slice(0, column)));
  const parts: string[] = [];
  const gridLines: string[] = [];
  let top = 0;
  for (const row of boxes) {
    row.forEach((lines, column) => {
      lines.forEach((line, index) =>
        parts.push(drawLine(line, lefts[column]! + PADDING, top + PADDING + 13 + index * LINE_HEIGHT)),
      );
    });
    top += Math.max(1, ...row.map(({ length }) => length)) * LINE_HEIGHT + 2 * PADDING;
    gridLines.push(`M0 ${top}h${width}`);
  }
  gridLines.push(...lefts.slice(1).map((left) => `M${left} 0v${top}`));
  let left = PADDING;
  for (const mark of marksUsed(model)) {
    parts.push(drawLine({ text: MARK_LABELS[mark], mark, isIndented: true }, left, top + 26));
    left += textWidth(MARK_LABELS[mark]) + 2 * MARK_ROOM;
  }
  if (status) parts.push(svgText(status, left, top + 26, { isBold: true }));
  const grid = `<path d="${gridLines.join('')}" fill="none" stroke="${PICTURE_COLOURS.line}"/>`;
  return { width, height: top + 34, content: grid + parts.join('') };
}
