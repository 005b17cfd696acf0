import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import { sum } from '@/base/arrays';
import { startVote } from '@/plan/model/stage';
import { planFileText } from '@/plan/storage/plan-file';
import { exampleSociety } from '@/plan/examples/example-society';
import type { Plan } from '@/plan/model/plan';
import { findBrowser, QUIET_FLAGS } from '../find-browser.js';
import { ballotPlan } from './ballot-file';
import { duration } from './engine/timing';
import type { Line } from './line';
import { batchedPlan, largePlan } from './page-plans';
import { keystrokeToPaint, longestTask } from './page-probes';

const taskLine = (work: string, { ms, cpuMs }: { ms: number; cpuMs: number }): Line => ({
  work: `longest main-thread task, ${work}`,
  measured: `${duration(ms)} (most processor time in one: ${duration(cpuMs)})`,
  goal: '50 ms',
  met: ms <= 50,
});

const openFile = (page: Page, path: string) => page.locator('header input[type=file]').setInputFiles(path);

async function openPlan(page: Page, plan: Plan, folder: string): Promise<void> {
  writeFileSync(`${folder}/plan.json`, planFileText(plan));
  await openFile(page, `${folder}/plan.json`);
  await page.getByRole('button', { name: `Plan: ${plan.name}` }).waitFor();
}

async function firstLoad(page: Page, address: string): Promise<Line> {
  const scripts = new Set<string>();
  page.context().on('request', (request) => scripts.add(new URL(request.url()).pathname));
  await page.goto(address);
  await page.getByTestId('winning-case').waitFor();
  const files = [...scripts].filter((path) => path.endsWith('.js'));
  if (!files.some((path) => path.includes('worker'))) throw new Error('The worker’s script was not seen.');
  const kilobytes = sum(files.map((path) => gzipSync(readFileSync(`dist/app${path}`)).length)) / 1000;
  return {
    work: 'JavaScript on first load, gzipped, worker included',
    measured: `${kilobytes.toFixed(0)} kB`,
    goal: '170 kB',
    met: kilobytes <= 170,
  };
}

/** Readies the next stroke, and gives its key. */
type Strokes = (stroke: number) => string | Promise<string>;

const addAndRemoveZero: Strokes = (stroke) => (stroke % 2 === 0 ? '0' : 'Backspace');

/** 200 strokes on a control. Each must change everything with these test ids. */
async function keystrokes(
  page: Page,
  where: string,
  label: string,
  testIds: string[],
  keyOf = addAndRemoveZero,
): Promise<Line> {
  for (const id of testIds) await page.getByTestId(id).first().waitFor();
  await page.getByLabel(label, { exact: true }).press('End');
  // The answers for the plan that was open before must have gone.
  await page.waitForTimeout(1000);
  const timings: number[] = [];
  for (let stroke = 0; stroke < 200; stroke++) {
    timings.push(await keystrokeToPaint(page, await keyOf(stroke), testIds));
    await page.waitForTimeout(60 + (stroke % 17));
  }
  timings.sort((a, b) => a - b);
  const high = timings[189]!;
  return {
    work: `keystroke to paint, 95th percentile, ${where}`,
    measured: `${duration(high)} (median ${duration(timings[99]!)})`,
    goal: '33 ms',
    met: high <= 33,
  };
}

/** What the machine and the browser take with no app at all. */
async function bareKeystrokes(page: Page): Promise<Line> {
  const bare = await page.context().browser()!.newPage();
  await bare.setContent(
    '<input aria-label="Bare" value="9" oninput="nextSibling.textContent = value"><p data-testid="echo">9</p>',
  );
  const line = await keystrokes(bare, 'a bare input for comparison', 'Bare', ['echo']);
  await bare.close();
  return line;
}

const paperKeystrokes = (page: Page): Promise<Line> =>
  keystrokes(page, 'the paper’s example', 'Members, B, Y', ['case-count-1', 'result', 'winning-case']);

