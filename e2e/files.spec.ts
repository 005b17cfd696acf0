import { expect, test } from './support/planner';
import { CANDIDATES, MEMBERS, setUpSociety, TOTALS } from './support/society';

const REAL = 'Real votes: start the vote and count them';
const useAsTrial = (planner) => planner.dialog().getByLabel('These votes are').selectOption('trial null');

test('files dropped together are previewed in the order that they need', async ({ planner, page }) => {
  await planner.newPlan();
  await planner.field('Seats to fill').fill('2');
  await page.evaluate(
    (files) => {
      const dataTransfer = new DataTransfer();
      for (const [name, text] of files) dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [
      ['votes.csv', TOTALS],
      ['members.csv', MEMBERS],
      ['slate.csv', CANDIDATES],
    ],
  );
  for (const summary of [
    '2 rows by 2 columns, 100 members',
    '4 candidates; attributes: Gender',
    '25 approvals, 4 candidates matched',
  ]) {
    await expect(planner.dialog()).toContainText(summary);
    if (summary.includes('approvals')) await useAsTrial(planner);
    await planner.importButton().click();
  }
  await expect(planner.result()).toContainText('13 approvals');
  await expect(planner.field('Approvals, Eva Ro')).toHaveValue('9');
});

test('real votes are added, and refused when they repeat', async ({ planner, count }) => {
  const ballots = Buffer.from('\ufeffEva Ro\tIan Tso\r\nx\t\r\nx\tx\r\n', 'utf16le');
  await setUpSociety(planner);
  await planner.import('ballots.txt', ballots, REAL);
  await planner.open('again.txt', ballots);
  await expect(planner.dialog()).toContainText(/in the plan already, as .*“ballots”/);
  await expect(planner.importButton()).toBeDisabled();
  await planner.button('Cancel').click();
  await planner.import('late.csv', 'Eva Ro,Kofi Adu\n1,0\n0,1\n');
  await planner.goTo('count');
  await expect(count.figure('Ballots received')).toHaveText('4');
});

test('a bad file changes nothing, and its columns can be corrected', async ({ planner }) => {
  await planner.open('ballots.csv', 'Ada Moreno,Ben Okoye\n1,0\n0,3\n');
  await expect(planner.dialog()).toContainText('Line 3: Under “Ben Okoye”, “3” is not a tick.');
  await expect(planner.importButton()).toBeDisabled();
  await planner.field('Role of Ben Okoye').selectOption('copies');
  await expect(planner.dialog()).toContainText('3 ballots, 3 blank');
  await planner.button('Cancel').click();
  await expect(planner.result()).toContainText('244');
});

test('candidates are taken from a ballot file', async ({ planner, page }) => {
  await planner.newPlan();
  await planner.open('responses.csv', 'Timestamp,Who?\n9:00,Al;Bo\n9:05,Bo\n');
  await planner.suggestion('Names of those approved').click();
  await planner.button('Use both suggestions').click();
  await expect(planner.dialog()).toContainText('2 ballots, 0 blank, 0 candidates matched, 2 added');
  await useAsTrial(planner);
  await planner.importButton().click();
  await expect(page.getByRole('alert')).toContainText('Candidate Al: Choose their region.');
});

test('a pasted block asks about its totals and its separators', async ({ planner }) => {
  await planner.member('A', 'X').focus();
  await planner.paste('1.200\t10\t5\t1.215\n30\t40\t5\t75\n1.230\t50\t10\t1.290');
  await planner.button('1200').click();
  await planner.button('Yes, leave them out').click();
  await expect(planner.member('A', 'X')).toHaveValue('1200');
  await expect(planner.page.getByLabel(/^Members, /)).toHaveCount(6);
});

test('a workbook that was exported imports again, and the import is undone', async ({ planner, page }) => {
  await planner.choose(planner.button('Save'), 'Tables');
  const { name, bytes } = await planner.download(() => planner.button('XLSX: ballots').click());
  await page.keyboard.press('Escape');
  await planner.button('Clear the trial votes').click();
  await expect(planner.result()).not.toContainText('244');
  await planner.import(name, bytes, 'Trial votes');
  await expect(planner.result()).toContainText('244');
  await planner.button('Undo').click();
  await expect(planner.result()).not.toContainText('244');
});

test('plans are duplicated, renamed, saved, deleted and opened again', async ({ planner, page }) => {
  await planner.choose(planner.planMenu(), 'Try a copy');
  await planner.choose(planner.planMenu(), 'Rename');
  await planner.field('Plan name').fill('Spring');
  await planner.button('Done').click();
  await planner.field('Seats to fill').fill('7');
  const { name, bytes } = await planner.savePlan();
  expect(name).toBe('Spring.cav.json');
  await planner.choose(planner.planMenu(), 'Delete');
  await planner.button('Delete').click();
  await expect(planner.field('Seats to fill')).toHaveValue('6');
  await planner.open(name, bytes);
  await expect(planner.field('Seats to fill')).toHaveValue('7');
  await planner.expectSaved();
  await page.reload();
  await planner.choose(planner.planMenu(), 'Your plans');
  await expect(planner.dialog().getByRole('rowheader')).toHaveText(['Spring open', 'The paper’s example']);
});

test('many ballots are imported, and the last can be reached', async ({ planner, count, page }) => {
  await planner.import('ballots.csv', `Ada Moreno,Ben Okoye\n${'1,0\n'.repeat(600_000)}0,1\n`, REAL);
  await planner.goTo('count');
  await planner.link('ballots').click();
  await expect(count.papers().first()).toContainText(/^600,001[12] /);
  await expect(count.papers().first()).toBeInViewport();
  await planner.field('Go to paper').fill('1');
  await expect(count.papers().last()).toContainText(/^1[12] [A-Z]/);
  await planner.expectSaved();
  await page.reload();
  await expect(count.batchSize()).toContainText('Received: 600,001.');
});
