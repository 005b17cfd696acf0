import { command } from './support/command';
import { cutTexts, expectNoSpill } from './support/layout';
import { expect, Planner, test } from './support/planner';

test.beforeEach(({ planner }) => planner.openSociety());

test('the table, the counts, the ballot and the winning case share one screen', async ({ planner, page }) => {
  for (const part of [
    page.getByRole('table', { name: 'Members' }),
    page.getByTestId('case-count-3'),
    planner.winner(),
    planner.button('Add ballot'),
  ])
    await expect(part).toBeInViewport({ ratio: 1 });
});

test('what is balanced changes the cases, and is one step to undo', async ({ planner, page }) => {
  const cases = page.getByTestId('case-count-3');
  await expect(cases).toHaveText(/^\d+$/);
  const whole = await cases.innerText();
  await planner.link('Rules').click();
  await page.getByRole('radio', { name: 'The new seats' }).check();
  await planner.link('Overview').click();
  await expect(cases).toHaveText(/^\d+$/);
  await expect(cases).not.toHaveText(whole);
  await planner.button('Undo').click();
  await expect(cases).toHaveText(whole);
});

test('when a cell’s candidates withdraw, the nearest board is elected and says why', async ({
  planner,
  page,
}) => {
  const reason =
    'Western Europe / Students and Trainees has 0 seats, below its minimum of 1, because no candidate stands there.';
  await planner.withdraw('Þórdís Guðmundsdóttir', 'Iñaki Etxeberria');
  await expect(planner.slateCheck()).toContainText(reason.replace(' has ', ' will have '));
  await planner.link('Overview').click();
  await expect(planner.result()).toContainText('as near to the bounds as can be');

  const recount = JSON.parse(command(['tally', (await planner.savePlan()).path, '--json']).stdout);
  // The one seat in `lines` is not the withdrawal's: four continuing members are in private practice.
  expect(recount.outside).toEqual({ lines: 1, cells: 1 });
  expect(new Set(await planner.elected().allTextContents())).toEqual(new Set(recount.elected));
  await planner.goTo('result');
  await expect(page.getByRole('main')).toContainText(reason);

  await planner.goTo('rules');
  await page.getByRole('radio', { name: 'Elect nobody' }).check();
  await planner.link('Overview').click();
  await expect(planner.result()).toContainText('No board is possible');
  await expect(planner.elected()).toHaveCount(0);
});

test('rows merge and split with their members and people, each in one step', async ({ planner }) => {
  const [west, east] = ['Western Europe', 'Central and Eastern Europe'];
  const expectRegion = async (person, region) => {
    await planner.goTo('candidates');
    await expect(planner.field(`Region, ${person}`).locator(':checked')).toHaveText(region);
    await planner.goTo('');
  };
  await planner.choose(planner.button(`Change row ${east}`), 'Merge…');
  await planner.field('Name of the merged group').fill('Europe');
  await expect(planner.dialog()).toContainText('Their members add up to 5,090.');
  await planner.button('Merge').click();
  await expect(planner.member('Europe', 'Universities')).toHaveValue('2000');
  await expectRegion('Jiří Dvořáček', 'Europe');

  await planner.choose(planner.button('Change row Europe'), 'Split…');
  await planner.field('The new group').fill('The Nordic Countries');
  await planner.field('Members who move, Universities').fill('2001');
  await expect(planner.dialog()).toContainText('It has only 2000 to move.');
  await planner.field('Members who move, Universities').fill('300');
  await planner.field('Þórdís Guðmundsdóttir').check();
  await planner.button('Split').click();
  await expect(planner.member('Europe', 'Universities')).toHaveValue('1700');
  await expect(planner.member('The Nordic Countries', 'Universities')).toHaveValue('300');
  await expectRegion('Þórdís Guðmundsdóttir', 'The Nordic Countries');

  await planner.button('Undo').click();
  await expect(planner.member('Europe', 'Universities')).toHaveValue('2000');
  await planner.button('Undo').click();
  await expect(planner.member(west, 'Universities')).toHaveValue('1480');
  await expectRegion('Jiří Dvořáček', east);
});

for (const [width, height] of [
  [1440, 900],
  [1280, 720],
  [390, 844],
]) {
  test(`the elected are in view, and no name is cut, at ${width} px`, async ({ planner, page }) => {
    await page.setViewportSize({ width, height });
    for (const name of await planner.elected().all()) await expect(name).toBeInViewport({ ratio: 1 });
    await planner.field('Name of row 4').fill('Africa, the Middle East and Central Asia');
    for (const [view, part] of Object.entries({
      '': planner.approvalsLine('Siti Nurhaliza Rahmawati'),
      members: planner.field('Rows are'),
      board: planner.field('Select Françoise Delacourt'),
      cases: planner.winner(),
      rules: planner.field('Least support'),
      candidates: planner.field('Select Anneliese Großkreutz'),
      ballot: page.getByRole('list', { name: 'The rules' }),
      result: planner.result(),
    })) {
      await planner.goTo(view);
      await expect(part).toBeVisible();
      expect.soft(await cutTexts(page), view).toEqual([]);
      await expectNoSpill(page);
    }
  });
}

test('a link to the result is read without adding a plan, until a copy is asked for', async ({
  planner,
  browser,
}) => {
  const totals = await planner.page
    .getByLabel(/^Approvals, /)
    .evaluateAll((fields) => fields.map(({ ariaLabel, value }) => `${ariaLabel.slice(11)};${value}\n`));
  const elected = await planner.elected().allTextContents();
  await planner.startVote();
  await planner.import('totals.csv', `Candidate;Approvals\n${totals.join('')}`);
  await planner.button('Share').click();
  await expect(planner.field('Link to the result')).toHaveValue(/#/);
  const reader = new Planner(await browser.newPage());
  await reader.page.goto(await planner.field('Link to the result').inputValue());
  await expect(reader.elected()).toHaveText(elected);
  await expect(reader.planMenu()).toHaveCount(0);
  await expect(reader.member('Western Europe', 'Universities')).toHaveCount(0);
  await reader.link('Open in the planner').click();
  await expect(reader.member('Western Europe', 'Universities')).toHaveValue('1,480');
  await reader.choose(reader.planMenu(), 'Your plans');
  await expect(reader.dialog().getByRole('rowheader', { name: 'Society of Conservators' })).toHaveCount(1);
  await reader.page.close();
});
