import { times } from '@/base/arrays';
import type { Level } from '@/engine/bounds';
import { ranking, type Election } from '@/engine/election';
import type { Membership } from '@/engine/membership';
import { bestBoardOf, electedOf, tiedOf, type Outcome } from '@/engine/result/outcome';
import { YEARS } from '@/engine/simulation/decade';
import type { ProposalFacts, WorkedElection } from '@/engine/simulation/proposal';
import type { LevelRecord } from '@/engine/simulation/simulate';
import type { VoterModel } from '@/engine/simulation/voters';
import { furthestAdrift, groupOutlooks, voterModelText, withoutSeatText } from '@/text/decade';
import { cellMeaning } from '@/text/level-advice';
import { aimText, balancesOnlyNewSeats, levelPhrase } from '@/text/levels';
import { candidateNames } from '@/text/places';
import { capitalised, counted, inSentence, numberText } from '@/base/text';
import { STATUS_LABELS } from '@/text/record';
import { approvalsPicture } from './pictures';
import { shareText, SIMULATED, type BarsPicture, type Slide } from './slide';

export interface Simulated {
  election: Election;
  model: VoterModel;
  facts: ProposalFacts;
  firstYear: number | undefined;
  /** What the plan's own votes are worth: "Provisional", say. */
  votesStatus: string;
}

/** Below this share of elections, the present system is said to do well. */
const SMALL_RISK = 0.1;

const recordAt = ({ simulation }: ProposalFacts, level: Level) =>
  simulation.records.find((record) => record.level === level)!;

export const shareOutside = (facts: ProposalFacts, level: Level): number =>
  recordAt(facts, level).outside / facts.simulation.elections;

export const shareGivenUp = (facts: ProposalFacts, level: Level): number =>
  recordAt(facts, level).givenUp / (facts.simulation.approvals || 1);

/** Something that happens is never rounded to 0%, nor something that can fail to 100%. */
export function percent(share: number, decimals = 0): string {
  const figure = Number((100 * share).toFixed(decimals));
  if (figure === 0 && share > 0) return `under ${10 ** -decimals}%`;
  if (figure === 100 && share < 1) return `over ${100 - 10 ** -decimals}%`;
  return `${figure}%`;
}

/** A board has not heard of the levels, so each says what it does. */
const LEVEL_LABELS: Record<Level, string> = {
  none: 'The present system: most votes win',
  1: 'Level 1: a minimum for each group',
  2: 'Level 2: a minimum and a maximum',
  3: 'Level 3: also for each cell',
};

function levelBars(
  { facts, election }: Simulated,
  share: (record: LevelRecord) => number,
  decimals: 0 | 1,
): BarsPicture {
  const groups = facts.simulation.records.map((record) => ({
    label: LEVEL_LABELS[record.level],
    values: [100 * share(record)],
    ...(record.level === election.level && { highlight: { tone: 'ink' as const, word: 'proposed' } }),
  }));
  return {
    kind: 'bars',
    series: [{ name: 'Percent', tone: 'plain' }],
    panels: [{ heading: '', groups }],
    unit: { suffix: '%', decimals },
  };
}

/** The bars count elections outside level 2's bounds, which is not always the same as missing a share. */
function riskMeasureText(membership: Membership, elections: number): string {
  const measure = `Elections in which a group misses ${aimText(membership)}, rounded down or up, out of ${numberText(elections)}.`;
  if (membership.continuing.length === 0) return measure;
  const uncounted = balancesOnlyNewSeats(membership)
    ? 'Only the new seats are measured'
    : 'A gap that the continuing members force is not counted';
  return `${measure} ${uncounted}, so even at 0% a group can be a seat or more from its share of the whole board.`;
}

function riskSlide(simulated: Simulated): Omit<Slide, 'id' | 'topic'> {
  const { facts, model } = simulated;
  const { membership } = simulated.election;
  const risk = shareOutside(facts, 'none');
  const group = `${inSentence(membership.rowDimension)} or ${inSentence(membership.columnDimension)}`;
  return {
    title:
      risk < SMALL_RISK
        ? `The present system risks little: some ${group} misses ${aimText(membership)} in ${percent(risk)} of simulated elections`
        : `Under the present system, some ${group} misses ${aimText(membership)} in ${percent(risk)} of simulated elections`,
    picture: levelBars(simulated, ({ level }) => shareOutside(facts, level), 0),
    caption: `${riskMeasureText(membership, facts.simulation.elections)} ${cellMeaning(membership)}`,
    notes: `No bad intent is needed for this. Members tend to vote for people whom they know, and the large groups know more of their own. These elections are simulated, so they show a tendency and forecast nothing. ${voterModelText(membership, model)}`,
    status: SIMULATED,
  };
}

const electedOrTied = (outcome: Outcome) => [...electedOf(outcome), ...tiedOf(outcome)];

