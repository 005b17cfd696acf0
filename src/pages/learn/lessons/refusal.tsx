import { numberText } from '@/base/text';
import { Check } from '@/pages/learn/figures/Check';
import { Crowd } from '@/pages/learn/figures/Crowd';
import { Slider } from '@/pages/learn/figures/Slider';
import styles from '@/pages/learn/figures/Tables.module.css';
import { Controls } from '@/pages/learn/figures/vote-controls';
import { inSection, SECTIONS, type Lesson } from '@/pages/learn/lesson';

/** The paper's round figures. */
const ADOPTERS = {
  'The Institute of Management Sciences': 6_000,
  'American Statistical Association': 15_000,
  'Mathematical Association of America': 26_000,
  'Institute of Electrical and Electronics Engineers': 300_000,
};
const MEMBERS_PER_FIGURE = 5_000;
const SUBCOMMITTEE = 5;
const OTHERS = 10;
const MAJORITY = Math.floor((SUBCOMMITTEE + OTHERS) / 2) + 1;

const Adopters = () => (
  <div className="stack tight">
    <h2>Four societies took up plain approval voting</h2>
    {Object.entries(ADOPTERS).map(([name, members]) => (
      <div key={name} className={styles.part}>
        <p className="small">
          {name}, <span className="muted">about {numberText(members)} members</span>
        </p>
        <Crowd people={Math.round(members / MEMBERS_PER_FIGURE)} />
      </div>
    ))}
    <p className="small muted">
      Among the societies, a figure stands for {numberText(MEMBERS_PER_FIGURE)} members.
    </p>
  </div>
);

/** The state is how many are won over, of those who had only read the reports. */
export const refusal: Lesson<number, { persuaded: number; inFavour: number; passes: boolean }> = {
  id: 'verdict',
  title: 'Why the association said no',
  paragraphs: [
    'Most of the committee felt that categories would divide the members, and without categories it saw no point in approval voting. Brams adds that there was no crisis, and that few who decided had worked on the plan.',
    'Yet four other societies took up plain approval voting. Members who knew it pressed for it, and it seemed clearly better for choosing an officer from several candidates.',
  ],
  tryIt: 'Win the others over. What would you say to those who fear that it divides the members?',
  source: `${inSection(SECTIONS.aftermath)} It gives the sizes roughly, and not the votes.`,
  start: 0,
  show(persuaded) {
    const inFavour = SUBCOMMITTEE + persuaded;
    return { persuaded, inFavour, passes: inFavour >= MAJORITY };
  },
  figure: ({ persuaded, passes }, change) => (
    <>
      <h2>This association’s committee declined</h2>
      <div className={styles.part}>
        <p>{SUBCOMMITTEE} worked on the plan with Brams</p>
        <Crowd people={SUBCOMMITTEE} look="large" />
      </div>
      <div className={styles.part}>
        <p>{OTHERS} more had reports and a meeting</p>
        <Crowd people={OTHERS} filled={persuaded} look="large" onFill={change} />
      </div>
      <Controls>
        <Slider label="Others won over" value={persuaded} range={[0, OTHERS]} onChange={change} />
        <Check passes={passes}>A majority in favour</Check>
      </Controls>
      <Adopters />
    </>
  ),
  verdict: ({ persuaded, inFavour, passes }) =>
    `If all ${SUBCOMMITTEE} who worked on it agree, and ${persuaded || 'none'} of the others, that is ${inFavour} of ${SUBCOMMITTEE + OTHERS}. The proposal ${passes ? 'passes' : 'fails'}.`,
  prediction: {
    question:
      'Suppose that all five who worked on the plan vote for it. How many of the other ten must they win over?',
    choices: ['1', '3', '6'],
    state: MAJORITY - SUBCOMMITTEE,
    judge: ({ persuaded, inFavour }) => ({
      answer: String(persuaded),
      reason: `A majority is ${inFavour} of the ${SUBCOMMITTEE + OTHERS} figures. Those who knew the plan best were only a third of those who decided.`,
    }),
  },
};
