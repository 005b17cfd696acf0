import type { GalleryPage, GalleryView } from '@/engine/cases/gallery';
import type { Election } from '@/engine/election';
import type { Membership } from '@/engine/membership';
import { usePointedCase } from '@/state/workspace';
import { classes } from '@/ui/classes';
import { breachLabel } from '@/text/places';
import { seatingText } from '@/text/seating';
import { counted, listed } from '@/base/text';
import { caseTitle } from './CaseCard';
import styles from './Gallery.module.css';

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

export function EmptyNote({ view }: { view: GalleryView }) {
  if (view.pins.length > 0) return <p className="note">No case has those seats. Remove a pin.</p>;
  return (
    <p className="note">
      {view.dropped ? 'This level drops no case.' : 'No way of sharing the seats keeps the rules.'}
    </p>
  );
}

export function Caption({ election }: { election: Election }) {
  const pointed = usePointedCase();
  return (
    <p className={classes('small', styles.peek, !pointed && 'muted')} data-tools>
      {pointed
        ? `${caseTitle(pointed.card)}. ${seatingText(election, pointed.card)}`.replace(/^Case\. /, '')
        : 'A case is one way to share the seats. Point at or tap one to see whom it would seat.'}
    </p>
  );
}
