import { expect } from '@playwright/test';
import { command } from './command';

/** Letter is the shorter paper and A4 the narrower, so what fits this fits both. In pixels, within the margins. */
const PRINTED = { width: 665, height: 935 };

/** Page one of the minutes ends with the signatures, and the next thing starts a new page. */
export async function expectSignaturesOnPageOne(page) {
  const screen = page.viewportSize();
  const signatures = page.getByRole('region', { name: 'Signatures' });
  await expect(page.getByRole('button', { name: 'Print or save as PDF' })).toBeEnabled();
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize(PRINTED);
  await page.evaluate(() => scrollTo(0, 0));
  await expect(signatures).toBeInViewport({ ratio: 1 });
  await expect(signatures).toHaveCSS('break-after', 'page');
  await page.emulateMedia({ media: null });
  await page.setViewportSize(screen);
}

/** The count, as a teller works it. */
export class Count {
  constructor(readonly planner) {}

  secondCount = () => this.planner.page.getByTestId('second-count');
  closeButton = () => this.planner.button('Close the count…');
  paper = () => this.planner.page.getByRole('article');
  echo = () => this.planner.page.getByTestId('echo');
  batchSize = () => this.planner.page.getByTestId('batch-size');
  items = (name) => this.planner.page.getByRole('list', { name, exact: true }).getByRole('listitem');
  batches = () => this.items('Batches');
  papers = () => this.items('Papers');
  differences = () => this.items('Differences');
  amendments = () => this.items('Amendments');
  obstacles = () => this.items('Before the count can be closed');
  figure = (label) => this.planner.page.getByTestId('reconciliation').locator(`dt:text-is("${label}") + dd`);

  async expectFigures(figures) {
    for (const [label, value] of Object.entries(figures))
      await expect(this.figure(label), label).toHaveText(value);
  }

  change = (batch, item) => this.planner.choose(this.planner.button(`Change the batch ${batch}`), item);

  /** Types wherever the focus is, as a teller who does not look up would. */
  async key(papers) {
    await expect(this.planner.field('Next paper')).toBeFocused();
    await this.planner.page.keyboard.type(papers.map((paper) => `${paper}\n`).join(''));
  }

  async keyNewBatch(papers) {
    await this.planner.goTo('count');
    await this.planner.button('Key in paper ballots').click();
    await this.key(papers);
  }

  async startSecondEntry() {
    await this.planner.button('Start a second entry').click();
    await expect(this.planner.button('Finish and compare')).toBeVisible();
  }

  /** By name. The batch is left open, as it is until "Finish this batch". */
  async typeNewTotals(totals) {
    await this.planner.goTo('count');
    await this.planner.button('Type totals').click();
    await this.planner.typeTotals(totals);
    await this.planner.page.keyboard.press('Enter');
  }

  /** Real votes, as the first of a plan that is still in Planning. */
  async startWithFile(name, content) {
    await this.planner.import(name, content, 'Real votes: start the vote and count them');
    await expect(this.planner.stage()).toHaveText('Voting');
  }

  /** In the dialog of a lot. */
  async drawFromSeed(seed) {
    await this.planner.tab('From a seed').click();
    await this.planner.field('Seed').fill(seed);
    await this.planner.button('Settle the tie').click();
  }

  async startClosing(...tellers) {
    await this.planner.goTo('count');
    await this.closeButton().click();
    await this.planner.field('Tellers, one on each line').fill(tellers.join('\n'));
    await this.planner.field('Date').fill('2031-05-14');
  }

  async close(...tellers) {
    await this.startClosing(...tellers);
    await this.planner.button('Close the count').click();
    await expect(this.planner.stage()).toHaveText('Closed');
  }

  async reopen(reason) {
    await this.planner.goTo('count');
    await this.planner.button('Reopen the count…').click();
    await this.planner.field('Reason').fill(reason);
    await this.planner.button('Reopen the count').click();
    await expect(this.planner.stage()).toHaveText('Voting');
  }

  async expectVerdict(code, verdict) {
    await this.planner.field('Code from the ballot or the minutes').fill(code);
    await this.planner.button('Check the code').click();
    await expect(this.planner.page.getByTestId('code-verdict')).toContainText(verdict);
  }

  /** What the command line makes of the saved plan. */
  async recount(...flags) {
    const { path } = await this.planner.savePlan();
    return JSON.parse(command(['tally', path, '--json', ...flags]).stdout);
  }
}
