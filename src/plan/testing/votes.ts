import { packRows, SPOILT, type BallotRow } from '@/plan/votes/ballots';
import { newBatch } from '@/plan/edits/batch-edits';
import {
  ballotVotes,
  totalVotes,
  type BallotBatch,
  type Batch,
  type TotalsBatch,
} from '@/plan/votes/batches';
import { tablePlan } from '@/plan/examples/examples';
import { addPeople } from '@/plan/edits/people-edits';
import type { Plan } from '@/plan/model/plan';

/** Made up. Each id is the name's first letter, so that a paper can be written as "ac". */
export const NAMES = ['Ann Zeller', 'Bo Young', 'Cy Xavier', 'Di West'];
export const IDS = ['a', 'b', 'c', 'd'];

export function planWith(batches: readonly Batch[] = [], rest: Partial<Plan> = {}): Plan {
  const table = tablePlan('Made up', '25 25 / 25 25', 2);
  const candidates = NAMES.map((name, index) => ({
    id: IDS[index]!,
    name,
    row: table.rows[index >> 1]!.id,
    column: table.columns[index % 2]!.id,
  }));
  return { ...addPeople('candidates', candidates)(table), batches, ...rest };
}

/** "ac" approves of two, "" is a blank paper and "/" a spoilt one. */
export const paper = (marks: string, copies = 1): BallotRow => ({
  approved: new Set(marks === '/' ? [SPOILT] : marks.split('')),
  copies,
});

export const ballotsBatch = (
  papers: readonly (string | BallotRow)[],
  rest: Partial<BallotBatch> = {},
): BallotBatch => ({
  ...newBatch(
    'Room',
    ballotVotes(packRows(papers.map((one) => (typeof one === 'string' ? paper(one) : one)))),
  ),
  ...rest,
});

export const totalsBatch = (totals: TotalsBatch['totals'], rest: Partial<TotalsBatch> = {}): TotalsBatch => ({
  ...newBatch('Post', totalVotes(totals)),
  ...rest,
});
