import { filled } from '@/base/arrays';
import type { Election } from '@/engine/election';
import type { Membership } from '@/engine/membership';
import { awardTerms, type TermAwards } from '@/engine/result/terms';
import type { Tally } from '@/engine/result/tally';
import { assumedRotation, type Rotation } from '@/engine/simulation/rotation';
import { counted, quoted } from '@/base/text';
import { LIMITS } from './limits';
import { readWhole } from '@/base/numbers';
import type { Plan, Terms } from './plan';
import type { Problem } from './problems';

const YEARS = { first: 1900, last: 2200 };
const LONGEST_TERM = 20;

/** Terms that are complete and possible. Every figure is a year. */
export interface Schedule {
  year: number;
  length: number;
  /** For each continuing member. */
  continuing: number[];
  /** For each seat of this election, longest first. */
  seats: number[];
}

export interface CheckedTerms {
  /** Null if anything is missing or wrong. A plan counts its votes without it. */
  schedule: Schedule | null;
  /** The year and the length, if those two are in order. */
  frame: Pick<Schedule, 'year' | 'length'> | null;
  /** Entries that are wrong. A blank one is only missing. */
  problems: Problem[];
}

export const termEndOf = ({ ends }: Terms, id: string): string => (Object.hasOwn(ends, id) ? ends[id]! : '');

function readYear(text: string, place: Omit<Problem, 'message'>, problems: Problem[]): number | null {
  if (text.trim() === '') return null;
  const digits = text.normalize('NFKC').trim();
  const year = Number(digits);
  if (/^\d{4}$/.test(digits) && year >= YEARS.first && year <= YEARS.last) return year;
  problems.push({
    ...place,
    message: `${quoted(text)} is not a year. Type four digits, such as ${new Date().getFullYear()}.`,
  });
  return null;
}

function readTermEnd(
  text: string,
  place: Omit<Problem, 'message'>,
  frame: CheckedTerms['frame'],
  problems: Problem[],
): number | null {
  const ends = readYear(text, place, problems);
  if (ends === null || !frame) return ends;
  const { year, length } = frame;
  if (ends > year && ends <= year + length) return ends;
  const message =
    ends <= year
      ? `A term that ends in ${ends} does not run on past the election of ${year}. Correct the year, or count this seat among those to fill.`
      : `With terms of ${counted(length, 'year')}, none can end after ${year + length}.`;
  problems.push({ ...place, message });
  return null;
}

export function checkTerms({
  terms,
  continuing,
  seats: seatsText,
}: Pick<Plan, 'terms' | 'continuing' | 'seats'>): CheckedTerms {
  const problems: Problem[] = [];
  const year = readYear(terms.year, { field: 'terms/year', where: 'Year of this election' }, problems);
  const length = terms.length.trim() === '' ? null : readWhole(terms.length, 1, LONGEST_TERM);
  if (length && !length.ok)
    problems.push({ field: 'terms/length', where: 'Length of a term', message: length.problem });
  const frame = year !== null && length?.ok ? { year, length: length.value } : null;
  const held = continuing.map(({ id, name }) =>
    readTermEnd(termEndOf(terms, id), { field: `terms/${id}`, where: name }, frame, problems),
  );
  const vacant = terms.vacancies.map(({ id, formerHolder, ends }) =>
    readTermEnd(ends, { field: `terms/${id}`, where: `The seat of ${formerHolder}` }, frame, problems),
  );
  const seats = readWhole(seatsText, 1, LIMITS.seats);
  if (seats.ok && vacant.length > seats.value) {
    problems.push({
      field: 'terms/seats',
      where: 'Seats to fill',
      message: `Resignations have opened ${counted(vacant.length, 'seat')}, but the election fills only ${seats.value}.`,
    });
  }
  const isKnown = (years: (number | null)[]): years is number[] => years.every((ends) => ends !== null);
  if (!frame || !seats.ok || problems.length > 0 || !isKnown(held) || !isKnown(vacant))
    return { schedule: null, frame, problems };
  const ends = [...filled(seats.value - vacant.length, frame.year + frame.length), ...vacant].sort(
    (a, b) => b - a,
  );
  return { schedule: { ...frame, continuing: held, seats: ends }, frame, problems };
}

/** Null unless the plan has terms and its board is decided. Seats that stay open have the shortest terms. */
export function termsOfWinners(
  plan: Plan,
  election: Election,
  { outcome, fingerprint }: Pick<Tally, 'outcome' | 'fingerprint'>,
): TermAwards | null {
  const { schedule } = checkTerms(plan);
  if (
    !schedule ||
    outcome.status !== 'decided' ||
    election.membership.targets.seats !== schedule.seats.length
  )
    return null;
  const { lot } = plan.terms;
  return awardTerms(
    election.candidates,
    outcome.board.elected,
    schedule.seats,
    lot?.fingerprint === fingerprint ? lot : null,
  );
}

export const hasOpenTermTie = (awards: TermAwards | null): boolean =>
  awards !== null && awards.tied.some((index) => !awards.ends.has(index));

export function rotationOf(
  plan: Pick<Plan, 'terms' | 'continuing' | 'seats'>,
  membership: Membership,
): Rotation {
  const { schedule } = checkTerms(plan);
  if (!schedule) return assumedRotation(membership);
  const fromNow = (ends: number) => ends - schedule.year;
  return {
    continuing: schedule.continuing.map(fromNow),
    elected: schedule.seats.map(fromNow),
    termLength: schedule.length,
  };
}
