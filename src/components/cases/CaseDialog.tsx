import type { Card } from '@/engine/cases/gallery';
import type { Election } from '@/engine/election';
import { distanceFromTargets } from '@/engine/result/comparison';
import { Dialog } from '@/ui/Dialog';
import { targetText } from '@/text/places';
import { consistencyText } from '@/text/roundings';
import { seatingText } from '@/text/seating';
import { counted, numberText } from '@/base/text';
import { caseMap } from '@/components/seat-map/model';
import { SeatMap } from '@/components/seat-map/SeatMap';
import { caseTitle } from './CaseCard';

interface Props {
  election: Election;
  card: Card;
  onClose: () => void;
}

export default function CaseDialog({ election, card, onClose }: Props) {
  const { membership, candidates } = election;
  const seated = election.hasVotes ? card.board : null;
  return (
    <Dialog
      title={card.number === null ? caseTitle(card) : `Case ${numberText(card.number)}`}
      size={membership.columns.length > 3 ? 'full' : 'wide'}
      onClose={onClose}
    >
      {seated ? (
        <p>Its best board has {counted(seated.total, 'approval')}.</p>
      ) : (
        (candidates.length > 0 || card.breaches.length > 0) && <p>{seatingText(election, card)}</p>
      )}
      <SeatMap label="Seats" model={caseMap(election, card)} />
      <p className="muted">
        Its cells are {targetText(distanceFromTargets(membership.balancedTargets, card.seats))} seats from
        their targets in all. {consistencyText(membership, card.seats)}
      </p>
    </Dialog>
  );
}
