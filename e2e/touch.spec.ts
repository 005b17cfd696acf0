import { cutTexts, expectNoSpill } from './support/layout';
import { expect, test } from './support/planner';
import { CANDIDATES, MEMBERS } from './support/society';

/** In pixels. A checkbox is smaller, at the 24 that WCAG asks for. */
const LEAST_TARGET = 32;

async function tapMenu(planner, menu, item) {
  await menu.tap();
  await planner.page.getByRole('menuitem', { name: item }).tap();
}

/** As with a keyboard on the screen, which sends text and not keys. */
async function tapAndType(field, text) {
  await field.tap();
  await expect(field).toBeFocused();
  await field.selectText();
  await field.page().keyboard.insertText(text);
}

async function tapToImport(planner, name, content) {
  await planner.giveFile(() => planner.button('Open').tap(), name, content);
  await planner.importButton().tap();
  await expect(planner.page.getByRole('dialog')).toHaveCount(0);
}

/** Controls that are too small for a finger, and fields with text so small that iOS would zoom in. */
const awkwardControls = (page) =>
  page.locator('button, summary, input, select, textarea, nav a, a.button').evaluateAll(
    (controls, least) =>
      controls.flatMap((control) => {
        const { width, height } = control.getBoundingClientRect();
        if (!control.checkVisibility() || control.closest('.unseen')) return [];
        const isTick = ['checkbox', 'radio'].includes(control.type);
        const isSmall = Math.round(height) < (isTick ? 24 : least) || Math.round(width) < 24;
        const isField = control.matches('input:not([type=range]), select, textarea') && !isTick;
        const zooms = isField && parseFloat(getComputedStyle(control).fontSize) < 16;
        const name = control.ariaLabel ?? control.textContent;
        return isSmall || zooms ? [`${name}: ${width} × ${height}${zooms ? ', small text' : ''}`] : [];
      }),
    LEAST_TARGET,
  );

for (const [posture, viewport] of Object.entries({
  upright: { width: 820, height: 1180 },
  'on its side': { width: 1180, height: 820 },
})) {
  test.describe(`a tablet, ${posture}`, () => {
    test.use({ viewport, hasTouch: true, isMobile: true });

    test('takes an election from its files to its slides by taps', async ({ planner, count, page }) => {
      await tapMenu(planner, planner.planMenu(), 'New plan');
      await planner.link('Overview').tap();
      await tapToImport(planner, 'members.csv', MEMBERS);
      await tapAndType(planner.field('Seats to fill'), '2');
      await tapToImport(planner, 'candidates.csv', CANDIDATES);

      await planner.link('Vote').tap();
      await planner.button('Start the vote').tap();
      await planner.dialog().getByRole('button', { name: 'Start the vote' }).tap();
      await planner.link('Count').first().tap();
      await planner.button('Key in paper ballots').tap();
      for (const paper of ['1+4', '1', '2']) {
        await tapAndType(planner.field('Next paper'), paper);
        await planner.button('Add').tap();
      }
      await expect(count.papers()).toHaveCount(3);

      await planner.link('Plan').tap();
      await expect(planner.result()).toContainText('3 approvals');
      await planner.approvalsLine('Ian Tso').getByRole('button').first().tap();
      await expect(planner.dialog().getByRole('heading').first()).toHaveText('Ian Tso');
      await planner.button('Close').tap();
      const saved = await planner.download(() => tapMenu(planner, planner.button('Save'), 'Plan file'));
      expect(String(saved.bytes)).toContain('Ian Tso');

      await planner.link('Present').tap();
      await expect(page.getByRole('main')).toContainText('Board election');
      await planner.button('Next slide').tap();
      await expect(page.getByTestId('slide-number')).toHaveText(/^2 \//);
      await planner.link('Exit').tap();
      await expect(planner.elected()).toHaveCount(2);
    });

    test('has controls that fit a finger, and cuts no name', async ({ planner, page }) => {
      await tapMenu(planner, planner.planMenu(), 'A society of real size (made up)');
      await expect(planner.member('Western Europe', 'Universities')).toBeVisible();
      await expect(planner.winner()).toBeVisible();
      const views = [
        '',
        'members',
        'board',
        'rules',
        'candidates',
        'cases',
        'advice',
        'ballot',
        'result',
        'learn',
        'learn/targets',
        'present',
      ];
      for (const view of views) {
        await planner.goTo(view);
        await expect(page.getByRole('main').locator('h2, p').first()).toBeAttached();
        await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
        expect.soft(await awkwardControls(page), view).toEqual([]);
        expect.soft(await cutTexts(page), view).toEqual([]);
        await expectNoSpill(page);
      }
    });
  });
}

test.describe('a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('moves the winning case by a tapped ballot', async ({ planner }) => {
    await planner.approvalsLine('Kira Sato').getByText('Kira Sato').tap();
    await tapAndType(planner.field('Ballots alike'), '14');
    await expect(planner.ballotEffect()).toContainText('would seat Kira Sato in place of Mina Haddad');
    await expect(planner.ballotEffect()).toBeInViewport();
    await planner.button('Add ballot').tap();
    await expect(planner.winner()).toContainText('Case 1');
    await expect(planner.elected().last()).toHaveText('Kira Sato');
  });
});

test.describe('what a mouse gets by pointing', () => {
  test.use({ viewport: { width: 820, height: 1180 }, hasTouch: true, isMobile: true });

  test('a tap on a case shows it large, with its names', async ({ planner }) => {
    await tapMenu(planner, planner.planMenu(), 'A society of real size (made up)');
    await expect(planner.member('Western Europe', 'Universities')).toBeVisible();
    await expect(planner.winner()).toBeVisible();
    await planner.cases().nth(1).tap();
    await expect(planner.dialog()).toContainText('Western Europe');
  });

  test('a tap on a marked entry, or on a tag, gives its hint', async ({ planner, page }) => {
    await tapAndType(planner.member('A', 'X'), 'many');
    await planner.member('A', 'X').tap();
    await expect(page.getByTestId('news')).toContainText('is not a number');
    await page.locator('.tag[title]').first().tap();
    await expect(page.getByTestId('news')).toContainText('This is the last good result.');
  });

  test('a tap on a long list fills it', async ({ planner, page }) => {
    const rows = Array.from({ length: 30 }, (_, index) => `Branch ${index + 1},10,10\n`);
    await tapMenu(planner, planner.planMenu(), 'New plan');
    await planner.link('Overview').tap();
    await tapToImport(planner, 'members.csv', `Branch,Law,Tax\n${rows.join('')}`);
    await tapToImport(planner, 'candidates.csv', 'Name,Branch,Specialty\nEva Ro,Branch 2,Law\n');
    await planner.goTo('candidates');
    const list = page.getByRole('combobox', { name: /Branch.*Eva Ro/ });
    await expect(list.locator('option')).toHaveCount(1);
    await list.tap();
    await expect(list.locator('option')).toHaveCount(30);
  });
});
