import type { Case } from '@/engine/bounds';
import { membershipOf } from './made-up';

/** Brams's example: regions A and B by specialties X, Y and Z, with six seats. */
export const EXAMPLE = membershipOf(
  [
    [27, 16, 17],
    [21, 9, 10],
  ],
  6,
);

/** A case as its digits, row after row. */
export const digits = (seats: Case): string => seats.join('');
