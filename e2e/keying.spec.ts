import { expect, test } from './support/planner';

/* The paper's example, once its vote has started. */

test.beforeEach(({ planner }) => planner.startVote());

test('papers are refused, corrected and deleted, by keys', async ({ planner, count, page }) => {
  await count.keyNewBatch(['1+2', '3', '4+99']);
  await expect(count.echo()).toContainText('There is no candidate 99.');
  await expect(planner.field('Next paper')).toHaveValue('4+99');
  for (const key of ['Backspace', 'Enter']) await page.keyboard.press(key);

  // Run together, these two would read 1+12+3.
  await count.key(['1+1', '2+3']);
  await expect(planner.field('Next paper')).toHaveValue('1+1');
  await expect(count.papers()).toHaveCount(3);
  await page.keyboard.press('Backspace');
  await page.keyboard.type('5');
  await expect(count.echo()).toHaveText('1 Ada Moreno 5 Elif Kaya');

  await page.keyboard.type('\n---');
  await expect(planner.field('Corrected paper')).toHaveValue('3');
  await page.keyboard.type('/\n-');
  await planner.button('Delete this paper').press('Enter');
  await expect(count.papers()).toHaveText([
    /^34 Dev Raman 9 Iris Novak/,
    /^2Spoilt/,
    /^11 Ada Moreno 2 Ben Okoye/,
  ]);
  await expect(planner.field('Next paper')).toBeFocused();
});

test('a minus in the middle of a line spoils no paper, and the pile is not finished without that line', async ({
  planner,
  count,
}) => {
  await count.keyNewBatch(['1+2', '3', '4-5', '6']);
  await expect(planner.field('Next paper')).toHaveValue('4-5');
  await expect(planner.field('Next paper')).toHaveAttribute('aria-invalid', 'true');
  await expect(count.papers()).toHaveText([/^23 Clara Voss/, /^11 Ada Moreno 2 Ben Okoye/]);
  await expect(planner.button('Finish this batch')).toBeDisabled();
  await planner.field('Next paper').fill('');
  await expect(planner.button('Finish this batch')).toBeEnabled();
});

test('a paper that is taken back is on record, and nothing is undone behind a dialog', async ({
  planner,
  count,
  page,
}) => {
  await count.keyNewBatch(['1+2', '3', '4']);
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(count.papers()).toHaveCount(2);

  await count.change('Paper ballots', 'Set aside…');
  await expect(planner.field('Reason')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+Z');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(count.papers()).toHaveCount(2);

  await planner.button('Finish this batch').click();
  await planner.link('Paper ballots').click();
  await planner.button('Change paper 2').click();
  await page.keyboard.type('5\n');
  await planner.giveReason('A smudge was misread');
  await planner.link('Minutes').click();
  await expect(count.paper()).toContainText('1 entry was corrected or taken back');
  await expect(count.amendments()).toHaveText([/Clara Voss from 1 to 0, Elif Kaya from 0 to 1.*smudge/]);
});

test('no standings are shown while papers are keyed, and a second entry is blind', async ({
  planner,
  count,
  page,
}) => {
  const ada = page.getByRole('table', { name: 'Candidates by number' }).getByRole('row').first();
  await count.keyNewBatch(['7*1+2']);
  await expect(count.papers()).toHaveCount(7);
  await expect(ada).toHaveText('1Ada Moreno');
  await expect(planner.result()).toHaveCount(0);
  await planner.link('All batches').click();
  await expect(count.batches()).toHaveCount(1);
  await expect(page.getByRole('main')).not.toContainText('Ada Moreno');

  await planner.link('Paper ballots').click();
  await planner.button('Finish this batch').click();
  await planner.link('Paper ballots').click();
  await expect(ada).toHaveText('1Ada Moreno 7');

  await count.startSecondEntry();
  await count.key(['1+2']);
  await planner.link('All batches').click();
  await planner.link('Paper ballots').click();
  await expect(planner.button('Go on with the second entry')).toBeVisible();
  await expect(count.papers()).toHaveCount(0);
  await expect(ada).toHaveText('1Ada Moreno');
});

test('a total that is left blank is unknown, not 0, and a weighted one may exceed the ballots', async ({
  planner,
  count,
  page,
}) => {
  await count.typeNewTotals({ 'Ada Moreno': 5 });
  await expect(planner.field('Approvals, Ben Okoye')).toHaveValue('');
  await expect(planner.button('Finish this batch')).toBeDisabled();
  await planner.link('All batches').click();
  await expect(count.obstacles().filter({ hasText: 'has no total for Ben Okoye' })).toHaveCount(1);
  await expect(count.closeButton()).toBeDisabled();

  await planner.link('Typed totals').click();
  const rest = (await page.getByLabel(/^Approvals, /).count()) - 1;
  await planner.field('Approvals, Ben Okoye').focus();
  await planner.paste('0\n'.repeat(rest));
  await planner.field('Ballots received').fill('2');
  await page.keyboard.press('Enter');
  await expect(planner.field('Ballots received')).toHaveAttribute('aria-invalid', 'true');
  await page.getByLabel('The votes are weighted').check();
  await planner.button('Finish this batch').click();
  await expect(count.obstacles()).toHaveText(['A tie is open. Settle it by lot, under Result.']);
});
