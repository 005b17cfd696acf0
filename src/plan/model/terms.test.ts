import { describe, expect, it } from 'vitest';
import { tally } from '@/engine/result/tally';
import { termSentences } from '@/text/terms';
import { checkPlan } from './check';
import { passGate } from '@/plan/record/gate';
import { addPeople } from '@/plan/edits/people-edits';
import type { Plan, Terms } from './plan';
import {
  nextElection,
  patchTerms,
  removeVacancy,
  resign,
  setTermEnd,
  spreadTermEnds,
  successionByTerms,
} from '@/plan/edits/term-edits';
import { checkTerms, hasOpenTermTie, rotationOf, termsOfWinners } from './terms';
import { planWith, totalsBatch } from '@/plan/testing/votes';

/** Made up: two seats to fill in 2031, and four members who sit on. */
function planOf(terms: Partial<Terms> = {}, totals = { a: '9', b: '7', c: '5', d: '1' }): Plan {
  const plan = planWith([totalsBatch(totals)], { name: 'Board 2031', level: 'none' });
  const people = ['Pat', 'Quin', 'Ray', 'Sam'].map((name, index) => ({
    id: name,
    name,
    row: plan.rows[index >> 1]!.id,
    column: plan.columns[index % 2]!.id,
  }));
  const ends = { Pat: '2032', Quin: '2032', Ray: '2033', Sam: '2033' };
  return patchTerms({ year: '2031', length: '3', ends, ...terms })(addPeople('continuing', people)(plan));
}

const withoutRay = (plan: Plan) => resign(plan.continuing[2]!)(plan);

function counted(plan: Plan) {
  const election = checkPlan(plan).election!;
  const result = tally(election);
  const awards = termsOfWinners(plan, election, result);
  return { awards, fingerprint: result.fingerprint, sentences: awards && termSentences(election, awards) };
}

describe('checking', () => {
  it('gives a year for every seat', () => {
    expect(checkTerms(planOf({ year: ' ２０３１ ' })).schedule).toEqual({
      year: 2031,
      length: 3,
      continuing: [2032, 2032, 2033, 2033],
      seats: [2034, 2034],
    });
  });

  it.each([{ year: '' }, { length: ' ' }, { ends: {} }])(
    'takes a blank as missing, not wrong: %o',
    (terms) => {
      expect(checkTerms(planOf(terms))).toMatchObject({ schedule: null, problems: [] });
    },
  );

  it.each<[Partial<Terms>, string, string]>([
    [{ year: '31' }, 'terms/year', '“31” is not a year'],
    [{ year: '2031.5' }, 'terms/year', 'is not a year'],
    [{ year: 'next' }, 'terms/year', 'is not a year'],
    [{ length: '0' }, 'terms/length', '1'],
    [{ length: '21' }, 'terms/length', '20'],
    [{ ends: { Pat: '2031' } }, 'terms/Pat', 'does not run on past the election of 2031'],
    [{ ends: { Pat: '2035' } }, 'terms/Pat', 'none can end after 2034'],
  ])('names the entry that is wrong, and still counts the votes: %o', (terms, field, message) => {
    const plan = planOf(terms);
    expect(checkTerms(plan)).toMatchObject({
      schedule: null,
      problems: [{ field, message: expect.stringContaining(message) }],
    });
    expect(checkPlan(plan).problems).toEqual([]);
  });

  it('fills in blank years evenly, and keeps those that were typed', () => {
    expect(spreadTermEnds(planOf({ ends: { Quin: '2034' } })).terms.ends).toEqual({
      Pat: '2032',
      Quin: '2034',
      Ray: '2033',
      Sam: '2033',
    });
    expect(() => spreadTermEnds(planOf({ year: '' }))).toThrow('Give the year');
  });

  it('gives the simulation the plan’s terms, or assumes a yearly election', () => {
    const rotation = (plan: Plan) => rotationOf(plan, checkPlan(plan).election!.membership);
    expect(rotation(withoutRay(planOf()))).toEqual({
      continuing: [1, 1, 2],
      elected: [3, 3, 2],
      termLength: 3,
    });
    expect(rotation(planOf({ year: '' }))).toEqual({
      continuing: [1, 1, 2, 2],
      elected: [3, 3],
      termLength: 3,
    });
  });
});

