import { sum } from '@/base/arrays';
import { contestOf, type Election } from '@/engine/election';
import { guaranteedSeats } from '@/engine/flow/extremes';
import { decide } from '@/engine/result/decide';
import { electedOf } from '@/engine/result/outcome';
import { patch } from '@/plan/edits/people-edits';
import { reduceToTotals, typeTotals } from '@/plan/edits/batch-edits';
import type { Edit, Plan } from '@/plan/model/plan';
import { targetText } from '@/text/places';

/** The reader guesses; the change is then made in the figure, and the engine gives the answer. */
export interface Prediction {
  question: string;
  choices: string[];
  change: Edit;
  answer: (election: Election) => string;
}

export const PREDICTIONS = {
  doubling: {
    question: 'Suppose every cell had twice as many members. What would the target of AX be?',
    choices: ['0.81', '1.62', '3.24'],
    change: (plan) => ({
      ...plan,
      members: plan.members.map((row) => row.map((text) => String(Number(text) * 2))),
    }),
    answer: ({ membership }) => targetText(membership.targets.cells[0]!),
  },
  looser: {
    question: 'At level 2, how many seats are guaranteed to particular cells?',
    choices: ['0', '3', '5'],
    change: patch({ level: 2 }),
    answer: (election) => String(sum(guaranteedSeats(contestOf(election).bounds))),
  },
  nearlyFirst: {
    question:
      'Clara Voss is third of all, and is not elected. If she had 57 approvals, would she be elected?',
    choices: ['Yes', 'No'],
    change: (plan) => withTotal(reduceToTotals(plan), 2, '57'),
    answer: (election) => (electedOf(decide(election)).includes(2) ? 'Yes' : 'No'),
  },
} satisfies Record<string, Prediction>;

function withTotal(plan: Plan, candidate: number, total: string): Plan {
  return typeTotals(plan.batches[0]!.id, { [plan.candidates[candidate]!.id]: total })(plan);
}
