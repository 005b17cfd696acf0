import { expect, test } from './support/planner';

/** The names of the controls that would take a press or a keystroke. */
const liveControls = (page) =>
  page.locator('main :is(button, input, select, textarea)').evaluateAll((controls) =>
    controls
      .filter((control) => control.checkVisibility() && !control.disabled && !control.readOnly)
      // The one choice that is left of a group can change nothing, and a table's headings only sort it.
      .filter((control) => !(control.type === 'radio' && control.checked) && !control.closest('thead'))
      .map((control) => control.ariaLabel ?? (control.labels[0] ?? control).textContent.trim()),
  );

const ONLY_LOOKS = /^(Case \d|The best case|The nearest board|Try a copy$|Filter|Group|SVG|PNG)|\. Why\?$/;

async function expectNothingLive(planner, allowed) {
  const { page } = planner;
  for (const [view, part] of Object.entries({
    '': planner.cases().first(),
    members: page.getByRole('group', { name: 'Target seats' }),
    board: page.getByRole('table', { name: 'The board’s terms' }),
    rules: page.getByRole('list', { name: 'Rules' }),
    candidates: page.getByRole('table', { name: 'Candidates' }),
  })) {
    await planner.goTo(view);
    await expect(part).toBeVisible();
    const live = (await liveControls(page)).filter((name) => !ONLY_LOOKS.test(name) && !allowed.test(name));
    expect.soft(live, view).toEqual([]);
  }
}

test('once the vote has started, Plan’s pages offer nothing that would be refused', async ({
  planner,
  count,
  page,
}) => {
  await planner.link('Board').click();
  await planner.field('New continuing member').fill('Wim Aas');
  await planner.button('Add continuing member').click();
  await planner.link('Rules').click();
  await planner.button('A reserved seat').click();
  expect(await liveControls(page)).toContain('Rule 1, minimum');

  await planner.startVote();
  // Terms that are all alike decide nothing, so their years can be given at any time.
  const terms = '^Year|^Term ends, ';
  await expectNothingLive(planner, new RegExp(`^Amend$|^Select |${terms}`));
  await planner.link('Board').click();
  await planner.field('Years in a term').fill('4');
  await expect(planner.field('Years in a term')).toHaveValue('4');

  await count.keyNewBatch(['1+5+7+9+11+13']);
  await count.close('Ann Teller');
  await expectNothingLive(planner, new RegExp(`^Plan the next election|${terms}`));
});
