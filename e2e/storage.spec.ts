import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { ROOT } from './support/command';
import { expect, Planner, test } from './support/planner';

const fixture = (name) => readFileSync(`${ROOT}src/plan/storage/fixtures/${name}`, 'utf8');

/** Everything in the database, by key, after `records` have been put there. */
const database = (page, records = {}) =>
  page.evaluate(async (entries) => {
    const done = (target, event = 'success') =>
      new Promise((resolve) => target.addEventListener(event, () => resolve(target.result)));
    const connection = await done(indexedDB.open('cav-planner'));
    const store = connection.transaction('plans', 'readwrite').objectStore('plans');
    for (const [key, value] of Object.entries(entries)) store.put(value, key);
    const [keys, values] = [store.getAllKeys(), store.getAll()];
    await done(store.transaction, 'complete');
    connection.close();
    return Object.fromEntries(keys.result.map((key, index) => [key, values.result[index]]));
  }, records);

const storedPlans = async (page) =>
  Object.entries(await database(page))
    .filter(([key]) => key.startsWith('plan:'))
    .map(([key, plan]) => ({ ...plan, id: key.slice('plan:'.length) }));

/** Each stored plan's name and first cell. */
const summary = async (page) =>
  (await storedPlans(page))
    .map(({ name, members }) => `${name}: ${members[0][0]}`)
    .sort((a, b) => a.localeCompare(b));

const journalKeys = (page) =>
  page.evaluate(() => Object.keys(localStorage).filter((key) => /:(unsaved|journal):/.test(key)));

const cell = (planner) => planner.member('A', 'X');

async function editAndSave(planner, text) {
  await cell(planner).fill(text);
  await planner.expectSaved();
}

async function openTab(context, prepare?) {
  const tab = new Planner(await context.newPage());
  if (prepare) await tab.page.addInitScript(prepare);
  await tab.page.goto('./');
  await expect(tab.page.getByTestId('save-state')).toBeVisible();
  return tab;
}

const withoutMessages = () => (BroadcastChannel.prototype.postMessage = () => undefined);

/** Until `window.isMended` is set. */
function refuseWrites() {
  const { put } = Object.getOwnPropertyDescriptors(IDBObjectStore.prototype);
  IDBObjectStore.prototype.put = function (...args) {
    if (!window.isMended) throw new DOMException('Full', 'QuotaExceededError');
    return put.value.apply(this, args);
  };
}

const mend = (page) => page.evaluate(() => (window.isMended = true));

const setHidden = (page, isHidden) =>
  page.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, isHidden);

async function deleteOpenPlan(planner) {
  await planner.choose(planner.planMenu(), 'Your plans');
  await planner.button('Delete The paper’s example').click();
  await planner.button('Delete').click();
  await expect(planner.button('Delete The paper’s example')).toHaveCount(0);
}

const savedCell = async (planner) =>
  JSON.parse((await planner.download(() => planner.button('Save a plan file').click())).bytes.toString())
    .members[0][0];

test.describe('a read that fails at the start', () => {
  test.beforeEach(({ planner }) => editAndSave(planner, '31'));

  test('is tried again before anything is shown', async ({ planner, page }) => {
    await page.addInitScript(() => {
      indexedDB.open = () => {
        delete indexedDB.open;
        throw new DOMException('Lost', 'UnknownError');
      };
    });
    await page.reload();
    await expect(cell(planner)).toHaveValue('31');
    await expect(page.getByRole('alert')).toHaveCount(0);
    expect(await summary(page)).toEqual(['The paper’s example: 31']);
  });

  const FAULTS = {
    'does not open': () => {
      const open = indexedDB.open.bind(indexedDB);
      indexedDB.open = (name) => (window.isMended ? open(name) : open(name, 0));
    },
    'never answers': () => {
      const open = indexedDB.open.bind(indexedDB);
      indexedDB.open = (name) => (window.isMended ? open(name) : {});
    },
    'can be written but not read': () => {
      const { get } = Object.getOwnPropertyDescriptors(IDBObjectStore.prototype);
      IDBObjectStore.prototype.get = function (key) {
        if (!window.isMended && key.startsWith('plan:')) throw new DOMException('Lost', 'UnknownError');
        return get.value.call(this, key);
      };
    },
  };

  for (const [fault, inject] of Object.entries(FAULTS)) {
    test(`says so, and the plan comes back, if the database ${fault}`, async ({ planner, page, context }) => {
      const before = await database(page);
      await page.addInitScript(inject);
      await page.reload();
      await expect(page.getByRole('alert')).toContainText('cannot be read', { timeout: 30_000 });
      await expect(page.getByTestId('save-state')).toHaveText('Not saved');
      await expect(cell(await openTab(context)), 'what opens from then on').toHaveValue('31');
      await mend(page);
      await expect(cell(planner)).toHaveValue('31');
      await expect(page.getByRole('alert')).toHaveCount(0);
      expect(await database(page)).toEqual(before);
    });
  }

  test('leaves the user with what they did meanwhile, and keeps both', async ({ planner, page }) => {
    await page.addInitScript(FAULTS['does not open']);
    await page.reload();
    await cell(planner).fill('40');
    await mend(page);
    await expect(page.getByText('Your saved plans can be read again')).toBeVisible();
    await planner.expectSaved();
    await expect(cell(planner)).toHaveValue('40');
    expect(await summary(page)).toEqual(['The paper’s example: 31', 'The paper’s example: 40']);
  });
});

