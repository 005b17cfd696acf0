import { sum } from '@/base/arrays';
import { floor, fraction, type Fraction } from '@/base/fraction';
import { counted } from '@/base/text';
import type { Membership } from '@/engine/membership';
import { cellName, targetText } from '@/text/places';
import { Crowd } from '@/pages/learn/figures/Crowd';
import { SeatTable } from '@/pages/learn/figures/SeatTable';
import { Slider } from '@/pages/learn/figures/Slider';
import styles from '@/pages/learn/figures/Tables.module.css';
import { inSection, SECTIONS, type Lesson } from '@/pages/learn/lesson';
import { membershipOf, PAPER_MEMBERS, tableWith } from './tables';

type Members = readonly number[];

const MOST_MEMBERS = 54;

/** A half rounds up. */
const nearest = ({ numerator, denominator }: Fraction) =>
  floor(fraction(2n * numerator + denominator, 2n * denominator));

export const targets: Lesson<Members, { members: Members; membership: Membership; ifRounded: number }> = {
  id: 'targets',
  title: 'Two ways to group people',
  paragraphs: [
    'In the paper, each member has a region (A or B) and a specialty (X, Y or Z). So the members make a table, and each cell has a claim on the board.',
    'A cell’s fraction of the members, times the six seats, is its target. Seats are whole and targets rarely are. Rounding each to the nearest seat may not even add up.',
  ],
  tryIt: 'Change the members of a cell, and watch every target move.',
  source: inSection(SECTIONS.problem, 'where a target is called a target election figure, or TEF'),
  start: PAPER_MEMBERS,
  show(members) {
    const membership = membershipOf(tableWith(members));
    return { members, membership, ifRounded: sum(membership.targets.cells.map(nearest)) };
  },
  figure: ({ members, membership }, change) => (
    <div className={styles.beside}>
      <div className="stack tight grow">
        <h2>Members</h2>
        <div className={styles.crowds}>
          {members.map((people, cell) => (
            <div key={cell}>
              <Slider
                label={cellName(membership, cell)}
                value={people}
                range={[1, MOST_MEMBERS]}
                onChange={(more) => change(members.with(cell, more))}
              />
              <Crowd people={people} />
            </div>
          ))}
        </div>
      </div>
      <div className="stack tight">
        <h2>Targets</h2>
        <SeatTable membership={membership} />
      </div>
    </div>
  ),
  verdict({
    members,
    membership: {
      targets: { cells, seats },
    },
    ifRounded,
  }) {
    const fit = ifRounded === seats ? 'which happens to be right' : `but there are ${seats}`;
    return `The target of AX is ${members[0]} ÷ ${sum(members)} × ${seats}, or ${targetText(cells[0]!)} seats. Rounded to the nearest seat, the six cells would take ${counted(ifRounded, 'seat')}, ${fit}.`;
  },
  prediction: {
    question: 'Suppose that every cell had twice as many members. What would the target of AX be?',
    choices: ['0.81', '1.62', '3.24'],
    state: PAPER_MEMBERS.map((people) => 2 * people),
    judge: ({ members, membership }) => ({
      answer: targetText(membership.targets.cells[0]!),
      reason: `AX now has ${members[0]} of ${sum(members)} members, which is the same fraction as before. Every crowd has doubled, and no target has moved.`,
    }),
  },
  plan: ({ members }) => tableWith(members),
};
