import { filled, sum } from '@/base/arrays';
import { admissibleBounds } from '@/engine/balance';
import { breaches, LEVELS, type Level } from '@/engine/bounds';
import type { Election } from '@/engine/election';
import type { Random } from '@/engine/random';
import { decidingContest } from '@/engine/result/nearest';
import { withApprovals } from '@/engine/solver/contest';
import { bestBoard } from '@/engine/solver/solver';
import { MadeUpSlates, type MadeUpNominee } from './made-up-slate';
import { approvalsDrawer, randomForRun, type VoterModel } from './voters';

/** Each figure is added up over the elections. */
export interface LevelRecord {
  level: Level;
  /** Elections whose board was not the one that plain approval voting elects. */
  changed: number;
  /** Elections in which some row or column ended outside its rounded target. */
  outside: number;
  /** Approvals of the most approved board less those of the board elected. */
  givenUp: number;
}

export interface Simulation {
  elections: number;
  /** The plan's own candidates stood. Otherwise each election had made-up ones. */
  usesSlate: boolean;
  /** Of the most approved boards. */
  approvals: number;
  records: LevelRecord[];
}

const TIE_BREAK_STEPS = 100;

/** Holds one election, and gives its winners at each level. */
type Elector = (random: Random) => MadeUpNominee[][];

/** Null unless the slate is a fair test: half as many again as there are seats, and a board from it. */
function slateElector(election: Election, model: VoterModel): Elector | null {
  const { membership, candidates } = election;
  const { seats } = membership.targets;
  if (candidates.filter(({ withdrawn }) => !withdrawn).length * 2 < seats * 3) return null;
  const contests = LEVELS.map((level) => decidingContest({ ...election, level, ifShort: 'nearest' }));
  if (!bestBoard(withApprovals(contests[0]!, () => 0))) return null;
  const drawApprovals = approvalsDrawer(membership, model);
  return (random) => {
    const nominees = candidates.map(({ cell }) => ({ cell, approvals: drawApprovals(cell, random) }));
    // Too small to outweigh one vote, so it only settles ties, at random.
    const votes = nominees.map(
      ({ approvals }) => approvals * TIE_BREAK_STEPS * seats + Math.floor(random() * TIE_BREAK_STEPS),
    );
    return contests.map((contest) =>
      bestBoard(withApprovals(contest, (index) => votes[index]!))!.elected.map((index) => nominees[index]!),
    );
  };
}

function madeUpElector({ membership }: Election, model: VoterModel): Elector {
  const slates = new MadeUpSlates(membership, model);
  const bounds = LEVELS.map((level) => admissibleBounds(membership, level));
  return (random) => {
    const slate = slates.draw(membership.targets.seats, random);
    return bounds.map((within) => slates.elect(slate, within, random));
  };
}

/** This year's election, many times over with made-up voters, under plain approval voting and each level. */
export function simulate(
  election: Election,
  model: VoterModel,
  rounds: number,
  onProgress?: (sofar: Simulation) => void,
): Simulation {
  const { membership } = election;
  const withinRounding = admissibleBounds(membership, 2);
  const fromSlate = slateElector(election, model);
  const elect = fromSlate ?? madeUpElector(election, model);
  const records = LEVELS.map((level) => ({ level, changed: 0, outside: 0, givenUp: 0 }));
  const simulation = { elections: 0, usesSlate: fromSlate !== null, approvals: 0, records };
  const approvalsOf = (board: readonly MadeUpNominee[]) => sum(board.map(({ approvals }) => approvals));
  while (simulation.elections < rounds) {
    const boards = elect(randomForRun(model, simulation.elections));
    const plain = boards[0]!;
    simulation.approvals += approvalsOf(plain);
    boards.forEach((board, index) => {
      const record = records[index]!;
      const seats = filled(membership.members.length, 0);
      for (const { cell } of board) seats[cell]!++;
      if (board.some((nominee) => !plain.includes(nominee))) record.changed++;
      if (breaches(withinRounding, seats).length > 0) record.outside++;
      record.givenUp += approvalsOf(plain) - approvalsOf(board);
    });
    simulation.elections++;
    onProgress?.(simulation);
  }
  return simulation;
}
