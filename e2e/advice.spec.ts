import { pagesOfPdf } from './support/layout';
import { expect, test } from './support/planner';
import { setUpSociety } from './support/society';

const lineOf = (page, name) => page.getByRole('row').filter({ has: page.getByRole('rowheader', { name }) });

test('the way in is on the first screen, for a small table and for a real one', async ({ planner, page }) => {
  const way = page.getByRole('link', { name: /^The committee’s questions/ });
  await expect(way).toBeInViewport();
  await planner.openSociety();
  await page.setViewportSize({ width: 1280, height: 720 });
  await expect(way).toBeInViewport({ ratio: 1 });
  await way.click();
  await expect(planner.answer()).toContainText('Level 2 suits');
});

test('the levels stand side by side, and one is adopted', async ({ planner, page }) => {
  await planner.goTo('committee/level');
  await expect(planner.answer()).toContainText('Level 3 suits this association best');
  await expect(lineOf(page, 'Seats that the voters can move')).toContainText('6 of 66 of 66 of 63 of 6');
  await expect(lineOf(page, 'With this plan’s votes')).toContainText(
    /266 approvals3 .*18 .*22 approvals fewer/,
  );
  await expect(lineOf(page, 'How often it changes')).toContainText(/elections0%[1-9]\d%[1-9]\d%[1-9]\d%/);
  await planner.button('Adopt level 1').click();
  const nextSteps = page.getByTestId('next-steps');
  await nextSteps.getByRole('button', { name: 'Adopt level 3' }).click();
  await expect(nextSteps).toHaveText('This plan has level 3.');
  await planner.button('Adopt level 1').click();
  await planner.link('Back to the plan').click();
  await expect(planner.level('Level 1')).toBeChecked();
});

test('a gap past rounding is explained, and a table that is too fine is offered a merge', async ({
  planner,
  page,
}) => {
  await planner.openSociety();
  await planner.fold('More rules').click();
  await page.getByRole('radio', { name: 'The new seats' }).check();
  await planner.goTo('committee/level');
  await expect(planner.answer()).toContainText('to its target for the new seats');
  await expect(page.getByTestId('remaining-gap')).toContainText('balances only the new seats');
  await planner.button('Balance the whole board').click();
  await expect(page.getByTestId('remaining-gap')).toContainText('continuing members are too unevenly spread');
  await expect(page.getByText(/of the 20 cells/)).toHaveCount(1);
  await planner.button('See what that merge would do').click();
  await expect(page.getByRole('region', { name: 'What if', exact: true }).first()).toContainText(' + ');
});

test('the recruiting list follows the slate', async ({ planner, page }) => {
  await planner.withdraw('Ada Moreno', 'Ben Okoye', 'Clara Voss', 'Dev Raman');
  await planner.goTo('committee/recruit');
  await expect(planner.answer()).toHaveText(
    'You need 1 more candidate for an admissible board, and 2 in all for every seat to be contested.',
  );
  await expect(page.getByText('Two more from region A, in specialty X.')).toBeVisible();
  await expect(page.getByRole('heading', { name: /^Or, in place of list 1/ })).toBeVisible();
  await planner.link('Add a candidate').click();
  await planner.field('New candidate').fill('Zoe New');
  await planner.button('Add candidate').click();
  await planner.link('Whom must we still recruit?').click();
  await expect(planner.answer()).toContainText('An admissible board exists, but you need 1 more candidate');
  await expect(page.getByText(/^Must not withdraw\. Zoe New\./)).toBeVisible();
});

test('the recruiting list of a society with no candidates prints on one page', async ({ planner, page }) => {
  await planner.openSociety();
  await planner.choose(planner.planMenu(), 'Plan the next election');
  await planner.button('Create the plan').click();
  await planner.goTo('committee/recruit');
  await expect(planner.answer()).toContainText('You need 6 more candidates for an admissible board');
  for (const paper of ['A4', 'Letter']) expect(await pagesOfPdf(page, paper), paper).toBe(1);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('article')).toContainText(/^Society of Conservators.*Whom must we/s, {
    useInnerText: true,
  });
});

