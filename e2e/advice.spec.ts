import { exampleProject } from '../src/plan/examples/example-project';
import { planFileText } from '../src/plan/storage/plan-file';
import { expectNoSpill, pagesOfPdf } from './support/layout';
import { expect, test } from './support/planner';

const SIMULATING = { timeout: 60_000 };

const lineOf = (page, name) => page.getByRole('row').filter({ has: page.getByRole('rowheader', { name }) });
const figuresOf = (page, name) => lineOf(page, name).getByRole('cell').allInnerTexts();
const nextSteps = (page) => page.getByTestId('next-steps');
const simulated = (page) => expect(page.getByText(/^From \d+ simulated runs/)).toBeVisible(SIMULATING);

test('the levels stand side by side, also at their earlier address, and one is adopted', async ({
  planner,
  page,
}) => {
  await planner.goTo('committee/level');
  await expect(planner.answer()).toContainText('Level 3 suits this association best', SIMULATING);
  await expect(lineOf(page, 'Seats that the voters decide')).toContainText('6 of 6'.repeat(4));
  await expect(lineOf(page, 'The winning board')).toContainText(/266 approvals263 .*248 .*244 approvals/);
  await planner.button('Adopt level 1').click();
  await expect(nextSteps(page)).toContainText('This plan has level 1.');
  await nextSteps(page).getByRole('button', { name: 'Adopt level 3' }).click();
  await expect(nextSteps(page)).toHaveText('This plan has level 3.');
  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoSpill(page);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('article')).not.toContainText('Clara Voss', { useInnerText: true });
});

test('the page and the slides give the same figures', async ({ planner, page }) => {
  await planner.goTo('advice');
  await planner.fold('Say how you vote today').click(SIMULATING);
  await planner.field('A member marks up to 6 names').check();
  await planner.goTo('advice/fairness');
  await expect(planner.answer()).toContainText('After ten years of the present system', SIMULATING);
  const [, held] = /holds ([\d.]+) seats/.exec(await planner.answer().innerText());
  await planner.link('Which level should we adopt?').click();
  await simulated(page);
  const typical = await figuresOf(page, 'in a typical year');
  const bad = await figuresOf(page, 'The same in a bad year');
  const costs = [
    'Someone loses',
    'Approvals given up',
    'have to give way',
    'Winners certain',
    'never have won',
  ];
  const onPage = [];
  for (const name of costs) onPage.push((await figuresOf(page, name)).slice(2).map((text) => text.trim()));

  const slide = page.getByTestId('slide');
  await planner.goTo('present/proposal/3');
  await expect(slide).toContainText('Simulated figures', SIMULATING);
  expect((await slide.innerText()).match(/^\d\.\d+$/gm)).toEqual(
    typical.flatMap((seats, index) => [seats, bad[index]].map((text) => text.split(' ')[0])),
  );
  await planner.goTo('present/proposal/4');
  await expect(slide).toContainText('instead of up to 6');
  await planner.goTo('present/proposal/7');
  for (const [index, name] of costs.entries())
    await expect(slide.getByRole('row', { name }).getByRole('cell')).toContainText([name, ...onPage[index]]);
  await planner.goTo('present/proposal/8');
  await expect(slide).toContainText(`would hold ${held} seats under the present system`);
});

test('the made-up voters are saved with their plan, and reach no other', async ({ planner, page }) => {
  await planner.goTo('advice');
  await planner.fold('Change the made-up voters').click(SIMULATING);
  await planner.field('Voters').fill('none');
  await expect(page.getByRole('alert')).toContainText('Voters:');
  await planner.field('Voters').fill('350');
  await planner.field('Seed').fill('autumn');
  await planner.expectSaved();
  await page.reload();
  await expect(page.getByText('350 made-up voters (seed “autumn”)')).toBeVisible(SIMULATING);
  await planner.goTo('');
  await planner.openSociety();
  await planner.goTo('advice');
  await expect(page.getByText('200 made-up voters (seed “1”)')).toBeVisible(SIMULATING);
});

