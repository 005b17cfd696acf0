import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { planFileText } from '@/plan/storage/plan-file';
import { paperExample } from '@/plan/examples/examples';
import { cases, InvalidInputError, tally } from '.';

/* A made-up society of four cells and two seats. */
const TABLE = {
  rows: ['Coast', 'Hills'],
  columns: ['Law', 'Tax'],
  members: [
    [25, 25],
    [25, 25],
  ],
  seats: 2,
};
const SLATE = [
  { name: 'Eva', row: 'Coast', column: 'Law', attributes: { Gender: 'Woman' } },
  { name: 'Ian', row: 'Coast', column: 'Tax', attributes: { Gender: 'Man' } },
  { name: 'Kofi', row: 1, column: 0, attributes: { Gender: 'Man' } },
  { name: 'Inés', row: 1, column: 1, attributes: { Gender: 'Woman' } },
];
const withTotals = (...totals) => ({
  ...TABLE,
  candidates: SLATE.map((candidate, index) => ({ ...candidate, approvals: totals[index] })),
});
const ELECTION = withTotals(9, 7, 5, 4);
const BY_BALLOT = { ...TABLE, candidates: SLATE, ballots: [['Eva', 'Inés'], ['Eva'], ['Ian'], []] };

const withCandidate = (index, change) => ({
  ...ELECTION,
  candidates: ELECTION.candidates.with(index, { ...ELECTION.candidates[index], ...change }),
});
const withRule = (rule) => ({ ...ELECTION, rules: [{ attribute: 'Gender', ...rule }] });
const withMembers = (cell) => ({ ...ELECTION, members: TABLE.members.with(1, [cell, 25]) });

function deeplyFrozen(value) {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(deeplyFrozen);
  return Object.freeze(value);
}

describe('plain data', () => {
  test('decimals are read as they are written', async () => {
    const { targets } = await cases({ members: [[0.1, 0.2, '0.700']], seats: 1 });
    expect(targets).toEqual([['1/10', '1/5', '7/10']]);
  });

  test.each([
    [[1.234, 1.234 * 2], '1/3'],
    [[1e-7, 3e-7], '1/4'],
    [[1 / 3, 1 / 3], '1/2'],
  ])('the numbers %j are shares like any other', async (row, first) => {
    expect((await cases({ members: [row], seats: 1 })).targets[0][0]).toBe(first);
  });

  test('totals elect the best admissible board', async () => {
    expect(await tally(ELECTION)).toMatchObject({ elected: ['Eva', 'Inés'], total: 13, ballots: null });
  });

  test('ballots are counted, and an empty one is blank', async () => {
    expect(await tally(BY_BALLOT)).toMatchObject({
      approvals: { Eva: 2, Ian: 1, Kofi: 0, Inés: 1 },
      reconciliation: { received: 4, valid: 3, blank: 1 },
    });
  });

  test('a name that is twice on a ballot counts once', async () => {
    expect((await tally({ ...BY_BALLOT, ballots: [['Eva', 'Eva']] })).approvals.Eva).toBe(1);
  });

  test('rules, withdrawals and continuing members each change the board', async () => {
    expect((await tally(withRule({ value: 'Man', min: 1 }))).elected).toEqual(['Ian', 'Kofi']);
    expect((await tally(withCandidate(0, { withdrawn: true }))).elected).toEqual(['Ian', 'Kofi']);
    const continuing = [SLATE[0], SLATE[3]].map((person) => ({ ...person, name: `Old ${person.name}` }));
    expect((await tally({ ...ELECTION, continuing, balance: 'whole' })).elected).toEqual(['Ian', 'Kofi']);
  });

  test('the second argument overrides the settings in the first', async () => {
    const unbounded = { ...ELECTION, level: 'none' };
    expect((await tally(unbounded)).elected).toEqual(['Eva', 'Ian']);
    expect((await tally(unbounded, { level: 3 })).elected).toEqual(['Eva', 'Inés']);
  });

  test('a tie is a result, which a seed settles the same way each time', async () => {
    const tie = withTotals(5, 5, 5, 5);
    expect(await tally(tie)).toMatchObject({ status: 'tied', elected: [], allocation: null });
    const drawn = await tally(tie, { lotSeed: 'seven' });
    expect(drawn.status).toBe('decided');
    expect(await tally({ ...tie, lotSeed: 'seven' })).toEqual(drawn);
  });

  test('a short slate is a result too', async () => {
    const short = { ...ELECTION, candidates: ELECTION.candidates.slice(0, 2) };
    expect(await tally(short)).toMatchObject({
      status: 'infeasible',
      reason: expect.stringContaining('Hills'),
    });
    expect((await tally(short, { ifShort: 'nearest' })).elected).toEqual(['Eva', 'Ian']);
  });
});

