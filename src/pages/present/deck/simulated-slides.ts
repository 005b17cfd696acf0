import { times } from '@/base/arrays';
import {
  decadeAt,
  simulatedAt,
  type Analysis,
  type AnalysisRequest,
  type PresentSystem,
  type Simulation,
} from '@/engine/analysis/analysis';
import type { Level } from '@/engine/bounds';
import { ranking, type Election } from '@/engine/election';
import { distinctLevel } from '@/engine/level-advice';
import { dimensionCount, hasTable } from '@/engine/membership';
import { electedOf, tiedOf } from '@/engine/result/outcome';
import { overtaken } from '@/engine/result/overtaken';
import { YEARS } from '@/engine/simulation/ten-years';
import type { Plan } from '@/plan/model/plan';
import { checkTerms } from '@/plan/model/terms';
import {
  assumptionsText,
  SUPPORT_LEFT_OUT,
  costFigures,
  FIGURES,
  presentSystemText,
  runsText,
  systemName,
} from '@/text/analysis';
import { isBalanced } from '@/text/ballot-text';
import { furthestAdrift, groupOutlooks, withoutSeatText } from '@/text/decade';
import { cellMeaning } from '@/text/level-advice';
import { cellDescription, placeName } from '@/text/places';
import { breachEffect, hasRules, supportSentence } from '@/text/rules';
import { approvalsPicture, tableOf } from './pictures';
import { withPlaceholders } from './placeholders';
import { SIMULATED, type Slide } from './slide';

/** What the slides with simulated figures are made from. */
export interface Simulated {
  /** At the level that is proposed. */
  election: Election;
  simulation: Simulation;
  today: PresentSystem;
  /** What the simulation takes for granted, in words. */
  assumptions: string;
  firstYear: number | undefined;
}

/** Null while the simulation runs. */
export const simulatedFrom = (
  plan: Plan,
  election: Election,
  request: AnalysisRequest,
  { simulation }: Analysis,
): Simulated | null =>
  simulation && {
    election,
    simulation,
    today: request.today,
    assumptions: `${assumptionsText(request)}${supportSentence(plan.leastSupport) && ` ${SUPPORT_LEFT_OUT}`}`,
    firstYear: checkTerms(plan).frame?.year,
  };

type Content = Omit<Slide, 'id' | 'topic'>;

export const proposedIn = ({ election, simulation }: Simulated) =>
  simulatedAt(simulation, election.membership, election.level);

/** A board has not heard of the levels, so each says what it does. */
const LEVEL_GISTS: Record<Level, string> = {
  none: 'no bounds',
  1: 'a minimum for each group',
  2: 'a minimum and a maximum',
  3: 'also for each cell',
};

const cellCaption = ({ membership }: Election) =>
  dimensionCount(membership) === 2 ? ` ${cellMeaning(membership)}` : '';

function shortfallSlide(simulated: Simulated): Content {
  const { election, simulation } = simulated;
  const proposed = proposedIn(simulated);
  const groups = [
    { label: 'The present system', outlook: simulation.today },
    ...simulation.levels.map(({ level, outlook }) => ({
      label: `${systemName(election, level)}: ${LEVEL_GISTS[level]}${level === proposed.level ? ' (proposed)' : ''}`,
      outlook,
    })),
  ].map(({ label, outlook }) => ({
    label,
    values: [FIGURES.typical.value(outlook), FIGURES.bad.value(outlook)],
  }));
  // Where a typical year is the same either way, the difference is in the bad ones.
  const isAlike = FIGURES.typical.text(simulation.today) === FIGURES.typical.text(proposed.outlook);
  const { text } = FIGURES[isAlike ? 'bad' : 'typical'];
  return {
    title: `In a ${isAlike ? 'bad' : 'typical'} year, the worst-served group is ${text(simulation.today)} short of its share under the present system, and ${text(proposed.outlook)} under this plan`,
    picture: {
      kind: 'bars',
      series: [
        { name: 'A typical year', tone: 'ink' },
        { name: 'A bad year, 1 in 10', tone: 'plain' },
      ],
      panels: [{ heading: '', groups }],
      unit: { suffix: '', decimals: 1 },
    },
    caption: `The seats that the worst-served group lacks on the whole board, in ${runsText(simulation.runs)}. Seats are whole and shares are not, so a gap of less than one seat can be mere rounding.${cellCaption(election)}`,
    notes: `${presentSystemText(election, simulated.today)} No bad intent is needed for a gap. Members tend to vote for people whom they know, and the large groups know more of their own. ${simulated.assumptions}`,
  };
}

function brokenRulesSlide(simulated: Simulated): Content {
  const { today, runs } = simulated.simulation;
  return {
    title: 'How often the board would miss one of our rules',
    picture: {
      kind: 'figures',
      figures: [
        { value: FIGURES.breaksRule.text(today), label: 'of the years under the present system' },
        { value: FIGURES.breaksRule.text(proposedIn(simulated).outlook), label: 'under this plan' },
      ],
    },
    caption: `In ${runsText(runs)}. Under this plan a rule is missed only where the candidates or the continuing members leave no way to keep it.`,
    notes: `${presentSystemText(simulated.election, simulated.today)} ${simulated.assumptions}`,
  };
}