/** With ten times the members in this cell, the nearest board is elected, and no case wins. */
async function societyKeystrokes(page: Page, folder: string): Promise<Line> {
  await openPlan(page, exampleSociety(), folder);
  const cell = 'Members, Central and Eastern Europe, Private Practice';
  return keystrokes(page, 'the society of real size', cell, ['case-count-1', 'result']);
}

const ticks = (page: Page, where: string, name: string): Promise<Line> =>
  keystrokes(page, `a tick, ${where}`, `Approve ${name}`, ['ballot-effect'], () => 'Space');

async function openCount(page: Page): Promise<void> {
  await page.getByRole('link', { name: 'Vote', exact: true }).click();
  await page.getByRole('link', { name: 'Count', exact: true }).first().click();
}

async function batchKeystrokes(page: Page, folder: string): Promise<Line> {
  await openPlan(page, batchedPlan(200), folder);
  await openCount(page);
  await page.getByRole('button', { name: 'Key in paper ballots' }).click();
  const enterPaper = () => page.keyboard.type('1+2').then(() => 'Enter');
  return keystrokes(page, 'a paper keyed beside 200 batches', 'Next paper', ['batch-size'], enterPaper);
}

async function typing(
  page: Page,
  folder: string,
  [height, width, seats, candidates]: [number, number, number, number],
): Promise<Line> {
  await openPlan(page, largePlan(height, width, seats, candidates), folder);
  await page.getByTestId('winning-case').first().waitFor();
  await page.getByLabel('Members, R2, C2', { exact: true }).focus();
  await page.waitForTimeout(6000);
  const longest = await longestTask(page, async () => {
    for (const pause of [0, 400, 0, 1500, 0, 6000]) {
      await page.keyboard.type('123', { delay: 110 });
      await page.waitForTimeout(pause);
      await page.keyboard.press('Tab');
    }
  });
  return taskLine(`typing at ${height}×${width} with ${candidates.toLocaleString('en')} candidates`, longest);
}

async function paging(page: Page, folder: string, ballots: string): Promise<Line> {
  await openPlan(page, startVote(ballotPlan()), folder);
  await openFile(page, ballots);
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await openCount(page);
  await page.getByRole('list', { name: 'Batches' }).getByRole('link').click();
  await page.getByTestId('batch-size').getByText('300,000').waitFor();
  await page.getByLabel('Go to paper').focus();
  await page.waitForTimeout(1000);
  const longest = await longestTask(page, async () => {
    for (let paper = 2900; paper <= 290_000; paper += 2900) {
      await page.keyboard.press('ControlOrMeta+A');
      await page.keyboard.insertText(String(paper));
      await page.waitForTimeout(30);
    }
  });
  await page.getByRole('button', { name: 'Change paper 290000' }).waitFor();
  return taskLine('paging through 300,000 ballots', longest);
}

export async function benchPage(folder: string, ballots: string): Promise<Line[]> {
  const server = spawn(process.execPath, ['dist/cli/main.js', '--port', '0']);
  const address = /http\S+/.exec(String(await once(server.stdout, 'data')))![0];
  const browser = await chromium.launch({ executablePath: findBrowser(), args: QUIET_FLAGS });
  try {
    // The service worker fetches the rest of the app in the background, after the first screen is up.
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
    return [
      await firstLoad(page, address),
      await bareKeystrokes(page),
      await paperKeystrokes(page),
      await ticks(page, 'the paper’s example', 'Clara Voss'),
      await societyKeystrokes(page, folder),
      await ticks(page, 'the society of real size', 'Iñaki Etxeberria'),
      await batchKeystrokes(page, folder),
      await typing(page, folder, [11, 7, 80, 267]),
      await typing(page, folder, [30, 30, 500, 5000]),
      await paging(page, folder, ballots),
    ];
  } finally {
    await browser.close();
    server.kill();
  }
}
