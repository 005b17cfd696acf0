import { appendRows, insertRow, replaceRow, type BallotPage, type BallotRow } from '@/plan/votes/ballots';
import { changeBatch, markedCorrected } from './batch-edits';
import type { BallotBatch, SecondEntry } from '@/plan/votes/batches';
import type { Edit } from '@/plan/model/plan';
import type { Difference } from '@/plan/votes/second-entry';

export type Entry = 'first' | 'second';
type Pages = readonly BallotPage[];

export const pagesOf = (batch: BallotBatch, entry: Entry): Pages =>
  entry === 'first' ? batch.pages : (batch.second?.pages ?? []);

const changeBallots = (id: string, change: (batch: BallotBatch) => BallotBatch): Edit =>
  changeBatch(id, (batch) => (batch.kind === 'ballots' ? change(batch) : batch));

const NO_SECOND_ENTRY: SecondEntry = { pages: [], isFinished: false, settled: 0 };

/** Null discards the second entry. */
export const changeSecondEntry = (id: string, change: Partial<SecondEntry> | null): Edit =>
  changeBallots(id, (batch) => ({
    ...batch,
    second: change && { ...(batch.second ?? NO_SECOND_ENTRY), ...change },
  }));

const changePages = (id: string, entry: Entry, change: (pages: Pages) => Pages): Edit =>
  changeBallots(id, (batch) => {
    const pages = change(pagesOf(batch, entry));
    if (entry === 'first') return markedCorrected({ ...batch, pages });
    return { ...batch, second: { ...(batch.second ?? NO_SECOND_ENTRY), pages } };
  });

export const keyPapers = (id: string, entry: Entry, papers: readonly BallotRow[]): Edit =>
  changePages(id, entry, (pages) => appendRows(pages, papers));

/** A null `paper` deletes the row. */
export const correctPaper = (id: string, entry: Entry, row: number, paper: BallotRow | null): Edit =>
  changePages(id, entry, (pages) => replaceRow(pages, row, paper));

/** Makes both entries say what the paper says. A null `paper` means that there is no such paper. */
export const settleDifference = (id: string, difference: Difference, paper: BallotRow | null): Edit =>
  changeBallots(id, (batch) => {
    const second = batch.second!;
    const settle = (pages: Pages, side: Difference['first']) => {
      if (side.paper) return replaceRow(pages, side.row, paper);
      return paper ? insertRow(pages, side.row, paper) : pages;
    };
    const first =
      paper === difference.first.paper
        ? batch
        : markedCorrected({ ...batch, pages: settle(batch.pages, difference.first) });
    return {
      ...first,
      second: { ...second, pages: settle(second.pages, difference.second), settled: second.settled + 1 },
    };
  });
