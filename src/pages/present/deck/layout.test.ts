import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LEVELS } from '@/engine/bounds';
import { tally } from '@/engine/result/tally';
import { checkPlan } from '@/plan/model/check';
import { decksOf } from '@/pages/present/testing/decks';
import { decorated, HARD_PLANS, sketchedPlan, STEMS } from '@/pages/present/testing/plans';
import { percent } from '@/text/figures';
import { layOut } from './layout';
import { SLIDE, TYPE } from './page';
import { resultDeck } from './result-deck';
import { barText } from './slide';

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
  const names = pages
    .filter(({ slideId }) => slideId === 'result-winners')
    .flatMap(({ shapes }) => shapes.flatMap((shape) => (shape.kind === 'table' ? shape.rows : [])))
    .flatMap(({ cells }) => cells.flat())
    .map(({ text }) => text.replace(/[\u2068\u2069]/g, ''));
  for (const name of winners)
    expect(
      names.filter((text) => text === name || text.startsWith(`${name} (`)),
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
        expectToFit(plan, decksOf(plan, 0));
      }),
      { seed: 16, numRuns: 50 },
    );
  });
});

const slideOf = ({ slides }, slideId) => slides.find(({ id }) => id === slideId);

test.each(['the society', '12 by 2', '50 rows', 'right-to-left names'])(
  'with %s, the winners are on one page',
  (name) => {
    const pages = layOut(hardDecks(name).slides, {
      presentation: HARD_PLANS[name]().presentation,
      status: '',
    });
    expect(pages.filter(({ slideId }) => slideId === 'result-winners')).toHaveLength(1);
  },
);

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
  expect(titles[2]).toBe('Under level 1 (not the result): These 3 would win');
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
  const { slides } = decksOf(plan, 0);
  const hidden = Object.fromEntries(slides.map(({ id }) => [id, { isHidden: true }]));
  const pages = layOut(slides, { presentation: { ...plan.presentation, slides: hidden }, status: '' });
  expect(pages.map(({ slideId }) => slideId)).toEqual(['proposal-cover']);
});