test('a gap past rounding is explained, and a table that is too fine is offered a merge', async ({
  planner,
  page,
}) => {
  await planner.openSociety();
  await planner.goTo('advice/level');
  await expect(planner.answer()).toContainText('Level 2 suits', SIMULATING);
  await expect(page.getByTestId('remaining-gap')).toContainText('continuing members are too unevenly spread');
  await planner.button('Try that merge in a copy').click();
  await expect(page).toHaveURL(/#\/compare/);
  await expect(page.getByRole('main')).toContainText(' + ');
});

test('once the vote has started, another level is tried in a copy', async ({ planner, page }) => {
  await planner.startVote();
  await planner.goTo('advice/level');
  await expect(planner.answer()).toBeVisible(SIMULATING);
  await expect(page.getByRole('button', { name: /^Adopt/ })).toHaveCount(0);
  await planner.button('Try level 1 in a copy').click();
  await expect(planner.planMenu()).toContainText('(copy)');
  await expect(planner.stage()).toHaveText('Planning');
  await planner.goTo('advice');
  await expect(nextSteps(page)).toContainText('This plan has level 1.', SIMULATING);
});

test('recruiting leads with a sentence to copy, and follows the slate', async ({ planner, page }) => {
  await planner.withdraw('Ada Moreno', 'Ben Okoye', 'Clara Voss', 'Dev Raman');
  await planner.goTo('committee/recruit');
  const ask = 'We need one more candidate from region A, in specialty X.';
  await expect(planner.answer()).toHaveText(ask, SIMULATING);
  await planner.button('Copy the sentence').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(ask);
  await expect(page.getByText('We need two more candidates from region A, in specialty X.')).toBeVisible();
  await expect(page.getByText('If the slate stays as it is')).toBeVisible();
  await expect(page.getByText(/Must not withdraw|Cannot win/)).toHaveCount(0);
  await planner.link('Add a candidate').click();
  await planner.field('New candidate').fill('Zoe New');
  await planner.button('Add candidate').click();
  await planner.goTo('advice/recruit');
  await expect(page.getByText('There is a full board within the bounds already.')).toBeVisible(SIMULATING);
  await expect(page.getByText('Zoe New. They are elected whatever the vote.')).toBeVisible();
  for (const paper of ['A4', 'Letter']) expect(await pagesOfPdf(page, paper), paper).toBe(1);
});

test('with no table, the advice is on the slate and the rules', async ({ planner, page }) => {
  await planner.open('project.cav.json', planFileText(exampleProject()));
  await expect(planner.planMenu()).toContainText(exampleProject().name);
  const ofTable = /\b(level|cell|case|bound)s?\b/i;
  await planner.goTo('advice');
  await expect(planner.answer()).toContainText('We need', SIMULATING);
  await expect(page.getByRole('main')).not.toContainText(ofTable, { useInnerText: true });
  await planner.link('What do our rules cost?').click();
  await simulated(page);
  await expect(planner.answer()).toContainText('the board misses a rule');
  await expect(page.getByRole('main')).not.toContainText(ofTable, { useInnerText: true });
});

test('the bylaws copy with their numbering, also from their earlier address', async ({ planner, page }) => {
  await planner.field('Name of row 1').fill('<b>Île</b>');
  await planner.goTo('report/rules');
  await expect(planner.answer()).toContainText('These 19 clauses');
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
  const numbers = Array.from({ length: 19 }, (_, index) => index + 1);
  expect(copied.numbers).toEqual(numbers);
  expect(copied.text.match(/^\d+(?=\. )/gm).map(Number)).toEqual(numbers);
  expect(copied.firstGroup).toBe('<b>Île</b>');
});

test.describe('a new plan', () => {
  const choice = (page, name) => page.getByRole('radio', { name });
  const finish = (planner) => planner.button('Go to the Overview');
  test.beforeEach(({ planner }) => planner.choose(planner.planMenu(), 'New plan'));

  test('balanced by two things takes the advised level', async ({ planner, page }) => {
    await expect(finish(planner)).toBeDisabled();
    for (const [line, name] of Object.entries({ 'row 1': 'Coast', 'row 2': 'Hills', 'column 1': 'Law' })) {
      await planner.field(`Name of ${line}`).click();
      await page.keyboard.type(name);
    }
    await planner.member('Coast', 'Law').fill('60');
    await planner.member('Hills', 'Y').fill('40');
    await planner.field('Seats to fill').fill('2');
    await finish(planner).click();
    await expect(planner.link('Overview')).toHaveAttribute('aria-current', 'page');
    await planner.goTo('advice');
    await expect(planner.answer()).toContainText('Level 1 suits', SIMULATING);
    await expect(nextSteps(page)).toHaveText('This plan has level 1.');
  });

  test('is balanced by nothing, or by one thing', async ({ planner, page }) => {
    await choice(page, /^Nothing/).check();
    await expect(page.getByRole('table')).toHaveCount(0);
    await expect(finish(planner)).toBeEnabled();
    await choice(page, /^One thing/).check();
    const counts = page.getByLabel(/^Members, /);
    await expect(counts).toHaveCount(2);
    await counts.first().fill('50');
    await counts.last().fill('50');
    await finish(planner).click();
    await planner.goTo('advice');
    await expect(nextSteps(page)).toHaveText('This plan has level 1.', SIMULATING);
    await expect(page.getByRole('article')).not.toContainText(/Level 3|\bcell/);
  });

  test('takes its table from a list of members', async ({ planner }) => {
    const members = Array.from(
      { length: 60 },
      (_, index) => `Member ${index},${['Coast', 'Hills', 'Plain'][index % 3]},${index % 4 ? 'Law' : 'Tax'}`,
    );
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
    await expect(finish(planner)).toBeEnabled();
  });
});

test('the page for a new plan leaves a plan with people in it alone', async ({ planner, page }) => {
  await planner.goTo('start');
  await expect(page.getByText('The open plan is set up already.')).toBeVisible();
  await planner.button('Start a new plan').click();
  await expect(planner.field('Name of the election')).toHaveValue('Board election');
});
