import { toRows } from '@/base/arrays';
import { countLevels, type Count, type Counts } from '@/engine/cases/count';
import { fractionText } from '@/base/fraction';
import type { Membership } from '@/engine/membership';
import { roundingsOf, type Roundings } from '@/engine/roundings/survey';
import type { CasesResult } from './api';

/** The result as plain data, with what the command line needs to put it into words. */
export interface CasesAnswer {
  json: CasesResult;
  counts: Counts;
  roundings: Roundings;
}

export function answerCases(membership: Membership): CasesAnswer {
  const { targets, boardTargets, rows, columns, balance } = membership;
  const counts = countLevels(membership);
  const roundings = roundingsOf(targets);
  const { hamilton, biproportional } = roundings;
  const table = <Cell>(cells: readonly Cell[]) => toRows(cells, columns.length);
  const byLevel = <Value>(valueOf: (count: Count) => Value) => ({
    1: valueOf(counts[1]!),
    2: valueOf(counts[2]!),
    3: valueOf(counts[3]!),
  });
  const json = {
    rows: [...rows],
    columns: [...columns],
    targets: table(targets.cells.map(fractionText)),
    balance,
    boardTargets: table(boardTargets.cells.map(fractionText)),
    counts: byLevel((count) => (count.kind === 'exact' ? String(count.value) : null)),
    estimates: byLevel((count) =>
      count.kind === 'estimate'
        ? { value: `${count.mantissa.toFixed(2)}e${count.exponent}`, error: count.error }
        : null,
    ),
    hamilton: hamilton.cells.tied.length > 0 ? null : table(hamilton.cells.seats),
    biproportional: biproportional.status === 'found' ? table(biproportional.seats) : null,
  };
  return { json, counts, roundings };
}
