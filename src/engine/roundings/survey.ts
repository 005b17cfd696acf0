import { sameItems } from '@/base/arrays';
import { boundsOf, type Case } from '@/engine/bounds';
import { allCases, indexCases } from '@/engine/cases/case-index';
import type { Targets } from '@/engine/targets';
import { biproportional, type Biproportional } from './biproportional';
import { findInversion } from './consistency';
import { hamilton, type Hamilton } from './hamilton';

const MOST_SEARCHED = 20_000n;

/** The ways to pick one case without voters. */
export interface Roundings {
  hamilton: Hamilton;
  biproportional: Biproportional;
}

export const roundingsOf = (targets: Targets): Roundings => ({
  hamilton: hamilton(targets),
  biproportional: biproportional(targets),
});

export type Badge = 'cell-consistent' | 'consistent' | 'Hamilton' | 'biproportional';

export function badgesOf(targets: Targets, roundings: Roundings, seats: Case): Badge[] {
  const inversion = findInversion(targets, seats);
  const badges: Badge[] = [];
  if (inversion?.kind !== 'cell') badges.push(inversion ? 'cell-consistent' : 'consistent');
  if (roundings.hamilton.agrees && sameItems(roundings.hamilton.cells.seats, seats)) badges.push('Hamilton');
  if (roundings.biproportional.status === 'found' && sameItems(roundings.biproportional.seats, seats))
    badges.push('biproportional');
  return badges;
}

export interface ConsistencySurvey {
  searched: number;
  cellConsistent: Case[];
  consistent: Case[];
}

/** Looks through every controlled rounding; null where there are too many. */
export function surveyConsistency(targets: Targets): ConsistencySurvey | null {
  const index = indexCases(boundsOf(targets, 3));
  if (!index || index.count > MOST_SEARCHED) return null;
  const cellConsistent = allCases(index).filter((seats) => findInversion(targets, seats)?.kind !== 'cell');
  return {
    searched: Number(index.count),
    cellConsistent,
    consistent: cellConsistent.filter((seats) => !findInversion(targets, seats)),
  };
}
