import { admissibleBounds } from '@/engine/balance';
import { countLevels, type Counts } from '@/engine/cases/count';
import { caseNumbers, openGallery, type GalleryPage, type GalleryView } from '@/engine/cases/gallery';
import type { Election } from '@/engine/election';
import type { Membership } from '@/engine/membership';
import { decide } from '@/engine/result/decide';
import { tally, type Tally } from '@/engine/result/tally';
import { badgesOf, roundingsOf, type Badge, type Roundings } from '@/engine/roundings/survey';
import type { Report } from './report';

export interface NumberedTally extends Tally {
  /** The gallery's number for each winning case. */
  caseNumbers: (bigint | null)[];
}

export interface GalleryRequest {
  /** The same for every page of one list, so that the list is opened once. */
  list: number;
  election: Election;
  view: GalleryView;
  withBadges: boolean;
  start: bigint;
  size: number;
}

let gallery: { list: number; read: ReturnType<typeof openGallery>; roundings?: Roundings } | undefined;

/** The work that follows every keystroke. */
export const FIRST_SCREEN_JOBS = {
  counts: (membership: Membership, report: Report<Counts>) =>
    countLevels(membership, (sofar) => report(sofar, true)),

  tally(election: Election, report: Report<NumberedTally>): NumberedTally {
    const { membership, level } = election;
    let numbers: (bigint | null)[] | undefined;
    function numbered(result: Tally): NumberedTally {
      const cases = result.winners.map(({ seats }) => seats);
      numbers ??=
        cases.length > 0
          ? caseNumbers(membership.balancedTargets, admissibleBounds(membership, level), cases)
          : [];
      return { ...result, caseNumbers: numbers };
    }
    const onProgress = (sofar: Tally) => report(numbered(sofar), sofar.margins.length === 0);
    return numbered(tally(election, election.rules.length > 0 ? onProgress : undefined));
  },

  outcome: (election: Election) => decide(election),

  gallery({
    list,
    election,
    view,
    withBadges,
    start,
    size,
  }: GalleryRequest): GalleryPage & { badges: Badge[][] } {
    if (gallery?.list !== list) gallery = { list, read: openGallery(election, view) };
    const page = gallery.read(start, size);
    const { targets } = election.membership;
    const roundings = withBadges && (gallery.roundings ??= roundingsOf(targets));
    return {
      ...page,
      badges: page.cards.map(({ seats }) => (roundings ? badgesOf(targets, roundings, seats) : [])),
    };
  },
};
