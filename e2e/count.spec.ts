import { Count, expectSignaturesOnPageOne } from './support/count';
import { pagesOfPdf } from './support/layout';
import { expect, Planner, test } from './support/planner';
import { setUpSociety, TOTALS } from './support/society';

/* All votes here are made up. A paper is the ballot numbers that are marked on it. */
const ONLINE = Array.from({ length: 90 }, (_, voter) =>
  Array.from({ length: 18 }, (__, index) => index + 1).filter(
    (number) => (voter * 7 + number * number) % 31 < number,
  ),
);
const PAPERS = ['1+4+9', '2+3+5+7', '0', '/', '6+8', '17+18', '10+12+14', '4+5', '15+16'];
const POSTAL = Array.from({ length: 18 }, (_, index) => (index * index * 5 + 3) % 37);

async function readFormKit(planner) {
  await planner.goTo('ballot/form');
  const copy = async (part) => {
    await planner.button(`Copy the ${part}`).click();
    return planner.page.evaluate(() => navigator.clipboard.readText());
  };
  const question = await copy('question');
  const options = (await copy('options')).split('\n');
  return { question, options, names: options.map((option) => option.replace(/ \(.*/, '')) };
}

const formExport = (question, options) =>
  [
    `Timestamp,Email Address,"${question}"`,
    ...ONLINE.map(
      (marked, voter) =>
        `2031/05/01 9:00,voter${voter}@example.org,"${marked.map((number) => options[number - 1]).join(', ')}"`,
    ),
  ].join('\n');

async function keyPapersTwice(planner, count) {
  // The first teller misreads paper 8, and the second skips paper 5.
  await count.keyNewBatch(PAPERS.with(7, '4+6'));
  await expect(count.batchSize()).toHaveText('Received: 9. Blank: 1. Spoilt: 1.');
  await count.startSecondEntry();
  await expect(count.papers()).toHaveCount(0);
  await expect(planner.result()).toHaveCount(0);
  await count.key(PAPERS.toSpliced(4, 1));
  await planner.button('Finish and compare').click();
  await expect(count.differences()).toHaveText([
    /^Paper 5.*No such paper/,
    /^Paper 8 \(7 in the second entry\)/,
  ]);

  await planner.link('All batches').click();
  await expect(count.obstacles()).toContainText(['2 differences to settle']);
  await expect(planner.button('Close the count…')).toBeDisabled();
  await planner.link('Paper ballots').click();
  await planner.button('The first is right').first().click();
  await planner.button('The second is right').click();
  await expect(planner.page.getByText('The two entries agree on all 9 papers.')).toBeVisible();
}

async function typePostalTotals(planner, count, names) {
  await count.typeNewTotals(Object.fromEntries(names.map((name, index) => [name, POSTAL[index]])));
  await count.change('Typed totals', 'Rename…');
  await planner.page.keyboard.type('Postal votes\n');
  await planner.link('All batches').click();
  await count.expectFigures({ 'Ballots received': 'not known', Turnout: 'not known' });
  await planner.link('Postal votes').click();
  await planner.field('Ballots received').fill('4');
  await planner.page.keyboard.press('Enter');
  await expect(planner.page.getByRole('main')).toContainText(
    'It has 4 ballots, but gives more approvals than that',
  );
  await planner.field('Ballots received').fill('41');
  await planner.page.keyboard.press('Enter');
  await planner.giveReason('A digit was left off');
  await planner.field('Blank').fill('2');
  await planner.field('Spoilt').fill('1');
  await planner.button('Finish this batch').click();
}

test('a society’s election night, from three sources to signed minutes', async ({ planner, count, page }) => {
  test.slow();
  await planner.openSociety();
  await planner.goTo('rules');
  await planner.field('Quorum').fill('25%');
  await planner.startVote();
  const { question, options, names } = await readFormKit(planner);
  expect(options[0]).toBe('Anneliese Großkreutz (Western Europe / Universities)');
  await planner.goTo('count');
  await planner.import('Online form.csv', formExport(question, options));
  await keyPapersTwice(planner, count);
  await typePostalTotals(planner, count, names);
  await planner.field('Eligible voters').fill('100');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('main')).toContainText('There are 140 ballots, but only 100 eligible voters.');
  await planner.field('Eligible voters').fill('400');
  await page.keyboard.press('Enter');
  await planner.giveReason('A typing slip');
  await count.close('Marguerite Okonkwo', 'Tomás Ó Briain');

  await planner.link('Minutes to sign').click();
  const minutes = page.getByRole('article');
  await expect(minutes).toContainText('closed on 14 May 2031 by Marguerite Okonkwo and Tomás Ó Briain.');
  await expect(minutes).not.toContainText(/provisional|votes are made up/i);
  await count.expectFigures({
    'Ballots received': '140',
    Valid: '135',
    Blank: '3',
    Spoilt: '2',
    Turnout: '35.0%',
    Quorum: '100, met',
  });
  await expect(count.batches()).toHaveText([
    /^Online form\. Received: 90.*SHA-256/,
    /^Paper ballots\. Received: 9.*keyed twice, 2 differences settled/,
    /^Postal votes\. Received: 41/,
  ]);
  await expectSignaturesOnPageOne(page);
  // Ten losers here get a whole reason, and those fill a page.
  expect(await pagesOfPdf(page, 'A4')).toBeLessThanOrEqual(4);

  expect((await planner.savePlan()).bytes.toString()).not.toContain('example.org');
  const recount = await count.recount();
  const allPapers = [...ONLINE, ...PAPERS.map((paper) => paper.split('+').map(Number))];
  expect(names.map((name) => recount.approvals[name])).toEqual(
    POSTAL.map((postal, index) => postal + allPapers.filter((marked) => marked.includes(index + 1)).length),
  );
  const byBatch = page
    .getByRole('table', { name: 'Approvals by batch' })
    .getByRole('row', { name: names[3] });
  const marking = (papers) => papers.filter((marked) => marked.includes(4)).length;
  await expect(byBatch.getByRole('cell')).toHaveText(
    [marking(ONLINE), 2, POSTAL[3], recount.approvals[names[3]]].map(String),
  );
  await expect(page.getByTestId('fingerprint')).toHaveText(recount.fingerprint);
  expect(new Set(await planner.elected().allTextContents())).toEqual(new Set(recount.elected));
  await planner.link('Result').click();
  for (const text of [...recount.elected, '140 ballots were received, a turnout of 35.0%'])
    await expect(page.getByRole('region', { name: 'Announcement' })).toContainText(text);
});

