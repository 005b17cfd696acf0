import { expect, test } from './support/planner';

const rule = (page, number) =>
  page
    .getByRole('list', { name: 'Rules' })
    .getByRole('listitem')
    .nth(number - 1);

async function expectWinners(planner, ...names) {
  await planner.link('Overview').click();
  await expect(planner.elected()).toHaveText(names);
}

test('a rule on a column keeps its seats', async ({ planner, page }) => {
  await planner.link('Rules').click();
  await planner.button('A reserved seat').click();
  await planner.field('Rule 1, who is counted').selectOption({ label: 'are from Specialty: Y' });
  await planner.field('Rule 1, minimum').fill('2');
  await expect(rule(page, 1)).toContainText('It counts 0 continuing members and 4 candidates.');
  await expectWinners(
    planner,
    'Ada Moreno',
    'Ben Okoye',
    'Elif Kaya',
    'Grace Lin',
    'Iris Novak',
    'Kira Sato',
  );
});

/* Nine seats, of which four continue. Mateo Villanueva, Henrik Aaltonen and Yasmin Barakat work for
   Northgate Systems, as one continuing member does. */
test.describe('with no table', () => {
  test.beforeEach(async ({ planner }) => {
    await planner.openProject();
    await planner.link('Rules').click();
  });

  test('a share says what it comes to in seats, and the board keeps it', async ({ planner, page }) => {
    await expect(rule(page, 2)).toContainText(
      'That is at least 4 of the board’s 9 seats. It counts 2 continuing members and 4 candidates.',
    );
    await planner.field('Rule 2, minimum').fill('2/3');
    await expect(rule(page, 2)).toContainText('That is at least 6 of the board’s 9 seats.');
    await planner.link('Overview').click();
    for (const woman of ['Yasmin Barakat', 'Liesel Hartmann', 'Rosalind Achterberg', 'Ines Carvalho'])
      await expect(planner.elected().filter({ hasText: woman })).toHaveCount(1);
  });

  test('an unreadable bound and a contradiction are explained at the rule', async ({ planner, page }) => {
    await planner.field('Rule 2, minimum').fill('most');
    await expect(rule(page, 2)).toContainText('“most”');
    await planner.expectSaved();
    await page.reload();
    await expect(planner.field('Rule 2, minimum')).toHaveValue('most');
    await expect(planner.field('Rule 2, minimum')).toHaveAttribute('aria-invalid', 'true');

    await planner.field('Rule 2, minimum').fill('40%');
    await planner.button('A minimum share').click();
    await planner.field('Rule 3, kind of bound').selectOption('At most');
    await expect(rule(page, 2)).toContainText('It contradicts rule 3.');
    await expect(rule(page, 3)).toContainText('It contradicts rule 2.');
    await planner.field('Rule 3, maximum').fill('4');
    await expect(page.getByText('It contradicts')).toHaveCount(0);
  });

  test('a spelling that slips past a cap is merged, and each of two employers counts', async ({
    planner,
    page,
  }) => {
    const seated = (name) => planner.elected().filter({ hasText: name });
    const doubts = page.getByRole('list', { name: 'Spellings to check' });
    await planner.link('Candidates').click();
    await planner.field('Employer, Henrik Aaltonen').fill('Northgate Systems Inc.');
    await expect(doubts).toContainText('Are they the same?');
    await planner.link('Overview').click();
    await expect(seated('Henrik Aaltonen')).toHaveCount(1);
    await planner.link('Rules').click();
    await planner.button('Merge into “Northgate Systems”').click();
    await expect(doubts).toHaveCount(0);
    await planner.link('Overview').click();
    await expect(seated('Osei Mensah')).toHaveCount(1);
    await expect(seated('Henrik Aaltonen')).toHaveCount(0);

    await planner.link('Candidates').click();
    await planner.field('Employer, Osei Mensah').fill('Quillon Labs / Northgate Systems');
    await planner.button('Split into “Quillon Labs” and “Northgate Systems”').click();
    await expect(planner.field('Employer, Osei Mensah')).toHaveValue('Quillon Labs; Northgate Systems');
    await planner.link('Overview').click();
    await expect(seated('Mateo Villanueva')).toHaveCount(1);
    await expect(seated('Osei Mensah')).toHaveCount(0);
  });
});
