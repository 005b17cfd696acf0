import { createHash } from 'node:crypto';
import { Count } from './support/count';
import { expect, Planner, test } from './support/planner';
import { CANDIDATES, setUpSociety, TOTALS } from './support/society';

/* All votes here are made up. */

const CODE = /([0-9A-Z]{5}-){4}[0-9A-Z]{5}/;
const HEADINGS = 'Email,Eva Ro,Ian Tso,Kofi Adu,"Diaz, Inés",Lena Ott';
const formExport = (lines) =>
  [HEADINGS, ...lines.map((marks, voter) => `voter${voter}@example.org,${marks}`)].join('\n');
const EARLY = ['1,0,0,1,1', '0,1,1,0,1', '1,0,0,0,1'];
/** Without Lena Ott, the two boards then have three approvals each. */
const LATER = [...EARLY, '0,1,0,0,1'];

const BOARDS = [
  ['Eva Ro', 'Diaz, Inés'],
  ['Ian Tso', 'Kofi Adu'],
];

function boardDrawnBy(seed) {
  const ticket = (name) => createHash('sha256').update(`${seed}\n${name}`).digest('hex');
  const [first] = BOARDS.flat().sort((a, b) => ticket(a).localeCompare(ticket(b)));
  return BOARDS.find((board) => board.includes(first));
}

const misread = (code) => (code[0] === '7' ? '8' : '7') + code.slice(1);

async function voteWithThreeAmendments(planner, count) {
  await planner.import('form.csv', formExport(EARLY));
  await planner.withdraw('Lena Ott');
  await planner.giveReason('She has moved abroad');
  await planner.open('form later.csv', formExport(LATER));
  await planner.button('Put it in place of “form”').click();
  await planner.importButton().click();
  await planner.giveReason('The form closed an hour later');

  await planner.goTo('result');
  await planner.button('Settle by lot').click();
  await count.drawFromSeed('4 1 6');
  await expect(planner.elected()).toHaveText(boardDrawnBy('4 1 6'));
  await planner.button('Draw the lot again').click();
  await count.drawFromSeed('2 5 3');
  await planner.giveReason('The die fell off the table');
  await expect(planner.elected()).toHaveText(boardDrawnBy('2 5 3'));
}

