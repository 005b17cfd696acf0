import { filled, sum, times } from '@/base/arrays';
import { rounded, type Case } from '@/engine/bounds';
import { ranking, type Election } from '@/engine/election';
import { approximate, fraction, multiply } from '@/base/fraction';
import { totalsOf, type Membership } from '@/engine/membership';
import { electedOf, tiedOf, type Outcome } from '@/engine/result/outcome';
import { memberShares } from '@/engine/shares';
import { clamp } from '@/ui/clamp';
import { placeName } from '@/text/places';
import { counted, isolated } from '@/base/text';
import {
  boundsText,
  countByMark,
  MARK_LABELS,
  marksUsed,
  outsideText,
  type Group,
  type SeatMapModel,
  type Seats,
} from '@/components/seat-map/model';
import { textWidth } from './measure';
import { SLIDE, TYPE } from './page';
import { plainCell, type BarsPicture, type Cell, type Paragraph, type TablePicture } from './slide';

/* The pictures that both decks use. */

const GRID = { columns: 5, rows: 12, namesInCell: 4, marksInLine: 6, headingsWidth: 2400 };
const MOST_CANDIDATES = 40;
const WORD_TONES = { elected: 'win', tied: 'ink', withdrawn: 'plain' } as const;

const isNamed = ({ mark, name }: Seats) => name !== undefined && mark !== 'continuing';

const nameParagraph = ({ mark, name }: Seats): Paragraph => ({
  text: name!,
  marks: [mark],
  tone: 'win',
  isBold: true,
});

/** Winners by name, and every other seat as its mark. */
function seatsCell(seats: readonly Seats[]): Cell {
  const unnamed = countByMark(seats.filter((seat) => !isNamed(seat)));
  const marks: Paragraph[] =
    sum(unnamed.map(({ count }) => count)) <= GRID.marksInLine
      ? [{ text: '', marks: unnamed.flatMap(({ mark, count }) => filled(count, mark)) }]
      : unnamed.map(({ mark, count }) => ({ text: String(count), marks: [mark] }));
  return [...seats.filter(isNamed).map(nameParagraph), ...(unnamed.length > 0 ? marks : [])];
}

function groupCell(group: Group): Cell {
  const bounds = boundsText(group);
  const text = group.seats === null ? bounds : `${group.seats}${bounds && ` (${bounds})`}`;
  return plainCell([text, outsideText(group)].filter(Boolean).join(', '), { isBold: true });
}

const heading = (text: string) => plainCell(text, { isBold: true });

/** The seat map's rows, or its columns. */
interface Side {
  dimension: string;
  names: readonly string[];
  groups: readonly Group[];
}

interface Sides {
  down: Side;
  across: Side;
  seatsAt: (down: number, across: number) => readonly Seats[];
}

/** A table that is too wide for a slide is turned, so that its longer side runs down the page. */
function sidesOf({ membership, seats, groups }: SeatMapModel): Sides {
  const rows = { dimension: membership.rowDimension, names: membership.rows, groups: groups.rows };
  const columns = {
    dimension: membership.columnDimension,
    names: membership.columns,
    groups: groups.columns,
  };
  const seatsAt = (row: number, column: number) => seats[row * columns.names.length + column]!;
  return columns.names.length > Math.max(GRID.columns, rows.names.length)
    ? { down: columns, across: rows, seatsAt: (column, row) => seatsAt(row, column) }
    : { down: rows, across: columns, seatsAt };
}

const mutedCell = (text: string) => plainCell(text, { tone: 'muted' });

const totalHeading = ({ groups }: Side) => mutedCell(groups[0]!.seats === null ? 'Bounds' : 'Seats');

function gridOf({ down, across, seatsAt }: Sides, boardSize: number): TablePicture {
  const widest = Math.max(...down.names.map((name) => textWidth(name, TYPE.body)));
  const nameWidth = clamp(widest + 24, 110, across.names.length > 3 ? 210 : 400);
  const totals = down.groups.map(groupCell);
  const totalWidth = clamp(
    Math.max(...totals.map(([total]) => textWidth(total!.text, TYPE.body))) + 24,
    100,
    190,
  );
  const cellWidth = (SLIDE.width - 2 * SLIDE.margin - nameWidth - totalWidth) / across.names.length;
  return {
    kind: 'table',
    isGrid: true,
    weights: [nameWidth, ...across.names.map(() => cellWidth), totalWidth],
    headings: [[], ...across.names.map(heading), totalHeading(down)],
    rows: [
      ...down.names.map((name, line) => [
        heading(name),
        ...across.names.map((_, place) => seatsCell(seatsAt(line, place))),
        totals[line]!,
      ]),
      [totalHeading(across), ...across.groups.map(groupCell), heading(String(boardSize))],
    ],
  };
}

