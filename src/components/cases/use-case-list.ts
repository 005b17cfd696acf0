import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useMemo, useRef, useState } from 'react';
import type { GalleryView } from '@/engine/cases/gallery';
import type { Election } from '@/engine/election';
import { useJob } from '@/state/worker/use-job';
import { pauseFor } from '@/state/workspace';
import { useWidth } from '@/ui/use-width';
import { remInPixels } from '@/ui/rem';
import { cardSize } from './CaseCard';

/** A scroll bar cannot span 10²⁷ cases, so it spans a stretch of them, and the stretch can be moved. */
export const STRETCH = 6000n;
export const GAP_REM = 0.45;
const SMALLEST_PAGE = 12;
/** Ranking the cases waits this long, so that it does not take a core from the counts and the result. */
const RANKING_PAUSE_MS = 25;

let listsOpened = 0;

/** Lays out a list of cases of any length, and fetches the ones in view. */
export function useCaseList(election: Election, view: GalleryView, withBadges: boolean) {
  const scroller = useRef<HTMLDivElement>(null);
  const [rem] = useState(remInPixels);
  // Where the stretch starts in the whole list, and how many cases it is known to hold.
  const [first, setFirst] = useState(0n);
  const [caseCount, setCaseCount] = useState(0);
  const card = cardSize(election.membership, withBadges);
  const perRow = Math.max(1, Math.floor((useWidth(scroller) / rem + GAP_REM) / (card.width + GAP_REM)));
  // The height of a row of cards, with the gap beneath it.
  const rowRem = card.height + GAP_REM;
  const rowPixels = Math.round(rowRem * rem);
  const rows = useVirtualizer({
    count: Math.ceil(caseCount / perRow),
    getScrollElement: () => scroller.current,
    estimateSize: () => rowPixels,
    overscan: 1,
    useFlushSync: false,
  });
  useEffect(() => rows.measure(), [rows, rowPixels]);

  const drawn = rows.getVirtualItems();
  const firstDrawn = (drawn[0]?.index ?? 0) * perRow;
  const pageSize = Math.max(
    SMALLEST_PAGE,
    Math.ceil((scroller.current?.clientHeight ?? 0) / rowPixels + 4) * perRow,
  );
  const list = useMemo(() => ({ list: ++listsOpened, election, view }), [election, view]);
  const request = useMemo(
    () => ({ ...list, withBadges, start: first + BigInt(firstDrawn), size: pageSize }),
    [list, withBadges, first, firstDrawn, pageSize],
  );
  const pause = Math.max(pauseFor(election), view.order === 'best' ? RANKING_PAUSE_MS : 0);
  const job = useJob('gallery', request, firstDrawn === 0 ? pause : 0);
  const page = job.answer?.value;

  if (page) {
    const end = page.length ?? page.start + BigInt(page.cards.length);
    if (job.isCurrent && first > 0n && (first >= end || !page.canJump)) setFirst(0n);
    const casesInStretch = end - first > STRETCH ? Number(STRETCH) : Math.max(0, Number(end - first));
    if (casesInStretch !== caseCount && (job.isCurrent || caseCount === 0)) setCaseCount(casesInStretch);
  }

  function jumpTo(position: bigint) {
    const start = position - (position % STRETCH);
    const end = (page?.length ?? 0n) - start;
    setFirst(start);
    setCaseCount(Number(end > STRETCH ? STRETCH : end));
    requestAnimationFrame(() =>
      scroller.current?.scrollTo({ top: Math.floor(Number(position - start) / perRow) * rowPixels }),
    );
  }
  return {
    scroller,
    job,
    first,
    caseCount,
    perRow,
    rowPixels,
    drawn,
    height: rows.getTotalSize(),
    rowRem,
    jumpTo,
  };
}

export type CaseList = ReturnType<typeof useCaseList>;
