import { sum } from '@/base/arrays';
import { LESSONS } from '@/pages/learn/lessons/chapters';

/** It takes the lessons in their order as far as the vote, so that no step relies on one that was skipped. */
const STEPS: [minutes: number, id: string, advice: string][] = [
  [4, 'problem', 'Is anyone doing wrong?'],
  [3, 'old-rule', 'Ask who has ever filled a ballot with names that they did not know.'],
  [3, 'mend', 'Let the class call out swaps. What would they say to those whom they remove?'],
  [2, 'engineering', 'Is it honest? Does it matter that it can fail?'],
  [3, 'method', 'Have them try to break it.'],
  [3, 'targets', 'Work out one target together.'],
  [3, 'bounds', 'Have a volunteer drag the seats.'],
  [3, 'minimums', 'Pick one fallen case at each level, and ask why it fell.'],
  [3, 'hamilton', 'Ask which remainder is the largest, and then the next.'],
  [5, 'no-formula', 'Let them hunt for a consistent rounding in the third table.'],
  [4, 'vote', 'Why is a vote a better way to pick a case than a formula?'],
  [10, 'class', 'Count the hands and show the plain result. Have the class predict the board at level 3.'],
  [4, 'verdict', 'Take a vote on the method itself.'],
];

const HOMEWORK = LESSONS.filter(({ id, prediction }) => prediction && !STEPS.some((step) => step[1] === id));

const titleOf = (id: string) => LESSONS.find((lesson) => lesson.id === id)?.title ?? 'A class election';

export const PATH_MINUTES = sum(STEPS.map(([minutes]) => minutes));

export const TeachingPath = () => (
  <>
    <p>
      This path needs one projector and no preparation. Begin each lesson with its prediction. The browser’s
      Back button returns here.
    </p>
    <table className="data">
      <thead>
        <tr>
          <th scope="col" className="number">
            Minutes
          </th>
          <th scope="col">Lesson</th>
          <th scope="col">In the room</th>
        </tr>
      </thead>
      <tbody>
        {STEPS.map(([minutes, id, advice]) => (
          <tr key={id}>
            <td className="number">{minutes}</td>
            <th scope="row">
              <a href={`#/learn/${id}`}>{titleOf(id)}</a>
            </th>
            <td>{advice}</td>
          </tr>
        ))}
      </tbody>
    </table>
    <p>
      For homework, set the other lessons:{' '}
      {HOMEWORK.map(({ id, title }) => (
        <span key={id}>
          <a href={`#/learn/${id}`}>{title}</a>;{' '}
        </span>
      ))}
      and then the <a href="#/learn/worksheet">worksheet</a>, which needs the first two of them.
    </p>
  </>
);
