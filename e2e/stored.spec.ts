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

async function openAutosave(planner, records) {
  await planner.expectSaved();
  await storeAutosave(planner.page, records);
  await planner.page.reload();
}

// The votes in format 1's fixture are made up, and format 2's count was closed.
for (const [format, stage, winners] of [
  [1, 'Planning', ['Diaz, Inés', 'Ola Œ']],
  [2, 'Closed', ['Eva Ro', 'Ian Tso', 'Diaz, Inés']],
] as const) {
  test(`an autosave of format ${format} opens whole in ${stage}, with its lot applied`, async ({
    planner,
  }) => {
    await openAutosave(planner, fixture(`format-${format}.autosave.json`));
    await expect(planner.elected()).toHaveCount(winners.length);
    for (const name of winners) await expect(planner.elected().filter({ hasText: name })).toHaveCount(1);
    await expect(planner.stage()).toHaveText(stage);
    await expect(planner.button('These were trial votes')).toHaveCount(0);

    const { name, members, continuing, lot } = fixture(`format-${format}.cav.json`);
    const saved = JSON.parse((await planner.savePlan()).bytes.toString());
    expect(saved).toMatchObject({ name, members, lot });
    expect(saved.continuing).toEqual(continuing.map((one) => ({ ...one, values: [one.values] })));
    expect(saved.ballots.flatMap(({ copies }) => copies).reduce((a, b) => a + b)).toBe(
      fixture(`format-${format}.cav.json`)
        .ballots.flatMap(({ copies }) => copies)
        .reduce((a, b) => a + b),
    );
  });
}

for (const [answer, stage] of [
  ['These were trial votes', 'Planning'],
  ['They are real', 'Voting'],
]) {
  test(`older votes that may be real are asked about once: “${answer}”`, async ({ planner, page }) => {
    const records = JSON.stringify(fixture('format-1.autosave.json'));
    await openAutosave(planner, JSON.parse(records.replace('"madeUp":true', '"madeUp":false')));
    await expect(planner.stage()).toHaveText('Voting');
    await expect(planner.elected()).toHaveCount(2);
    const winners = await planner.elected().allTextContents();
    await planner.button(answer).click();
    await planner.expectSaved();
    await page.reload();
    await expect(planner.elected()).toHaveText(winners);
    await expect(planner.stage()).toHaveText(stage);
    await expect(planner.button('These were trial votes')).toHaveCount(0);
  });
}
