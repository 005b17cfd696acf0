import { indices, sum } from '@/base/arrays';
import { quotasOf, type Election } from '@/engine/election';
import type { Minimum } from '@/engine/recruiting/minimums';
import { hasTable, type Membership } from '@/engine/membership';
import type { Recruiting, RecruitingStep, Wanted } from '@/engine/recruiting/recruiting';
import { capitalised, listed } from '@/base/text';
import { isBalanced } from './ballot-text';
import { placeName } from './places';
import { hasRules, valueText } from './rules';

const NUMBER_WORDS = ['no', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten'];

const numberWord = (count: number) => NUMBER_WORDS[count] ?? String(count);

/** The cells as blocks of rows and columns, each put as a recruiter would: "from North or South, in Law". */
function blocksOf(membership: Membership, cells: readonly number[]): string[] {
  const { rows, columns } = membership;
  if (cells.length === membership.members.length) return ['from any group'];
  const columnsByRow = rows.map((_, down) =>
    indices(columns.length).filter((across) => cells.includes(down * columns.length + across)),
  );
  const patterns = [...new Set(columnsByRow.filter(({ length }) => length > 0).map(String))];
  const names = (kind: 'row' | 'column', lines: readonly number[]) =>
    lines.length < membership[`${kind}s`].length &&
    listed(
      lines.map((index) => placeName(membership, { kind, index })),
      Infinity,
      'or',
    );
  return patterns.map((pattern) => {
    const alike = indices(rows.length).filter((down) => String(columnsByRow[down]) === pattern);
    return `from ${[names('row', alike), names('column', columnsByRow[alike[0]!]!)].filter(Boolean).join(', in ')}`;
  });
}

export const whereText = (membership: Membership, cells: readonly number[]): string =>
  blocksOf(membership, cells).join('; or ');

/** "who has Gender: Woman". Empty where no value is needed. */
function valuesText(membership: Membership, values: readonly string[], count: number): string {
  const needed = values.flatMap((value, attribute) =>
    value ? [valueText(membership, attribute, value)] : [],
  );
  return needed.length > 0 ? `who ${count === 1 ? 'has' : 'have'} ${listed(needed)}` : '';
}

/** What follows "two more". */
function sortText(membership: Membership, { values, cells }: Wanted, count: number): string {
  const parts = [valuesText(membership, values, count), hasTable(membership) && whereText(membership, cells)];
  return parts.some(Boolean) ? ` ${parts.filter(Boolean).join(', ')}` : '';
}

/** One line for each sort of candidate. Those with the same alternatives share a line. */
export function wantedLines(membership: Membership, wanted: readonly Wanted[]): string[] {
  const alike = new Map<string, Wanted>();
  for (const one of wanted) {
    const text = sortText(membership, one, 1);
    alike.set(text, { ...one, count: (alike.get(text)?.count ?? 0) + one.count });
  }
  return [...alike.values()].map(
    (one) => `${capitalised(numberWord(one.count))} more${sortText(membership, one, one.count)}.`,
  );
}

/** A step's lines. Alternatives that may not all be taken together are set apart from the list that is sure to do. */
export function stepLines(
  membership: Membership,
  { wanted, isInterchangeable }: RecruitingStep,
): { text: string; instead?: string }[] {
  if (isInterchangeable) return wantedLines(membership, wanted).map((text) => ({ text }));
  return wanted.map((one) => {
    const [first, ...others] = one.cells;
    const where = whereText(membership, one.cells.length === membership.members.length ? one.cells : others);
    return {
      text: wantedLines(membership, [{ ...one, cells: [first!] }])[0]!,
      instead: others.length > 0 ? `Or ${one.count > 1 ? 'one of them ' : ''}${where}.` : undefined,
    };
  });
}

export const closedLines = (membership: Membership, cells: readonly number[]): string[] =>
  blocksOf(membership, cells).map((where) => `Anyone ${where}.`);

function groupText(membership: Membership, { count, row, column, values }: Minimum): string {
  const lines = [
    row !== null && placeName(membership, { kind: 'row', index: row }),
    column !== null && placeName(membership, { kind: 'column', index: column }),
  ].filter(Boolean);
  return [lines.length > 0 && `from ${lines.join(' in ')}`, valuesText(membership, values ?? [], count)]
    .filter(Boolean)
    .join(' ');
}

const isLine = ({ row, column, values }: Minimum) => !values && (row === null) !== (column === null);

/** "at least one each from North and South", and so on. */
function atLeastText(membership: Membership, minimums: readonly Minimum[]): string {
  const alike = new Map<string, Minimum[]>();
  minimums.forEach((one, index) => {
    const key = isLine(one) ? `${one.count} ${one.row === null}` : String(index);
    alike.set(key, [...(alike.get(key) ?? []), one]);
  });
  const phrases = [...alike.values()].map((some) => {
    const groups = some.map((one) => groupText(membership, one));
    const names = listed(
      groups.map((text) => text.slice('from '.length)),
      Infinity,
    );
    return `at least ${numberWord(some[0]!.count)} ${some.length > 1 ? `each from ${names}` : groups[0]!}`;
  });
  return phrases.length < 2 ? phrases.join('') : `${phrases.slice(0, -1).join(', ')}, and ${phrases.at(-1)!}`;
}

/** The minimums that between them say where every recruit is from, if some do. */
function wholeSplit(minimums: readonly Minimum[], total: number): Minimum[] {
  const families = [
    minimums.filter(({ row, column, values }) => row !== null && column !== null && !values),
    minimums.filter((one) => isLine(one) && one.row === null),
    minimums.filter((one) => isLine(one) && one.column === null),
  ];
  return families.find((family) => sum(family.map(({ count }) => count)) === total) ?? [];
}

/** Whom to find, in one sentence that can go in an email. Any people who fit it are enough. */
export function askText({ membership, candidates }: Election, step: RecruitingStep): string {
  const { total, wanted, isInterchangeable } = step;
  const more = candidates.some(({ withdrawn }) => !withdrawn) ? 'more ' : '';
  const opening = `We need ${numberWord(total)} ${more}${total === 1 ? 'candidate' : 'candidates'}`;
  if (isInterchangeable && wantedLines(membership, wanted).length === 1)
    return `${opening}${sortText(membership, wanted[0]!, total)}.`;
  const ofAll = step.minimums.filter(({ count }) => count === total);
  const others = step.minimums.filter(({ count }) => count < total);
  const common = ofAll.reduce<Minimum>(
    (all, { row, column, values }) => ({
      ...all,
      row: all.row ?? row,
      column: all.column ?? column,
      values: all.values ?? values,
    }),
    { count: total, row: null, column: null, values: null },
  );
  const split = wholeSplit(others, total);
  const rest = others.filter((one) => !split.includes(one));
  const parts = split.map((one) => `${numberWord(one.count)} ${groupText(membership, one)}`);
  return [
    `${opening} ${groupText(membership, common)}`.trim(),
    split.length > 0 && `: ${listed(parts, Infinity)}`,
    rest.length > 0 && `, with ${atLeastText(membership, rest)}`,
    '.',
  ]
    .filter(Boolean)
    .join('');
}

/** What a board must keep. */
export function aimOfRecruiting(election: Election): string {
  const kept = [isBalanced(election) && 'the bounds', hasRules(election) && 'the rules'].filter(Boolean);
  return kept.length > 0 ? `a full board within ${kept.join(' and ')}` : 'a full board';
}

/** The list to act on first. Null if nobody is needed, or nobody would help. */
export const firstStep = ({ forBoard, forContest }: Recruiting): RecruitingStep | null =>
  [forBoard, forContest].find((step) => step !== null && step.total > 0) ?? null;

/** The answer in a sentence. */
export function recruitingHeadline(election: Election, found: Recruiting): string {
  const step = firstStep(found);
  if (step) return askText(election, step);
  if (found.forContest) return 'We need nobody more: every seat is contested.';
  if (found.forBoard) return `The candidates can make ${aimOfRecruiting(election)}.`;
  return found.isComplete
    ? `No candidates could make ${aimOfRecruiting(election)}.`
    : 'No list of candidates was found. The rules name too many values to try them all.';
}

/** What the headline's list achieves. Empty where there is none. */
export function purposeText(election: Election, found: Recruiting): string {
  const step = firstStep(found);
  if (!step) return '';
  const aim = aimOfRecruiting(election);
  const size = step.isFewest ? 'No fewer will do.' : 'Fewer might do.';
  return step === found.forBoard
    ? `With them there is ${aim}. ${size}`
    : `There is ${aim} already. With them, every seat is contested too. ${size}`;
}

/** A rule that only people from cells without a seat can meet may be meant for a row or a column. Empty if there is none. */
export function strandedRuleText(election: Election, closedCells: readonly number[]): string {
  const { candidates, membership, rules } = election;
  const stranded = quotasOf(election).find(
    ({ min, candidates: holders }) =>
      min > 0 &&
      holders.length > 0 &&
      holders.every((index) => closedCells.includes(candidates[index]!.cell)),
  );
  return stranded
    ? `Every candidate who has ${valueText(membership, rules[stranded.rule]!.attribute, stranded.value)} is from one of these groups. If that rule is meant to keep a seat for a group of the table, make it a rule on that group: the bounds then make room for it.`
    : '';
}

export const hasRuleWithMaximum = ({ rules }: Election): boolean => rules.some(({ max }) => max !== null);

export const wantedByCell = ({ members }: Membership, wanted: readonly Wanted[]): number[] =>
  members.map((_, cell) => sum(wanted.filter(({ cells }) => cells[0] === cell).map(({ count }) => count)));
