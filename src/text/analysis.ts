import { counted, inSentence, listed, numberText } from '@/base/text';
import type { AnalysisRequest, PresentSystem, Simulation } from '@/engine/analysis/analysis';
import type { Outlook } from '@/engine/analysis/outlook';
import type { Level } from '@/engine/bounds';
import type { Election } from '@/engine/election';
import { hasTable } from '@/engine/membership';
import { APPROVAL_THRESHOLD, type Marking } from '@/engine/simulation/voters';
import { percent, seatsText } from './figures';
import { levelName } from './levels';
import { hasRules } from './rules';

/* The analysis in words. The Advice tab and the Proposal both take their figures from here. */

export interface Figure {
  label: string;
  value: (outlook: Outlook) => number;
  text: (outlook: Outlook) => string;
}

const figure = (label: string, value: Figure['value'], write = percent): Figure => ({
  label,
  value,
  text: (outlook) => write(value(outlook)),
});

export const FIGURES = {
  typical: figure(
    'The worst-served group is short of its share, in a typical year',
    (one) => one.shortfall.typical,
    seatsText,
  ),
  bad: figure('The same in a bad year, 1 in 10', (one) => one.shortfall.bad, seatsText),
  surplus: figure(
    'The best-served group is over its share, in a bad year',
    (one) => one.badSurplus,
    seatsText,
  ),
  breaksRule: figure('Years in which the board misses a rule', (one) => one.breaksRule),
  passesOver: figure('Someone loses to a less approved candidate', (one) => one.passesOver),
  approvalsGivenUp: figure('Approvals given up, on average', (one) => one.approvalsGivenUp),
  givesWay: figure('The bounds have to give way', (one) => one.fallsShort),
  mustRecruit: figure('More candidates must be found', (one) => one.fallsShort),
  leavesOpen: figure('No full board keeps the rules', (one) => one.leavesOpen),
  certainWinners: figure(
    'Winners certain before the vote',
    (one) => one.certainWinners,
    (count) => count.toFixed(1),
  ),
  favouriteHopeless: figure(
    'The most approved candidate could never have won',
    (one) => one.favouriteHopeless,
  ),
};

export const balanceFigures = (election: Election): Figure[] => [
  ...(hasTable(election.membership) ? [FIGURES.typical, FIGURES.bad, FIGURES.surplus] : []),
  ...(hasRules(election) ? [FIGURES.breaksRule] : []),
];

export const costFigures = (election: Election): Figure[] => [
  FIGURES.passesOver,
  FIGURES.approvalsGivenUp,
  ...(hasTable(election.membership)
    ? [election.ifShort === 'stop' ? FIGURES.mustRecruit : FIGURES.givesWay]
    : []),
  ...(hasRules(election) ? [FIGURES.leavesOpen] : []),
  FIGURES.certainWinners,
  FIGURES.favouriteHopeless,
];

/** A level with the plan's rules. Without a table there is only the plan. */
export function systemName(election: Election, level: Level): string {
  if (!hasTable(election.membership)) return 'This plan';
  return level === 'none' && hasRules(election) ? 'Rules only' : levelName(level);
}

/** To follow "marks". */
export function markingText(marking: Marking, seats: number): string {
  if (marking === 'any') return 'any number of names';
  return seats === 1 ? 'one name' : `${marking === 'exactly' ? 'exactly' : 'up to'} ${seats} names`;
}

export function presentSystemText(election: Election, { marking, keepsRules }: PresentSystem): string {
  const within = keepsRules && hasRules(election) ? ' within the rules' : '';
  return `Today a member marks ${markingText(marking, election.membership.targets.seats)}, and the most votes win${within}.`;
}

export const runsText = (runs: number): string => `${counted(runs, 'simulated run')} of ten years`;

/** The made-up voters and candidates in full, so that anyone can judge the figures or repeat them. */
export function assumptionsText({ election, model, rotation, candidatesPerSeat }: AnalysisRequest): string {
  const { membership } = election;
  const loyalties = (['row', 'column'] as const)
    .filter((kind) => membership[`${kind}s`].length > 1)
    .map((kind) => `${model[`${kind}Loyalty`]} for the same ${inSentence(membership[`${kind}Dimension`])}`);
  const alike = [
    hasTable(membership) && 'come from the groups in proportion to the members',
    election.rules.length > 0 && 'have values drawn from those of this plan’s people and rules',
  ].filter((text) => text !== false);
  return [
    `Each election has ${numberText(model.voters)} made-up voters (seed “${model.seed}”) and ${candidatesPerSeat} made-up candidates for each seat${alike.length > 0 ? `, who ${listed(alike)}` : ''}.`,
    `A voter’s liking for a candidate is personal taste, from 0 to 100 at random, ${[...loyalties, `or minus up to ${model.renown / 2} for how well the candidate is known`].map((part) => `plus ${part}`).join(', ')}.`,
    `Voters approve everyone they like more than ${APPROVAL_THRESHOLD}. With a fixed number of marks, they choose those they like best.`,
    `The board starts as it is today, and a term lasts ${counted(rotation.termLength, 'year')}.`,
    'This shows tendencies, and forecasts nothing.',
  ].join(' ');
}

export const SUPPORT_LEFT_OUT =
  'The least support is left out, because made-up voters cannot say how many approvals real candidates get.';

/** For a plan with rules and no table. */
export const rulesEffectText = ({ today, levels: [own] }: Simulation): string =>
  `In simulated years, the board misses a rule ${FIGURES.breaksRule.text(today)} of the time under the present system, and ${FIGURES.breaksRule.text(own!.outlook)} under this plan.`;