test('a closed count is locked, and reopening it shows in the minutes', async ({ planner, count, page }) => {
  await setUpSociety(planner);
  await planner.startVote();
  await count.keyNewBatch(['1+4', '2+3']);
  await planner.link('All batches').click();
  await expect(count.obstacles()).toHaveText(['A tie is open. Settle it by lot, under Result.']);
  await expect(planner.button('Close the count…')).toBeDisabled();
  await planner.import('totals.csv', TOTALS);
  await count.close('Ann Teller');
  await expect(planner.button('Undo')).toBeDisabled();
  await expect(planner.button('Key in paper ballots')).toHaveCount(0);
  await planner.link('Paper ballots').click();
  await expect(count.papers()).toHaveCount(2);
  await expect(page.getByRole('main').getByRole('textbox')).toHaveCount(0);

  await planner.goTo('');
  await planner.expectSaved();
  await page.reload();
  await expect(planner.elected()).toHaveText(['Eva Ro', 'Diaz, Inés']);
  await expect(page.getByRole('main').locator('input:read-write, textarea:read-write')).toHaveCount(0);

  await count.reopen('A late envelope was found');
  await expect(planner.button('Undo')).toBeDisabled();
  await count.keyNewBatch(['9*2+3']);
  await planner.link('Minutes').click();
  await expect(planner.elected()).toHaveText(['Ian Tso', 'Kofi Adu']);
  await expect(page.getByRole('article')).toContainText('Provisional.');
  await expect(count.amendments()).toHaveText([
    /reopened\. It had elected Eva Ro.*A late envelope was found/,
  ]);
});

