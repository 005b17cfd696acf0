import type { TermAwards } from '@/engine/result/terms';
import { InputError, LIMITS } from '@/plan/model/limits';
import { readWhole } from '@/base/numbers';
import { addPeople, removePeople } from './people-edits';
import {
  NEW_BALLOT,
  newId,
  NO_TERMS,
  NO_VOTES,
  type Edit,
  type Plan,
  type PlanPerson,
  type Terms,
} from '@/plan/model/plan';
import { checkTerms, termEndOf, type Schedule } from '@/plan/model/terms';

export const patchTerms =
  (change: Partial<Terms>): Edit =>
  (plan) => ({ ...plan, terms: { ...plan.terms, ...change } });

/** Of a continuing member, or of a seat that a resignation has opened. */
export const setTermEnd =
  (id: string, ends: string): Edit =>
  (plan) => {
    const { vacancies } = plan.terms;
    if (!vacancies.some((vacancy) => vacancy.id === id))
      return patchTerms({ ends: { ...plan.terms.ends, [id]: ends } })(plan);
    return patchTerms({
      vacancies: vacancies.map((vacancy) => (vacancy.id === id ? { ...vacancy, ends } : vacancy)),
    })(plan);
  };

function seatsOf(plan: Plan): number {
  const seats = readWhole(plan.seats, 1, LIMITS.seats);
  if (!seats.ok) throw new InputError(`Mend the number of seats first. ${seats.problem}`);
  return seats.value;
}

/** A first draft for those whose years are blank: they leave in the order of the list, in equal numbers each year. */
export const spreadTermEnds: Edit = (plan) => {
  const { frame } = checkTerms(plan);
  if (!frame) throw new InputError('Give the year of this election and the length of a term first.');
  const years = Math.max(1, frame.length - 1);
  const ends = plan.continuing.map(({ id }, index): [string, string] => [
    id,
    termEndOf(plan.terms, id) ||
      String(frame.year + 1 + Math.floor((index * years) / plan.continuing.length)),
  ]);
  return patchTerms({ ends: Object.fromEntries(ends) })(plan);
};

/** The seat joins this election, for the rest of its term. */
export const resign =
  ({ id, name }: PlanPerson): Edit =>
  (plan) => {
    const vacancies = [...plan.terms.vacancies, { id, formerHolder: name, ends: termEndOf(plan.terms, id) }];
    return {
      ...patchTerms({ vacancies })(removePeople('continuing', [id])(plan)),
      seats: String(seatsOf(plan) + 1),
    };
  };

/** The seat is no longer filled at this election. */
export const removeVacancy =
  (id: string): Edit =>
  (plan) => ({
    ...patchTerms({ vacancies: plan.terms.vacancies.filter((vacancy) => vacancy.id !== id) })(plan),
    seats: String(Math.max(1, seatsOf(plan) - 1)),
  });

/** Who sits on, and how many seats open. With terms, it has the next election's year and the end of each term. */
export interface Succession {
  staying: readonly PlanPerson[];
  seats: number;
  terms?: { year: number; ends: ReadonlyMap<string, number>; vacancyEnds?: readonly number[] };
}

/**
 * The next election falls in the first year in which a term ends. `board` holds the continuing members and the winners,
 * and `openEnds` the year in which each open seat's term ends. Open seats are filled at that election too.
 */
export function successionByTerms(
  board: readonly { person: PlanPerson; ends: number }[],
  openEnds: readonly number[] = [],
): Succession & { leaving: PlanPerson[] } {
  const year = Math.min(...board.map(({ ends }) => ends), ...openEnds);
  const staying = board.filter(({ ends }) => ends > year);
  const leaving = board.filter(({ ends }) => ends === year).map(({ person }) => person);
  return {
    staying: staying.map(({ person }) => person),
    leaving,
    seats: leaving.length + openEnds.length,
    terms: {
      year,
      ends: new Map(staying.map(({ person, ends }) => [person.id, ends])),
      vacancyEnds: openEnds.filter((ends) => ends > year),
    },
  };
}

/** The board after the count, by the year in which each term ends. Whoever takes a declined seat takes its term. */
export function boardByTerms(
  plan: Plan,
  schedule: Schedule,
  awards: TermAwards,
): Parameters<typeof successionByTerms> {
  const holders = new Map([...awards.ends].map(([index, ends]) => [plan.candidates[index]!.id, ends]));
  const openEnds = schedule.seats.slice(awards.ends.size);
  for (const { candidate, successor } of plan.declined) {
    const ends = holders.get(candidate);
    holders.delete(candidate);
    if (ends !== undefined && successor !== null) holders.set(successor, ends);
    else if (ends !== undefined) openEnds.push(ends);
  }
  return [
    [
      ...plan.continuing.map((person, index) => ({ person, ends: schedule.continuing[index]! })),
      ...[...holders].map(([id, ends]) => ({ person: plan.candidates.find((one) => one.id === id)!, ends })),
    ],
    openEnds,
  ];
}

function nextName({ name, terms }: Plan, year: number | undefined): string {
  if (year === undefined) return `${name}, next election`;
  return name.includes(terms.year.trim())
    ? name.replace(terms.year.trim(), String(year))
    : `${name}, ${year}`;
}

/** The following election keeps the table and the rules. Its slate is empty, and its membership figures are marked as old. */
export const nextElection =
  ({ staying, seats, terms }: Succession): Edit =>
  (plan) =>
    addPeople(
      'continuing',
      staying,
    )({
      ...plan,
      ...NO_VOTES,
      name: nextName(plan, terms?.year),
      seats: String(seats),
      census: { date: '', isCarriedOver: true },
      terms: {
        ...NO_TERMS,
        length: plan.terms.length,
        year: String(terms?.year ?? ''),
        vacancies: (terms?.vacancyEnds ?? []).map((ends) => ({
          id: newId(),
          formerHolder: 'an open seat',
          ends: String(ends),
        })),
        ends: Object.fromEntries([...(terms?.ends ?? [])].map(([id, ends]) => [id, String(ends)])),
      },
      ballot: { ...NEW_BALLOT, instructions: plan.ballot.instructions },
      // Titles and notes that were written for this election would state old figures.
      presentation: { ...plan.presentation, slides: {} },
      eligibleVoters: '',
      candidates: [],
      continuing: [],
    });
