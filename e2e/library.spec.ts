import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { command, ROOT } from './support/command';
import { CANDIDATES, MEMBERS, TOTALS } from './support/society';

const COUNTS = { 1: '65', 2: '35', 3: '10' };
const IMPORT = "import { cases, tally, InvalidInputError } from 'cav-planner';";
const PAPER_COUNTS = '(await cases({ members: [[27, 16, 17], [21, 9, 10]], seats: 6 })).counts';
const SAVED_PLAN = join(ROOT, 'src/plan/storage/fixtures/format-1.cav.json');

const TOOLS = { tsc: 'typescript/bin/tsc', vite: 'vite/bin/vite.js' };

/** Somebody else's project, outside the checkout. */
class Project {
  folder = mkdtempSync(join(tmpdir(), 'cav-planner-'));

  constructor() {
    this.write('package.json', '{ "type": "module" }');
  }

  write = (name, text) => writeFileSync(join(this.folder, name), text);
  remove = () => rmSync(this.folder, { recursive: true });

  run(program, ...args) {
    try {
      return execFileSync(program, args, { cwd: this.folder, encoding: 'utf8', stdio: 'pipe' });
    } catch (error) {
      throw new Error(`${error.message}\n${error.stdout}`);
    }
  }

  runScript(source) {
    this.write('script.js', source);
    return this.run(process.execPath, 'script.js');
  }

  evaluate = (expression) =>
    JSON.parse(this.runScript(`${IMPORT} console.log(JSON.stringify(${expression}));`));
  tool = (name, ...args) => this.run(process.execPath, join(ROOT, 'node_modules', TOOLS[name]), ...args);
  /** On Windows npm is a batch file, which only a shell can start. */
  npm = (...args) =>
    execSync(['npm', ...args.map((arg) => `"${arg}"`)].join(' '), {
      cwd: this.folder,
      encoding: 'utf8',
      stdio: 'pipe',
    });
}

/** In an example, a line `expression; // → value` becomes an assertion. */
function examplesIn(page) {
  const markdown = readFileSync(join(ROOT, page), 'utf8');
  return [...markdown.matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) =>
    code.replace(/^(.+); \/\/ → (.+)$/gm, 'assert.deepEqual($1, $2);'),
  );
}

