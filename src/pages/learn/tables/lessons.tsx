import type { CountedLevel } from '@/engine/bounds';
import { paperTable, proposition2, proposition3, proposition4 } from '@/plan/examples/examples';
import { MembersFigure, TargetsFigure } from '@/pages/learn/figures';
import { inSection, SECTIONS, type Lesson } from '@/pages/learn/lesson';
import { PREDICTIONS } from '@/pages/learn/predictions';
import {
  ConsistencyBreaksABound,
  ConsistentButNotHamilton,
  HamiltonDisagrees,
  HamiltonFigure,
} from './rounding-figures';
import { BoundsFigure, HuntFigure, NarrowingFigure } from './table-figures';

const narrowing = (id: string, startLevel: CountedLevel): Lesson => ({
  id,
  title: 'From 65 cases to 10',
  paragraphs: [
    'A case is one way to share the seats among the cells, with no names yet. Here is every case in which each region and specialty gets at least its target, rounded down. That is level\u00a01.',
    'Level 2 adds that no total may pass its target, rounded up. Level 3 asks both of every cell. What is left are the controlled roundings, and a table always has at least one.',
  ],
  tryIt: 'Step through the levels, and select a case to see why it falls.',
  plan: paperTable,
  figure: <NarrowingFigure startLevel={startLevel} />,
  source: inSection(SECTIONS.problem, 'Tables 1 to 3'),
});

/** Addresses that open a lesson at a later step, and are not listed. */
export const UNLISTED_LESSONS: (Lesson & { listedAs: string })[] = [
  { ...narrowing('maximums', 2), listedAs: 'minimums' },
  { ...narrowing('roundings', 3), listedAs: 'minimums' },
];

export const TABLE_LESSONS: Lesson[] = [
  {
    id: 'targets',
    title: 'Two ways to group people',
    paragraphs: [
      'In the paper, each member belongs to a region (A or B) and to a specialty (X, Y or Z). So the membership is a table. One row with one column is a cell, and each cell has a claim on the board.',
      'A cell’s fraction of the members, times the seats to fill, is its target. A target is rarely a whole number, but seats must be.',
    ],
    tryIt: 'Change a number, or the seats, and watch the dots fill.',
    plan: paperTable,
    figure: (
      <div className="columns">
        <MembersFigure />
        <TargetsFigure />
      </div>
    ),
    prediction: PREDICTIONS.doubling,
    source: inSection(SECTIONS.problem, 'where a target is called a target election figure, or TEF'),
  },
  {
    id: 'bounds',
    title: 'Move the seats yourself',
    paragraphs: [
      'The largest cell has all six seats. Under each cell and each total are its bounds: its target, rounded down and up. Whatever breaks its bounds is marked.',
      'When nothing is marked, try to move just one more seat, and see which bound breaks.',
    ],
    tryIt: 'Drag seats until nothing is marked. Or select a cell, and then the cell that gets its seat.',
    plan: paperTable,
    figure: <BoundsFigure />,
    source: inSection(SECTIONS.problem, 'constraints 1 to 3'),
  },
  narrowing('minimums', 1),
];

export const FORMULA_LESSONS: Lesson[] = [
  {
    id: 'consistency',
    title: 'Consistency',
    paragraphs: [
      'Could a rule narrow the ten cases to one? A natural test is that a smaller target should never get more seats than a larger one. A case that passes, among its cells and among its totals, is consistent.',
      'The targets stand under the seats. Each must still be rounded down or up.',
    ],
    tryIt: 'Drag the seats until nothing is marked. Then look for a second way.',
    plan: paperTable,
    figure: <HuntFigure />,
    source: inSection(SECTIONS.narrowing),
  },
  {
    id: 'hamilton',
    title: 'Hamilton’s method',
    paragraphs: [
      'Here is a recipe that picks a single case. Round every target down. Then hand out the seats that are left, one each, to the cells with the largest remainders.',
      'The same recipe can be used on the rows and on the columns. When all three agree, the result is a consistent controlled rounding.',
    ],
    tryIt: 'Give out the seats one at a time.',
    plan: paperTable,
    figure: (
      <div className="columns">
        <HamiltonFigure />
        <MembersFigure />
      </div>
    ),
    source: inSection(SECTIONS.narrowing),
  },
  {
    id: 'proposition-1',
    title: 'Consistent, but not Hamilton’s',
    paragraphs: [
      'Consistency looks only at the order of the targets, and Hamilton’s method looks at their remainders too. So a case can be consistent without being the one that Hamilton picks.',
    ],
    tryIt: 'Compare the outlined cells. Then raise AX to 40: is there still a second consistent case?',
    plan: paperTable,
    figure: (
      <>
        <ConsistentButNotHamilton />
        <MembersFigure />
      </>
    ),
    source: inSection(SECTIONS.narrowing, 'Proposition 1'),
  },
  {
    id: 'proposition-2',
    title: 'Hamilton disagrees with itself',
    paragraphs: [
      'Use Hamilton’s method on the cells and add them up. Then use it on the totals directly. On this table the two answers differ, so the method gives no case that agrees with its totals.',
    ],
    tryIt: 'Move a few members between cells until the two agree.',
    plan: proposition2,
    figure: (
      <>
        <HamiltonDisagrees />
        <MembersFigure />
      </>
    ),
    source: inSection(SECTIONS.narrowing, 'Proposition 2'),
  },
  {
    id: 'proposition-3',
    title: 'Hunt for a consistent rounding',
    paragraphs: [
      'This table is smaller: four cells and three seats. Every cell and every total must have its target rounded down or up, and no smaller target may have more seats than a larger one.',
    ],
    tryIt: 'Drag the seats until nothing is marked. Or select one cell, and then another.',
    plan: proposition3,
    figure: <HuntFigure />,
    source: inSection(SECTIONS.narrowing, 'Proposition 3'),
  },
  {
    id: 'proposition-4',
    title: 'Consistency breaks a bound',
    paragraphs: [
      'We could insist on consistency among the cells, and give the seats to the largest targets first. On this table that gives a region more than its target rounded up. So no formula can be relied on to find the one fair case.',
    ],
    tryIt: 'Lower BX to 9, and see its seat move.',
    plan: proposition4,
    figure: (
      <div className="columns">
        <ConsistencyBreaksABound />
        <MembersFigure />
      </div>
    ),
    source: inSection(SECTIONS.narrowing, 'Proposition 4'),
  },
];
