import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import { sum } from '../../src/engine/arrays';
import { madeUpElection, madeUpTable } from '../../src/engine/testing/made-up';
import { planFileText } from '../../src/files/plan-file';
import { tablePlan, withPeople } from '../../src/plan/examples';
import type { Plan } from '../../src/plan/plan';
import { findBrowser, QUIET_FLAGS } from '../find-browser.js';
import { ballotPlan } from './ballot-file';
import { duration } from './engine/timing';
import type { Line } from './line';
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

async function keystrokeTimes(
  page: Page,
  label: string,
  testIds: string[],
): Promise<{ median: number; high: number }> {
  await page.getByLabel(label, { exact: true }).press('End');
  const timings: number[] = [];
  for (let stroke = 0; stroke < 200; stroke++) {
    timings.push(await keystrokeToPaint(page, stroke % 2 === 0 ? '0' : 'Backspace', testIds));
    await page.waitForTimeout(60 + (stroke % 17));
  }
  timings.sort((a, b) => a - b);
  return { median: timings[99]!, high: timings[189]! };
}

/** Each keystroke turns a 9 into 90 or back, which changes every count, the cases and the winner. */
async function keystrokes(page: Page): Promise<Line> {
  const ours = await keystrokeTimes(page, 'Members, B, Y', ['case-count-1', 'result', 'winning-case']);
  const bare = await page.context().browser()!.newPage();
  await bare.setContent(
    '<input aria-label="Bare" value="9" oninput="nextSibling.textContent = value"><p data-testid="echo">9</p>',
  );
  const floor = await keystrokeTimes(bare, 'Bare', ['echo']);
  await bare.close();
  return {
    work: 'keystroke to painted counts and winner, 95th percentile',
    measured: `${duration(ours.high)} (median ${duration(ours.median)}; a bare input: ${duration(floor.high)})`,
    goal: '33 ms',
    met: ours.high <= 33,
  };
}

async function typing(
  page: Page,
  folder: string,
  [height, width, seats, nominees]: [number, number, number, number],
): Promise<Line> {
  const { membership, candidates } = madeUpElection(height, width, seats, nominees);
  const members = madeUpTable(height, width)
    .map((row) => row.join(' '))
    .join(' / ');
  const slate = withPeople(
    tablePlan(`${height} by ${width}`, members, seats, [...membership.rows], [...membership.columns]),
    'candidates',
    candidates.map(({ name, cell }) => [name, cell]),
  );
  const totals = slate.candidates.map((candidate, index) => ({
    ...candidate,
    total: String(candidates[index]!.approvals),
  }));
  await openPlan(page, { ...slate, source: 'totals', candidates: totals }, folder);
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
  return taskLine(`typing at ${height}×${width} with ${nominees.toLocaleString('en')} candidates`, longest);
}

async function scrolling(page: Page, folder: string, ballots: string): Promise<Line> {
  await openPlan(page, ballotPlan(), folder);
  await openFile(page, ballots);
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByRole('tab', { name: 'Ballots' }).click();
  await page.getByRole('radio', { name: '300,000 ballots' }).waitFor();
  await page.getByLabel('Row 3, Candidate 3', { exact: true }).hover();
  await page.waitForTimeout(1000);
  const longest = await longestTask(page, async () => {
    for (let step = 0; step < 100; step++) {
      await page.mouse.wheel(0, step % 2 === 0 ? 120 : 130_000);
      await page.waitForTimeout(30);
    }
  });
  await page
    .getByLabel(/^Row 2\d{5}, Candidate 3$/)
    .first()
    .waitFor();
  return taskLine('scrolling 300,000 ballots', longest);
}

export async function benchPage(folder: string, ballots: string): Promise<Line[]> {
  const server = spawn(process.execPath, ['dist/cli/main.js', '--port', '0']);
  const address = /http\S+/.exec(String(await once(server.stdout, 'data')))![0];
  const browser = await chromium.launch({ executablePath: findBrowser(), args: QUIET_FLAGS });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    return [
      await firstLoad(page, address),
      await keystrokes(page),
      await typing(page, folder, [11, 7, 80, 267]),
      await typing(page, folder, [30, 30, 500, 5000]),
      await scrolling(page, folder, ballots),
    ];
  } finally {
    await browser.close();
    server.kill();
  }
}
