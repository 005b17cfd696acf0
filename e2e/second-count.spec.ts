import { command } from './support/command';
import { expect, test } from './support/planner';
import { setUpSociety, TOTALS } from './support/society';

/** Runs in the page. From then on, each message of a worker passes through `window.intercept`. */
function interceptWorkers() {
  window.Worker = class extends Worker {
    addEventListener(type, listener) {
      const intercepted = (event) => window.intercept(event.data, () => listener(event));
      super.addEventListener(type, type === 'message' ? intercepted : listener);
    }
  };
}

function holdSecondCount() {
  window.intercept = ({ value }, deliver) => {
    if (value?.found) window.releaseSecondCount = deliver;
    else deliver();
  };
}

/** The first count gives the seat of the fourth candidate to the third, and keeps its total. */
function swapAWinner() {
  window.intercept = ({ value }, deliver) => {
    if (value?.standings && value.outcome.status === 'decided') {
      value.outcome.board.elected = [0, 2];
      value.standings = [0, 1, 3, 2].map((index) => value.standings[index]);
    }
    deliver();
  };
}

async function reloadWith(planner, interceptor) {
  await planner.expectSaved();
  await planner.page.addInitScript(interceptWorkers);
  await planner.page.addInitScript(interceptor);
  await planner.page.reload();
}

test.beforeEach(async ({ planner, count }) => {
  await setUpSociety(planner);
  await count.startWithFile('post.csv', TOTALS);
  await planner.goTo('count');
});

test('a count closes only after the second count agrees', async ({ planner, count, page }) => {
  await reloadWith(planner, holdSecondCount);
  await page.waitForFunction(() => window.releaseSecondCount);
  await planner.link('Result').click();
  await expect(planner.elected()).toHaveText(['Eva Ro', 'Diaz, Inés']);
  await planner.link('Count').click();
  await expect(count.secondCount()).toHaveText('A second count is under way…');
  await expect(count.closeButton()).toBeDisabled();

  await page.evaluate(() => window.releaseSecondCount());
  await count.close('Ann Teller');
  await planner.link('Minutes to sign').click();
  await expect(count.secondCount()).toHaveText('A second count, which tried every possible board, agrees.');
  expect(await count.recount('--second-count')).toMatchObject({ stage: 'closed', secondCount: 'agrees' });
});

test('where the second count disagrees, nobody is named and the plan can still be saved', async ({
  planner,
  count,
  page,
}) => {
  await reloadWith(planner, swapAWinner);
  const message = page.getByRole('alert').filter({ hasText: 'no winner is named' });
  await expect(message).toContainText('disagrees about who is elected');
  await expect(message).toContainText('This is a fault in CAV Planner, and not in your votes.');
  await expect(count.closeButton()).toBeDisabled();

  for (const [address, title] of Object.entries({ result: 'Result', minutes: 'Minutes', '': 'Overview' })) {
    await planner.goTo(address);
    await expect(page).toHaveTitle(new RegExp(title === 'Overview' ? '^(?!Minutes)' : title));
    await expect(message, title).toBeVisible();
    await expect(planner.elected(), title).toHaveCount(0);
    await expect(page.locator('.wins'), title).toHaveCount(0);
    if (address !== '') await expect(page.getByRole('main'), title).not.toContainText('Eva Ro');
  }
  await expect(planner.cases().first()).toBeVisible();
  await expect(planner.winner()).toHaveCount(0);
  await expect(planner.approvalsLine('Kofi Adu')).not.toContainText(/Leading/);

  const { path } = await planner.savePlan();
  const recount = JSON.parse(command(['tally', path, '--json', '--second-count']).stdout);
  expect(new Set(recount.elected)).toEqual(new Set(['Eva Ro', 'Diaz, Inés']));
});