describe('a resignation', () => {
  it('opens a seat for the rest of the term, which goes to the least approved winner', () => {
    const plan = withoutRay(planOf());
    expect([plan.seats, plan.continuing.map(({ name }) => name)]).toEqual(['3', ['Pat', 'Quin', 'Sam']]);
    expect(counted(plan).sentences).toEqual([
      'Cy Xavier serves until 2033.',
      'Ann Zeller and Bo Young serve until 2034.',
    ]);
    expect(checkTerms(setTermEnd('Ray', '2032')(plan)).schedule!.seats).toEqual([2034, 2034, 2032]);
  });

  it('can be left unfilled', () => {
    expect(checkTerms(removeVacancy('Ray')(withoutRay(planOf()))).schedule!.seats).toEqual([2034, 2034]);
  });

  it('cannot open more seats than are filled', () => {
    const plan = withoutRay(planOf());
    expect(checkTerms({ ...resign(plan.continuing[0]!)(plan), seats: '1' }).problems).toMatchObject([
      { message: 'Resignations have opened 2 seats, but the election fills only 1.' },
    ]);
  });

  it('leaves a tie for the longer term to a lot, which lapses when the votes change', () => {
    const plan = withoutRay(planOf({}, { a: '9', b: '7', c: '7', d: '1' }));
    const { awards, fingerprint, sentences } = counted(plan);
    expect(hasOpenTermTie(awards)).toBe(true);
    expect(sentences!.at(-1)).toContain('Bo Young and Cy Xavier have equal approvals');
    const drawn = patchTerms({ lot: { kind: 'order', order: ['c', 'b'], fingerprint } })(plan);
    expect(counted(drawn).sentences![0]).toBe('Bo Young serves until 2033.');
    const recounted = { ...drawn, batches: [totalsBatch({ a: '9', b: '7', c: '7', d: '2' })] };
    expect(hasOpenTermTie(counted(recounted).awards)).toBe(true);
  });

  it('is refused in a closed count, which can still be given its years', () => {
    const closed = planOf();
    closed.vote = { startedAt: null, hasHadVotes: true, isAssumed: false };
    closed.closing = { date: '2031-05-14', tellers: ['T'], fingerprint: '' };
    expect(() => passGate(closed, withoutRay(closed))).toThrow('The count is closed');
    expect(() => passGate(closed, setTermEnd('Pat', '2033')(closed))).not.toThrow();
  });
});

describe('the next election', () => {
  function nextOf(plan: Plan): Plan {
    const { continuing } = checkTerms(plan).schedule!;
    const board = [
      ...plan.continuing.map((person, index) => ({ person, ends: continuing[index]! })),
      ...[...counted(plan).awards!.ends].map(([index, ends]) => ({ person: plan.candidates[index]!, ends })),
    ];
    return nextElection(successionByTerms(board))(plan);
  }

  it('fills the seats whose terms end, keeps the rules, and asks for fresh figures', () => {
    const plan = withoutRay(planOf());
    const next = nextOf(plan);
    expect(next).toMatchObject({
      name: 'Board 2032',
      level: plan.level,
      members: plan.members,
      census: { isCarriedOver: true },
      candidates: [],
      batches: [],
      terms: { vacancies: [], lot: null },
    });
    expect(next.continuing.map(({ name }) => name)).toEqual(['Sam', 'Ann Zeller', 'Bo Young', 'Cy Xavier']);
    expect(checkTerms(next).schedule).toEqual({
      year: 2032,
      length: 3,
      continuing: [2033, 2034, 2034, 2033],
      seats: [2035, 2035],
    });
  });

  it('skips the years in which no term ends', () => {
    expect(nextOf({ ...planOf(), continuing: [] })).toMatchObject({
      seats: '2',
      continuing: [],
      terms: { year: '2034' },
    });
  });
});
