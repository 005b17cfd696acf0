import { filled } from '@/base/arrays';
import type { Level } from '@/engine/bounds';
import { withoutSlate } from '@/engine/election';
import { countByCell, totalsOf, type Membership, type Person, type Totals } from '@/engine/membership';
import { MadeUpSlates } from './made-up-slate';
import type { Rotation } from './rotation';
import { mostVotesWin, tenYears, YEARS, type System } from './ten-years';
import type { VoterModel } from './voters';

export { assumedRotation, type Rotation } from './rotation';
export { YEARS } from './ten-years';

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

export interface DecadeRequest {
  membership: Membership;
  level: Level;
  rotation: Rotation;
  model: VoterModel;
  runs: number;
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

/** What a level alone does over ten years, beside plain approval voting. The committee always finds the candidates that it needs. */
export function simulateDecade(
  { membership, level, rotation, model, runs }: DecadeRequest,
  onProgress?: (sofar: Decade) => void,
): Decade {
  const slates = new MadeUpSlates(withoutSlate(membership, level), model);
  const present = mostVotesWin('any');
  const chosen: System = { ...present, level, lineRules: membership.lineRules, ifShort: 'stop' };
  const decade = { runs: 0, present: emptyRecord(membership), chosen: emptyRecord(membership) };
  const follow = (system: System, record: SystemRecord) =>
    [...tenYears(slates, rotation, system, decade.runs)].forEach(({ board }, year) =>
      addYear(record, year, seatsOfBoard(membership, board)),
    );
  while (decade.runs < runs) {
    follow(present, decade.present);
    follow(chosen, decade.chosen);
    decade.runs++;
    onProgress?.(decade);
  }
  return decade;
}
