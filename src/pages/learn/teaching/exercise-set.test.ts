import { expect, it } from 'vitest';
import { approximate } from '@/base/fraction';
import { answerText, checkAnswer, exercisesFor } from './exercise-set';

const SETS = Array.from({ length: 300 }, (_, seed) => exercisesFor(String(seed)));

/* A second calculation that shares nothing with the engine: targets in hundredths, and every case tried. */

const CELLS = ['AX', 'AY', 'AZ', 'BX', 'BY', 'BZ'];
const LINES = [
  [0, 1, 2],
  [3, 4, 5],
  [0, 3],
  [1, 4],
  [2, 5],
];
const add = (numbers) => numbers.reduce((total, number) => total + number, 0);
const spreads = (seats, cells) =>
  cells === 1
    ? [[seats]]
    : Array.from({ length: seats + 1 }, (_, first) =>
        spreads(seats - first, cells - 1).map((rest) => [first, ...rest]),
      ).flat();

function strictestLevel(hundredths, seats) {
  const excess = (cells) => add(cells.map((cell) => 100 * seats[cell] - hundredths[cell]));
  if (LINES.some((line) => excess(line) <= -100)) return 0;
  if (LINES.some((line) => excess(line) >= 100)) return 1;
  return seats.some((_, cell) => Math.abs(excess([cell])) >= 100) ? 2 : 3;
}

function answersByHand({ election, exercises }) {
  const members = election.membership.members.map(approximate);
  const { seats } = election.membership.targets;
  const hundredths = members.map((count) => count * seats);
  const cellOf = ({ question }) => CELLS.findIndex((name) => question.replace(/[^\w ]/g, '').includes(name));
  const column = 'XYZ'.indexOf(exercises[1].question.match(/[XYZ]/)[0]);
  const roundings = spreads(seats, 6).filter((one) => strictestLevel(hundredths, one) === 3);
  const ranked = CELLS.map((_, cell) =>
    election.candidates
      .filter((one) => one.cell === cell)
      .map(({ approvals }) => approvals)
      .sort((a, b) => b - a),
  );
  return [
    hundredths[cellOf(exercises[0])] / 100,
    Math.ceil((hundredths[column] + hundredths[column + 3]) / 100),
    strictestLevel(hundredths, exercises[2].seats),
    add(CELLS.map((_, cell) => Math.min(...roundings.map((one) => one[cell])))),
    Math.max(...roundings.map((one) => add(one.flatMap((count, cell) => ranked[cell].slice(0, count))))),
    (2 * hundredths[cellOf(exercises[5])] - 100) / 100,
  ];
}

it('every answer agrees with a calculation by hand', () => {
  for (const set of SETS) {
    expect(add(set.election.membership.members.map(approximate))).toBe(100);
    expect(set.exercises.map(({ answer }) => Number(answerText(answer)))).toEqual(answersByHand(set));
  }
});

it('the key’s answer is accepted, with a point or a comma', () => {
  for (const exercise of SETS.flatMap(({ exercises }) => exercises)) {
    const text = answerText(exercise.answer);
    for (const typed of [text, ` ${text.replace('.', ',')} `])
      expect(checkAnswer(exercise, typed).isRight).toBe(true);
  }
});

it('each mistake is wrong, and gets its own hint', () => {
  for (const exercise of SETS.flatMap(({ exercises }) => exercises)) {
    expect(exercise.mistakes.length).toBeGreaterThan(0);
    for (const { answer, hint } of exercise.mistakes)
      expect(checkAnswer(exercise, answerText(answer))).toEqual({
        isRight: false,
        remark: `Not yet. ${hint}`,
      });
    expect(checkAnswer(exercise, '9999').remark).toBe(`Not yet. ${exercise.hint}`);
  }
});

it('every kind of mistake that has a hint turns up for some seed', () => {
  const kinds = SETS[0].exercises.map(
    (_, index) =>
      new Set(SETS.flatMap(({ exercises }) => exercises[index].mistakes.map(({ hint }) => hint))).size,
  );
  expect(kinds).toEqual([4, 3, 3, 3, 3, 3]);
});

it('the working for the guaranteed seats is true: they are the targets rounded down', () => {
  for (const { election, exercises } of SETS) {
    const floors = election.membership.targets.cells.map((target) => Math.floor(approximate(target)));
    expect(approximate(exercises[3].answer)).toBe(add(floors));
  }
});

it('what is not a number is not marked', () => {
  for (const text of ['', 'two', '1.2.3'])
    expect(checkAnswer(SETS[0].exercises[0], text).remark).toBe('Type a number, such as 2 or 1.25.');
});

it('a negative answer is wrong, and is told why', () => {
  expect(checkAnswer(SETS[0].exercises[5], '-0.2').remark).toBe('Not yet. No answer here is below zero.');
});

it('any seed gives a set, the same one each time, and other seeds give others', () => {
  for (const seed of ['', '7', 'Tuesday', 'é'.repeat(5000)])
    expect(exercisesFor(seed)).toEqual(exercisesFor(seed));
  const workings = SETS.map(({ exercises }) => exercises.map(({ working }) => working).join());
  expect(new Set(workings).size).toBe(SETS.length);
});
