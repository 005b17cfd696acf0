import type { Named } from '@/plan/model/plan';
import { quoted } from '@/base/text';
import type { Layout } from '@/files/import/formats/format';
import { IGNORE, option, type Inquiry } from '@/files/import/questions';
import { HEADINGS } from '@/files/import/readers/headings';
import type { NameFinder } from '@/files/import/readers/names';
import {
  columnLabel,
  columnSubject,
  columnValues,
  confirmHiddenColumns,
  type Sheet,
} from '@/files/import/tables/sheet';
import { faultAt } from '@/files/import/tables/table';
import { contentsOf, type Contents } from './column-contents';
import { gridOf, type Grid } from './grid';
import { listsIn } from './joined-names';
import { likelyRole, ROLES, type Judgement } from './likely-roles';
import type { CandidateColumn } from './marks';

const ROLE_OPTIONS = [
  option(ROLES.names, 'Names of those approved'),
  option(ROLES.copies, 'Number of ballots alike'),
  option(ROLES.weight, 'Weight of the ballot'),
  option(ROLES.voter, 'Voter (never kept)'),
  option(ROLES.filter, 'Decides which lines count'),
  option(ROLES.writeIns, 'Write-ins'),
];

export interface BallotColumns {
  ticks: CandidateColumn[];
  names: number[];
  voters: number[];
  filters: number[];
  writeIns: number[];
  /** The column of copies or weights. */
  multiplier: { column: number; isWeight: boolean } | null;
}

const keyOf = (column: number) => `column-${column + 1}`;

/** Columns of names are parts of one ballot unless some line has the same name in two of them. */
function clashWithFirst(sheet: Sheet, columns: readonly number[], finder: NameFinder): Set<number> {
  const lists = columns.map((column) => ({ column, lines: listsIn(sheet, column, finder) }));
  const size = ({ lines }: (typeof lists)[number]) => lines.flatMap(({ candidates }) => candidates).length;
  const [fullest, ...others] = lists.toSorted((a, b) => size(b) - size(a));
  const onLine = new Map(fullest!.lines.map(({ row, candidates }) => [row, candidates]));
  const clashing = others.filter(({ lines }) =>
    lines.some(({ row, candidates }) => candidates.some((one) => onLine.get(row)?.includes(one))),
  );
  return new Set(clashing.map(({ column }) => column));
}

/** Where votes seem to be in more than one place, none of those places is certain. */
function doubtRivals(
  sheet: Sheet,
  judgements: Map<number, Judgement>,
  grid: Grid,
  finder: NameFinder,
  inquiry: Inquiry,
): void {
  const isInPlay = (column: number) => (inquiry.given(keyOf(column)) ?? ROLES.names) === ROLES.names;
  const listing = [...judgements].flatMap(([column, judged]) =>
    'role' in judged && judged.role === ROLES.names && isInPlay(column) ? [column] : [],
  );
  const hasGrid = grid.matched.length > 0;
  if (listing.length + Number(hasGrid) < 2) return;
  const isGridTheBallot = hasGrid && grid.matched.length > grid.absent.length;
  const clashing = clashWithFirst(sheet, listing, finder);
  for (const column of isGridTheBallot ? listing : [...listing, ...grid.matched]) {
    const counts = !isGridTheBallot && listing.includes(column) && !clashing.has(column);
    const doubt = `${columnSubject(sheet, column)} names candidates, but so do others. Does it count in this election?`;
    judgements.set(column, { doubt, suggestion: counts ? ROLES.names : IGNORE, kind: 'name-columns' });
  }
}

function refuseRankings(sheet: Sheet, contents: ReadonlyMap<number, Contents>, inquiry: Inquiry): void {
  const [column] =
    [...contents].find(([one, kind]) => kind === 'ranking' && inquiry.given(keyOf(one)) === undefined) ?? [];
  if (column === undefined) return;
  const { line } = sheet.sample.find(({ cells }) => cells[column])!;
  throw faultAt(
    { line },
    `Under ${columnLabel(sheet, column)}, the voters rank or score the candidates. Rankings are not approvals: ask the voters to tick any number of names.`,
  );
}

/** Whether the lines go through the same candidates, one on each, again and again. */
function goesRound(lines: readonly Named[][]): boolean {
  const lists = lines.filter((list) => list.length > 0);
  const round = new Set(lists.flat()).size;
  return (
    round > 2 &&
    lists.length >= 2 * round &&
    lists.every((list, line) => list.length === 1 && list[0] === lists[line % round]![0])
  );
}

