import { readdirSync, readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { ROOT } from './support/command';
import { keyboardOf } from './support/keyboard';
import { cutTexts, expectNoSpill, pagesOfPdf } from './support/layout';
import { expect, test } from './support/planner';

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
const PROJECTOR = { viewport: { width: 1280, height: 720 } };

/** Every lesson in its order: words that its figure opens with, its prediction's answer, and part of the reason. */
const LESSONS = {
  problem: ['they take every seat', '6', 'still the largest group'],
  'old-rule': ['The researchers have no seat', '6', 'striped parts'],
  mend: ['Not balanced', 'No', 'still have 4 seats'],
  engineering: ['balanced in 14 of 20 years', 'Less often', 'fewer than 2 seats'],
  method: ['The bounds cost 37 of 277 approvals', '2', 'their minimum of 2'],
  targets: ['would take 7 seats, but there are 6', '1.62', '54 of 200 members'],
  bounds: ['give 5 seats to region A', 'No', '4 seats to specialty X'],
  minimums: ['65 cases give every total its minimum', 'Specialties', '8 for X'],
  hamilton: ['The three roundings agree', 'No', 'add up to 3'],
  'no-formula': ['Consistent: none', '2', 'does not satisfy quota'],
  vote: ['Case 2 wins', 'Both', 'case 1 now wins'],
  leeway: ['Level 1: 4 seats for AX', '1', 'Only level 3'],
  continuing: ['The new half: 8%', '28%', '8 seats of 50'],
  'three-dimensions': ['there is no controlled rounding', '2', 'both pass'],
  verdict: ['Four societies took up', '3', '8 of the 15'],
};

const PAGES = {
  ...Object.fromEntries(Object.entries(LESSONS).map(([id, [opening]]) => [id, opening])),
  sandbox: 'Every group is within one seat',
  teaching: 'In the room',
  exercises: 'What is the target of',
  class: 'Divide the room in four',
  reference: 'Interfaces',
};

const lessonOf = (page) => page.getByRole('article');
const figureOf = (page) => page.getByRole('region', { name: 'Figure' });
const verdictOf = (page) => figureOf(page).getByRole('status').last();
const cellOf = (page, name) => figureOf(page).getByRole('button', { name: new RegExp(`^${name}: `) });

async function open(page, id) {
  await page.goto(`#/learn/${id}`);
  await expect(lessonOf(page)).toContainText(PAGES[id] ?? '');
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
}

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function audit(page, what) {
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    .setLegacyMode()
    .analyze();
  expect
    .soft(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      what,
    )
    .toEqual([]);
}

test.beforeEach(({ planner }) => expect(planner.link('Learn')).toBeVisible());

test('every released address opens the lesson that covers it', async ({ page }) => {
  const moved = {
    maximums: ['minimums', '30 cases fall away, and 35 are left'],
    roundings: ['minimums', '25 cases fall away, and 10 are left'],
    consistency: ['no-formula', 'Consistent: 2'],
    'proposition-1': ['no-formula', 'Proposition 1. '],
    'proposition-2': ['no-formula', 'Proposition 2. '],
    'proposition-3': ['no-formula', 'Proposition 3. '],
    'proposition-4': ['no-formula', 'Proposition 4. '],
    sovereignty: ['vote', 'voter sovereignty'],
    guaranteed: ['leeway', '3 seats guaranteed'],
    drift: ['continuing', 'The target of AY is 2 below zero'],
  };
  for (const [address, [id, text]] of Object.entries(moved)) {
    await page.goto(`#/learn/${address}`);
    await expect(page.getByLabel('Lesson', { exact: true })).toHaveValue(id);
    await expect(lessonOf(page)).toContainText(text);
  }
});

/** A wrong guess, the right one, and the reset. `look` checks the layout after each. */
async function predict(page, id, look) {
  const [opening, answer, reason] = LESSONS[id];
  const choices = page.getByRole('group', { name: 'Prediction' }).getByRole('button');
  const right = new RegExp(`^${answer}$`);
  await choices.filter({ hasNotText: right }).first().click();
  await expect(verdictOf(page)).toContainText(`Not so: the answer is “${answer}”.`);
  await expect(verdictOf(page)).toContainText(reason);
  await expect(verdictOf(page), id).toBeInViewport({ ratio: 0.99 });
  await look();
  await choices.filter({ hasText: right }).click();
  await expect(verdictOf(page)).toContainText(/^Right\./);
  await lessonOf(page).getByRole('button', { name: 'Reset' }).click();
  await expect(figureOf(page)).toContainText(opening);
  await expect(verdictOf(page)).not.toContainText('Right.');
}

for (const [where, device] of Object.entries({ 'at a projector': PROJECTOR, 'on a phone': PHONE })) {
  test.describe(where, () => {
    test.use(device);

    test('a student takes every lesson, and learns why a guess was wrong', async ({ planner, page }) => {
      await planner.link('Learn').click();
      for (const [id, text] of Object.entries(PAGES)) {
        async function look() {
          await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
          await expectNoSpill(page);
          expect(await cutTexts(page), id).toEqual([]);
          if (device === PROJECTOR && id in LESSONS)
            await expect.soft(lessonOf(page), id).toBeInViewport({ ratio: 1, timeout: 2000 });
        }
        await expect(planner.field('Lesson')).toHaveValue(id);
        await expect(lessonOf(page)).toContainText(text);
        await look();
        if (id in LESSONS) await predict(page, id, look);
        await planner.link(id === 'reference' ? 'To the planner' : 'Next').click();
      }
      await expect(planner.member('A', 'X')).toBeVisible();
    });

    test('the 50-minute path skips no lesson before the class votes', async ({ planner, page }) => {
      await open(page, 'teaching');
      await expect(page.getByRole('heading', { level: 1 })).toHaveText('A class in 50 minutes');
      const steps = lessonOf(page).getByRole('table').getByRole('link');
      const visited = [];
      for (const [index, title] of (await steps.allTextContents()).entries()) {
        await steps.nth(index).click();
        await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
        visited.push(await planner.field('Lesson').inputValue());
        if (visited.at(-1) === 'class') {
          await planner.button('Start the show of hands').click();
          await page.keyboard.type('20\n18\n16\n14\n9\n4\n7\n\n');
          await planner.level('Level 3').check();
          await expect(planner.elected()).toHaveText(['Ada', 'Ben', 'Cleo', 'Eva']);
        }
        await expectNoSpill(page);
        await page.goBack();
      }
      const ids = Object.keys(LESSONS);
      expect(visited).toEqual([...ids.slice(0, ids.indexOf('vote') + 1), 'class', 'verdict']);
    });
  });
}

test('nothing of the lessons is in the first load', async ({ planner, page }) => {
  const assets = `${ROOT}dist/app/assets/`;
  const telltales = [
    'Mend it by hand',
    'littleKnown',
    'Hands up for',
    'Do not round yet',
    'Hamilton rounds three times',
  ];
  const telltalesIn = (names) =>
    telltales.filter((text) => names.some((name) => readFileSync(assets + name, 'utf8').includes(text)));
  const requested = [];
  page.on('request', (request) => requested.push(request.url().split('/').at(-1)));
  const loaded = () => readdirSync(assets).filter((name) => requested.includes(name));
  await page.reload();
  await expect(planner.member('A', 'X')).toBeVisible();
  expect(loaded().length).toBeGreaterThan(1);
  expect(telltalesIn(loaded())).toEqual([]);
  await planner.link('Learn').click();
  await expect(lessonOf(page)).toContainText(PAGES.problem);
  expect(telltalesIn(loaded())).toEqual(telltales);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a lesson leaves the user’s plan alone, until it is opened in the planner', async ({
    planner,
    page,
  }) => {
    await open(page, 'targets');
    await page.getByLabel('AX: ').first().fill('40');
    await expect(verdictOf(page)).toContainText('40 ÷ 113');
    await planner.link('Plan').tap();
    await expect(planner.member('A', 'X')).toHaveValue('27');
    await open(page, 'proposition-3');
    await planner.button('Open in the planner').tap();
    await expect(planner.member('B', 'Y')).toHaveValue('27');
  });

  test('seats move by a dragged finger, and by two taps', async ({ page, context }) => {
    await open(page, 'bounds');
    await cellOf(page, 'BZ').scrollIntoViewIfNeeded();
    const session = await context.newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', await centreOf(cellOf(page, 'AX')));
    await touch('touchMove', await centreOf(cellOf(page, 'BY')));
    await touch('touchMove', await centreOf(cellOf(page, 'BZ')));
    await touch('touchEnd');
    await expect(cellOf(page, 'BZ')).toHaveAccessibleName(/1 seat,/);
    await cellOf(page, 'AX').tap();
    await cellOf(page, 'AY').tap();
    await expect(cellOf(page, 'AY')).toHaveAccessibleName(/2 seats,/);
    await expect(cellOf(page, 'AX')).toHaveAccessibleName(/0 seats,/);
  });

  test('a fallen case’s reason is in view with the case', async ({ page }) => {
    await open(page, 'roundings');
    await page.getByText('AY above 1').first().tap();
    await expect(verdictOf(page)).toContainText('give 2 seats to AY');
    await expect(verdictOf(page)).toBeInViewport({ ratio: 0.99 });
  });
});

