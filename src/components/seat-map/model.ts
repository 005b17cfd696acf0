import { times } from '@/base/arrays';
import { admissibleBounds, aimsOf } from '@/engine/balance';
import type { Case, Level, Place, Range } from '@/engine/bounds';
import type { Card } from '@/engine/cases/gallery';
import type { Election } from '@/engine/election';
import { guaranteedSeats, possibleSeats } from '@/engine/flow/extremes';
import { isInPlace, totalsOf, type Membership, type Totals } from '@/engine/membership';
import { electedOf, tiedOf } from '@/engine/result/outcome';
import type { Reversal } from '@/engine/result/reversals';
import type { Tally } from '@/engine/result/tally';

/** In the order in which they are drawn. */
export const MARK_LABELS = {
  continuing: 'continuing',
  won: 'winning',
  seated: 'seated in this case',
  joining: 'would join',
  leaving: 'would leave',
  tied: 'tied',
  guaranteed: 'guaranteed',
  open: 'possible',
  nominated: 'nominated',
  wanted: 'still to find',
};

export type Mark = keyof typeof MARK_LABELS;

/** One person's seat, or several that have no name yet. */
export interface Seats {
  mark: Mark;
  count: number;
  name?: string;
}

/** A row, a column or a cell, on the whole board. */
export interface Group {
  /** Null while the votes have not settled it. */
  seats: number | null;
  /** Null where the level sets none. A maximum of Infinity is no maximum. */
  bounds: Range | null;
  isPointedOut: boolean;
}

/** All that the seat map shows, whether it is drawn in the page, in the members' table or in a file. */
export interface SeatMapModel {
  membership: Membership;
  seats: Seats[][];
  groups: Record<keyof Totals, Group[]>;
  /** Plain numbers with no marks, as the paper prints a case. */
  isInDigits?: boolean;
}

/** Positive where the group is over its maximum, negative where it is under its minimum. */
const seatsOutside = ({ seats, bounds }: Group): number =>
  seats === null || !bounds ? 0 : Math.max(0, seats - bounds.max) - Math.max(0, bounds.min - seats);

function eachGroup(membership: Membership, make: (part: keyof Totals, place: Place) => Group) {
  const groupsOf = (part: keyof Totals, kind: Place['kind']) =>
    membership.held[part].map((_, index) => make(part, { kind, index }));
  return {
    rows: groupsOf('rows', 'row'),
    columns: groupsOf('columns', 'column'),
    cells: groupsOf('cells', 'cell'),
  };
}

const isAmong = (places: readonly Place[], { kind, index }: Place) =>
  places.some((place) => place.kind === kind && place.index === index);

/** `unsettled` are the cells in which a tie leaves the seats open. */
function wholeBoardGroups(
  membership: Membership,
  level: Level,
  seats: Case | null,
  unsettled: readonly number[] = [],
) {
  const aims = aimsOf(membership, level);
  const totals = seats && totalsOf(seats, membership.columns.length);
  return eachGroup(membership, (part, place) => {
    const held = membership.held[part][place.index]!;
    const { min, max } = aims[part][place.index]!;
    const isBounded = part === 'cells' ? level === 3 : level !== 'none';
    const isSettled = totals && !unsettled.some((cell) => isInPlace(membership, cell, place));
    return {
      seats: isSettled ? held + totals[part][place.index]! : null,
      bounds: isBounded ? { min: held + min, max: level === 1 ? Infinity : held + max } : null,
      isPointedOut: false,
    };
  });
}

/** Each cell's seats with the continuing members in them, and two ways to add more. */
function startSeating({ membership, candidates }: Election) {
  const seats = times(membership.members.length, (): Seats[] => []);
  for (const { cell, name } of membership.continuing)
    seats[cell]!.push({ mark: 'continuing', count: 1, name });
  return {
    seats,
    addPeople: (mark: Mark, people: readonly number[]) => {
      for (const index of people)
        seats[candidates[index]!.cell]!.push({ mark, count: 1, name: candidates[index]!.name });
    },
    addCounts: (mark: Mark, counts: Case) => {
      counts.forEach((count, cell) => count > 0 && seats[cell]!.push({ mark, count }));
    },
  };
}

/** Before the vote: the seats that are guaranteed, and those that are open. */
function openSeatsMap(election: Election, known?: Pick<Tally, 'guaranteed' | 'possible'>): SeatMapModel {
  const { membership, level } = election;
  const guaranteed = known?.guaranteed ?? guaranteedSeats(admissibleBounds(membership, level));
  const possible = known?.possible ?? possibleSeats(admissibleBounds(membership, level));
  const { seats, addCounts } = startSeating(election);
  addCounts('guaranteed', guaranteed);
  if (level !== 'none')
    addCounts(
      'open',
      possible.map((most, cell) => most - guaranteed[cell]!),
    );
  return { membership, seats, groups: wholeBoardGroups(membership, level, null) };
}

