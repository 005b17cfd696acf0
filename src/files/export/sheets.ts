import { decimalText } from '../../engine/fraction';
import { allRows } from '../../plan/ballots';
import { dimensionsOf } from '../../plan/check';
import { isPercent, readAmount, unmistakable } from '../../plan/numbers';
import { byName } from '../../plan/parts';
import { reduceToTotals } from '../../plan/people-edits';
import { nameOf, type Plan, type PlanPerson, type Roll } from '../../plan/plan';
import { CORNER_JOINT } from '../readers/member-matrix';
import { EACH_VALUE, RULE_HEADINGS } from '../readers/rules';

export type Cell = string | number;
export type Lines = Iterable<Cell[]>;

/** As a number where that loses nothing. */
const numeric = (text: string): Cell => (String(Number(text)) === text ? Number(text) : text);

function amountCell(text: string): Cell {
  const amount = readAmount(text);
  if (typeof amount === 'string' || text.trim() === '') return text;
  const decimal = unmistakable(decimalText(amount));
  return isPercent(text) ? `${decimal}%` : decimal.length > 15 ? decimal : numeric(decimal);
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
      ...values,
    ];
    const headings = ['Name', rowDimension, columnDimension, ...plan.attributes.map(({ name }) => name)];
    return roll === 'continuing'
      ? [headings, ...plan.continuing.map(line)]
      : [
          [...headings, 'Withdrawn'],
          ...plan.candidates.map((one) => [...line(one), one.withdrawn ? 'yes' : 'no']),
        ];
  };

function* ballots({ candidates, ballots: pages }: Plan): Lines {
  const heading =
    ['Copies', 'Count', 'Number of copies'].find((name) => !byName(candidates)(name)) ?? 'Multiplicity';
  yield [heading, ...candidates.map(({ name }) => name)];
  for (const { approved, copies } of allRows(pages))
    yield [copies, ...candidates.map(({ id }) => (approved.has(id) ? 1 : 0))];
}

const totals = (plan: Plan): Lines => [
  ['Candidate', 'Approvals'],
  ...reduceToTotals(plan).candidates.map(({ name, total }) => [name, numeric(total.trim() || '0')]),
];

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
  const [headings = []] = INPUT_SHEETS[input](plan);
  return [headings, ...(input === 'totals' ? plan.candidates.map(({ name }) => [name, '']) : [])];
}
