import { quoted } from '@/base/text';
import type { Layout } from '@/files/import/formats/format';
import { IGNORE, option, type Inquiry } from '@/files/import/questions';
import { HEADINGS } from '@/files/import/readers/headings';
import type { NameFinder } from '@/files/import/readers/names';
import { filterKey } from '@/files/import/tables/line-filters';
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
import { likelyRole, ROLES, type Evidence, type Judgement } from './likely-roles';
import { linePerCandidate, type LinePerCandidate } from './line-per-candidate';
import type { CandidateColumn } from './marks';
import { isQuestion } from './question-asked';
import { electionColumns } from './rival-questions';

const ROLE_OPTIONS = [
  option(ROLES.names, 'Names of those approved'),
  option(ROLES.copies, 'Number of ballots alike'),
  option(ROLES.weight, 'Weight of the ballot'),
  option(ROLES.proxies, 'Proxies: votes besides the voter’s own'),
  option(ROLES.spoilt, 'Marks a spoilt paper'),
  option(ROLES.voter, 'Voter (kept apart from the votes)'),
  option(ROLES.filter, 'Decides which lines count'),
  option(ROLES.writeIns, 'Write-ins'),
];

export interface BallotColumns {
  ticks: CandidateColumn[];
  names: number[];
  voters: number[];
  filters: number[];
  writeIns: number[];
  spoilt: number[];
  /** Those that are ignored unasked, and are not the service's own. */
  unused: number[];
  /** The column of copies, weights or proxies. */
  multiplier: { column: number; role: string } | null;
  /** Null unless each voter has a line for each candidate. */
  perCandidate: LinePerCandidate | null;
  /** The words that the voters answered, where the headings give them. */
  questions: string[];
}

const keyOf = (column: number) => `column-${column + 1}`;

/** Of several places where votes seem to be, one is the election. The others are ignored. */
function settleRivals(
  sheet: Sheet,
  judgements: Map<number, Judgement>,
  grid: Grid,
  finder: NameFinder,
  inquiry: Inquiry,
): void {
  const given = (column: number) => inquiry.given(keyOf(column));
  const listing = [...judgements].flatMap(([column, judged]) =>
    'role' in judged && judged.role === ROLES.names && (given(column) ?? ROLES.names) === ROLES.names
      ? [column]
      : [],
  );
  if (listing.length + Number(grid.matched.length > 0) < 2) return;
  const isSettled = listing.every(given) && inquiry.given('question') === undefined;
  const chosen = electionColumns(sheet, listing, { grid, finder, isSettled }, inquiry);
  for (const column of isSettled ? [] : [...listing, ...grid.matched])
    if (!chosen.includes(column)) judgements.set(column, { role: IGNORE });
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

/** More doubts than this about columns that seem unrelated make the file a survey. */
const MOST_OTHER_COLUMNS = 3;

/** Scripts that answer about voters or statuses keep the columns that raised those questions. */
function judgedAsSurveyIfMany(evidence: readonly Evidence[], inquiry: Inquiry): Map<number, Judgement> {
  const judged = new Map(evidence.map((one) => [one.column, likelyRole(one)]));
  const others = [...judged.values()].filter((one) => 'doubt' in one && one.suggestion === IGNORE);
  if (others.length <= MOST_OTHER_COLUMNS || !evidence[0]!.hasVotes) return judged;
  for (const one of evidence) {
    const before = judged.get(one.column)!;
    const key = 'role' in before && before.role === ROLES.voter ? 'repeated' : filterKey(one.column);
    if (inquiry.given(key) === undefined) judged.set(one.column, likelyRole({ ...one, isSurvey: true }));
  }
  return judged;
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
  const listing = unmatched.filter(
    (column) => contents.get(column) === 'names' && !HEADINGS.personName(sheet.headings[column]!),
  );
  const hasVotes = grid.matched.length + listing.length > 0;
  const listed = new Set(
    listing.flatMap((column) => listsIn(sheet, column, finder).flatMap(({ candidates }) => candidates)),
  );
  const unnamed = grid.absent.filter((candidate) => !listed.has(candidate));
  if (!hasVotes) refuseRankings(sheet, contents, inquiry);
  const evidence = own.map((column) => ({
    sheet,
    column,
    heading: sheet.headings[column]!,
    values: values.get(column) ?? [],
    contents: contents.get(column) ?? 'marks',
    grid,
    finder,
    hasVotes,
    unnamed,
    isSurvey: false,
  }));
  const judged = judgedAsSurveyIfMany(evidence, inquiry);
  const judgements = new Map(
    sheet.columns.map((column): [number, Judgement] => [
      column,
      judged.get(column) ?? { role: layout.voterColumns?.includes(column) ? ROLES.voter : IGNORE },
    ]),
  );
  // Scripts that leave out the lines of a column "Spoilt" by its values keep doing so.
  for (const [column, one] of judged)
    if ('role' in one && one.role === ROLES.spoilt && inquiry.given(filterKey(column)) !== undefined)
      judgements.set(column, { role: ROLES.filter });
  const naming =
    listing.length > 0 ? listing : unmatched.filter((column) => contents.get(column) === 'names');
  const isLone = grid.matched.length === 0 && naming.length === 1;
  const perCandidate = isLone ? linePerCandidate(sheet, sheet.columns, naming[0]!, finder) : null;
  if (perCandidate) {
    judgements.set(perCandidate.voter, { role: ROLES.voter });
    judgements.set(perCandidate.candidate, { role: ROLES.names });
    judgements.set(perCandidate.answer, { role: ROLES.filter });
  }
  settleRivals(sheet, judgements, grid, finder, inquiry);
  return { judgements, grid, perCandidate };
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
  const { judgements, grid, perCandidate } = judgeColumns(sheet, layout, finder, inquiry);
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
  const multipliers = [ROLES.copies, ROLES.weight, ROLES.proxies].flatMap(withRole);
  const isJoined =
    perCandidate !== null &&
    answers.get(perCandidate.voter) === ROLES.voter &&
    answers.get(perCandidate.answer) === ROLES.filter &&
    (inquiry.given('repeated') ?? 'join') === 'join';
  const questions = [
    ...ticks.map(({ column }) => grid.labels.get(column)?.contest ?? ''),
    ...[...withRole(ROLES.names), ...(isJoined ? [perCandidate.answer] : [])].map(
      (column) => sheet.headings[column]!,
    ),
  ];
  const columns = {
    ticks,
    names: withRole(ROLES.names),
    voters: withRole(ROLES.voter),
    filters: withRole(ROLES.filter).filter((column) => !isJoined || column !== perCandidate.answer),
    writeIns: withRole(ROLES.writeIns),
    spoilt: withRole(ROLES.spoilt),
    unused: withRole(IGNORE).filter(
      (column) => !layout.serviceColumns?.includes(column) && !('doubt' in judgements.get(column)!),
    ),
    multiplier:
      multipliers.length > 0 ? { column: multipliers[0]!, role: answers.get(multipliers[0]!)! } : null,
    perCandidate: isJoined ? perCandidate : null,
    questions: [...new Set(questions)].filter(isQuestion),
  };
  checkRoles(sheet, columns, multipliers.length);
  confirmHiddenColumns(
    sheet,
    [...ticks.map(({ column }) => column), ...columns.names, ...multipliers],
    inquiry,
  );
  return columns;
}
