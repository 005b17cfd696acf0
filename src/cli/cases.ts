import { toRows } from '../engine/arrays';
import { COUNTED_LEVELS } from '../engine/bounds';
import { countLevels, type Count } from '../engine/cases/count';
import type { Membership } from '../engine/election';
import { fractionText } from '../engine/fraction';
import { roundingsOf } from '../engine/roundings/survey';
import { countText, intervalText, LEVEL_GISTS, levelName } from '../words/levels';
import { targetText } from '../words/places';
import { biproportionalText, hamiltonText } from '../words/roundings';
import { counted } from '../words/text';
import { aligned, type Printout } from './printout';

export function casesPrintout(membership: Membership): Printout {
  const { targets, rows, columns } = membership;
  const counts = countLevels(targets);
  const { hamilton, biproportional } = roundingsOf(targets);
  const table = <T>(cells: readonly T[]) => toRows(cells, columns.length);
  const byLevel = (value: (count: Count) => unknown) =>
    Object.fromEntries(COUNTED_LEVELS.map((level) => [level, value(counts[level]!)]));
  return {
    json: {
      rows,
      columns,
      targets: table(targets.cells.map(fractionText)),
      counts: byLevel((count) => (count.kind === 'exact' ? String(count.value) : null)),
      estimates: byLevel((count) =>
        count.kind === 'estimate'
          ? { value: `${count.mantissa.toFixed(2)}e${count.exponent}`, error: count.error }
          : null,
      ),
      hamilton: hamilton.cells.tied.length > 0 ? null : table(hamilton.cells.seats),
      biproportional: biproportional.status === 'found' ? table(biproportional.seats) : null,
    },
    lines: [
      `Targets for ${counted(targets.seats, 'seat')}`,
      ...aligned([
        ['', ...columns, 'Total'],
        ...table(targets.cells).map((cells, row) => [
          rows[row]!,
          ...[...cells, targets.rows[row]!].map(targetText),
        ]),
        ['Total', ...targets.columns.map(targetText), String(targets.seats)],
      ]),
      '',
      'Admissible cases',
      ...aligned(
        COUNTED_LEVELS.map((level) => [
          levelName(level),
          LEVEL_GISTS[level],
          countText(counts[level]!),
          intervalText(counts[level]!),
        ]),
        2,
      ),
      '',
      `Hamilton: ${hamiltonText(membership, hamilton)}`,
      `Biproportional: ${biproportionalText(membership, biproportional)}`,
    ],
  };
}
