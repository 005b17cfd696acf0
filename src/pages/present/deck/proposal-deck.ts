import { filled, times } from '@/base/arrays';
import { counted, isolated } from '@/base/text';
import { presentSystemIn } from '@/components/advice/analysis-request';
import type { Election } from '@/engine/election';
import { distinctLevel } from '@/engine/level-advice';
import { dimensionCount, hasTable } from '@/engine/membership';
import { inBallotOrder } from '@/plan/model/ballot-paper';
import type { Plan } from '@/plan/model/plan';
import { FIGURES, markingText, presentSystemText, rulesEffectText } from '@/text/analysis';
import { ballotInstructions, isBalanced, winnerSentence } from '@/text/ballot-text';
import { shareText } from '@/text/figures';
import { cellMeaning, unadvisedLevelText } from '@/text/level-advice';
import { balancesOnlyNewSeats, levelMeaning } from '@/text/levels';
import { cellDescription, dimensionsText } from '@/text/places';
import { hasRules, ruleSentences, supportSentence } from '@/text/rules';
import { boardBalance, boundsPicture, tableOf } from './pictures';
import { placeholderName } from './placeholders';
import { proposedIn, simulatedSlides, type Simulated } from './simulated-slides';
import { SIMULATED, type Slide } from './slide';

const SOURCE =
  'S. J. Brams, “Constrained Approval Voting: A Voting System to Elect a Governing Board”, Interfaces 20(5), 1990';

const MOST_ON_BALLOT = 12;

const sentences = (...parts: (string | false | null)[]) => parts.filter(Boolean).join(' ');

/** To follow "to". */
function askText(election: Election): string {
  const { membership } = election;
  const limits = [
    isBalanced(election) && `balanced by ${dimensionsText(membership)}`,
    hasRules(election) && 'within the rules of this proposal',
  ].filter(Boolean);
  return [`elect our board of ${membership.boardTargets.seats} by approval voting`, ...limits].join(', ');
}

function problemText(plan: Plan, election: Election, simulated: Simulated | null): string {
  const today = presentSystemIn(plan.assumptions);
  const present = presentSystemText(election, today);
  if (hasTable(election.membership))
    return sentences(
      present,
      simulated &&
        `In simulated elections, that typically leaves some group ${FIGURES.typical.text(simulated.simulation.today)} short of its share, and ${FIGURES.bad.text(simulated.simulation.today)} in a bad year.`,
    );
  if (hasRules(election)) return sentences(present, simulated && rulesEffectText(simulated.simulation));
  return sentences(
    present,
    today.marking !== 'any' && 'That fixes how many a member may support, however many they find fit.',
  );
}

function openingSlide(plan: Plan, election: Election, simulated: Simulated | null): Slide {
  const isConstrained = isBalanced(election) || hasRules(election);
  const method = `${isConstrained ? 'Constrained approval' : 'Approval'} voting: members approve of any number of candidates. ${winnerSentence(election)}`;
  const points = tableOf(
    [1, 5],
    [
      ['The problem', problemText(plan, election, simulated)],
      ['We ask you', `To ${askText(election)}.`],
      ['The method', method],
    ],
  );
  const source = { text: `${isBalanced(election) ? 'From' : 'After'} ${SOURCE}.`, tone: 'muted' } as const;
  const [label = [], text = []] = points.rows[2]!;
  return {
    id: 'proposal-cover',
    title: plan.name,
    topic: 'A proposal',
    picture: {
      kind: 'cover',
      subtitle: 'A proposal on how we elect our board',
      points: { ...points, rows: points.rows.with(2, [label, [...text, source]]) },
    },
    notes: sentences(
      unadvisedLevelText(election),
      'Say what you will ask for at the end: a vote on one motion. If the present system is not as this slide says, correct it on the Advice tab, under “Say how you vote today”.',
    ),
    status: simulated && (hasTable(election.membership) || hasRules(election)) ? SIMULATED : undefined,
  };
}

