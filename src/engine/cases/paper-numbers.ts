import type { Case } from '@/engine/bounds';
import { compareFractions } from '@/base/fraction';
import { computeTargets, type Targets } from '@/engine/targets';

const EXAMPLE = computeTargets([27n, 16n, 17n, 21n, 9n, 10n], 3, 6);

/** The paper's Table 3, each case row after row. No sort gives this order, so it is carried as labels. */
const TABLE_3 = [
  '211110',
  '211101',
  '112200',
  '112110',
  '202110',
  '201111',
  '111210',
  '111201',
  '111111',
  '102210',
];

export const isPaperExample = (targets: Targets): boolean =>
  targets.columns.length === EXAMPLE.columns.length &&
  targets.cells.length === EXAMPLE.cells.length &&
  targets.cells.every((target, cell) => compareFractions(target, EXAMPLE.cells[cell]!) === 0);

/** A case's number in the paper, where the targets are the example's and it is one of the ten. */
export const paperNumber = (targets: Targets, seats: Case): number | null =>
  (isPaperExample(targets) && TABLE_3.indexOf(seats.join('')) + 1) || null;
