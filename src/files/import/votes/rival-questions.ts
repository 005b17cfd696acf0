import { listed, quoted } from '@/base/text';
import type { Named } from '@/plan/model/plan';
import { option, type Inquiry } from '@/files/import/questions';
import type { NameFinder } from '@/files/import/readers/names';
import { columnLabel, type Sheet } from '@/files/import/tables/sheet';
import type { Row } from '@/files/import/tables/table';
import type { Grid } from './grid';
import { listsIn } from './joined-names';
import { negates } from './words';

/** Columns that could hold this election's votes. */
interface Rival {
  columns: number[];
  label: string;
  named: ReadonlySet<Named>;
  isNegated: boolean;
}

interface Listing extends Rival {
  onLine: Map<Row, Named[]>;
}

function listingOf(sheet: Sheet, column: number, finder: NameFinder): Listing {
  const lines = listsIn(sheet, column, finder);
  return {
    columns: [column],
    label: columnLabel(sheet, column),
    named: new Set(lines.flatMap(({ candidates }) => candidates)),
    isNegated: negates(sheet.headings[column]!),
    onLine: new Map(lines.map(({ row, candidates }) => [row, candidates])),
  };
}

const namesIn = ({ onLine }: Listing) => [...onLine.values()].flat().length;

/** Columns of names are parts of one ballot unless some line has the same name in two of them. */
const clash = (first: Listing, second: Listing) =>
  [...second.onLine].some(([row, named]) => named.some((one) => first.onLine.get(row)?.includes(one)));

const together = (parts: readonly Rival[]): Rival => ({
  columns: parts.flatMap(({ columns }) => columns).sort((a, b) => a - b),
  label: `${listed(
    parts.map(({ label }) => label),
    4,
  )}, together`,
  named: new Set(parts.flatMap(({ named }) => [...named])),
  isNegated: false,
});

const shareNobody = (parts: readonly Rival[]) =>
  together(parts).named.size === parts.flatMap(({ named }) => [...named]).length;

function gridRival(grid: Grid): Rival {
  const titles = [...grid.contests].filter(Boolean);
  return {
    columns: grid.matched,
    label: titles.length > 0 ? listed(titles.map(quoted), 4) : 'The column for each candidate',
    named: new Set(grid.matched.map((column) => grid.labels.get(column)!.candidate!)),
    isNegated: titles.some(negates),
  };
}

const valueOf = ({ columns }: Rival) => columns.map((column) => column + 1).join('+');

/**
 * Where votes seem to be in more than one place, asks once which is the election, and gives its columns. The best match
 * is taken unasked if no other names as many candidates. `isSettled` says that each column has been given a role already.
 */
export function electionColumns(
  sheet: Sheet,
  listing: readonly number[],
  { grid, finder, isSettled }: { grid: Grid; finder: NameFinder; isSettled: boolean },
  inquiry: Inquiry,
): number[] {
  const lists = listing
    .map((column) => listingOf(sheet, column, finder))
    .sort((a, b) => Number(a.isNegated) - Number(b.isNegated) || namesIn(b) - namesIn(a));
  const grids = grid.matched.length > 0 ? [gridRival(grid)] : [];
  const fitting = lists.filter((list, index) => index === 0 || !(list.isNegated || clash(lists[0]!, list)));
  const parts = shareNobody([...grids, ...fitting]) ? [...grids, ...fitting] : fitting;
  const joined = parts.length > 1 ? [together(parts)] : [];
  const rivals = [...grids, ...joined, ...lists].sort(
    (a, b) => Number(a.isNegated) - Number(b.isNegated) || b.named.size - a.named.size,
  );
  const [best, next] = rivals as [Rival, Rival];
  const isSure = next.isNegated || next.named.size < best.named.size;
  const isCertain = isSure && (best !== joined[0] || shareNobody(parts));
  const answer = inquiry.insist(
    'question',
    'Several questions name the candidates. Which one is this election?',
    rivals.map((rival) => option(valueOf(rival), rival.label)),
    isCertain || isSettled ? valueOf(best) : null,
    {
      suggestion: valueOf(best),
      kind: 'name-columns',
      ...(isCertain && !isSettled && !next.isNegated && best !== joined[0] && { isDoubt: true }),
    },
  );
  return rivals.find((rival) => valueOf(rival) === answer)!.columns;
}