function todaySlide({ membership }: Election): Slide {
  const common = { id: 'proposal-today', topic: 'Today’s board against the membership' };
  const { continuing, held, members, boardTargets } = membership;
  const series = { name: 'Continuing members', tone: 'ink' } as const;
  // One person is always within a seat of every share, which shows nothing.
  if (continuing.length < 2) {
    const { picture } = boardBalance(
      membership,
      filled(members.length, 0).with(0, boardTargets.seats),
      series,
    );
    const panels = picture.panels.map(({ heading, groups }) => ({
      heading,
      groups: groups.map(({ label, values }) => ({ label, values: values.slice(0, 1) })),
    }));
    return {
      ...common,
      title: `A board of ${boardTargets.seats} that looked like our members would have these shares`,
      picture: { ...picture, series: picture.series.slice(0, 1), panels },
      notes:
        'Each bar is a group’s share of the members, put as seats. Ask the room how today’s board compares. To show that here, add the continuing members to the plan.',
    };
  }
  const { isBalanced: isEven, furthest, picture } = boardBalance(membership, held.cells, series);
  return {
    ...common,
    title: isEven
      ? `The ${continuing.length} continuing members are balanced already: every group is within one seat of its share`
      : `Among the ${continuing.length} continuing members, ${furthest.name} has ${counted(furthest.seats, 'seat')}, where its share is ${shareText(furthest.share)}`,
    picture,
    notes: isEven
      ? 'Say so plainly: these figures show no gap. The question is whether our rules secure that.'
      : 'A grey bar is a group’s share of the members, put as seats, and the bar below it is what it holds. The figures show the gap, and not its cause.',
  };
}

/** The ballot as a member would get it, unmarked. */
function ballotSlide(plan: Plan, election: Election): Slide {
  const { membership } = election;
  const { seats } = membership.targets;
  const byId = new Map(election.candidates.map((candidate) => [candidate.id, candidate]));
  const standing = inBallotOrder(plan).flatMap(({ id, withdrawn }) =>
    withdrawn ? [] : (byId.get(id) ?? []),
  );
  const cells = [...membership.members.keys()].filter((cell) => membership.members[cell]!.numerator > 0n);
  const placeholders = times(Math.min(MOST_ON_BALLOT, Math.max(4, 2 * seats)), (index) => ({
    name: placeholderName(index),
    cell: cells[index % cells.length]!,
  }));
  const { marking } = presentSystemIn(plan.assumptions);
  return {
    id: 'proposal-voter',
    topic: 'The ballot',
    title:
      marking === 'any'
        ? 'The ballot: any number of marks, as today'
        : `The ballot: any number of marks, instead of ${markingText(marking, seats).replace(/ names?$/, '')}`,
    lead: ballotInstructions(plan, election).replaceAll('\n', ' '),
    picture: {
      kind: 'people',
      people: (standing.length > 0 ? standing.slice(0, MOST_ON_BALLOT) : placeholders).map(
        ({ name, cell }) => ({
          name: { text: `☐ ${isolated(name)}`, isBold: true },
          detail: cellDescription(membership, cell),
        }),
      ),
    },
    caption: sentences(
      standing.length === 0 && 'The names are placeholders.',
      standing.length > MOST_ON_BALLOT &&
        `These are the first ${MOST_ON_BALLOT} of the ${standing.length} names.`,
    ),
    notes:
      'Members who know only two or three candidates need not fill their ballot with guesses. Nobody is put into a constituency: every member votes on every candidate. All the rest happens in the count.',
  };
}

function continuingText({ membership }: Election): string {
  if (membership.continuing.length === 0) return '';
  return balancesOnlyNewSeats(membership)
    ? 'A target is the share less the continuing members, adjusted where they exceed a cell’s share. So the whole board can miss a share.'
    : 'Continuing members count towards it. If they put it out of reach, the board comes as near as it can.';
}

const levelText = ({ membership, level }: Election) =>
  levelMeaning(distinctLevel(membership, level), membership);

const cellText = ({ membership, level }: Election) =>
  dimensionCount(membership) === 2 &&
  (level === 3 || balancesOnlyNewSeats(membership)) &&
  cellMeaning(membership);