/** The board as far as it is known. */
export function resultMap(election: Election, tally: Tally): SeatMapModel {
  const { outcome } = tally;
  if (!('board' in outcome)) return openSeatsMap(election, tally);
  const { membership, level, candidates } = election;
  const { seats, addPeople } = startSeating(election);
  addPeople('won', electedOf(outcome));
  addPeople('tied', tiedOf(outcome));
  const unsettled = [...new Set(tiedOf(outcome).map((index) => candidates[index]!.cell))];
  return { membership, seats, groups: wholeBoardGroups(membership, level, outcome.board.seats, unsettled) };
}

/** One case, with the people it would seat where there are votes. */
export function caseMap(
  election: Election,
  card: Pick<Card, 'seats' | 'board'>,
  mark: Mark = 'seated',
): SeatMapModel {
  const { membership, level } = election;
  const { seats, addPeople, addCounts } = startSeating(election);
  if (card.board && election.hasVotes) addPeople(mark, card.board.elected);
  else addCounts(mark, card.seats);
  return { membership, seats, groups: wholeBoardGroups(membership, level, card.seats) };
}

/** The result with the changes that would reverse one candidate's fate. The totals stay those of the result. */
export function swapMap(
  election: Election,
  tally: Tally,
  reversal: Reversal | null,
  cause: readonly Place[],
): SeatMapModel {
  const result = resultMap(election, tally);
  const leaving = new Set(reversal?.leave.map((index) => election.candidates[index]!.name));
  const seats = result.seats.map((cell) =>
    cell.map((seat): Seats =>
      seat.mark === 'won' && leaving.has(seat.name!) ? { ...seat, mark: 'leaving' } : seat,
    ),
  );
  for (const index of reversal?.enter ?? []) {
    const { cell, name } = election.candidates[index]!;
    seats[cell] = [...seats[cell]!.filter((seat) => seat.name !== name), { mark: 'joining', count: 1, name }];
  }
  const groups = eachGroup(result.membership, (part, place) => ({
    ...result.groups[part][place.index]!,
    isPointedOut: isAmong(cause, place),
  }));
  return { ...result, seats, groups };
}

/** Everyone who stands, in their cell, and how many more are `wanted` there. */
export function slateMap(election: Election, wanted: Case = []): SeatMapModel {
  const { seats, addPeople, addCounts } = startSeating(election);
  addCounts('wanted', wanted);
  addPeople(
    'nominated',
    election.candidates.flatMap(({ withdrawn }, index) => (withdrawn ? [] : [index])),
  );
  return {
    membership: election.membership,
    seats,
    groups: wholeBoardGroups(election.membership, election.level, null),
  };
}

/** A number for each cell, without the continuing members. `lines` stand in for the rows' and columns' sums. */
export function digitMap(
  membership: Membership,
  counts: Case,
  marked: readonly Place[] = [],
  lines?: Omit<Totals, 'cells'>,
): SeatMapModel {
  const totals = { ...totalsOf(counts, membership.columns.length), ...lines };
  const groups = eachGroup(membership, (part, place) => ({
    seats: totals[part][place.index]!,
    bounds: null,
    isPointedOut: isAmong(marked, place),
  }));
  return { membership, seats: counts.map(() => []), groups, isInDigits: true };
}

/** A cell's seats added up by mark. */
export function countByMark(seats: readonly Seats[]): Seats[] {
  const counts = new Map<Mark, number>();
  for (const { mark, count } of seats) counts.set(mark, (counts.get(mark) ?? 0) + count);
  return [...counts].map(([mark, count]) => ({ mark, count }));
}

export function marksUsed({ seats }: SeatMapModel): Mark[] {
  const used = new Set(seats.flatMap((cell) => cell.map(({ mark }) => mark)));
  return (Object.keys(MARK_LABELS) as Mark[]).filter((mark) => used.has(mark));
}

export function boundsText({ bounds }: Group): string {
  if (!bounds) return '';
  if (bounds.max === Infinity) return `${bounds.min} or more`;
  return bounds.min === bounds.max ? `${bounds.min}` : `${bounds.min}–${bounds.max}`;
}

/** "1 over", "2 under", or nothing. */
export function outsideText(group: Group): string {
  const excess = seatsOutside(group);
  return excess === 0 ? '' : `${Math.abs(excess)} ${excess > 0 ? 'over' : 'under'}`;
}
