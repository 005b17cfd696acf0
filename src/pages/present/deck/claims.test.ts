import { describe, expect, test } from 'vitest';
import { sum } from '@/base/arrays';
import { simulatedAt } from '@/engine/analysis/analysis';
import { byListing } from '@/engine/testing/bylaws/by-listing';
import { decksOf } from '@/pages/present/testing/decks';
import { HARD_PLANS, sketchedPlan, withRealVotes } from '@/pages/present/testing/plans';
import { exampleProject } from '@/plan/examples/example-project';
import { exampleSociety } from '@/plan/examples/example-society';
import { paperExample } from '@/plan/examples/examples';

/* Each figure on a slide, worked out again from what was entered. The simulated ones are held to a listing in analysis.test.ts. */

const slideOf = ({ slides }, id) => slides.find((slide) => slide.id === id);
const textsOf = (rows) => rows.map((cells) => cells.map((cell) => cell.map(({ text }) => text).join(' ')));
const numbersIn = (text) =>
  text.match(/\d[\d,]*(\.\d+)?/g).map((digits) => Number(digits.replaceAll(',', '')));
const near = (value, within = 0.051) => ({ asymmetricMatch: (shown) => Math.abs(shown - value) <= within });
const barsOf = ({ picture }) => picture.panels.flatMap(({ groups }) => groups);

/** Each row and column, with its part of the members. */
function groupsOf(plan) {
  const all = sum(plan.members.flat().map(Number));
  return [
    ...plan.rows.map(({ id, name }, row) => ({
      name,
      has: (one) => one.row === id,
      members: sum(plan.members[row].map(Number)),
    })),
    ...plan.columns.map(({ id, name }, column) => ({
      name,
      has: (one) => one.column === id,
      members: sum(plan.members.map((row) => Number(row[column]))),
    })),
  ].map((group) => ({ ...group, part: group.members / all }));
}

