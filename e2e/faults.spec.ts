import { readFileSync } from 'node:fs';
import { ROOT } from './support/command';
import { expect, test } from './support/planner';

test('a cut file, a newer file and a cut link are refused, and the plan stays', async ({ planner, page }) => {
  const { bytes } = await planner.savePlan();
  await planner.open('cut.cav.json', bytes.subarray(0, 700));
  await expect(page.getByRole('alert').last()).toContainText(
    '“cut.cav.json” could not be opened. The plan is damaged: it is cut off',
  );
  await planner.open('new.cav.json', bytes.toString().replace(/"version": \d+/, '"version": 99'));
  await expect(page.getByRole('alert').last()).toContainText('newer CAV Planner');
  await planner.button('Share').click();
  await expect(planner.field('Link')).toHaveValue(/#plan=/);
  await page.goto((await planner.field('Link').inputValue()).slice(0, -30));
  await expect(page.getByText('The link is cut off or damaged')).toBeVisible();
  await planner.expectCounts('65', '35', '10');
});

test('a worker that dies without a word is replaced', async ({ planner, page }) => {
  await expect(planner.winner()).toBeVisible();
  await planner.expectCounts('65', '35', '10');
  for (const worker of page.workers()) await worker.evaluate(() => void setTimeout(() => self.close()));
  await expect.poll(() => page.workers().length).toBe(0);
  await planner.field('Seats to fill').fill('100');
  await planner.expectCounts('650', '650', '1');
});

test.describe(() => {
  test.use({ expectedErrors: /Broken on purpose/ });

  test('a worker that cannot start says so, and can be tried again', async ({ planner, page }) => {
    await page.addInitScript(() => {
      const broken = URL.createObjectURL(
        new Blob(['throw new Error("Broken on purpose")'], { type: 'text/javascript' }),
      );
      window.Worker = class extends Worker {
        constructor(url, options) {
          super(window.isMended ? url : broken, options);
        }
      };
    });
    await page.reload();
    await expect(page.getByRole('alert').first()).toContainText('The background worker stopped');
    await page.evaluate(() => (window.isMended = true));
    await planner.button('Try again').first().click();
    await expect(planner.winner()).toContainText('244');
  });

  test('after a render error the plan can still be saved', async ({ planner, page }) => {
    await expect(planner.winner()).toBeVisible();
    await page.evaluate(() => {
      Math.log10 = () => {
        throw new Error('Broken on purpose');
      };
    });
    await planner.member('A', 'X').fill('33');
    await expect(page.getByRole('alert')).toContainText('“Overview” could not be shown');
    const { bytes } = await planner.download(() => planner.button('Save a plan file').click());
    expect(JSON.parse(bytes.toString()).members[0][0]).toBe('33');
  });
});

test.describe(() => {
  test.use({ expectedErrors: /Failed to (load|fetch)/ });

  test('when a result link cannot be drawn, the rescue saves the link’s plan', async ({ planner, page }) => {
    const link = readFileSync(`${ROOT}src/plan/storage/fixtures/format-2.link`, 'utf8').trim();
    const { name, members } = JSON.parse(
      readFileSync(`${ROOT}src/plan/storage/fixtures/format-2.cav.json`, 'utf8'),
    );
    await planner.expectSaved();
    await page.route('**/SharedResult-*.js', (route) => route.abort());
    await page.goto(`./#result=${link.split('=')[1]}`);
    // First with the user's own plan behind it, and then with none.
    for (const arrive of [() => undefined, () => page.reload()]) {
      await arrive();
      await expect(page.getByRole('heading')).toHaveText('The page could not be drawn');
      const { bytes } = await planner.download(() => planner.button('Save a plan file').click());
      expect(JSON.parse(bytes.toString())).toMatchObject({ name, members });
    }
    await planner.goTo('');
    await planner.expectCounts('65', '35', '10');
  });
});
