import { bytesToHex } from '@noble/hashes/utils.js';
import { digest } from '@/engine/digest';
import type { Election } from '@/engine/election';
import type { ExportRequest } from '@/files/export/export';
import type { Reading, Source } from '@/files/import/import';
import { checkSize } from '@/plan/model/limits';
import type { Plan } from '@/plan/model/plan';
import { FIRST_SCREEN_JOBS } from './first-screen-jobs';
import type { LATER_JOBS } from './later-jobs';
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

type LaterJobs = typeof LATER_JOBS;

/** The first screen needs none of these, so their code loads when one is first asked for. */
const laterJob =
  <Name extends keyof LaterJobs>(name: Name) =>
  async (input: Parameters<LaterJobs[Name]>[0], report: Report<unknown>) => {
    const { LATER_JOBS: jobs } = await import('./later-jobs');
    const job = jobs[name] as (input: unknown, report: Report<unknown>) => ReturnType<LaterJobs[Name]>;
    return job(input, report);
  };

/** Everything that could keep the page waiting. */
export const JOBS = {
  ...FIRST_SCREEN_JOBS,

  reversal: laterJob('reversal'),
  reversalsOfOvertaken: laterJob('reversalsOfOvertaken'),
  slateCheck: laterJob('slateCheck'),
  nextInLine: laterJob('nextInLine'),
  comparison: laterJob('comparison'),
  roundings: laterJob('roundings'),
  unbiased: laterJob('unbiased'),
  recruiting: laterJob('recruiting'),
  analysis: laterJob('analysis'),
  madeUpBallots: laterJob('madeUpBallots'),

  secondCount: async (election: Election) => ({
    found: (await import('@/engine/second-count/every-board')).tryEveryBoard(election),
  }),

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
