import { sum } from '@/base/arrays';
import { admissibleBounds } from '@/engine/balance';
import type { Place } from '@/engine/bounds';
import { canBeElected, type Election } from '@/engine/election';
import { hasTable, type Membership } from '@/engine/membership';
import type { Diagnosis } from '@/engine/slate/diagnosis';
import type { Shortage } from '@/engine/slate/shortages';
import { amountsByCell, cellNames, dimensionsText, placeName, placeTitle, seatBoundText } from './places';
import { counted, listed } from '@/base/text';
import { quotaText } from './rules';

const SHORTAGES_NAMED = 6;

function shortageText(membership: Membership, { kind, cells, needed, available }: Shortage): string {
  const width = membership.columns.length;
  const subject = {
    cell: () => cellNames(membership, cells),
    row: () => placeTitle(membership, { kind: 'row', index: Math.floor(cells[0]! / width) }),
    column: () => placeTitle(membership, { kind: 'column', index: cells[0]! % width }),
    group: () => `${cellNames(membership, cells)}${cells.length > 1 ? ' together' : ''}`,
    board: () => 'The board',
  }[kind]();
  const supply = available === 0 ? 'none' : `only ${available}`;
  return `${subject} must fill ${counted(needed, 'seat')}, and the slate can fill ${supply} there.`;
}

function demandText(election: Election, place: Place): string {
  if (place.kind === 'quota') return quotaText(election, place.index);
  const bounds = admissibleBounds(election.membership, election.ifShort === 'stop' ? election.level : 'none');
  const range = bounds[`${place.kind}s`][place.index]!;
  return `${seatBoundText(range, bounds.seats)} for ${placeName(election.membership, place)}`;
}

function nobodyText(election: Election): string {
  if (election.candidates.some((one) => canBeElected(election, one)))
    return 'Whichever of these candidates were elected, the board could no longer keep the rules.';
  return election.leastSupport > 0 ? 'No candidate has enough support.' : 'No candidate is standing.';
}

/** Why no board exists, and what would mend it. */
export function diagnosisSentences(election: Election, diagnosis: Diagnosis): string[] {
  const { membership } = election;
  if (diagnosis.cause === 'line-rules')
    return [
      `No way of sharing ${counted(membership.targets.seats, 'seat')} keeps all the rules on ${dimensionsText(membership) || 'the board'}.`,
    ];
  if (election.ifShort === 'fill') return [nobodyText(election)];
  if (diagnosis.cause === 'rules') {
    const demands = diagnosis.conflict.map((place) => demandText(election, place));
    return demands.length === 1
      ? [`No board from this slate meets ${demands[0]}.`]
      : [
          `No board from this slate meets all of these: ${listed(demands, Infinity)}.`,
          'Without any one of them, the others can be met.',
        ];
  }
  const { shortages, repair } = diagnosis;
  const standing = election.candidates.filter((one) => canBeElected(election, one)).length;
  if (!hasTable(membership) || (election.ifShort === 'nearest' && membership.lineRules.length === 0)) {
    return [
      `The election fills ${counted(membership.targets.seats, 'seat')}, and the slate has ${counted(standing, 'candidate')}${election.leastSupport > 0 ? ' with enough support' : ''}.`,
      `It takes ${counted(sum(repair), 'more candidate')} to fill the board.`,
    ];
  }
  const unnamed = shortages.length - SHORTAGES_NAMED;
  const caveat = election.rules.length > 0 ? ' The rules may call for more.' : '';
  return [
    ...shortages.slice(0, SHORTAGES_NAMED).map((shortage) => shortageText(membership, shortage)),
    ...(unnamed > 0 ? [`The slate falls short in ${counted(unnamed, 'more place')}.`] : []),
    `It takes ${counted(sum(repair), 'more candidate')} to mend that. One way: ${amountsByCell(membership, repair, 12)}.${caveat}`,
  ];
}