describe.each([
  [1, readFileSync('src/plan/storage/fixtures/format-1.cav.json', 'utf8')],
  [2, readFileSync('src/plan/storage/fixtures/format-2.cav.json', 'utf8')],
  [3, planFileText(paperExample())],
])('a saved plan of format %i', (version, text) => {
  test('gives one answer as text, with a byte-order mark, and parsed', async () => {
    const parsed = deeplyFrozen(JSON.parse(text));
    expect(parsed.version).toBe(version);
    expect((await tally(text)).elected).toHaveLength(Number(parsed.seats));
    for (const answer of [cases, tally]) {
      expect(await answer(parsed)).toEqual(await answer(text));
      expect(await answer(`\ufeff${text}`)).toEqual(await answer(text));
    }
  });

  test('takes settings', async () => {
    expect((await tally(text, { level: 'none' })).level).toBe('none');
  });
});

test.each([cases, tally])('%o changes no input, and returns only what JSON can hold', async (answer) => {
  const input = deeplyFrozen(structuredClone({ ...BY_BALLOT, rules: [{ attribute: 'Gender', max: 2 }] }));
  const result = await answer(input, Object.freeze({ level: 1 }));
  expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
});

const SAVED = JSON.parse(planFileText(paperExample()));

test.each([
  ['input', undefined],
  ['input', [[1, 2]]],
  ['seat', { members: [[1]], seat: 1 }],
  ['seats', { members: [[1]] }],
  ['seats', { ...ELECTION, seats: 1.5 }],
  ['seats', { ...ELECTION, seats: 0 }],
  ['members', { ...ELECTION, members: [] }],
  ['members', { members: [[0, 0]], seats: 1 }],
  ['members[0]', { members: [1, 2], seats: 1 }],
  ['members[1]', { members: [[1, 2], [3]], seats: 1 }],
  ['members[1][0]', withMembers(-1)],
  ['members[1][0]', withMembers(NaN)],
  ['members[1][0]', withMembers(null)],
  ['members[1][0]', withMembers('many')],
  ['members[1][0]', withMembers('1,234')],
  ['rows', { ...ELECTION, rows: ['Coast'] }],
  ['rows[1]', { ...TABLE, rows: ['Coast', 'coast'] }],
  ['columns[0]', { ...TABLE, columns: [' ', 'Tax'] }],
  ['candidates[1].name', withCandidate(1, { name: 'Eva' })],
  ['candidates[1].name', withCandidate(1, { name: '' })],
  ['candidates[2].row', withCandidate(2, { row: 'Moors' })],
  ['candidates[2].column', withCandidate(2, { column: 2 })],
  ['candidates[2].column', withCandidate(2, { column: -1 })],
  ['candidates[0].votes', withCandidate(0, { votes: 3 })],
  ['candidates[0].withdrawn', withCandidate(0, { withdrawn: 'yes' })],
  ['candidates[0].attributes.Age', withCandidate(0, { attributes: { Age: 40 } })],
  ['candidates[0].attributes.age', withCandidate(0, { attributes: { Age: 'Old', age: 'Young' } })],
  ['candidates[0].attributes', withCandidate(0, { attributes: { ' ': 'Old' } })],
  ['candidates[3].approvals', withCandidate(3, { approvals: -1 })],
  ['candidates[3].approvals', withCandidate(3, { approvals: undefined })],
  ['candidates[0].approvals', { ...ELECTION, ballots: [['Eva']] }],
  ['continuing[0].row', { ...ELECTION, continuing: [{ name: 'Una', row: 5, column: 0 }] }],
  ['ballots', { ...TABLE, candidates: SLATE }],
  ['ballots[0]', { ...BY_BALLOT, ballots: ['Eva'] }],
  ['ballots[1][1]', { ...BY_BALLOT, ballots: [[], ['Eva', 'Eve']] }],
  ['rules[0].attribute', withRule({ attribute: 'Age', min: 1 })],
  ['rules[0].value', withRule({ value: ' ', min: 1 })],
  ['rules[0].min', withRule({})],
  ['rules[0].max', withRule({ min: 2, max: 1 })],
  ['level', { ...ELECTION, level: '3' }],
  ['balance', ELECTION, { balance: 'all' }],
  ['ifShort', ELECTION, { ifShort: true }],
  ['lotSeed', ELECTION, { lotSeed: '' }],
  ['seed', ELECTION, { seed: 'seven' }],
  ['settings', ELECTION, 3],
  ['plan', 'not a plan'],
  ['plan', JSON.stringify(SAVED).slice(0, 200)],
  ['plan', { ...SAVED, version: 99 }],
  ['plan', { ...SAVED, seats: 'six' }],
  ['plan', { ...SAVED, candidates: 3 }],
])('a fault in %s is named (%#)', async (field, ...given) => {
  const error = await tally(...given).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InvalidInputError);
  expect(error.field).toBe(field);
  expect(error.message.slice(0, field.length + 2)).toBe(`${field}: `);
});

