import { expect, test } from './support/planner';

/* A made-up project, in which one employer has most of the candidates. */
const CANDIDATES = 'Name,Employer\nAsha,Amberline\nBram,Amberline\nCleo,Amberline\nDov,Driftway';

async function planElection(planner) {
  await planner.choose(planner.planMenu(), 'New plan');
  await planner.page.getByRole('radio', { name: /^Nothing/ }).check();
  await planner.field('Seats to fill').fill('4');
  await planner.button('Go to the Overview').click();
  await planner.import('candidates.csv', CANDIDATES);
  await planner.link('Add a rule').click();
  await planner.button('A cap for each employer').click();
  await expect(planner.field('Rule 1, maximum')).toHaveValue('2');
  await planner.link('Overview').click();
}

test('an election with no table keeps its cap, leaves a seat open, and hands it to the next election', async ({
  planner,
  count,
  page,
}) => {
  const tableWords = /\b(cases?|levels?|cells?|bounds)\b/i;
  await planElection(planner);
  await expect(planner.slateCheck()).toContainText('at least 1 seat will stay open');
  await expect(page.getByRole('main')).not.toContainText(tableWords);
  await planner.startVote();
  await expect(count.items('The rules')).toContainText([
    /at most 2/i,
    /at least 1 seat will stay open/,
    /Dov/,
  ]);

  await count.keyNewBatch(['4*1+2+3', '2*1+2', '1+4']);
  await count.close('Ann Teller');
  await planner.link('Result').click();
  await expect(planner.elected()).toHaveText(['Asha', 'Bram', 'Dov']);
  await expect(planner.result()).toContainText('1 seat stays open');
  await expect(page.getByTestId('result-note')).toContainText([/no more from.*Amberline/]);
  await expect(page.getByRole('table', { name: 'Next in line' }).locator('tbody tr')).toHaveText([
    /^Asha.*Cleo$/,
    /^Bram.*Cleo$/,
    /^Dov.*Nobody$/,
  ]);

  await planner.button('Bram: Declined?').click();
  await expect(planner.dialog()).toContainText('The seat goes to Cleo.');
  await planner.giveReason('He has no time');
  await planner.link('Minutes').click();
  await expect(count.amendments()).toHaveText([/Bram declined the seat, which goes to Cleo.*He has no time/]);
  await expect(page.getByRole('table', { name: 'Candidates' }).locator('tbody tr')).toHaveText([
    /Asha.*Elected/,
    /Bram.*Elected, and declined/,
    /Cleo.*Seated as next in line/,
    /Dov.*Elected/,
  ]);
  await expect(planner.elected()).toHaveText(['Asha', 'Bram (declined)', 'Dov']);
  await expect(count.paper()).not.toContainText(tableWords);
  const { open, recordCode } = await count.recount();
  expect(open).toBe(1);
  await expect(page.getByTestId('record-code')).toHaveText(recordCode);

  await planner.choose(planner.planMenu(), 'Plan the next election');
  await planner.button('Create the plan').click();
  await expect(planner.stage()).toHaveText('Planning');
  await expect(planner.field('Seats to fill')).toHaveValue('1');
  await planner.link('3 continuing members').click();
  for (const [index, name] of ['Asha', 'Cleo', 'Dov'].entries())
    await expect(planner.field(`Name ${index + 1}`)).toHaveValue(name);
});
