import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LEVELS } from '@/engine/bounds';
import { electedOf } from '@/engine/result/outcome';
import { tally } from '@/engine/result/tally';
import { proposalFacts } from '@/engine/simulation/proposal';
import { checkPlan } from '@/plan/model/check';
import { usualVoters } from '@/plan/votes/made-up';
import { rotationOf } from '@/plan/model/terms';
import { decorated, HARD_PLANS, sketchedPlan, STEMS } from '@/pages/present/testing/plans';
import { layOut } from './layout';
import { SLIDE, TYPE } from './page';
import { proposalDeck } from './proposal-deck';
import { resultDeck } from './result-deck';
import { barText } from './slide';
import { percent } from './simulated-slides';

function decksOf(plan, simulates = true) {
  const election = checkPlan(plan).election;
  const model = usualVoters(election.membership.members.length);
  const facts =
    simulates && proposalFacts({ election, model, rotation: rotationOf(plan, election.membership) });
  const simulated = facts ? { election, model, facts, firstYear: 2031, votesStatus: 'Provisional' } : null;
  const counted = tally(election);
  const result = election.hasVotes ? resultDeck({ plan, election, tally: counted }) : [];
  return {
    slides: [...proposalDeck(plan, election, simulated), ...result],
    winners: electedOf(counted.outcome).map((index) => election.candidates[index].name),
  };
}

const knownDecks = {};
const hardDecks = (name) => (knownDecks[name] ??= decksOf(HARD_PLANS[name]()));

const overlap = (a, b) =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > 0.5 &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > 0.5;

function faultsOf({ slideId, title, shapes }) {
  const all = [title, ...shapes];
  return all.flatMap(({ kind, box, size = TYPE.body }, index) =>
    [
      !(box.x >= 0 && box.y >= 0 && box.x + box.width <= SLIDE.width && box.y + box.height <= SLIDE.height) &&
        'is off the slide',
      all.slice(0, index).some((other) => overlap(box, other.box)) && 'overlaps',
      size < (kind === 'table' ? TYPE.body : TYPE.small) && 'is set smaller',
    ]
      .filter(Boolean)
      .map((fault) => `${slideId}: ${kind} ${fault}`),
  );
}

function expectToFit({ presentation }, { slides, winners }) {
  const pages = layOut(slides, { presentation, status: 'Plain approval tried: not in the plan' });
  expect(pages.flatMap(faultsOf)).toEqual([]);
  expect(JSON.stringify(pages)).not.toMatch(/NaN|undefined|Infinity/);
  const seatMap = pages
    .filter(({ slideId }) => slideId === 'result-winners')
    .flatMap(({ shapes }) => shapes.flatMap((shape) => (shape.kind === 'table' ? shape.rows : [])))
    .flatMap(({ cells }) => cells.flat())
    .map(({ text }) => text.replace(/[\u2068\u2069]/g, ''));
  for (const name of winners)
    expect(
      seatMap.filter((text) => text === name || text.startsWith(`${name} (`)),
      name,
    ).toHaveLength(1);
}

describe('every shape is on its slide, clear of the others and at full size, and every winner is named', () => {
  test.each(Object.keys(HARD_PLANS))('%s', (name) => {
    const plan = HARD_PLANS[name]();
    const decks = hardDecks(name);
    const ids = decks.slides.map(({ id }) => id);
    expectToFit(plan, decks);
    expectToFit(decorated(plan, ids, STEMS.long), decks);
    expectToFit(decorated(plan, ids, STEMS.japanese), decks);
  });

  test('any plan', () => {
    const sketches = fc.record({
      rows: fc.integer({ min: 1, max: 14 }),
      columns: fc.integer({ min: 1, max: 8 }),
      seats: fc.integer({ min: 1, max: 20 }),
      candidates: fc.integer({ min: 1, max: 50 }),
      continuing: fc.nat(12),
      stem: fc.constantFrom('', ...Object.values(STEMS)),
    });
    fc.assert(
      fc.property(sketches, fc.constantFrom(...LEVELS), (sketch, level) => {
        const plan = { ...sketchedPlan(sketch), level };
        expectToFit(plan, decksOf(plan, false));
      }),
      { seed: 16, numRuns: 50 },
    );
  });
});