test.describe('a write that fails', () => {
  test.beforeEach(({ planner }) => planner.expectSaved());

  test('offers the plan file, and is tried again without another edit', async ({ planner, page }) => {
    await page.evaluate(refuseWrites);
    await cell(planner).fill('31');
    await expect(page.getByRole('alert')).toContainText('not being saved');
    expect(await savedCell(planner)).toBe('31');
    await mend(page);
    await planner.expectSaved();
    await expect(page.getByRole('alert')).toHaveCount(0);
    expect(await summary(page)).toEqual(['The paper’s example: 31']);
    expect(await journalKeys(page)).toEqual([]);
  });

  test('on a connection that has died gets a new connection', async ({ planner, page }) => {
    await page.evaluate(() => {
      const { transaction } = Object.getOwnPropertyDescriptors(IDBDatabase.prototype);
      IDBDatabase.prototype.transaction = function (...args) {
        Object.defineProperty(IDBDatabase.prototype, 'transaction', transaction);
        this.close();
        return this.transaction(...args);
      };
    });
    await editAndSave(planner, '31');
    expect(await summary(page)).toEqual(['The paper’s example: 31']);
  });

  test('is finished by the next tab, without a second version', async ({ planner, page, context }) => {
    await page.evaluate(refuseWrites);
    await cell(planner).fill('31');
    await expect(page.getByRole('alert')).toContainText('not being saved');
    const other = await openTab(context);
    await expect(cell(other)).toHaveValue('31');
    await other.expectSaved();
    await mend(page);
    await editAndSave(planner, '32');
    expect(await summary(page)).toEqual(['The paper’s example: 32']);
  });

  test('is still reported after another plan has been opened', async ({ planner, page }) => {
    const [{ id }] = await storedPlans(page);
    await page.evaluate((refused) => {
      const { put } = Object.getOwnPropertyDescriptors(IDBObjectStore.prototype);
      IDBObjectStore.prototype.put = function (value, key) {
        if (key.endsWith(refused)) throw new DOMException('Full', 'QuotaExceededError');
        return put.value.call(this, value, key);
      };
    }, id);
    await cell(planner).fill('31');
    await planner.open('other.cav.json', fixture('format-2.cav.json'));
    await expect(page.getByRole('alert')).toContainText('your last edits to “The paper’s example”');
    expect(await savedCell(planner)).toBe('31');
  });

  test('with no room in the journal either, asks before the page is left', async ({ planner, page }) => {
    const leave = () =>
      page.evaluate(() => {
        const event = new Event('beforeunload', { cancelable: true });
        Object.defineProperty(event, 'returnValue', { value: '', writable: true });
        dispatchEvent(event);
        return [event.defaultPrevented, event.returnValue];
      });
    await page.evaluate(refuseWrites);
    await cell(planner).fill('31');
    expect(await leave()).toEqual([false, '']);
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException('Full', 'QuotaExceededError');
      };
    });
    await cell(planner).fill('32');
    expect(await leave(), 'in both the ways that browsers know').toEqual([true, true]);
  });

  test('does not keep a plan from being deleted to make room', async ({ planner, page }) => {
    await page.evaluate(refuseWrites);
    await deleteOpenPlan(planner);
    expect(await storedPlans(page)).toEqual([]);
  });
});