test('a change is tried beside the plan, then discarded or kept', async ({ planner, page }) => {
  await planner.goTo('committee/what-if');
  const withdrawal = page.getByRole('combobox', { name: 'A withdrawal' });
  await withdrawal.selectOption({ label: 'Ada Moreno' });
  await expect(planner.answer()).toHaveText(
    'Clara Voss would be elected, and Ada Moreno would not be elected.',
  );
  await expect(planner.button('Undo')).toBeDisabled();
  await planner.button('Discard them').click();
  await page.getByLabel('Seats to fill').fill('0');
  await expect(page.getByRole('alert')).toContainText('Seats');
  await expect(planner.button('Keep these changes')).toBeDisabled();
  await page.getByLabel('Seats to fill').fill('7');
  await expect(planner.answer()).toHaveText('Kira Sato would be elected as well.');
  await planner.button('Keep these changes').click();
  await planner.link('Back to the plan').click();
  await expect(planner.elected()).toHaveCount(7);
});

test('a trial gives the figures that differ, and says that supposed approvals are not kept', async ({
  planner,
  page,
}) => {
  await planner.goTo('committee/what-if');
  await page.getByRole('combobox', { name: 'Level' }).selectOption({ label: 'Level 2' });
  await expect(page.getByTestId('changed-figures')).toHaveText(
    'The rules would allow 35 cases (ways to share the seats), against 10 now. The winners would have 248 approvals, against 244 now.',
  );
  await planner.button('Discard them').click();
  await planner.button('A new candidate…').click();
  await planner.field('Name').fill('Zoe New');
  await planner.field('Suppose that they get this many approvals').fill('90');
  await planner.button('Try it').click();
  await expect(planner.button('Undo: Zoe New stands, with 90 approvals')).toBeVisible();
  await expect(page.getByTestId('changed-figures')).toHaveText(/^The winners would have/);
  await expect(page.getByText('not kept: Zoe New would join the slate with none')).toBeVisible();
});

test('a merge waits for both groups, and the seat maps are whole at 1280 px', async ({ planner, page }) => {
  const expectWholeMaps = async (count) => {
    const headings = page.getByRole('columnheader', { name: 'Seats (bounds)' });
    await expect(headings).toHaveCount(count);
    const overflows = await headings.evaluateAll((all) =>
      all.map((heading) => heading.closest('table').offsetWidth - heading.closest('figure').offsetWidth),
    );
    expect(Math.max(...overflows)).toBeLessThanOrEqual(0);
  };
  await planner.openSociety();
  await page.setViewportSize({ width: 1280, height: 720 });
  await planner.goTo('committee/what-if');
  await page.getByRole('combobox', { name: 'Merge' }).selectOption({ label: 'Western Europe' });
  const partner = page.getByRole('combobox', { name: /^With/ });
  await expect(partner).toHaveValue('');
  await expect(planner.button('Keep these changes')).toHaveCount(0);
  await partner.selectOption({ index: 1 });
  await expectWholeMaps(2);
  await planner.link('Whom must we still recruit?').click();
  await expectWholeMaps(1);
});

test('a short slate names nobody as certain or hopeless', async ({ planner, page }) => {
  await planner.fold('More rules').click();
  await page.getByRole('radio', { name: /nearest/i }).check();
  await planner.withdraw('Ada Moreno', 'Ben Okoye', 'Clara Voss', 'Dev Raman');
  await planner.goTo('committee/recruit');
  await expect(page.getByText('If the slate stays as it is')).toBeVisible();
  await expect(page.getByText(/Must not withdraw|Cannot win/)).toHaveCount(0);
});

test('before the vote, a trial says what a withdrawal would settle', async ({ planner, page }) => {
  await setUpSociety(planner);
  await planner.goTo('committee/what-if');
  await page.getByRole('combobox', { name: 'A withdrawal' }).selectOption({ label: 'Eva Ro' });
  await expect(planner.answer()).toHaveText(
    'Ian Tso and Kofi Adu would be elected whatever the vote. Diaz, Inés could not win.',
  );
});

test('a closed count is only tried, and a trial is kept as a new plan', async ({ planner, count }) => {
  await count.keyNewBatch(['1+2+5+7+9+13']);
  await planner.goTo('count');
  await count.close('Ann Teller');
  await planner.goTo('committee/level');
  await planner.button('Try level 1').click();
  await planner.button('Keep as a new plan, without the votes').click();
  await expect(planner.planMenu()).toContainText('(what if)');
  await expect(planner.level('Level 1')).toBeChecked();
});

