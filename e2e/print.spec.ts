import { expectSignaturesOnPageOne } from './support/count';
import { pagesOfPdf } from './support/layout';
import { expect, test } from './support/planner';

test('the ballot paper fits one sheet, and keeps its numbers once the vote has started', async ({
  planner,
  count,
  page,
}) => {
  await planner.openSociety();
  await planner.goTo('ballot');
  await planner.fold('Change the wording').click();
  await planner.field('Title').fill('Election of the Council');
  await planner.field('Date').fill('2031-05-14');
  await page.getByLabel('Instructions').fill('Tick as many as you like.');
  await page.getByLabel('Order').selectOption('alphabetical');
  await expect(count.paper()).toContainText(
    'Ballot, 14 May 2031Election of the CouncilTick as many as you like.',
  );
  await expect(count.paper()).toContainText('Draft: the vote has not started');
  await expect(page.getByRole('row').nth(1)).toContainText('1Abdelrahman El-Khoury');
  await planner.startVote();
  await expect(page.getByLabel('Order')).toHaveCount(0);
  await expect(planner.button('Print or save as PDF')).toBeEnabled();
  for (const format of ['A4', 'Letter']) expect(await pagesOfPdf(page, format), format).toBe(1);

  await planner.goTo('candidates');
  await planner.button('Amend').click();
  await planner.field('New candidate').fill('Aaron Late');
  await planner.button('Add candidate').click();
  await planner.button('Record the amendment…').click();
  await planner.giveReason('His papers were mislaid');
  await count.keyNewBatch(['1+19']);
  await expect(count.papers()).toContainText('1 Abdelrahman El-Khoury 19 Aaron Late');
});

test('the signed page holds a lot, a bound that gave way and a reopening', async ({
  planner,
  count,
  page,
}) => {
  await planner.openSociety();
  await planner.withdraw('Þórdís Guðmundsdóttir', 'Iñaki Etxeberria');
  await planner.startVote();
  await count.keyNewBatch(['1+2+3+4+7+8+9+10+11+12+13+14+15+16+17+18']);
  await planner.link('Result').click();
  await planner.button('Settle by lot').click();
  await count.drawFromSeed('4  1 6');
  await count.close('Marguerite Okonkwo', 'Tomás Ó Briain');
  await count.reopen('A teller’s name was left out');
  await count.close('Marguerite Okonkwo', 'Tomás Ó Briain', 'Ann Teller');
  await planner.link('Minutes to sign').click();
  await expect(planner.result()).toContainText('as near to the bounds as can be');
  expect(await page.getByTestId('result-note').first().innerText()).toContain('4  1 6');
  await expectSignaturesOnPageOne(page);

  const heading = `Record code ${await page.getByTestId('record-code').textContent()}`;
  await page.emulateMedia({ media: 'print' });
  await expect(count.paper().locator('thead', { hasText: heading })).toHaveCSS(
    'display',
    'table-header-group',
  );
});
