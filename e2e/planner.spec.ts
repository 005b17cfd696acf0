import { expect, test } from './support/planner';

test('the whole chain is in view on the first visit', async ({ planner, page }) => {
  await planner.expectCounts('65', '35', '10');
  await expect(planner.cases()).toHaveCount(10);
  await expect(planner.elected()).toHaveText([
    'Ada Moreno',
    'Ben Okoye',
    'Elif Kaya',
    'Grace Lin',
    'Iris Novak',
    'Mina Haddad',
  ]);
  await expect(planner.result()).toContainText('Together they have 244 approvals');
  await expect(planner.winner()).toContainText('Case 2');
  await expect(page.getByRole('group', { name: 'Target seats' })).toBeInViewport({ ratio: 1 });
  await expect(planner.cases().last()).toBeInViewport({ ratio: 1 });
  await page.setViewportSize({ width: 1280, height: 720 });
  for (const part of [
    page.getByText('constrained approval voting'),
    planner.result(),
    planner.member('B', 'Z'),
    page.getByTestId('case-count-3'),
    planner.winner(),
    planner.button('Add ballot'),
  ]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
});

test('a cell changes the counts, which on a phone stay in view', async ({ planner, page }) => {
  await page.setViewportSize({ width: 390, height: 600 });
  await planner.member('A', 'X').fill('47');
  await planner.expectCounts('14', '14', '5');
  await expect(page.getByTestId('case-count-3')).toBeInViewport({ ratio: 1 });
  await planner.button('Undo').click();
  await planner.expectCounts('65', '35', '10');
});

test('a bad entry is marked, and the last good result stays up as stale', async ({ planner, page }) => {
  await expect(planner.winner()).toBeVisible();
  await planner.member('B', 'Y').fill('9x');
  await expect(planner.member('B', 'Y')).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByRole('alert')).toHaveText('Members, B, Y: “9x” is not a number.');
  await expect(planner.result()).toContainText('This is the last good result');
  await planner.expectCounts('65', '35', '10');
  await expect(planner.winner()).toContainText('Case 2');
});

test('keys move in the table as in a spreadsheet', async ({ planner, page }) => {
  await planner.member('A', 'X').focus();
  for (const [key, row, column] of [
    ['ArrowRight', 'A', 'Y'],
    ['Enter', 'B', 'Y'],
    ['Enter', 'A', 'Z'],
    ['Tab', 'B', 'X'],
    ['ArrowUp', 'A', 'X'],
  ]) {
    await page.keyboard.press(key);
    await expect(planner.member(row, column)).toBeFocused();
  }
});

test('rows move and are renamed without loss, and removing one asks about its people', async ({
  planner,
  page,
}) => {
  await planner.choose(planner.button('Change row A'), 'Move down');
  await planner.field('Name of row 2').fill('North');
  await expect(planner.member('North', 'X')).toHaveValue('27');
  await expect(planner.result()).toContainText('244');
  await planner.choose(planner.button('Change row B'), 'Remove row');
  await expect(planner.dialog()).toContainText('Iris Novak');
  await planner.button('Remove').click();
  for (const column of ['Z', 'Y']) {
    await planner.choose(planner.button(`Change column ${column}`), 'Remove column');
    await planner.button('Merge instead…').click();
    await planner.field('Name of the merged group').fill('X');
    await planner.button('Merge').click();
  }
  await expect(page.getByRole('region', { name: 'Seats and rules' })).toBeVisible();
  await expect(planner.result()).toContainText('Together they have 257 approvals');
});

test('the gallery sorts, pins, badges and shows what a level drops', async ({ planner, page }) => {
  await planner.cases().nth(8).hover();
  await expect(page.getByText('Case 9. It would seat Ada Moreno, Elif Kaya')).toBeVisible();
  await planner.link('All cases').click();
  await planner.field('Order of the cases').selectOption('best');
  await expect(planner.cases().nth(1)).toHaveAccessibleName(/^Case 1, .*231 approvals/);
  await planner.fold('Pins and badges').click();
  await page.getByLabel('Badge the roundings').check();
  await expect(planner.cases().first()).toHaveAccessibleName(/consistent, Hamilton, biproportional$/);
  await planner.button('Pin').click();
  await expect(planner.cases()).toHaveCount(6);
  await planner.button('Remove the pin: AX has 1').click();
  await planner.level('Level 2').check();
  await planner.field('Dropped cases').check();
  await expect(
    page.getByText(
      '30 cases dropped: 8 for specialty X above 3, 11 for specialty Y above 2 and 11 for specialty Z above 2.',
    ),
  ).toBeVisible();
  await expect(planner.winner()).toBeInViewport();
});

