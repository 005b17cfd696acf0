import { filled } from '@/base/arrays';
import { countByCell, totalsOf, type Membership, type Person, type Totals } from '@/engine/membership';
import { YEARS } from './ten-years';

/** How one row or column fares. Both figures are added up over the runs. */
export interface GroupRecord {
  seatsByYear: number[];
  yearsWithoutSeat: number;
}

export type SystemRecord = Record<'rows' | 'columns', GroupRecord[]>;

export interface Decade {
  runs: number;
  present: SystemRecord;
  chosen: SystemRecord;
}

export function emptyRecord({ rows, columns }: Membership): SystemRecord {
  const group = () => ({ seatsByYear: filled(YEARS, 0), yearsWithoutSeat: 0 });
  return { rows: rows.map(group), columns: columns.map(group) };
}

export const seatsOfBoard = ({ members, columns }: Membership, board: readonly Person[]): Totals =>
  totalsOf(countByCell(board, members.length), columns.length);

export function addYear(record: SystemRecord, year: number, totals: Totals): void {
  for (const axis of ['rows', 'columns'] as const)
    record[axis].forEach((group, index) => {
      group.seatsByYear[year]! += totals[axis][index]!;
      if (totals[axis][index] === 0) group.yearsWithoutSeat++;
    });
}
