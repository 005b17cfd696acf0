import AxeBuilder from '@axe-core/playwright';
import {
  decorated,
  HARD_PLANS,
  sketchedPlan,
  STEMS,
  withRealVotes,
} from '../src/pages/present/testing/plans';
import { paperExample } from '../src/plan/examples/examples';
import { planFileText } from '../src/plan/storage/plan-file';
import { expectNoSpill } from './support/layout';
import { expect, test } from './support/planner';
import { expectDeckToFit, partsLike, partsOf, textsIn } from './support/slides';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><circle cx="15" cy="15" r="14"/></svg>';

const title = (page) => page.getByRole('heading', { level: 1 });
const slide = (page) => page.getByTestId('slide');
const slideNumber = (page) => page.getByTestId('slide-number');
const powerPoint = (planner) => planner.download(() => planner.button('PowerPoint').click());

async function openPlan(planner, plan) {
  await planner.open('made-up.cav.json', planFileText({ ...plan, name: `${plan.name} 2` }));
  await expect(planner.planMenu()).toHaveAccessibleName(`Plan: ${plan.name} 2`);
}

/** Waits until the deck is whole. Plain approval voting with no table has nothing to simulate. */
async function showDeck(planner, deck) {
  await planner.goTo(`present/${deck}/1`);
  const sign = deck === 'proposal' ? /Simulated figures|The methodApproval voting/ : /result/;
  await expect(slide(planner.page)).toContainText(sign, { timeout: 60_000 });
}

const chooseLogo = (planner, name, mimeType, content) =>
  planner
    .dialog()
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType, buffer: Buffer.from(content) });

test('a chair presents from the single file, offline, and says why the best-supported loser lost', async ({
  planner,
  page,
}) => {
  await planner.openSingleFileOffline();
  await openPlan(planner, withRealVotes(paperExample()));
  await planner.link('Present').click();
  const slides = [
    ['The paper’s example', 'The result of the election to 6 seats'],
    ['100 ballots were received', 'approvals for 14 candidates'],
    ['These 6 are leading', 'Mina Haddad'],
    ['Ada Moreno had the most approvals, with 61', 'Mina Haddad29 · leading'],
    ['Clara Voss has more approvals than Mina Haddad', /Clara Voss, 51 approvals.*Swapping the two would/],
    ['within one seat of its share', 'Seats on the new board'],
  ] as const;
  for (const [index, [words, content]] of slides.entries()) {
    await expect(title(page)).toContainText(words);
    await expect(slide(page)).toContainText(content);
    await expect(slide(page)).toContainText('Provisional');
    if (index < 2) await expect(slide(page)).not.toContainText('Moreno');
    await page.keyboard.press(index % 2 ? 'PageDown' : 'ArrowRight');
  }
  const file = await powerPoint(planner);
  expect(file.name).toMatch(/result\.pptx$/);
  expect(partsLike(partsOf(file.bytes), /^ppt\/slides\/slide/)).toHaveLength(6);
});

test('a level that is tried is marked, and leaves the plan as it was', async ({ planner, page }) => {
  await openPlan(planner, withRealVotes(paperExample()));
  await planner.goTo('present/result/3');
  await expect(slide(page)).toContainText('Mina Haddad');
  await planner.button('Level 2').click();
  await expect(slide(page)).toContainText('Clara Voss');
  await expect(title(page)).toHaveText('Under level 2 (not the result): These 6 would win');
  await expect(slide(page)).toContainText('Provisional · Level 2 tried: not the result');
  await planner.link('Proposal').click();
  await expect(slide(page)).toContainText('Level 2 tried: not in the plan');
  await page.keyboard.press('Escape');
  await expect(planner.level('Level 3')).toBeChecked();
});

test('on trial votes, Present opens on the Proposal, and the Result has placeholders', async ({
  planner,
  page,
}) => {
  await planner.link('Present').click();
  await expect(slide(page)).toContainText(/The problem.*We ask you.*Brams/);
  await expect(page.getByTestId('level-warning')).toHaveCount(0);
  await page.keyboard.press('End');
  await expect(title(page)).toContainText('The motion');
  await planner.goTo('present/result/4');
  await expect(title(page)).toHaveText('Candidate A had the most approvals, with 61');
  await expect(slide(page)).toContainText('Trial votes');
});

