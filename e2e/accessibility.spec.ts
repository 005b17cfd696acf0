import AxeBuilder from '@axe-core/playwright';
import { expectNoSpill } from './support/layout';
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

/** Each page comes with a part of it that shows when it is ready. */
async function auditPages(planner, pages) {
  for (const [address, part] of Object.entries(pages)) {
    await planner.goTo(address);
    await expect(part).toBeVisible({ timeout: 60_000 });
    await audit(planner.page, address);
  }
}

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme });
    test.slow();

    test('the planner and its dialogs', async ({ planner, page }) => {
      await expect(planner.winner()).toBeVisible();
      const dialogs = {
        why: () => planner.approvalsLine('Clara Voss').getByRole('button').click(),
        case: () => planner.cases().first().click(),
        'remove a row': () => planner.choose(planner.button('Change row A'), 'Remove row'),
        merge: () => planner.choose(planner.button('Change row A'), 'Merge…'),
        split: () => planner.choose(planner.button('Change row A'), 'Split…'),
        import: () => planner.button('Import members').click(),
        preview: () =>
          planner
            .open('ballots.csv', 'Ada Moreno,Ben Okoy\n1,1')
            .then(() => planner.fold('How the file is read').click()),
        share: () => planner.button('Share').click(),
        export: () => planner.choose(planner.button('Save'), 'Tables'),
        ...Object.fromEntries(
          ['Your plans', 'Rename', 'Plan the next', 'Delete'].map((item) => [
            item,
            () => planner.choose(planner.planMenu(), item),
          ]),
        ),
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
      await planner.goTo('cases');
      await planner.field('Dropped cases').check();
      await planner.fold('Pins and badges').click();
      await audit(page, 'the gallery, with a stale result');

      await planner.choose(planner.planMenu(), 'New plan');
      await expect(planner.field('Name of the election')).toBeVisible();
      await audit(page, 'a new plan');
      await planner.link('Overview').click();
      await planner.planMenu().click();
      await audit(page, 'a blank plan and its menu');
    });

    test('the pages of Plan', async ({ planner, page }) => {
      await planner.openSociety();
      await planner.field('Approve Siti Nurhaliza Rahmawati').check();
      await expect(planner.ballotEffect()).toContainText('This ballot would');
      await audit(page, 'a ticked ballot');
      await planner.choose(planner.planMenu(), 'Try a copy');
      await planner.link('Board').click();
      await planner.button('Thaddeus Montgomery resigns').click();
      await auditPages(planner, {
        members: planner.field('Rows are'),
        candidates: planner.slateCheck().getByRole('link'),
        cases: planner.winner(),
        compare: page.getByText('only here').first(),
        board: planner.field('Select all'),
      });

      await planner.openProject();
      await audit(page, 'no table');
      await planner.link('Candidates').click();
      await planner.field('Employer, Henrik Aaltonen').fill('Northgate Systems Inc.');
      await planner.link('Rules').click();
      await planner.field('Rule 2, minimum').fill('most');
      await audit(page, 'rules, with a bad bound and a doubtful spelling');
      await planner.button('Undo').click();
      await planner.startVote();
      await auditPages(planner, { rules: planner.button('Amend') });
      await planner.button('Amend').click();
      await planner.field('Rule 1, maximum').fill('3');
      await audit(page, 'the draft of an amendment');
      await planner.button('Record the amendment…').click();
      await expect(planner.field('Reason')).toBeVisible();
      await audit(page, 'its reason');
    });

    test('the advice and the bylaws', async ({ planner, page }) => {
      await planner.openSociety();
      await auditPages(planner, {
        'advice/level': planner.answer(),
        'advice/recruit': planner.answer(),
        'advice/fairness': planner.answer(),
        bylaws: page.getByTestId('bylaws'),
      });
    });

    test('the count, from keying to closing', async ({ planner, count, page }) => {
      await planner.startVote();
      await count.keyNewBatch(['1+2+5+7+9+13', '0', '/', '1+2', '99']);
      await audit(page, 'a refused paper');
      await planner.field('Next paper').clear();
      await count.startSecondEntry();
      await count.key(['1+2+5+7+9+13', '/', '1+4']);
      await audit(page, 'the second entry');
      await planner.button('Finish and compare').click();
      await planner.button('Neither is right').first().click();
      await audit(page, 'the differences');
      await planner.button('Discard the second entry').click();
      await count.typeNewTotals({ 'Ada Moreno': 9 });
      await planner.field('Ballots received').fill('5');
      await audit(page, 'totals that cannot be right');
      await planner.goTo('count');
      await count.change('Typed totals', 'Set aside…');
      await audit(page, 'setting aside');
      await page.keyboard.type('Typed in error\n');
      await planner.button('Close the count…').click();
      await audit(page, 'closing');
      await page.keyboard.press('Escape');
      await count.close('Ann Teller');
      await audit(page, 'a closed count');
      await planner.link('Minutes').click();
      await expect(page.getByTestId('fingerprint')).toBeVisible();
      await audit(page, 'signed minutes');
    });

    test('the pages of Vote, before it starts', async ({ planner, page }) => {
      await planner.typeTotals({ 'Kira Sato': 29 });
      await auditPages(planner, {
        'ballot/form': planner.button('Start the vote'),
        ballot: page.getByRole('list', { name: 'The rules' }),
        result: planner.button('Settle by lot'),
      });
      await planner.button('Settle by lot').click();
      await audit(page, 'the lot');
      await page.keyboard.press('Escape');
      await planner.goTo('ballot');
      await planner.button('Start the vote').click();
      await expect(planner.dialog()).toBeVisible();
      await audit(page, 'starting the vote');
    });
  });
}

// 320 px is also a window of 1280 px at 400%; 720 px is one of 1440 px at 200%.
for (const width of [320, 390, 720]) {
  test(`awkward names stay text, and nothing spills at ${width} px`, async ({ planner, count, page }) => {
    await page.setViewportSize({ width, height: 700 });
    const names = [
      '<img src=x onerror=alert(1)>',
      'שרה בת־אברהם',
      'Wolfeschlegelsteinhausenbergerdorff'.repeat(3),
    ];
    await planner.goTo('candidates');
    for (const [index, name] of names.entries()) await planner.field(`Name ${index + 1}`).fill(name);
    await planner.goTo('');
    await planner.field('Name of row 1').fill('The Northern and Western Highlands and Islands');
    await expectNoSpill(page);
    for (const name of names.slice(0, 2)) await expect(planner.result()).toContainText(name);
    if (width === 390) await audit(page, 'on a phone');
    for (const view of ['members', 'board', 'rules', 'candidates', 'advice', 'bylaws', 'ballot', 'result']) {
      await planner.goTo(view);
      await expect(page.locator(`main [aria-current][href="#/${view}"]`)).toBeVisible();
      await expect(page.getByRole('main').locator('h2, p').first()).toBeAttached();
      await expectNoSpill(page);
    }
    await planner.goTo('cases');
    for (const name of names.slice(0, 2)) await expect(planner.board()).toContainText(name);
    await expectNoSpill(page);
    await planner.startVote();
    await count.keyNewBatch(['1+2+3']);
    await expect(count.papers()).toContainText(names[0]);
    await expectNoSpill(page);
    await planner.link('Minutes').click();
    await expect(page.getByRole('rowheader', { name: names[2] }).first()).toBeVisible();
    await expect(page.locator('img')).toHaveCount(0);
    await expectNoSpill(page);
  });
}
