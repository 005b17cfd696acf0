import { floor, fraction } from '@/base/fraction';
import { wholeBoardTargets } from '@/engine/targets';
import { percentText } from '@/text/places';
import { Crowd } from '@/pages/learn/figures/Crowd';
import { Slider } from '@/pages/learn/figures/Slider';
import styles from '@/pages/learn/figures/Tables.module.css';
import { Controls } from '@/pages/learn/figures/vote-controls';
import { inSection, SECTIONS, type Lesson } from '@/pages/learn/lesson';

/** A half of 25 seats makes each of the paper's percentages a whole number of people. */
const HALF = 25;
const MEMBERS = { inAY: 16, all: 100 };
export const MOST_HELD = 12;

const percentOf = (part: number, all: number) => percentText(fraction(BigInt(part), BigInt(all)));

const Part = ({ title, inAY, all }: { title: string; inAY: number; all: number }) => (
  <div className={styles.part}>
    <p>
      <strong>
        {title}: {percentOf(inAY, all)}
      </strong>
      <br />
      <span className="muted">
        {inAY} of {all} in AY
      </span>
    </p>
    <Crowd people={all} filled={inAY} look="rows" />
  </div>
);

/** The state is the number of continuing members from AY. Its target is below zero where they pass its share. */
export const continuing: Lesson<number, { held: number; target: number; elected: number }> = {
  id: 'continuing',
  title: 'Continuing members',
  paragraphs: [
    'Boards are often renewed in halves, and it is the whole board that should match the members. AY has 16% of the members. If it holds 24% of the continuing half, it should aim at 8% of the new half.',
    'The paper is silent on a target below zero. If that debt is forgotten, small groups drift above their share over the years. So the planner can put its bounds on the whole board.',
  ],
  tryIt: 'Give AY more of the continuing seats, until the new half cannot make up for them.',
  source: `${inSection(SECTIONS.problem)} The board of 50 is ours.`,
  start: 6,
  otherStarts: { drift: 10 },
  show(held) {
    const members = [MEMBERS.inAY, MEMBERS.all - MEMBERS.inAY].map(BigInt);
    const target = floor(wholeBoardTargets(members, 2, HALF, [held, HALF - held]).cells[0]!);
    return { held, target, elected: Math.max(0, target) };
  },
  figure: ({ held, elected }, change) => (
    <>
      <Controls>
        <Slider label="Continuing members from AY" value={held} range={[0, MOST_HELD]} onChange={change} />
      </Controls>
      <Part title="The members" {...MEMBERS} />
      <Part title="The continuing half" inAY={held} all={HALF} />
      <Part title="The new half" inAY={elected} all={HALF} />
      <Part title="The whole board" inAY={held + elected} all={2 * HALF} />
    </>
  ),
  verdict: ({ held, target }) =>
    target < 0
      ? `The target of AY is ${-target} below zero. Nobody can be unseated, so AY stays above its share, and the rest of its region should get fewer seats.`
      : `${percentOf(held, HALF)} of one half and ${percentOf(target, HALF)} of the other make ${percentOf(held + target, 2 * HALF)} of the whole board, which is the share of AY.`,
  prediction: {
    question: 'Suppose that AY held only 4% of the continuing half. What should it aim at in the new half?',
    choices: ['16%', '20%', '28%'],
    state: 1,
    judge: ({ held, target }) => ({
      answer: percentOf(target, HALF),
      reason: `Its share of the whole board is ${held + target} seats of ${2 * HALF}, and it holds ${held}. The other ${target} must all come from the new half, which has only ${HALF} seats.`,
    }),
  },
};
