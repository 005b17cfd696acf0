import { contestOf, type Election } from '@/engine/election';
import { flowSolver } from '@/engine/solver/flow-solver';

/**
 * Why there is no admissible board. `slate`: those who can be elected fill no admissible case, whatever the rules on
 * attributes. `rules`: they can fill one, but not while keeping those rules.
 */
export type Shortfall = 'slate' | 'rules';

/** Only for an election that has no admissible board. */
export const shortfallOf = (election: Election): Shortfall =>
  flowSolver.bestBoard(contestOf(election)) ? 'rules' : 'slate';
