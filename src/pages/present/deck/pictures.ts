import { sum, times, toRows } from '@/base/arrays';
import { approximate, fraction, multiply } from '@/base/fraction';
import { counted } from '@/base/text';
import { groupBounds } from '@/engine/analysis/group-bounds';
import { rounded, type Case } from '@/engine/bounds';
import { ranking, type Election } from '@/engine/election';
import { totalsOf, type Membership } from '@/engine/membership';
import { electedOf, tiedOf, type Outcome } from '@/engine/result/outcome';
import { memberShares } from '@/engine/shares';
import { boundsTable, boundsText } from '@/text/bylaws-document';
import { placeName } from '@/text/places';
import { textWidth, widestWord } from './measure';
import { CELL_PADDING, SLIDE, TYPE } from './page';
import { plainCell, type BarGroup, type BarsPicture, type TablePicture } from './slide';

/* The pictures that both decks use. */

const MOST_CANDIDATES = 40;
const MOST_GRID_COLUMNS = 6;

/** The first column is bold. */
export const tableOf = (
  weights: number[],
  rows: readonly (readonly string[])[],
  headings?: readonly string[],
): TablePicture => ({
  kind: 'table',
  weights,
  headings: headings?.map((text) => plainCell(text, { tone: 'muted' })) ?? null,
  rows: rows.map((cells) => cells.map((text, column) => plainCell(text, { isBold: column === 0 }))),
});

/** The table's own grid, with the bounds of its cells. Null where cells have none, or it is too wide for a slide. */
function boundsGrid({ membership, level }: Election): TablePicture | null {
  const { rows, columns } = membership;
  const groups = groupBounds(membership, level);
  const [ofRows = [], ofColumns = [], ofCells = []] = (['row', 'column', 'cell'] as const).map((kind) =>
    groups.filter(({ place }) => place.kind === kind).map(({ bounds }) => boundsText(bounds)),
  );
  const padding = 2 * CELL_PADDING.x + 4;
  const nameWidth = Math.min(340, padding + Math.max(90, ...rows.map((name) => textWidth(name, TYPE.body))));
  const cellWidth = (SLIDE.width - 2 * SLIDE.margin - nameWidth) / (columns.length + 1);
  const fits = columns.length <= MOST_GRID_COLUMNS && widestWord(columns, TYPE.body) + padding <= cellWidth;
  if (ofCells.length === 0 || !fits) return null;
  const bold = (text: string) => plainCell(text, { isBold: true });
  const inAll = plainCell('In all', { tone: 'muted' });
  const seats = membership[membership.balance === 'whole' ? 'boardTargets' : 'targets'].seats;
  return {
    kind: 'table',
    isGrid: true,
    weights: [nameWidth, ...times(columns.length + 1, () => cellWidth)],
    headings: [[], ...columns.map(bold), inAll],
    rows: [
      ...toRows(ofCells, columns.length).map((cells, row) => [
        bold(rows[row]!),
        ...cells.map((text) => plainCell(text)),
        bold(ofRows[row]!),
      ]),
      [inAll, ...ofColumns.map(bold), bold(String(seats))],
    ],
  };
}

/** The same figures as in the bylaws' schedule. */
export function boundsPicture(election: Election): TablePicture {
  const isShown = (_: string, column: number) => column !== 2 || election.membership.continuing.length > 0;
  const [headings = [], ...lines] = boundsTable(election).lines.map((cells) => cells.filter(isShown));
  const weights = headings.map((_, column) => [5, ...times(headings.length - 2, () => 2), 3][column]!);
  return boundsGrid(election) ?? tableOf(weights, lines, headings);
}

export function approvalsPicture(
  election: Election,
  outcome: Outcome,
  wonWord: string,
  wanted = Infinity,
): { picture: BarsPicture; omitted: string } {
  const elected = new Set(electedOf(outcome));
  const tied = new Set(tiedOf(outcome));
  const ranked = ranking(election);
  const shown = Math.min(wanted, MOST_CANDIDATES);
  function highlightOf(index: number): BarGroup['highlight'] {
    if (elected.has(index)) return { word: wonWord, tone: 'win' };
    if (tied.has(index)) return { word: 'tied', tone: 'ink' };
    return election.candidates[index]!.withdrawn ? { word: 'withdrawn', tone: 'plain' } : undefined;
  }

  const groups = ranked.slice(0, shown).map((index) => {
    const { name, approvals } = election.candidates[index]!;
    return { label: name, values: [approvals], highlight: highlightOf(index) };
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

/** Some board, given by its seats in each cell, against the membership. There must be a table. */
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
  const kinds = (['row', 'column'] as const).filter((kind) => membership[`${kind}s`].length > 1);
  const lines = kinds.flatMap(linesOf);
  const panel = (kind: 'row' | 'column') => ({
    heading: membership[`${kind}Dimension`],
    groups: linesOf(kind).map(({ label, seats, share }) => ({ label, values: [share, seats] })),
  });
  return {
    size,
    isBalanced: lines.every(({ isWithin }) => isWithin),
    furthest: lines.reduce((a, b) => (Math.abs(b.seats - b.share) > Math.abs(a.seats - a.share) ? b : a)),
    picture: {
      kind: 'bars',
      series: [{ name: 'Seats in proportion to members', tone: 'plain' }, series],
      panels: kinds.map(panel),
      unit: { suffix: '', decimals: 1 },
    },
  };
}
