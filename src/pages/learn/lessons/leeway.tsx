import { sum } from '@/base/arrays';
import { counted, listed } from '@/base/text';
import { COUNTED_LEVELS, type Case, type CountedLevel } from '@/engine/bounds';
import { contestOf } from '@/engine/election';
import { guaranteedSeats } from '@/engine/flow/extremes';
import { bestBoard } from '@/engine/solver/solver';
import { paperExample } from '@/plan/examples/examples';
import { checkPlan } from '@/plan/model/check';
import { targetText } from '@/text/places';
import { SeatTable } from '@/pages/learn/figures/SeatTable';
import { Slider } from '@/pages/learn/figures/Slider';
import styles from '@/pages/learn/figures/Tables.module.css';
import { Controls } from '@/pages/learn/figures/vote-controls';
import { inSection, SECTIONS, type Lesson } from '@/pages/learn/lesson';
import { PAPER } from './tables';

const EXAMPLE = checkPlan(paperExample()).election!;

/** Steps of ten meet no tie between cases, which one table for each level could not show. */
export const APPROVALS_RANGE: [number, number, number] = [0, 60, 10];

/** The example's election, with that many approvals for every candidate of AX. */
export const electionWith = (approvals: number) => ({
  ...EXAMPLE,
  candidates: EXAMPLE.candidates.map((one) => (one.cell === 0 ? { ...one, approvals } : one)),
});

interface Shown {
  approvals: number;
  levels: { level: CountedLevel; seats: Case; total: number; guaranteed: Case }[];
}

const seatsOfAX = ({ levels }: Shown) =>
  listed(levels.map(({ level, seats }) => `${seats[0]} at level ${level}`));

export const leeway: Lesson<number, Shown> = {
  id: 'leeway',
  title: 'How much leeway?',
  paragraphs: [
    'A stricter level leaves the voters less choice, and assures the groups of more. A seat that a cell has in every case is guaranteed. The others are discretionary: the vote decides where they go.',
    'Level 1 lets AX take four of the six seats, which Brams found too many. He left the choice between levels 2 and 3 to the association.',
  ],
  tryIt: 'Make the candidates of AX less popular, and see where each level stops their fall.',
  source: `${inSection(SECTIONS.method, 'its last paragraphs')} The approvals are made up.`,
  start: 60,
  otherStarts: { guaranteed: 0 },
  show: (approvals) => ({
    approvals,
    levels: COUNTED_LEVELS.map((level) => {
      const contest = contestOf(electionWith(approvals), level);
      const { seats, total } = bestBoard(contest)!;
      return { level, seats, total, guaranteed: guaranteedSeats(contest.bounds) };
    }),
  }),
  figure: ({ approvals, levels }, change) => (
    <>
      <Controls>
        <Slider
          label="Approvals for each of the four candidates of AX"
          value={approvals}
          range={APPROVALS_RANGE}
          onChange={change}
        />
      </Controls>
      <div className={styles.panels}>
        {levels.map(({ level, seats, total, guaranteed }) => (
          <section key={level} className="stack tight" aria-label={`Level ${level}`}>
            <h2>
              Level {level}: {counted(seats[0]!, 'seat')} for AX
            </h2>
            <SeatTable membership={PAPER} seats={seats} guaranteed={guaranteed} size="narrow" />
            <p>
              {total} approvals in all
              <br />
              {counted(sum(guaranteed), 'seat')} guaranteed
            </p>
          </section>
        ))}
      </div>
      <p className="muted">
        A square is a guaranteed seat, and a dot is a discretionary one. The targets stand below.
      </p>
    </>
  ),
  verdict: (shown) =>
    `For a target of ${targetText(PAPER.targets.cells[0]!)} seats, AX gets ${seatsOfAX(shown)}.`,
  prediction: {
    question:
      'Suppose that nobody approves any candidate of AX. At how many of the three levels does AX still get a seat?',
    choices: ['0', '1', '2', '3'],
    state: 0,
    judge: ({ levels }) => ({
      answer: String(levels.filter(({ seats }) => seats[0]! > 0).length),
      reason:
        'Levels 1 and 2 bound only the totals, and other cells can supply those. Only level 3 guarantees a seat to AX itself: the square.',
    }),
  },
};
