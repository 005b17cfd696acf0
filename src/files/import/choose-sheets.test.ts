import { describe, expect, it } from 'vitest';
import { linesOf } from './ledger';
import { applied, readAny, refusal, slate, tableOf, votesOf } from './testing/reading';
import { workbookOf } from './testing/workbook';
import { textCell, xlsx } from './workbooks/testing/made-up';

const plan = slate(['Ann Lee', 'Bo Chen']);
const HEADINGS = ['Email', 'Ann Lee', 'Bo Chen'];
const HALL = { name: 'Hall', rows: [HEADINGS, ['a@example.org', 1, 0], ['b@example.org', 1, 1]] };
const POST = {
  name: 'Post',
  rows: [
    ['Bo Chen', 'Ann Lee', 'Email'],
    [1, 0, 'c@example.org'],
  ],
};
const NOTES = { name: 'Read me', rows: [['Counted on 3 May']] };

const asked = async (bytes, kind = 'ballots') => refusal(await readAny(kind, bytes, plan));
const count = async (bytes, answers = {}) =>
  votesOf(applied(await readAny('ballots', bytes, plan, answers), plan));

describe.each(['xlsx', 'ods', 'xls'])('%s', (type) => {
  it('takes the only sheet that names candidates, and says what it left', async () => {
    const bytes = workbookOf([NOTES, HALL], type);
    expect(await count(bytes)).toEqual({ ballots: 2, approvals: [2, 1] });
    expect((await readAny('ballots', bytes, plan)).warnings.join()).toContain('“Read me” was not read');
  });

  it('asks which sheets of ballots count', async () => {
    const bytes = workbookOf([HALL, POST], type);
    expect(await asked(bytes)).toContain('several sheets');
    expect(await count(bytes, { sheet: 'Post' })).toEqual({ ballots: 1, approvals: [0, 1] });
    expect(await count(bytes, { sheet: 'Hall|Post' })).toEqual({ ballots: 3, approvals: [2, 2] });
  });
});

it('finds each kind on the sheet that is named for it', async () => {
  const bytes = workbookOf([
    HALL,
    {
      name: 'Members',
      rows: [
        ['Region', 'Law'],
        ['Coast', 7],
      ],
    },
  ]);
  expect(tableOf(applied(await readAny('members', bytes, plan), plan)).members).toEqual([['7']]);
  expect((await count(bytes)).ballots).toBe(2);
});

it('notices a voter who is on two sheets', async () => {
  const bytes = workbookOf([HALL, { name: 'Late', rows: [HEADINGS, ['A@example.org', 0, 1]] }]);
  expect(refusal(await readAny('ballots', bytes, plan, { sheet: 'Hall|Late' }))).toContain(
    'more than one line',
  );
  expect(await count(bytes, { sheet: 'Hall|Late', repeated: 'last' })).toEqual({
    ballots: 2,
    approvals: [1, 2],
  });
});

it('asks about a hidden sheet of ballots, and suggests the visible one', async () => {
  const { questions } = await readAny('ballots', workbookOf([{ ...POST, isHidden: true }, HALL]), plan);
  expect(questions[0]).toMatchObject({ answer: null, suggestion: 'Hall' });
  expect(questions[0].options[0].label).toBe('Post (hidden)');
});

it('asks about hidden rows, and accounts for them and for gaps', async () => {
  const bytes = workbookOf([
    { ...HALL, rows: [...HALL.rows, [], [], ['d@example.org', 0, 1]], hiddenRows: [2] },
  ]);
  expect(await asked(bytes)).toContain('Line 3 is hidden');
  expect(await count(bytes, { hidden: 'skip' })).toEqual({ ballots: 2, approvals: [1, 1] });
  expect(await count(bytes, { hidden: 'count' })).toEqual({ ballots: 3, approvals: [2, 2] });
  expect(linesOf((await readAny('ballots', bytes, plan, { hidden: 'skip' })).accounts[0])).toBe(6);
});

it('asks about a hidden column only if it would count', async () => {
  expect((await count(workbookOf([{ ...HALL, hiddenColumns: [0] }]))).approvals).toEqual([2, 1]);
  const bytes = workbookOf([{ ...HALL, hiddenColumns: [2] }]);
  expect(await asked(bytes)).toContain('hides “Bo Chen”');
  expect((await count(bytes, { 'hidden-columns': 'count' })).approvals).toEqual([2, 1]);
  expect((await count(bytes, { 'hidden-columns': 'skip' })).approvals).toEqual([2, 0]);
});

it('refuses a formula that was never calculated, unless it is only a total', async () => {
  const FORMULA = '<c><f>1+1</f></c>';
  const sheet = (...rows) =>
    xlsx(
      `<sheetData>${[textCell('Candidate') + textCell('Votes'), ...rows].map((cells) => `<row>${cells}</row>`).join('')}</sheetData>`,
    );
  const known = [`${textCell('Ann Lee')}<c><v>7</v></c>`, `${textCell('Bo Chen')}<c><v>9</v></c>`];
  expect(await asked(sheet(known[0], textCell('Bo Chen') + FORMULA))).toMatch(
    /Line 3: Column 2 .* never calculated/,
  );
  expect((await count(sheet(...known, textCell('Total') + FORMULA))).approvals).toEqual([7, 9]);
});

it('takes the other sheets of a workbook that is in the plan, but no sheet twice', async () => {
  const bytes = workbookOf([HALL, POST]);
  const after = applied(await readAny('ballots', bytes, plan, { sheet: 'Hall' }), plan);
  const again = (sheet) => readAny('ballots', bytes, after, { sheet });
  expect((await again('Hall|Post')).error).toContain('in the plan already');
  expect(await again('Post')).toMatchObject({
    error: null,
    warnings: expect.arrayContaining([expect.stringContaining('other sheets')]),
  });
});

it('refuses a workbook of one sheet again, whatever the answers', async () => {
  const bytes = workbookOf([{ ...HALL, hiddenRows: [2] }]);
  const after = applied(await readAny('ballots', bytes, plan, { hidden: 'skip' }), plan);
  expect((await readAny('ballots', bytes, after, { hidden: 'count' })).error).toContain(
    'in the plan already',
  );
});
