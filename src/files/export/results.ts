import { openGallery } from '@/engine/cases/gallery';
import type { Election } from '@/engine/election';
import { linesOfCell } from '@/engine/membership';
import { drawnOf } from '@/engine/result/outcome';
import { reversalsOfOvertaken } from '@/engine/result/reversals';
import { tally } from '@/engine/result/tally';
import { hasDimension, type Plan } from '@/plan/model/plan';
import { countStatus } from '@/plan/model/stage';
import { cellName } from '@/text/places';
import { reasonSentences, verdictLabel } from '@/text/reasons';
import { STATUS_LABELS, TRIAL_NOTE } from '@/text/record';
import { drawText } from '@/text/result';
import type { Lines } from './write';

const CASES_EXPORTED = 5000;
/** Where cases must be ranked one by one, or each may cost a search. */
const COSTLY_CASES_EXPORTED = 100;

export function resultSheet(plan: Plan, election: Election): Lines {
  const result = tally(election);
  const status = countStatus(plan, { election, tally: result });
  const { rowDimension, columnDimension } = election.membership;
  const isShown = (_: string, axis: number) => hasDimension(plan, axis === 0 ? 'rows' : 'columns');
  const reversals = reversalsOfOvertaken(election, result);
  const lot = drawnOf(result.outcome);
  const lotText = (index: number) =>
    lot.includes(index)
      ? ` Drawn ${lot.indexOf(index) + 1} of ${lot.length} by ${drawText(election.lot!)}.`
      : '';
  return [
    ...(status === 'trial' ? [[TRIAL_NOTE]] : []),
    [
      'Candidate',
      ...[rowDimension, columnDimension].filter(isShown),
      'Approvals',
      'Result',
      'Margin',
      'Reason',
      'Status',
    ],
    ...election.candidates.map(({ name, cell, approvals }, index) => [
      name,
      ...linesOfCell(election.membership, cell).filter(isShown),
      approvals,
      verdictLabel(result.standings[index]!, status),
      result.margins[index] ?? '',
      reasonSentences(election, result, index, reversals.get(index)).join(' ') + lotText(index),
      STATUS_LABELS[status],
    ]),
  ];
}

export function casesSheet(election: Election): Lines {
  const read = openGallery(election, { order: 'numbered', pins: [], dropped: false });
  const most = read(0n, 1).canJump && election.rules.length === 0 ? CASES_EXPORTED : COSTLY_CASES_EXPORTED;
  const { cards, length } = read(0n, most);
  const cells = election.membership.members.map((_, cell) => cellName(election.membership, cell));
  return [
    ...(length === null || length > most ? [[`Only the first ${most} cases are listed.`]] : []),
    ['Case', ...cells, 'Fillable', 'Approvals'],
    ...cards.map(({ seats, board }, index) => [
      index + 1,
      ...seats,
      board ? 'yes' : 'no',
      board && election.hasVotes ? board.total : '',
    ]),
  ];
}
