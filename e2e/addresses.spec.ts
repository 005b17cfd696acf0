import { expect, test } from './support/planner';

/** Every address of the released versions, with the address and the title of its page today. */
const RELEASED = [
  ['members', 'members', 'Members'],
  ['continuing', 'board', 'Board'],
  ['cases', 'cases', 'Admissible cases'],
  ['slate', 'candidates', 'Candidates'],
  ['count', 'count', 'Count'],
  ['start', 'start', 'A new plan'],
  ['start/board', 'board', 'Board'],
  ['committee', 'advice', 'Advice'],
  ['committee/terms', 'board', 'Board'],
  ['committee/level', 'advice/level', 'Advice'],
  ['committee/what-if', 'compare', 'Compare two plans'],
  ['committee/recruit', 'advice/recruit', 'Advice'],
  ['committee/bylaws', 'bylaws', 'Bylaws'],
  ['committee/fairness', 'advice/fairness', 'Advice'],
  ['report', 'minutes', 'Minutes'],
  ['report/ballot', 'ballot', 'Ballot'],
  ['report/minutes', 'minutes', 'Minutes'],
  ['report/form', 'ballot/form', 'Ballot'],
  ['report/announcement', 'result/announcement', 'Result'],
  ['report/rules', 'bylaws', 'Bylaws'],
  ['learn', 'learn', 'Learn'],
];

test('every released address leads to its page', async ({ planner, page }) => {
  for (const [released, address, title] of RELEASED) {
    await planner.goTo(released);
    await expect(page).toHaveURL(new RegExp(`#/${address}$`));
    await expect(page).toHaveTitle(`${title} · CAV Planner`);
    await expect(page.locator('main > :not(nav, h1)').last()).toBeVisible();
  }
  await planner.goTo('present/proposal/2');
  await expect(page.getByTestId('slide-number')).toHaveText(/^2 \//);
});

test('an address that no page has leads to the first screen', async ({ planner, page }) => {
  for (const address of ['constructor', '__proto__', 'slates']) {
    await planner.link('Rules').click();
    await expect(page).toHaveTitle('Rules · CAV Planner');
    await planner.goTo(address);
    await expect(page).toHaveTitle('Overview · CAV Planner');
    await planner.expectCounts('65', '35', '10');
  }
});

test('a page outlasts a reload, and Back returns from an address that has moved', async ({
  planner,
  page,
}) => {
  await expect(planner.winner()).toBeVisible();
  await planner.goTo('slate');
  await expect(page).toHaveURL(/#\/candidates$/);
  await page.reload();
  await expect(planner.field('New candidate')).toBeVisible();
  await page.goBack();
  await expect(planner.member('A', 'X')).toBeVisible();
});

test.describe('when one page’s script cannot be fetched', () => {
  test.use({ expectedErrors: /Failed to (load|fetch)/ });

  test('the header and the other pages still work, and Reload brings it back', async ({ planner, page }) => {
    const script = /assets\/Rules-[\w-]+\.js/;
    await page.route(script, (route) => route.abort());
    await planner.member('A', 'X').fill('47');
    await planner.link('Rules').click();
    await expect(page.getByRole('alert')).toContainText('“Rules” could not be shown');
    expect(JSON.parse(String((await planner.savePlan()).bytes)).members[0][0]).toBe('47');
    await planner.link('Candidates').click();
    await expect(planner.field('New candidate')).toBeVisible();
    await planner.link('Overview').click();
    await planner.expectCounts('14', '14', '5');

    await planner.link('Rules').click();
    await planner.expectSaved();
    await page.unroute(script);
    await planner.button('Reload').click();
    await expect(planner.field('Least support')).toBeVisible();
  });
});
