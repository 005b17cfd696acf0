import type { Board } from '@/engine/solver/contest';

/** What the ballots decide. A tie is reported, never settled by the order of the input. */
export type Outcome =
  /** `lot` lists the candidates who were tied, in the order drawn; it is empty where there was no tie. */
  | { status: 'decided'; board: Board; lot: number[] }
  /** `board` is one of the best boards, with no more claim than the others. */
  | { status: 'tied'; board: Board; elected: number[]; tied: number[] }
  | { status: 'awaiting-votes' }
  | { status: 'infeasible' };

/** Those whose seat is certain. */
export function electedOf(outcome: Outcome): number[] {
  if (outcome.status === 'decided') return outcome.board.elected;
  return outcome.status === 'tied' ? outcome.elected : [];
}

export const tiedOf = (outcome: Outcome): number[] => (outcome.status === 'tied' ? outcome.tied : []);

export const bestBoardOf = (outcome: Outcome): Board | null => ('board' in outcome ? outcome.board : null);

/** The tied in the order drawn, where a lot was applied. */
export const drawnOf = (outcome: Outcome): number[] => (outcome.status === 'decided' ? outcome.lot : []);