function workedSlide(simulated: Simulated): Content {
  const { example } = proposedIn(simulated);
  const { outcome, standings } = example;
  const election = withPlaceholders(example.election);
  const { candidates, membership } = election;
  const shown = [...electedOf(outcome), ...tiedOf(outcome)];
  const lastWinner = ranking(election).findLastIndex((index) => shown.includes(index));
  const { picture, omitted } = approvalsPicture(
    election,
    outcome,
    'wins',
    Math.max(lastWinner + 1, membership.targets.seats + 2),
  );
  const passedOver = overtaken(election, example);
  const standing = standings[passedOver[0] ?? -1];
  const swap = standing?.fate === 'blocked' ? standing.swap : null;
  const first = candidates[passedOver[0] ?? -1];
  const effect =
    passedOver.length === 0
      ? 'nobody loses to a candidate with fewer approvals'
      : `${passedOver.length === 1 ? 'one candidate loses' : `${passedOver.length} candidates lose`} to someone with fewer approvals`;
  const groups = first && hasTable(membership) ? ` (${cellDescription(membership, first.cell)})` : '';
  return {
    title: `In this made-up election, ${effect}`,
    lead: swap
      ? `${first!.name}${groups} has more approvals than ${candidates[swap.rival]!.name}, but swapping the two would ${breachEffect(election, swap.breach, swap.isLineRule)}.`
      : '',
    picture,
    caption: `The candidates and their votes are made up. ${omitted}`.trim(),
    notes:
      'Each candidate’s approvals are added up. Then, of all the boards that are allowed, the one with the most approvals wins. This election was picked from the simulated ones because it is easy to follow. The next slide says what is usual.',
  };
}

function costSlide(simulated: Simulated): Content {
  const { election, simulation } = simulated;
  const own = distinctLevel(election.membership, election.level);
  // With no bounds and no rules, every cost is 0.
  const levels = simulation.levels.filter(({ level }) => level !== 'none' || hasRules(election));
  const isMarked = (level: Level) => level === own && levels.length > 1;
  const table = tableOf(
    [7, ...levels.map(() => 2)],
    costFigures(election).map(({ label, text }) => [label, ...levels.map(({ outlook }) => text(outlook))]),
    [
      '',
      ...levels.map(({ level }) => `${systemName(election, level)}${isMarked(level) ? ' (proposed)' : ''}`),
    ],
  );
  const isProposed = (column: number) => levels[column - 1]?.level === own;
  return {
    title: `This plan costs ${FIGURES.approvalsGivenUp.text(proposedIn(simulated).outlook)} of the approvals, and some choice`,
    picture: {
      ...table,
      rows: table.rows.map((cells) =>
        cells.map((cell, column) => cell.map(({ text }) => ({ text, isBold: isProposed(column) }))),
      ),
    },
    caption: `In the elections of ${runsText(simulation.runs)}. Approvals given up are those that the winners have fewer than the most approved candidates.`,
    notes:
      'This is the price, and it should be said plainly. No calculation can say whether it is worth paying: that is this board’s judgment. More candidates give the voters more of their choice back.',
  };
}

function decadeSlide({
  election: { membership, level },
  simulation,
  assumptions,
  firstYear,
}: Simulated): Content {
  const outlooks = groupOutlooks(membership, decadeAt(simulation, membership, level));
  const group = furthestAdrift(outlooks)!;
  const last = (system: 'present' | 'chosen') => group[system].seats.at(-1)!.toFixed(1);
  return {
    title: `Ten years on, ${placeName(membership, group.place)} would hold ${last('present')} seats under the present system and ${last('chosen')} under this plan; its share is ${group.share.toFixed(1)}`,
    picture: {
      kind: 'lines',
      labels: times(YEARS, (year) =>
        firstYear === undefined ? `Year ${year + 1}` : String(firstYear + year),
      ),
      series: [
        { name: 'Present system', tone: 'plain', values: group.present.seats },
        { name: 'This plan', tone: 'ink', values: group.chosen.seats },
        { name: 'Its share', tone: 'muted', values: times(YEARS, () => group.share), isDashed: true },
      ],
    },
    caption:
      `Seats of the group that ends furthest from its share under the present system, on average over ${runsText(simulation.runs)}. ${withoutSeatText(outlooks)}`.trim(),
    notes: `One election matters little, but the same small advantage works every year. ${assumptions}`,
  };
}

const isConstrained = (election: Election) => isBalanced(election) || hasRules(election);

/** Each slide's topic, the plans that have it, and its content. */
const SLIDES = {
  risk: [
    'What the present system risks',
    (election) => hasTable(election.membership) || hasRules(election),
    (simulated) => (hasTable(simulated.election.membership) ? shortfallSlide : brokenRulesSlide)(simulated),
  ],
  worked: ['A worked election', isConstrained, workedSlide],
  cost: ['What it costs', isConstrained, costSlide],
  decade: ['Ten years on', ({ membership }) => hasTable(membership), decadeSlide],
} satisfies Record<string, [string, (election: Election) => boolean, (simulated: Simulated) => Content]>;

/** Until the simulation is done, the slide keeps its place and says so. */
export function simulatedSlides(
  which: keyof typeof SLIDES,
  election: Election,
  simulated: Simulated | null,
): Slide[] {
  const [topic, applies, make] = SLIDES[which];
  if (!applies(election)) return [];
  const common = { id: `proposal-${which}`, topic };
  if (simulated) return [{ ...common, ...make(simulated), status: SIMULATED }];
  const figures = [{ value: '…', label: 'The simulated elections are still running.' }];
  return [{ ...common, title: topic, picture: { kind: 'figures', figures }, notes: '' }];
}