test('the presenter is told that the level is not the advised one, and no slide says so', async ({
  planner,
  page,
}) => {
  await openPlan(planner, { ...HARD_PLANS['no candidates'](), level: 1 });
  await planner.link('Present').click();
  await expect(page.getByTestId('level-warning')).toContainText('the advice for this plan is level 3');
  await expect(slide(page)).not.toContainText('advice');
  await expect(planner.link('Result')).toHaveCount(0);
  await planner.button('Dismiss').click();
  await expect(page.getByTestId('level-warning')).toHaveCount(0);
});

test('an address that names no deck still leads to a slide', async ({ planner, page }) => {
  for (const [step, expected] of [
    ['3', '3 / 10'],
    ['12', '10 / 10'],
    ['0', '1 / 10'],
    ['2', '2 / 10'],
    ['nonsense', '1 / 10'],
  ]) {
    await planner.goTo(`present/${step}`);
    await expect(slideNumber(page)).toHaveText(expected);
  }
});

test('presses that come faster than the slides are drawn all count', async ({ planner, page }) => {
  await planner.link('Present').click();
  await expect(slideNumber(page)).toHaveText('1 / 10');
  await planner.button('Next slide').evaluate((next: HTMLElement) => {
    for (const key of ['ArrowRight', 'PageDown', 'PageDown', 'PageUp'])
      next.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    next.click();
    next.click();
  });
  await expect(slideNumber(page)).toHaveText('5 / 10');
});

test('a sentence that starts with a right-to-left name still runs left to right', async ({
  planner,
  page,
}) => {
  await openPlan(planner, sketchedPlan({ rows: 1, columns: 1, seats: 1, candidates: 2, stem: STEMS.arabic }));
  await planner.goTo('present/result/4');
  await expect(title(page).getByText('had the most approvals')).toHaveCSS('direction', 'ltr');
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test('a swipe turns the slide, which is stacked to be read', async ({ planner, page, context }) => {
    await planner.goTo('present/result');
    await expect(slideNumber(page)).toHaveText('1 / 6');
    const device = await context.newCDPSession(page);
    const swipe = async (from, to) => {
      await device.send('Input.dispatchTouchEvent', {
        type: 'touchStart',
        touchPoints: [{ x: from, y: 400 }],
      });
      await device.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x: to, y: 400 }] });
      await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    await swipe(300, 100);
    await expect(slideNumber(page)).toHaveText('2 / 6');
    await swipe(100, 300);
    await expect(slideNumber(page)).toHaveText('1 / 6');
    expect((await title(page).boundingBox()).height).toBeGreaterThan(40);
    await expectNoSpill(page);
  });

  test('every winner is within the screen’s width', async ({ planner, page }) => {
    await openPlan(planner, HARD_PLANS['the society']());
    await planner.goTo('present/result/3');
    const winners = slide(page).locator('p[style*="--turn"]');
    await expect(winners).toHaveCount(6);
    const edges = await winners.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().right));
    expect(Math.max(...edges)).toBeLessThanOrEqual(390);
  });
});

test('the notes window follows the slides, turns them, and closes with them', async ({ planner, page }) => {
  await planner.openSingleFileOffline();
  await planner.goTo('present/result');
  const [notes] = await Promise.all([page.waitForEvent('popup'), planner.button('Notes').click()]);
  await expect(notes.getByText('First the turnout')).toHaveCSS('white-space', 'pre-wrap');
  await page.keyboard.press('ArrowRight');
  await expect(notes.getByText('Thank the members')).toBeVisible();
  await expect(title(notes)).toContainText(['100 ballots', 'These 6 would win']);
  await notes.keyboard.press('ArrowRight');
  await expect(slideNumber(page)).toHaveText('3 / 6');
  await notes.getByRole('button', { name: 'Next slide' }).click();
  await expect(slideNumber(page)).toHaveText('4 / 6');
  await Promise.all([notes.waitForEvent('close'), planner.link('Exit').click()]);
});

