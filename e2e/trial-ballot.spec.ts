import { keyboardOf } from './support/keyboard';
import { expect, test } from './support/planner';

/* In the paper's example Case 2 wins with Mina Haddad's 29 approvals. Case 1 has Kira Sato's 16 in their place. */

test.beforeEach(({ planner }) => expect(planner.winner()).toContainText('Case 2'));

test('a ticked ballot does what its preview says, and many alike move the winning case', async ({
  planner,
}) => {
  const winners = await planner.elected().allTextContents();
  await planner.field('Approve Kira Sato').check();
  await planner.field('Approve Ada Moreno').check();
  await expect(planner.ballotEffect()).toHaveText('This ballot would change no winner.');
  await planner.button('Add ballot').click();
  await expect(planner.winner()).toContainText('245 approvals');
  await expect(planner.elected()).toHaveText(winners);
  await expect(planner.trialCount()).toHaveText('101 trial ballots');
  await expect(planner.field('Approve Kira Sato')).not.toBeChecked();

  await planner.field('Approve Kira Sato').check();
  await planner.field('Ballots alike').fill('12');
  await expect(planner.ballotEffect()).toHaveText(
    'These 12 ballots would make a tie between Kira Sato and Mina Haddad.',
  );
  await planner.button('Add ballot').click();
  await expect(planner.result().getByRole('list', { name: 'Tied' })).toHaveText('Kira SatoMina Haddad');
  await expect(planner.winner()).toHaveText([/Case 1 Tied/, /Case 2 Tied/]);

  await planner.button('Undo').click();
  await planner.field('Approve Kira Sato').check();
  await planner.field('Ballots alike').fill('13');
  await expect(planner.ballotEffect()).toHaveText(
    'These 13 ballots would seat Kira Sato in place of Mina Haddad.',
  );
  await planner.button('Add ballot').click();
  await expect(planner.winner()).toContainText('Case 1');
  await expect(planner.elected()).toHaveText(winners.with(5, 'Kira Sato'));
  await expect(planner.trialCount()).toHaveText('114 trial ballots');
});

test('the winning case is moved by keys alone', async ({ planner, page }) => {
  const keys = keyboardOf(page);
  await keys.reach(planner.field('Approve Ada Moreno'));
  for (let line = 1; line < 11; line++) await page.keyboard.press('ArrowDown');
  await expect(planner.field('Approve Kira Sato')).toBeFocused();
  await page.keyboard.press('Space');
  await keys.type(planner.field('Ballots alike'), '14');
  await expect(planner.ballotEffect()).toContainText('would seat Kira Sato in place of Mina Haddad');
  await page.keyboard.press('Enter');
  await expect(planner.winner()).toContainText('Case 1');
});

test('a total is typed beside a name, and ballots add to it', async ({ planner }) => {
  await planner.typeTotals({ 'Kira Sato': 40 });
  await expect(planner.winner()).toContainText('Case 1');
  await expect(planner.result()).toContainText('255 approvals');
  await planner.addBallot(['Kira Sato', 'Ada Moreno']);
  await expect(planner.field('Approvals, Kira Sato')).toHaveValue('41');
  await expect(planner.result()).toContainText('257 approvals');
});

test('a total or a number of ballots that cannot be read says why, and changes nothing', async ({
  planner,
}) => {
  await planner.typeTotals({ 'Kira Sato': 'many' });
  await expect(planner.approvalsLine('Kira Sato').getByRole('alert')).toContainText('“many”');
  await planner.addBallot(['Kira Sato'], 0);
  await expect(planner.field('Ballots alike')).toHaveAttribute('aria-invalid', 'true');
  await expect(planner.field('Approvals, Kira Sato')).toHaveValue('16');
  await expect(planner.button('Undo')).toBeDisabled();
});

test('trial votes of every kind clear in one step, which Undo takes back', async ({ planner }) => {
  await planner.typeTotals({ 'Kira Sato': 40 });
  await planner.addBallot(['Kira Sato'], 5);
  await planner.button('Clear the trial votes').click();
  await expect(planner.result()).toContainText('No votes yet');
  await expect(planner.winner()).toHaveCount(0);
  await planner.button('Undo').click();
  await expect(planner.field('Approvals, Kira Sato')).toHaveValue('45');
  await expect(planner.trialCount()).toHaveText('105 trial ballots');

  await planner.button('Redo').click();
  await planner.button('Make up votes').click();
  await expect(planner.result()).toContainText('approvals');
  await expect(planner.stage()).toHaveText('Planning');
});
