import { capitalised, counted, inSentence, listed } from '@/base/text';
import type { Election } from '@/engine/election';
import { distinctLevel } from '@/engine/level-advice';
import { dimensionCount, hasTable, type Membership } from '@/engine/membership';
import type { RuleBounds } from '@/engine/rules';
import { isBalanced } from './ballot-text';
import { BALLOT_WORDS } from './count-text';
import { hasRules, inSeatsText, lineRuleText, ruleText, supportSentence } from './rules';

export interface Article {
  heading: string;
  clauses: string[];
}

/** What the clauses need of the plan, beyond the election. */
export interface Provisions {
  termLength: number | null;
  leastSupport: string;
  /** The members were sorted into groups by a column of the register. */
  isGrouped: boolean;
}

const present = (clauses: readonly (string | false)[]): string[] =>
  clauses.filter((clause): clause is string => Boolean(clause));

const dimensionsIn = (membership: Membership): string[] =>
  (['row', 'column'] as const)
    .filter((kind) => membership[`${kind}s`].length > 1)
    .map((kind) => inSentence(membership[`${kind}Dimension`]));

const each = (names: readonly string[]) => listed(names.map((name) => `each ${name}`));

/** The smallest group that a member is in. */
const unitOf = (membership: Membership): string =>
  dimensionCount(membership) === 2 ? 'cell' : dimensionsIn(membership)[0]!;

function membersClauses({ membership }: Election, { isGrouped }: Provisions): string[] {
  if (!hasTable(membership)) return [];
  const dimensions = dimensionsIn(membership);
  const unit = unitOf(membership);
  const hasCells = dimensions.length === 2;
  return [
    `Every member belongs to ${listed(dimensions.map((name) => `one ${name}`))}, from those that the schedule lists.${hasCells ? ' The members who share both form a cell.' : ''}`,
    `A member’s ${listed(dimensions)} ${hasCells ? 'follow' : 'follows'} from the register on the day of the count of members${isGrouped ? ', by the grouping that the schedule gives' : ''}. A member with more than one${hasCells ? ' of either' : ''} chooses one before that day. A member with none is left out of that count, and may still vote.`,
    `A candidate belongs to the ${unit} in which they were counted as a member. A board member stays in the ${unit} in which they were elected until their term ends.`,
    `Before nominations open, the board fixes a day for the count of members and publishes a schedule. The schedule states that day, the members in each ${unit}, the seats to fill, the continuing board members and any bounds.`,
  ];
}

const termsClauses = ({ termLength }: Provisions): string[] => [
  `A term lasts ${termLength === null ? '____ years' : counted(termLength, 'year')}, and ends at the election of its last year. Board members whose terms do not end at an election are its continuing members. The whole board is the continuing members together with those elected.`,
  'A seat that falls vacant early is filled at the next election, for the rest of its term.',
  'Where terms of different lengths are filled together, the longer terms go to those elected with more approvals. Between those with equal approvals, the lot decides.',
];

function rulesClauses(election: Election): string[] {
  if (!hasRules(election)) return [];
  const { membership, rules, ifShort } = election;
  const { lineRules } = membership;
  // What a share comes to in seats belongs in the schedule.
  const clause = (rule: RuleBounds, text: string) => `${capitalised(text.replace(inSeatsText(rule), ''))}.`;
  const isCutBack = lineRules.length > 0 || ifShort === 'fill';
  const which =
    ifShort === 'fill' || rules.length === 0
      ? 'a rule'
      : `a rule on ${listed(dimensionsIn(membership), Infinity, 'or')}`;
  return present([
    ...lineRules.map((rule) => clause(rule, lineRuleText(membership, rule))),
    ...rules.map((rule) => clause(rule, ruleText(membership, rule))),
    present([
      'These rules count the whole board, continuing members included.',
      [...lineRules, ...rules].some(({ shares }) => shares) &&
        'A share of the board is rounded up where it is a least, and down where it is a most.',
      rules.length > 0 &&
        'Someone to whom several values apply counts once for each, and a blank counts for none.',
    ]).join(' '),
    isCutBack &&
      `Where the continuing members put ${which} out of reach, a least asks for all the seats to fill, and a most allows none of them.`,
  ]);
}

function targetClauses({ membership }: Election): string[] {
  const dimensions = dimensionsIn(membership);
  const unit = unitOf(membership);
  const formula =
    'its number of members, divided by the number of all members, times the size of the whole board';
  if (membership.balance === 'whole')
    return [
      `The share of ${each(unit === 'cell' ? [...dimensions, unit] : dimensions)} is ${formula}. Its seats are counted on the whole board.`,
    ];
  return [
    `The target of each ${unit} is ${formula}, less its continuing members.`,
    `Every ${unit} whose target would be below zero has a target of zero. Its members and its continuing members are then set aside, and the other targets are worked out again without them, until none is below zero.`,
    `${dimensions.length === 2 ? `The target of ${each(dimensions)} is the sum of its cells’ targets. ` : ''}Only the seats filled at the election are counted against a target.`,
  ];
}