test('hiding, titles, notes, name and logo are saved with the plan, even in a closed count', async ({
  planner,
  page,
  count,
}) => {
  await openPlan(planner, HARD_PLANS['totals only']());
  await planner.goTo('count');
  await count.close('Tess Teller', 'Uri Usher');
  await planner.goTo('present/result');
  await expect(slideNumber(page)).toContainText('1 / ');
  await planner.button('Edit').click();
  await planner.field('Name of the association').fill('Guild of <Makers> & Menders');
  await chooseLogo(planner, 'logo.svg', 'image/svg+xml', LOGO);
  await expect(planner.dialog().getByAltText('The logo')).toBeVisible();
  await planner.field('Show: The turnout').uncheck();
  await planner.field('Title: Who is elected').fill('Please welcome them');
  await planner.field('Notes: Who is elected').fill('Pause here.\nThen read the names.');
  await planner.button('Done').click();
  await planner.link('Exit').click();
  await planner.expectSaved();
  expect(JSON.parse((await planner.savePlan()).bytes.toString()).presentation).toMatchObject({
    association: 'Guild of <Makers> & Menders',
    logo: { width: 640 },
    slides: { 'result-turnout': { isHidden: true } },
  });
  await page.reload();
  await planner.goTo('present/result/2');
  await expect(title(page)).toHaveText('Please welcome them');
  await expect(slide(page)).toContainText('Guild of <Makers> & MendersCount closed');
  await expect(slide(page).getByAltText('Logo')).toBeVisible();
  const parts = partsOf((await powerPoint(planner)).bytes);
  expect(parts['ppt/slides/slide2.xml']).toMatch(/Please welcome them.*<p:pic>/s);
  expect(parts['ppt/notesSlides/notesSlide2.xml']).toMatch(/Pause here\..*Then read the names/s);
  await planner.button('Edit').click();
  await planner.button('Follow the plan’s figures again').click();
  await expect(planner.field('Title: Who is elected')).toHaveValue(/These 3 are elected/);
});

test('the editor opens at the slide that is shown', async ({ planner }) => {
  await planner.goTo('present/result/6');
  await planner.button('Edit').click();
  await expect(planner.dialog().getByText('Slide 6: The new board')).toBeInViewport();
  await expect(planner.field('Title: The new board against the membership')).toBeInViewport();
  await planner.field('Show: The turnout').uncheck();
  await expect(planner.dialog()).toContainText(/Hidden: The turnout.*Slide 2: Who is elected/);
});

test('a logo that is too large or cannot be read is refused with the reason', async ({ planner }) => {
  await planner.goTo('present');
  await planner.button('Edit').click();
  const refusals = [
    ['heavy.png', 'image/png', Buffer.alloc(2_400_000), '“heavy.png” has 2.4 MB, and a logo may have 2 MB'],
    ['words.png', 'image/png', 'This is no picture.', '“words.png” cannot be read as a picture'],
    [
      'vast.svg',
      'image/svg+xml',
      LOGO.replace('"90"', '"9000"').replace('"30"', '"9000"'),
      '9000 by 9000 pixels',
    ],
  ] as const;
  for (const [name, type, content, reason] of refusals) {
    await chooseLogo(planner, name, type, content);
    await expect(planner.dialog().getByRole('alert')).toContainText(reason);
    await expect(planner.dialog().getByAltText('The logo')).toHaveCount(0);
  }
});

test('the PowerPoint file names each winner as text, and its writer is loaded only for it', async ({
  planner,
  page,
}) => {
  await openPlan(planner, HARD_PLANS['the society']());
  await expect(planner.elected()).toHaveCount(6);
  const names = HARD_PLANS['the society']().candidates.map(({ name }) => name);
  const shown = await planner.elected().allInnerTexts();
  const elected = names.filter((name) => shown.some((text) => text.includes(name)));
  expect(elected).toHaveLength(6);
  await planner.link('Present').click();
  await expect(title(page)).toBeVisible();
  const hasWriter = () =>
    page.evaluate(() =>
      performance.getEntriesByType('resource').some(({ name }) => name.includes('powerpoint')),
    );
  expect(await hasWriter()).toBe(false);
  const parts = partsOf((await powerPoint(planner)).bytes);
  expect(await hasWriter()).toBe(true);
  const tables = partsLike(parts, /^ppt\/slides\/slide/).filter((xml) => xml.includes('<a:tbl>'));
  expect(await textsIn(page, tables, 'a:t')).toEqual(expect.arrayContaining(elected));
  expect(partsLike(parts, /^ppt\/media/)).toEqual([]);
});

