import { papersOf, withValueLists } from '@/plan/testing/earlier-formats';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fingerprint } from '@/engine/fingerprint';
import { decide } from '@/engine/result/decide';
import { drawnOf, electedOf, tiedOf } from '@/engine/result/outcome';
import { approvalsOf, hasMadeUpVotes } from '@/plan/votes/batches';
import { checkPlan } from '@/plan/model/check';
import { paperExample } from '@/plan/examples/examples';
import { InputError } from '@/plan/model/limits';
import { applyPart } from '@/plan/edits/parts';
import { INPUT_SHEETS } from '@/files/export/sheets';
import { writeTable } from '@/files/export/write';
import { readPlanFile } from '@/files/import/import';
import { parsePlanFile, planFileText, readPages } from './plan-file';
import { planFromFragment, shareFragment } from './share-link';
import { arbitraryPlan } from '@/plan/testing/arbitrary-plan';
import { read, votesOf } from '@/files/import/testing/reading';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const changed = (change) => JSON.stringify({ ...JSON.parse(planFileText(paperExample())), ...change });

it('a plan file holds the whole plan', () => {
  fc.assert(
    fc.property(arbitraryPlan, (plan) => {
      expect(parsePlanFile(planFileText(plan))).toEqual(plan);
    }),
    { seed: 3, numRuns: 60 },
  );
});

it('a link holds the totals, and no single ballot', async () => {
  const plan = paperExample();
  const opened = await planFromFragment(await shareFragment(plan));
  expect(opened.batches.map(({ kind }) => kind)).toEqual(['totals']);
  expect(votesOf(opened).approvals).toEqual(votesOf(plan).approvals);
  expect(hasMadeUpVotes(opened.batches)).toBe(true);
});

// These two files stand for what users have stored. They are never regenerated.
describe('format 1 opens whole, with its lot still applied', () => {
  const WINNERS = ['Diaz, Inés', 'Ola Œ'];
  const winners = (plan) =>
    electedOf(decide(checkPlan(plan).election))
      .map((index) => plan.candidates[index].name)
      .sort((a, b) => a.localeCompare(b));

  const saved = JSON.parse(fixture('format-1.cav.json').toString());
  const namesOf = (plan, people) => people.map((index) => plan.candidates[index].name);
  const states = ({ batches }) =>
    batches.map(({ kind, setAside }) => [kind, setAside === null ? 'counted' : 'set aside']);

  it('with every entry as it was', () => {
    const { source: _source, imported, madeUp, candidates, continuing, ballots, ...unchanged } = saved;
    expect(JSON.parse(planFileText(readPlanFile(fixture('format-1.cav.json'))))).toMatchObject({
      ...unchanged,
      version: 3,
      vote: madeUp ? null : { isAssumed: true },
      continuing: continuing.map(withValueLists),
      balance: 'new',
      ifShort: 'stop',
      candidates: candidates.map(({ total: _total, ...candidate }) => withValueLists(candidate)),
      batches: [
        { contentDigests: imported, isMadeUp: madeUp },
        { totals: { [candidates[4].id]: '7' }, isMadeUp: madeUp },
      ],
    });
    expect(papersOf(readPlanFile(fixture('format-1.cav.json')).batches[0].pages)).toEqual(
      papersOf(readPages(ballots)),
    );
  });

  // The results, lots and fingerprints below are what `cav-planner tally` of release 1.0.0 gives.
  it('from a file that counted its ballots, whose typed totals are set aside', () => {
    const opened = readPlanFile(fixture('format-1.cav.json'));
    for (const plan of [opened, parsePlanFile(planFileText(opened))]) {
      const { election } = checkPlan(plan);
      expect(states(plan)).toEqual([
        ['ballots', 'counted'],
        ['totals', 'set aside'],
      ]);
      expect(votesOf(plan)).toEqual({ ballots: 6, approvals: [3, 3, 3, 3, 1] });
      expect(winners(plan)).toEqual(WINNERS);
      expect(namesOf(plan, drawnOf(decide(election)))).toEqual([...WINNERS, 'Ian Tso']);
      expect(fingerprint(election)).toBe('67da60919706e876832fc2b4634a3869e8309f89b040beb36b1693a2f66911a7');
    }
  });

  it('from a file that counted its typed totals, whose ballots are set aside', () => {
    const plan = parsePlanFile(JSON.stringify({ ...saved, source: 'totals' }));
    const { election } = checkPlan(plan);
    expect(states(plan)).toEqual([
      ['ballots', 'set aside'],
      ['totals', 'counted'],
    ]);
    expect(votesOf(plan)).toEqual({ ballots: null, approvals: [0, 0, 0, 0, 7] });
    const setAside = approvalsOf([{ ...plan.batches[0], setAside: null }]);
    expect(plan.candidates.map(({ id }) => setAside.get(id))).toEqual([3, 3, 3, 3, 1]);
    expect(namesOf(plan, tiedOf(decide(election)))).toEqual(['Ian Tso', ...WINNERS]);
    expect(fingerprint(election)).toBe('52814167c02a682a55a6db97a417bcbac95a6f30fa4f2c74a78e60a4f2fada65');
  });

  it('from a link', async () =>
    expect(winners(await planFromFragment(fixture('format-1.link').toString().trim()))).toEqual(WINNERS));
});

