import { expect, test } from './support/planner';
import { MEMBERS } from './support/society';

/* A made-up society with a board of six, of which two are elected each year. */

const BOARD =
  'Name,Branch,Specialty,Term ends\nPat,Coast,Law,2032\nQuin,Hills,Tax,2032\nRay,Coast,Tax,2033\nSam,Hills,Law,2033';
const CELLS = ['Coast,Law', 'Coast,Tax', 'Hills,Law', 'Hills,Tax'];

/** One candidate in each cell, in the order of `CELLS`. */
async function vote(planner, totals) {
  const lines = Object.keys(totals).map((name, cell) => `${name},${CELLS[cell]}`);
  await planner.import('candidates.csv', ['Name,Branch,Specialty', ...lines].join('\n'));
  await planner.goTo('');
  await planner.typeTotals(totals);
}

async function planNext(planner, announcement) {
  await planner.button('Plan the next election…').click();
  await expect(planner.dialog()).toContainText(announcement);
  await expect(planner.dialog()).toContainText('This result comes from trial votes');
  await expect(planner.dialog().getByRole('checkbox')).toHaveCount(0);
  await planner.button('Create the plan').click();
  await expect(planner.page.getByText('These are the last election’s members.')).toBeVisible();
}

test('a society goes through three elections and a resignation, with nobody ticked', async ({
  planner,
  count,
  page,
}) => {
  test.slow();
  const board = page.getByRole('table', { name: 'The board’s terms' }).getByRole('rowheader');
  await planner.newPlan();
  await planner.import('members.csv', MEMBERS);
  await planner.field('Seats to fill').fill('2');
  await planner.import('continuing.csv', BOARD);
  await vote(planner, { Ann: 9, Bo: 5, Cy: 4, Di: 8 });
  await expect(planner.elected()).toHaveText(['Ann', 'Di']);
  await planner.goTo('board');
  await planner.field('Year of this election').fill('2031');
  await planner.field('Years in a term').fill('3');
  await expect(planner.answer()).toHaveText('2 seats are to be filled in 2032. Pat and Quin leave then.');
  await planNext(planner, 'The election of 2032 fills 2 seats. It replaces or re-elects Pat and Quin.');

  await planner.member('Coast', 'Law').fill('26');
  await planner.button('Mark them as up to date').click();
  await planner.goTo('board');
  await planner.button('Ray resigns').click();
  await expect(planner.answer()).toHaveText(
    '2 seats are to be filled in 2033. Sam leaves then. So does one person elected in 2032.',
  );
  await vote(planner, { Eli: 9, Fay: 7, Gus: 7, Hal: 1 });
  await expect(planner.elected()).toHaveText(['Eli', 'Fay', 'Gus']);
  await planner.goTo('board');
  await planner.button('Plan the next election…').click();
  await expect(planner.dialog()).toContainText('settle any tie first');
  await page.keyboard.press('Escape');
  await planner.goTo('result');
  await planner.button('Draw the lot for the terms').click();
  await count.drawFromSeed('4 1 6');
  // The SHA-256 of "4 1 6", a line feed and Fay sorts before that of Gus.
  await expect(page.getByTestId('terms')).toContainText(
    'Gus serves until 2033. Eli and Fay serve until 2035.',
  );
  await planner.goTo('board');
  await expect(board).toHaveText([/^Sam/, /^Ann/, /^Di/, /^Gus.*the rest of Ray’s term/, /^Eli/, /^Fay/]);
  await planNext(planner, 'The election of 2033 fills 2 seats. It replaces or re-elects Sam and Gus.');

  await vote(planner, { Ida: 1, Jo: 9, Kit: 8, Lou: 2 });
  await expect(planner.elected()).toHaveText(['Jo', 'Kit']);
  await expect(planner.planMenu()).toContainText('Board election, 2033');
  await planner.goTo('board');
  await expect(board).toHaveText([/^Ann/, /^Di/, /^Eli/, /^Fay/, /^Jo/, /^Kit/]);
  await expect(planner.answer()).toHaveText('2 seats are to be filled in 2034. Ann and Di leave then.');
});

test('a resignation is an amendment once the vote has started', async ({ planner, count }) => {
  await planner.newPlan();
  await planner.import('members.csv', MEMBERS);
  await planner.field('Seats to fill').fill('2');
  await planner.import('continuing.csv', BOARD);
  await vote(planner, { Ann: 9, Bo: 5, Cy: 4, Di: 8 });
  await planner.startVote();
  await count.keyNewBatch(['1+2+4', '1+4', '1']);
  await planner.goTo('board');
  await expect(planner.button('Amend')).toBeVisible();
  await expect(planner.button('Ray resigns')).toHaveCount(0);
  await planner.button('Amend').click();
  await planner.button('Ray resigns').click();
  await planner.button('Record the amendment…').click();
  await expect(count.items('What changes')).toContainText(['Seats changed from 2 to 3.', 'Ray']);
  await planner.giveReason('Ray has resigned');
  await planner.goTo('');
  await expect(planner.elected()).toHaveText(['Ann', 'Di', 'Bo']);
});
