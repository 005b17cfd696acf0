import { expect, test } from './support/planner';
import { setUpSociety, TOTALS } from './support/society';

/** Each leaves trial votes in the plan. */
const TRIALS = {
  ticked: (planner) => planner.addBallot(['Eva Ro', 'Diaz, Inés'], 40),
  typed: (planner) => planner.typeTotals({ 'Eva Ro': 430, 'Diaz, Inés': 12 }),
  imported: (planner) => planner.import('trial.csv', TOTALS, 'Trial votes'),
  'made up': (planner) => planner.button('Make up votes').click(),
};

const REAL = { 'Eva Ro': 0, 'Ian Tso': 3, 'Kofi Adu': 3, 'Diaz, Inés': 0 };

async function pressUndoAndRedo(page) {
  for (const keys of ['ControlOrMeta+Z', 'ControlOrMeta+Shift+Z'])
    for (let times = 0; times < 3; times++) await page.keyboard.press(keys);
}

test('no trial vote reaches a real count, whether ticked, typed, imported, made up or undone', async ({
  planner,
  count,
  page,
}) => {
  await setUpSociety(planner);
  const clear = planner.button('Clear the trial votes');
  for (const [kind, tryVotes] of Object.entries(TRIALS)) {
    await test.step(kind, async () => {
      await planner.goTo('');
      await tryVotes(planner);
      // This leaves the votes in the plan, and on both sides of its history.
      await clear.click();
      await planner.button('Undo').click();
      await expect(clear).toBeVisible();

      await planner.startVote();
      await pressUndoAndRedo(page);
      await expect(planner.stage()).toHaveText('Voting');
      await planner.goTo('count');
      await expect(count.obstacles()).toHaveText(['There are no votes yet.']);
      await expect(count.batches()).toHaveCount(0);
      await planner.link('Ballot').click();
      await planner.button('Back to Planning').click();
    });
  }

  await planner.goTo('');
  await TRIALS.typed(planner);
  await planner.startVote();
  await planner.goTo('');
  await expect(planner.result()).toContainText('No votes yet');
  for (const name of ['Add ballot', 'Make up votes']) await expect(planner.button(name)).toHaveCount(0);
  await expect(planner.field('Approvals, Eva Ro')).toHaveCount(0);
  await count.keyNewBatch(['3*2+3']);
  await planner.link('Ballot').click();
  await expect(page.getByTestId('rules-code')).toBeVisible();
  await expect(planner.button('Back to Planning')).toHaveCount(0);
  const { stage, ballots, approvals } = await count.recount();
  expect({ stage, ballots, approvals }).toEqual({ stage: 'voting', ballots: 3, approvals: REAL });
});

test('a file of real votes starts the vote in one step, without the trial votes', async ({
  planner,
  count,
  page,
}) => {
  await setUpSociety(planner);
  await planner.goTo('');
  await TRIALS.ticked(planner);
  await planner.open('form.csv', `Eva Ro,Ian Tso,Kofi Adu,"Diaz, Inés"\n${'0,1,1,0\n'.repeat(3)}`);
  await expect(planner.dialog().getByLabel('These votes are')).toBeVisible();
  await expect(planner.importButton()).toBeDisabled();
  await planner
    .dialog()
    .getByLabel('These votes are')
    .selectOption('Real votes: start the vote and count them');
  await planner.importButton().click();
  await expect(planner.stage()).toHaveText('Voting');

  await pressUndoAndRedo(page);
  const { stage, ballots, approvals } = await count.recount();
  expect({ stage, ballots, approvals }).toEqual({ stage: 'voting', ballots: 3, approvals: REAL });
});