function balanceClauses(election: Election): string[] {
  if (!isBalanced(election)) return [];
  const { membership, ifShort } = election;
  const level = distinctLevel(membership, election.level);
  const dimensions = dimensionsIn(membership);
  const aim = membership.balance === 'whole' ? 'share' : 'target';
  const bounded = each(level === 3 ? [...dimensions, 'cell'] : dimensions);
  const obstacles = present([
    membership.balance === 'whole' && 'the continuing members',
    membership.lineRules.length > 0 && `the rules on ${listed(dimensions, Infinity, 'or')}`,
  ]);
  return present([
    ...targetClauses(election),
    `${capitalised(bounded)} has ${level === 1 ? `at least its ${aim} rounded down` : `its ${aim} rounded down or up`}. These are the bounds. A ${aim} that is a whole number is not rounded.`,
    obstacles.length > 0 &&
      `If ${obstacles.join(' or ')} make it impossible to meet the bounds, whoever stands, a board meets them when it comes as near to them as is then possible.`,
    (obstacles.length > 0 || ifShort !== 'stop') &&
      `To measure how near a board comes to the bounds, add up the seats by which ${each(dimensions)} is above or below its bounds. The smaller sum is the nearer.${level === 3 ? ' Where those sums are equal, the same sum over the cells decides.' : ''}`,
  ]);
}

function shortSlateClauses(election: Election): string[] {
  const { ifShort } = election;
  const opening = 'If the candidates can form no admissible board';
  const nobody = 'nobody is elected until more are nominated';
  if (ifShort === 'stop') return [`${opening}, ${nobody}.`];
  const keeping = hasRules(election) ? ' that keep the rules' : '';
  const nearest = `${opening}, then of the full boards${keeping ? `${keeping} and` : ''} that they can form, those that come nearest to the bounds are taken as admissible.`;
  const failing = isBalanced(election) ? 'If they can form no such board' : opening;
  if (ifShort === 'nearest') return present([isBalanced(election) && nearest, `${failing}, ${nobody}.`]);
  return present([
    isBalanced(election) && nearest,
    present([
      `${failing}, as few seats as possible are left open, and the boards that do so are taken as admissible.`,
      hasRules(election) &&
        'Those elected must pass no most, and it must be possible to meet every least by filling the open seats with people who each have one value of each kind.',
      isBalanced(election) &&
        'Of these boards, only those count that could come nearest to the bounds once their open seats are filled.',
      'An open seat is filled at the next election.',
    ]).join(' '),
  ]);
}

function countClauses(election: Election, { leastSupport }: Provisions): string[] {
  const conditions = present([
    hasRules(election) && 'keeps the rules',
    isBalanced(election) && 'meets the bounds',
  ]);
  const support = supportSentence(leastSupport);
  const heir = present([
    hasRules(election) && 'without breaking a rule',
    isBalanced(election) &&
      (election.ifShort === 'stop'
        ? 'and leave the board admissible'
        : 'and leave the board nearest to the bounds'),
  ]).join(' ');
  return present([
    `Each voter may approve any number of candidates. ${BALLOT_WORDS}`,
    `A candidate who has withdrawn is on no board.${support && ` ${support} A candidate with fewer is treated as withdrawn.`}`,
    `A board is admissible if it ${listed(['fills every seat', ...conditions])}.`,
    `The admissible board whose candidates have the most approvals in total is elected.${conditions.length > 0 ? ' Whole boards are compared. The tellers do not go down the list and pass over whoever does not fit, because that can give a board with fewer approvals.' : ''}`,
    ...shortSlateClauses(election),
    'If several boards share the most approvals, those who are on all of them are elected. The others on any of them are put in order by lot. Each in turn is elected if one of those boards holds them together with all who were elected before.',
    `If a winner declines, the other winners keep their seats. The seat goes to the most approved of the other candidates${heir && ` who can take it ${heir}`}. If there is nobody, it stays open.`,
  ]);
}

/** The plan's rules as clauses that stand for years, and without this program. This year's figures are left to a schedule. */
export const bylaws = (election: Election, provisions: Provisions): Article[] =>
  [
    { heading: 'Members and groups', clauses: membersClauses(election, provisions) },
    { heading: 'Terms and vacancies', clauses: termsClauses(provisions) },
    { heading: 'The balance', clauses: balanceClauses(election) },
    { heading: 'Rules for the board', clauses: rulesClauses(election) },
    { heading: 'The vote and the count', clauses: countClauses(election, provisions) },
  ].filter(({ clauses }) => clauses.length > 0);
