import { toRows } from '@/base/arrays';
import type { Election } from '@/engine/election';
import { nextInLine } from '@/engine/result/next-in-line';
import { bestBoardOf, drawnOf, electedOf, tiedOf } from '@/engine/result/outcome';
import { reversalsOfOvertaken } from '@/engine/result/reversals';
import { tally, type Tally } from '@/engine/result/tally';
import { tryEveryBoard } from '@/engine/second-count/every-board';
import { compareCounts } from '@/engine/second-count/second-count';
import { isSignedResult, stageOf } from '@/plan/model/stage';
import { recordCode, rulesCode } from '@/plan/record/codes';
import { countBatch, hasMadeUpVotes } from '@/plan/votes/batches';
import { missedQuorumText } from '@/text/count-text';
import { problemText } from '@/plan/model/problems';
import { reconcile } from '@/plan/votes/reconciliation';
import { termsOfWinners } from '@/plan/model/terms';
import { diagnosisSentences } from '@/text/diagnosis';
import { levelPhrase } from '@/text/levels';
import { reasonSentences } from '@/text/reasons';
import { amendmentText, recountNotes, TRIAL_NOTE } from '@/text/record';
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
function countFacts({ plan, election, saved }: Input, result: Tally) {
  const counted = { election, tally: result };
  const stage = saved && stageOf(saved);
  const isClosed = saved !== null && isSignedResult(saved, counted);
  const figures = reconcile(plan);
  const terms = termsOfWinners(plan, election, result);
  const faults = figures.faults.map(problemText);
  const notes = [
    stage === 'planning' ? TRIAL_NOTE : '',
    hasMadeUpVotes(plan.batches) ? 'These votes are made up.' : '',
    ...recountNotes(plan, counted),
    ...tieText(election, result),
    ...resultNotes(election, result),
    ...(terms ? termSentences(election, terms) : []),
    missedQuorumText(figures),
    ...faults,
    ...plan.amendments.map(amendmentText),
  ];
  return {
    termEnds:
      terms &&
      Object.fromEntries([...terms.ends].map(([index, year]) => [election.candidates[index]!.name, year])),
    notes: notes.filter(Boolean),
    stage,
    provisional: !isClosed,
    rulesCode: rulesCode(saved ?? plan),
    recordCode: saved && recordCode(saved, counted),
    amendments: plan.amendments.map(({ at, what, reason }) => ({ at, what, reason })),
    closing: isClosed
      ? { date: plan.closing!.date, tellers: plan.closing!.tellers, fingerprint: result.fingerprint }
      : null,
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
  const checked = input.wantsSecondCount ? compareCounts(result, tryEveryBoard(election)) : null;
  const heirs =
    outcome.status === 'decided'
      ? [
          ...nextInLine(
            election,
            outcome.board.elected.toSorted((a, b) => a - b),
          ),
        ]
      : null;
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
    open: outcome.status === 'infeasible' ? null : result.open,
    next: heirs && Object.fromEntries(heirs.map(([winner, people]) => [nameOf(winner), people.map(nameOf)])),
    allocation: outcome.status === 'decided' ? toRows(outcome.board.seats, membership.columns.length) : null,
    margins: forEachName((index) => result.margins[index] ?? null),
    reasons: forEachName((index) => reasonSentences(election, result, index, reversals.get(index)).join(' ')),
    outside: result.outside,
    secondCount: checked,
    ...countFacts(input, result),
    fingerprint: result.fingerprint,
  };
  return { json, result };
}
