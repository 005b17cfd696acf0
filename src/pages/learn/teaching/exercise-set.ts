import { filled, indices, indicesWhere, sum, times, toColumns } from '@/base/arrays';
import { boundsOf, breaches, COUNTED_LEVELS, type Case } from '@/engine/bounds';
import { allCases, indexCases } from '@/engine/cases/case-index';
import { contestOf, withoutSlate, type Election } from '@/engine/election';
import { guaranteedSeats } from '@/engine/flow/extremes';
import { ceiling, compareFractions, fixedText, floor, fraction, type Fraction } from '@/base/fraction';
import { withTargets, type Membership } from '@/engine/membership';
import { seededRandom } from '@/engine/random';
import { bestBoard } from '@/engine/solver/solver';
import { wholeBoardTargets } from '@/engine/targets';
import { readNumber } from '@/base/numbers';
import { cellName, placeName } from '@/text/places';
import { listed } from '@/base/text';
import { breachEffect } from '@/text/rules';

export interface Exercise {
  /** The id of the lesson that teaches it. */
  lesson: string;
  question: string;
  /** A case to show with the question. */
  seats?: Case;
  answer: Fraction;
  /** The answers that usual mistakes lead to. */
  mistakes: { answer: Fraction; hint: string }[];
  /** For any other wrong answer. */
  hint: string;
  working: string;
}

type Draw = (limit: number) => number;

const whole = (value: number) => fraction(BigInt(value));
const twoPlaces = (value: Fraction) => fixedText(value, 2);

export const answerText = (value: Fraction): string =>
  floor(value) === ceiling(value) ? String(floor(value)) : twoPlaces(value);

/** A hundred members in six cells, drawn again until no target is whole and the largest cell's lies between 1 and 2. */
function drawMembership(draw: Draw): Membership {
  for (;;) {
    const members = filled(6, 6);
    for (let lot = 0; lot < 16; lot++) members[draw(6)]! += 3;
    for (let member = 0; member < 16; member++) members[draw(2) * 3]!++;
    const association = {
      rowDimension: 'Region',
      columnDimension: 'Specialty',
      rows: ['A', 'B'],
      columns: ['X', 'Y', 'Z'],
      members: members.map(whole),
      attributes: [],
      continuing: [],
      balance: 'whole' as const,
      lineRules: [],
    };
    const membership = withTargets(association, 5 + draw(3));
    const { cells, rows, columns } = membership.targets;
    if (
      [...cells, ...rows, ...columns].every(
        (target) => floor(target) < ceiling(target) && floor(target) < 4,
      ) &&
      Math.max(...cells.map(floor)) === 1
    )
      return membership;
  }
}

function targetExercise(membership: Membership, cell: number): Exercise {
  const { members, targets } = membership;
  const answer = targets.cells[cell]!;
  const count = floor(members[cell]!);
  return {
    lesson: 'targets',
    question: `What is the target of ${cellName(membership, cell)}? Give two decimal places.`,
    answer,
    mistakes: [
      { answer: whole(count), hint: 'That is its number of members. A target is a number of seats.' },
      {
        answer: fraction(BigInt(count), 100n),
        hint: 'That is its fraction of the members. Now multiply by the seats.',
      },
      { answer: whole(count * targets.seats), hint: 'Divide by all 100 members too.' },
      ...[floor(answer), ceiling(answer)].map((seats) => ({
        answer: whole(seats),
        hint: 'Do not round yet. A target keeps its decimals.',
      })),
    ],
    hint: 'Divide the cell’s members by all the members, and multiply by the seats.',
    working: `${count} ÷ 100 × ${targets.seats} = ${twoPlaces(answer)}.`,
  };
}

function maximumExercise(membership: Membership, column: number): Exercise {
  const target = membership.targets.columns[column]!;
  const cells = toColumns(membership.targets.cells, 3)[column]!;
  return {
    lesson: 'bounds',
    question: `At level 2, what is the most seats that ${placeName(membership, { kind: 'column', index: column })} may have?`,
    answer: whole(ceiling(target)),
    mistakes: [
      {
        answer: whole(floor(target)),
        hint: 'That is its minimum. A maximum is rounded up, even where the nearer number is below.',
      },
      {
        answer: whole(sum(cells.map(ceiling))),
        hint: 'Add the cells’ targets first, and round only their sum.',
      },
      { answer: target, hint: 'That is its target. Seats are whole, so round it up.' },
    ],
    hint: 'Add the targets of its two cells, and round the sum up.',
    working: `${cells.map(twoPlaces).join(' + ')} = ${twoPlaces(target)}, which rounds up to ${ceiling(target)}.`,
  };
}

