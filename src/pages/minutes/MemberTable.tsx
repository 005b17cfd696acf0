import { toColumns, toRows } from '@/base/arrays';
import type { Membership } from '@/engine/membership';
import { addDecimals, decimalText, type Fraction } from '@/base/fraction';
import { memberShares } from '@/engine/shares';
import { percentText } from '@/text/places';
import { numberText } from '@/base/text';
import { Amounts } from '@/components/common/Amounts';

/** Every digit as entered, with the thousands set apart. */
const amountText = (amount: Fraction) =>
  decimalText(amount).replace(/^\d+/, (whole) => numberText(BigInt(whole)));

/** The membership as entered, with each share. */
export function MemberTable({ membership }: { membership: Membership }) {
  const { members, columns } = membership;
  const shares = memberShares(membership);
  const amounts = {
    cells: members,
    rows: toRows(members, columns.length).map(addDecimals),
    columns: toColumns(members, columns.length).map(addDecimals),
  };
  const total = amountText(addDecimals(members));
  const show = (kind: keyof typeof amounts, index: number) =>
    total === '100' ? (
      `${decimalText(amounts[kind][index]!)}%`
    ) : (
      <>
        {amountText(amounts[kind][index]!)}
        <small>{percentText(shares[kind][index]!)}</small>
      </>
    );
  return (
    <Amounts label="Members" membership={membership} show={show} total={total === '100' ? '100%' : total} />
  );
}
