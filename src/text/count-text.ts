import { counted, listed, numberText, quoted } from '@/base/text';
import { countBatch, countedBatches, type Batch } from '@/plan/votes/batches';
import type { Reconciliation } from '@/plan/votes/reconciliation';
import { differencesOf } from '@/plan/votes/second-entry';
import { timeText } from './record';

/* The count in words, for the page, the minutes and the command line. */

const figureText = (figure: number | null): string => (figure === null ? 'not known' : numberText(figure));

/** Rounded down to a tenth, so that a turnout just short of a quorum never looks like enough. */
export function turnoutText({ received, eligible }: Reconciliation): string {
  if (received === null || eligible === null) return 'not known';
  const tenths = (BigInt(received) * 1000n) / BigInt(eligible);
  return `${tenths / 10n}.${tenths % 10n}%`;
}

function quorumText({ ballots, isMet }: NonNullable<Reconciliation['quorum']>): string {
  if (ballots === null) return 'not known';
  if (isMet === null) return `${numberText(ballots)}, not known if met`;
  return `${numberText(ballots)}, ${isMet ? 'met' : 'not met'}`;
}

export const receivedText = ({ received }: Reconciliation): string =>
  received === null ? 'number of ballots not known' : `${counted(received, 'ballot')} received`;

/** The one meaning of these words, wherever they stand. */
export const BALLOT_WORDS =
  'Every ballot received is valid, blank or spoilt. A valid ballot approves at least one candidate, a blank one approves nobody, and a spoilt one cannot be counted.';

export function reconciliationLines(figures: Reconciliation): [label: string, value: string][] {
  const lines: [string, string][] = [
    ['Eligible voters', figureText(figures.eligible)],
    ['Ballots received', figureText(figures.received)],
    ['Valid', figureText(figures.valid)],
    ['Blank', figureText(figures.blank)],
    ['Spoilt', figureText(figures.spoilt)],
    ['Turnout', turnoutText(figures)],
  ];
  if (figures.weighted) lines.push(['Votes, by weight', figureText(figures.weighted.votes)]);
  if (figures.quorum) lines.push(['Quorum', quorumText(figures.quorum)]);
  return lines;
}

/** Says which batches leave a figure unknown. */
export function unknownFiguresText(batches: readonly Batch[]): string {
  const lacking = (isLacking: (count: ReturnType<typeof countBatch>) => boolean, what: string) => {
    const names = countedBatches(batches)
      .filter((batch) => isLacking(countBatch(batch)))
      .map(({ name }) => quoted(name));
    return names.length === 0
      ? ''
      : `${listed(names, 3)} ${names.length === 1 ? 'does' : 'do'} not say how many ballots ${what}.`;
  };
  return (
    lacking(({ received }) => received === null, 'were received') ||
    lacking(({ blank, spoilt }) => blank === null || spoilt === null, 'were blank or spoilt')
  );
}

export const missedQuorumText = ({ quorum, received }: Reconciliation): string =>
  quorum?.isMet === false
    ? `The quorum of ${counted(quorum.ballots!, 'ballot')} is not met: ${counted(received!, 'was', 'were')} received.`
    : '';

/** "412", or "40 papers, 310 votes" where they are weighted. */
export function batchSizeText(batch: Batch): string {
  const { received, votes } = countBatch(batch);
  if (received === null || !batch.isWeighted) return figureText(received);
  return `${counted(received, 'paper')}, ${votes === null ? 'weighted' : counted(votes, 'vote')}`;
}

export function batchSourceText({ file, kind, isMadeUp, addedAt }: Batch): string {
  if (isMadeUp) return 'Made up';
  if (file)
    return `${kind === 'totals' ? 'Totals from' : 'From'} ${file.name}${file.wasCorrected ? ', corrected by hand since' : ''}`;
  if (addedAt === null) return 'Source not recorded';
  return kind === 'totals' ? 'Typed as totals' : 'Keyed from paper';
}

export const addedText = ({ addedAt }: Batch): string => (addedAt === null ? '' : timeText(addedAt));

export function batchStateText(batch: Batch): string {
  if (batch.setAside !== null) return `Set aside: ${batch.setAside}`;
  if (countBatch(batch).isEmpty) return 'Empty';
  if (batch.isOpen) return 'Being entered';
  if (batch.kind !== 'ballots' || !batch.second) return 'Counted';
  if (!batch.second.isFinished) return 'Counted; the second entry is under way';
  const open = differencesOf(batch).length;
  if (open > 0) return `Counted; ${counted(open, 'difference')} to settle`;
  const { settled } = batch.second;
  return `Counted; keyed twice, ${settled === 0 ? 'with no difference' : `${counted(settled, 'difference')} settled`}`;
}

/** A total that was left blank is unknown, and never passes for 0. */
export const batchTotalText = (batch: Batch, candidate: string): string =>
  figureText(countBatch(batch).approvals.get(candidate) ?? (batch.kind === 'totals' ? null : 0));

export const correctionsText = ({ corrections }: Batch): string =>
  corrections === 0
    ? ''
    : `${counted(corrections, 'entry was', 'entries were')} corrected or taken back while it was keyed or checked`;