function levelExercise(membership: Membership, draw: Draw): Exercise {
  const brokenAt = (seats: Case) =>
    COUNTED_LEVELS.map((level) => breaches(boundsOf(membership.targets, level), seats));
  const passed = (seats: Case) => brokenAt(seats).filter(({ length }) => length === 0).length;
  const cases = allCases(indexCases(boundsOf(membership.targets, 1))!);
  const wanted = 1 + draw(3);
  const pool = cases.filter((one) => passed(one) === wanted);
  const seats = pool[draw(pool.length)] ?? cases[0]!;
  const level = passed(seats);
  const [breach] = brokenAt(seats).flat();
  const tooStrict =
    breach?.kind === 'cell'
      ? 'The totals are in order. Now hold each cell against its own target.'
      : 'Check each total against its target, rounded up.';
  return {
    lesson: 'minimums',
    question: 'What is the strictest level, 1, 2 or 3, that admits this case?',
    seats,
    answer: whole(level),
    mistakes: COUNTED_LEVELS.map((other) => ({
      answer: whole(other),
      hint: other > level ? tooStrict : 'It does pass that level. Does it pass the next one too?',
    })),
    hint: 'Answer 1, 2 or 3. Level 1 sets minimum totals, level 2 adds maximum totals, and level 3 bounds every cell.',
    working: breach
      ? `It fails level ${level + 1}, because it would ${breachEffect(withoutSlate(membership, 3), breach)}.`
      : 'Every cell and every total is its target, rounded down or up.',
  };
}

function guaranteeExercise(membership: Membership): Exercise {
  const { targets } = membership;
  const guaranteed = guaranteedSeats(boundsOf(targets, 3));
  const sure = indicesWhere(guaranteed, (seats) => seats > 0).map((cell) => cellName(membership, cell));
  return {
    lesson: 'leeway',
    question: 'At level 3, how many of the seats are guaranteed to particular cells?',
    answer: whole(sum(guaranteed)),
    mistakes: [
      {
        answer: whole(targets.seats - sum(guaranteed)),
        hint: 'That many are discretionary. The question asks for the others.',
      },
      ...[targets.rows, targets.columns].map((lines) => ({
        answer: whole(sum(lines.map(floor))),
        hint: 'Round down the cells’ targets, and not the totals.',
      })),
      { answer: whole(targets.seats), hint: 'A cell is sure only of its target rounded down.' },
    ],
    hint: 'Round each cell’s target down, and add those up.',
    working: `Only ${listed(sure)} ${sure.length === 1 ? 'has a target' : 'have targets'} above 1. Every other cell may round down to no seat.`,
  };
}

function winnerExercise(election: Election): Exercise {
  const boardAt = (level: Election['level']) => bestBoard(contestOf(election, level))!;
  const { total, elected } = boardAt(3);
  const winners = elected.map((index) => {
    const { approvals, cell } = election.candidates[index]!;
    return `${approvals} (${cellName(election.membership, cell)})`;
  });
  return {
    lesson: 'vote',
    question: 'At level 3, how many approvals does the winning board have in all?',
    answer: whole(total),
    mistakes: [
      {
        answer: whole(boardAt('none').total),
        hint: 'Those are simply the most approved candidates. Check the bounds.',
      },
      {
        answer: whole(boardAt(2).total),
        hint: 'That board keeps the totals, but one of its cells is outside its bounds.',
      },
      {
        answer: whole(boardAt(1).total),
        hint: 'That board gives some region or specialty more than its maximum.',
      },
    ],
    hint: 'Fill the guaranteed seats first. Give the other seats to the most approved candidates that the bounds still allow, and then check whether a swap of two would do better.',
    working: `${winners.join(' + ')} = ${total}.`,
  };
}