test('a batch that was keyed on another computer travels as a file', async ({
  planner,
  count,
  browser,
  baseURL,
}) => {
  await setUpSociety(planner);
  await planner.startVote();
  const plan = await planner.savePlan();
  const laptop = new Planner(await browser.newPage());
  await laptop.page.goto(baseURL);
  await laptop.open(plan.name, plan.bytes);
  await expect(laptop.stage()).toHaveText('Voting');
  const elsewhere = new Count(laptop);
  await elsewhere.keyNewBatch(['1+4', '/', '1']);
  const { name, bytes } = await laptop.download(() => elsewhere.change('Paper ballots', 'Save as a file'));
  await laptop.page.close();

  await planner.goTo('count');
  await planner.import(name, bytes);
  await count.expectFigures({ 'Ballots received': '3', Valid: '2', Spoilt: '1' });
  await planner.open(name, bytes);
  await expect(planner.dialog()).toContainText('“Paper ballots”');
  await expect(planner.importButton()).toBeDisabled();
  await planner.button('Cancel').click();

  await count.change('Paper ballots', 'Remove');
  await planner.giveReason('It is to be the second entry');
  await count.keyNewBatch(['1+4', '/', '2']);
  await planner.import(name, bytes, 'The second entry of “Paper ballots”');
  await expect(count.differences()).toHaveText([/^Paper 3.*Ian Tso.*Eva Ro/]);
  await planner.button('Neither is right').click();
  await planner.page.keyboard.type('1+2\n');
  await expect(count.papers().first()).toContainText('1 Eva Ro 2 Ian Tso');
  await expect(count.batchSize()).toContainText('Received: 3.');
});

test('a batch that is set aside leaves the count, and stays in the minutes', async ({
  planner,
  count,
  page,
}) => {
  await setUpSociety(planner);
  await count.startWithFile('totals.csv', TOTALS);
  await count.keyNewBatch(['5*2+3']);
  await count.change('Paper ballots', 'Set aside…');
  await page.keyboard.type('They came late\n');
  await planner.link('Minutes').click();
  await expect(planner.result()).toContainText('13 approvals');
  await expect(count.batches().last()).toContainText('Set aside: They came late');
  await planner.goTo('count');
  await count.change('Paper ballots', 'Count it again');
  await planner.giveReason('They were posted in time');
  await planner.link('Minutes').click();
  await expect(planner.result()).toContainText('22 approvals');
  await expect(count.amendments()).toHaveText([/was set aside/, /is counted again/]);
});

test('a later export is not imported until the teller says what it is, and lines left out are on record', async ({
  planner,
  count,
}) => {
  await setUpSociety(planner);
  const early = 'Email,Eva Ro,Ian Tso,Kofi Adu,"Diaz, Inés"\na@example.org,1,0,0,1\nb@example.org,1,1,0,0\n';
  await count.startWithFile('form.csv', early);
  await planner.open('form.csv', `${early}c@example.org,0,0,1,1\nTotal,2,1,1,2\n`);
  await expect(planner.dialog()).toContainText('“form”');
  await expect(planner.importButton()).toBeDisabled();
  await planner.button('Put it in place of “form”').click();
  await planner.importButton().click();
  await planner.giveReason('A later export');

  await planner.goTo('count');
  await count.expectFigures({ 'Ballots received': '3' });
  await planner.button('Type totals').click();
  await planner.link('Minutes').click();
  await expect(count.batches()).toHaveText([/^form.*3 counted and 1 left out/]);
});
