import type { Batch } from '@/plan/votes/batches';
import { CURRENT_VERSION } from './migrations';
import type { Plan } from '@/plan/model/plan';
import { splitBatches } from './stored-batches';
import { storedText } from './plan-file';

const BATCH_FORMAT = 'cav-planner-batch';
export const BATCH_EXTENSION = '.batch.json';

export const isBatchFile = (start: string): boolean =>
  /^\W*\{/.test(start) && start.includes(`"${BATCH_FORMAT}"`);

/** One batch, to carry to another computer. Candidates go with their names, by which the other plan knows them. */
export function batchFileText(batch: Batch, { candidates }: Plan): string {
  const stored = {
    format: BATCH_FORMAT,
    version: CURRENT_VERSION,
    candidates: candidates.map(({ id, name }) => ({ id, name })),
    ...splitBatches([batch]),
  };
  return storedText(stored);
}