test.each([
  ['a tie', 'result-winners', 'A tie for 3 seats'],
  ['a tie', 'proposal-worked', 'With our own votes, the chosen rules leave a tie for 3 seats'],
  ['a lot', 'result-remarks', 'A tie was settled by lot'],
  ['a nearest board', 'result-remarks', 'could not meet every bound'],
  ['no possible board', 'result-winners', 'No board is possible'],
  ['unequal terms', 'result-remarks', 'terms of different lengths'],
  ['no candidates', 'proposal-worked', 'In a made-up election'],
  ['1 by 1', 'proposal-map', 'Every seat is guaranteed'],
  ['1 by 1', 'proposal-risk', 'risks little'],
  ['totals only', 'result-turnout', 'The members gave'],
  ['totals only', 'proposal-today', 'balanced already'],
  ['12 by 2', 'proposal-today', 'Among the 7 continuing members'],
])('with %s, the title of %s says “%s”', (name, slideId, words) => {
  expect(hardDecks(name).slides.find(({ id }) => id === slideId).title).toContain(words);
});

test('the proposal marks its simulated figures, and those from a provisional count', () => {
  const marked = hardDecks('totals only').slides.filter(({ status }) => status);
  expect(Object.fromEntries(marked.map(({ id, status }) => [id, status]))).toEqual({
    'proposal-today': 'Provisional',
    'proposal-risk': 'Simulated figures',
    'proposal-worked': 'Provisional',
    'proposal-cost': 'Simulated figures',
    'proposal-decade': 'Simulated figures',
    'proposal-objections': 'Simulated figures',
  });
});

const slideOf = ({ slides }, slideId) => slides.find(({ id }) => id === slideId);

test('the motion and the risk slide say what the plan’s balance holds a group to', () => {
  const plan = sketchedPlan({ rows: 2, columns: 2, seats: 3, candidates: 8, continuing: 3 });
  const [newSeats, whole] = ['new', 'whole'].map((balance) => decksOf({ ...plan, balance, level: 2 }));
  const motionOf = (decks) => JSON.stringify(slideOf(decks, 'proposal-motion').picture);
  expect(motionOf(newSeats)).toMatch(/gets its target for the new seats, rounded.*can miss a share/);
  expect(motionOf(whole)).toMatch(/gets its share, rounded.*as near as it can/);
  expect(slideOf(newSeats, 'proposal-risk').title).toContain('misses its target for the new seats');
  expect(slideOf(newSeats, 'proposal-risk').caption).toContain('Only the new seats are measured');
  expect(slideOf(whole, 'proposal-risk').title).toContain('misses its share');
});

test('the slides claim nothing of the committee’s record, and have one name for the rules', () => {
  for (const name of ['totals only', 'the society'])
    expect(JSON.stringify(hardDecks(name).slides)).not.toMatch(/worked so far|It tries|new rules/i);
});

test.each(['totals only', 'the society'])(
  'with %s, the turnout’s picture does not repeat its title',
  (name) => {
    const { title, picture } = slideOf(hardDecks(name), 'result-turnout');
    expect(picture.figures.length).toBeGreaterThan(0);
    for (const { value } of picture.figures) expect(title.split(' ')).not.toContain(value);
  },
);

test('a share is never rounded to a whole number', () => {
  const texts = [2.96, 3.004, 8.68, 3].map((share) =>
    barText({ label: '', values: [] }, share, { suffix: '', decimals: 1 }),
  );
  expect(texts).toEqual(['2.96', '3.004', '8.7', '3']);
});

test('a level that is tried is in the title, even over the presenter’s own', () => {
  const plan = HARD_PLANS['totals only']();
  const election = { ...checkPlan(plan).election, level: 1 as const };
  const slides = resultDeck({ plan, election, tally: tally(election) });
  const { presentation } = decorated(plan, ['result-winners'], 'Welcome ');
  const titles = layOut(slides, { presentation, status: '' }).map(({ title }) => title.paragraph.text);
  expect(titles[2]).toBe('Under level 1, these 3 would be elected');
  expect(titles.at(-1)).toMatch(/^Under level 1 \(not the result\)/);
});

test('a rare event is not rounded to never, nor a usual one to always', () => {
  expect([0, 0.002, 0.5, 0.998, 1].map((share) => percent(share))).toEqual([
    '0%',
    'under 1%',
    '50%',
    'over 99%',
    '100%',
  ]);
});

test('the cover stays where every slide is hidden', () => {
  const plan = HARD_PLANS['totals only']();
  const { slides } = decksOf(plan, false);
  const hidden = Object.fromEntries(slides.map(({ id }) => [id, { isHidden: true }]));
  const pages = layOut(slides, { presentation: { ...plan.presentation, slides: hidden }, status: '' });
  expect(pages.map(({ slideId }) => slideId)).toEqual(['proposal-cover']);
});
