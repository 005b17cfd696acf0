import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { ROOT, SINGLE_FILE } from './support/command';
import { expect, test } from './support/planner';
import { setUpSociety, TOTALS } from './support/society';

async function withServer(answer, run) {
  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    await run(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.close().closeAllConnections();
  }
}

/** Needs the readers and the worker, which load on demand. */
async function countWithRules(planner) {
  await setUpSociety(planner);
  await planner.import('totals.csv', TOTALS, 'Trial votes');
  await planner.import('rules.csv', 'Attribute,Value,Min,Max\nGender,Man,1,\n');
  await planner.goTo('');
  await expect(planner.winner()).toContainText('12 approvals');
}

test('the single file imports, solves with rules and saves, from file:// with no network', async ({
  planner,
  page,
}) => {
  const offered = await planner.download(() => planner.choose(planner.button('Save'), 'offline'));
  expect(offered.bytes.equals(readFileSync(new URL(SINGLE_FILE)))).toBe(true);
  await planner.openSingleFileOffline();
  await countWithRules(planner);
  await page.reload();
  await expect(planner.result()).toContainText('Kofi Adu');
});

test('the build works from a sub-path of a plain static host', async ({ planner, page }) => {
  const types = {
    '.html': 'text/html',
    '.js': 'text/javascript',
    '.css': 'text/css',
  };
  const host = ({ url }, response) => {
    const [, path] = /^\/some\/folder\/(.*)/.exec(url) ?? [];
    if (path === undefined) return response.writeHead(404).end();
    return response
      .writeHead(200, { 'Content-Type': types[extname(path || 'index.html')] ?? '' })
      .end(readFileSync(join(ROOT, 'dist/app', path || 'index.html')));
  };
  await withServer(host, async (origin) => {
    await page.goto(`${origin}/some/folder/`);
    await countWithRules(planner);
  });
});

test.describe(() => {
  test.use({ expectedErrors: /Content Security Policy/ });

  for (const [build, address] of [
    ['served page', './'],
    ['single file', SINGLE_FILE],
  ]) {
    test(`the ${build} and its worker cannot contact another origin`, async ({ planner, page }) => {
      await page.goto(address);
      await expect(planner.winner()).toBeVisible();
      let requests = 0;
      await withServer(
        (_, response) => response.end(String(++requests)),
        async (origin) => {
          const reach = (url) =>
            fetch(url, { mode: 'no-cors' }).then(
              () => 'reached',
              () => 'barred',
            );
          expect([
            await page.evaluate(reach, origin),
            await page.workers().at(-1).evaluate(reach, origin),
            requests,
          ]).toEqual(['barred', 'barred', 0]);
          expect(await reach(origin)).toBe('reached');
        },
      );
    });
  }
});

test.describe('a browser that is too old', () => {
  const LACKS = {
    popovers: () => delete HTMLElement.prototype.popover,
    toSorted: () => delete Array.prototype.toSorted,
    subgrid: () => (CSS.supports = (_, value) => value !== 'subgrid'),
    'Intl.Segmenter': () => delete Intl.Segmenter,
  };
  for (const [build, address] of [
    ['served page', './'],
    ['single file', SINGLE_FILE],
  ]) {
    test(`is told so by the ${build}`, async ({ context }) => {
      const sentence = (page) => page.getByText('This browser is too old for CAV Planner.');
      for (const [feature, takeAway] of Object.entries(LACKS)) {
        const page = await context.newPage();
        await page.addInitScript(takeAway);
        await page.goto(address);
        await expect(sentence(page), feature).toBeVisible();
        await expect(page.locator('#root'), feature).toBeEmpty();
        await page.close();
      }
      const page = await context.newPage();
      await page.goto(address);
      await expect(page.getByTestId('winning-case')).toBeVisible();
      await expect(sentence(page)).toBeHidden();
    });
  }
});

test('the packed command serves and tallies, installed outside the checkout', async ({ planner, page }) => {
  const folder = mkdtempSync(join(tmpdir(), 'cav-planner-'));
  const shell = (line) => execSync(line, { cwd: folder, encoding: 'utf8' });
  for (const name of ['package.json', 'dist'])
    cpSync(join(ROOT, name), join(folder, 'source', name), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{}');
  const tarball = shell('npm pack ./source --ignore-scripts --silent').trim();
  shell(`npm install ./${tarball} --offline --no-audit --silent`);
  const server = spawn(process.execPath, ['node_modules/cav-planner/dist/cli/main.js', '--port', '0'], {
    cwd: folder,
  });
  try {
    await page.goto(/http\S+/.exec(String(await once(server.stdout, 'data')))[0]);
    await countWithRules(planner);
    writeFileSync(join(folder, 'plan.json'), (await planner.savePlan()).bytes);
    expect(shell('npx --offline cav-planner tally plan.json')).toContain('Together they have 12 approvals');
  } finally {
    server.kill();
    // Windows keeps the folder for as long as the server is in it.
    rmSync(folder, { recursive: true, maxRetries: 5 });
  }
});
