import { decimalText } from '@/base/fraction';
import { valuesText } from '@/plan/model/values';
import { InputError } from '@/plan/model/limits';
import { dimensionsOf } from '@/plan/model/check';
import { isPercent, readAmount, withUnambiguousDecimals } from '@/base/numbers';
import { hasDimension, nameOf, type Axis, type Plan, type PlanPerson, type Roll } from '@/plan/model/plan';
import { ballotsSheet, totalsSheet } from './votes';
import { termEndOf } from '@/plan/model/terms';
import { CORNER_JOINT } from '@/files/import/readers/member-matrix';
import { EACH_VALUE, RULE_HEADINGS } from '@/files/import/readers/rules';

import type { Cell, Lines } from './write';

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

const axesOf = (plan: Plan) => (['rows', 'columns'] as const).filter((axis) => hasDimension(plan, axis));

function dimensionOf(plan: Plan, axis: Axis): string {
  const { rowDimension, columnDimension } = dimensionsOf(plan);
  return axis === 'rows' ? rowDimension : columnDimension;
}

function members(plan: Plan): Lines {
  const [first, second] = axesOf(plan);
  if (!first) throw new InputError('This plan has no table of members.');
  if (!second) {
    const amounts = plan.members.flat();
    return [
      [dimensionOf(plan, first), 'Members'],
      ...plan[first].map(({ name }, line) => [name, amountCell(amounts[line]!)]),
    ];
  }
  return [
    [
      dimensionOf(plan, first) + CORNER_JOINT + dimensionOf(plan, second),
      ...plan.columns.map(({ name }) => name),
    ],
    ...plan.rows.map(({ name }, row) => [name, ...plan.members[row]!.map(amountCell)]),
  ];
}

const people =
  (roll: Roll) =>
  (plan: Plan): Lines => {
    const axes = axesOf(plan);
    const line = ({ name, row, column, values }: PlanPerson) => [
      name,
      ...axes.map((axis) => nameOf(plan[axis], axis === 'rows' ? row : column)),
      ...values.map(valuesText),
    ];
    const headings = [
      'Name',
      ...axes.map((axis) => dimensionOf(plan, axis)),
      ...plan.attributes.map(({ name }) => name),
    ];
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

const rules = (plan: Plan): Lines => [
  RULE_HEADINGS,
  ...plan.rules.map(({ attribute, axis, value, min, max }) => [
    axis ? dimensionOf(plan, axis) : nameOf(plan.attributes, attribute),
    (axis && value !== null ? nameOf(plan[axis], value) : value) ?? EACH_VALUE,
    numeric(min ?? ''),
    numeric(max ?? ''),
  ]),
];

/** Each input as a table that imports again unchanged. */
export const INPUT_SHEETS = {
  members,
  candidates: people('candidates'),
  continuing: people('continuing'),
  ballots: ballotsSheet,
  totals: totalsSheet,
  rules,
};

export type Input = keyof typeof INPUT_SHEETS;

/** The headings of an input, with the plan's own names, ready to fill in. */
export function template(input: Input, plan: Plan): Lines {
  if (input === 'members') return members({ ...plan, members: plan.members.map((row) => row.map(() => '')) });
  const [headings = []] = INPUT_SHEETS[input]({ ...plan, batches: [] });
  return [headings, ...(input === 'totals' ? plan.candidates.map(({ name }) => [name, '']) : [])];
}
