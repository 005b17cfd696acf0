import { hasLoweredTargets, balancesOnlyNewSeats, levelMeaning } from '@/text/levels';
import { filled, sum } from '@/base/arrays';
import type { Election } from '@/engine/election';
import type { Plan } from '@/plan/model/plan';
import { cellMeaning } from '@/text/level-advice';
import { dimensionsText } from '@/text/places';
import { capitalised, counted, listed } from '@/base/text';
import { openSeatsMap } from '@/components/seat-map/model';
import { ruleText } from '@/text/rules';
import { boardBalance, legendText, seatMapPicture, type BoardBalance } from './pictures';
import { percent, shareGivenUp, shareOutside, simulatedSlides, type Simulated } from './simulated-slides';
import { plainCell, shareText, SIMULATED, type Slide, type TablePicture } from './slide';

/** The board that the plan knows: its continuing members, or else what its own votes elect with no bounds. */
function presentBoard(
  { membership }: Election,
  simulated: Simulated | null,
): (BoardBalance & { subject: string; status?: string }) | null {
  const { continuing, held } = membership;
  // One person is always within a seat of every share, which shows nothing.
  if (continuing.length > 1)
    return {
      ...boardBalance(membership, held.cells, { name: 'Continuing members', tone: 'ink' }),
      subject: `the ${counted(continuing.length, 'continuing member')}`,
    };
  const worked = simulated?.facts.worked;
  const board =
    worked?.madeUp === 'nothing' &&
    worked.plain.status === 'decided' &&
    continuing.length === 0 &&
    membership.targets.seats > 1
      ? worked.plain.board
      : null;
  return (
    board && {
      ...boardBalance(membership, board.seats, { name: 'Seats if the most votes win', tone: 'ink' }),
      subject: `the ${counted(board.elected.length, 'most approved candidate')}`,
      status: simulated?.votesStatus,
    }
  );
}

function todaySlide(election: Election, board: ReturnType<typeof presentBoard>): Slide {
  const { membership } = election;
  const common = { id: 'proposal-today', topic: 'Today’s board against the membership' };
  if (!board) {
    const { seats } = membership.boardTargets;
    const { picture } = boardBalance(membership, filled(membership.members.length, 0).with(0, seats), {
      name: '',
      tone: 'ink',
    });
    const panels = picture.panels.map(({ heading, groups }) => ({
      heading,
      groups: groups.map(({ label, values }) => ({ label, values: values.slice(0, 1) })),
    }));
    return {
      ...common,
      title: `A board of ${seats} that looked like our members would share its seats like this`,
      picture: { ...picture, series: picture.series.slice(0, 1), panels },
      notes:
        'Each bar is a group’s share of the members, put as seats. Ask the room how today’s board compares. To show that here, add the continuing members to the plan.',
    };
  }
  const { isBalanced, furthest, subject, picture, status } = board;
  return {
    ...common,
    status,
    title: isBalanced
      ? `${capitalised(subject)} are balanced already: every group is within one seat of its share`
      : `Among ${subject}, ${furthest.name} has ${counted(furthest.seats, 'seat')}, where its share is ${shareText(furthest.share)}`,
    picture,
    notes: isBalanced
      ? 'Say so plainly: these figures show no gap. The question is whether our rules secure that.'
      : 'A grey bar is a group’s share of the members, put as seats, and the bar below it is what it holds. The figures show the gap, and not its cause.',
  };
}

function tableOf(
  weights: number[],
  rows: readonly (readonly string[])[],
  headings?: readonly string[],
): TablePicture {
  return {
    kind: 'table',
    weights,
    headings: headings?.map((text) => plainCell(text, { tone: 'muted' })) ?? null,
    rows: rows.map((cells) => cells.map((text, column) => plainCell(text, { isBold: column === 0 }))),
  };
}

function voterSlide(election: Election): Slide {
  const { seats } = election.membership.targets;
  const rows = [
    ['Marks', seats === 1 ? 'One' : `Up to ${seats}, or exactly ${seats}`, 'As many or as few as you like'],
    ['Whom you may mark', 'Any candidate', 'Any candidate, from any group'],
    ['On the ballot', 'Names', `Names, each with their ${dimensionsText(election.membership)}`],
    [
      'Who wins',
      seats === 1 ? 'The one with the most votes' : `The ${seats} with the most votes`,
      election.level === 'none' ? 'The same' : 'The balanced board with the most votes',
    ],
  ];
  return {
    id: 'proposal-voter',
    topic: 'What would change for a voter',
    title: `A voter would mark any number of names for our ${counted(seats, 'seat')}`,
    picture: tableOf([3, 4, 5], rows, ['', 'A usual election', 'Proposed']),
    notes:
      'Members who know only two or three candidates need not fill their ballot with guesses. Nobody is put into a constituency: every member votes on every candidate. All the rest happens in the count.',
  };
}