describe('what cannot be opened says why', () => {
  it.each([
    [planFileText(paperExample()).slice(0, 900), 'cut off'],
    ['Name,Region', 'not a plan'],
    [changed({ version: 4 }), 'newer CAV Planner (format 4'],
    [changed({ version: 0 }), 'its version is missing or unknown'],
    [
      changed({ balance: 'both' }),
      '“balance” is “both”, which this CAV Planner does not know. It must be “whole” or “new”.',
    ],
    [changed({ ifShort: 'wait' }), '“ifShort” is “wait”'],
    [changed({ level: 4 }), '“level” is missing or of the wrong kind'],
    [changed({ members: [['1']] }), 'does not fit the rows and columns'],
    [changed({ rows: Array(51).fill({ id: 'a', name: 'A' }) }), 'at most 50 rows'],
    [changed({ candidates: Array(5001).fill(0) }), 'at most 5,000 candidates'],
    [
      changed({ ballots: [{ batch: 'b', candidates: ['a'], rows: 2, ticks: 'AA==' }] }),
      'page 1 of its ballots is not whole',
    ],
    [
      changed({ ballots: [{ batch: 'b', candidates: ['a'], rows: 1, ticks: 'AA==' }] }),
      'page 1 of its ballots belongs to no batch',
    ],
    [
      changed({ ballots: Array(100_000).fill({ candidates: [], rows: 4096, ticks: '' }) }),
      'at most 5,000,000 ballot rows',
    ],
  ])('%#', (text, message) => expect(() => parsePlanFile(text)).toThrow(message));

  it('a link that is cut off, or that inflates past the limit', async () => {
    await expect(planFromFragment((await shareFragment(paperExample())).slice(0, -9))).rejects.toThrow(
      'cut off',
    );
    await expect(
      planFromFragment(`#plan=${gzipSync(Buffer.alloc(251e6, 32), { level: 1 }).toString('base64url')}`),
    ).rejects.toThrow('more than 250 MB');
  });
});

describe('a mutated input gives a result or a clear error, never a crash', () => {
  const mutations = fc.array(
    fc.tuple(
      fc.nat(),
      fc.nat(3),
      fc
        .uint8Array({ maxLength: 2 })
        .chain((bytes) =>
          fc.constantFrom(bytes, ...['"', ',', '\n', '9', '-', '{'].map((text) => Buffer.from(text))),
        ),
    ),
    { minLength: 1, maxLength: 4 },
  );
  const mutate = (bytes, edits) =>
    edits.reduce(
      (now, [at, cut, put]) =>
        Buffer.concat([now.subarray(0, at % now.length), put, now.subarray((at % now.length) + cut)]),
      Buffer.from(bytes),
    );
  async function survives(open) {
    try {
      return checkPlan(await open()).problems !== undefined;
    } catch (error) {
      return error instanceof InputError;
    }
  }

  it('tables', () =>
    fc.assert(
      fc.asyncProperty(
        arbitraryPlan,
        fc.constantFrom('members', 'candidates', 'rules', 'ballots', 'totals'),
        fc.constantFrom('csv', 'csv', 'xlsx'),
        mutations,
        async (plan, input, format, edits) => {
          const bytes = await (await writeTable(INPUT_SHEETS[input](plan), format, input)).arrayBuffer();
          const { part, error, questions } = read(
            input === 'totals' ? 'ballots' : input,
            mutate(bytes, edits),
            plan,
          );
          return part
            ? survives(() => applyPart(part, 'replace')(plan))
            : error !== null || questions.some(({ answer }) => answer === null);
        },
      ),
      { seed: 5, numRuns: 500 },
    ));

  it('plan files and links', async () => {
    const link = await shareFragment(paperExample());
    await fc.assert(
      fc.asyncProperty(
        mutations,
        async (edits) =>
          (await survives(() => readPlanFile(mutate(fixture('format-1.cav.json'), edits)))) &&
          survives(() => planFromFragment(mutate(link, edits).toString())),
      ),
      { seed: 5, numRuns: 400 },
    );
  });
});