test('with storage denied, work goes on, with a warning and a download', async ({ planner, page }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
    }
  });
  await page.reload();
  await cell(planner).fill('31');
  await expect(page.getByRole('alert')).toContainText('not being saved');
  await planner.open('other.cav.json', fixture('format-2.cav.json'));
  await expect(cell(planner)).toHaveCount(0);
  await planner.choose(planner.planMenu(), 'Your plans');
  await planner.dialog().getByRole('button', { name: 'The paper’s example', exact: true }).click();
  await expect(cell(planner)).toHaveValue('31');
  expect(await savedCell(planner)).toBe('31');
});

test.describe('an edit that is not yet written', () => {
  const stallWrites = () => (IDBObjectStore.prototype.get = () => ({}));

  test('survives a reload', async ({ planner, page }) => {
    await planner.expectSaved();
    await page.evaluate(stallWrites);
    await cell(planner).fill('31');
    await expect(page.getByTestId('save-state')).toHaveText('Saving…');
    await page.reload();
    await expect(cell(planner)).toHaveValue('31');
    await cell(planner).fill('1x');
    await page.reload();
    await expect(cell(planner)).toHaveValue('1x');
    await planner.expectSaved();
    expect(await summary(page)).toEqual(['The paper’s example: 1x']);
    expect(await journalKeys(page)).toEqual([]);
  });

  test('survives a page that is only hidden before it ends, as on iOS', async ({
    planner,
    page,
    context,
  }) => {
    await planner.expectSaved();
    await page.evaluate(stallWrites);
    await cell(planner).fill('31');
    await setHidden(page, true);
    await expect(cell(await openTab(context))).toHaveValue('31');
  });
});

for (const [change, message] of [
  [{ rows: 'lost' }, 'damaged'],
  [{ version: 99 }, 'newer CAV Planner'],
] as const) {
  test(`an autosave that is ${message} is kept aside`, async ({ planner, page }) => {
    await planner.expectSaved();
    const [stored] = await storedPlans(page);
    const before = { ...stored, ...change };
    await database(page, { [`plan:${stored.id}`]: before });
    await page.reload();
    await expect(page.getByRole('alert')).toContainText(message);
    const { bytes } = await planner.download(() => planner.button('Download its data').click());
    expect(JSON.parse(bytes.toString())).toMatchObject(change);
    await editAndSave(planner, '31');
    expect(await storedPlans(page)).toContainEqual(before);
  });
}

test.describe('two tabs', () => {
  test.beforeEach(({ planner }) => planner.expectSaved());

  test('follow each other', async ({ planner, page, context }) => {
    await cell(await openTab(context)).fill('30');
    await expect(cell(planner)).toHaveValue('30');
    await expect(page.getByText('changed in another tab')).toBeVisible();
  });

  test('that edit at once keep both versions', async ({ planner, page, context }) => {
    await editAndSave(await openTab(context, withoutMessages), '37');
    await cell(planner).fill('35');
    await expect(page.getByRole('alert')).toContainText('Both versions are kept');
    await planner.expectSaved();
    expect(await summary(page)).toEqual([
      'The paper’s example (other version): 35',
      'The paper’s example: 37',
    ]);
  });

  test('that both close with unwritten edits keep both versions', async ({ planner, page, context }) => {
    const other = await openTab(context);
    for (const [tab, text] of [
      [planner, '35'],
      [other, '37'],
    ]) {
      await tab.page.evaluate(refuseWrites);
      await cell(tab).fill(text);
    }
    await other.page.goto('about:blank');
    await page.reload();
    await expect
      .poll(async () =>
        (await storedPlans(page)).map(({ members }) => Number(members[0][0])).sort((a, b) => a - b),
      )
      .toEqual([35, 37]);
  });

  for (const [how, isAsleep] of [
    ['at once', false],
    ['when the tab wakes', true],
  ]) {
    test(`close a plan that one of them deletes, ${how}`, async ({ planner, page, context }) => {
      await editAndSave(planner, '31');
      const other = await openTab(context, isAsleep && withoutMessages);
      await deleteOpenPlan(other);
      await other.expectSaved();
      if (isAsleep) await setHidden(page, false);
      await expect(page.getByRole('alert')).toContainText('“The paper’s example” was deleted in another tab');
      await expect(planner.planMenu()).not.toContainText('example');
      const { bytes } = await planner.download(() => planner.button('Download its data').click());
      expect(JSON.parse(bytes.toString()).members[0][0]).toBe('31');
      await page.reload();
      await planner.expectSaved();
      expect(await summary(page)).toEqual([expect.not.stringContaining('example')]);
    });
  }

  test('keep edits to a plan that was deleted meanwhile, and say so', async ({ planner, page, context }) => {
    await deleteOpenPlan(await openTab(context, withoutMessages));
    await cell(planner).fill('31');
    await expect(page.getByRole('alert')).toContainText('deleted in another tab, but had changes here');
    await planner.expectSaved();
    expect(await summary(page)).toContain('The paper’s example: 31');
  });
});

