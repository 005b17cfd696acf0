import { OPEN, SEATED, type Decisions } from '@/engine/solver/decisions';
import { everyContestBoard, seatsOutside } from './brute-contest';
import type { Listed } from './brute-force';
import { drawing, type Drawing } from './drawing';
import { tightContest, type TightContest } from './tight-contests';

export interface Trial {
  contest: TightContest;
  /** All of them, most approvals first. */
  boards: Listed[];
  draw: Drawing;
}

const CONTESTS = 1200;
const LEAST_IN_A_CORNER = 20;

const CORNERS: Record<string, (trial: Trial) => boolean> = {
  'a best board outside its bounds in the lines': (trial) => outside(trial).lines > 0,
  'a best board outside its bounds in the cells': (trial) => outside(trial).cells > 0,
  'three rules that the best board only just keeps': ({ contest, boards: [best] }) =>
    contest.quotas.filter(({ min, max, candidates }) => {
      const held = candidates.filter((candidate) => best?.elected.includes(candidate)).length;
      return best && ((held === min && min > 0) || held === max);
    }).length >= 3,
  'a tie': ({ boards }) => boards.length > 1 && boards[0]!.total === boards[1]!.total,
  'a win by one approval': ({ boards }) => boards.length > 1 && boards[0]!.total === boards[1]!.total + 1,
  'approvals near the limit': ({ contest }) => contest.candidates.some(({ approvals }) => approvals > 9e8),
  'whole-board balance': ({ contest }) => contest.balance === 'whole',
  'balance of the new seats': ({ contest }) => contest.balance === 'new',
  'open seats': ({ contest, boards }) => contest.hasOpenSeats && boards.length > 0,
};

const outside = ({ contest: { leeway }, boards: [best] }: Trial) =>
  leeway && best ? seatsOutside(leeway.aims, best.seats) : { lines: 0, cells: 0 };

const listed: Omit<Trial, 'draw'>[] = [];

/**
 * Runs a check on many tight contests. The check says whether the step under test cut anything off, since a step that
 * does nothing is safe for no good reason. It must have done so in every corner.
 */
export function inEveryCorner(check: (trial: Trial) => boolean): void {
  const reached = new Map(Object.keys(CORNERS).map((corner) => [corner, 0]));
  for (let seed = 0; seed < CONTESTS; seed++) {
    if (!listed[seed]) {
      const contest = tightContest(seed);
      listed[seed] = { contest, boards: everyContestBoard(contest) };
    }
    const trial = { ...listed[seed]!, draw: drawing(`trial ${seed}`) };
    try {
      if (!check(trial)) continue;
    } catch (cause) {
      throw new Error(`The check fails on tightContest(${seed}).`, { cause });
    }
    for (const [corner, count] of reached) if (CORNERS[corner]!(trial)) reached.set(corner, count + 1);
  }
  for (const [corner, count] of reached) {
    if (count < LEAST_IN_A_CORNER)
      throw new Error(`Only ${count} contests put the step to work with ${corner}.`);
  }
}

export const openOf = ({ order, openCount }: Decisions): number[] => order.slice(0, openCount);

/** The boards that keep every decision. */
export const boardsLeft = (boards: readonly Listed[], { fate }: Decisions): Listed[] =>
  boards.filter(({ elected }) =>
    fate.every((one, candidate) => one === OPEN || (one === SEATED) === elected.includes(candidate)),
  );

/** Decides up to three candidates, as some branch of the search might have. Mostly a board is left. */
export function enterBranch({ boards, draw }: Trial, decisions: Decisions): void {
  const kept = boards.length > 0 && draw.chance(0.8) ? draw.pick(boards) : null;
  for (const candidate of draw.shuffled(openOf(decisions)).slice(0, draw.between(0, 3)))
    decisions.decide(candidate, kept ? kept.elected.includes(candidate) : draw.chance(0.5));
}