describe('the example society, at level 2', () => {
  const plan = { ...withRealVotes(exampleSociety()), level: 2 as const };
  const decks = decksOf(plan, 5);
  const { election, analysis } = decks;
  const groups = groupsOf(plan);
  const right = byListing(election);
  const { today, levels } = analysis.simulation;
  const proposed = levels[2].outlook;

  test('the continuing members against their shares', () => {
    const held = groups.map(({ name, has, part }) => ({
      name,
      share: 12 * part,
      seats: plan.continuing.filter(has).length,
    }));
    const slide = slideOf(decks, 'proposal-today');
    expect(barsOf(slide)).toEqual(
      held.map(({ name, share, seats }) => ({ label: name, values: [expect.closeTo(share), seats] })),
    );
    const [worst] = held.toSorted((a, b) => Math.abs(b.seats - b.share) - Math.abs(a.seats - a.share));
    expect(slide.title).toContain(worst.name);
    expect(numbersIn(slide.title)).toEqual([12, worst.seats, near(worst.share)]);
  });

  test('the opening, the risk and the objections give the analysis’s figures', () => {
    const [problem, ask, method] = textsOf(slideOf(decks, 'proposal-cover').picture.points.rows).map(
      ([, text]) => text,
    );
    expect(numbersIn(problem)).toEqual([6, near(today.shortfall.typical), near(today.shortfall.bad)]);
    expect(ask).toBe('To elect our board of 18 by approval voting, balanced by region and sector.');
    expect(method).toMatch(/^Constrained approval voting.*Brams.*Interfaces 20\(5\), 1990/);
    const risk = slideOf(decks, 'proposal-risk');
    expect(numbersIn(risk.title)).toEqual([near(today.shortfall.typical), near(proposed.shortfall.typical)]);
    expect(barsOf(risk).map(({ values }) => values)).toEqual(
      [today, ...levels.map(({ outlook }) => outlook)].map(({ shortfall }) => [
        shortfall.typical,
        shortfall.bad,
      ]),
    );
    expect(barsOf(risk).findIndex(({ label }) => label.includes('proposed'))).toBe(3);
    expect(numbersIn(textsOf(slideOf(decks, 'proposal-objections').picture.rows)[2][1])).toEqual([
      near(100 * proposed.passesOver, 1),
    ]);
  });

  test('the costs', () => {
    const { title, picture } = slideOf(decks, 'proposal-cost');
    expect(numbersIn(title)).toEqual([near(100 * proposed.approvalsGivenUp, 0.5)]);
    const keys = ['passesOver', 'approvalsGivenUp', 'fallsShort', 'certainWinners', 'favouriteHopeless'];
    expect(textsOf(picture.rows).map(([, ...cells]) => cells.flatMap(numbersIn))).toEqual(
      keys.map((key) =>
        levels
          .slice(1)
          .map(({ outlook }) =>
            key === 'certainWinners' ? near(outlook[key]) : near(100 * outlook[key], 0.5),
          ),
      ),
    );
  });

  test('the group that drifts furthest', () => {
    const lastYear = ({ groups: { rows, columns } }) =>
      [...rows, ...columns].map(({ seatsByYear }) => seatsByYear[9] / 5);
    const drifts = lastYear(today).map((seats, index) => Math.abs(seats - 18 * groups[index].part));
    const at = drifts.indexOf(Math.max(...drifts));
    const { title, picture } = slideOf(decks, 'proposal-decade');
    const figures = [lastYear(today)[at], lastYear(proposed)[at], 18 * groups[at].part].map((seats) =>
      near(seats),
    );
    expect(title).toContain(groups[at].name);
    expect(numbersIn(title)).toEqual(figures);
    expect(picture.series.map(({ values }) => values.at(-1))).toEqual(figures);
  });

  test('the bounds, and none for a cell', () => {
    const { title, picture } = slideOf(decks, 'proposal-map');
    expect(numbersIn(title)).toEqual([18]);
    expect(textsOf(picture.rows).map(([name, ...cells]) => [name, ...cells.flatMap(numbersIn)])).toEqual(
      groups.map(({ name, members, has, part }) => [
        name,
        members,
        plan.continuing.filter(has).length,
        near(18 * part, 0.005),
        ...new Set([Math.floor(18 * part), Math.ceil(18 * part)]),
      ]),
    );
  });

  test('the worked election’s title matches its picture, which shows the best board', () => {
    const slide = slideOf(decks, 'proposal-worked');
    const bars = barsOf(slide);
    const won = bars.filter(({ highlight }) => highlight).map(({ values }) => values[0]);
    expect(won).toHaveLength(6);
    expect(sum(won)).toBe(
      byListing(simulatedAt(analysis.simulation, election.membership, 2).example.election).total,
    );
    expect(numbersIn(slide.title.replace(' one ', ' 1 '))).toEqual([
      bars.filter(({ highlight, values }) => !highlight && values[0] > Math.min(...won)).length,
    ]);
  });

  test('the ballot has the first names on it, and no figure beside them', () => {
    const { picture, caption } = slideOf(decks, 'proposal-voter');
    expect(picture.people.map(({ name }) => name.text)).toEqual(
      plan.candidates.slice(0, 12).map(({ name }) => `☐ ${name}`),
    );
    expect(numbersIn(caption)).toEqual([12, 18]);
  });

  test('the turnout, the winners and the approvals', () => {
    const approvals = election.candidates.map((one) => one.approvals);
    const turnout = slideOf(decks, 'result-turnout');
    expect(numbersIn(turnout.title)).toEqual([1200]);
    expect(turnout.picture.figures.slice(0, 2).flatMap(({ value }) => numbersIn(value))).toEqual([
      sum(approvals),
      near(sum(approvals) / 1200),
    ]);
    const winners = slideOf(decks, 'result-winners');
    const names = new Set(right.elected.map((index) => plan.candidates[index].name));
    expect(winners.title).toBe('These 6 are leading');
    expect(new Set(winners.picture.people.map(({ name }) => name.text))).toEqual(names);
    expect(numbersIn(winners.caption)).toEqual([right.total]);
    const bars = barsOf(slideOf(decks, 'result-approvals'));
    expect(bars.map(({ values }) => values[0])).toEqual(approvals.toSorted((a, b) => b - a));
    expect(new Set(bars.filter(({ highlight }) => highlight).map(({ label }) => label))).toEqual(names);
  });

  test('one swap is explained once, and all who were overtaken are counted', () => {
    const ranked = election.candidates
      .map((one, index) => ({ ...one, index }))
      .sort((a, b) => b.approvals - a.approvals);
    const last = ranked.findLast(({ index }) => right.elected.includes(index));
    const losers = ranked.filter(
      ({ index, approvals }) => !right.elected.includes(index) && approvals > last.approvals,
    );
    const { title, picture, caption, notes } = slideOf(decks, 'result-reasons');
    expect(title).toBe(`${losers[0].name} has more approvals than ${last.name}, but no seat`);
    expect(numbersIn(caption)).toEqual([losers.length]);
    expect(notes).not.toContain(last.name);
    const why = textsOf(picture.rows)[2][1];
    const group = groups.find(({ name }) => why.includes(name));
    const swapped = right.elected.map(
      (index) => plan.candidates[index === last.index ? losers[0].index : index],
    );
    const seats = [...plan.continuing, ...swapped].filter(group.has).length;
    const bound = (seats > 18 * group.part ? Math.ceil : Math.floor)(18 * group.part);
    expect(numbersIn(why)).toEqual([seats, bound, right.margins[losers[0].index]]);
  });

  test('the new board against the membership', () => {
    const board = [...plan.continuing, ...right.elected.map((index) => plan.candidates[index])];
    expect(barsOf(slideOf(decks, 'result-board')).map(({ values }) => values)).toEqual(
      groups.map(({ has, part }) => [expect.closeTo(18 * part), board.filter(has).length]),
    );
  });
});

