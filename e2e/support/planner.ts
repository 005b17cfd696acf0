import { readFile } from 'node:fs/promises';
import { expect, test as base, type Page } from '@playwright/test';
import { SINGLE_FILE } from './command';
import { Count } from './count';

/** The page, in the words that a user would use for it. */
export class Planner {
  constructor(readonly page: Page) {}

  button = (name) => this.page.getByRole('button', { name, exact: true });
  link = (name) => this.page.getByRole('link', { name, exact: true });
  field = (name) => this.page.getByLabel(name, { exact: true });
  tab = (name) => this.page.getByRole('tab', { name });
  fold = (name) => this.page.locator('summary', { hasText: name });
  level = (name) => this.page.getByRole('radio', { name });
  member = (row, column) => this.field(`Members, ${row}, ${column}`);
  planMenu = () => this.page.getByRole('button', { name: /^Plan: / });
  dialog = () => this.page.getByRole('dialog').last();
  result = () => this.page.getByTestId('result');
  elected = () =>
    this.result()
      .getByRole('list', { name: /^(Would win|Leading|Elected)$/ })
      .getByRole('listitem');
  approvalsLine = (name) =>
    this.page.getByRole('list', { name: 'Approvals' }).getByRole('listitem').filter({ hasText: name });
  importButton = () => this.dialog().getByRole('button', { name: /^(Import|Replace what is there)$/ });
  suggestion = (answer) => this.button(`Use the suggestion: ${answer}`);
  stage = () => this.page.getByTestId('stage');
  winner = () => this.page.getByTestId('winning-case');
  cases = () => this.page.getByRole('group', { name: 'Cases', exact: true }).getByRole('button');
  board = () => this.page.getByRole('group', { name: 'The board', exact: true }).first();
  answer = () => this.page.getByTestId('answer');
  ballotEffect = () => this.page.getByTestId('ballot-effect');
  trialCount = () => this.page.getByTestId('trial-count');
  slateCheck = () => this.page.getByTestId('slate-check');

  expectCounts = (...counts) => expect(this.page.getByTestId(/^case-count-/)).toHaveText(counts);
  expectSaved = () => expect(this.page.getByTestId('save-state')).toHaveText('Saved');

  /** `view` is an address such as "candidates" or "ballot/form", or blank for the first screen. */
  async goTo(view) {
    await this.page.evaluate((hash) => (location.hash = hash), `#/${view}`);
  }

  /** A blank plan on the first screen, past the steps that lead a newcomer. */
  async newPlan() {
    await this.choose(this.planMenu(), 'New plan');
    await this.link('Overview').click();
  }

  async openSingleFileOffline() {
    // The served page may still be loading, and would report the lost network as a fault.
    await this.page.goto('about:blank');
    await this.page.context().setOffline(true);
    await this.page.goto(SINGLE_FILE);
  }

  async choose(menu, item) {
    await menu.click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async giveFile(action, name, content) {
    const chooser = this.page.waitForEvent('filechooser');
    await action();
    await (
      await chooser
    ).setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
  }

  open = (name, content) => this.giveFile(() => this.button('Open').click(), name, content);

  /** Every step from a file to the plan. `use` is the label of what votes are to be, where that is asked. */
  async import(name, content, use?) {
    await this.open(name, content);
    if (use) await this.dialog().getByLabel('These votes are').selectOption({ label: use });
    await this.importButton().click();
    await expect(this.page.getByRole('dialog')).toHaveCount(0);
  }

  async download(action) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    const path = await download.path();
    return { name: download.suggestedFilename(), path, bytes: await readFile(path) };
  }

  savePlan = () => this.download(() => this.choose(this.button('Save'), 'Plan file'));

  async paste(text) {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press('ControlOrMeta+V');
  }

  /** Trial totals, beside the names on the first screen. */
  async typeTotals(totals) {
    for (const [name, total] of Object.entries(totals))
      await this.field(`Approvals, ${name}`).fill(String(total));
  }

  async addBallot(names, copies = 1) {
    for (const name of names) await this.field(`Approve ${name}`).check();
    await this.field('Ballots alike').fill(String(copies));
    await this.button('Add ballot').click();
  }

  async startVote() {
    await this.goTo('ballot');
    await this.button('Start the vote').click();
    await this.dialog().getByRole('button', { name: 'Start the vote' }).click();
    await expect(this.stage()).toHaveText('Voting');
  }

  /** Answers the dialog that an amendment brings up. */
  async giveReason(reason) {
    await this.dialog().getByLabel('Reason').fill(reason);
    await this.dialog().getByRole('button', { name: 'Record the amendment' }).click();
  }

  async withdraw(...names) {
    await this.goTo('candidates');
    for (const name of names) await this.field(`Select ${name}`).check();
    await this.button('Withdraw').click();
  }

  async openProject() {
    await this.choose(this.planMenu(), 'A project with no table (made up)');
    await expect(this.elected()).toHaveCount(5);
  }

  async openSociety() {
    await this.choose(this.planMenu(), 'A society of real size (made up)');
    await expect(this.member('Western Europe', 'Universities')).toBeVisible();
    await expect(this.elected()).toHaveCount(6);
  }
}

/** Every test also fails on an error in the page, and on any request to another origin. */
export const test = base.extend<{ planner: Planner; count: Count; expectedErrors: RegExp }>({
  expectedErrors: [/$^/, { option: true }],
  permissions: ['clipboard-read', 'clipboard-write'],
  count: ({ planner }, run) => run(new Count(planner)),
  async planner({ page, context, expectedErrors }, run) {
    const faults: string[] = [];
    context.on('weberror', (error) => faults.push(error.error().message));
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on(
      'request',
      (request) =>
        /^(blob|data|file):|^http:\/\/127\.0\.0\.1:/.test(request.url()) || faults.push(request.url()),
    );
    await page.goto('./');
    await run(new Planner(page));
    expect(faults.filter((fault) => !expectedErrors.test(fault))).toEqual([]);
  },
});

export { expect };
