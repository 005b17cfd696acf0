import { bigSum, toColumns, toRows } from '@/base/arrays';
import { type Membership } from './membership';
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