function seatMapTitle(seats: number, guaranteed: number): string {
  if (guaranteed === 0)
    return seats === 1
      ? 'The vote decides which group gets our one seat'
      : `The vote decides which groups get our ${seats} seats`;
  if (guaranteed === seats) return 'Every seat is guaranteed to a cell, and the vote decides who fills it';
  return `Of our ${seats} seats, ${counted(guaranteed, 'is', 'are')} guaranteed to a cell and ${counted(seats - guaranteed, 'is', 'are')} open`;
}

function seatMapSlide(election: Election): Slide {
  const { membership, level } = election;
  const map = openSeatsMap(election);
  const { seats } = membership.targets;
  const isShifted = hasLoweredTargets(membership);
  const guaranteed = sum(
    map.seats
      .flat()
      .filter(({ mark }) => mark === 'guaranteed')
      .map(({ count }) => count),
  );
  return {
    id: 'proposal-map',
    topic: 'The seat map',
    title: seatMapTitle(seats, guaranteed),
    picture: seatMapPicture(map),
    caption:
      `${cellMeaning(membership)} ${legendText(map)}${isShifted ? ' The bounds allow for cells whose continuing members exceed their share.' : ''}`.trim(),
    notes: `${levelMeaning(level, membership)} The bounds at the edges are for the whole board. A guaranteed seat belongs to a cell and never to a person: the voters choose everyone.`,
  };
}

function objectionsSlide(election: Election, simulated: Simulated | null): Slide {
  const cost = simulated
    ? ` In simulated elections it costs ${percent(shareGivenUp(simulated.facts, election.level), 1)} of the approvals.`
    : '';
  const risk = simulated
    ? ` Left alone, ${percent(shareOutside(simulated.facts, 'none'))} of simulated elections miss the balance.`
    : '';
  const rows = [
    [
      '“It divides one membership.”',
      'It does name groups. But every member votes on every candidate, and those elected answer to all.',
    ],
    [
      '“It is complicated.”',
      'The count is, and the ballot is not. The bounds are published first, and anyone can recount.',
    ],
    [
      '“Someone can lose with more votes.”',
      `Yes, where their group has all its seats. That is the price.${cost}`,
    ],
    [
      '“Our nominating committee already does this.”',
      `A committee can do it by choosing who may stand. A rule does it openly, and frees the committee to nominate the best.${risk}`,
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

function continuingText({ membership, level }: Election): string {
  if (level === 'none' || membership.continuing.length === 0) return '';
  return balancesOnlyNewSeats(membership)
    ? ' A target is the share less the continuing members, adjusted where they exceed a cell’s share. So the whole board can miss a share.'
    : ' Continuing members count towards it. If they put it out of reach, the board comes as near as it can.';
}

function motionSlide(election: Election): Slide {
  const { membership, level, rules, ifShort } = election;
  const further = listed(
    rules.map((rule) => ruleText(membership, rule)),
    3,
  );
  const namesCells = level === 3 || (level !== 'none' && balancesOnlyNewSeats(membership));
  const points = [
    ['The vote', 'Each member may approve of any number of candidates.'],
    [
      'The balance',
      `${levelMeaning(level, membership)}${continuingText(election)}${further && ` The board also has ${further}.`}`,
    ],
    [
      'The winner',
      'Of the boards that meet this, the one with the most approvals is elected. A tie is settled by lot.',
    ],
    [
      'A short slate',
      ifShort === 'nearest'
        ? 'If the candidates allow no such board, the nearest one is elected.'
        : 'If the candidates allow no such board, more must be nominated.',
    ],
  ];
  return {
    id: 'proposal-motion',
    topic: 'The motion',
    title: `The motion: elect our board of ${membership.boardTargets.seats} by approval voting${level === 'none' ? '' : `, balanced by ${dimensionsText(election.membership)}`}`,
    picture: tableOf(
      [1, 4],
      points.map(([label, text]) => [label!, capitalised(text!)]),
    ),
    caption: `${namesCells ? `${cellMeaning(membership)} ` : ''}The full clauses for the bylaws go with this motion.`,
    notes:
      'Ask for a vote. Hand out the clauses from “What do we put in the bylaws?”. If the room hesitates, offer a looser level, or a trial for two elections.',
  };
}

/** For the board that is asked to adopt the method. `simulated` is null while the simulations run. */
export function proposalDeck(plan: Plan, election: Election, simulated: Simulated | null): Slide[] {
  const board = presentBoard(election, simulated);
  const cover: Slide = {
    id: 'proposal-cover',
    title: plan.name,
    topic: 'A proposal',
    picture: {
      kind: 'cover',
      subtitle: `A proposal to keep our board of ${election.membership.boardTargets.seats} in step with our members, by ${dimensionsText(election.membership)}.`,
    },
    notes:
      'Say what you will ask for at the end: a vote on one motion. First comes where we stand, then what would change, what it costs, and what can be said against it.',
  };
  return [
    cover,
    todaySlide(election, board),
    ...simulatedSlides('risk', simulated),
    voterSlide(election),
    seatMapSlide(election),
    ...simulatedSlides('worked', simulated),
    ...simulatedSlides('cost', simulated),
    ...simulatedSlides('decade', simulated),
    objectionsSlide(election, simulated),
    motionSlide(election),
  ];
}
