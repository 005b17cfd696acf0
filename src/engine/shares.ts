import { bigSum, toColumns, toRows } from '@/base/arrays';
import { rounded, type Case, type Range } from './bounds';
import { countByCell, type Membership } from './membership';
import { commonScale, fraction, type Fraction } from '@/base/fraction';

export type Shares = Record<'cells' | 'rows' | 'columns', Fraction[]>;

function sharesOf(amounts: readonly bigint[], width: number): Shares {
  const whole = bigSum(amounts);
  const share = (parts: readonly bigint[]) => fraction(bigSum(parts), whole);
  return {
    cells: amounts.map((amount) => share([amount])),
    rows: toRows(amounts, width).map(share),
    columns: toColumns(amounts, width).map(share),
  };
}

export const memberShares = ({ members, columns }: Membership): Shares =>
  sharesOf(commonScale(members).numerators, columns.length);

/** Of the whole board: the seats filled now and the continuing members. */
export const boardShares = ({ continuing, columns }: Membership, seats: Case): Shares =>
  sharesOf(
    countByCell(continuing, seats.length).map((held, cell) => BigInt(held + seats[cell]!)),
    columns.length,
  );

/** Each group's share of a board, rounded down and up. The amounts must not be all zero. */
export function roundedShares(amounts: readonly Fraction[], boardSize: number): Range[] {
  const { numerators } = commonScale(amounts);
  return numerators.map((amount) => rounded(fraction(amount * BigInt(boardSize), bigSum(numerators))));
}
