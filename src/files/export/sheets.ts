import { decimalText } from '@/base/fraction';
import { valuesText } from '@/plan/model/values';
import { allRows, SPOILT } from '@/plan/votes/ballots';
import { approvalsOf, countedBatches } from '@/plan/votes/batches';
import { InputError } from '@/plan/model/limits';
import { quoted } from '@/base/text';
import { dimensionsOf } from '@/plan/model/check';
import { isPercent, readAmount, withUnambiguousDecimals } from '@/base/numbers';
import { byName } from '@/plan/edits/parts';

import { nameOf, type Plan, type PlanPerson, type Roll } from '@/plan/model/plan';
import { termEndOf } from '@/plan/model/terms';
import { CORNER_JOINT } from '@/files/import/readers/member-matrix';
import { EACH_VALUE, RULE_HEADINGS } from '@/files/import/readers/rules';

export type Cell = string | number;
export type Lines = Iterable<Cell[]>;

/** As a number where that loses nothing. */
const numeric = (text: string): Cell => (String(Number(text)) === text ? Number(text) : text);

function amountCell(text: string): Cell {
  const amount = readAmount(text);
  if (!amount.ok || text.trim() === '') return text;
  const decimal = withUnambiguousDecimals(decimalText(amount.value));
  if (isPercent(text)) return `${decimal}%`;
  // A spreadsheet would round a number of more than 15 digits.
  return decimal.length > 15 ? decimal : numeric(decimal);
}

function members(plan: Plan): Lines {
  const { rowDimension, columnDimension } = dimensionsOf(plan);
  return [
    [rowDimension + CORNER_JOINT + columnDimension, ...plan.columns.map(({ name }) => name)],
    ...plan.rows.map(({ name }, row) => [name, ...plan.members[row]!.map(amountCell)]),
  ];
}

const people =
  (roll: Roll) =>
  (plan: Plan): Lines => {
    const { rowDimension, columnDimension } = dimensionsOf(plan);
    const line = ({ name, row, column, values }: PlanPerson) => [
      name,
      nameOf(plan.rows, row),
      nameOf(plan.columns, column),
      ...values.map(valuesText),
    ];
    const headings = ['Name', rowDimension, columnDimension, ...plan.attributes.map(({ name }) => name)];
    const termOf = ({ id }: PlanPerson) => termEndOf(plan.terms, id);
    const hasTerms = plan.terms.year !== '' || plan.continuing.some(termOf);
    return roll === 'continuing'
      ? [
          [...headings, ...(hasTerms ? ['Term ends'] : [])],
          ...plan.continuing.map((one) => [...line(one), ...(hasTerms ? [numeric(termOf(one))] : [])]),
        ]
      : [
          [...headings, 'Withdrawn'],
          ...plan.candidates.map((one) => [...line(one), one.withdrawn ? 'yes' : 'no']),
        ];
  };

function* ballots({ candidates, batches }: Plan): Lines {
  const counted = countedBatches(batches);
  const partial = counted.find(({ kind }) => kind === 'totals');
  if (partial)
    throw new InputError(
      `The batch ${quoted(partial.name)} holds totals, so a list of ballots would lack its votes. Export the totals, or save a batch as a file.`,
    );
  const headings = counted.some(({ isWeighted }) => isWeighted)
    ? ['Weight', 'Vote weight']
    : ['Copies', 'Number of copies'];
  yield [
    headings.find((name) => !byName(candidates)(name)) ?? 'Multiplicity',
    ...candidates.map(({ name }) => name),
  ];
  for (const { approved, copies } of allRows(
    counted.flatMap((batch) => (batch.kind === 'ballots' ? batch.pages : [])),
  )) {
    if (!approved.has(SPOILT)) yield [copies, ...candidates.map(({ id }) => (approved.has(id) ? 1 : 0))];
  }
}

function totals({ candidates, batches }: Plan): Lines {
  const approvals = approvalsOf(batches);
  return [['Candidate', 'Approvals'], ...candidates.map(({ id, name }) => [name, approvals.get(id) ?? 0])];
}

const rules = (plan: Plan): Lines => [
  RULE_HEADINGS,
  ...plan.rules.map(({ attribute, value, min, max }) => [
    nameOf(plan.attributes, attribute),
    value ?? EACH_VALUE,
    numeric(min ?? ''),
    numeric(max ?? ''),
  ]),
];

/** Each input as a table that imports again unchanged. */
export const INPUT_SHEETS = {
  members,
  candidates: people('candidates'),
  continuing: people('continuing'),
  ballots,
  totals,
  rules,
};

export type Input = keyof typeof INPUT_SHEETS;

/** The headings of an input, with the plan's own names, ready to fill in. */
export function template(input: Input, plan: Plan): Lines {
  if (input === 'members') return members({ ...plan, members: plan.members.map((row) => row.map(() => '')) });
  const [headings = []] = INPUT_SHEETS[input]({ ...plan, batches: [] });
  return [headings, ...(input === 'totals' ? plan.candidates.map(({ name }) => [name, '']) : [])];
}
