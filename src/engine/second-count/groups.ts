import type { Election } from '@/engine/election';
import type { Person } from '@/engine/membership';
import { nameKey } from '@/engine/names';
import type { RuleBounds } from '@/engine/rules';

/*
 * The bounds and rules of an election, worked out afresh from what was entered: see docs/method.md. Nothing here comes
 * from the code that makes the first count, apart from the test of whether two names are the same name.
 */

/** Some of the new seats, and how many of them there should be. */
export interface Group {
  /** `line` and `cell` are the level's bounds, which can give way. The other two are rules. */
  kind: 'line' | 'cell' | 'line-rule' | 'attribute-rule';
  least: number;
  most: number;
  includes: (seat: Pick<Person, 'cell'> & Partial<Person>) => boolean;
  /** Of a rule on an attribute; otherwise −1. */
  attribute: number;
}

const total = (amounts: bigint[]) => amounts.reduce((a, b) => a + b, 0n);
const roundedDown = (top: bigint, bottom: bigint) => Number(top / bottom - (top % bottom < 0n ? 1n : 0n));
export const roundedUp = (top: bigint, bottom: bigint): number => 0 - roundedDown(-top, bottom);

/** Each cell's target in new seats, as `tops[cell] / bottom`. */
function targetsOf({ membership }: Election, seats: number): { tops: bigint[]; bottom: bigint } {
  const scale = [...new Set(membership.members.map(({ denominator }) => denominator))].reduce(
    (a, b) => a * b,
  );
  const members = membership.members.map(({ numerator, denominator }) => (numerator * scale) / denominator);
  const staying = members.map((_, cell) =>
    BigInt(membership.continuing.filter((one) => one.cell === cell).length),
  );
  for (;;) {
    const bottom = total(members);
    const board = BigInt(seats) + total(staying);
    const tops = members.map((count, cell) => count * board - staying[cell]! * bottom);
    if (membership.balance === 'whole' || tops.every((top) => top >= 0n)) return { tops, bottom };
    // For the new seats alone, a cell whose target is negative leaves with its members and its continuing seats.
    for (const [cell, top] of tops.entries()) {
      if (top < 0n) [members[cell], staying[cell]] = [0n, 0n];
    }
  }
}

/** Every row, then every column, with a test of whether a seat lies in it. */
function linesOf({ membership: { rows, columns } }: Election) {
  const line = (kind: 'row' | 'column', index: number) => ({
    kind,
    index,
    includes: ({ cell }: { cell: number }) =>
      (kind === 'row' ? Math.floor(cell / columns.length) : cell % columns.length) === index,
  });
  return [...rows.map((_, index) => line('row', index)), ...columns.map((_, index) => line('column', index))];
}

function levelGroups(election: Election, seats: number): Group[] {
  const level = election.level === 'none' ? 0 : election.level;
  const { tops, bottom } = targetsOf(election, seats);
  function group(kind: 'line' | 'cell', includes: Group['includes']): Group {
    const top = total(tops.filter((_, cell) => includes({ cell })));
    const least = level >= (kind === 'line' ? 1 : 3) ? roundedDown(top, bottom) : 0;
    const most = level >= (kind === 'line' ? 2 : 3) ? roundedUp(top, bottom) : seats;
    return { kind, least, most, includes, attribute: -1 };
  }
  return [
    ...linesOf(election).map(({ includes }) => group('line', includes)),
    ...tops.map((_, own) => group('cell', ({ cell }) => cell === own)),
  ];
}

function ruleGroups(election: Election, seats: number): Group[] {
  const { membership, candidates, rules, ifShort } = election;
  const board = BigInt(seats + membership.continuing.length);
  /** All the rules about one group hold, less what its continuing members already give it. */
  function group(own: readonly RuleBounds[], includes: Group['includes'], attribute = -1): Group {
    const leasts = own.map(({ min, shares }) =>
      shares?.min ? roundedUp(shares.min.numerator * board, shares.min.denominator) : (min ?? 0),
    );
    const mosts = own.map(({ max, shares }) =>
      shares?.max
        ? roundedDown(shares.max.numerator * board, shares.max.denominator)
        : (max ?? Number(board)),
    );
    const staying = membership.continuing.filter(includes).length;
    const least = Math.max(0, ...leasts) - staying;
    const most = Math.min(Number(board), ...mosts) - staying;
    const kind = attribute < 0 ? 'line-rule' : 'attribute-rule';
    const isCutBack = kind === 'line-rule' || ifShort === 'fill';
    return isCutBack
      ? { kind, least: Math.min(least, seats), most: Math.max(most, 0), includes, attribute }
      : { kind, least, most, includes, attribute };
  }
  const ofLines = linesOf(election).flatMap(({ kind, index, includes }) => {
    const own = membership.lineRules.filter((rule) => rule.kind === kind && (rule.index ?? index) === index);
    return own.length > 0 ? [group(own, includes)] : [];
  });
  const ofValues = membership.attributes.flatMap((_, attribute) => {
    const keysOf = ({ values }: Partial<Person>) => values?.[attribute]?.map(nameKey) ?? [];
    const held = [...membership.continuing, ...candidates].flatMap(keysOf);
    const covers = rules
      .filter((rule) => rule.attribute === attribute)
      .map((rule) => ({ rule, keys: rule.value === null ? held : [nameKey(rule.value)] }));
    return [...new Set(covers.flatMap(({ keys }) => keys))].map((key) =>
      group(
        covers.filter(({ keys }) => keys.includes(key)).map(({ rule }) => rule),
        (person) => keysOf(person).includes(key),
        attribute,
      ),
    );
  });
  return [...ofLines, ...ofValues];
}

export const groupsOf = (election: Election, seats: number): Group[] => [
  ...levelGroups(election, seats),
  ...ruleGroups(election, seats),
];
