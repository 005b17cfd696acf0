import { command } from './support/command';
import { keyboardOf } from './support/keyboard';
import { pagesOfPdf } from './support/layout';
import { expect, Planner, test } from './support/planner';
import { setUpSociety } from './support/society';

const REGIONS = ['North', 'East', 'South', 'West'];
const FIELDS = ['Law', 'Tax', 'Audit', 'Risk', 'Policy'];

test('a nominating committee plans an election, by keyboard alone', async ({ planner, page, browser }) => {
  test.slow();
  const keys = keyboardOf(page);
  await keys.press(planner.button('Plan your own election'));
  await keys.press(page.getByRole('radio', { name: /^Two things/ }), 'Space');
  await keys.reach(planner.member('A', 'X'));
  await planner.paste(
    [
      ['Region', ...FIELDS],
      ...REGIONS.map((region, row) => [region, ...FIELDS.map((_, column) => 30 + 7 * row + 3 * column)]),
    ]
      .map((cells) => cells.join('\t'))
      .join('\n'),
  );
  await expect(planner.dialog()).toContainText('4 rows by 5 columns');
  await keys.press(planner.importButton());
  await keys.type(planner.field('Seats to fill'), '8');

  await keys.press(planner.button('Go to the Overview'));
  await keys.press(planner.link('Board'));
  await keys.reach(planner.field('New continuing member'));
  await keys.write('Olive Hart\tWest\tPolicy\t\n');
  await keys.press(planner.link('Members'));
  await expect(page.getByRole('group', { name: 'Target seats' })).toContainText('0.611 continues');

  await keys.press(planner.link('Candidates'));
  await keys.reach(planner.field('New candidate'));
  for (const region of REGIONS) {
    for (const field of FIELDS) await keys.write(`${region} ${field} candidate\t${region}\t${field}\t\n`);
  }
  await keys.press(planner.link('Whom must we still recruit?'));
  await expect(planner.answer()).toContainText('need nobody more');

  await keys.press(planner.link('Rules'));
  await keys.press(page.getByRole('radio', { name: /^Level/, checked: true }), 'ArrowUp');

  await keys.press(planner.link('Vote'));
  await keys.press(planner.button('Start the vote'));
  await keys.press(planner.dialog().getByRole('button', { name: 'Start the vote' }));
  await expect(planner.stage()).toHaveText('Voting');
  await expect(page.getByRole('row', { name: '20 West Policy candidate West Policy' })).toBeVisible();
  await page.evaluate(() => (window.print = () => (document.title = 'Printed')));
  await keys.press(planner.button('Print or save as PDF'));
  await expect(page).toHaveTitle('Printed');

  await keys.press(planner.button('Share'));
  await expect(planner.field('Link')).toHaveValue(/#plan=/);
  await keys.press(planner.button('Copy'));
  const colleague = new Planner(await browser.newPage());
  await colleague.page.goto(page.url().split('#')[0]);
  await colleague.field('Seats to fill').fill('4');
  await colleague.page.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(colleague.stage()).toHaveText('Voting');
  await expect(colleague.approvalsLine('West Policy candidate')).toBeVisible();
  await colleague.choose(colleague.planMenu(), 'Your plans');
  await colleague.button('The paper’s example').click();
  await expect(colleague.field('Seats to fill')).toHaveValue('4');
});

test('tellers count, draw a lot and recount, by keyboard alone', async ({ planner, count, page }) => {
  await setUpSociety(planner);
  const keys = keyboardOf(page);
  await keys.press(planner.link('Vote'));
  await keys.press(planner.link('Count'));
  await keys.press(planner.button('Import a file'));
  const form = 'Timestamp,Who do you approve?\n9:00,"Eva Ro, Diaz, Inés"\n9:02,"Ian Tso, Kofi Addu"\n9:07,\n';
  await planner.giveFile(() => keys.press(planner.button('Choose a file')), 'responses.csv', form);
  await expect(planner.dialog()).toContainText('there is no candidate called “Kofi Addu”. Is it “Kofi Adu”?');
  await keys.press(planner.suggestion('Kofi Adu'));
  await expect(planner.dialog()).toContainText(
    /3 ballots, 1 blank, 4 candidates matched.*ignored: Timestamp/,
  );
  await keys.reach(planner.dialog().getByLabel('These votes are'));
  await keys.write('Real');
  await keys.press(planner.importButton());

  await keys.press(planner.button('Key in paper ballots'));
  await count.key(['1 2', '1', 'ian', '3+4', '0', '1 2 3 4', 'eva, kofi', '2 4', '1 2', '3, 4']);
  await keys.press(planner.link('All batches'));
  await expect(count.figure('Ballots received')).toHaveText('13');
  await keys.press(planner.link('Result'));
  await expect(planner.result()).toContainText('2 seats are tied');
  await keys.press(planner.button('Settle by lot'));
  await keys.type(planner.field('Place drawn by Eva Ro'), '3\t4\t1\t2\n');
  await expect(page.getByTestId('result-note')).toContainText(
    'In order: Kofi Adu; Diaz, Inés; Eva Ro; and Ian Tso.',
  );

  await keys.press(planner.link('Count'));
  await keys.press(count.closeButton());
  await keys.type(planner.field('Tellers, one on each line'), 'Ann Teller');
  await keys.press(planner.button('Close the count'));
  await keys.press(planner.link('Minutes to sign'));
  await expect(page.getByRole('article')).toContainText('an order drawn in the room');
  // The page to sign, and the detail.
  expect(await pagesOfPdf(page, 'A4')).toBeLessThanOrEqual(1 + 2);
  await keys.press(planner.button('Save'));
  await expect(page.getByRole('menuitem', { name: 'Plan file' })).toBeFocused();
  const { path } = await planner.download(() => page.keyboard.press('Enter'));
  const recount = JSON.parse(command(['tally', path, '--json']).stdout);
  expect(recount).toMatchObject({ status: 'decided', ballots: 13, elected: ['Ian Tso', 'Kofi Adu'] });
  await expect(page.getByTestId('fingerprint')).toHaveText(recount.fingerprint);
});