function boundsSlide(election: Election): Slide {
  const { membership } = election;
  const seats = balancesOnlyNewSeats(membership)
    ? `the ${counted(membership.targets.seats, 'new seat')}`
    : `our ${counted(membership.boardTargets.seats, 'seat')}`;
  return {
    id: 'proposal-map',
    topic: 'The bounds',
    title: `How many of ${seats} each group would have`,
    picture: boundsPicture(election),
    caption: sentences(
      levelText(election),
      cellText(election),
      continuingText(election),
      membership.lineRules.length > 0 && 'A rule on a group comes before these bounds.',
    ),
    notes:
      'The bounds are published before the vote. They hold seats for groups and never for a person: the voters choose among all the boards that meet them.',
  };
}

function objectionsSlide(simulated: Simulated | null): Slide {
  const outlook = simulated && proposedIn(simulated).outlook;
  const rows = [
    [
      '“It divides one membership.”',
      'It does name groups. But every member votes on every candidate, and those elected answer to all.',
    ],
    [
      '“It is complicated.”',
      'The count is, and the ballot is not. The rules are published first, and anyone can recount.',
    ],
    [
      '“Someone can lose with more votes.”',
      sentences(
        'Yes. That is the price.',
        outlook && `It happens in ${FIGURES.passesOver.text(outlook)} of the simulated elections.`,
      ),
    ],
    [
      '“Our nominating committee already does this.”',
      'A committee can do it by choosing who may stand. A rule does it openly, though it still needs candidates from every group.',
    ],
  ];
  return {
    id: 'proposal-objections',
    topic: 'The objections',
    title: 'Four objections deserve an answer, and each has some truth in it',
    picture: tableOf([1, 2], rows),
    status: simulated ? SIMULATED : undefined,
    notes:
      'The association for which this method was devised turned it down. Its committee did not want to sort one membership into categories, saw no crisis, and thought that shaping the slate worked well enough. Grant each point before you answer it. If there is no crisis here either, that is the best time to agree on a rule, because nobody knows whom it will favour.',
  };
}

function shortSlateText(election: Election): string {
  const nobody = 'Nobody is elected until more candidates are found.';
  const nearest = isBalanced(election) && 'The bounds give way as little as they can.';
  if (election.ifShort === 'fill') return sentences(nearest, 'A seat that cannot be filled stays open.');
  return election.ifShort === 'nearest' && nearest
    ? `${nearest} If there is still no full board, nobody is elected.`
    : nobody;
}

function motionSlide(plan: Plan, election: Election): Slide {
  const balanced = isBalanced(election);
  const points = [
    ['The vote', 'Each member may approve of any number of candidates.'],
    ['The balance', balanced ? sentences(levelText(election), continuingText(election)) : ''],
    ['The rules', sentences(...ruleSentences(election), supportSentence(plan.leastSupport))],
    ['The winners', `${winnerSentence(election)} A tie is settled by lot.`],
    ['A short slate', shortSlateText(election)],
  ];
  return {
    id: 'proposal-motion',
    topic: 'The motion',
    title: `The motion: to ${askText(election)}`,
    picture: tableOf(
      [1, 4],
      points.filter(([, text]) => text),
    ),
    caption: sentences(
      balanced && cellText(election),
      'The full clauses for the bylaws go with this motion.',
    ),
    notes: sentences(
      unadvisedLevelText(election),
      'Ask for a vote. Hand out the clauses from the Bylaws tab. If the room hesitates, offer a trial for two elections.',
    ),
  };
}

/** For the board that is asked to adopt the method. It shows no vote of the plan's. `simulated` is null while the simulation runs. */
export function proposalDeck(plan: Plan, election: Election, simulated: Simulated | null): Slide[] {
  return [
    openingSlide(plan, election, simulated),
    ...(hasTable(election.membership) ? [todaySlide(election)] : []),
    ...simulatedSlides('risk', election, simulated),
    ballotSlide(plan, election),
    ...(isBalanced(election) ? [boundsSlide(election)] : []),
    ...simulatedSlides('worked', election, simulated),
    ...simulatedSlides('cost', election, simulated),
    ...simulatedSlides('decade', election, simulated),
    ...(isBalanced(election) || hasRules(election) ? [objectionsSlide(simulated)] : []),
    motionSlide(plan, election),
  ];
}