test.describe('at a projector', () => {
  test.use(PROJECTOR);

  test('the story answers to its controls', async ({ planner, page }) => {
    await open(page, 'problem');
    await expect(lessonOf(page)).toContainText(/Steven J. Brams.*1990/);
    await expect(figureOf(page)).toContainText('Group loyalty: very strong');
    await page.getByLabel('Group loyalty').fill('20');
    await expect(page.getByLabel('Group loyalty')).toHaveAttribute('aria-valuetext', 'weak');
    await expect(verdictOf(page)).toContainText('Every group is within one seat');
    await page.getByRole('region', { name: 'Teachers' }).locator('svg').nth(10).click();
    await expect(planner.field('Teachers who vote')).toHaveValue('10');
    await open(page, 'old-rule');
    await planner.field('Approve one per seat').check();
    await expect(verdictOf(page)).toContainText('249 of the 498 approvals, the striped ones');
    await open(page, 'mend');
    for (const name of ['Dev', 'Eva', 'Finn', 'Gus', 'Mina', 'Noel'])
      await page.getByRole('button', { name }).click();
    await expect(verdictOf(page)).toContainText('Now tell Dev, Finn and Eva');
    await open(page, 'engineering');
    await page.getByLabel('Little-known people').fill('2');
    await expect(page.getByText('little known', { exact: true })).toHaveCount(2);
  });

  test('the later figures answer to their controls', async ({ planner, page }) => {
    await open(page, 'hamilton');
    await page.getByLabel('Members of AX').fill('21');
    await expect(figureOf(page).getByRole('table')).toHaveCount(3);
    await expect(figureOf(page).getByRole('mark')).toHaveText(['2', '2']);
    await open(page, 'no-formula');
    await cellOf(page, 'AY').dragTo(cellOf(page, 'BX'));
    await expect(verdictOf(page)).toContainText('BX (target 0.63) has more seats than AY');
    await planner.level('1. Several').check();
    await figureOf(page).getByText('Hamilton’s', { exact: true }).click();
    await expect(verdictOf(page)).toHaveText('This case is Hamilton’s, and so it is consistent.');
    await open(page, 'vote');
    await planner.field('Approve Ada Moreno').check();
    await planner.button('Add ballot').click();
    await expect(verdictOf(page)).toContainText('Case 2 wins with a total of 245');
    await planner.button('Reset').click();
    await expect(verdictOf(page)).toContainText('a total of 244');
    await open(page, 'three-dimensions');
    await planner.button('AX: students').click();
    await expect(verdictOf(page)).toContainText('2 pairs keep every bound');
  });

  test('seats move by mouse and by keyboard, and the broken bound is named', async ({ page }) => {
    await open(page, 'bounds');
    await cellOf(page, 'AX').dragTo(page.getByRole('heading', { level: 1 }));
    await cellOf(page, 'BY').dragTo(cellOf(page, 'BZ'));
    await expect(cellOf(page, 'AX')).toHaveAccessibleName(/2 seats/);
    await cellOf(page, 'AZ').dragTo(cellOf(page, 'BZ'));
    await expect(verdictOf(page)).toContainText('a controlled rounding, case 2 of the paper');
    const keys = keyboardOf(page);
    await keys.press(cellOf(page, 'AX'));
    await expect(cellOf(page, 'AX')).toHaveAttribute('aria-pressed', 'true');
    await page.keyboard.press('Escape');
    await keys.press(cellOf(page, 'AZ'), 'Space');
    await keys.press(cellOf(page, 'BY'));
    await expect(verdictOf(page)).toContainText('leave AZ with 0 seats, below its minimum of 1');
  });

  test('65 cases become 35 and then 10, each with its reason', async ({ planner, page }) => {
    await open(page, 'minimums');
    const cases = page.getByRole('group', { name: 'The cases' });
    const dropped = (reason = /above|below/) => cases.getByRole('radio', { name: reason });
    await expect(cases.getByRole('radio')).toHaveCount(65);
    await expect(dropped()).toHaveCount(0);
    await planner.level('Level 2').check();
    await expect(dropped()).toHaveCount(30);
    await page.keyboard.press('ArrowRight');
    await expect(dropped()).toHaveCount(55);
    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowLeft');
    await expect(verdictOf(page)).toContainText('case 10 of the paper');
    await page.getByText('Z above 2', { exact: true }).last().click();
    await expect(verdictOf(page)).toContainText('falls at level 2: it would give 3 seats to specialty Z');
  });

  test('a show of hands goes on where it was, after another lesson or a reload', async ({
    planner,
    page,
  }) => {
    await open(page, 'class');
    await page.getByLabel('Name 2').fill('');
    await expect(planner.button('Start the show of hands')).toBeDisabled();
    await page.reload();
    await page.getByLabel('Name 2').fill('Zoë');
    await planner.button('Start the show of hands').click();
    await page.keyboard.type('12\n7');
    await expect(lessonOf(page).locator('.primary')).toHaveText(['Next candidate']);
    await planner.link('Next').click();
    await expect(lessonOf(page)).toContainText(PAGES.reference);
    await planner.link('Back').click();
    await expect(planner.field('Hands for Zoë')).toBeFocused();
    await page.reload();
    await expect(planner.field('Hands for Zoë')).toHaveValue('7');
    await planner.button('Previous candidate').click();
    await expect(planner.field('Hands for Ada')).toHaveValue('12');
  });

  test('a class votes by show of hands, and then tries the bounds', async ({ planner, page }) => {
    await open(page, 'class');
    await page.getByLabel('Name 1').fill('<b>Zoë</b>');
    await planner.button('Start the show of hands').click();
    await expect(page.getByRole('heading', { name: 'Hands up for <b>Zoë</b>' })).toBeInViewport();
    await page.keyboard.type('many\n');
    await expect(lessonOf(page)).toContainText('is not a number');
    await planner.field('Hands for <b>Zoë</b>').fill('19');
    await planner.button('One hand more').click();
    await planner.button('Next candidate').click();
    await page.keyboard.type('40\n');
    await expect(lessonOf(page)).toContainText('more hands than the 25 people');
    await planner.field('Hands for Ben').fill('25');
    await planner.button('One hand more').click();
    await expect(planner.field('Hands for Ben')).toHaveValue('25');
    await planner.button('Next candidate').click();
    await page.keyboard.type('16\n14\n9\n4\n9\n\n');
    await expect(planner.elected()).toHaveText(['Ben', '<b>Zoë</b>', 'Cleo', 'Dev']);
    await planner.level('Level 3').check();
    await expect(page.getByRole('list', { name: 'Tied' }).getByRole('listitem')).toHaveText(['Eva', 'Gus']);
    await planner.button('Draw a lot').click();
    await planner.field('Place drawn by Gus').fill('1');
    await planner.field('Place drawn by Eva').fill('2');
    await planner.button('Settle the tie').click();
    await expect(page.getByRole('table', { name: 'Hands' })).toBeInViewport({ ratio: 1 });
    await page.reload();
    await expect(planner.elected()).toHaveText(['Ben', '<b>Zoë</b>', 'Cleo', 'Gus']);
    await planner.button('Clear the hands and start again').click();
    await planner.button('Start the show of hands').click();
    await expect(planner.field('Hands for <b>Zoë</b>')).toHaveValue('');
  });
});

