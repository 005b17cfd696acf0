import { toRows } from '@/base/arrays';
import type { Election } from '@/engine/election';
import { bestBoardOf, drawnOf, electedOf, tiedOf } from '@/engine/result/outcome';
import { reversalsOfOvertaken } from '@/engine/result/reversals';
import { tally, type Tally } from '@/engine/result/tally';
import { countBatch } from '@/plan/votes/batches';
import { reopeningTexts } from '@/plan/votes/closing';
import { missedQuorumText } from '@/text/count-text';
import { countStatus } from '@/plan/model/stage';
import { problemText } from '@/plan/model/problems';
import { reconcile } from '@/plan/votes/reconciliation';
import { termsOfWinners } from '@/plan/model/terms';
import { diagnosisSentences } from '@/text/diagnosis';
import { levelPhrase } from '@/text/levels';
import { reasonSentences } from '@/text/reasons';
import { resultNotes, tieText } from '@/text/result';
import { termSentences } from '@/text/terms';
import { listed } from '@/base/text';
import { InvalidInputError, type TallyResult } from './api';
import type { Input } from './input';

export function noBoardSentences(election: Election, { diagnosis }: Tally): string[] {
  if (!diagnosis) return [];
  const looser =
    diagnosis.looser.length > 0
      ? [`A board is possible under ${listed(diagnosis.looser.map(levelPhrase))}.`]
      : [];
  return [...diagnosisSentences(election, diagnosis), ...looser];
}

/** What the tellers' work adds to the result. */
function countFacts({ plan, election }: Input, result: Tally) {
  const status = countStatus(plan, result.fingerprint);
  const figures = reconcile(plan);
  const terms = termsOfWinners(plan, election, result);
  const faults = figures.faults.map(problemText);
  const notes = [
    status === 'made-up' ? 'These votes are made up.' : '',
    ...tieText(election, result),
    ...resultNotes(election, result),
    ...(terms ? termSentences(election, terms) : []),
    missedQuorumText(figures),
    ...faults,
    ...reopeningTexts(plan),
  ];
  return {
    termEnds:
      terms &&
      Object.fromEntries([...terms.ends].map(([index, year]) => [election.candidates[index]!.name, year])),
    notes: notes.filter(Boolean),
    provisional: status !== 'closed',
    closing: status === 'closed' ? plan.closing : null,
    reconciliation: { ...figures, faults },
    batches: plan.batches.map((batch) => ({
      name: batch.name,
      file: batch.file?.name ?? null,
      digest: batch.file?.digest ?? null,
      ballots: countBatch(batch).received,
      setAside: batch.setAside,
    })),
  };
}

/** The result as plain data, with what the command line needs to put it into words. */
export function answerTally(input: Input): { json: TallyResult; result: Tally } {
  const { election } = input;
  const { candidates, membership, level, ifShort, ballots } = election;
  const noVotes = new InvalidInputError(
    'ballots',
    'There are no votes to count. Give ballots, or each candidate’s approvals.',
  );
  if (!election.hasVotes) throw noVotes;
  const result = tally(election);
  const { outcome } = result;
  if (outcome.status === 'awaiting-votes') throw noVotes;
  const reversals = reversalsOfOvertaken(election, result);
  const nameOf = (index: number) => candidates[index]!.name;
  const inSlateOrder = (people: readonly number[]) => people.toSorted((a, b) => a - b).map(nameOf);
  const forEachName = <Value>(valueOf: (index: number) => Value) =>
    Object.fromEntries(candidates.map(({ name }, index) => [name, valueOf(index)]));
  const json: TallyResult = {
    status: outcome.status,
    ...(result.diagnosis && { reason: noBoardSentences(election, result).join(' ') }),
    level,
    balance: membership.balance,
    ifShort,
    ballots,
    approvals: forEachName((index) => candidates[index]!.approvals),
    total: bestBoardOf(outcome)?.total ?? null,
    elected: inSlateOrder(electedOf(outcome)),
    tied: inSlateOrder(tiedOf(outcome)),
    lot: drawnOf(outcome).map(nameOf),
    allocation: outcome.status === 'decided' ? toRows(outcome.board.seats, membership.columns.length) : null,
    margins: forEachName((index) => result.margins[index] ?? null),
    reasons: forEachName((index) => reasonSentences(election, result, index, reversals.get(index)).join(' ')),
    outside: result.outside,
    ...countFacts(input, result),
    fingerprint: result.fingerprint,
  };
  return { json, result };
}
