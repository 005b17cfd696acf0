// Made-up exports and rosters, put through the page.
import AxeBuilder from '@axe-core/playwright';
import { workbookOf } from '../src/files/import/testing/workbook';
import { expect, test } from './support/planner';

const HEADINGS = ['Ada Moreno', 'Ben Okoye', 'Clara Voss'];

const WITH_QUESTIONS = `Board election 2031
Zeit,E-Mail,Ada Moreno,Ben Okoje,Klara Voss,Haushalt annehmen
03.05.2031 10:01,pia@example.org,Gern,Ungern,Gern,Ja
03.05.2031 10:02,raj@example.org,Gern,Gern,Ungern,Nein
03.05.2031 10:03,sam@example.org,Ungern,Ungern,Gern,Ja
03.05.2031 10:04,pia@example.org,Gern,Gern,Gern,Ja
`;

const QUALTRICS = `StartDate,Status,Finished,RecordedDate,ResponseId,Q1
Start Date,Response Type,Finished,Recorded Date,Response ID,Whom do you approve?
"{""ImportId"":""startDate""}",,,,,"{""ImportId"":""QID1""}"
2031-05-01 09:00:00,Survey Preview,True,2031-05-01 09:01:00,R_1,Clara Voss
2031-05-03 10:00:00,IP Address,True,2031-05-03 10:01:00,R_2,"Ada Moreno,Ben Okoye"
2031-05-03 11:00:00,IP Address,True,2031-05-03 11:01:00,R_3,Ada Moreno
2031-05-03 12:00:00,IP Address,False,2031-05-03 12:01:00,R_4,Ben Okoye
`;

const REGIONS = {
  Europe: 'AT BE BG CH CZ DE DK EE ES FI FR GR HU IE IS IT NL NO PL PT',
  Americas: 'AR BO BR CA CL CO CR CU DO EC GT HN JM MX NI PA PE PY US UY',
  Asia: 'BD CN ID IN JO JP KH KR KZ LA LK MN MY NP PH PK SG TH UZ VN',
};
const countryNames = new Intl.DisplayNames('en', { type: 'region' });
const countriesOf = (codes) => codes.split(' ').map((code) => countryNames.of(code));
const ROSTER = [
  'Name,Email,Country,Sector,Status',
  ...Object.values(REGIONS)
    .flatMap(countriesOf)
    .flatMap((country) =>
      ['Law,Active', 'Tax,Active', 'Law,Active', 'Tax,Lapsed'].map((rest) => `${country},${rest}`),
    )
    .map((rest, index) => `Pia Alt ${index},pia${index}@example.org,${rest}`),
].join('\n');

const HALL = { name: 'Hall', rows: [HEADINGS, [1, 0, 1], [1, 1, 0]] };
const POST = { name: 'Post', rows: [HEADINGS, [0, 0, 1]] };

const suggestion = (planner, text) =>
  planner.dialog().getByRole('button', { name: `Use the suggestion: ${text}` });
const ledger = (planner) => planner.dialog().getByTestId('ledger');

async function expectApprovals(planner, approvals) {
  await planner.dialog().getByLabel('These votes are').selectOption('trial null');
  await planner.importButton().click();
  await expect(planner.page.getByRole('dialog')).toHaveCount(0);
  for (const [place, name] of HEADINGS.entries())
    await expect(planner.field(`Approvals, ${name}`)).toHaveValue(String(approvals[place]));
}

test('an export is asked about once for each kind of doubt, and the answers keep the focus', async ({
  planner,
  page,
}) => {
  await planner.open('wahl.csv', WITH_QUESTIONS);
  await expect(planner.importButton()).toBeDisabled();
  await planner.button('Use both suggestions').click();
  await expect(page.getByLabel(/“Ben Okoje” matches no candidate/)).toBeFocused();
  await suggestion(planner, 'Ignore').click();
  await page.getByRole('checkbox', { name: /^Gern/ }).check();
  await expect(page.getByRole('checkbox', { name: /^Gern/ })).toBeFocused();
  await suggestion(planner, 'Only the last line of each').click();
  await expect(planner.dialog()).toContainText('3 ballots, 0 blank, 3 candidates matched');
  await expect(page.getByLabel(/is on more than one line/)).toBeFocused();
  await expect(ledger(planner)).toContainText('6 lines: 1 of headings, 3 counted and 2 left out');
  expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([]);
  await expectApprovals(planner, [2, 2, 2]);
});

