import { capitalised, counted, inSentence, isolated } from '@/base/text';
import type { Breach } from '@/engine/bounds';
import { quotasOf, type Election } from '@/engine/election';
import type { Membership } from '@/engine/membership';
import type { LineRule, Rule, RuleBounds } from '@/engine/rules';
import { readBound } from '@/plan/model/bound';
import { LIMITS } from '@/plan/model/limits';
import { boundText, onWholeBoard, placeName } from './places';

/** "at least 40%", "exactly 1". */
const boundsText = ({ min, max, shares }: RuleBounds): string =>
  boundText(shares?.min?.text ?? min, shares?.max?.text ?? max);

/** What shares come to: " (5 seats)". Empty where the bounds are numbers already. */
export function inSeatsText({ min, max, shares }: RuleBounds): string {
  if (!shares) return '';
  return min !== null && max !== null && min !== max
    ? ` (${min} to ${max} seats)`
    : ` (${counted(min ?? max!, 'seat')})`;
}

function membersText(rule: RuleBounds): { members: string; isOne: boolean } {
  const isOne = !rule.shares && (rule.max ?? rule.min) === 1;
  const members = rule.shares
    ? `${boundsText(rule)} of the board${inSeatsText(rule)}`
    : `${boundsText(rule)} board ${isOne ? 'member' : 'members'}`;
  return { members, isOne };
}

/** "Gender: Woman". A column that is only ticked reads as a mark: "the mark “Student seat”". */
export function valueText({ attributes }: Membership, attribute: number, value: string): string {
  const name = isolated(attributes[attribute]!);
  return /^(yes|true|x)$/i.test(value) ? `the mark “${name}”` : `${name}: ${isolated(value)}`;
}

/** "at least 3 board members have Gender: Woman", "at most 2 board members have the same employer". */
export function ruleText(membership: Membership, rule: Rule): string {
  const { members, isOne } = membersText(rule);
  if (rule.value !== null)
    return `${members} ${isOne ? 'has' : 'have'} ${valueText(membership, rule.attribute, rule.value)}`;
  const name = inSentence(membership.attributes[rule.attribute]!);
  return rule.min === null && (rule.max ?? 0) > 1
    ? `${members} have the same ${name}`
    : `each ${name} has ${members}`;
}

/** "exactly 1 board member is from Students", "each region has at least 1 board member". */
export function lineRuleText(membership: Membership, rule: LineRule): string {
  const { members, isOne } = membersText(rule);
  const { kind, index } = rule;
  if (index === null) return `each ${inSentence(membership[`${kind}Dimension`])} has ${members}`;
  return `${members} ${isOne ? 'is' : 'are'} from ${placeName(membership, { kind, index })}`;
}

export const hasRules = ({ rules, membership }: Election): boolean =>
  rules.length + membership.lineRules.length > 0;

/** Every rule as a sentence, those on rows and columns first. */
export const ruleSentences = ({ rules, membership }: Election): string[] =>
  [
    ...membership.lineRules.map((rule) => lineRuleText(membership, rule)),
    ...rules.map((rule) => ruleText(membership, rule)),
  ].map((rule) => `${capitalised(rule)}.`);

/** Takes the least support as the plan has it, since an election has none before there are votes. Empty for none. */
export function supportSentence(leastSupport: string): string {
  const bound = readBound(leastSupport, LIMITS.approvals);
  if (!bound.ok || bound.value === 0) return '';
  return typeof bound.value === 'number'
    ? `A winner needs at least ${counted(bound.value, 'approval')}.`
    : `A winner needs approval on at least ${bound.value.text} of the ballots that are not spoilt.`;
}

export function quotaText(election: Election, index: number): string {
  const quota = quotasOf(election)[index]!;
  const rule = election.rules[quota.rule]!;
  return `the rule that ${ruleText(election.membership, rule)}${rule.value === null ? ` (${isolated(quota.value)})` : ''}`;
}

/** What a breach would do, to follow "would". */
export function breachEffect(election: Election, breach: Breach, isLineRule = false): string {
  if (breach.kind === 'quota') return `break ${quotaText(election, breach.index)}`;
  const place = placeName(election.membership, breach);
  const { side, value, limit } = onWholeBoard(election.membership, breach);
  const bound = side === 'max' ? `above its maximum of ${limit}` : `below its minimum of ${limit}`;
  const effect =
    side === 'max'
      ? `give ${counted(value, 'seat')} to ${place}`
      : `leave ${place} with ${counted(value, 'seat')}`;
  return `${effect}, ${isLineRule ? `${side === 'max' ? 'more' : 'fewer'} than the rules allow` : bound}`;
}
