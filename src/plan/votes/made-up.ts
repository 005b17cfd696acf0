import { filled } from '@/base/arrays';
import type { Election } from '@/engine/election';

import { drawBallots, randomForRun, type VoterModel } from '@/engine/simulation/voters';
import { clearTrialVotes } from '@/plan/edits/trial-votes';
import { BallotPacker, type BallotPage } from './ballots';
import { newBatch } from '@/plan/edits/batch-edits';
import { ballotVotes } from './batches';
import type { Edit } from '@/plan/model/plan';

export const usualVoters = (cells: number): VoterModel => ({
  seed: '1',
  voters: 200,
  turnout: filled(cells, 50),
  rowLoyalty: 20,
  columnLoyalty: 20,
  renown: 30,
});

export function madeUpBallots(election: Election, model: VoterModel): readonly BallotPage[] {
  const packer = new BallotPacker(election.candidates.map(({ id }) => id));
  for (const approved of drawBallots(election, model, randomForRun(model, 0))) {
    for (const position of approved) packer.tick(position);
    packer.endRow(1);
  }
  return packer.finish();
}

export const withMadeUpBallots =
  (ballots: readonly BallotPage[]): Edit =>
  (plan) => ({
    ...clearTrialVotes(plan),
    batches: [{ ...newBatch('Made-up ballots', ballotVotes(ballots)), isMadeUp: true }],
  });
