import { sum } from '@/base/arrays';
import type { BallotPage } from '@/plan/votes/ballots';
import { ballotsDigest, totalsDigest } from '@/plan/votes/content-digests';
import { newBatch } from '@/plan/edits/batch-edits';
import { ballotVotes, countBatch, TOTALS_FIGURES, totalVotes, type Batch } from '@/plan/votes/batches';
import { InputError } from '@/plan/model/limits';
import { counted, listed, numberText } from '@/base/text';
import type { Inquiry } from '@/files/import/questions';
import type { NameFinder } from '@/files/import/readers/names';
import type { Found } from '@/files/import/readers/reader';

export interface Totals {
  kind: 'totals';
  /** By candidate's id. */
  totals: Map<string, number>;
  /** Blank where the file does not say. */
  figures: Record<(typeof TOTALS_FIGURES)[number], string>;
  isWeighted: boolean;
}

/** What one table holds. */
export type Votes =
  | Totals
  | {
      kind: 'ballots';
      pages: readonly BallotPage[];
      isWeighted: boolean;
      /** The words that the voters answered, where the file gives them. */
      questions?: readonly string[];
    };

function batchOfTotals(tables: readonly Totals[]): Batch {
  const ids = new Set(tables.flatMap(({ totals }) => [...totals.keys()]));
  if (ids.size === 0) throw new InputError('It has headings but no totals under them.');
  const added = [...ids].map((id): [string, string] => [
    id,
    String(sum(tables.map(({ totals }) => totals.get(id) ?? 0))),
  ]);
  const figure = (name: keyof Totals['figures']) =>
    tables.every(({ figures }) => figures[name])
      ? String(sum(tables.map(({ figures }) => Number(figures[name]))))
      : '';
  return {
    ...newBatch('', totalVotes(Object.fromEntries(added))),
    received: figure('received'),
    blank: figure('blank'),
    spoilt: figure('spoilt'),
    weight: figure('weight'),
    isWeighted: tables.some(({ isWeighted }) => isWeighted),
    contentDigests: tables.map(({ totals }) => totalsDigest(totals)),
  };
}

function batchOf(tables: readonly Votes[]): Batch {
  const ballots = tables.filter((votes) => votes.kind === 'ballots');
  const totals = tables.filter((votes) => votes.kind === 'totals');
  if (ballots.length === 0) return batchOfTotals(totals);
  if (totals.length > 0)
    throw new InputError(
      'Some of these sheets hold ballots and some hold totals. Import the ballots first, and then the file again for the totals.',
    );
  const pages = ballots.flatMap((votes) => votes.pages);
  if (pages.length === 0)
    throw new InputError('It has headings, but no line under them was counted as a ballot.');
  return {
    ...newBatch('', ballotVotes(pages)),
    isWeighted: ballots.some(({ isWeighted }) => isWeighted),
    contentDigests: ballots.map((votes) => ballotsDigest(votes.pages)),
  };
}

/** Makes one batch of what the tables of a file hold, and says who is missing from it. */
export function foundVotes(
  tables: readonly Votes[],
  finder: NameFinder,
  standing: ReadonlySet<string>,
  inquiry: Inquiry,
  voterMarks?: string,
): Found {
  inquiry.stopIfOpen();
  const batch = { ...batchOf(tables), ...(voterMarks && { voterMarks }) };
  const { approvals, received, blank, spoilt, votes } = countBatch(batch);
  const absent = finder.known
    .filter(({ id }) => standing.has(id) && !approvals.has(id))
    .map(({ name }) => name);
  if (absent.length > 0)
    inquiry.warn(`The file gives no approvals to ${listed(absent)}, whom no counted line names.`);
  finder.warnOfIgnored();
  const added = finder.added.length;
  const matched = `${counted(approvals.size - added, 'candidate')} matched${added > 0 ? `, ${added} added` : ''}`;
  const size =
    batch.kind === 'totals'
      ? `${batch.isWeighted ? 'Weighted totals' : 'Totals'} only: ${counted(sum([...approvals.values()]), 'approval')}${received === null ? '' : ` on ${counted(received, 'ballot')}`}`
      : `${counted(received!, 'ballot')}${batch.isWeighted ? ` with ${counted(votes!, 'vote')}` : ''}, ${numberText(blank!)} blank${spoilt ? `, ${numberText(spoilt)} spoilt` : ''}`;
  const questions = [
    ...new Set(tables.flatMap((votes) => (votes.kind === 'ballots' && votes.questions) || [])),
  ];
  const asked =
    questions.length > 0
      ? ` The voters were asked: ${listed(
          questions.map((text) => `“${text}”`),
          3,
        )}`
      : '';
  return { part: { kind: 'votes', added: finder.added, batch }, summary: `${size}, ${matched}.${asked}` };
}