test('both PowerPoint files are sound, and users’ text stays text in them', async ({ planner, page }) => {
  const stem = `${STEMS.markup}\u0007`;
  await openPlan(planner, sketchedPlan({ rows: 2, columns: 2, seats: 3, candidates: 8, stem }));
  for (const deck of ['proposal', 'result']) {
    await planner.goTo(`present/${deck}`);
    await expect(page.locator('[aria-current=page]')).toHaveText(new RegExp(deck, 'i'));
    const parts = partsOf((await powerPoint(planner)).bytes);
    expect(await textsIn(page, partsLike(parts, /\.(xml|rels)$/), 'parsererror')).toEqual([]);
    for (const [, path] of parts['[Content_Types].xml'].matchAll(/PartName="\/([^"]+)/g))
      expect(Object.keys(parts)).toContain(path);
    expect(parts['ppt/presentation.xml']).toMatch(/<\/p:sldMasterIdLst><p:notesMasterIdLst>.*<p:sldIdLst>/s);
    const themes = partsLike(parts, /Masters\/_rels\//).map((xml) => /theme\/theme\d+\.xml/.exec(xml)[0]);
    expect(new Set(themes).size).toBe(2);
    for (const theme of themes) expect(parts['[Content_Types].xml']).toContain(`"/ppt/${theme}"`);
    const slides = partsLike(parts, /^ppt\/slides\/slide/);
    for (const xml of slides) {
      expect(xml).not.toContain('</a:r><a:pPr');
      const ids = xml.match(/<p:cNvPr id="\d+"/g);
      expect(new Set(ids).size).toBe(ids.length);
    }
    for (const xml of partsLike(parts, /^ppt\/charts\/chart/)) {
      expect(xml.match(/<c:axId /g)).toHaveLength(4);
      expect(xml).not.toMatch(/<\/c:dLbls>\s*<c:(dPt|marker)>/);
    }
    expect(partsLike(parts, /^ppt\/notesSlides\/notes/)).toHaveLength(slides.length);
    expect(partsLike(parts, /xl\/worksheets\/sheet/).join('')).not.toMatch(/<f>|<v><\/v>/);
    const asWritten = expect.stringMatching(/^=SUM\(A1\) <b>R&D<\/b> "\$&" +(Person|Area) 1/);
    expect(await textsIn(page, slides, 'a:t')).toContainEqual(asWritten);
    expect(await textsIn(page, partsLike(parts, /^ppt\/charts\/chart/), 'c:v')).toContainEqual(asWritten);
    expect(await textsIn(page, partsLike(parts, /sharedStrings/), 't')).toContainEqual(asWritten);
  }
});

test('the PDF has one 16:9 page for each slide', async ({ planner, page }) => {
  await planner.openSingleFileOffline();
  await planner.goTo('present/proposal');
  await page.evaluate(() => (window.print = () => (document.body.dataset.printed = 'yes')));
  await planner.button('PDF').click();
  await expect(page.locator('body')).toHaveAttribute('data-printed', 'yes');
  await expect(slideNumber(page)).toHaveText('1 / 10');
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
  expect(pdf.match(/\/MediaBox \[[^\]]*]/g)).toEqual(Array(10).fill('/MediaBox [0 0 960 540]'));
});

test.describe('every slide fits', () => {
  test.use({ viewport: { width: 1280, height: 720 } });
  const titled = [
    'cover',
    'today',
    'map',
    'decade',
    'objections',
    'turnout',
    'winners',
    'approvals',
    'board',
  ];
  const ids = titled.flatMap((id) => [`proposal-${id}`, `result-${id}`]);
  const plans = {
    ...HARD_PLANS,
    'long titles and a logo': () => decorated(HARD_PLANS['the society'](), ids, STEMS.long),
    'long Japanese titles': () => decorated(HARD_PLANS['long names'](), ids, STEMS.japanese),
  };
  for (const [name, make] of Object.entries(plans))
    test(name, async ({ planner, page }) => {
      const plan = make();
      await openPlan(planner, plan);
      for (const deck of plan.batches.length > 0 ? ['proposal', 'result'] : ['proposal']) {
        await showDeck(planner, deck);
        await expectDeckToFit(page);
      }
    });
});

for (const colorScheme of ['light', 'dark'] as const)
  test(`the slides and their editor are accessible in ${colorScheme}`, async ({ planner, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const audit = async (what) => {
      const { violations } = await new AxeBuilder({ page }).withTags(WCAG).setLegacyMode().analyze();
      expect
        .soft(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          what,
        )
        .toEqual([]);
    };
    for (const [deck, total] of [
      ['proposal', 10],
      ['result', 6],
    ] as const) {
      await showDeck(planner, deck);
      for (let number = 1; number <= total; number++) {
        await planner.goTo(`present/${deck}/${number}`);
        await expect(slideNumber(page)).toHaveText(`${number} / ${total}`);
        await audit(`${deck} ${number}`);
      }
    }
    await planner.button('Edit').click();
    await audit('the editor');
  });
