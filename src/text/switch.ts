import type { Election } from '@/engine/election';
import { drawnOf, electedOf } from '@/engine/result/outcome';
import type { SwitchEffect } from '@/engine/result/switch';
import { candidateNames } from './places';
import { counted, numberText } from '@/base/text';

function outcomeChange(election: Election, { before, after }: SwitchEffect): string {
  if (after.status === 'infeasible') return '';
  if (after.status === 'awaiting-votes')
    return before.status === 'infeasible' ? 'This slate could then elect the nearest board.' : '';
  const now = electedOf(before);
  const then = electedOf(after);
  const joining = candidateNames(
    election,
    then.filter((index) => !now.includes(index)),
  );
  const leaving = candidateNames(
    election,
    now.filter((index) => !then.includes(index)),
  );
  const changes = [
    joining && `${joining} would be elected.`,
    leaving && `${leaving} would ${after.status === 'tied' ? 'not be sure of a seat' : 'not be'}.`,
    after.status === 'tied' && `There would be a tie among ${candidateNames(election, after.tied)}.`,
  ];
  return changes.filter(Boolean).join(' ') || 'The same people would be elected.';
}

/** Why whole-board balance and the nearest board are offered, and what they would change. */
export function switchText(election: Election, effect: SwitchEffect): string {
  const { cases } = effect;
  const counts =
    cases && cases.before !== null && cases.after !== null && cases.before !== cases.after
      ? `${counted(cases.after, 'case')}, not ${numberText(cases.before)}`
      : 'other cases';
  return [
    cases
      ? `This plan balances only the new seats, so the board can drift over the years. Balancing the whole board would admit ${counts}${election.ifShort === 'stop' ? ', and a short slate would elect the nearest board' : ''}.`
      : 'This plan elects nobody when the slate is short. It can elect the nearest board instead.',
    outcomeChange(election, effect),
    drawnOf(effect.before).length > 0 && 'The lot would no longer apply.',
  ]
    .filter(Boolean)
    .join(' ');
}
