import { numberText } from '@/base/text';

/** A fault in what the user gave, with a message that is meant for them. */
export class InputError extends Error {}

export const LIMITS = {
  rows: 50,
  columns: 50,
  seats: 1000,
  candidates: 5000,
  continuing: 5000,
  attributes: 50,
  rules: 200,
  batches: 1000,
  ballotRows: 5_000_000,
  /** Keeps every total of a board, even weighted by its size, among the whole numbers that doubles hold exactly. */
  approvals: 1_000_000_000,
  bytes: 250_000_000,
  /** Leaves room for the ballots, in base64, in a plan file that can be opened again. */
  packedBytes: 175_000_000,
} as const;

const SUBJECTS = {
  rows: 'rows',
  columns: 'columns',
  candidates: 'candidates',
  continuing: 'continuing members',
  attributes: 'attributes',
  rules: 'rules',
  batches: 'batches of votes',
  ballotRows: 'ballot rows',
  packedBytes: 'bytes of packed ballots',
} as const;

export function checkLimit(limit: keyof typeof SUBJECTS, count: number): void {
  if (count > LIMITS[limit]) {
    throw new InputError(
      `A plan holds at most ${numberText(LIMITS[limit])} ${SUBJECTS[limit]}, and this would need more.`,
    );
  }
}

export function checkSize(bytes: number): void {
  if (bytes > LIMITS.bytes)
    throw new InputError(`It holds more than ${LIMITS.bytes / 1e6} MB, which is the limit.`);
}

export const damaged = (detail: string): InputError =>
  new InputError(`The plan is damaged: ${detail}. Use another copy of it.`);
