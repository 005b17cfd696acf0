import { sum } from '@/base/arrays';
import { counted, numberText, quoted } from '@/base/text';
import { option, type Inquiry } from '@/files/import/questions';
import type { Totals } from './found';

type Figures = Totals['figures'];

export const NO_FIGURES: Figures = { received: '', blank: '', spoilt: '', weight: '' };

/** What tellers write beside the candidates. */
const FIGURES = [
  ['blank', /^(blanks?|abstentions?|abstain(ed)?)( (ballots|papers|votes))?:?$/i],
  ['spoilt', /^(spoil[te]d?|invalid|void|rejected)( (ballots|papers|votes))?:?$/i],
  ['received', /^(total |number of )?(ballots|papers|voters)( (cast|received|returned))?:?$/i],
  ['weight', /^(votes by weight|(total )?(voting )?weight( cast)?|weighted (votes|ballots)( cast)?):?$/i],
] as const;

export const figureCalled = (label: string): keyof Figures | undefined =>
  FIGURES.find(([, pattern]) => pattern.test(label))?.[0];

const WEIGHTS = [
  option('no', 'Each ballot has one vote'),
  option('yes', 'Weighted: a ballot may have several votes'),
];

/** Weighted totals may exceed the ballots. `saysWeighted` is whether the heading over them says so. */
export function finishedTotals(
  totals: Map<string, number>,
  figures: Figures,
  saysWeighted: boolean,
  inquiry: Inquiry,
): Totals {
  const assumed = saysWeighted || figures.weight !== '' ? 'yes' : 'no';
  const most = Math.max(0, ...totals.values());
  const isTooMany = assumed === 'no' && figures.received !== '' && most > Number(figures.received);
  const answer = isTooMany
    ? inquiry.doubt(
        'weighted',
        `It has ${counted(Number(figures.received), 'ballot')}, but a total of ${numberText(most)}. Is the voting weighted?`,
        WEIGHTS,
        'no',
      )
    : inquiry.insist('weighted', 'The voting', WEIGHTS, assumed);
  const isWeighted = answer === 'yes';
  return { kind: 'totals', totals, figures: isWeighted ? figures : { ...figures, weight: '' }, isWeighted };
}

/** Rounded shares of all the approvals add up to 100, give or take one. So may counts, so this only warns. */
export function warnOfShares(
  totals: ReadonlyMap<string, number>,
  titles: readonly string[],
  inquiry: Inquiry,
): void {
  const all = sum([...totals.values()]);
  const title = titles.find((text) => /per ?cent|(^|[^\d\s])\s*%/i.test(text));
  const advice = 'Check that the totals are numbers of approvals, and not percentages.';
  if (totals.size > 2 && Math.abs(all - 100) <= 1) inquiry.warn(`The numbers add up to ${all}. ${advice}`);
  else if (title && Math.max(...totals.values()) <= 100)
    inquiry.warn(`The title says ${quoted(title)}. ${advice}`);
}