function continuingExercise(membership: Membership): Exercise {
  const { members, targets } = membership;
  const counts = members.map(floor);
  const cell = counts.indexOf(Math.max(...counts));
  const held = filled(6, 0)
    .with(cell, 1)
    .with((cell + 1) % 6, targets.seats - 1);
  const answer = wholeBoardTargets(counts.map(BigInt), 3, targets.seats, held).cells[cell]!;
  const plus = (value: Fraction, seats: bigint) =>
    fraction(value.numerator + seats * value.denominator, value.denominator);
  return {
    lesson: 'continuing',
    question: `Suppose that the board also has ${targets.seats} continuing members, one of them from ${cellName(membership, cell)}. What is that cell’s target for the ${targets.seats} new seats? Give two decimal places.`,
    answer,
    mistakes: [
      {
        answer: plus(answer, 1n),
        hint: 'That is its share of the whole board. It holds one of those seats already.',
      },
      {
        answer: plus(targets.cells[cell]!, -1n),
        hint: 'That counts only the new seats. Start from its share of the whole board.',
      },
      { answer: targets.cells[cell]!, hint: 'That leaves out the continuing members.' },
    ],
    hint: 'Take the cell’s share of the whole board, and subtract its continuing member.',
    working: `${counts[cell]} ÷ 100 × ${2 * targets.seats} − 1 = ${twoPlaces(answer)}.`,
  };
}

/** Two mistakes may lead to one number, or a mistake to the right one. Only a hint that can be shown is kept. */
function withDistinctMistakes(exercise: Exercise): Exercise {
  const answers = [exercise.answer, ...exercise.mistakes.map(({ answer }) => answer)];
  const mistakes = exercise.mistakes.filter(
    ({ answer }, index) =>
      !answers.slice(0, index + 1).some((other) => compareFractions(other, answer) === 0),
  );
  return { ...exercise, mistakes };
}

/** Two candidates in each cell, drawn again until the bounds change who wins. */
function drawElection(membership: Membership, draw: Draw): Election {
  for (;;) {
    const unused = times(60, (index) => 15 + index);
    const candidates = indices(12).map((index) => ({
      id: String(index),
      name: String(index + 1),
      cell: index >> 1,
      values: [],
      withdrawn: false,
      approvals: unused.splice(draw(unused.length), 1)[0]!,
    }));
    const election = { ...withoutSlate(membership, 3), candidates, hasVotes: true };
    if (bestBoard(contestOf(election, 3))!.total < bestBoard(contestOf(election, 'none'))!.total)
      return election;
  }
}

/** The same seed gives the same exercises everywhere, so a teacher can hand out a seed. */
export function exercisesFor(seed: string): { election: Election; exercises: Exercise[] } {
  const random = seededRandom(`exercises ${seed}`);
  const draw: Draw = (limit) => Math.floor(random() * limit);
  const membership = drawMembership(draw);
  const election = drawElection(membership, draw);
  return {
    election,
    exercises: [
      targetExercise(membership, draw(6)),
      maximumExercise(membership, draw(3)),
      levelExercise(membership, draw),
      guaranteeExercise(membership),
      winnerExercise(election),
      continuingExercise(membership),
    ].map(withDistinctMistakes),
  };
}

export function checkAnswer(
  { answer, mistakes, hint }: Exercise,
  text: string,
): { isRight: boolean; remark: string } {
  if (/^\s*[-−]\s*[\d.,]/.test(text))
    return { isRight: false, remark: 'Not yet. No answer here is below zero.' };
  const given = readNumber(text, 'point') ?? readNumber(text, 'comma');
  if (!given) return { isRight: false, remark: 'Type a number, such as 2 or 1.25.' };
  if (compareFractions(given, answer) === 0) return { isRight: true, remark: 'Right.' };
  return {
    isRight: false,
    remark: `Not yet. ${mistakes.find((mistake) => compareFractions(mistake.answer, given) === 0)?.hint ?? hint}`,
  };
}

export const approvalsIn = ({ candidates }: Election, cell: number): string =>
  listed(
    candidates
      .filter((candidate) => candidate.cell === cell)
      .map(({ approvals }) => approvals)
      .sort((a, b) => b - a)
      .map(String),
  );
