import { describe, expect, it } from 'vitest';
import { blankPlan } from '@/plan/model/plan';
import { mergeLines } from '@/plan/edits/regroup';
import { renameLine } from '@/plan/edits/table-edits';
import { parsePlanFile, planFileText } from '@/plan/storage/plan-file';
import { imported, read, refusal, tableOf } from '@/files/import/testing/reading';

/** Made up. */
const roster = (...lines) =>
  [
    'Name,Email,Country,Sector,Status',
    ...lines.map((line, index) => `Pia Alt${index},pia${index}@example.org,${line}`),
  ].join('\n');

const LINES = [
  'Germany,Law,Active',
  'Germany,Tax,Active',
  'Deutschland,Law,Active',
  'Ireland,Tax,Active',
  'Iceland,Law,Active',
  'Chile,Law,Active',
  'Chile,Tax,Lapsed',
  'Japan,Tax,Active',
  ',Law,Active',
];
const ANSWERS = {
  'keep-5': 'Active',
  'rows:germany': 'to:Europe',
  'rows:deutschland': 'same',
  'rows:ireland': 'to:Europe',
  'rows:iceland': 'to:Europe',
  'rows:chile': 'to:Americas',
  'rows:japan': 'to:Asia',
  'blank-rows': 'skip',
};
const TABLE = {
  rows: ['Europe', 'Americas', 'Asia'],
  columns: ['Law', 'Tax'],
  members: [
    ['3', '2'],
    ['1', '0'],
    ['0', '1'],
  ],
};
const plan = imported('members', roster(...LINES), blankPlan(), ANSWERS);
const openKeys = ({ questions }) => questions.filter(({ answer }) => answer === null).map(({ key }) => key);

describe('the first year', () => {
  it('asks about the lapsed, then about spellings and blanks, but not about Ireland and Iceland', () => {
    expect(openKeys(read('members', roster(...LINES), blankPlan()))).toEqual(['keep-5']);
    expect(openKeys(read('members', roster(...LINES), blankPlan(), { 'keep-5': 'Active' }))).toEqual([
      'rows:deutschland',
      'blank-rows',
    ]);
  });

  it('groups the countries, and accounts for those left out', () => {
    expect(tableOf(plan)).toEqual(TABLE);
    const [account] = read('members', roster(...LINES), blankPlan(), ANSWERS).accounts;
    expect(account.countedLines).toBe(7);
    expect(account.leftOut).toEqual([
      { reason: '“Lapsed” under “Status”', lines: 1, firstLines: [8] },
      { reason: 'blank under “Country”', lines: 1, firstLines: [10] },
    ]);
  });

  it('can make a group of the blanks', () => {
    const after = imported('members', roster(...LINES), blankPlan(), {
      ...ANSWERS,
      'blank-rows': 'to:Not given',
    });
    expect([after.rows[3].name, after.members[3]]).toEqual(['Not given', ['1', '0']]);
  });

  it.each([
    ['skip', ['1', '1']],
    ['first', ['2', '1']],
    ['each', ['2', '2']],
    ['own', ['1', '1', '1']],
  ])('counts a member with two values as told: %s', (answer, row) => {
    const text = roster('Chile,Law,Active', 'Chile,Tax,Active', 'Chile,Law; Tax,Active');
    expect(
      imported('members', text, blankPlan(), { rows: '3', columns: '4', 'several-columns': answer }).members,
    ).toEqual([row]);
  });

  it('stores the mapping, and nothing of any member', () => {
    expect(parsePlanFile(planFileText(plan)).roster).toEqual(plan.roster);
    expect(planFileText(plan)).toContain('Deutschland');
    expect(planFileText(plan)).not.toMatch(/Pia|example\.org/i);
  });

  it('refuses to make groups of members’ own details', () => {
    expect(refusal(read('members', roster(...LINES), blankPlan(), { rows: '2' }))).toContain('never kept');
  });
});

describe('the next year', () => {
  it('asks nothing that was answered before', () => {
    expect(tableOf(imported('members', roster(...LINES), plan))).toEqual(TABLE);
  });

  it('asks about a new status and a new country', () => {
    expect(openKeys(read('members', roster(...LINES, 'Chile,Law,Honorary'), plan))).toEqual(['keep-5']);
    const text = roster(...LINES, 'Peru,Tax,Active');
    expect(openKeys(read('members', text, plan))).toEqual(['rows:peru']);
    expect(imported('members', text, plan, { 'rows:peru': 'to:Americas' }).members[1]).toEqual(['1', '1']);
  });

  it('remembers a country and a status through a year without them', () => {
    const between = imported(
      'members',
      roster(...LINES.filter((line) => !/Iceland|Lapsed/.test(line)), 'Chile,Law,Honorary'),
      plan,
      { 'keep-5': 'Active' },
    );
    expect(tableOf(imported('members', roster(...LINES), between))).toEqual(TABLE);
  });

  it('still leaves out the lapsed where a file holds nobody else', () => {
    expect(refusal(read('members', roster('Chile,Law,Lapsed', 'Japan,Tax,Lapsed'), plan))).toContain(
      'no line under them',
    );
  });

  it('follows a row that was renamed', () => {
    const renamed = renameLine('rows', plan.rows[0].id, 'Old World')(plan);
    expect(imported('members', roster(...LINES), renamed).rows).toEqual(renamed.rows);
  });

  it('follows rows that were merged', () => {
    const merged = mergeLines('rows', plan.rows[1].id, plan.rows[2].id, 'Overseas')(plan);
    expect(tableOf(imported('members', roster(...LINES), merged))).toEqual(tableOf(merged));
  });
});
