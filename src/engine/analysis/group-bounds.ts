import { toColumns, toRows } from '@/base/arrays';
import { addDecimals, type Fraction } from '@/base/fraction';
import { aimsOf } from '@/engine/balance';
import type { Level, Place, Range } from '@/engine/bounds';
import { dimensionCount, type Membership } from '@/engine/membership';

/** Under whole-board balance the target and the bounds are of the whole board; otherwise they are of the new seats. */
export interface GroupBounds {
  place: Place;
  members: Fraction;
  continuing: number;
  target: Fraction;
  /** A maximum of Infinity is none. */
  bounds: Range;
}

/** The groups that a level bounds, for the bylaws' schedule and for the Proposal. Cells are among them only at level 3. */
export function groupBounds(membership: Membership, level: Level): GroupBounds[] {
  if (level === 'none') return [];
  const { members, rows, columns, held, balance } = membership;
  const isWhole = balance === 'whole';
  const targets = isWhole ? membership.boardTargets : membership.targets;
  const aims = aimsOf(membership, level);
  const amounts = {
    row: rows.length > 1 ? toRows(members, columns.length).map(addDecimals) : [],
    column: columns.length > 1 ? toColumns(members, columns.length).map(addDecimals) : [],
    cell: level === 3 && dimensionCount(membership) === 2 ? members : [],
  };
  return (['row', 'column', 'cell'] as const).flatMap((kind) =>
    amounts[kind].map((amount, index) => {
      const continuing = held[`${kind}s`][index]!;
      const { min, max } = aims[`${kind}s`][index]!;
      const offset = isWhole ? continuing : 0;
      return {
        place: { kind, index },
        members: amount,
        continuing,
        target: targets[`${kind}s`][index]!,
        bounds: { min: min + offset, max: level === 1 ? Infinity : max + offset },
      };
    }),
  );
}
