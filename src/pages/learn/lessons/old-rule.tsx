import { sum, times } from '@/base/arrays';
import {
  holdSmallVote,
  USUAL_VOTE,
  type SmallResult,
  type SmallVote,
} from '@/engine/simulation/small-association';
import { Association } from '@/pages/learn/figures/Association';
import { BoardStrip } from '@/pages/learn/figures/BoardStrip';
import { BallotSwitch, Controls, KnownSlider, MOST_KNOWN } from '@/pages/learn/figures/vote-controls';
import { inSection, SECTIONS, type Lesson } from '@/pages/learn/lesson';
import { boardText } from './story-text';

const START: SmallVote = {
  ...USUAL_VOTE,
  voters: [44, 17, 22],
  loyalty: 60,
  known: 3,
  mustFillBallot: false,
};

/** `byKnown` has the result for each position of the slider. */
export const oldRule: Lesson<SmallVote, { result: SmallResult; byKnown: SmallResult[] }> = {
  id: 'old-rule',
  title: 'Approval voting is not enough',
  paragraphs: [
    'The association in the paper made each member approve exactly one candidate per seat. Many could judge only two or three, and took a senior member’s advice for the rest.',
    'Under approval voting you approve as many as you like, or as few. Every approval is then your own. But nothing assures a balanced board.',
  ],
  tryIt: 'Let the voters know more candidates, or fewer. Does either ballot keep the board balanced?',
  source: inSection(SECTIONS.background, `and the start of “${SECTIONS.method}”`),
  start: START,
  show(vote) {
    const byKnown = times(MOST_KNOWN, (index) => holdSmallVote({ ...vote, known: index + 1 }));
    return { result: byKnown[vote.known - 1]!, byKnown };
  },
  figure: ({ result, byKnown }, change) => (
    <>
      <Controls>
        <BallotSwitch vote={result.vote} onChange={change} />
        <KnownSlider vote={result.vote} onChange={change} />
      </Controls>
      <Association result={result} />
      <div className="stack tight">
        <p className="muted">
          The groups’ seats if a voter knows from 1 to {MOST_KNOWN} candidates. A filled box is a balanced
          board.
        </p>
        <BoardStrip results={byKnown} current={result.vote.known - 1} />
      </div>
    </>
  ),
  verdict({ result }) {
    const advised = sum(result.ballots.map(({ onAdvice }) => onAdvice.length));
    const all = advised + sum(result.ballots.map(({ chosen }) => chosen.length));
    const whose =
      advised > 0
        ? `${advised} of the ${all} approvals, the striped ones, were given on advice.`
        : `All ${all} approvals are the voters’ own.`;
    return `${whose} ${boardText(result)}`;
  },
  prediction: {
    question:
      'Go back to the old ballot, which a senior teacher helps to fill. How many seats do the teachers win?',
    choices: ['3', '4', '6'],
    state: { ...START, mustFillBallot: true },
    judge: ({ result: { seats, vote } }) => ({
      answer: String(seats[0]),
      reason: `Each voter knows ${vote.known} candidates and must approve ${vote.seats}. The rest are given on advice: they are the striped parts of the bars, and all go to teachers.`,
    }),
  },
};
