import { parseArgs } from 'node:util';
import loadHighs from 'highs';
import type { Election } from '@/engine/election';
import type { Answer } from '@/engine/testing/bylaws/answer';
import { byListing } from '@/engine/testing/bylaws/by-listing';
import { differences } from '@/engine/testing/bylaws/differences';
import { drawnElection, type Size } from '@/engine/testing/bylaws/elections';
import { KINDS } from '@/engine/testing/bylaws/kinds';
import { byHighs } from './by-highs';

const USAGE = 'Usage: npm run soak -- [--seed N] [--small COUNT] [--medium COUNT], each a whole number.';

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

/** Each election has a seed of its own, counted from `first`. Returns how many have a fault. */
function soak(size: Size, first: number, count: number, byPeer: (election: Election) => Answer): number {
  if (count === 0) return 0;
  const start = process.cpuUsage();
  const met = Object.entries(KINDS).map(([kind, isOne]) => ({ kind, isOne, count: 0 }));
  function faultsOf(election: Election): string[] {
    try {
      const right = byPeer(election);
      for (const one of met) one.count += Number(one.isOne(right, election));
      return differences(election, right);
    } catch (error) {
      return [String(error instanceof Error ? error.stack : error)];
    }
  }
  let faulty = 0;
  for (let seed = first; seed < first + count; seed++) {
    const faults = faultsOf(drawnElection(size, String(seed)));
    if (faults.length === 0) continue;
    faulty++;
    const other = size === 'small' ? 'medium' : 'small';
    console.log(`A fault. To see it again: npm run soak -- --seed ${seed} --${size} 1 --${other} 0`);
    for (const fault of faults) console.log(`  ${fault}`);
  }
  const { user, system } = process.cpuUsage(start);
  console.log(
    `${count} ${size} elections, ${faulty} with a fault, in ${Math.round((user + system) / 1e6)} s of processor time`,
  );
  for (const one of met) console.log(`  ${one.count} with ${one.kind}`);
  return faulty;
}

const options = readOptions();
if (options) {
  const highs = await loadHighs();
  const faulty =
    soak('small', options.seed, options.small, byListing) +
    soak('medium', options.seed, options.medium, (election) => byHighs(highs, election));
  process.exitCode = faulty > 0 ? 1 : 0;
} else {
  console.error(USAGE);
  process.exitCode = 2;
}
