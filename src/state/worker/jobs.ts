import { bytesToHex } from '@noble/hashes/utils.js';
import { digest } from '@/engine/digest';
import type { Election } from '@/engine/election';
import type { Membership } from '@/engine/membership';
import { compareLevels } from '@/engine/result/comparison';
import { nextInLine } from '@/engine/result/next-in-line';
import { reversal, reversalsOfOvertaken } from '@/engine/result/reversals';
import type { Tally } from '@/engine/result/tally';
import { roundingsOf, surveyConsistency } from '@/engine/roundings/survey';
import { unbiasedRounding } from '@/engine/roundings/unbiased';
import { checkSlate } from '@/engine/slate/check';
import type { Board } from '@/engine/solver/contest';
import type { Targets } from '@/engine/targets';
import type { ExportRequest } from '@/files/export/export';
import type { Reading, Source } from '@/files/import/import';
import { checkSize } from '@/plan/model/limits';
import type { Plan } from '@/plan/model/plan';
import { FIRST_SCREEN_JOBS } from './first-screen-jobs';
import type { PLANNING_JOBS } from './later-jobs';
import { readBlob } from './read-blob';
import type { Report } from './report';

/** The browser's own SHA-256 is much quicker, but a page that is served without HTTPS does not get it. */
async function digestOf(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  if (!('subtle' in crypto)) return digest([bytes]);
  return bytesToHex(new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)));
}

async function bytesOf(file: Blob): Promise<Uint8Array<ArrayBuffer>> {
  checkSize(file.size);
  return new Uint8Array(await readBlob(file));
}

type PlanningJobs = typeof PLANNING_JOBS;

/** The first screen needs none of these, so their code loads when one is first asked for. */
const planningJob =
  <Name extends keyof PlanningJobs>(name: Name) =>
  async (input: Parameters<PlanningJobs[Name]>[0], report: Report<unknown>) => {
    const { PLANNING_JOBS: jobs } = await import('./later-jobs');
    const job = jobs[name] as (input: unknown, report: Report<unknown>) => ReturnType<PlanningJobs[Name]>;
    return job(input, report);
  };

/** Everything that could keep the page waiting. */
export const JOBS = {
  ...FIRST_SCREEN_JOBS,

  reversal: ({ election, board, candidate }: { election: Election; board: Board; candidate: number }) =>
    reversal(election, board, candidate),

  reversalsOfOvertaken: ({
    election,
    ...result
  }: { election: Election } & Pick<Tally, 'standings' | 'outcome'>) => reversalsOfOvertaken(election, result),

  slateCheck: checkSlate,
  recruiting: planningJob('recruiting'),
  analysis: planningJob('analysis'),
  madeUpBallots: planningJob('madeUpBallots'),

  secondCount: async (election: Election) => ({
    found: (await import('@/engine/second-count/every-board')).tryEveryBoard(election),
  }),

  nextInLine: ({
    election,
    elected,
    declined,
  }: {
    election: Election;
    elected: number[];
    declined: number[];
  }) => nextInLine(election, elected, declined),

  comparison: compareLevels,

  roundings: ({ targets }: Membership) => ({ ...roundingsOf(targets), survey: surveyConsistency(targets) }),

  unbiased: ({ targets, seed }: { targets: Targets; seed: string }) => unbiasedRounding(targets, seed),

  /** A number is the share of the file read so far. */
  async importFile(
    { file, plan, ...source }: Omit<Source, 'bytes' | 'digest'> & { file: Blob; plan: Plan },
    report: Report<number>,
  ): Promise<Reading | number> {
    const { importFile } = await import('@/files/import/import');
    const bytes = await bytesOf(file);
    return importFile({ ...source, bytes, digest: await digestOf(bytes) }, plan, report);
  },

  openPlan: async (file: Blob) => (await import('@/files/import/import')).readPlanFile(await bytesOf(file)),

  exportTable: async (request: ExportRequest) => (await import('@/files/export/export')).exportTable(request),
};

export type JobName = keyof typeof JOBS;
export type InputOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type OutputOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export type WorkerMessage =
  | { kind: 'started' }
  | { kind: 'sofar' | 'done'; value: unknown }
  | { kind: 'failed'; message: string; isFailedCheck?: boolean };
