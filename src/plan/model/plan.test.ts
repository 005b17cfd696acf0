import { describe, expect, it } from 'vitest';
import { fingerprint } from '@/engine/fingerprint';
import { compareLevels } from '@/engine/result/comparison';
import { reduceToTotals } from '@/plan/edits/batch-edits';
import { checkPlan, planChecker } from './check';
import { exampleSociety } from '@/plan/examples/example-society';
import { paperExample, proposition2, proposition3, proposition4 } from '@/plan/examples/examples';
import { numberBlocks, totalsIn } from '@/plan/edits/paste';
import { addAttribute, addRules, changePeople, patch } from '@/plan/edits/people-edits';
import { problemText } from './problems';
import { moveLine, removeLine, renameLine, setMembers } from '@/plan/edits/table-edits';

const plan = paperExample();
const print = (edit) => fingerprint(checkPlan(edit(plan)).election);

describe('the check names each entry that cannot be used', () => {
  const withRule = (min, max) => (before) => {
    const withAttribute = addAttribute('Gender')(before);
    return addRules([{ attribute: withAttribute.attributes[0].id, value: 'Woman', min, max }])(withAttribute);
  };
  it.each([
    [setMembers(0, 1, [['1x']]), 'Members, A, Y: “1x” is not a number.'],
    [setMembers(0, 1, [['-4']]), 'Members, A, Y: “-4” is negative. Use 0 or more.'],
    [setMembers(0, 1, [['1,234']]), 'Members, A, Y: “1,234” can be read two ways. Type 1234 or 1.234.'],
    [patch({ seats: '1001' }), 'Seats: “1001” is out of range. Use 1 to 1,000.'],
    [patch({ seats: '2.5' }), 'Seats: “2.5” is not a whole number.'],
    [renameLine('rows', plan.rows[1].id, ' a'), 'Row 2: “a” is used twice. Make the names differ.'],
    [
      changePeople('candidates', [plan.candidates[0].id], { row: null }),
      'Candidate Ada Moreno: Choose their region.',
    ],
    [withRule('3', '2'), 'Rule 1: Its minimum, 3, is above its maximum, 2.'],
  ])('%#', (edit, message) => {
    const { election, problems } = checkPlan(edit(plan));
    expect(problems.map(problemText)).toEqual([message]);
    expect(election).toBeNull();
  });

  it('and leaves the membership alone when only votes change', () => {
    const check = planChecker();
    expect(check(plan).membership).toBe(check({ ...plan, batches: [] }).membership);
  });
});

describe('edits', () => {
  it('moving a row or a column, or counting the same totals, changes no input', () => {
    const before = print((same) => same);
    expect([moveLine('rows', 0, 1), moveLine('columns', 2, 0), reduceToTotals].map(print)).toEqual([
      before,
      before,
      before,
    ]);
    expect(print(setMembers(0, 0, [['28']]))).not.toBe(before);
  });

  it('a removed row’s members and people go with it', () => {
    const rest = removeLine('rows', plan.rows[0].id)(plan);
    expect(rest.members).toEqual([['21', '9', '10']]);
    expect(rest.candidates).toEqual(plan.candidates.slice(8));
  });

  it('a pasted block grows the table, up to the limit', () => {
    expect(
      setMembers(1, 2, [
        ['1', '2'],
        ['3', '4'],
      ])(plan).members,
    ).toEqual([
      ['27', '16', '17', ''],
      ['21', '9', '1', '2'],
      ['', '', '3', '4'],
    ]);
    expect(() => setMembers(50, 0, [['1']])(plan)).toThrow('at most 50 rows');
  });
});

it.each([
  ['1\t2,5\r\n\t4\r\n', ['1 2.5 /  4']],
  ['4,050\t2,400', ['4050 2400']],
  ['4.050\t950', ['4.05 950', '4050 950']],
  ['A\t1', []],
])('reads the pasted block %j', (text, readings) =>
  expect(numberBlocks(text).map((block) => block.map((row) => row.join(' ')).join(' / '))).toEqual(readings),
);

it('sees the totals in a pasted block', () => {
  expect(totalsIn(numberBlocks('1\t2\t3\n4\t5\t9\n5\t7\t12')[0])).toEqual({ row: true, column: true });
  expect(totalsIn(numberBlocks('1\t2\t4\n4\t5\t9\n5\t7\t13')[0])).toEqual({ row: true, column: false });
  expect(totalsIn(numberBlocks('5\t5\n5\t5')[0])).toEqual({ row: false, column: false });
});

it('every example is a whole plan, and the first elects another board under each level', () => {
  const examples = [paperExample, exampleSociety, proposition2, proposition3, proposition4];
  expect(examples.flatMap((make) => checkPlan(make()).problems)).toEqual([]);
  const outcomes = compareLevels(checkPlan(plan).election).map(
    ({ outcome }) => outcome.status === 'decided' && outcome.board.total,
  );
  expect(outcomes).toEqual([266, 263, 248, 244]);
});
