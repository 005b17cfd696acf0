import { expect, Planner, test } from './support/planner';

const differences = (page) => page.getByRole('list', { name: 'What differs' }).getByRole('listitem');
const winners = (page, side) =>
  page.getByRole('list', { name: `Winners, ${side}`, exact: true }).getByRole('listitem');
const side = (page, name) => page.getByRole('region', { name, exact: true });

async function expectPlans(planner, ...names) {
  await planner.choose(planner.planMenu(), 'Your plans');
  await expect(planner.dialog().getByRole('rowheader')).toHaveCount(names.length);
  for (const name of names) await expect(planner.dialog()).toContainText(name);
  await planner.page.keyboard.press('Escape');
}

const [ORIGINAL, COPY] = ['The paper’s example', 'The paper’s example (copy)'];

test('a copy is changed and compared, and its changes are made in the original', async ({
  planner,
  page,
}) => {
  await planner.choose(planner.planMenu(), 'Try a copy');
  await expect(planner.planMenu()).toHaveText(COPY);
  await planner.member('A', 'X').fill('47');
  await planner.expectCounts('14', '14', '5');
  await expect(planner.elected().filter({ hasText: 'Clara Voss' })).toHaveCount(1);
  const elected = await planner.elected().allTextContents();

  await planner.link('Compare').click();
  await expect(differences(page)).toHaveText([/27.*47/]);
  await expect(side(page, ORIGINAL)).toContainText('65 → 35 → 10');
  await expect(side(page, COPY)).toContainText('14 → 14 → 5');
  await expect(winners(page, COPY)).toHaveText(elected.toSorted().map((name) => new RegExp(`^${name}`)));
  await expect(winners(page, COPY).filter({ hasText: 'only here' })).toHaveText(/^Clara Voss/);
  await expect(winners(page, ORIGINAL).filter({ hasText: 'only here' })).toHaveText(/^Grace Lin/);

  await planner.button('Make these changes in the other plan').click();
  await expect(planner.planMenu()).toHaveText(ORIGINAL);
  await expect(planner.member('A', 'X')).toHaveValue('47');
  await planner.button('Undo').click();
  await planner.expectCounts('65', '35', '10');
});

test('a copy of an election under way is in Planning, and cannot change it', async ({ planner, page }) => {
  await planner.startVote();
  await planner.goTo('members');
  await planner.button('Try a copy').click();
  await expect(planner.stage()).toHaveText('Planning');
  await planner.field('Seats to fill').fill('5');
  await planner.choose(planner.planMenu(), 'Compare with another plan');
  await expect(differences(page)).toHaveText([/6.*5/]);
  await expect(planner.button('Make these changes in the other plan')).toHaveCount(0);
  await planner.button('Go to the other plan').click();
  await expect(planner.stage()).toHaveText('Voting');
  await planner.expectCounts('65', '35', '10');
});

test('a colleague’s version is compared, and then taken or kept beside one’s own', async ({
  planner,
  page,
  browser,
}) => {
  const colleague = new Planner(await browser.newPage());
  await colleague.page.goto(page.url());
  await colleague.member('A', 'X').fill('47');
  await colleague.button('Share').click();
  await expect(colleague.field('Link')).toHaveValue(/#/);
  const link = await colleague.field('Link').inputValue();
  await colleague.page.close();

  await planner.expectSaved();
  await page.goto(link);
  await expect(differences(page)).toHaveText([/27.*47/]);
  await expect(side(page, 'Their version')).toContainText('14 → 14 → 5');
  await planner.button('Take their version').click();
  await planner.expectCounts('14', '14', '5');
  await expectPlans(planner, ORIGINAL);
  await planner.button('Undo').click();
  await planner.expectCounts('65', '35', '10');

  await planner.expectSaved();
  await page.goto(link);
  await planner.button('Keep both').click();
  await expect(planner.planMenu()).toHaveText(`${ORIGINAL} (their version)`);
  await planner.expectCounts('14', '14', '5');
  await expectPlans(planner, ORIGINAL, `${ORIGINAL} (their version)`);
});
