import { memo } from 'react';
import type { Card } from '@/engine/cases/gallery';
import type { Election } from '@/engine/election';
import type { Membership } from '@/engine/membership';
import type { Badge } from '@/engine/roundings/survey';
import { classes } from '@/ui/classes';
import { amountsByCell, breachLabel, caseText } from '@/text/places';
import { counted, numberText } from '@/base/text';
import { smallCellSize, SmallSeatMap } from '@/components/seat-map/SmallSeatMap';
import styles from './CaseCard.module.css';
import { DigitCase } from './DigitCase';

const MOST_CELLS_IN_DIGITS = 36;

/** Its names fit on a card as they are, so its cases are shown in digits. */
export const isLettered = ({ rows, columns }: Membership): boolean =>
  rows.length * columns.length <= MOST_CELLS_IN_DIGITS &&
  columns.length <= 12 &&
  [...rows, ...columns].every((name) => name.length <= 2);

/** In rem, so that the gallery can lay out cards that it has not drawn. */
export function cardSize(membership: Membership, withBadges: boolean): { width: number; height: number } {
  const { rows, columns } = membership;
  const cell = smallCellSize(membership);
  const figure = isLettered(membership)
    ? { width: (columns.length + 2) * 1.15, height: (rows.length + 2) * 1.125 }
    : { width: columns.length * cell, height: rows.length * cell };
  return { width: Math.max(6.7, figure.width + 0.9), height: figure.height + 3.1 + (withBadges ? 2.1 : 0) };
}

export function caseTitle({ number, breaches }: Card, rank?: bigint): string {
  if (number === null) {
    if (breaches.length > 0) return 'Dropped';
    return rank ? `Rank ${numberText(rank)}` : 'Case';
  }
  const digits = String(number);
  if (digits.length > 9) return `Case …${digits.slice(-6)}`;
  return `${digits.length > 5 ? '' : 'Case '}${numberText(number)}`;
}

function footnote({ board, breaches }: Card, election: Election): string {
  if (breaches[0]) {
    // A longer name has no room here. It is given in full when the case is pointed at.
    return isLettered(election.membership)
      ? breachLabel(election.membership, breaches[0], 'bare')
      : `breaks ${counted(breaches.length, 'bound')}`;
  }
  if (!board) return election.candidates.length > 0 ? 'cannot be filled' : '';
  if (!election.hasVotes) return 'can be filled';
  return board.total < 100_000 ? counted(board.total, 'approval') : numberText(board.total);
}

const seatsText = ({ seats }: Card, membership: Membership) =>
  isLettered(membership) ? caseText(seats, membership.columns.length) : amountsByCell(membership, seats);

interface Props {
  card: Card;
  election: Election;
  verdict?: 'Wins' | 'Tied';
  /** Its place in a ranked list, which names a case that has no number. */
  rank?: bigint;
  /** Gives a winner its test id. Where the winner is shown twice, only one of the cards has it. */
  hasTestId?: boolean;
  badges?: readonly Badge[];
  onPoint: (card: Card | null) => void;
  onOpen: (card: Card) => void;
}

export const CaseCard = memo(function CaseCard({
  card,
  election,
  verdict,
  rank,
  hasTestId,
  badges,
  onPoint,
  onOpen,
}: Props) {
  const { membership } = election;
  const title = verdict && card.number === null ? 'Best' : caseTitle(card, rank);
  const note = footnote(card, election);
  const fullTitle = card.number === null ? title : `Case ${numberText(card.number)}`;
  const label = [fullTitle, verdict, seatsText(card, membership), note, ...(badges ?? [])]
    .filter(Boolean)
    .join(', ');
  const cannotBeFilled = !card.board && election.candidates.length > 0 && card.breaches.length === 0;
  return (
    <div
      className={classes(styles.card, verdict && styles.winning, cannotBeFilled && styles.closed)}
      data-item
      data-testid={verdict && hasTestId ? 'winning-case' : undefined}
    >
      <div className={styles.head} aria-hidden>
        <span>{title}</span>
        {verdict && <strong>{verdict}</strong>}
      </div>
      <div className={styles.figure} aria-hidden>
        {isLettered(membership) ? (
          <DigitCase membership={membership} card={card} />
        ) : (
          <SmallSeatMap seats={card.seats} membership={membership} />
        )}
      </div>
      <div className={classes(styles.foot, card.breaches.length > 0 && 'problem')} aria-hidden>
        {note}
      </div>
      {badges && (
        <div className={styles.badges} aria-hidden>
          {badges.join(', ')}
        </div>
      )}
      <button
        type="button"
        className={styles.cover}
        aria-label={label}
        onPointerEnter={() => onPoint(card)}
        onPointerLeave={() => onPoint(null)}
        onFocus={() => onPoint(card)}
        onBlur={() => onPoint(null)}
        onClick={() => onOpen(card)}
      />
    </div>
  );
});
