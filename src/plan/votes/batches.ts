import { countBallots, type BallotPage } from './ballots';
import { LIMITS } from '@/plan/model/limits';
import { readWhole } from '@/base/numbers';

export interface BatchFacts {
  id: string;
  name: string;
  /** The file that it was read from, with the SHA-256 of its bytes, and sentences on any lines that were left out. */
  file: { name: string; digest: string; wasCorrected: boolean; leftOut?: string } | null;
  /** Digests of the votes as they were read, which notice the same file saved in another way. */
  contentDigests: readonly string[];
  /** An ISO time. Null in a plan of format 1, which did not record it. */
  addedAt: string | null;
  /** The reason why it is not counted; null while it is. */
  setAside: string | null;
  /** Drawn by the app, or shipped with an example. Such votes never enter a real count. */
  isMadeUp: boolean;
  /** Still being entered. Until it is finished, correcting a paper needs no reason. */
  isOpen: boolean;
  /** How often an entry was corrected or taken back without an amendment. Only `passGate` counts them. */
  corrections: number;
  /** By which the same voters are known in a later export. It tells nothing of how anyone voted. */
  voterMarks?: string;
  /** One paper may carry several votes. Otherwise a row's copies are so many papers. */
  isWeighted: boolean;
}

/** The same papers, keyed again by another teller. Only the first entry is counted. */
export interface SecondEntry {
  pages: readonly BallotPage[];
  isFinished: boolean;
  /** How many differences have been settled. */
  settled: number;
}

export interface BallotVotes {
  kind: 'ballots';
  pages: readonly BallotPage[];
  second: SecondEntry | null;
}

/** All as typed. A blank figure is an unknown one. */
export interface TotalVotes {
  kind: 'totals';
  /** By candidate's id. */
  totals: Readonly<Record<string, string>>;
  received: string;
  blank: string;
  spoilt: string;
  /** Only where the totals are weighted: the ballots that are not spoilt, each with its weight. */
  weight: string;
}

export const TOTALS_FIGURES = ['received', 'blank', 'spoilt', 'weight'] as const;

export type BallotBatch = BatchFacts & BallotVotes;
export type TotalsBatch = BatchFacts & TotalVotes;
/** Votes from one place. A plan's votes are the sum of its batches that are not set aside. */
export type Batch = BallotBatch | TotalsBatch;

export const ballotVotes = (pages: readonly BallotPage[]): BallotVotes => ({
  kind: 'ballots',
  pages,
  second: null,
});

export const totalVotes = (totals: TotalVotes['totals']): TotalVotes => ({
  kind: 'totals',
  totals,
  received: '',
  blank: '',
  spoilt: '',
  weight: '',
});

export const typedTotal = ({ totals }: TotalVotes, candidate: string): string =>
  Object.hasOwn(totals, candidate) ? totals[candidate]! : '';

/** Null where the figure is blank or cannot be read. */
export function statedFigure(text: string): number | null {
  const figure = readWhole(text, 0, LIMITS.approvals);
  return figure.ok ? figure.value : null;
}

export interface BatchCount {
  approvals: ReadonlyMap<string, number>;
  /** What is wrong with a typed total, by candidate's id. */
  faults: ReadonlyMap<string, string>;
  /** Papers. Null where the batch does not say. */
  received: number | null;
  blank: number | null;
  spoilt: number | null;
  /** The papers that are not spoilt, each counted with its weight. */
  votes: number | null;
  isEmpty: boolean;
}

function countOfBallots({ pages, isWeighted }: BallotBatch): BatchCount {
  const { approvals, ballots, blank, spoilt, rows } = countBallots(pages);
  const papers = isWeighted ? rows : { all: ballots + spoilt, blank, spoilt };
  return {
    approvals,
    faults: new Map(),
    received: papers.all,
    blank: papers.blank,
    spoilt: papers.spoilt,
    votes: ballots,
    isEmpty: rows.all === 0,
  };
}

function countOfTotals(batch: TotalsBatch): BatchCount {
  const approvals = new Map<string, number>();
  const faults = new Map<string, string>();
  for (const [id, text] of Object.entries(batch.totals)) {
    if (text.trim() === '') continue;
    const total = readWhole(text, 0, LIMITS.approvals);
    if (total.ok) approvals.set(id, total.value);
    else faults.set(id, total.problem);
  }
  const received = statedFigure(batch.received);
  const spoilt = statedFigure(batch.spoilt);
  const unweighted = received === null ? null : Math.max(0, received - (spoilt ?? 0));
  return {
    approvals,
    faults,
    received,
    blank: statedFigure(batch.blank),
    spoilt,
    votes: batch.isWeighted ? statedFigure(batch.weight) : unweighted,
    isEmpty: approvals.size + faults.size === 0 && received === null,
  };
}

const counts = new WeakMap<Batch, BatchCount>();

/** Remembered, so that an edit to one of many batches counts only that one again. */
export function countBatch(batch: Batch): BatchCount {
  if (!counts.has(batch))
    counts.set(batch, batch.kind === 'ballots' ? countOfBallots(batch) : countOfTotals(batch));
  return counts.get(batch)!;
}

/** The batches that add to the result. */
export const countedBatches = (batches: readonly Batch[]): Batch[] =>
  batches.filter((batch) => batch.setAside === null && !countBatch(batch).isEmpty);

export const hasMadeUpVotes = (batches: readonly Batch[]): boolean =>
  batches.some(({ isMadeUp, setAside }) => isMadeUp && setAside === null);

/** Null unless every batch knows the figure: a partial sum would pass for the whole. */
export function sumOfFigure(
  batches: readonly Batch[],
  figure: 'received' | 'blank' | 'spoilt' | 'votes',
): number | null {
  let total = 0;
  for (const batch of countedBatches(batches)) {
    const part = countBatch(batch)[figure];
    if (part === null) return null;
    total += part;
  }
  return total;
}

export function approvalsOf(batches: readonly Batch[]): Map<string, number> {
  const all = new Map<string, number>();
  for (const batch of countedBatches(batches)) {
    for (const [id, approvals] of countBatch(batch).approvals) all.set(id, (all.get(id) ?? 0) + approvals);
  }
  return all;
}

/** Every page that the batches hold, counted or not. */
export const allPages = (batches: readonly Batch[]): BallotPage[] =>
  batches.flatMap((batch) =>
    batch.kind === 'ballots' ? [...batch.pages, ...(batch.second?.pages ?? [])] : [],
  );
