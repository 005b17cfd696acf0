import { lazy, Suspense } from 'react';
import { paperNumber } from '@/engine/cases/paper-numbers';
import { ranking, type Election } from '@/engine/election';
import { decide } from '@/engine/result/decide';
import type { Board } from '@/engine/solver/contest';
import { bestBoardOf, electedOf, type Outcome } from '@/engine/result/outcome';
import { addTrialBallots } from '@/plan/edits/trial-votes';
import { paperExample } from '@/plan/examples/examples';
import { checkPlan } from '@/plan/model/check';
import type { Plan } from '@/plan/model/plan';
import { cellName } from '@/text/places';
import { inSection, SECTIONS, type Lesson } from '@/pages/learn/lesson';
import { PAPER } from './tables';

// It starts a worker, which no other lesson needs.
const LessonBallot = lazy(() => import('@/pages/learn/figures/LessonBallot'));

interface Shown {
  plan: Plan;
  election: Election;
  elected: number[];
  outcome: Outcome;
}

const START = paperExample();
const BACKED = START.candidates.filter(({ name }) => ['Clara Voss', 'Kira Sato'].includes(name));

const caseOf = ({ seats }: Board) => paperNumber(PAPER.targets, seats);

/** Of the most approved loser and the least approved winner, where the loser has more. */
function priceText({ election: { candidates }, election, elected }: Shown): string {
  const order = ranking(election);
  const loser = candidates[order.find((index) => !elected.includes(index))!]!;
  const winner = candidates[order.findLast((index) => elected.includes(index))!]!;
  if (loser.approvals <= winner.approvals) return '';
  return ` ${loser.name} of ${cellName(PAPER, loser.cell)} loses with ${loser.approvals}, while ${winner.name} of ${cellName(PAPER, winner.cell)} wins with ${winner.approvals}. That is the price of the bounds.`;
}

export const vote: Lesson<Plan, Shown> = {
  id: 'vote',
  title: 'Let the voters choose',
  paragraphs: [
    'No formula can be trusted to pick a case, and all ten are fair to within a seat. So Brams leaves the choice to the voters. He calls this voter sovereignty.',
    'Each case is filled with the most approved candidates of its cells, and the case with the most approvals wins. So the ballots decide both who is elected and where the spare seats go.',
  ],
  tryIt: 'Tick some names and add ballots until another case wins.',
  source: `${inSection(SECTIONS.narrowing, `its end, and “${SECTIONS.method}”`)} The people are made up.`,
  start: START,
  otherStarts: { sovereignty: START },
  show(plan) {
    const election = checkPlan(plan).election!;
    const outcome = decide(election);
    return { plan, election, outcome, elected: electedOf(outcome) };
  },
  figure: ({ plan }, change) => (
    <Suspense fallback={<p aria-busy />}>
      <LessonBallot plan={plan} onChange={change} />
    </Suspense>
  ),
  verdict(shown) {
    const { outcome } = shown;
    if (!('board' in outcome)) return 'Nobody has voted, so no case leads.';
    if (outcome.status === 'tied')
      return `Several boards tie with a total of ${outcome.board.total}, so a lot would decide.`;
    return `Case ${caseOf(outcome.board)} wins with a total of ${outcome.board.total}.${priceText(shown)}`;
  },
  prediction: {
    question: 'Fifteen more ballots approve only Clara and Kira. Which of them wins?',
    choices: ['Clara', 'Kira', 'Both'],
    state: addTrialBallots(new Set(BACKED.map(({ id }) => id)), 15)(START),
    judge(shown) {
      const names = shown.elected.map((index) => shown.election.candidates[index]!.name);
      const winners = BACKED.filter(({ name }) => names.includes(name));
      return {
        answer:
          winners.length === BACKED.length ? 'Both' : winners.map(({ name }) => name.split(' ')[0]).join(),
        reason: `Clara passes Ben Okoye within AX. Kira passes Mina Haddad, so a seat moves from BZ to BY, and case ${caseOf(bestBoardOf(shown.outcome)!)} now wins.`,
      };
    },
  },
  plan: ({ plan }) => plan,
};