/** A table too large for a grid: each line with its winners or its kinds of seat, and then the other side's seats. */
function listOf({ down, across, seatsAt }: Sides): TablePicture {
  const halvesOf = (line: number) => {
    const cells = across.names.map((_, place) => seatsAt(line, place));
    const names = cells.flatMap((cell, place) =>
      cell.filter(isNamed).map((seat) => ({
        ...nameParagraph(seat),
        text: `${isolated(seat.name!)} (${isolated(across.names[place]!)})`,
      })),
    );
    const others = countByMark(cells.flat().filter((seat) => !isNamed(seat) && seat.mark !== 'open')).map(
      ({ mark, count }) => ({ text: `${count} ${MARK_LABELS[mark]}`, marks: [mark] }),
    );
    const all = [...names, ...others];
    const half = Math.ceil(all.length / 2);
    return [all.slice(0, half), all.slice(half)];
  };
  return {
    kind: 'table',
    weights: [4, 3, 6, 6],
    headings: [mutedCell('Group'), totalHeading(down), [], []],
    rows: [
      ...down.names.map((name, line) => [heading(name), groupCell(down.groups[line]!), ...halvesOf(line)]),
      ...across.names.map((name, place) => [
        plainCell(`${isolated(across.dimension)}: ${isolated(name)}`),
        groupCell(across.groups[place]!),
        [],
        [],
      ]),
    ],
  };
}

function fitsGrid(model: SeatMapModel): boolean {
  const { down, across } = sidesOf(model);
  return (
    across.names.length <= GRID.columns &&
    down.names.length <= GRID.rows &&
    across.names.every((name) => textWidth(name, TYPE.body) * across.names.length <= GRID.headingsWidth) &&
    model.seats.every((cell) => cell.filter(isNamed).length <= GRID.namesInCell)
  );
}

export const seatMapPicture = (model: SeatMapModel): TablePicture =>
  fitsGrid(model) ? gridOf(sidesOf(model), model.membership.boardTargets.seats) : listOf(sidesOf(model));

const MARK_WORDS: Partial<Record<Seats['mark'], string>> = {
  continuing: 'A square is a continuing member.',
  guaranteed: 'A ring with a dot is a guaranteed seat.',
  open: 'An empty ring is open to the vote.',
  tied: 'A half-filled ring is a tied candidate.',
};

export const legendText = (model: SeatMapModel): string =>
  marksUsed(model)
    .filter((mark) => mark !== 'open' || fitsGrid(model))
    .flatMap((mark) => MARK_WORDS[mark] ?? [])
    .join(' ');

export function approvalsPicture(
  election: Election,
  outcome: Outcome,
  wanted = Infinity,
): { picture: BarsPicture; omitted: string } {
  const elected = new Set(electedOf(outcome));
  const tied = new Set(tiedOf(outcome));
  const ranked = ranking(election);
  const shown = Math.min(wanted, MOST_CANDIDATES);
  function wordFor(index: number): keyof typeof WORD_TONES | null {
    if (elected.has(index)) return 'elected';
    if (tied.has(index)) return 'tied';
    return election.candidates[index]!.withdrawn ? 'withdrawn' : null;
  }

  const groups = ranked.slice(0, shown).map((index) => {
    const { name, approvals } = election.candidates[index]!;
    const word = wordFor(index);
    return {
      label: name,
      values: [approvals],
      ...(word && { highlight: { word, tone: WORD_TONES[word] } }),
    };
  });
  return {
    picture: {
      kind: 'bars',
      series: [{ name: 'Approvals', tone: 'plain' }],
      panels: [{ heading: '', groups }],
      unit: { suffix: '', decimals: 0 },
    },
    omitted:
      ranked.length > shown ? `These are the first ${shown} of ${counted(ranked.length, 'candidate')}.` : '',
  };
}

export interface BoardBalance {
  picture: BarsPicture;
  size: number;
  /** Every row and column has its share of these seats, rounded down or up. */
  isBalanced: boolean;
  /** The row or column that is furthest from its share. */
  furthest: { name: string; seats: number; share: number };
}

/** Some board, given by its seats in each cell, against the membership. */
export function boardBalance(
  membership: Membership,
  board: Case,
  series: { name: string; tone: 'ink' | 'win' },
): BoardBalance {
  const size = sum(board);
  const totals = totalsOf(board, membership.columns.length);
  const shares = memberShares(membership);
  const linesOf = (kind: 'row' | 'column') =>
    times(membership[`${kind}s`].length, (index) => {
      const target = multiply(shares[`${kind}s`][index]!, fraction(BigInt(size)));
      const seats = totals[`${kind}s`][index]!;
      const { min, max } = rounded(target);
      return {
        label: membership[`${kind}s`][index]!,
        name: placeName(membership, { kind, index }),
        seats,
        share: approximate(target),
        isWithin: seats >= min && seats <= max,
      };
    });
  const lines = [...linesOf('row'), ...linesOf('column')];
  const panel = (kind: 'row' | 'column') => ({
    heading: membership[`${kind}Dimension`],
    groups: linesOf(kind).map(({ label, seats, share }) => ({ label, values: [share, seats] })),
  });
  const panels = [panel('row'), panel('column')];
  const varied = panels.filter(({ groups }) => groups.length > 1);
  return {
    size,
    isBalanced: lines.every(({ isWithin }) => isWithin),
    furthest: lines.reduce((a, b) => (Math.abs(b.seats - b.share) > Math.abs(a.seats - a.share) ? b : a)),
    picture: {
      kind: 'bars',
      series: [{ name: 'Seats in proportion to members', tone: 'plain' }, series],
      panels: varied.length > 0 ? varied : panels.slice(0, 1),
      unit: { suffix: '', decimals: 1 },
    },
  };
}
