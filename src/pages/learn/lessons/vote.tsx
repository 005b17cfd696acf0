import { lazy, Suspense } from 'react';
import { listed } from '@/base/text';
import type { Case } from '@/engine/bounds';
import { paperNumber } from '@/engine/cases/paper-numbers';
import { bestInCase } from '@/engine/cases/ranked';
import { contestOf, ranking, type Election } from '@/engine/election';
import { decide } from '@/engine/result/decide';
import { electedOf, tiedOf } from '@/engine/result/outcome';
import { addTrialBallots } from '@/plan/edits/trial-votes';
import { paperExample } from '@/plan/examples/examples';
import { checkPlan } from '@/plan/model/check';
import type { Plan } from '@/plan/model/plan';
import { cellName } from '@/text/places';
import { CaseTile } from '@/pages/learn/figures/CaseTile';
import styles from '@/pages/learn/figures/Tables.module.css';
import { inSection, SECTIONS, type Lesson } from '@/pages/learn/lesson';
import { casesAt, PAPER } from './tables';

// It starts a worker, which no other lesson needs.
const LessonBallot = lazy(() => import('@/pages/learn/figures/LessonBallot'));

interface Shown {
  plan: Plan;
  election: Election;
  elected: number[];
  tied: number[];
  cases: { seats: Case; number: number; total: number }[];
  most: number;
}

const START = paperExample();
const BACKED = START.candidates.filter(({ name }) => ['Clara Voss', 'Kira Sato'].includes(name));

const winningCases = ({ cases, most }: Shown) =>
  cases.filter(({ total }) => total === most).map(({ number }) => String(number));

/** Of the most approved loser and the least approved winner, where the loser has more. */
function priceText({ election: { candidates }, election, elected, tied }: Shown): string {
  const order = ranking(election);
  const loser = candidates[order.find((index) => !elected.includes(index))!]!;
  const winner = candidates[order.findLast((index) => elected.includes(index)) ?? -1];
  if (tied.length > 0 || !winner || loser.approvals <= winner.approvals) return '';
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
    const contest = contestOf(election);
    const cases = casesAt(PAPER, 3)
      .map((seats) => ({
        seats,
        number: paperNumber(PAPER.targets, seats)!,
        total: bestInCase(contest, seats)!.total,
      }))
      .sort((a, b) => a.number - b.number);
    const outcome = decide(election);
    const most = Math.max(...cases.map(({ total }) => total));
    return { plan, election, cases, most, elected: electedOf(outcome), tied: tiedOf(outcome) };
  },
  figure: ({ plan, election, cases, most }, change) => (
    <div className={styles.ballotBeside}>
      <div>
        <Suspense fallback={<p aria-busy />}>
          <LessonBallot plan={plan} onChange={change} />
        </Suspense>
      </div>
      <div className="stack tight">
        <div className={styles.cases} data-size="large">
          {cases.map(({ seats, number, total }) => (
            <CaseTile
              key={number}
              membership={PAPER}
              seats={seats}
              look={election.hasVotes && total === most ? 'wins' : undefined}
            >
              Case {number}
              <br />
              {total} approvals
            </CaseTile>
          ))}
        </div>
        <p className="small muted">In each case the rows are A and B, and the columns are X, Y and Z.</p>
      </div>
    </div>
  ),
  verdict(shown) {
    if (!shown.election.hasVotes) return 'Nobody has voted, so no case leads.';
    const winners = winningCases(shown);
    const lead = winners.length === 1 ? `Case ${winners[0]} wins` : `Cases ${listed(winners, 10)} tie`;
    return `${lead} with a total of ${shown.most}.${priceText(shown)}`;
  },
  prediction: {
    question: 'Fifteen more members approve only Clara Voss and Kira Sato. Which of the two is then elected?',
    choices: ['Clara', 'Kira', 'Both'],
    state: addTrialBallots(new Set(BACKED.map(({ id }) => id)), 15)(START),
    judge(shown) {
      const names = shown.elected.map((index) => shown.election.candidates[index]!.name);
      const winners = BACKED.filter(({ name }) => names.includes(name));
      return {
        answer:
          winners.length === BACKED.length ? 'Both' : winners.map(({ name }) => name.split(' ')[0]).join(),
        reason: `Clara passes Ben Okoye within AX. Kira passes Mina Haddad, so a seat moves from BZ to BY, and case ${listed(winningCases(shown))} now wins.`,
      };
    },
  },
  plan: ({ plan }) => plan,
};
