import { lazy, Suspense, useEffect, useMemo, useState } from 'react';
import { sameItems } from '@/base/arrays';
import type { Card, GalleryView } from '@/engine/cases/gallery';
import type { Election } from '@/engine/election';
import { usePointer } from '@/state/workspace';
import { JobStatus } from '@/components/common/JobStatus';
import { CaseCard, isLettered } from './CaseCard';
import { CaseGrid } from './CaseGrid';
import styles from './Gallery.module.css';
import { Caption, DropCauses, EmptyNote, OrderNote } from './GalleryNotes';
import { JumpToCase } from '@/pages/cases/JumpToCase';
import { GAP_REM, useCaseList, type CaseList } from './use-case-list';
import { useWinners, WinnerStrip, type Winners } from './WinnerStrip';

const CaseDialog = lazy(() => import('./CaseDialog'));

interface Props {
  election: Election;
  view: GalleryView;
  withBadges?: boolean;
  /** In rem. */
  maxHeight: number;
  /** Offers to go to any position in a long list. */
  canJump?: boolean;
}

interface OpenedCase {
  card: Card;
  election: Election;
}

const LONG_LIST = 100n;

/** Whether the winner is repeated above the list, and the list's height in rem if it must scroll. */
function galleryLayout(list: CaseList, winners: Winners | null, { election, view, maxHeight }: Props) {
  const page = list.job.answer?.value;
  const fullHeight = Math.ceil(list.caseCount / list.perRow) * list.rowRem;
  // A dozen small cards are shown whole even on a phone.
  const isShort = list.caseCount <= 12 && isLettered(election.membership);
  const scrolls = fullHeight > (isShort ? Math.max(maxHeight, 33) : maxHeight + GAP_REM);
  const mayHideWinner = (scrolls && page?.order !== 'best') || view.dropped || view.pins.length > 0;
  const hasWinnerStrip = winners !== null && page !== undefined && (mayHideWinner || winners.isNearest);
  const room = hasWinnerStrip ? maxHeight - list.rowRem + 2 : maxHeight;
  return { hasWinnerStrip, scrollHeight: scrolls ? Math.max(list.rowRem * 1.35, room) : null };
}

/** The handlers stay the same from one render to the next, so that scrolling redraws only the new cards. */
function useCardHandlers(election: Election, winners: Winners | null, open: (opened: OpenedCase) => void) {
  const point = usePointer();
  // As a string, so that a new result with the same winners does not count as a change.
  const winningCases = winners?.cards.map(({ seats }) => seats.join()).join(' ') ?? '';
  return useMemo(() => {
    const isWinner = (card: Card) => winningCases.split(' ').includes(card.seats.join());
    return {
      onPoint: (card: Card | null) => point({ pointed: card && { election, card, wins: isWinner(card) } }),
      onOpen: (card: Card) => open({ card, election }),
    };
  }, [election, point, open, winningCases]);
}

export function Gallery(props: Props) {
  const { election, view, withBadges = false, canJump } = props;
  const list = useCaseList(election, view, withBadges);
  const winners = useWinners(election);
  const point = usePointer();
  const [opened, setOpened] = useState<OpenedCase | null>(null);
  const { job } = list;
  const page = job.answer?.value;
  // Until the new cases arrive, those on show are of an earlier election.
  const listedElection = job.answer?.input.election ?? election;
  const handlers = useCardHandlers(listedElection, winners, setOpened);
  const { hasWinnerStrip, scrollHeight } = galleryLayout(list, winners, props);
  // A case that was pointed at belongs to the numbers that it was listed for.
  useEffect(() => () => point({ pointed: null }), [point, election]);

  function cardAt(position: number) {
    const index = Number(list.first + BigInt(position) - (page?.start ?? 0n));
    const card = page?.cards[index];
    if (!card) return position < list.caseCount && <div key={position} className={styles.waiting} />;
    const wins = winners?.cards.some(({ seats }) => sameItems(seats, card.seats));
    return (
      <CaseCard
        key={position}
        card={card}
        election={listedElection}
        verdict={wins ? winners!.verdict : undefined}
        rank={page.order === 'numbered' ? undefined : page.start + BigInt(index + 1)}
        hasTestId={!hasWinnerStrip}
        badges={withBadges ? page.badges[index] : undefined}
        {...handlers}
      />
    );
  }

  const isOutdated = job.isSlow && listedElection !== election;
  return (
    <div className="stack tight">
      {page && <DropCauses page={page} membership={listedElection.membership} />}
      {winners && hasWinnerStrip && <WinnerStrip winners={winners} perRow={list.perRow} onOpen={setOpened} />}
      <CaseGrid list={list} scrollHeight={scrollHeight} isOutdated={isOutdated} cardAt={cardAt} />
      {page?.length === 0n && <EmptyNote view={view} />}
      {canJump && page && job.isCurrent && <OrderNote given={page.order} view={view} />}
      {canJump && page?.canJump && page.length !== null && page.length > LONG_LIST && (
        <JumpToCase length={page.length} first={list.first} onJump={list.jumpTo} />
      )}
      <JobStatus job={job} doing="Listing the cases" />
      <Caption election={listedElection} order={page?.order} />
      <Suspense>{opened && <CaseDialog {...opened} onClose={() => setOpened(null)} />}</Suspense>
    </div>
  );
}
