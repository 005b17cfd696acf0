import { compareFractions, floor } from '@/base/fraction';
import { indices } from '@/base/arrays';
import { totalsOf, type Membership, type Totals } from '@/engine/membership';
import { hamilton, type Hamilton } from '@/engine/roundings/hamilton';
import { cellName, remainderText, targetText } from '@/text/places';
import { Dots } from '@/pages/learn/figures/SeatTable';
import { Slider } from '@/pages/learn/figures/Slider';
import styles from '@/pages/learn/figures/Tables.module.css';
import { Controls } from '@/pages/learn/figures/vote-controls';
import { inSection, SECTIONS, yesOrNo, type Lesson } from '@/pages/learn/lesson';
import { membershipOf, PAPER_MEMBERS, tableWith } from './tables';

interface Shown {
  inAX: number;
  membership: Membership;
  method: Hamilton;
  /** What the cells' seats add up to. */
  added: Totals;
}

export const AX_RANGE: [number, number] = [15, 35];

const TITLES = { cells: 'The cells', rows: 'The regions', columns: 'The specialties' };

const tableOf = (inAX: number) => tableWith(PAPER_MEMBERS.with(0, inAX));

/** One of the three roundings, with the largest target first. */
function Rounding({ part, shown: { membership, method, added } }: { part: keyof Totals; shown: Shown }) {
  const targets = membership.targets[part];
  const { seats, extras, tied } = method[part];
  const order = indices(targets.length).sort((a, b) => compareFractions(targets[b]!, targets[a]!));
  return (
    <table className={`data ${styles.rounding}`}>
      <caption>{TITLES[part]}</caption>
      <thead>
        <tr>
          <td />
          <th scope="col">Target</th>
          <th scope="col">Seats</th>
          {part !== 'cells' && <th scope="col">Its cells</th>}
        </tr>
      </thead>
      <tbody>
        {order.map((index) => {
          const Sum = added[part][index] === seats[index] ? 'span' : 'mark';
          return (
            <tr key={index}>
              <th scope="row">{part === 'cells' ? cellName(membership, index) : membership[part][index]}</th>
              <td>{targetText(targets[index]!)}</td>
              <td>
                <Dots amount={seats[index]!} />
                <small className="muted">
                  {floor(targets[index]!)}
                  {extras.includes(index) && <strong> + 1 for {remainderText(targets[index]!)}</strong>}
                  {tied.includes(index) && ', tied'}
                </small>
              </td>
              {part !== 'cells' && (
                <td>
                  <Sum>{added[part][index]}</Sum>
                </td>
              )}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

export const hamiltonsMethod: Lesson<number, Shown> = {
  id: 'hamilton',
  title: 'Hamilton rounds three times',
  paragraphs: [
    'Could a formula pick one of the ten cases? Hamilton’s method rounds every target down, and gives the seats left to the largest remainders. It does so three times, separately.',
    'Read down any list: the seats never rise. A larger target starts with more seats, or else is first in line for the next. So the result is always consistent. But it is a case only if the three agree.',
  ],
  tryIt: 'Change the members of AX, and compare each total with the sum of its cells.',
  source: inSection(SECTIONS.narrowing, 'with the first half of Proposition 1'),
  start: PAPER_MEMBERS[0]!,
  show(inAX) {
    const membership = membershipOf(tableOf(inAX));
    const method = hamilton(membership.targets);
    return { inAX, membership, method, added: totalsOf(method.cells.seats, membership.columns.length) };
  },
  figure: (shown, change) => (
    <>
      <Controls>
        <Slider label="Members of AX" value={shown.inAX} range={AX_RANGE} onChange={change} />
      </Controls>
      <div className={styles.panels}>
        {(['cells', 'rows', 'columns'] as const).map((part) => (
          <Rounding key={part} part={part} shown={shown} />
        ))}
      </div>
    </>
  ),
  verdict({ method: { agrees, cells, rows, columns } }) {
    if (agrees)
      return 'The three roundings agree: the cells add up to every total. So the method picks a case.';
    return [cells, rows, columns].some(({ tied }) => tied.length > 0)
      ? 'Equal remainders tie for a seat, so the method picks no one case.'
      : 'The three roundings disagree: each marked sum differs from the seats beside it. The method picks no case.';
  },
  prediction: {
    question: 'Three members of AX resign, which leaves 24. Do the three roundings still agree?',
    choices: ['Yes', 'No'],
    state: 24,
    judge: ({ membership, method, added }) => ({
      answer: yesOrNo(method.agrees),
      reason: `The remainder of AX falls to ${remainderText(membership.targets.cells[0]!)}, so its second seat goes to BY. The cells of region A add up to ${added.rows[0]}, but rounding the regions still gives it ${method.rows.seats[0]}.`,
    }),
  },
  plan: ({ inAX }) => tableOf(inAX),
};
