import type { Election } from '@/engine/election';
import type { Tally } from '@/engine/result/tally';
import type { Plan } from '@/plan/model/plan';
import { problemText } from '@/plan/model/problems';
import { stageOf } from '@/plan/model/stage';
import { missingTotals, reconcile } from '@/plan/votes/reconciliation';
import { missedQuorumText } from './count-text';
import { diagnosisSentences } from './diagnosis';
import { declinedSentences, recountNotes } from './record';
import { resultNotes, withdrawalText } from './result';

/** All that must be said with a result beyond its names, the weightiest first. */
export function notesOnResult(plan: Plan, election: Election, tally: Tally): string[] {
  const figures = reconcile(plan);
  const isReal = stageOf(plan) !== 'planning' && election.hasVotes;
  const ofTheCount = [
    missedQuorumText(figures),
    ...missingTotals(plan),
    ...figures.faults.slice(0, 2).map(problemText),
  ];
  return [
    ...recountNotes(plan, { election, tally }),
    ...(isReal ? ofTheCount : []),
    tally.diagnosis && election.candidates.length > 0
      ? diagnosisSentences(election, tally.diagnosis).slice(1).join(' ')
      : '',
    ...resultNotes(election, tally),
    withdrawalText(election),
    ...declinedSentences(plan),
  ].filter(Boolean);
}