test.describe('beside a tab of the release that wrote format 2', () => {
  const file = JSON.parse(fixture('format-2.cav.json'));
  const records = JSON.parse(fixture('format-2.autosave.json'));
  for (const page of records['ballots:frozen'])
    Object.assign(page, { ticks: Uint8Array.from(page.ticks), copies: Uint32Array.from(page.copies) });
  const oldRevision = records['revision:frozen'];

  /** That release writes if the stored revision is one that it knows, and clears its journal in either case. */
  async function saveAsOldTab(page, known) {
    const stored = (await database(page))['revision:frozen'];
    if (stored === undefined || known.includes(stored)) await database(page, records);
    await page.evaluate(() => localStorage.removeItem('cav-planner:journal:frozen'));
  }

  const journalAsOldTab = (page, name) =>
    page.evaluate(
      (text) => localStorage.setItem('cav-planner:journal:frozen', text),
      `${oldRevision} on-its-way\n${JSON.stringify({ ...file, name })}`,
    );

  async function rename(planner, name) {
    await planner.choose(planner.planMenu(), 'Rename');
    await planner.field('Plan name').fill(name);
    await planner.button('Done').click();
  }

  /** In no order, since imported ballots are sorted when an older plan opens. */
  const papersOf = ({ ballots }) =>
    ballots
      .flatMap(({ batch, candidates, copies, rows, ticks }) => {
        const bytes = Buffer.from(ticks, 'base64');
        return Array.from({ length: rows }, (_, row) => {
          const start = (row * bytes.length) / rows;
          const approved = candidates.filter((_, place) => (bytes[start + (place >> 3)] >> (place & 7)) & 1);
          return `${batch}: ${copies?.[row] ?? 1} × ${approved.sort().join('+')}`;
        });
      })
      .sort();

  const frozen = async (page) => (await storedPlans(page)).find(({ id }) => id === 'frozen');

  test.beforeEach(async ({ planner, page }) => {
    await planner.expectSaved();
    await database(page, records);
    await page.evaluate(() => sessionStorage.setItem('cav-planner:last', 'frozen'));
    await page.reload();
    await expect(planner.planMenu()).toContainText(file.name);
  });

  test('an autosave stays in its format until it is edited, and is then out of that tab’s reach', async ({
    planner,
    page,
  }) => {
    expect(await frozen(page)).toMatchObject({ version: 2 });
    await rename(planner, 'New');
    await planner.expectSaved();
    await saveAsOldTab(page, [oldRevision]);
    expect(await frozen(page)).toMatchObject({ version: 3, name: 'New' });
  });

  test('an unwritten edit is out of its reach too', async ({ planner, page }) => {
    await page.evaluate(refuseWrites);
    await rename(planner, 'New');
    await expect(page.getByRole('alert')).toContainText('not being saved');
    await page.evaluate(() => {
      // That tab clears its journal, and this one ends without writing again.
      localStorage.removeItem('cav-planner:journal:frozen');
      Storage.prototype.setItem = Storage.prototype.removeItem = () => undefined;
    });
    await page.reload();
    await expect(planner.planMenu()).toContainText('New');
  });

  test('its journal opens whole, and is then out of its reach', async ({ planner, page }) => {
    await journalAsOldTab(page, 'Old');
    await page.reload();
    await expect(planner.planMenu()).toContainText('Old');
    await planner.expectSaved();
    expect(await journalKeys(page)).toEqual([]);
    await saveAsOldTab(page, [oldRevision, 'on-its-way']);
    expect(await frozen(page)).toMatchObject({ version: 3, name: 'Old' });
    expect(papersOf(JSON.parse((await planner.savePlan()).bytes.toString()))).toEqual(papersOf(file));
  });

  test('its journal does not replace a later autosave', async ({ planner, page }) => {
    await rename(planner, 'New');
    await planner.expectSaved();
    await journalAsOldTab(page, 'Old');
    await page.reload();
    await expect(page.getByRole('alert')).toContainText('Both versions are kept');
    await expect.poll(() => summary(page)).toContainEqual(expect.stringContaining('Old (other version)'));
    expect(await frozen(page)).toMatchObject({ name: 'New' });
  });
});

