import { aimsOf, hasCases } from '@/engine/balance';
import { narrowCells, type Bounds } from '@/engine/bounds';
import { contestOf, type Election } from '@/engine/election';
import { nearestBounds } from '@/engine/flow/nearest';
import { outsideOf, type Outside } from '@/engine/outside';
import { candidatesByCell, withoutVotes, type Contest } from '@/engine/solver/contest';
import { bestBoard } from '@/engine/solver/solver';
import { demandsOf, fewestOpenSeats, withOpenSeats, type Field } from './open-seats';

export interface DecidingContest extends Contest {
  /** What the level asks for. Where seats stay open, this and the rest of the contest include the stand-ins. */
  aims: Bounds;
  /** No admissible board exists, so the contest is among the boards that come nearest. */
  isNearest: boolean;
  /** The seats that every board of the contest leaves open. */
  open: number;
}

/** The boards among which the votes choose. Apart from a least support, that depends on the slate alone. */
export function decidingContest(election: Election): DecidingContest {
  const { membership, level, ifShort } = election;
  const aims = aimsOf(membership, level);
  const admissible = { ...contestOf(election), aims, isNearest: false, open: 0 };
  if (ifShort === 'stop' || bestBoard(withoutVotes(admissible))) return admissible;
  const field = {
    candidates: admissible.candidates,
    quotas: admissible.quotas,
    bounds: membership.limits,
    aims,
  };
  const nearest = nearestContest(field);
  if (nearest) return { ...nearest, aims, isNearest: true, open: 0 };
  return (ifShort === 'fill' && hasCases(membership) ? fullestContest(election, field) : null) ?? admissible;
}

/** The boards with the fewest open seats. Null if nobody at all can be elected. */
function fullestContest(election: Election, field: Field): DecidingContest | null {
  const demands = demandsOf(election);
  // One more open seat does not always help, since someone with two values can meet two leasts.
  for (let open = fewestOpenSeats(field, demands); open < field.bounds.seats; open++) {
    const short = open === 0 ? { ...field, quotas: demands } : withOpenSeats(field, demands, open);
    const nearest = nearestContest(short);
    if (nearest) return { ...nearest, aims: short.aims, isNearest: true, open };
  }
  return null;
}

/** Null where there is no board at any distance: too few candidates, or rules that they cannot meet. */
function nearestContest({ aims, ...contest }: Field): Contest | null {
  const standing = candidatesByCell(contest);
  const fillable = narrowCells(contest.bounds, (cell) => ({ max: standing[cell]! }));
  const bounds = nearestBounds(fillable, aims);
  if (!bounds) return null;
  if (bestBoard(withoutVotes({ ...contest, bounds }))) return { ...contest, bounds };

  // The rules push the board further out. Those boards share no bounds, so the distance itself is the rule.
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
