import {
  holdSmallVote,
  USUAL_VOTE,
  type SmallResult,
  type SmallVote,
} from '@/engine/simulation/small-association';
import { Association } from '@/pages/learn/figures/Association';
import { Slider } from '@/pages/learn/figures/Slider';
import {
  BallotSwitch,
  Controls,
  CountSwitch,
  KnownSlider,
  LoyaltySlider,
} from '@/pages/learn/figures/vote-controls';
import { SECTIONS, type Lesson } from '@/pages/learn/lesson';
import { boardText, costText } from './story-text';

const START: SmallVote = { ...USUAL_VOTE, level: 2, mustFillBallot: false };

const verdict = (result: SmallResult) => boardText(result) + costText(result);

export const method: Lesson<SmallVote, SmallResult> = {
  id: 'method',
  title: 'Agree on the bounds first',
  paragraphs: [
    'Two systems of ranked ballots were considered: the Borda count and the single transferable vote. But Brams proposed to do openly, before the vote, what you did by hand.',
    'Each group’s share is rounded down and up, and those are its bounds. Of all the boards within them, the one with the most approvals wins. That is constrained approval voting.',
  ],
  tryIt: 'Try to make one group take every seat now. Who decides where the spare seats go?',
  source: `In Brams’s paper: the opening paragraphs, and “${SECTIONS.method}”.`,
  start: START,
  show: holdSmallVote,
  figure: (result, change) => (
    <>
      <Controls>
        <CountSwitch vote={result.vote} onChange={change} />
        <LoyaltySlider vote={result.vote} onChange={change} />
      </Controls>
      <Association result={result} onChange={change} />
    </>
  ),
  verdict,
  prediction: {
    question: 'Suppose that only ten teachers vote. How many seats do the teachers get?',
    choices: ['0', '1', '2'],
    state: { ...START, voters: START.voters.with(0, 10) },
    judge: ({ seats }) => ({
      answer: String(seats[0]),
      reason: `The bounds come from the members, whether they vote or not. The teachers’ bars are now the shortest, so they get their minimum of ${seats[0]} and the spare seats go to the others.`,
    }),
  },
};

export const sandbox: Lesson<SmallVote, SmallResult> = {
  id: 'sandbox',
  title: 'Sandbox',
  paragraphs: [
    'Here is the whole story with every control. When you want two dimensions and your own figures, go on to the planner.',
  ],
  tryIt: 'Can you find voters for whom the bounds cost nothing? And voters for whom they cost the most?',
  source: 'The sandbox is ours, and its people are made up.',
  start: { ...START, loyalty: 70 },
  show: holdSmallVote,
  figure(result, change) {
    const { vote } = result;
    return (
      <>
        <Controls>
          <CountSwitch vote={vote} onChange={change} />
          <BallotSwitch vote={vote} onChange={change} />
        </Controls>
        <Controls>
          <LoyaltySlider vote={vote} onChange={change} />
          <KnownSlider vote={vote} onChange={change} />
          <Slider
            label="Seats"
            value={vote.seats}
            range={[1, 10]}
            onChange={(seats) => change({ ...vote, seats })}
          />
          <button type="button" onClick={() => change({ ...vote, seed: `${vote.seed}+` })}>
            Other voters
          </button>
        </Controls>
        <Association result={result} onChange={change} />
      </>
    );
  },
  verdict,
};
