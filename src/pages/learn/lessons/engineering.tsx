import { indices } from '@/base/arrays';
import { counted } from '@/base/text';
import {
  GROUPS,
  holdSmallVote,
  holdSmallVotes,
  USUAL_VOTE,
  type SmallResult,
} from '@/engine/simulation/small-association';
import { Association } from '@/pages/learn/figures/Association';
import { BoardStrip } from '@/pages/learn/figures/BoardStrip';
import { Slider } from '@/pages/learn/figures/Slider';
import { Controls } from '@/pages/learn/figures/vote-controls';
import { inSection, SECTIONS, type Lesson } from '@/pages/learn/lesson';
import { lotText } from './story-text';

const YEARS = 20;
const TEACHERS = GROUPS[0]!.candidates.length;

/** The state is the number of little-known people, who take the last places among the teachers' candidates. */
export const engineering: Lesson<number, { result: SmallResult; years: SmallResult[]; balanced: number }> = {
  id: 'engineering',
  title: 'Slate engineering',
  paragraphs: [
    'No committee can overrule a vote, so the one in the paper acted beforehand. If a group had too many seats, it might nominate little-known people from that group, and expect them to lose.',
    'That worked fairly well. But it was no written rule, and sometimes it misfired.',
  ],
  tryIt: 'You are the committee. Is there a slate that gives a balanced board every year?',
  source: inSection(SECTIONS.method, 'where it turns to the nominating committee'),
  start: 3,
  show(little) {
    const vote = { ...USUAL_VOTE, loyalty: 80, littleKnown: indices(TEACHERS).slice(TEACHERS - little) };
    const years = holdSmallVotes(vote, YEARS);
    return { result: holdSmallVote(vote), years, balanced: years.filter((year) => year.isBalanced).length };
  },
  figure: ({ result, years }, change) => (
    <>
      <Controls>
        <Slider
          label={`Little-known people among the teachers’ ${TEACHERS} candidates`}
          value={result.vote.littleKnown.length}
          range={[0, TEACHERS]}
          onChange={change}
        />
      </Controls>
      <Association result={result} />
      <div className="stack tight">
        <p className="muted">
          The groups’ seats in {YEARS} made-up years, as turnout varies. A filled box is a balanced board.
        </p>
        <BoardStrip results={years} />
      </div>
    </>
  ),
  verdict({ result, balanced }) {
    const { length } = result.vote.littleKnown;
    const secret = ` The ballot did not say that ${counted(length, 'candidate was', 'candidates were')} meant to lose.`;
    return `The board is balanced in ${balanced} of ${YEARS} years.${length > 0 ? secret : ''}${lotText(result)}`;
  },
  prediction: {
    question:
      'To be safe, the committee makes five of the teachers little known. How often is the board balanced?',
    choices: ['More often', 'Less often'],
    state: 5,
    judge: ({ years, balanced }) => ({
      answer: balanced > engineering.show(engineering.start).balanced ? 'More often' : 'Less often',
      reason: `Now the teachers get too little. In ${years.filter(({ seats }) => seats[0]! < 2).length} of the ${YEARS} years they have fewer than 2 seats, for a share of almost 3.`,
    }),
  },
};
