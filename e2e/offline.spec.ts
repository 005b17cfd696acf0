import { strFromU8, unzipSync } from 'fflate';
import { Host } from './support/host';
import { expect, test as base } from './support/planner';
import { setUpSociety, TOTALS } from './support/society';

const test = base.extend({
  serviceWorkers: 'allow',
  // Every test starts on its first visit to a host of its own.
  async baseURL({ host }, run) {
    await run(await host.start());
    host.stop();
  },
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: ({}, run) => run(new Host()),
});

const untilKept = (page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 60_000 });
const isNewVersion = (page) => page.evaluate(() => document.head.innerHTML.includes('new-assets/'));

async function deploy(host, page) {
  await untilKept(page);
  host.deployNewVersion();
  await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
  });
  await expect
    .poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting?.state), {
      timeout: 60_000,
    })
    .toBe('installed');
}

/** Each of these is loaded only when it is first used. */
async function useLazyParts(planner) {
  await planner.choose(planner.button('Save'), 'Tables as CSV');
  const workbook = await planner.download(() => planner.button('XLSX: members').click());
  await planner.button('Close').click();

  await planner.link('Present').click();
  const deck = await planner.download(() => planner.button('PowerPoint').click());
  expect(strFromU8(unzipSync(deck.bytes)['ppt/slides/slide1.xml'])).toContain('example');

  await planner.goTo('learn/targets');
  await expect(planner.page.getByRole('heading', { level: 1 })).toHaveText('Two ways to group people');

  await planner.link('Plan').click();
  await planner.newPlan();
  await planner.import('members.xlsx', workbook.bytes);
  await planner.field('Seats to fill').fill('6');
  await planner.expectCounts('65', '35', '10');
}

test('after one visit, the app reloads and works with its server stopped', async ({
  planner,
  page,
  host,
}) => {
  await untilKept(page);
  host.stop();
  await page.reload();
  await planner.expectCounts('65', '35', '10');
  await useLazyParts(planner);
  await page.goto('./?from=email');
  await planner.expectCounts('65', '35', '10');
});

test('the first visit itself outlives the server', async ({ planner, page, host }) => {
  await untilKept(page);
  host.stop();
  await useLazyParts(planner);
});

test('the app can be installed, and starts in its own folder', async ({
  planner,
  page,
  context,
  baseURL,
}) => {
  await expect(planner.winner()).toBeVisible();
  await untilKept(page);
  const devtools = await context.newCDPSession(page);
  const { errors, manifest } = await devtools.send('Page.getAppManifest');
  expect(errors).toEqual([]);
  expect(manifest).toMatchObject({ startUrl: baseURL, scope: baseURL, display: 'kStandalone' });
  const { installabilityErrors } = await devtools.send('Page.getInstallabilityErrors');
  // A test's browser profile is a private one, where nothing can be installed.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  for (const { url } of manifest.icons) expect((await fetch(url)).status).toBe(200);
});

test('an open tab survives a deployment, and may put off the update', async ({ planner, page, host }) => {
  await deploy(host, page);
  await planner.button('Later').click();
  await useLazyParts(planner);
  await expect(planner.button('Update now')).toHaveCount(0);
  await page.reload();
  await expect(planner.button('Update now')).toBeVisible();
  expect(await isNewVersion(page)).toBe(false);
});

test('an update waits for the count and for other tabs, and keeps the plan', async ({
  planner,
  count,
  page,
  context,
  host,
}) => {
  await setUpSociety(planner);
  await planner.startVote();
  await count.keyNewBatch(['1 4']);
  await deploy(host, page);
  await count.key(['1']);
  await expect(count.papers()).toHaveCount(2);
  await expect(planner.button('Update now')).toHaveCount(0);

  await planner.link('Plan').click();
  const otherTab = await context.newPage();
  await otherTab.goto('./');
  await expect(otherTab.getByRole('button', { name: 'Update now' })).toBeVisible();
  await planner.button('Update now').click();
  await expect(page.getByText('CAV Planner is open in another tab.')).toBeVisible();
  expect(await isNewVersion(page)).toBe(false);

  await otherTab.close();
  await expect.poll(() => page.evaluate(async () => (await navigator.locks.query()).held.length)).toBe(1);
  await Promise.all([page.waitForEvent('load'), planner.button('Update now').click()]);
  await expect(planner.winner()).toContainText('3 approvals');
  expect(await isNewVersion(page)).toBe(true);
  await expect(planner.button('Update now')).toHaveCount(0);

  host.stop();
  await page.reload();
  await expect(planner.winner()).toContainText('3 approvals');
});

test.describe(() => {
  test.use({ expectedErrors: /ERR_CONNECTION_REFUSED|Content Security Policy/ });

  test('the app as one file says that it needs the server', async ({ planner, page, host }) => {
    await untilKept(page);
    host.stop();
    await planner.choose(planner.button('Save'), 'This app as one file');
    await expect(page.getByText('It needs a connection to this site.')).toBeVisible();
  });

  test('the kept page and its worker still cannot contact another origin', async ({ planner, page }) => {
    await untilKept(page);
    await page.reload();
    await expect(planner.winner()).toBeVisible();
    const other = new Host();
    const address = await other.start();
    const reach = (url) =>
      fetch(url, { mode: 'no-cors' }).then(
        () => 'reached',
        () => 'barred',
      );
    const outcomes = [
      await page.evaluate(reach, address),
      await page.workers().at(-1).evaluate(reach, address),
      await reach(address),
    ];
    other.stop();
    expect(outcomes).toEqual(['barred', 'barred', 'reached']);
  });
});

test.describe(() => {
  test.use({ serviceWorkers: 'block' });

  test('persistent storage is asked for once, at the first edit', async ({ planner, page }) => {
    await page.addInitScript(() => {
      window.requests = 0;
      navigator.storage.persist = async () => ++window.requests > 0;
    });
    await page.reload();
    await expect(planner.winner()).toBeVisible();
    expect(await page.evaluate('requests')).toBe(0);
    await planner.field('Seats to fill').fill('5');
    await planner.field('Seats to fill').fill('4');
    expect(await page.evaluate('requests')).toBe(1);
  });

  test('a real count is marked for as long as no file holds it', async ({ planner, page }) => {
    const note = page.getByTestId('only-copy');
    const openCount = async () => {
      await planner.goTo('count');
      await expect(page.getByRole('heading', { name: 'Signing off' })).toBeVisible();
    };
    await setUpSociety(planner);
    await planner.startVote();
    await planner.import('totals.csv', TOTALS);
    await openCount();
    const saved = await planner.download(() => note.getByRole('button').click());
    await expect(note).toHaveCount(0);

    await planner.expectSaved();
    await page.reload();
    await openCount();
    await expect(note).toHaveCount(0);

    await planner.import('more.csv', TOTALS.replace('9', '10'));
    await expect(note).toBeVisible();
    await planner.open(saved.name, saved.bytes);
    await expect(page.getByText('The file opened as a new plan.')).toBeVisible();
    await openCount();
    await expect(note).toHaveCount(0);
  });
});
