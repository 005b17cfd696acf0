import { times } from '@/base/arrays';
import { accepted, refused, type Result } from '@/base/result';
import { quoted } from '@/base/text';
import { digest } from '@/engine/digest';
import type { Lot } from '@/engine/election';
import { inBallotOrder } from '@/plan/model/ballot-paper';
import type { Plan } from '@/plan/model/plan';
import { isSignedResult, winnerIds } from '@/plan/model/stage';
import { countBatch } from '@/plan/votes/batches';
import { factLines, fixedFacts, linesBeyond } from './fixed-facts';

/** Crockford's base 32, which has no I, L, O or U to mishear. */
const LETTERS = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const CODE_LENGTH = 25;

/** The first 125 bits of the text's SHA-256, in five groups of five. */
export function codeOf(text: string): string {
  const bits = BigInt(`0x${digest([text])}`);
  const letters = times(CODE_LENGTH, (place) => LETTERS[Number((bits >> BigInt(251 - 5 * place)) & 31n)]);
  return letters.join('').replace(/.{5}(?!$)/g, '$&-');
}

/** A code as it was typed from paper, in its printed form. */
export function readCode(typed: string): Result<string> {
  const letters = typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s\p{Pd}]/gu, '')
    .replaceAll('O', '0')
    .replace(/[IL]/g, '1');
  const stray = Array.from(letters).find((letter) => !LETTERS.includes(letter));
  if (stray) return refused(`No code holds ${quoted(stray)}. Check it against the paper.`);
  if (letters.length !== CODE_LENGTH)
    return refused(`A code has ${CODE_LENGTH} letters and digits, and this has ${letters.length}.`);
  return accepted(letters.replace(/.{5}(?!$)/g, '$&-'));
}

const asText = (lines: readonly string[]) => lines.map((line) => `${line}\n`).join('');

/** The facts as they stood when the vote started: today's, with each amendment undone. */
export function factsAtStart(plan: Plan): string[] {
  return plan.amendments
    .reduceRight(
      (lines, { removed, added }) => [...linesBeyond(lines, added), ...removed],
      factLines(fixedFacts(plan)),
    )
    .sort();
}

export const rulesText = (plan: Plan): string => asText(['CAV Planner rules 1', ...factsAtStart(plan)]);

/** It is worked out each time and never stored, so a file that is changed by hand gets another code. */
export const rulesCode = (plan: Plan): string => codeOf(rulesText(plan));

/** `winners` are candidates' ids: those that the closing stores, or else those of today's count. */
export function recordText(plan: Plan, winners: readonly string[]): string {
  const numbered = inBallotOrder(plan);
  const numberOf = (id: string | null) => numbered.find((candidate) => candidate.id === id)?.number ?? null;
  const drawn = (lot: Lot | null) =>
    lot && [lot.kind === 'seed' ? lot.seed : lot.order.map(numberOf), lot.fingerprint];
  const line = (label: string, ...parts: unknown[]) => `${label}: ${JSON.stringify(parts)}`;
  const batches = plan.batches.map((batch) => {
    const { received, blank, spoilt, votes, approvals } = countBatch(batch);
    const totals = numbered.map(({ id }) => approvals.get(id) ?? 0);
    return line(
      'Batch',
      batch.name,
      batch.setAside,
      batch.corrections,
      received,
      blank,
      spoilt,
      votes,
      totals,
    );
  });
  return asText([
    'CAV Planner record 1',
    line('Rules code', rulesCode(plan)),
    line('Eligible voters', plan.eligibleVoters.trim()),
    ...batches,
    ...plan.amendments.map(({ at, what, reason, removed, added }) =>
      line('Amendment', at, what, reason, removed, added),
    ),
    line('Lots', drawn(plan.lot), drawn(plan.terms.lot)),
    line('Winners', ...winners.map((id) => numberOf(id) ?? 0).sort((a, b) => a - b)),
    ...plan.declined.map(({ candidate, successor }) =>
      line('Declined', numberOf(candidate), numberOf(successor)),
    ),
    line('Closed', plan.closing?.date, plan.closing?.tellers, plan.closing?.secondCount),
  ]);
}

/** Null unless the result is the one that was signed. */
export function recordCode(plan: Plan, counted: Parameters<typeof winnerIds>[0]): string | null {
  return isSignedResult(plan, counted) ? codeOf(recordText(plan, winnerIds(counted))) : null;
}
