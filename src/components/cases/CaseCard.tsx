import { memo } from 'react';
import type { Card } from '@/engine/cases/gallery';
import type { Election } from '@/engine/election';
import type { Membership } from '@/engine/membership';
import type { Badge } from '@/engine/roundings/survey';
import { classes } from '@/ui/classes';
import { breachLabel, caseText } from '@/text/places';
import { counted, numberText } from '@/base/text';
import styles from './CaseCard.module.css';
import { DigitCase } from './DigitCase';

const MOST_CELLS_IN_DIGITS = 36;

/** Its names fit on a card as they are, so its cases are shown in digits. */
export const isLettered = ({ rows, columns }: Membership): boolean =>
  rows.length * columns.length <= MOST_CELLS_IN_DIGITS &&
  columns.length <= 12 &&
  [...rows, ...columns].every((name) => name.length <= 2);

export function caseTitle({ number, breaches }: Card, rank?: bigint): string {
  if (number !== null) return `Case ${numberText(number)}`;
  if (breaches.length > 0) return 'Dropped';
  return rank ? `Rank ${numberText(rank)}` : 'Case';
}

function footnote({ board, breaches }: Card, election: Election): string {
  const { membership } = election;
  if (breaches[0]) return breachLabel(membership, breaches[0], isLettered(membership) ? 'bare' : undefined);
  if (!board) return election.candidates.length > 0 ? 'cannot be filled' : '';
  return election.hasVotes ? counted(board.total, 'approval') : 'can be filled';
}

interface Props {
  card: Card;
  election: Election;
  title: string;
  verdict?: 'Wins' | 'Tied';
  /** Where the winner is shown twice, only one of the cards has its test id. */
  isRepeat?: boolean;
  /** The case in words. Without it, the case is shown in digits. */
  description?: string;
  badges?: readonly Badge[];
  onPoint: (card: Card | null) => void;
  onOpen: (card: Card) => void;
}

export const CaseCard = memo(function CaseCard(props: Props) {
  const { card, election, title, verdict, isRepeat, description, badges, onPoint, onOpen } = props;
  const { membership } = election;
  const note = footnote(card, election);
  const seats = description ?? caseText(card.seats, membership.columns.length);
  const cannotBeFilled = !card.board && election.candidates.length > 0 && card.breaches.length === 0;
  const foot = <span className={classes(styles.foot, card.breaches.length > 0 && 'problem')}>{note}</span>;
  return (
    <div
      className={classes(styles.card, verdict && styles.winning, cannotBeFilled && styles.closed)}
      data-item
      data-testid={verdict && !isRepeat ? 'winning-case' : undefined}
    >
      <div className={styles.head} aria-hidden>
        <span>{title}</span> {verdict && <strong>{verdict}</strong>} {description !== undefined && foot}
      </div>
      <div className={styles.figure} aria-hidden>
        {description ?? <DigitCase membership={membership} card={card} />}
      </div>
      {description === undefined && (
        <div className={styles.under} aria-hidden>
          {foot}
        </div>
      )}
      {badges && (
        <div className={styles.badges} aria-hidden>
          {badges.join(', ')}
        </div>
      )}
      <button
        type="button"
        className={styles.cover}
        aria-label={[title, verdict, seats, note, ...(badges ?? [])].filter(Boolean).join(', ')}
        onPointerEnter={() => onPoint(card)}
        onPointerLeave={() => onPoint(null)}
        onFocus={() => onPoint(card)}
        onBlur={() => onPoint(null)}
        onClick={() => onOpen(card)}
      />
    </div>
  );
});
