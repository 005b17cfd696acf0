import type { Place } from '@/engine/bounds';
import { approximate } from '@/base/fraction';
import type { Membership } from '@/engine/membership';
import type { Decade } from '@/engine/simulation/decade';
import { YEARS } from '@/engine/simulation/ten-years';
import { placeName, placeTitle } from './places';

/** One row or column over the ten years. The figures are averages over the runs. */
export interface GroupOutlook {
  place: Place;
  name: string;
  share: number;
  present: { seats: number[]; yearsWithoutSeat: number };
  chosen: { seats: number[]; yearsWithoutSeat: number };
}

export function groupOutlooks(membership: Membership, decade: Decade): GroupOutlook[] {
  return (['row', 'column'] as const).flatMap((kind) => {
    const axis = `${kind}s` as const;
    if (membership[axis].length === 1) return [];
    return membership[axis].map((_, index) => {
      const average = (system: 'present' | 'chosen') => {
        const { seatsByYear, yearsWithoutSeat } = decade[system][axis][index]!;
        return {
          seats: seatsByYear.map((seats) => seats / decade.runs),
          yearsWithoutSeat: yearsWithoutSeat / decade.runs,
        };
      };
      const place = { kind, index };
      return {
        place,
        name: placeTitle(membership, place),
        share: approximate(membership.boardTargets[axis][index]!),
        present: average('present'),
        chosen: average('chosen'),
      };
    });
  });
}

const driftOf = (outlook: GroupOutlook, system: 'present' | 'chosen') =>
  Math.abs(outlook[system].seats.at(-1)! - outlook.share);

/** The group that ends furthest from its share under the present system. */
export const furthestAdrift = (outlooks: readonly GroupOutlook[]): GroupOutlook | undefined =>
  outlooks.toSorted((a, b) => driftOf(b, 'present') - driftOf(a, 'present'))[0];

export function decadeHeadline(membership: Membership, outlooks: readonly GroupOutlook[]): string {
  const adrift = furthestAdrift(outlooks);
  if (!adrift) return 'With one group, every board is in balance.';
  const worstChosen = Math.max(...outlooks.map((outlook) => driftOf(outlook, 'chosen')));
  const chosen = `Under this plan no group’s average is more than ${(Math.ceil(10 * worstChosen - 1e-9) / 10).toFixed(1)} seats from its share.`;
  if (driftOf(adrift, 'present') < 0.5)
    return `With these voters the present system stays fair too: after ten years every group’s average is within half a seat of its share. ${chosen}`;
  return `After ten years of the present system, ${placeName(membership, adrift.place)} holds ${adrift.present.seats.at(-1)!.toFixed(1)} seats on average, where its share is ${adrift.share.toFixed(1)}. ${chosen}`;
}

/** Empty if no group goes half a year without a seat. */
export function withoutSeatText(outlooks: readonly GroupOutlook[]): string {
  const [worst] = outlooks
    .filter(({ share }) => share > 0)
    .toSorted((a, b) => b.present.yearsWithoutSeat - a.present.yearsWithoutSeat);
  if (!worst || worst.present.yearsWithoutSeat < 0.5) return '';
  return `${worst.name} has no seat in ${worst.present.yearsWithoutSeat.toFixed(1)} of the ${YEARS} years under the present system, and in ${worst.chosen.yearsWithoutSeat === 0 ? 'none' : worst.chosen.yearsWithoutSeat.toFixed(1)} under this plan.`;
}
