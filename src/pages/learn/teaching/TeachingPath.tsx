import { sum } from '@/base/arrays';

const STEPS: [minutes: number, id: string, title: string, advice: string][] = [
  [
    5,
    'problem',
    'One group takes every seat',
    'Ask for a guess before you move anything. Is anyone doing wrong?',
  ],
  [
    3,
    'old-rule',
    'Six approvals, but only three opinions',
    'Ask who has ever filled a ballot with names that they did not know.',
  ],
  [
    5,
    'mend',
    'Mend it by hand',
    'Let the class call out swaps. Ask what they would say to those whom they remove.',
  ],
  [3, 'engineering', 'Slate engineering', 'Is it honest? Does it matter that it can fail?'],
  [3, 'method', 'Agree on the bounds first', 'Have them try to break it.'],
  [
    4,
    'bounds',
    'Move the seats yourself',
    'Explain the second dimension and the targets, and have a volunteer drag.',
  ],
  [3, 'minimums', 'From 65 cases to 10', 'Pick one fallen case at each level, and ask why it fell.'],
  [5, 'proposition-3', 'Hunt for a consistent rounding', 'Do not tell them that there is none.'],
  [3, 'sovereignty', 'Let the voters choose', 'Why is a vote a better way to pick a case than a formula?'],
  [
    11,
    'class',
    'A class election',
    'Count the hands and show the plain result. Have the class predict the board at level 3.',
  ],
  [
    5,
    'verdict',
    'Why the association said no',
    'Take a vote on the method itself. Set the worksheet as homework.',
  ],
];

export const PATH_MINUTES = sum(STEPS.map(([minutes]) => minutes));

export const TeachingPath = () => (
  <>
    <p>
      This path needs one projector and no preparation. Each step opens its lesson, and the browser’s Back
      button returns here.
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
        {STEPS.map(([minutes, id, title, advice]) => (
          <tr key={id}>
            <td className="number">{minutes}</td>
            <th scope="row">
              <a href={`#/learn/${id}`}>{title}</a>
            </th>
            <td>{advice}</td>
          </tr>
        ))}
      </tbody>
    </table>
  </>
);
