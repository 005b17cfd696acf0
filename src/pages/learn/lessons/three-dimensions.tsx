import { indices, sum } from '@/base/arrays';
import { fraction } from '@/base/fraction';
import { counted, listed } from '@/base/text';
import { rounded } from '@/engine/bounds';
import { rangeText } from '@/text/places';
import { Check } from '@/pages/learn/figures/Check';
import { Crowd } from '@/pages/learn/figures/Crowd';
import styles from '@/pages/learn/figures/Tables.module.css';
import { inSection, SECTIONS, type Lesson } from '@/pages/learn/lesson';

/** For each of four equal cells, whether its members are all students. If not, they are all staff. */
type Students = readonly boolean[];

const CELLS = ['AX', 'AY', 'BX', 'BY'];
const SEATS = 2;
const PAIRS = indices(4).flatMap((first) => indices(first).map((second) => [second, first]));

/** Each dimension divides the cells in two, so bounding one side bounds the other. */
function dimensionsOf(students: Students) {
  const sides = [
    { title: 'Region', side: 'in A', cells: CELLS.map((name) => name.startsWith('A')) },
    { title: 'Specialty', side: 'in X', cells: CELLS.map((name) => name.endsWith('X')) },
    { title: 'Students', side: '', cells: students },
  ];
  return sides.map(({ title, side, cells }) => {
    const bounds = rounded(fraction(BigInt(SEATS * sum(cells.map(Number))), BigInt(CELLS.length)));
    const held = PAIRS.map((pair) => pair.filter((cell) => cells[cell]).length);
    return {
      title,
      side,
      bounds,
      held,
      passes: held.map((seats) => seats >= bounds.min && seats <= bounds.max),
    };
  });
}

interface Shown {
  students: Students;
  dimensions: ReturnType<typeof dimensionsOf>;
  /** The pairs of cells that keep every bound. */
  roundings: number[][];
}

const pairName = (pair: number[]) => pair.map((cell) => CELLS[cell]).join(' + ');

const Pairs = ({ dimensions, roundings }: Shown) => (
  <table className={`data grow ${styles.pairs}`}>
    <thead>
      <tr>
        <th scope="col">The two seats</th>
        {dimensions.map(({ title, side, bounds }) => (
          <th key={title} scope="col">
            {title}
            <br />
            needs {rangeText(bounds)} {side}
          </th>
        ))}
      </tr>
    </thead>
    <tbody>
      {PAIRS.map((pair, index) => (
        <tr key={index} data-wins={roundings.includes(pair) || undefined}>
          <th scope="row">{pairName(pair)}</th>
          {dimensions.map(({ title, held, passes }) => (
            <td key={title}>
              <Check passes={passes[index]!}>{`has ${held[index]}`}</Check>
            </td>
          ))}
        </tr>
      ))}
    </tbody>
  </table>
);

export const threeDimensions: Lesson<Students, Shown> = {
  id: 'three-dimensions',
  title: 'Three dimensions can fail',
  paragraphs: [
    'With rows and columns alone there is always a controlled rounding. Add a third way to group people, and there may be none.',
    'Here four equal cells share two seats. Each region and each specialty is owed one, which leaves the two diagonals. Half the members are students, so they are owed one too. But one diagonal is all students, and the other has none.',
  ],
  tryIt: 'Select a cell to turn its students into staff, or back.',
  source: `${inSection(SECTIONS.problem, 'after constraint 3')} The example is ours.`,
  start: [true, false, false, true],
  show(students) {
    const dimensions = dimensionsOf(students);
    const roundings = PAIRS.filter((_, index) => dimensions.every(({ passes }) => passes[index]));
    return { students, dimensions, roundings };
  },
  figure: (shown, change) => (
    <div className={styles.beside}>
      <div className={styles.quarters}>
        {shown.students.map((areStudents, cell) => (
          <button key={cell} type="button" onClick={() => change(shown.students.with(cell, !areStudents))}>
            {CELLS[cell]}: {areStudents ? 'students' : 'staff'}
            <Crowd people={10} filled={areStudents ? 10 : 0} look="large" />
          </button>
        ))}
      </div>
      <Pairs {...shown} />
    </div>
  ),
  verdict: ({ roundings }) =>
    roundings.length === 0
      ? 'Every pair of cells breaks a bound, so there is no controlled rounding.'
      : `${counted(roundings.length, 'pair keeps', 'pairs keep')} every bound: ${listed(roundings.map(pairName))}.`,
  prediction: {
    question:
      'Suppose that the students were in AX and AY, and still half of the members. How many pairs would keep every bound?',
    choices: ['0', '1', '2'],
    state: [true, true, false, false],
    judge: ({ roundings }) => ({
      answer: String(roundings.length),
      reason:
        'The students are now simply region A, so the third dimension asks for nothing new. Each diagonal has one student, and both pass.',
    }),
  },
};
