import { toRows } from '@/base/arrays';
import { COUNTED_LEVELS } from '@/engine/bounds';
import { answerCases } from '@/api/cases';
import type { Input } from '@/api/input';
import { countText, intervalText, LEVEL_GISTS, levelName } from '@/text/levels';
import { continuingExcessText } from '@/text/outside';
import { targetText } from '@/text/places';
import { biproportionalText, hamiltonText } from '@/text/roundings';
import { counted } from '@/base/text';
import { aligned } from './aligned';

export function casesLines({ election: { membership } }: Input): string[] {
  const { counts, roundings } = answerCases(membership);
  const { targets, boardTargets, rows, columns, balance } = membership;
  const shown = balance === 'whole' ? boardTargets : targets;
  const excess = continuingExcessText(membership, 3);
  return [
    `Targets for ${shown.seats > targets.seats ? 'the whole board of ' : ''}${counted(shown.seats, 'seat')}`,
    ...aligned([
      ['', ...columns, 'Total'],
      ...toRows(shown.cells, columns.length).map((cells, row) => [
        rows[row]!,
        ...[...cells, shown.rows[row]!].map(targetText),
      ]),
      ['Total', ...shown.columns.map(targetText), String(shown.seats)],
    ]),
    ...(excess ? [excess] : []),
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
    `Hamilton: ${hamiltonText(membership, roundings.hamilton)}`,
    `Biproportional: ${biproportionalText(membership, roundings.biproportional)}`,
  ];
}
