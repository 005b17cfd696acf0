import { lazy, Suspense, useMemo, useState } from 'react';
import { JobStatus } from '@/components/common/JobStatus';
import type { GalleryView } from '@/engine/cases/gallery';
import type { Election } from '@/engine/election';
import { useJob } from '@/state/worker/use-job';
import { pauseFor } from '@/state/workspace';
import { ArrowList } from '@/ui/ArrowList';
import { classes } from '@/ui/classes';
import { isLettered } from './CaseCard';
import { CasePager } from './CasePager';
import styles from './Gallery.module.css';
import { Caption, DropCauses, EmptyNote } from './GalleryNotes';
import { SHORT_LIST, useCaseCards, type OpenedCase } from './use-case-cards';

const CaseDialog = lazy(() => import('./CaseDialog'));

/** Ranking the cases waits this long, so that it does not take a core from the counts and the result. */
const RANKING_PAUSE_MS = 25;

/** Before any votes, a few cases are picked from so many, to find some that the slate can fill. */
const CASES_TO_PICK_FROM = 24;

let listsOpened = 0;

interface Props {
  election: Election;
  view: GalleryView;
  /** How many cases are listed at a time. */
  size: number;
  withBadges?: boolean;
  /** Offers the rest of the list. Otherwise a link leads to it. */
  hasPager?: boolean;
}

function useCasePage({ election, view, size, withBadges = false, hasPager }: Props, start: bigint) {
  const isPicked = !hasPager && view.order === 'best' && !election.hasVotes;
  const asked = isPicked ? CASES_TO_PICK_FROM : size;
  const list = useMemo(() => ({ list: ++listsOpened, election, view }), [election, view]);
  const request = useMemo(
    () => ({ ...list, withBadges, start, size: asked }),
    [list, withBadges, start, asked],
  );
  const pause = Math.max(pauseFor(election), view.order === 'best' ? RANKING_PAUSE_MS : 0);
  const job = useJob('gallery', request, start === 0n ? pause : 0);
  const page = job.answer?.value;
  if (!isPicked || page?.order !== 'numbered') return { job, page };
  const cards = page.cards.toSorted((a, b) => Number(!a.board) - Number(!b.board)).slice(0, size);
  return { job, page: { ...page, cards } };
}

/** A page of cases: in digits for a lettered table, and otherwise in words, by how each differs from the first. */
export function Gallery(props: Props) {
  const { election, view, size, withBadges, hasPager } = props;
  const [start, setStart] = useState(0n);
  const { job, page } = useCasePage(props, start);
  if (job.isCurrent && start > 0n && page?.cards.length === 0) setStart(0n);
  // Until the new cases arrive, those on show are of an earlier election.
  const listedElection = job.answer?.input.election ?? election;
  const { membership } = listedElection;
  const [opened, setOpened] = useState<OpenedCase | null>(null);
  const { pinned, listedCards } = useCaseCards(listedElection, page, {
    withBadges,
    mapNote: hasPager ? 'Its seats are on the seat map.' : 'Its seats are marked in the table above.',
    setOpened,
  });
  const inDigits = isLettered(membership);
  const scrolls = inDigits && listedCards.length > SHORT_LIST;
  const width = inDigits ? Math.max(6.7, (membership.columns.length + 2) * 1.15 + 0.9) : 15;
  return (
    <div
      className="stack tight"
      style={{ '--card': `${width}rem`, '--height': pinned.length > 0 ? '19rem' : '26rem' }}
    >
      {page && <DropCauses page={page} membership={membership} />}
      {inDigits && pinned.length > 0 && <div className={classes(styles.cards, styles.pinned)}>{pinned}</div>}
      <ArrowList count={listedCards.length} perRow={1}>
        <div
          role="group"
          aria-label="Cases"
          aria-busy={!job.isCurrent}
          className={classes(
            styles.cards,
            scrolls && styles.scroller,
            job.isSlow && listedElection !== election && styles.outdated,
          )}
        >
          {inDigits ? listedCards : [...pinned, ...listedCards].slice(0, hasPager ? undefined : size)}
        </div>
      </ArrowList>
      {page?.length === 0n && <EmptyNote view={view} />}
      {hasPager && page && <CasePager page={page} view={view} size={size} onMove={setStart} />}
      <JobStatus job={job} doing="Listing the cases" />
      <Caption election={listedElection} />
      <Suspense>{opened && <CaseDialog {...opened} onClose={() => setOpened(null)} />}</Suspense>
    </div>
  );
}
