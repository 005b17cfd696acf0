import { expect, test } from './support/planner';

const NAMES = ['Ada Moreno', 'Ben Okoye'];
const CHOICES = [NAMES[0], NAMES[1], NAMES.join(';'), ''];

/** A made-up form's export, with a line for each of these voters. */
const form = (voters) =>
  [
    'Timestamp,Email Address,Whom do you approve of?',
    ...voters.map(
      (voter) => `2031-05-03 10:${10 + voter}:00,voter${voter}@example.org,${CHOICES[voter % 4]}`,
    ),
  ].join('\n');

const voters = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);

test.beforeEach(async ({ planner }) => {
  await planner.import('monday.csv', form(voters(0, 10)), 'Real votes: start the vote and count them');
  await planner.goTo('count');
});

test('a later export is never added unasked, and takes the earlier one’s place in one step', async ({
  planner,
  count,
}) => {
  await planner.open('friday.csv', form(voters(1, 14).reverse()));
  await expect(planner.dialog()).toContainText('The voters were asked: “Whom do you approve of?”');
  await expect(planner.dialog()).toContainText('shares 9 voters’ addresses with the batch “monday”');
  await expect(planner.importButton()).toBeDisabled();
  await planner.button('Put it in place of “monday”').click();
  await planner.importButton().click();
  await planner.giveReason('The form closed on Friday');
  await expect(count.batches()).toHaveCount(1);
  await count.expectFigures({ 'Ballots received': '13' });
});

test('another poll with the same headings adds up, and the plan’s own export does not', async ({
  planner,
  count,
}) => {
  await planner.import('branch.csv', form(voters(20, 27)));
  await count.expectFigures({ 'Ballots received': '17' });
  const { bytes } = await planner.savePlan();
  expect(bytes.toString()).not.toContain('example.org');

  await planner.open('totals.csv', 'Candidate,Votes\nAda Moreno,9\nBen Okoye,9');
  await expect(planner.dialog()).toContainText('may be this plan’s own export');
  await expect(planner.importButton()).toBeDisabled();
});
