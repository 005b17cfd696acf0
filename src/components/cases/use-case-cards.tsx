import { useEffect, useMemo } from 'react';
import { sameItems, sum } from '@/base/arrays';
import type { Card } from '@/engine/cases/gallery';
import type { Election } from '@/engine/election';
import type { OutputOf } from '@/state/worker/jobs';
import { usePointer } from '@/state/workspace';
import { newSeatsText } from '@/text/cases';
import { CaseCard, caseTitle, isLettered } from './CaseCard';
import { describeCase } from './describe-case';
import { useWinningCases, type WinningCases } from './use-winning-cases';

/** So many cards in digits are shown whole, with the winner in its place. */
export const SHORT_LIST = 12;

export interface OpenedCase {
  card: Card;
  election: Election;
}

/** Pointing at a case shows it on the seat map, and choosing it opens it. */
function useCardHandlers(election: Election, wins: boolean, open: (opened: OpenedCase) => void) {
  const point = usePointer();
  // A case that was pointed at belongs to the numbers that it was listed for.
  useEffect(() => () => point({ pointed: null }), [point, election]);
  return useMemo(
    () => ({
      election,
      onPoint: (card: Card | null) => point({ pointed: card && { election, card, wins } }),
      onOpen: (card: Card) => open({ card, election }),
    }),
    [election, wins, point, open],
  );
}

function winnerTitle(card: Card, { isNearest, election }: WinningCases): string {
  if (card.number !== null) return caseTitle(card);
  if (sum(card.seats) < election.membership.targets.seats) return 'A short board';
  return isNearest ? 'The nearest board' : 'The best case';
}

interface Options {
  withBadges?: boolean;
  /** Says where the winner's seats are shown, so that its card need not list them. */
  mapNote: string;
  setOpened: (opened: OpenedCase) => void;
}

/** The cards of a page, and those of the winners where they must be shown apart to be in view. */
export function useCaseCards(
  listedElection: Election,
  page: OutputOf<'gallery'> | undefined,
  { withBadges, mapNote, setOpened }: Options,
) {
  const { membership } = listedElection;
  const winners = useWinningCases(listedElection);
  const handlers = useCardHandlers(listedElection, false, setOpened);
  const winnerHandlers = useCardHandlers(winners?.election ?? listedElection, true, setOpened);
  const cards = page?.cards ?? [];
  const inDigits = isLettered(membership);
  const wins = (card: Card) => winners?.cards.some(({ seats }) => sameItems(seats, card.seats)) ?? false;
  const isPinned =
    !inDigits || cards.length > SHORT_LIST || cards.filter(wins).length !== winners?.cards.length;
  const reference = winners?.cards[0] ?? cards[0];
  const describe = (card: Card) => {
    if (inDigits) return undefined;
    return card === reference
      ? newSeatsText(membership, card.seats)
      : describeCase(listedElection, reference!, card);
  };
  const pinned = (isPinned ? (winners?.cards ?? []) : []).map((card, index) => (
    <CaseCard
      key={`winner ${index}`}
      card={card}
      title={winnerTitle(card, winners!)}
      verdict={winners!.verdict}
      description={!inDigits && card === reference ? mapNote : describe(card)}
      {...winnerHandlers}
    />
  ));
  const listedCards = cards.flatMap((card, index) => {
    if (!inDigits && wins(card)) return [];
    const title = caseTitle(card, page!.order === 'numbered' ? undefined : page!.start + BigInt(index + 1));
    const look = {
      verdict: wins(card) ? winners!.verdict : undefined,
      badges: withBadges ? page!.badges[index] : undefined,
    };
    return (
      <CaseCard
        key={index}
        card={card}
        title={title}
        isRepeat={isPinned}
        description={describe(card)}
        {...look}
        {...(wins(card) ? { ...winnerHandlers, election: listedElection } : handlers)}
      />
    );
  });
  return { pinned, listedCards };
}