test('exercises give hints and accept the key’s answers, and each sheet prints on one page', async ({
  planner,
  page,
}) => {
  await open(page, 'exercises');
  await page.getByLabel('Worksheet code').fill('Room 12');
  await expect(page).toHaveURL(/exercises\/Room12$/);
  await expect(page.getByLabel('Worksheet code')).toHaveValue('Room12');
  const items = lessonOf(page).getByRole('listitem');
  await planner.link('Key').click();
  await expect(items.getByRole('strong')).toHaveCount(6);
  const answers = (await items.getByRole('strong').allTextContents()).map((text) =>
    text.replace('Answer: ', ''),
  );
  for (const format of ['A4', 'Letter']) expect(await pagesOfPdf(page, format)).toBe(1);

  await planner.link('Worksheet').click();
  await expect(lessonOf(page)).toContainText('worksheet for code Room12');
  for (const telltale of ['Answer', '=', answers[0], answers[4], answers[5]])
    await expect(lessonOf(page)).not.toContainText(telltale);
  for (const format of ['A4', 'Letter']) expect(await pagesOfPdf(page, format)).toBe(1);

  await planner.link('On the page').click();
  async function answer(index, text, remark) {
    await planner.field(`Answer ${index + 1}`).fill(text);
    await page.keyboard.press('Enter');
    await expect(items.nth(index).getByRole('status')).toContainText(remark);
  }
  await answer(0, String(Math.ceil(Number(answers[0]))), 'Do not round yet');
  await answer(1, String(Number(answers[1]) - 1), 'That is its minimum');
  await answer(2, 'three', 'Type a number');
  for (const [index, text] of answers.entries()) await answer(index, text, 'Right.');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`every page passes the accessibility audit, ${colorScheme}`, async ({ planner, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    for (const id of [...Object.keys(PAGES), 'roundings', 'worksheet', 'key']) {
      await open(page, id);
      await audit(page, id);
    }
    await open(page, 'class');
    await planner.button('Start the show of hands').click();
    await audit(page, 'the show of hands');
    await page.keyboard.type('8\n7\n6\n5\n4\n3\n2\n1\n');
    await expect(planner.elected()).toHaveCount(4);
    await audit(page, 'the class’s result');
  });
}
