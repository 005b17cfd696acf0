import { addPeople } from '@/plan/edits/people-edits';
import { clearTrialVotes } from '@/plan/edits/trial-votes';
import { applyVotes, type VotesPart, type VotesUse } from '@/plan/edits/vote-parts';
import type { Edit, Plan } from '@/plan/model/plan';
import { stageOf, startVote } from '@/plan/model/stage';
import type { Batch } from '@/plan/votes/batches';
import { earlierExportOf } from '@/text/consequences';

/** What becomes of a file of votes. In Planning it is one of the last three. */
export type VotesChoice = VotesUse | { as: 'trial' | 'more-trial' | 'real' };

/** The batch that the file is meant to replace or check. */
export const batchMeant = (choice: VotesChoice): string | null => ('batch' in choice ? choice.batch : null);

/** Nothing is assumed where trial votes could be taken for real ones, or the same voters be counted twice. */
export const needsChoice = (plan: Plan, arriving: Batch): boolean =>
  stageOf(plan) === 'planning' || earlierExportOf(plan, arriving) !== undefined;

export const importVotes =
  (part: VotesPart, choice: VotesChoice): Edit =>
  (plan) => {
    const add = applyVotes(part, { as: 'new' });
    switch (choice.as) {
      case 'trial':
        return add(clearTrialVotes(plan));
      case 'more-trial':
        return add(plan);
      case 'real':
        // Candidates who come with the file are on the ballot from the start.
        return applyVotes(
          { ...part, added: [] },
          { as: 'new' },
        )(startVote(addPeople('candidates', part.added)(plan)));
      case 'new':
      case 'replacement':
      case 'second-entry':
        return applyVotes(part, choice)(plan);
    }
  };
