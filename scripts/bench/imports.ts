import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { times } from '@/base/arrays';
import { writeBallots } from './ballot-file';
import { duration } from './engine/timing';
import type { Line } from './line';

interface Measured {
  ms: number;
  answer: number[];
  megabytes: number;
}

const SCRIPT = fileURLToPath(new URL(/* @vite-ignore */ 'import-once.js', import.meta.url));

/** Garbage is collected on one thread, so that processor time is the time that an idle machine would take. */
function measure(who: 'ours' | 'papaparse', path: string, approvals: number[]): Measured {
  const runs = times(
    3,
    () =>
      JSON.parse(
        execFileSync(process.execPath, ['--single-threaded-gc', SCRIPT, who, path], { encoding: 'utf8' }),
      ) as Measured,
  );
  for (const { answer } of runs) deepStrictEqual(answer, approvals);
  return {
    ...runs.sort((a, b) => a.ms - b.ms)[1]!,
    megabytes: Math.round(Math.max(...runs.map(({ megabytes }) => megabytes))),
  };
}

const againstPeer = (work: string, ours: Measured, peer: Measured): Line => ({
  work,
  measured: `${(ours.ms / peer.ms).toFixed(2)}× its processor time (${duration(ours.ms)} against ${duration(peer.ms)}); ${ours.megabytes} MB`,
  goal: '1.1×; 200 MB',
  met: ours.ms <= 1.1 * peer.ms && ours.megabytes <= 200,
});

export function benchImports(folder: string, smallFile: string, approvals: number[]): Line[] {
  const largeFile = `${folder}/large.csv`;
  const formFile = `${folder}/form.csv`;
  const formApprovals = writeBallots(formFile, 300_000, true);
  const small = measure('ours', smallFile, approvals);
  const large = measure('ours', largeFile, writeBallots(largeFile, 3_000_000));
  return [
    againstPeer(
      'import and tally 300,000 ballots, against papaparse alone',
      small,
      measure('papaparse', smallFile, approvals),
    ),
    againstPeer(
      'the same from a form, with times and addresses',
      measure('ours', formFile, formApprovals),
      measure('papaparse', formFile, formApprovals),
    ),
    {
      work: 'the same at 3,000,000 ballots',
      measured: `${(large.ms / small.ms).toFixed(1)}× the time (${duration(large.ms)}); ${large.megabytes} MB`,
      goal: '12×; 1 GB',
      met: large.ms <= 12 * small.ms && large.megabytes <= 1000,
    },
  ];
}
