import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/planner';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

async function audit(page, what) {
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page }).withTags(WCAG).setLegacyMode().analyze();
  expect
    .soft(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      what,
    )
    .toEqual([]);
}

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme });
    test.slow();

    test('the planner and its dialogs', async ({ planner, page }) => {
      await expect(planner.winner()).toBeVisible();
      const dialogs = {
        why: () => planner.button('Clara Voss').click(),
        case: () => planner.cases().first().click(),
        continuing: () => planner.button('Edit continuing members').click(),
        'remove a row': () => planner.choose(planner.button('Move or remove row A'), 'Remove row'),
        import: () => planner.button('Import members').click(),
        preview: () =>
          planner
            .open('ballots.csv', 'Ada Moreno,Ben Okoy\n1,1')
            .then(() => planner.fold('Correct the columns').click()),
        share: () => planner.button('Share').click(),
        export: () => planner.choose(planner.button('Save'), 'Tables'),
        ...Object.fromEntries(
          ['Your plans', 'Rename', 'Plan the next', 'Delete'].map((item) => [
            item,
            () => planner.choose(planner.planMenu(), item),
          ]),
        ),
        lot: () =>
          planner.typeTotals({ 'Kira Sato': 29 }).then(() => planner.button('Settle by lot').click()),
        'made-up': () =>
          planner
            .tab('Ballots')
            .click()
            .then(() => planner.field('Next ballot').pressSequentially('1\n')),
        paste: () =>
          planner
            .member('A', 'X')
            .focus()
            .then(() => planner.paste('1.200\t5')),
      };
      await audit(page, 'first screen');
      for (const [what, open] of Object.entries(dialogs)) {
        await open();
        await expect(planner.dialog()).toBeVisible();
        await audit(page, what);
        await page.keyboard.press('Escape');
      }
      await planner.member('A', 'X').fill('x');
      await planner.field('Dropped cases').check();
      await planner.button('More').click();
      await audit(page, 'ballots, with a stale result');

      await planner.choose(planner.planMenu(), 'A larger association');
      await planner.tab('Slate').click();
      for (const fold of ['What the rules cost', 'Extra rules', 'Try it before', 'One case without'])
        await planner.fold(fold).click();
      await planner.button('Add a rule').click();
      await planner.button('Run 1,000 elections').click();
      await expect(page.getByRole('img', { name: /given up/ })).toBeVisible({ timeout: 60_000 });
      await audit(page, 'everything unfolded');
      await planner.button('Bounds from shares…').click();
      await audit(page, 'bounds from shares');
      await page.keyboard.press('Escape');
      await planner.button('New plan').click();
      await planner.planMenu().click();
      await audit(page, 'a blank plan and its menu');
    });

    test('lessons, slides and papers', async ({ planner, page }) => {
      await planner.link('Learn').click();
      await expect(planner.link('Next')).toBeVisible();
      const lessons = await page
        .getByRole('navigation', { name: 'Lessons' })
        .getByRole('link')
        .evaluateAll((links) => links.map((link) => link.hash));
      const slides = Array.from({ length: 12 }, (_, index) => `#/present/${index + 1}`);
      for (const address of [
        ...lessons,
        ...slides,
        '#/report/minutes',
        '#/report/ballot',
        '#/report/rules',
      ]) {
        await page.goto(address);
        await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
        await audit(page, address);
      }
    });
  });
}

// 320 px is also a window of 1280 px at 400%; 720 px is one of 1440 px at 200%.
for (const width of [320, 390, 720]) {
  test(`awkward names stay text, and nothing spills at ${width} px`, async ({ planner, page }) => {
    await page.setViewportSize({ width, height: 700 });
    const names = [
      '<img src=x onerror=alert(1)>',
      'שרה בת־אברהם',
      'Wolfeschlegelsteinhausenbergerdorff'.repeat(3),
    ];
    await planner.tab('Slate').click();
    for (const [index, name] of names.entries()) await planner.field(`Name ${index + 1}`).fill(name);
    await planner.field('Name of row 1').fill('The Northern and Western Highlands and Islands');
    const expectNoSpill = async () =>
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    for (const fold of ['What the rules cost', 'Extra rules', 'Try it before', 'One case without'])
      await planner.fold(fold).click();
    for (const tab of ['Slate', 'Ballots', 'Totals']) {
      await planner.tab(tab).click();
      await expectNoSpill();
    }
    for (const name of names.slice(0, 2)) await expect(planner.board()).toContainText(name);
    if (width === 390) await audit(page, 'on a phone');
    await planner.link('Report').click();
    await expect(page.getByRole('rowheader', { name: names[2] })).toBeVisible();
    await expect(page.locator('img')).toHaveCount(0);
    await expectNoSpill();
  });
}
