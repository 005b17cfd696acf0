import type { GalleryPage, GalleryView, Order } from '@/engine/cases/gallery';
import type { Election } from '@/engine/election';
import type { Membership } from '@/engine/membership';
import { usePointedCase } from '@/state/workspace';
import { classes } from '@/ui/classes';
import { breachLabel } from '@/text/places';
import { seatingText } from '@/text/seating';
import { counted, listed } from '@/base/text';
import { caseTitle } from './CaseCard';
import styles from './Gallery.module.css';

const ORDER_NAMES = { best: 'best first', closest: 'closest to the targets first' };

/** How many cases each bound drops. */
export function DropCauses({ page, membership }: { page: GalleryPage; membership: Membership }) {
  if (page.causes.length === 0) return null;
  const causes = page.causes.map(({ breach, cases }) => `${cases} for ${breachLabel(membership, breach)}`);
  const breachCount = page.causes.reduce((total, { cases }) => total + cases, 0);
  return (
    <p className="small">
      {counted(page.length!, 'case')} dropped: {listed(causes, 6)}.
      {breachCount > page.length! && ' Some break more than one bound.'}
    </p>
  );
}

export const EmptyNote = ({ view }: { view: GalleryView }) => (
  <p className="note">
    {view.pins.length > 0 ? 'No case has those seats. Remove a pin.' : 'This level drops no case.'}
  </p>
);

/** Says so where the cases do not come in the order that was asked for. */
export function OrderNote({ given, view }: { given: Order; view: GalleryView }) {
  if (given === view.order || given === 'numbered' || view.dropped) return null;
  return (
    <p className="small muted">There are too many cases to number, so they come {ORDER_NAMES[given]}.</p>
  );
}

export function Caption({ election, order }: { election: Election; order: Order | undefined }) {
  const pointed = usePointedCase();
  const hint = `A case is one way to share the seats${order === 'best' ? '; the best come first' : ''}. Point at or tap one to see its seats.`;
  return (
    <p className={classes('small', styles.peek, !pointed && 'muted')} data-tools>
      {pointed
        ? `${caseTitle(pointed.card)}. ${seatingText(election, pointed.card)}`.replace(/^Case\. /, '')
        : hint}
    </p>
  );
}
