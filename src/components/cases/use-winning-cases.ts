import { useMemo } from 'react';
import type { Card } from '@/engine/cases/gallery';
import type { Election } from '@/engine/election';
import { useResult } from '@/state/workspace';

export interface WinningCases {
  cards: Card[];
  election: Election;
  verdict: 'Wins' | 'Tied';
  /** The case is not an admissible one, and so is not in the list. */
  isNearest: boolean;
}

/** The winning or tied cases, where the latest result is for a slate and a table of this size. */
export function useWinningCases(election: Election): WinningCases | null {
  const result = useResult();
  const cells = election.candidates.length > 0 ? election.membership.members.length : 0;
  return useMemo(() => {
    if (result?.election.membership.members.length !== cells) return null;
    const { winners, caseNumbers, shortfall } = result.tally;
    const cards = winners.map((board, index) => ({
      seats: board.seats,
      number: caseNumbers[index] ?? null,
      board,
      breaches: [],
    }));
    if (cards.length === 0) return null;
    return {
      cards,
      election: result.election,
      verdict: cards.length > 1 ? 'Tied' : 'Wins',
      isNearest: shortfall !== null,
    };
  }, [result, cells]);
}
