import { indices, times } from '@/base/arrays';
import type { Level } from '@/engine/bounds';
import type { Election, IfShort } from '@/engine/election';
import type { Person } from '@/engine/membership';
import type { LineRule, Rule, RuleBounds, Share } from '@/engine/rules';
import { BALANCES } from '@/engine/targets';
import { approvalsDrawer, drawing, type Drawing } from '@/engine/testing/drawing';
import { electionOf, membershipOf } from '@/engine/testing/made-up';

/** The least and the most of each thing. `spare` counts the candidates beyond the seats. */
const SIZES = {
  small: { lines: [1, 3], seats: [1, 6], spare: [-2, 8], continuing: [0, 6], rules: [0, 6] },
  medium: { lines: [2, 5], seats: [7, 18], spare: [6, 36], continuing: [0, 14], rules: [1, 12] },
} as const;

export type Size = keyof typeof SIZES;

type Someone = Omit<Person, 'name'>;

/** The values of each attribute. The earlier are more common. */
const VALUES = ['ab', 'abcdefg', 'abcd'].map((letters) => letters.split(''));

/** Bounds that so many people only just keep, or now and then only just break. Some are shares of the board. */
function boundsAround(
  { between, chance, pick }: Drawing,
  fewest: number,
  most: number,
  board: number,
): RuleBounds {
  const miss = chance(0.08) ? between(1, 2) : 0;
  const side = pick(['least', 'least', 'most', 'both']);
  const min = side === 'most' ? null : fewest + miss;
  const max = side === 'least' ? null : Math.max(min ?? 0, most - miss);
  if (!chance(0.2)) return { min, max };
  const denominator = pick([2, 3, 5, 100]);
  const partsFor = (seats: number | null, round: (parts: number) => number) =>
    seats === null ? null : Math.min(denominator, round((seats * denominator) / board));
  const [least, greatest] = [partsFor(min, Math.floor), partsFor(max, Math.ceil)];
  return {
    min: least === null ? null : Math.ceil((least * board) / denominator),
    max: greatest === null ? null : Math.floor((greatest * board) / denominator),
    shares: {
      ...(least !== null && { min: shareOf(least, denominator) }),
      ...(greatest !== null && { max: shareOf(greatest, denominator) }),
    },
  };
}

const shareOf = (numerator: number, denominator: number): Share => ({
  numerator: BigInt(numerator),
  denominator: BigInt(denominator),
  text: `${numerator}/${denominator}`,
});

/** A rule on one of some groups, or on each, drawn around how many of the witness are in them. */
function ruleAround<Group>(
  draw: Drawing,
  witness: readonly Someone[],
  groups: readonly Group[],
  isIn: (person: Someone, group: Group) => boolean,
) {
  const group = draw.chance(0.2) ? null : draw.pick(groups);
  const counts = (group === null ? groups : [group]).map(
    (one) => witness.filter((person) => isIn(person, one)).length,
  );
  return { group, bounds: boundsAround(draw, Math.min(...counts), Math.max(...counts), witness.length) };
}

function drawnValues({ chance, random }: Drawing, values: readonly string[], several: number): string[] {
  const count = chance(0.05) ? 0 : 1 + Number(chance(several)) + Number(chance(several / 2));
  return [...new Set(times(count, () => values[Math.floor(random() ** 1.5 * values.length)]!))];
}

/** At, or just above, some candidate's approvals. It may be given as a share of the ballots. */
function drawnSupport({ between, chance, pick }: Drawing, approvals: readonly number[]) {
  if (approvals.length === 0 || !chance(0.25)) return {};
  const support = Math.min(pick(approvals), pick(approvals)) + between(0, 1);
  if (chance(0.5)) return { leastSupport: support };
  const ballots = Math.max(support, ...approvals) + between(1, 5);
  const percent = Math.floor((100 * support) / ballots);
  return { ballots, supportShare: shareOf(percent, 100), leastSupport: Math.ceil((percent * ballots) / 100) };
}

/**
 * A made-up election whose rules are drawn tightly around one whole board, the witness. Its slate and its continuing
 * members often push the board outside its bounds. Where the witness has people who do not stand, seats may stay open.
 */
export function drawnElection(size: Size, seed: string): Election {
  const draw = drawing(`${size} ${seed}`);
  const { between, chance, pick } = draw;
  const some = (thing: keyof (typeof SIZES)[Size]) => between(SIZES[size][thing][0], SIZES[size][thing][1]);
  const [height, width, seats] = [some('lines'), some('lines'), some('seats')];
  const table = times(height, (row) => times(width, (column) => between(row + column === 0 ? 1 : 0, 9)));
  const several = pick([0, 0, 0.15, 0.4]);
  const person = (): Someone => ({
    cell: between(0, height * width - 1),
    values: VALUES.map((values) => drawnValues(draw, values, several)),
  });
  const continuing = times(chance(0.25) ? 0 : some('continuing'), (index) => ({
    name: `Member ${index}`,
    ...person(),
  }));
  const slate = times(Math.max(0, seats + some('spare')), person);
  const ifShort = pick<IfShort>(['nearest', 'nearest', 'fill', 'fill', 'stop']);
  const absent = ifShort === 'fill' ? between(0, seats) : 0;
  const witness = [...continuing, ...times(seats, (index) => (index >= absent && slate[index]) || person())];

  const rules = times(some('rules'), (): Rule => {
    const attribute = between(0, VALUES.length - 1);
    const { group, bounds } = ruleAround(draw, witness, VALUES[attribute]!, ({ values }, value) =>
      values[attribute]!.includes(value),
    );
    return { attribute, value: group, ...bounds };
  });
  const lineRules = times(pick([0, 0, 0, 1, 2, 3]), (): LineRule => {
    const kind = pick(['row', 'column'] as const);
    const lineOf = (cell: number) => (kind === 'row' ? Math.floor(cell / width) : cell % width);
    const { group, bounds } = ruleAround(
      draw,
      witness,
      indices(kind === 'row' ? height : width),
      ({ cell }, line) => lineOf(cell) === line,
    );
    return { kind, index: group, ...bounds };
  });

  // HiGHS works in floating point, and cannot be trusted with one approval in a thousand million.
  const most = pick([3, 12, 60, 5000]);
  const approvals = size === 'small' ? approvalsDrawer(draw) : () => between(0, most);
  const election = electionOf(
    membershipOf(table, seats, continuing, pick(BALANCES), lineRules),
    pick<Level>(['none', 1, 2, 2, 3, 3, 3, 3]),
    draw.shuffled(slate).map(({ cell, values }) => [cell, approvals(), values, chance(0.04)]),
  );
  const support = drawnSupport(
    draw,
    election.candidates.map((candidate) => candidate.approvals),
  );
  return { ...election, ifShort, rules, ...support };
}