/** What the rules do in the worked election. Where the most approved are tied, only the certain changes count. */
function workedEffect({ election, outcome, plain }: WorkedElection, changed: number): string {
  const { seats } = election.membership.targets;
  if (outcome.status === 'tied')
    return `the chosen rules leave a tie for ${counted(seats - outcome.elected.length, 'seat')}`;
  if (outcome.status !== 'decided') return 'the candidates allow no board';
  if (changed === 0)
    return `the ${seats === 1 ? 'most approved candidate wins' : `${seats} most approved win`} under the chosen rules too`;
  if (seats === 1) return 'the chosen rules change the winner';
  if (changed === seats) return `the chosen rules change all ${seats} winners`;
  return `the chosen rules change ${plain.status === 'tied' ? 'at least ' : ''}${changed} of the ${seats} winners`;
}

function workedSlide({ facts: { worked }, votesStatus }: Simulated): Omit<Slide, 'id' | 'topic'> {
  const { election, outcome, plain, madeUp } = worked;
  const { seats } = election.membership.targets;
  const lastWinner = ranking(election).findLastIndex((index) => electedOrTied(outcome).includes(index));
  const { picture, omitted } = approvalsPicture(election, outcome, Math.max(lastWinner + 1, seats + 2));
  const joining = electedOf(outcome).filter((index) => !electedOrTied(plain).includes(index));
  const passedOver = electedOf(plain).filter((index) => !electedOrTied(outcome).includes(index));
  const ownSource = votesStatus === STATUS_LABELS.trial ? 'With made-up votes' : 'With our own votes';
  const source = madeUp === 'nothing' ? ownSource : 'In a made-up election';
  const change =
    joining.length > 0 && passedOver.length === joining.length
      ? `The rules elect ${candidateNames(election, joining, 3)} in place of ${candidateNames(election, passedOver, 3)}.`
      : '';
  return {
    title: `${source}, ${workedEffect(worked, Math.max(joining.length, passedOver.length))}`,
    picture,
    caption: [change, madeUp !== 'nothing' && `The ${madeUp} are made up.`, omitted]
      .filter(Boolean)
      .join(' '),
    notes: `Each candidate’s approvals are added up. Then, of all the balanced boards, the one with the most approvals wins: here ${counted(bestBoardOf(outcome)?.total ?? 0, 'approval')}, against ${numberText(bestBoardOf(plain)?.total ?? 0)} for the most approved candidates. ${change}`,
    status: madeUp === 'nothing' ? votesStatus : SIMULATED,
  };
}

function costSlide(simulated: Simulated): Omit<Slide, 'id' | 'topic'> {
  const { facts } = simulated;
  const { level } = simulated.election;
  const changed = recordAt(facts, level).changed / facts.simulation.elections;
  return {
    title: `${capitalised(levelPhrase(level))} costs ${percent(shareGivenUp(facts, level), 1)} of the approvals, on average`,
    picture: levelBars(simulated, (record) => shareGivenUp(facts, record.level), 1),
    caption: `How far the winners’ approvals fall short of the highest possible total. At least one winner changes in ${percent(changed)} of ${numberText(facts.simulation.elections)} simulated elections. ${cellMeaning(simulated.election.membership)}`,
    notes:
      'This is the price, and it should be said plainly. A stricter level keeps the board closer to the membership and gives up more. No calculation can say whether that is worth it: that is this board’s judgment. The buttons at the foot try another level.',
    status: SIMULATED,
  };
}

function decadeSlide({
  election: { membership },
  facts: { decade },
  model,
  firstYear,
}: Simulated): Omit<Slide, 'id' | 'topic'> | null {
  const outlooks = groupOutlooks(membership, decade);
  const group = furthestAdrift(outlooks);
  if (!group) return null;
  const last = (system: 'present' | 'chosen') => group[system].seats.at(-1)!.toFixed(1);
  return {
    title: `Ten years on, ${group.name} would hold ${last('present')} seats under the present system and ${last('chosen')} under the chosen rules; its share is ${shareText(group.share)}`,
    picture: {
      kind: 'lines',
      labels: times(YEARS, (year) =>
        firstYear === undefined ? `Year ${year + 1}` : String(firstYear + year),
      ),
      series: [
        { name: 'Present system', tone: 'plain', values: group.present.seats },
        { name: 'Chosen rules', tone: 'ink', values: group.chosen.seats },
        { name: 'Its share', tone: 'muted', values: times(YEARS, () => group.share), isDashed: true },
      ],
    },
    caption: `Seats of the group that drifts furthest, on average over ${numberText(decade.runs)} simulated decades. ${withoutSeatText(outlooks)}`,
    notes: `One election matters little, but the same small advantage works every year. This is the group that ends furthest from its share under the present system. ${voterModelText(membership, model)}`,
    status: SIMULATED,
  };
}

const MAKERS = {
  risk: ['What the present system risks', riskSlide],
  worked: ['A worked election', workedSlide],
  cost: ['What it costs in approvals', costSlide],
  decade: ['Ten years on', decadeSlide],
} as const;

/** Until the simulations are done, the slide keeps its place and says so. */
export function simulatedSlides(which: keyof typeof MAKERS, simulated: Simulated | null): Slide[] {
  const [topic, make] = MAKERS[which];
  const id = `proposal-${which}`;
  if (!simulated)
    return [
      {
        id,
        topic,
        title: topic,
        picture: {
          kind: 'figures',
          figures: [{ value: '…', label: 'The simulated elections are still running.' }],
        },
        notes: '',
      },
    ];
  const slide = make(simulated);
  return slide ? [{ ...slide, id, topic }] : [];
}
