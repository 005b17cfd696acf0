import { times } from '../../src/base/arrays';
import type { Level } from '../../src/engine/bounds';
import type { Election, IfShort } from '../../src/engine/election';
import type { Person } from '../../src/engine/membership';
import type { Rule } from '../../src/engine/rules';
import { BALANCES } from '../../src/engine/targets';
import { approvalsDrawer, drawing, type Drawing } from '../../src/engine/testing/drawing';
import { electionOf, membershipOf } from '../../src/engine/testing/made-up';

/** The least and the most of each thing. `spare` counts the candidates beyond the seats. */
const SIZES = {
  small: { lines: [1, 3], seats: [1, 6], spare: [-1, 8], continuing: [0, 6], rules: [0, 6] },
  medium: { lines: [2, 5], seats: [7, 18], spare: [12, 36], continuing: [0, 14], rules: [1, 12] },
} as const;

export type Size = keyof typeof SIZES;

/** The values of each attribute. The earlier are more common. */
const VALUES = ['ab', 'abcdefg', 'abcd'].map((letters) => letters.split(''));

/** A rule that the witness only just keeps, or now and then only just breaks. */
function ruleAround({ between, chance, pick }: Drawing, witness: readonly Person[]): Rule {
  const attribute = between(0, VALUES.length - 1);
  const holders = (value: string) =>
    witness.filter(({ values }) => values[attribute]!.includes(value)).length;
  if (chance(0.2)) {
    const counts = VALUES[attribute]!.map(holders);
    return {
      attribute,
      value: null,
      min: chance(0.15) ? Math.min(...counts) : null,
      max: Math.max(...counts),
    };
  }
  const value = pick(VALUES[attribute]!);
  const held = holders(value) + Number(chance(0.04));
  const side = pick(['least', 'least', 'most', 'both']);
  return { attribute, value, min: side === 'most' ? null : held, max: side === 'least' ? null : held };
}

/** A made-up election whose rules bind, and whose slate and continuing members often push the board outside its bounds. */
export function drawnElection(size: Size, seed: string): Election {
  const draw = drawing(`${size} ${seed}`);
  const { between, chance, pick, random } = draw;
  const some = (thing: keyof (typeof SIZES)[Size]) => between(SIZES[size][thing][0], SIZES[size][thing][1]);
  const width = some('lines');
  const table = times(some('lines'), (row) =>
    times(width, (column) => between(row + column === 0 ? 1 : 0, 9)),
  );
  const seats = some('seats');
  const person = () => ({
    cell: between(0, table.length * width - 1),
    values: VALUES.map((values) =>
      chance(0.05) ? [] : [values[Math.floor(random() ** 1.5 * values.length)]!],
    ),
  });
  const continuing = times(chance(0.25) ? 0 : some('continuing'), (index) => ({
    name: `Member ${index}`,
    ...person(),
  }));
  // HiGHS works in floating point, and cannot be trusted with one approval in a thousand million.
  const most = pick([3, 12, 60, 5000]);
  const approvals = size === 'small' ? approvalsDrawer(draw) : () => between(0, most);
  const election = electionOf(
    membershipOf(table, seats, continuing, pick(BALANCES)),
    pick<Level>(['none', 1, 2, 2, 3, 3, 3, 3]),
    times(seats + some('spare'), person).map(({ cell, values }) => [cell, approvals(), values, chance(0.04)]),
  );
  const witness = [...continuing, ...draw.shuffled(election.candidates).slice(0, seats)];
  return {
    ...election,
    ifShort: pick<IfShort>(['nearest', 'nearest', 'nearest', 'stop']),
    rules: times(some('rules'), () => ruleAround(draw, witness)),
  };
}
