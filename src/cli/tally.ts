import { ranking } from '@/engine/election';
import { overtaken } from '@/engine/result/overtaken';
import type { Input } from '@/api/input';
import { answerTally, noBoardSentences } from '@/api/tally';
import { closingText } from '@/plan/votes/closing';
import { batchSizeText, batchStateText, reconciliationLines } from '@/text/count-text';
import { reconcile } from '@/plan/votes/reconciliation';
import { levelName } from '@/text/levels';
import { cellName } from '@/text/places';
import { verdictLabel } from '@/text/reasons';
import { headline, resultSummary } from '@/text/result';
import { counted } from '@/base/text';
import { aligned } from './aligned';

export function tallyLines(input: Input): string[] {
  const { plan, election } = input;
  const { candidates, membership, level, ballots } = election;
  const { json, result } = answerTally(input);
  const standings = ranking(election).map((index) => {
    const { name, cell, approvals } = candidates[index]!;
    return [
      name,
      cellName(membership, cell),
      verdictLabel(result.standings[index]!),
      String(approvals),
      String(result.margins[index] ?? ''),
    ];
  });
  const losers = overtaken(election, result).map((index) => candidates[index]!.name);
  return [
    `${levelName(level)}, ${counted(membership.targets.seats, 'seat')}, ${ballots === null ? 'number of ballots not known' : counted(ballots, 'ballot')}`,
    `${headline(election, result)}.`,
    ...(result.diagnosis ? noBoardSentences(election, result) : [resultSummary(election, result)]),
    ...json.notes,
    json.closing ? closingText(json.closing) : 'The result is provisional: no teller has closed this count.',
    '',
    ...aligned([['Candidate', 'Cell', 'Result', 'Approvals', 'Margin'], ...standings], 3),
    ...losers.flatMap((name) => ['', `${name} is not elected. ${json.reasons[name]}`]),
    '',
    ...aligned(
      [
        ['Batch', 'State', 'Ballots'],
        ...plan.batches.map((batch) => [batch.name, batchStateText(batch), batchSizeText(batch)]),
      ],
      2,
    ),
    '',
    reconciliationLines(reconcile(plan))
      .map(([label, value]) => `${label}: ${value}.`)
      .join(' '),
    `Fingerprint (SHA-256): ${result.fingerprint}`,
  ];
}
