import { boundsOf, breaches, type Breach, type Case } from '@/engine/bounds';
import { paperNumber } from '@/engine/cases/paper-numbers';
import { SeatTable } from '@/pages/learn/figures/SeatTable';
import { inSection, SECTIONS, yesOrNo, type Lesson } from '@/pages/learn/lesson';
import { effectsText, PAPER } from './tables';

const BOUNDS = boundsOf(PAPER.targets, 3);

export const bounds: Lesson<Case, { seats: Case; broken: Breach[] }> = {
  id: 'bounds',
  title: 'The totals must fit too',
  paragraphs: [
    'Under each cell and each total are its bounds: its target, rounded down and up. It is not enough for every cell to keep its bounds, since a region or a specialty may still break its own.',
    'When cells and totals all keep them, the seats are a controlled rounding.',
  ],
  tryIt: 'Drag seats until nothing is marked. Or select a cell, and then the cell that gets its seat.',
  source: inSection(SECTIONS.problem, 'constraints 1 to 3'),
  start: [2, 1, 2, 1, 0, 0],
  show: (seats) => ({ seats, broken: breaches(BOUNDS, seats) }),
  figure: ({ seats, broken }, change) => (
    <SeatTable
      membership={PAPER}
      seats={seats}
      bounds={BOUNDS}
      marked={broken}
      size="large"
      onChange={change}
    />
  ),
  verdict({ seats, broken }) {
    if (broken.length === 0)
      return `Every cell and every total is within its bounds. This is a controlled rounding, case ${paperNumber(PAPER.targets, seats)} of the paper.`;
    const areCellsWithin = broken.every(({ kind }) => kind !== 'cell');
    return `${areCellsWithin ? 'Every cell is within its bounds. But this' : 'This'} would ${effectsText(PAPER, broken)}.`;
  },
  prediction: {
    question: 'Region A has a seat too many. Move one from AZ to BX. Is everything within its bounds then?',
    choices: ['Yes', 'No'],
    state: [2, 1, 1, 2, 0, 0],
    judge: ({ broken }) => ({
      answer: yesOrNo(broken.length === 0),
      reason: `A seat counts in a row and in a column. The move mends both regions, but it would ${effectsText(PAPER, broken)}.`,
    }),
  },
};