test('a withdrawal, a replaced export and a redrawn lot are in the minutes, and the codes agree everywhere', async ({
  planner,
  count,
  page,
  browser,
}) => {
  await setUpSociety(planner);
  await planner.import('candidates.csv', `${CANDIDATES}Lena Ott,Coast,Law,Woman\n`);
  await planner.startVote();
  await expect(page.getByTestId('rules-code')).toContainText(CODE);
  const [rulesCode] = CODE.exec(await page.getByTestId('rules-code').textContent());
  await voteWithThreeAmendments(planner, count);
  await count.close('Ann Teller');

  await planner.link('Minutes to sign').click();
  await expect(count.amendments()).toHaveText([
    /Lena Ott withdrew\. Reason: “She has moved abroad”/,
    /“form” was replaced by “form later.csv”: ballots received from 3 to 4.*closed an hour later/,
    /lot was drawn again.*“4 1 6”.*“2 5 3”.*The die fell off the table/,
  ]);
  await expect(page.getByTestId('rules-code')).toHaveText(rulesCode);
  await expect(page.getByTestId('record-code')).toHaveText(CODE);
  const recordCode = await page.getByTestId('record-code').textContent();
  const summary = '3 amendments were made after the vote started, and the count was never reopened.';
  await planner.link('Result').click();
  for (const text of [recordCode, summary])
    await expect(page.getByRole('region', { name: 'Announcement' })).toContainText(text);
  const recount = await count.recount();
  expect(recount).toMatchObject({ stage: 'closed', ballots: 4, rulesCode, recordCode });
  expect(recount.amendments).toHaveLength(3);

  await planner.link('Count').click();
  await count.expectVerdict(recordCode.toLowerCase().replaceAll('-', ' '), 'It matches the record code.');
  await count.expectVerdict(rulesCode, /It matches the rules code.*Now: Candidate 5: "Lena Ott".*withdrawn/);
  await count.expectVerdict(misread(recordCode), 'It does not match.');

  await planner.button('Share').click();
  await expect(planner.field('Link to the result')).toHaveValue(/#result=/);
  const reader = new Count(new Planner(await browser.newPage()));
  await reader.planner.page.goto(await planner.field('Link to the result').inputValue());
  for (const text of [recordCode, summary, 'The count was closed on 14 May 2031 by Ann Teller.'])
    await expect(reader.paper()).toContainText(text);
  await reader.expectVerdict(recordCode, 'It matches the record code.');
  await reader.planner.page.close();
});

test('a plan file that was changed by hand no longer matches the minutes', async ({
  planner,
  count,
  page,
}) => {
  await setUpSociety(planner);
  await count.startWithFile('post.csv', TOTALS.replace('9', '987'));
  await count.close('Ann Teller');
  const { recordCode } = await count.recount();
  const { bytes } = await planner.savePlan();

  await planner.open('forged.cav.json', bytes.toString().replace('"987"', '"1"'));
  await expect(planner.elected()).toHaveText(['Ian Tso', 'Kofi Adu']);
  await expect(planner.result()).toContainText('This is not the count that was closed.');
  await planner.goTo('result');
  await expect(page.getByTestId('result-note').first()).toContainText(
    /This is not the count that was closed.*Eva Ro/,
  );
  await planner.link('Count').click();
  await count.expectVerdict(recordCode, 'It does not match.');
});

test('an amendment is drafted and recorded without naming who would win', async ({
  planner,
  count,
  page,
}) => {
  await setUpSociety(planner);
  await count.startWithFile('post.csv', TOTALS);
  await planner.goTo('rules');
  await planner.button('Amend').click();
  await planner.level('Plain approval').check();
  for (const tab of ['Members', 'Board', 'Candidates']) {
    await planner.link(tab).click();
    await expect(page).toHaveTitle(new RegExp(tab));
    await expect(page.getByRole('region', { name: 'Amendment' })).toBeVisible();
    await expect(page.getByRole('main'), tab).not.toContainText(/Would win|Leading|wins now/);
  }
  await planner.goTo('result');
  await expect(planner.elected()).toHaveText(['Eva Ro', 'Diaz, Inés']);

  await planner.button('Record the amendment…').click();
  await expect(count.items('What changes')).toHaveText([
    /^Level changed from \d to plain approval voting\.$/,
  ]);
  await expect(planner.dialog()).not.toContainText(/Ian Tso|Diaz/);
  await planner.giveReason('The meeting resolved it');
  await expect(planner.elected()).toHaveText(['Eva Ro', 'Ian Tso']);
  await expect(planner.button('Undo')).toBeDisabled();

  await planner.link('Plan').click();
  await planner.link('Candidates').click();
  await planner.field('Select Ian Tso').check();
  await planner.button('Correct the spelling…').click();
  await page.keyboard.type('Ian Tsoi\n');
  await planner.goTo('count');
  await expect(count.amendments().last()).toContainText('“Ian Tso” was renamed “Ian Tsoi”');
});

test('a missed quorum must be acknowledged, and is stated with the result', async ({
  planner,
  count,
  page,
}) => {
  await setUpSociety(planner);
  await planner.goTo('rules');
  await planner.field('Quorum').fill('25%');
  await planner.startVote();
  await count.keyNewBatch(['3*1+4']);
  await planner.link('All batches').click();
  await planner.field('Eligible voters').fill('40');
  await page.keyboard.press('Enter');
  await count.expectFigures({ Quorum: '10, not met' });

  await count.startClosing('Ann Teller');
  await planner.button('Close the count').click();
  await expect(planner.dialog().getByRole('alert')).toHaveText('Tick the box about the quorum first.');
  await planner.dialog().getByRole('checkbox').check();
  await planner.button('Close the count').click();
  await planner.link('Minutes to sign').click();
  await expect(count.paper()).toContainText('The quorum of 10 ballots is not met: 3 were received.');
});