test('a large table is counted exactly, and any case can be reached', async ({ planner, page }) => {
  await planner.newPlan();
  await planner.member('A', 'X').focus();
  await planner.paste(Array(8).fill('1\t1\t1\t1\t1\t1\t1\t1').join('\n'));
  await planner.field('Seats to fill').fill('16');
  await planner.level('Level 3').check();
  // The number of 8 × 8 tables of zeros and ones with two in each row and column.
  await expect(page.getByTestId('case-count-3')).toHaveText('187,530,840');
  await planner.link('All cases').click();
  await planner.field('Go to case').fill('187,530,840');
  await page.keyboard.press('Enter');
  await expect(planner.cases().last()).toHaveAccessibleName(/^Case 187,530,840, /);
  await expect(planner.cases().last()).toBeInViewport();
  await planner.button('Earlier cases').click();
  await expect(planner.cases().last()).toHaveAccessibleName(/^Case 187,530,839, /);
});

test('a table past exact counting shows a marked estimate', async ({ planner, page }) => {
  await planner.newPlan();
  await planner.member('A', 'X').focus();
  await planner.paste(
    Array.from({ length: 20 }, (_, row) =>
      Array.from({ length: 20 }, (__, column) => 1 + ((row * 7 + column * column) % 23)).join('\t'),
    ).join('\n'),
  );
  await planner.field('Seats to fill').fill('100');
  await expect(page.getByTestId('case-count-3')).toHaveText(/^≈ \d\.\d\d × 10/, { timeout: 60_000 });
  await expect(page.getByText(/95% interval ±/).first()).toBeVisible();
});

test('a new plan says what to do next, and announces no winner', async ({ planner, page }) => {
  await planner.newPlan();
  await expect(page.getByText('Fill in the members')).toBeVisible();
  await planner.member('A', 'X').fill('5');
  await planner.field('Seats to fill').fill('1');
  await planner.link('Add candidates').click();
  await planner.field('New candidate').fill('Eva Ro');
  await planner.button('Add candidate').click();
  await planner.link('Overview').click();
  await expect(planner.result()).toContainText('No votes yet');
  await expect(planner.elected()).toHaveCount(0);
  await expect(planner.slateCheck()).toContainText('Certain of a seat, whatever the vote: Eva Ro.');
  await expect(planner.winner()).toHaveCount(0);
});

test('with one dimension, a place is one name and the levels that coincide are one', async ({
  planner,
  page,
}) => {
  await planner.choose(planner.planMenu(), 'New plan');
  await page.getByRole('radio', { name: /^One thing/ }).check();
  await planner.import('members.csv', 'Town,Members\nAsh,50\nElm,30\nOak,20\n');
  await planner.field('Seats to fill').fill('2');
  await planner.link('Overview').click();
  await planner.import('candidates.csv', 'Name,Town\nEva Ro,Ash\nIan Tso,Ash\nKofi Adu,Elm\nUma Vey,Oak\n');
  await planner.addBallot(['Eva Ro', 'Ian Tso'], 3);
  await planner.addBallot(['Eva Ro', 'Uma Vey']);
  await expect(planner.elected()).toHaveText(['Eva Ro', 'Uma Vey']);
  await expect(planner.cases().nth(1)).toHaveAccessibleName(/A seat moves from Oak to Elm\., 4 approvals/);
  await expect(page.getByRole('radio')).toHaveCount(3);
  for (const [view, part] of Object.entries({
    '': planner.winner(),
    members: planner.field('Rows are'),
    rules: planner.field('Least support'),
    candidates: planner.slateCheck(),
    cases: planner.winner(),
  })) {
    await planner.goTo(view);
    await expect(part).toBeVisible();
    await expect(page.getByRole('main')).not.toContainText(/ \/ |\bX\b|specialty|Level 3/i, {
      useInnerText: true,
    });
  }
});

test('with no table, the rules stand beside the ballot and nothing speaks of cases', async ({
  planner,
  page,
}) => {
  await planner.openProject();
  await expect(page.getByRole('list', { name: 'Rules' }).getByRole('listitem')).toHaveCount(2);
  await expect(planner.button('Add ballot')).toBeInViewport({ ratio: 1 });
  await planner.addBallot(['Henrik Aaltonen'], 3);
  await expect(planner.elected().first()).toHaveText('Henrik Aaltonen');
  for (const [view, part] of Object.entries({
    '': planner.result(),
    board: planner.field('Seats to fill'),
    rules: planner.field('Least support'),
    candidates: planner.slateCheck(),
  })) {
    await planner.goTo(view);
    await expect(part).toBeVisible();
    await expect(page.getByRole('main')).not.toContainText(/\b(case|level|cell|region|specialty)/i, {
      useInnerText: true,
    });
  }
});

test('a small plan gives the same answers when the page works them out itself', async ({ planner, page }) => {
  await planner.expectCounts('65', '35', '10');
  const engine = page.waitForResponse(/first-screen-jobs/);
  await planner.member('A', 'X').press('End');
  await (await engine).finished();
  await page.keyboard.type('0');
  await expect(page.getByTestId('case-count-1')).not.toHaveText('65');

  // No worker hears of the next keystroke.
  await page.evaluate(() => (Worker.prototype.postMessage = () => {}));
  await page.keyboard.press('Backspace');
  await planner.expectCounts('65', '35', '10');
  await expect(planner.cases()).toHaveCount(10);
  await expect(planner.result()).toContainText('Together they have 244 approvals');
  await expect(page.getByRole('alert')).toHaveCount(0);
});
