import type { Plan } from '@/plan/model/plan';
import { factsAtStart, readCode, rulesCode } from '@/plan/record/codes';
import { factLines, fixedFacts, linesBeyond } from '@/plan/record/fixed-facts';

/** What a code from paper says about this plan. `record` is the plan's record code, where it has one. */
export function codeVerdict(
  plan: Plan,
  record: string | null,
  typed: string,
): { isMatch: boolean; sentences: string[] } {
  const code = readCode(typed);
  if (!code.ok) return { isMatch: false, sentences: [code.problem] };
  if (code.value === record)
    return {
      isMatch: true,
      sentences: [
        'It matches the record code. The rules, the totals, the amendments, the lot and the winners here are those on that paper.',
      ],
    };
  if (code.value !== rulesCode(plan)) {
    const reason =
      record === null
        ? 'This count has no record code, since it is not the closed one, and the code is not its rules code.'
        : 'It is neither the rules code nor the record code of this plan.';
    return { isMatch: false, sentences: [`It does not match. ${reason}`] };
  }
  // The differences are worked out from the facts, and not taken from what the amendments say of themselves.
  const [start, now] = [factsAtStart(plan), factLines(fixedFacts(plan))];
  const differences = [
    ...linesBeyond(start, now).map((line) => `Was: ${line}`),
    ...linesBeyond(now, start).map((line) => `Now: ${line}`),
  ];
  const state =
    differences.length === 0
      ? 'The rules and the candidates here are those that the ballot was for.'
      : 'Since the vote started, these have been amended:';
  return { isMatch: true, sentences: [`It matches the rules code. ${state}`, ...differences] };
}