test('ten years are simulated from a seed, and marked as made up', async ({ planner, page }) => {
  await planner.openSociety();
  await planner.goTo('committee/fairness');
  const charts = page.getByRole('img', { name: /^Western Europe/ });
  const figures = async () => {
    await expect(page.getByText('averages over 1,000 runs')).toBeVisible({ timeout: 60_000 });
    return page.getByRole('article').innerText();
  };
  const first = await figures();
  await expect(planner.answer()).toContainText('After ten years of the present system, Western Europe holds');
  await expect(charts.first()).toBeVisible();
  expect(first).toMatch(/Simulated figures.*seed “1”/s);
  await page.reload();
  expect(await figures()).toBe(first);
  await planner.fold('Change the made-up voters').click();
  await planner.field('Voters').fill('none');
  await expect(page.getByRole('alert')).toContainText('Voters:');
});

test('the bylaws copy with their numbering, also from their earlier address', async ({ planner, page }) => {
  await planner.field('Name of row 1').fill('<b>Île</b>');
  await planner.goTo('report/rules');
  await expect(planner.answer()).toContainText('These 15 clauses');
  await planner.button('Copy for a word processor').click();
  await expect(page.getByText('Copied, with the numbering.')).toBeVisible();
  const copied = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    const textOf = async (type) => (await item.getType(type)).text();
    const html = new DOMParser().parseFromString(await textOf('text/html'), 'text/html');
    return {
      numbers: [...html.querySelectorAll('ol')].flatMap((list) =>
        [...list.children].map((_, at) => list.start + at),
      ),
      firstGroup: html.querySelector('td').textContent,
      text: await textOf('text/plain'),
    };
  });
  const numbers = Array.from({ length: 15 }, (_, index) => index + 1);
  expect(copied.numbers).toEqual(numbers);
  expect(copied.text.match(/^\d+(?=\. )/gm).map(Number)).toEqual(numbers);
  expect(copied.firstGroup).toBe('<b>Île</b>');
});

test('a new plan leads from a typed table to the first answer', async ({ planner, page }) => {
  await planner.button('New plan').click();
  await expect(planner.button('Next: the present board')).toBeDisabled();
  for (const [line, name] of Object.entries({ 'row 1': 'Coast', 'row 2': 'Hills', 'column 1': 'Law' })) {
    await planner.field(`Name of ${line}`).click();
    await page.keyboard.type(name);
  }
  await planner.member('Coast', 'Law').fill('60');
  await planner.member('Hills', 'Y').fill('40');
  await planner.link('Next: the present board').click();
  await planner.field('New continuing member').fill('Eva Ro');
  await planner.button('Add continuing member').click();
  await planner.field('Year of this election').fill('2031');
  await planner.field('Years in a term').fill('3');
  await planner.field('Term ends, Eva Ro').fill('2040');
  await expect(lineOf(page, 'Eva Ro').getByRole('alert')).toContainText('none can end after 2034');
  await planner.expectSaved();
  await page.reload();
  await expect(planner.field('Term ends, Eva Ro')).toHaveValue('2040');
  await planner.field('Term ends, Eva Ro').fill('2033');
  await planner.link('See which rules would suit us').click();
  await expect(planner.answer()).toContainText('suits this association best');
  await planner.link('Who leaves when?').click();
  await expect(planner.answer()).toHaveText('1 seat is to be filled in 2033. Eva Ro leaves then.');
});

test('a new plan leads from a roster and a board’s list to the first answer', async ({ planner, page }) => {
  const members = Array.from(
    { length: 60 },
    (_, index) => `Member ${index},${['Coast', 'Hills', 'Plain'][index % 3]},${index % 4 ? 'Law' : 'Tax'}`,
  );
  await planner.button('New plan').click();
  await planner.button('Import a list of members').click();
  await planner.giveFile(
    () =>
      planner
        .dialog()
        .getByRole('button', { name: /^Choose/ })
        .click(),
    'roster.csv',
    ['Name,Region,Specialty', ...members].join('\n'),
  );
  await planner.importButton().click();
  await expect(planner.member('Coast', 'Law')).toHaveValue('15');
  await planner.link('Next: the present board').click();
  await planner.import(
    'continuing.csv',
    'Name,Region,Specialty,Term ends\nEva Ro,Coast,Law,2032\nIan Tso,Hills,Tax,2033',
  );
  await expect(planner.field('Term ends, Ian Tso')).toHaveValue('2033');
  await planner.link('See which rules would suit us').click();
  await expect(planner.answer()).toContainText('suits this association best');
  await expect(lineOf(page, 'Candidates needed')).toContainText('6 for a board to exist');
  await page.setViewportSize({ width: 1280, height: 720 });
  await expect(planner.link('Next: add the candidates')).toBeInViewport({ ratio: 1 });
  await planner.link('Next: add the candidates').click();
  await expect(planner.field('New candidate')).toBeVisible();
});