describe('an election with no table', () => {
  const candidates = [
    { name: 'Ann', approvals: 9, attributes: { Employer: ['Ash', 'Birch'] } },
    { name: 'Bo', approvals: 8, attributes: { Employer: 'Birch' } },
    { name: 'Cy', approvals: 3, attributes: { Employer: 'Ash; Birch' } },
    { name: 'Di', approvals: 2, attributes: { Employer: 'Cedar' } },
  ];
  const election = { seats: 3, candidates, rules: [{ attribute: 'Employer', max: '1/3' }] };

  test('takes shares and lists of values, and names who is next in line', async () => {
    expect(await tally(election, { secondCount: true })).toMatchObject({
      elected: ['Ann', 'Cy', 'Di'],
      next: { Ann: ['Bo'], Cy: [], Di: [] },
      open: 0,
      secondCount: 'agrees',
      stage: null,
      recordCode: null,
    });
  });

  test('leaves a seat open only if asked to fill', async () => {
    expect(await tally(election, { minSupport: 3 })).toMatchObject({
      status: 'infeasible',
      open: null,
      next: null,
    });
    expect(await tally(election, { minSupport: 3, ifShort: 'fill' })).toMatchObject({
      elected: ['Ann', 'Cy'],
      open: 1,
    });
  });

  test('says which figure a share of the ballots lacks', async () => {
    await expect(tally(election, { minSupport: '10%' })).rejects.toThrow(/^minSupport: .*how many ballots/);
  });
});

test('a rule on a row limits the cases, and contradictory ones leave none', async () => {
  const table = {
    members: [
      [27, 16, 17],
      [21, 9, 10],
    ],
    seats: 6,
    rows: ['A', 'B'],
    rowDimension: 'Region',
  };
  expect((await cases({ ...table, rules: [{ attribute: 'Region', value: 'A', min: 4 }] })).counts[3]).toBe(
    '5',
  );
  expect((await cases({ ...table, rules: [{ attribute: 'Region', max: 2 }] })).counts).toEqual({
    1: '0',
    2: '0',
    3: '0',
  });
});