function judgeColumns(sheet: Sheet, layout: Layout, finder: NameFinder, inquiry: Inquiry) {
  const own = sheet.columns.filter((column) => !layout.serviceColumns?.includes(column));
  const grid = gridOf(sheet, own, layout, finder, inquiry);
  const unmatched = own.filter((column) => !grid.labels.get(column)!.candidate);
  const values = new Map(unmatched.map((column) => [column, columnValues(sheet, column)]));
  const contents = new Map(
    unmatched.map((column) => [
      column,
      contentsOf(sheet, column, values.get(column)!, grid.marksInUse, finder),
    ]),
  );
  // A last place that few voters filled does not show by itself that it is part of a ranking.
  if ([...contents.values()].includes('ranking'))
    for (const [column, kind] of contents)
      if (kind === 'names' && HEADINGS.score(sheet.headings[column]!)) contents.set(column, 'ranking');
  const lists = unmatched
    .filter((column) => contents.get(column) === 'names' && !HEADINGS.personName(sheet.headings[column]!))
    .map((column) => listsIn(sheet, column, finder).map(({ candidates }) => candidates));
  const hasVotes = grid.matched.length + lists.length > 0;
  const listed = new Set(lists.flat(2));
  const unnamed = grid.absent.filter((candidate) => !listed.has(candidate));
  const hasLineForEachCandidate = lists.some(goesRound);
  if (!hasVotes) refuseRankings(sheet, contents, inquiry);
  const judgements = new Map(
    sheet.columns.map((column): [number, Judgement] => {
      if (!own.includes(column))
        return [column, { role: layout.voterColumns?.includes(column) ? ROLES.voter : IGNORE }];
      const evidence = {
        sheet,
        column,
        heading: sheet.headings[column]!,
        values: values.get(column) ?? [],
        contents: contents.get(column) ?? 'marks',
        grid,
        finder,
        hasVotes,
        unnamed,
        hasLineForEachCandidate,
      };
      return [column, likelyRole(evidence)];
    }),
  );
  doubtRivals(sheet, judgements, grid, finder, inquiry);
  return { judgements, grid };
}

function checkRoles(sheet: Sheet, { ticks, names }: BallotColumns, multipliers: number): void {
  const seen = new Set<string>();
  for (const { candidate } of ticks) {
    if (seen.has(candidate.id))
      throw faultAt(sheet.header, `Two columns are for ${quoted(candidate.name)}. Remove or ignore one.`);
    seen.add(candidate.id);
  }
  if (multipliers > 1)
    throw faultAt(sheet.header, 'Two columns give the number of copies or the weight. Remove or ignore one.');
  if (ticks.length + names.length === 0) {
    throw faultAt(
      sheet.header,
      'No heading is a candidate’s name, and no column holds candidates’ names. Check that the file and the slate belong together, and that the answers were exported as text and not as codes.',
    );
  }
}

/** Gives every column of a ballot file a role, and asks about each that is not certain. */
export function ballotColumns(
  sheet: Sheet,
  layout: Layout,
  finder: NameFinder,
  inquiry: Inquiry,
): BallotColumns {
  const { judgements, grid } = judgeColumns(sheet, layout, finder, inquiry);
  const options = [...ROLE_OPTIONS, ...finder.options];
  const answers = new Map<number, string | null>();
  for (const [column, judged] of judgements) {
    const { doubt, role, ...details } = { doubt: null, role: null, ...judged };
    const text = doubt === null ? columnSubject(sheet, column) : `Line ${sheet.header.line}: ${doubt}`;
    answers.set(column, inquiry.ask(keyOf(column), text, options, role, { ...details, column }));
  }
  inquiry.stopIfOpen();
  const withRole = (role: string) => sheet.columns.filter((column) => answers.get(column) === role);
  const ticks = sheet.columns.flatMap((column) => {
    const candidate = finder.settle(
      grid.labels.get(column)?.name || `Column ${column + 1}`,
      answers.get(column)!,
    );
    return candidate ? [{ column, candidate }] : [];
  });
  const multipliers = [...withRole(ROLES.copies), ...withRole(ROLES.weight)];
  const columns = {
    ticks,
    names: withRole(ROLES.names),
    voters: withRole(ROLES.voter),
    filters: withRole(ROLES.filter),
    writeIns: withRole(ROLES.writeIns),
    multiplier:
      multipliers.length > 0
        ? { column: multipliers[0]!, isWeight: withRole(ROLES.weight).length > 0 }
        : null,
  };
  checkRoles(sheet, columns, multipliers.length);
  confirmHiddenColumns(
    sheet,
    [...ticks.map(({ column }) => column), ...columns.names, ...multipliers],
    inquiry,
  );
  return columns;
}
