import { createHash } from 'node:crypto';
import { expect, test } from './support/planner';
import { setUpSociety, TOTALS } from './support/society';

const why = (planner, name) => planner.page.getByRole('button', { name: new RegExp(`^${name}: .*Why`) });

test('a loser is told which bound stood in the way', async ({ planner }) => {
  await why(planner, 'Clara Voss').click();
  await expect(planner.dialog()).toContainText('would give 4 seats to specialty X, above its maximum of 3');
  await expect(planner.dialog()).toContainText(
    'The best allowed board with Clara Voss has 7 fewer approvals.On that board, Clara Voss would replace Ben Okoye.With 8 more approvals',
  );
});

test('an infeasible slate says where, and is mended', async ({ planner, page }) => {
  await planner.link('Rules').click();
  await page.getByRole('radio', { name: 'Elect nobody' }).check();
  await planner.withdraw('Grace Lin', 'Hugo Marsh');
  await planner.goTo('');
  await expect(planner.result()).toContainText(/No board is possible.*AZ/);
  await planner.level('Level 2').check();
  await expect(planner.result()).toContainText('Together they have');
  await planner.level('Level 3').check();
  await planner.goTo('candidates');
  await planner.field('New candidate').fill('Zoe New');
  await planner.field('New candidate’s specialty').selectOption({ label: 'Z' });
  await planner.button('Add candidate').click();
  await expect(planner.slateCheck()).toContainText('Certain of a seat, whatever the vote: Zoe New.');
  await planner.goTo('result');
  await expect(page.getByTestId('result-note')).toContainText(['Seated with no approvals: Zoe New.']);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a tie is settled by a seed, survives a reload, and lapses when the inputs change', async ({
  planner,
  count,
  page,
}) => {
  await planner.typeTotals({ 'Kira Sato': 29 });
  await expect(planner.result()).toContainText('1 seat is tied');
  await expect(planner.winner()).toHaveCount(2);
  await planner.link('Settle the tie').click();
  await planner.button('Settle by lot').click();
  await count.drawFromSeed('4 1 6');
  const ticket = (name) => createHash('sha256').update(`4 1 6\n${name}`).digest('hex');
  const [first, second] = ['Kira Sato', 'Mina Haddad'].sort((a, b) => ticket(a).localeCompare(ticket(b)));
  await expect(page.getByTestId('result-note')).toContainText(`In order: ${first} and ${second}.`);
  await planner.expectSaved();
  await page.reload();
  await expect(planner.result()).toContainText(first);
  await expect(planner.result()).not.toContainText(second);
  await planner.goTo('');
  await planner.field('Approvals, Noel Price').fill('10');
  await planner.link('Settle the tie').click();
  await expect(page.getByTestId('result-note')).toContainText('so it is not applied');
});

test('the next election starts from the winners whose terms run on', async ({ planner, page }) => {
  await expect(planner.winner()).toBeVisible();
  await planner.choose(planner.planMenu(), 'Plan the next election');
  await planner.dialog().getByLabel('Ben Okoye').check();
  await planner.button('Create the plan').click();
  await expect(planner.field('Seats to fill')).toHaveValue('1');
  await planner.link('Board').click();
  await expect(page.getByLabel(/^Name \d/)).toHaveCount(5);
  await planner.link('Members').click();
  await expect(page.getByRole('group', { name: 'Target seats' })).toContainText('1.621 continues0–1 new');
});

test('a rule changes the board and is given as the reason', async ({ planner, page }) => {
  await setUpSociety(planner);
  await planner.import('totals.csv', TOTALS, 'Trial votes');
  await planner.goTo('');
  await expect(planner.result()).toContainText('13 approvals');

  await planner.link('Rules').click();
  await planner.button('A minimum share').click();
  await planner.field('Rule 1, value').fill('Man');
  await planner.field('Rule 1, minimum').fill('2');
  await planner.level('Plain approval').check();
  await planner.link('Overview').click();
  await expect(planner.result()).toContainText('12 approvals');
  await why(planner, 'Eva Ro').click();
  await expect(planner.dialog()).toContainText(
    'would break the rule that at least 2 board members have Gender: Man',
  );
  await page.keyboard.press('Escape');

  // Each admissible board has two men or none.
  await planner.link('Rules').click();
  await planner.level('Level 3').check();
  await planner.field('Rule 1, kind of bound').selectOption('Exactly');
  await planner.field('Rule 1, minimum').fill('1');
  await planner.link('Overview').click();
  await expect(planner.result()).toContainText('as near to the bounds as can be');
  await planner.link('Rules').click();
  await page.getByRole('radio', { name: 'Elect nobody' }).check();
  await planner.link('Overview').click();
  await expect(planner.result()).toContainText(/No board is possible.*exactly 1.*Man/i);
});