test('a question that its answer settles stays where it was', async ({ planner, page }) => {
  await planner.open('votes.csv', 'Board,Chair\nAda Moreno;Ben Okoye,Ada Moreno\nAda Moreno,Clara Voss\n');
  const contest = page.getByLabel(/Which one is this election/);
  await contest.focus();
  await contest.selectOption('“Board”');
  await expect(planner.dialog()).toContainText('2 ballots');
  await expect(contest).toBeFocused();
  await expectApprovals(planner, [2, 1, 0]);
});

test('a Qualtrics file is recognised, and a role can be changed on its table', async ({ planner, page }) => {
  await planner.open('survey.csv', QUALTRICS);
  await expect(ledger(planner)).toContainText('Recognised as Qualtrics');
  await suggestion(planner, 'No, leave out').click();
  await expect(ledger(planner)).toContainText('7 lines: 3 of headings, 2 counted and 2 left out');
  await page.getByLabel('Role of Response ID').selectOption('Ignore');
  await expect(ledger(planner)).toContainText('5 ignored');
  await expectApprovals(planner, [2, 1, 0]);
});

test('two sheets of ballots are added up', async ({ planner, page }) => {
  await planner.open('count.xlsx', workbookOf([HALL, POST]));
  await page.getByRole('checkbox', { name: 'Hall' }).check();
  await expect(planner.dialog()).toContainText('“Post” was not read');
  await page.getByRole('checkbox', { name: 'Post' }).check();
  await expect(ledger(planner)).toHaveCount(2);
  await expectApprovals(planner, [2, 1, 2]);
});

for (const type of ['xls', 'ods']) {
  test(`an .${type} workbook is read, in the single file too`, async ({ planner }) => {
    for (const isOffline of [false, true]) {
      if (isOffline) await planner.openSingleFileOffline();
      await planner.open(`count.${type}`, workbookOf([HALL], type));
      await expect(planner.dialog()).toContainText('2 ballots, 0 blank');
      await expectApprovals(planner, [2, 1, 1]);
    }
  });
}

test('a BLT file is read, and a ranking is refused', async ({ planner }) => {
  const blt = (ballots) => `3 2\n${ballots}\n0\n${HEADINGS.map((name) => `"${name}"\n`).join('')}"Board"\n`;
  await planner.open('ranked.blt', blt('2 1 2 3 0\n1 3 1 2 0'));
  await expect(planner.dialog()).toContainText('Rankings are not approvals');
  await planner.button('Cancel').click();
  await planner.open('approved.blt', blt('4 1 2 0\n3 1 3 0'));
  await expect(ledger(planner)).toContainText('Recognised as BLT');
  await expectApprovals(planner, [7, 4, 3]);
});