test('at level 3 the bounds are the paper’s table, rounded down and up', () => {
  expect(textsOf(slideOf(decksOf(paperExample(), 0), 'proposal-map').picture.rows)).toEqual([
    ['A', '1–2', '0–1', '1–2', '3–4'],
    ['B', '1–2', '0–1', '0–1', '2–3'],
    ['In all', '2–3', '1–2', '1–2', '6'],
  ]);
});

test.each([exampleSociety, exampleProject, paperExample])(
  'on trial votes, only the blank ballot names anyone',
  (make) => {
    const plan = make();
    const { slides } = decksOf(plan);
    expect(slides.map(({ id }) => id)).toContain('result-approvals');
    const naming = slides.filter((slide) =>
      plan.candidates.some(({ name }) => JSON.stringify(slide).includes(name)),
    );
    expect(naming.map(({ id }) => id)).toEqual(['proposal-voter']);
  },
);

test('the presenter is told where the level is not the advised one', () => {
  const notesAt = (level) => slideOf(decksOf({ ...exampleSociety(), level }, 0), 'proposal-cover').notes;
  expect(notesAt(3)).toContain('these slides propose level 3, but the advice for this plan is level 2');
  expect(notesAt(2)).not.toContain('the advice for');
});

const wordsOf = ({ slides }) =>
  JSON.stringify(slides, (key, value) =>
    ['id', 'kind', 'rows', 'cells'].includes(key) && typeof value === 'string' ? '' : value,
  );

test('with no table, no slide speaks of levels, cells, cases or bounds; with one dimension, none of cells', () => {
  expect(wordsOf(decksOf(HARD_PLANS['no table']()))).not.toMatch(/\b(level|cell|case|bound|balance)[sd]?\b/i);
  expect(wordsOf(decksOf(HARD_PLANS['one dimension']()))).not.toMatch(/\bcells?\b|Craft|specialty|Level 3/i);
});

test('someone who declined is marked, and their successor is on the new board', () => {
  const plan = sketchedPlan({ rows: 2, columns: 1, seats: 2, candidates: 4 });
  const [winner, , , successor] = plan.candidates;
  const decks = decksOf(
    {
      ...plan,
      amendments: [{ kind: 'declined', what: 'Person 1 declined the seat, which goes to Person 4.' }],
      declined: [{ candidate: winner.id, successor: successor.id }],
    },
    0,
  );
  expect(slideOf(decks, 'result-winners').picture.people[0].name.text).toBe('Person 1 (declined)');
  expect(textsOf(slideOf(decks, 'result-remarks').picture.rows)).toEqual([
    ['Person 1 declined the seat, which goes to Person 4.'],
    [expect.stringContaining('1 amendment was made')],
  ]);
  expect(barsOf(slideOf(decks, 'result-board')).map(({ values }) => values[1])).toEqual([0, 2]);
});

test.each([
  ['a tie', 'result-winners', 'A tie for 3 seats'],
  ['a lot', 'result-remarks', 'A tie was settled by lot'],
  ['a nearest board', 'result-remarks', 'could not meet every bound'],
  ['an open seat', 'result-winners', 'These 2 are leading, and 1 seat stays open'],
  ['no possible board', 'result-winners', 'No board is possible'],
  ['unequal terms', 'result-remarks', 'terms of different lengths'],
  ['totals only', 'result-turnout', 'The members gave'],
  ['12 by 2', 'proposal-today', 'Among the 7 continuing members'],
])('with %s, the title of %s says “%s”', (name, id, words) => {
  expect(slideOf(decksOf(HARD_PLANS[name](), 0), id).title).toContain(words);
});

test('every slide with simulated figures is marked', () => {
  const marked = decksOf(HARD_PLANS['totals only']()).slides.filter(
    ({ status }) => status === 'Simulated figures',
  );
  expect(marked.map(({ id }) => id.replace('proposal-', ''))).toEqual([
    'cover',
    'risk',
    'worked',
    'cost',
    'decade',
    'objections',
  ]);
});
