import {
  holdSmallVote,
  USUAL_VOTE,
  type SmallResult,
  type SmallVote,
} from '@/engine/simulation/small-association';
import { Association } from '@/pages/learn/figures/Association';
import { Controls, LoyaltySlider } from '@/pages/learn/figures/vote-controls';
import { inSection, SECTIONS, type Lesson } from '@/pages/learn/lesson';
import { boardText, cutOffText } from './story-text';

export const problem: Lesson<SmallVote, SmallResult> = {
  id: 'problem',
  title: 'One group takes every seat',
  paragraphs: [
    'A hundred teachers, researchers and engineers elect a board of six. Each approves six candidates, and the six with the most approvals win. Nobody cheats: people simply give most of their approvals to their own group.',
    'These lessons follow Steven J. Brams’s answer, in his 1990 paper “Constrained Approval Voting”.',
  ],
  tryIt: 'Keep some teachers at home, or make everyone less loyal. When does each group get a seat?',
  source: `${inSection(SECTIONS.method, 'where it warns of the largest group')} The people are made up.`,
  start: USUAL_VOTE,
  show: holdSmallVote,
  figure: (result, change) => (
    <>
      <Association result={result} onChange={change} />
      <Controls>
        <LoyaltySlider vote={result.vote} onChange={change} />
      </Controls>
    </>
  ),
  verdict: boardText,
  prediction: {
    question: 'Suppose that ten of the 48 teachers stay at home. How many seats do the teachers win?',
    choices: ['3', '5', '6'],
    state: { ...USUAL_VOTE, voters: USUAL_VOTE.voters.with(0, 38) },
    judge: (result) => ({
      answer: String(result.seats[0]),
      reason: `The teachers are still the largest group at the vote, and that is enough. ${cutOffText(result)}`,
    }),
  },
};
