import { isDeepStrictEqual, parseArgs } from 'node:util';
import loadHighs from 'highs';
import type { Election } from '../../src/engine/election';
import { highsSolver } from '../bench/engine/highs';
import { byEngine, type Answer } from '@/engine/testing/bylaws/answer';
import { byHighs } from './by-highs';
import { byListing } from '@/engine/testing/bylaws/by-listing';
import { drawnElection, type Size } from '@/engine/testing/bylaws/elections';

const USAGE = 'Usage: npm run soak -- [--seed N] [--small COUNT] [--medium COUNT], each a whole number.';

/** Counted, so that a run shows what it has tried. */
const KINDS: Record<string, (answer: Answer) => boolean> = {
  tied: ({ status }) => status === 'tied',
  'outside their bounds': ({ outside }) => outside !== null && outside.lines + outside.cells > 0,
  'with no board': ({ status }) => status === 'infeasible',
};

function readOptions(): Record<'seed' | Size, number> | null {
  const option = (usual: number) => ({ type: 'string', default: String(usual) }) as const;
  try {
    const { values } = parseArgs({
      options: { seed: option(0), small: option(100_000), medium: option(200) },
    });
    if (!Object.values(values).every((text) => /^\d{1,15}$/.test(text))) return null;
    return { seed: Number(values.seed), small: Number(values.small), medium: Number(values.medium) };
  } catch {
    return null;
  }
}

function answerOrError(answer: () => Answer): Answer | string {
  try {
    return answer();
  } catch (error) {
    return error instanceof Error ? String(error.stack) : String(error);
  }
}

/** Each election has a seed of its own, counted from `first`. Returns the number of differences. */
function soak(size: Size, first: number, count: number, byPeer: (election: Election) => Answer): number {
  const start = process.cpuUsage();
  const met = Object.entries(KINDS).map(([kind, isOne]) => ({ kind, isOne, count: 0 }));
  let differences = 0;
  for (let seed = first; seed < first + count; seed++) {
    const election = drawnElection(size, String(seed));
    const ours = answerOrError(() => byEngine(election));
    const theirs = answerOrError(() => byPeer(election));
    if (typeof theirs !== 'string') {
      for (const one of met) one.count += Number(one.isOne(theirs));
      if (isDeepStrictEqual(ours, theirs)) continue;
    }
    differences++;
    const other = size === 'small' ? 'medium' : 'small';
    console.log(`A difference. To see it again: npm run soak -- --seed ${seed} --${size} 1 --${other} 0`);
    console.log(`  Engine: ${JSON.stringify(ours)}\n  Peer:   ${JSON.stringify(theirs)}`);
  }
  const { user, system } = process.cpuUsage(start);
  const kinds = met.map((one) => `${one.count} ${one.kind}`).join(', ');
  const seconds = Math.round((user + system) / 1e6);
  if (count > 0)
    console.log(
      `${count} ${size} elections (${kinds}): ${differences} differ. ${seconds} s of processor time.`,
    );
  return differences;
}

const options = readOptions();
if (options) {
  const solve = highsSolver(await loadHighs());
  const differences =
    soak('small', options.seed, options.small, byListing) +
    soak('medium', options.seed, options.medium, (election) => byHighs(solve, election));
  process.exitCode = differences > 0 ? 1 : 0;
} else {
  console.error(USAGE);
  process.exitCode = 2;
}