test.describe('the library, installed from npm pack', () => {
  test.describe.configure({ mode: 'default' });
  let project;

  test.beforeAll(() => {
    project = new Project();
    for (const name of ['package.json', 'dist'])
      cpSync(join(ROOT, name), join(project.folder, 'source', name), { recursive: true });
    const tarball = project.npm('pack', './source', '--ignore-scripts', '--silent').trim();
    project.npm('install', `./${tarball}`, '--offline', '--no-audit');
    cpSync(SAVED_PLAN, join(project.folder, 'board.cav.json'));
  });
  test.afterAll(() => project.remove());

  test('exports three things, and counts in Node', () => {
    expect(project.evaluate("Object.keys(await import('cav-planner'))")).toEqual([
      'InvalidInputError',
      'cases',
      'tally',
    ]);
    expect(project.evaluate(PAPER_COUNTS)).toEqual(COUNTS);
  });

  test('answers plain data and a saved plan with the command line’s JSON', () => {
    const printed = (...args) => JSON.parse(command([...args, '--json'], project.folder).stdout);
    project.write('members.csv', MEMBERS);
    project.write('candidates.csv', CANDIDATES);
    project.write('totals.csv', TOTALS);
    const files = '--members members.csv --seats 2 --candidates candidates.csv --ballots totals.csv'.split(
      ' ',
    );
    const candidates = [
      ['Eva Ro', 'Coast', 'Law', 'Woman', 9],
      ['Ian Tso', 'Coast', 'Tax', 'Man', 7],
      ['Kofi Adu', 'Hills', 'Law', 'Man', 5],
      ['Diaz, Inés', 'Hills', 'Tax', 'Woman', 4],
    ].map(([name, row, column, Gender, approvals]) => ({
      name,
      row,
      column,
      attributes: { Gender },
      approvals,
    }));
    const table = {
      rowDimension: 'Branch',
      columnDimension: 'Specialty',
      rows: ['Coast', 'Hills'],
      columns: ['Law', 'Tax'],
      members: [
        [25, 25],
        [25, 25],
      ],
    };
    const data = JSON.stringify({ ...table, seats: 2, candidates });
    const saved = JSON.stringify(readFileSync(SAVED_PLAN, 'utf8'));

    expect(project.evaluate(`await cases(${data})`)).toEqual(printed('cases', ...files));
    // Plain data comes from no file, so its one batch has no file's name or digest.
    expect(project.evaluate(`await tally(${data})`)).toEqual({
      ...printed('tally', ...files),
      batches: [{ name: 'Totals', file: null, digest: null, ballots: null, setAside: null }],
    });
    for (const name of ['cases', 'tally'])
      expect(project.evaluate(`await ${name}(${saved}, { level: 1 })`)).toEqual(
        printed(name, SAVED_PLAN, '--level', '1'),
      );
  });

  test('runs in a page that Vite has bundled', async ({ page }) => {
    project.write('index.html', '<script type="module" src="./page.js"></script>');
    project.write('page.js', `${IMPORT} document.body.textContent = JSON.stringify(${PAPER_COUNTS});`);
    project.tool('vite', 'build', '--outDir', 'site');
    await page.route('**/*', (route) =>
      route.fulfill({ path: join(project.folder, 'site', new URL(route.request().url()).pathname) }),
    );
    await page.goto('./index.html');
    await expect(page.locator('body')).toHaveText(JSON.stringify(COUNTS));
  });

  test('has declarations that need neither the DOM nor Node, and that refuse a wrong call', () => {
    const compilerOptions = { module: 'nodenext', lib: ['es2022'], types: [], strict: true, noEmit: true };
    project.write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['typed.ts'] }));
    const check = (line) => {
      project.write('typed.ts', `${IMPORT}\n${line}`);
      return project.tool('tsc');
    };
    expect(
      check(`import type { ElectionData, TallyResult } from 'cav-planner';
        const data: ElectionData = { members: [[1]], seats: 1 };
        const count: string | null = (await cases(data)).counts[3];
        const result: TallyResult = await tally('', { level: 'none' });
        const fieldOf = (error: unknown): string => (error instanceof InvalidInputError ? error.field : '');`),
    ).toBe('');
    expect(() => check("await cases({ members: [[1]], seats: 'one' });")).toThrow(
      /'string' is not assignable to type 'number'/,
    );
  });

  for (const page of ['README.md', 'docs/library.md']) {
    test(`does what the examples in ${page} say`, () => {
      const examples = examplesIn(page);
      expect(examples.length).toBeGreaterThan(0);
      for (const example of examples) {
        expect(example).toContain('assert.deepEqual');
        project.runScript(`import assert from 'node:assert/strict';\n${example}`);
      }
    });
  }
});

test('the library builds itself when it is installed from a git address', () => {
  // npm fetches the build's tools, from its cache where it can, and builds.
  test.setTimeout(600_000);
  const project = new Project();
  const repository = join(project.folder, 'repository');
  mkdirSync(repository);
  const sources =
    'package.json package-lock.json .gitignore tsconfig.json vite.config.ts index.html public scripts src';
  for (const name of sources.split(' '))
    cpSync(join(ROOT, name), join(repository, name), { recursive: true });
  const git = (...args) =>
    project.run(
      'git',
      '-C',
      repository,
      '-c',
      'user.name=Test',
      '-c',
      'user.email=test@example.org',
      ...args,
    );
  try {
    git('init');
    git('add', '.');
    git('commit', '--no-gpg-sign', '--message', 'Copy the sources');
    project.npm('install', `git+${pathToFileURL(repository).href}`, '--prefer-offline', '--no-audit');
    expect(project.evaluate(PAPER_COUNTS)).toEqual(COUNTS);
    expect(
      readFileSync(join(project.folder, 'node_modules/cav-planner/dist/library/index.d.ts'), 'utf8'),
    ).toContain('tally');
  } finally {
    project.remove();
  }
});