test.describe('a link', () => {
  async function linkOf(planner) {
    await planner.button('Share').click();
    await expect(planner.field('Link')).toHaveValue(/#plan=/);
    return planner.field('Link').inputValue();
  }

  /** The link to the open plan, as a colleague would send it back. */
  async function changedLink(planner, change) {
    const [address, payload] = (await linkOf(planner)).split('#plan=');
    await planner.page.keyboard.press('Escape');
    const plan = { ...JSON.parse(String(gunzipSync(Buffer.from(payload, 'base64url')))), ...change };
    return `${address}#plan=${gzipSync(JSON.stringify(plan)).toString('base64url')}`;
  }

  test('to a plan that the user has is compared with it, and adds no twin', async ({
    planner,
    page,
    context,
  }) => {
    await editAndSave(planner, '31');
    const link = await changedLink(planner, { seats: '5' });
    await planner.open('other.cav.json', fixture('format-2.cav.json'));
    await expect(cell(planner)).toHaveCount(0);
    await planner.expectSaved();
    const before = await database(page);
    for (const tab of [page, await context.newPage()]) {
      await tab.goto(link);
      await expect(tab).toHaveURL(/#\/compare$/);
      await expect(tab.getByRole('button', { name: 'Take their version' })).toBeVisible();
      await expect(new Planner(tab).planMenu()).toContainText('The paper’s example');
    }
    expect(await database(page)).toEqual(before);
  });

  test('that is pasted within a message opens as a new plan', async ({ planner, page }) => {
    const link = await changedLink(planner, { name: 'From Anna' });
    await planner.paste(`Dear all,\n\nhere it is: ${link.replace(/.{76}/g, '$&\n')}\n\nBest wishes\nAnna`);
    await expect(planner.planMenu()).toContainText('From Anna');
    await planner.expectSaved();
    expect(await storedPlans(page)).toHaveLength(2);
  });

  test('to the result is offered only for real votes', async ({ planner, page }) => {
    const file = JSON.parse(fixture('format-2.cav.json'));
    await linkOf(planner);
    await expect(planner.field('Link to the result'), 'trial votes').toHaveCount(0);
    await page.keyboard.press('Escape');

    const example = JSON.parse((await planner.savePlan()).bytes.toString());
    const vote = { startedAt: null, hasHadVotes: false, isAssumed: false };
    await planner.open(
      'a.cav.json',
      JSON.stringify({ ...example, name: 'Started', vote, batches: [], ballots: [] }),
    );
    await expect(planner.planMenu()).toContainText('Started');
    await linkOf(planner);
    await expect(planner.field('Link to the result'), 'no votes yet').toHaveCount(0);
    await page.keyboard.press('Escape');

    await planner.open('b.cav.json', JSON.stringify(file));
    await expect(planner.planMenu()).toContainText(file.name);
    await linkOf(planner);
    await expect(planner.field('Link to the result')).toHaveValue(/#result=/);
  });

  test('comes with a warning once it passes 2,000 characters', async ({ planner, page }) => {
    const example = JSON.parse((await planner.savePlan()).bytes.toString());
    const warning = planner.dialog().getByText('Some mail and chat programs');
    const short = { ...example, name: 'Short', candidates: [], batches: [], ballots: [] };
    await planner.open('short.cav.json', JSON.stringify(short));
    await expect(planner.planMenu()).toContainText('Short');
    expect((await linkOf(planner)).length).toBeLessThan(2000);
    await expect(warning).toHaveCount(0);
    await page.keyboard.press('Escape');

    const candidates = Array.from({ length: 150 }, (_, index) => ({
      ...example.candidates[0],
      id: (index ** 5).toString(36),
      name: `Candidate ${(index ** 7).toString(36)}`,
    }));
    await planner.open('long.cav.json', JSON.stringify({ ...short, name: 'Long', candidates }));
    await expect(planner.planMenu()).toContainText('Long');
    const { length } = await linkOf(planner);
    expect(length).toBeLessThan(8000);
    await expect(warning).toContainText(`The link has ${length.toLocaleString('en')} characters`);
  });
});