test('a roster of 60 countries becomes three regions, and is read alike next year', async ({
  planner,
  page,
}) => {
  await planner.newPlan();
  await planner.open('roster.csv', ROSTER);
  await suggestion(planner, 'Active').click();
  await expect(planner.dialog()).toContainText('would make 60 rows');
  const groups = page.getByRole('region', { name: 'Groups for the rows' });
  await groups.getByRole('button', { name: 'Group by continent' }).click();
  await expect(groups.getByRole('group', { name: 'In Europe' }).getByRole('checkbox')).toHaveCount(20);

  // Closing the dialog loses no group.
  await page.keyboard.press('Escape');
  await planner.open('roster.csv', ROSTER);
  await suggestion(planner, 'Active').click();
  await groups.getByLabel('Find values for the rows').fill('canada, united states');
  await page.keyboard.press('Enter');
  await groups.getByRole('button', { name: 'In Latin America and the Caribbean' }).click();
  await expect(planner.dialog()).toContainText('3 rows by 2 columns, 180 members');
  await planner.importButton().click();
  await expect(planner.member('Asia', 'Law')).toHaveValue('40');
  expect(String((await planner.savePlan()).bytes)).not.toMatch(/Pia|example\.org/);

  await planner.import('next-roster.csv', `${ROSTER}\nRaj Dev,raj@example.org,Japan,Law,Active`);
  await expect(planner.member('Asia', 'Law')).toHaveValue('41');

  await planner.import('candidates.csv', 'Name,Country,Sector\nEva Ro,Japan,Law\nIan Tso,Deutschland,Tax');
  const { candidates, rows } = JSON.parse(String((await planner.savePlan()).bytes));
  expect(candidates.map(({ row }) => rows.find(({ id }) => id === row).name)).toEqual(['Asia', 'Europe']);
});

test('a click on the sheet leaves a line out, counts it, or moves the headings', async ({
  planner,
  page,
}) => {
  await planner.newPlan();
  await planner.open(
    'members.csv',
    'Tarn Society,Members,May 2031\n\nRegion,Law,Tax\nCoast,41,12\nask Pia,?,?\nHills,33,26\nAll at sea,74,38\nSource: the register',
  );
  await expect(planner.dialog()).toContainText('Line 5: For ask Pia / Law');
  await expect(page.getByLabel('Line 3 holds the headings')).toBeChecked();
  await page.getByLabel('Count line 5').uncheck();
  await expect(planner.dialog()).toContainText('2 rows by 2 columns, 112 members');
  await expect(ledger(planner).getByRole('row', { name: /All at sea/ })).toContainText('left out as a total');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Space');
  await expect(planner.dialog()).toContainText('3 rows by 2 columns, 224 members');
  expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([]);
  await page.getByLabel('Line 1 holds the headings').check();
  await expect(planner.importButton()).toBeDisabled();
  await page.getByLabel('Line 3 holds the headings').check();
  await expect(planner.importButton()).toBeEnabled();
  await planner.importButton().click();
  await expect(planner.member('All at sea', 'Law')).toHaveValue('74');
});

test('a ballot is left out by a click on its line', async ({ planner, page }) => {
  await planner.open('votes.csv', `${HEADINGS.join()}\n1,0,1\n1,1,0\n0,1,1`);
  await page.getByLabel('Count line 3').uncheck();
  await expect(ledger(planner)).toContainText('1 as your choice (line 3)');
  await expectApprovals(planner, [1, 1, 2]);
});

test('a list of the whole board asks who leaves, and shows the size of the board', async ({
  planner,
  page,
}) => {
  const names = ['Pia Alt', 'Raj Dev', 'Sam Orr', 'Tove Ek', 'Uma Roy', 'Vic Lam'];
  const lines = names.map((name, index) => `${name},A,X,${2031 + (index % 3)}`);
  await planner.open('board.csv', ['Name,Region,Specialty,Term ends', ...lines].join('\n'));
  await expect(planner.dialog()).toContainText(
    'The board will have 12 members: 6 who stay and 6 to be elected.',
  );
  await planner.button('Tick those whose terms end first').click();
  await expect(page.getByRole('checkbox', { name: 'Tove Ek (2031)' })).toBeChecked();
  await page.getByLabel('How many seats does the election fill?').selectOption('vacated');
  await expect(planner.dialog()).toContainText(
    'The board will have 6 members: 4 who stay and 2 to be elected.',
  );
  await planner.importButton().click();
  const { seats, continuing } = JSON.parse(String((await planner.savePlan()).bytes));
  expect([seats, continuing.map(({ name }) => name)]).toEqual([
    '2',
    ['Raj Dev', 'Sam Orr', 'Uma Roy', 'Vic Lam'],
  ]);
});
