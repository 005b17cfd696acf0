import { counted, numberText, quoted } from '@/base/text';
import { countBatch, type Batch } from '@/plan/votes/batches';
import type { Repetition } from '@/plan/votes/repeated-votes';

export const batchText = ({ name, setAside }: Batch): string =>
  `the batch ${quoted(name)}${setAside === null ? '' : ', which is set aside'}`;

const MARKS = {
  address: ['voter’s address', 'voters’ addresses'],
  name: ['voter’s name or code', 'voters’ names or codes'],
  time: ['time stamp', 'time stamps'],
} as const;

/** What a file has in common with a batch. */
export function repetitionText(repetition: Repetition): string {
  const batch = batchText(repetition.batch);
  switch (repetition.sign) {
    case 'voters': {
      const [one, many] = MARKS[repetition.kind];
      return `This file shares ${repetition.isSample ? 'at least ' : ''}${counted(repetition.shared, one, many)} with ${batch}.`;
    }
    case 'ballots':
      return `This file seems to repeat ballots of ${batch}.`;
    case 'totals':
      return `This file holds just the same votes as ${batch}.`;
    case 'whole-count':
      return `This file holds just the same votes as several batches together, up to ${batch}. It may be this plan’s own export.`;
    case 'file-name':
      return `This file has the same name as the file of ${batch}.`;
  }
}

export const CHECK_VOTERS = 'Check that nobody voted in both.';

/** What follows from it, on the page. */
export function adviceOn({ sign, batch }: Repetition, arriving: Batch): string {
  const twice = 'Votes that are in both would count twice if it were added.';
  const [held, offered] = [countBatch(batch).received, countBatch(arriving).received];
  if (sign !== 'whole-count' && held !== null && offered !== null && offered < held)
    return `${twice} It has ${counted(offered, 'ballot')} and that batch has ${numberText(held)}, so it may be the older of the two.`;
  return twice;
}
