import { aimsOf } from '@/engine/balance';
import { narrowCells, openBounds } from '@/engine/bounds';
import { contestOf, type Election } from '@/engine/election';
import { nearestBounds } from '@/engine/flow/nearest';
import { outsideOf, type Outside } from '@/engine/outside';
import { candidatesByCell, withoutVotes, type Contest } from '@/engine/solver/contest';
import { bestBoard } from '@/engine/solver/solver';

export interface DecidingContest extends Contest {
  /** No admissible board exists, so the contest is among the boards that come nearest. */
  isNearest: boolean;
}

/** The boards among which the votes choose. That depends on the slate alone, never on the votes. */
export function decidingContest(election: Election): DecidingContest {
  const admissible = contestOf(election);
  const isShort = election.ifShort === 'nearest' && !bestBoard(withoutVotes(admissible));
  const nearest = isShort ? nearestContest(election, admissible) : null;
  return { ...(nearest ?? admissible), isNearest: nearest !== null };
}

/** Null where there is no board at any distance: too few candidates, or extra rules that they cannot meet. */
function nearestContest(election: Election, contest: Contest): Contest | null {
  const aims = aimsOf(election.membership, election.level);
  const nominees = candidatesByCell(contest);
  const fillable = narrowCells(openBounds(aims), (cell) => ({ max: nominees[cell]! }));
  const bounds = nearestBounds(fillable, aims);
  if (!bounds) return null;
  if (bestBoard(withoutVotes({ ...contest, bounds }))) return { ...contest, bounds };

  // The extra rules push the board further out. Those boards share no bounds, so the distance itself is the rule.
  const within = (most: Outside): Contest => ({ ...contest, bounds: fillable, leeway: { aims, ...most } });
  const anyBoard = bestBoard(withoutVotes({ ...contest, bounds: fillable }));
  if (!anyBoard) return null;
  let reached = outsideOf(aims, anyBoard.seats);
  // Moving every seat changes the cells' distance by two for each.
  const anyCells = reached.cells + 2 * aims.seats;
  for (const part of ['lines', 'cells'] as const) {
    for (let tooFew = -1; tooFew + 1 < reached[part];) {
      const tried = Math.floor((tooFew + reached[part]) / 2);
      const most = { lines: reached.lines, cells: anyCells, [part]: tried };
      const board = bestBoard(withoutVotes(within(most)));
      if (board) reached = outsideOf(aims, board.seats);
      else tooFew = tried;
    }
  }
  return within(reached);
}
