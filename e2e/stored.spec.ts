import { readFileSync } from 'node:fs';
import { ROOT } from './support/command';
import { expect, test } from './support/planner';

const fixture = (name) => JSON.parse(readFileSync(`${ROOT}src/plan/storage/fixtures/${name}`, 'utf8'));

/** Puts a release's records in the browser's database. The fixture has lists where the database has typed arrays. */
const storeAutosave = (page, records) =>
  page.evaluate(async (entries) => {
    const done = (target, event) => new Promise((resolve) => target.addEventListener(event, resolve));
    const opening = indexedDB.open('cav-planner');
    await done(opening, 'success');
    const transaction = opening.result.transaction('plans', 'readwrite');
    for (const page of entries['ballots:frozen']) {
      page.ticks = Uint8Array.from(page.ticks);
      page.copies = Uint32Array.from(page.copies);
    }
    for (const [key, value] of Object.entries(entries)) transaction.objectStore('plans').put(value, key);
    await done(transaction, 'complete');
    sessionStorage.setItem('cav-planner:last', 'frozen');
  }, records);

for (const [format, winners] of Object.entries({
  1: ['Diaz, Inés', 'Ola Œ'],
  2: ['Eva Ro', 'Ian Tso', 'Diaz, Inés'],
})) {
  test(`an autosave of format ${format} opens whole, with its lot applied`, async ({ planner, page }) => {
    await planner.expectSaved();
    await storeAutosave(page, fixture(`format-${format}.autosave.json`));
    await page.reload();
    await expect(planner.elected()).toHaveCount(winners.length);
    for (const name of winners) await expect(planner.elected().filter({ hasText: name })).toHaveCount(1);

    const { name, members, continuing, ballots, lot } = fixture(`format-${format}.cav.json`);
    const saved = JSON.parse((await planner.savePlan()).bytes.toString());
    expect(saved).toMatchObject({ name, members, continuing, ballots, lot });
  });
}
