import { ranking } from '@/engine/election';
import { hasTable } from '@/engine/membership';
import { overtaken } from '@/engine/result/overtaken';
import type { Input } from '@/api/input';
import { answerTally, noBoardSentences } from '@/api/tally';
import { batchSizeText, batchStateText, receivedText, reconciliationLines } from '@/text/count-text';
import { reconcile } from '@/plan/votes/reconciliation';
import { levelName } from '@/text/levels';
import { cellName } from '@/text/places';
import { verdictLabel } from '@/text/reasons';
import { closingText, SECOND_COUNT_SENTENCES } from '@/text/record';
import { headline, resultSummary } from '@/text/result';
import { counted } from '@/base/text';
import { aligned } from './aligned';

export function tallyLines(input: Input): string[] {
  const { plan, election } = input;
  const { candidates, membership, level } = election;
  const { json, result } = answerTally(input);
  const status = json.stage === 'planning' ? 'trial' : 'closed';
  const place = (text: string) => (hasTable(membership) ? [text] : []);
  const standings = ranking(election).map((index) => {
    const { name, cell, approvals } = candidates[index]!;
    return [
      name,
      ...place(cellName(membership, cell)),
      verdictLabel(result.standings[index]!, status),
      String(approvals),
      String(result.margins[index] ?? ''),
    ];
  });
  const figures = reconcile(plan);
  const losers = overtaken(election, result).map((index) => candidates[index]!.name);
  return [
    [...place(levelName(level)), counted(membership.targets.seats, 'seat'), receivedText(figures)].join(', '),
    `${headline(election, result, status)}.`,
    ...(result.diagnosis ? noBoardSentences(election, result) : [resultSummary(election, result)]),
    ...json.notes,
    json.closing ? closingText(json.closing) : 'The result is provisional: no teller has closed this count.',
    ...(json.secondCount ? [SECOND_COUNT_SENTENCES[json.secondCount]] : []),
    '',
    ...aligned(
      [['Candidate', ...place('Cell'), 'Result', 'Approvals', 'Margin'], ...standings],
      hasTable(membership) ? 3 : 2,
    ),
    ...losers.flatMap((name) => ['', `${name} is not elected. ${json.reasons[name]}`]),
    '',
    ...aligned(
      [
        ['Batch', 'State', 'Received'],
        ...plan.batches.map((batch) => [batch.name, batchStateText(batch), batchSizeText(batch)]),
      ],
      2,
    ),
    '',
    reconciliationLines(figures)
      .map(([label, value]) => `${label}: ${value}.`)
      .join(' '),
    `Rules code: ${json.rulesCode}`,
    ...(json.recordCode ? [`Record code: ${json.recordCode}`] : []),
    `Fingerprint (SHA-256): ${result.fingerprint}`,
  ];
}
