import { useMemo } from 'react';
import type { Card } from '@/engine/cases/gallery';
import type { Election } from '@/engine/election';
import { usePointer, useResult, useTallyJob } from '@/state/workspace';
import { classes } from '@/ui/classes';
import { cardSize, CaseCard } from './CaseCard';
import styles from './Gallery.module.css';
import { GAP_REM } from './use-case-list';

export interface Winners {
  cards: Card[];
  election: Election;
  verdict: 'Wins' | 'Tied';
  /** The case is not an admissible one, and so is not in the list. */
  isNearest: boolean;
}

/** The winning or tied cases, where the latest result is for a slate and a table of this size. */
export function useWinners(election: Election): Winners | null {
  const result = useResult();
  const cells = election.candidates.length > 0 ? election.membership.members.length : 0;
  return useMemo(() => {
    if (result?.election.membership.members.length !== cells) return null;
    const { winners, caseNumbers } = result.tally;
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
      isNearest: result.tally.shortfall !== null,
    };
  }, [result, cells]);
}

interface Props {
  winners: Winners;
  perRow: number;
  onOpen: (opened: { card: Card; election: Election }) => void;
}

/** Keeps the winner in view above a list that scrolls or is filtered. */
export function WinnerStrip({ winners, perRow, onOpen }: Props) {
  const { cards, election, verdict, isNearest } = winners;
  const point = usePointer();
  const { isSlow, isCurrent } = useTallyJob();
  const layout = {
    gridTemplateRows: `${cardSize(election.membership, false).height}rem`,
    gridAutoColumns: `calc((100% + ${GAP_REM}rem) / ${perRow} - ${GAP_REM}rem)`,
    gap: `${GAP_REM}rem`,
  };
  return (
    <div className={classes(styles.winners, isSlow && !isCurrent && styles.outdated)} style={layout}>
      {cards.map((card, index) => (
        <CaseCard
          key={index}
          card={card}
          election={election}
          verdict={verdict}
          hasTestId
          onPoint={(pointed) => point({ pointed: pointed && { election, card: pointed, wins: true } })}
          onOpen={() => onOpen({ card, election })}
        />
      ))}
      {cards.length === 1 && perRow > 1 && (
        <p
          className="small muted"
          style={{ gridColumn: `span ${perRow - 1}`, alignSelf: 'center', padding: '0 0.3rem' }}
        >
          {isNearest
            ? 'The nearest board wins. It is not among the admissible cases below, none of which the slate can fill.'
            : 'The winning case stays here while you look through the others.'}
        </p>
      )}
    </div>
  );
}
