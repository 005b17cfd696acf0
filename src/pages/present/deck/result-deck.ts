import { sum } from '@/base/arrays';
import { ranking, type Election } from '@/engine/election';
import { drawnOf } from '@/engine/result/outcome';
import { overtaken } from '@/engine/result/overtaken';
import type { Tally } from '@/engine/result/tally';
import { countedBatches } from '@/plan/votes/batches';
import { missedQuorumText, turnoutText, unknownFiguresText } from '@/text/count-text';
import type { Plan } from '@/plan/model/plan';
import { reconcile } from '@/plan/votes/reconciliation';
import { termsOfWinners } from '@/plan/model/terms';
import { levelMeaning, levelPhrase } from '@/text/levels';
import { dimensionsText, candidateNames, cellName } from '@/text/places';
import { reasonSentences, shortReason } from '@/text/reasons';
import { headline, resultNotes, resultSummary } from '@/text/result';
import { breachEffect } from '@/text/rules';
import { termSentences } from '@/text/terms';
import { counted, isolated, listed, numberText } from '@/base/text';
import { resultMap } from '@/components/seat-map/model';
import { approvalsPicture, boardBalance, legendText, seatMapPicture } from './pictures';
import { plainCell, shareText, type Slide } from './slide';

interface Counted {
  plan: Plan;
  election: Election;
  tally: Tally;
}

const MOST_LOSERS = 12;

function turnoutSlide({ plan, election }: Counted): Slide {
  const figures = reconcile(plan);
  const { received, eligible, blank, spoilt } = figures;
  const approvals = sum(election.candidates.map((candidate) => candidate.approvals));
  const batches = countedBatches(plan.batches).map(({ name }) => isolated(name));
  const known = [
    received !== null &&
      eligible !== null && {
        value: turnoutText(figures),
        label: `of ${counted(eligible, 'eligible voter')}`,
      },
    received === null
      ? {
          value: numberText(election.candidates.length),
          label: `on the slate for ${counted(election.membership.targets.seats, 'seat')}`,
        }
      : {
          value: numberText(approvals),
          label: `approvals for ${counted(election.candidates.length, 'candidate')}`,
        },
    election.ballots !== null &&
      election.ballots > 0 && {
        value: (approvals / election.ballots).toFixed(1),
        label: 'names on a ballot, on average',
      },
    blank !== null &&
      spoilt !== null &&
      blank + spoilt > 0 && {
        value: numberText(blank + spoilt),
        label: `blank or spoilt (${numberText(blank)} and ${numberText(spoilt)})`,
      },
  ];
  return {
    id: 'result-turnout',
    topic: 'The turnout',
    title:
      received === null
        ? `The members gave ${counted(approvals, 'approval')}`
        : `${counted(received, 'ballot was', 'ballots were')} received`,
    picture: { kind: 'figures', figures: known.filter((figure) => figure !== false) },
    caption: [
      batches.length > 1 && `The votes came in ${batches.length} batches: ${listed(batches, 4)}.`,
      unknownFiguresText(plan.batches),
      missedQuorumText(figures),
    ]
      .filter(Boolean)
      .join(' '),
    notes:
      'Thank the members who voted, and the tellers. Each member could approve of any number of candidates, so there are more approvals than ballots. The minutes reconcile every figure here.',
  };
}

function winnersSlide({ election, tally }: Counted): Slide {
  const { outcome } = tally;
  const map = resultMap(election, tally);
  const { targets, boardTargets } = election.membership;
  const joining =
    boardTargets.seats > targets.seats ? `join the board of ${boardTargets.seats}` : 'form the board';
  const decidedTitle =
    targets.seats === 1 ? 'One candidate is elected' : `These ${targets.seats} are elected, and ${joining}`;
  return {
    id: 'result-winners',
    topic: 'Who is elected',
    title: outcome.status === 'decided' ? decidedTitle : headline(election, tally),
    picture: seatMapPicture(map),
    caption: [
      resultSummary(election, tally),
      legendText(map),
      election.level !== 'none' && 'Bounds are in brackets.',
    ]
      .filter(Boolean)
      .join(' '),
    notes:
      outcome.status === 'decided'
        ? `Read out the names: ${candidateNames(election, outcome.board.elected, Infinity)}. Each stands in the place of their groups.`
        : resultSummary(election, tally),
  };
}

function approvalsSlide({ election, tally }: Counted): Slide {
  const { picture, omitted } = approvalsPicture(election, tally.outcome);
  const [first, second] = ranking(election).map((index) => election.candidates[index]!);
  return {
    id: 'result-approvals',
    topic: 'The approvals',
    title:
      first!.approvals === second?.approvals
        ? `The most approved candidates had ${counted(first!.approvals, 'approval')} each`
        : `${isolated(first!.name)} had the most approvals, with ${numberText(first!.approvals)}`,
    picture,
    caption: omitted,
    notes:
      'Each bar is one candidate’s approvals. Of the boards that the rules allow, the one with the most approvals in total is elected. If a grey bar is longer than a green one, the next slide says why.',
  };
}

function losersSlide({ election, tally }: Counted): Slide {
  const losers = overtaken(election, tally);
  const common = { id: 'result-reasons', topic: 'Why some lost with more approvals' };
  if (losers.length === 0) {
    const winners = ranking(election).filter((index) => tally.standings[index]!.fate === 'elected');
    const best = ranking(election).find(
      (index) => !['elected', 'withdrawn'].includes(tally.standings[index]!.fate),
    );
    const figure = (index: number | undefined, label: string) =>
      index === undefined ? [] : [{ value: numberText(election.candidates[index]!.approvals), label }];
    return {
      ...common,
      title: 'Nobody lost to a candidate with fewer approvals',
      picture: {
        kind: 'figures',
        figures: [
          ...figure(winners.at(-1), 'approvals for the last to be elected'),
          ...figure(best, 'for the first who was not'),
        ],
      },
      notes:
        'The most approved candidates made a board that the rules allow, so the bounds changed nothing this time.',
    };
  }
  const rows = losers.slice(0, MOST_LOSERS).map((index) => {
    const { name, cell, approvals } = election.candidates[index]!;
    const standing = tally.standings[index]!;
    const effect =
      standing.fate === 'blocked' && standing.swap
        ? `Seating them would ${breachEffect(election, standing.swap.breach)}.`
        : '';
    return [
      [
        { text: `${isolated(name)}, ${counted(approvals, 'approval')}`, isBold: true },
        { text: cellName(election.membership, cell), tone: 'muted' as const },
      ],
      [{ text: `${shortReason(election, tally, index)}.`, isBold: true }, { text: effect }],
    ];
  });
  return {
    ...common,
    title: `${losers.length === 1 ? 'One candidate' : `${losers.length} candidates`} lost to someone with fewer approvals`,
    picture: { kind: 'table', headings: null, rows, weights: [2, 3] },
    caption:
      losers.length > MOST_LOSERS
        ? `These are the ${MOST_LOSERS} with the most approvals. The minutes give every reason.`
        : '',
    notes: losers
      .slice(0, MOST_LOSERS)
      .map((index) => reasonSentences(election, tally, index).join(' '))
      .join('\n'),
  };
}

/** The weightiest of the remarks. */
function remarksTitle(
  { election: { level }, tally: { outcome, shortfall, outside } }: Counted,
  hasTerms: boolean,
): string {
  if (outcome.status === 'infeasible') return 'These candidates cannot make a board that the rules allow';
  if (shortfall) return 'The candidates could not meet every bound, so some gave way';
  if ((level === 2 || level === 3) && outside && outside.lines > 0)
    return 'Not every group is within its bounds';
  if (drawnOf(outcome).length > 0) return 'A tie was settled by lot';
  return hasTerms
    ? 'The seats have terms of different lengths'
    : 'The result comes with a remark from the count';
}

function remarksSlides({ plan, election, tally }: Counted): Slide[] {
  const terms = termsOfWinners(plan, election, tally);
  const remarks = [
    tally.outcome.status === 'infeasible' ? resultSummary(election, tally) : '',
    ...resultNotes(election, tally),
    terms ? termSentences(election, terms).join(' ') : '',
  ].filter(Boolean);
  if (remarks.length === 0) return [];
  const title = remarksTitle({ plan, election, tally }, terms !== null);
  return [
    {
      id: 'result-remarks',
      topic: 'Remarks on the result',
      title,
      picture: {
        kind: 'table',
        headings: null,
        weights: [1],
        rows: remarks.map((text) => [plainCell(text)]),
      },
      notes: 'Read these out as they stand. They are in the minutes too.',
    },
  ];
}

function boardSlides({ election: { membership, level }, tally: { outcome } }: Counted): Slide[] {
  if (outcome.status !== 'decided') return [];
  const board = outcome.board.seats.map((seats, cell) => seats + membership.held.cells[cell]!);
  const { picture, size, isBalanced, furthest } = boardBalance(membership, board, {
    name: 'Seats on the new board',
    tone: 'win',
  });
  return [
    {
      id: 'result-board',
      topic: 'The new board against the membership',
      title: isBalanced
        ? `On the new board of ${size}, every ${dimensionsText(membership)} is within one seat of its share`
        : `On the new board of ${size}, ${furthest.name} is furthest from its share, with ${counted(furthest.seats, 'seat')} against ${shareText(furthest.share)}`,
      picture,
      notes: `A grey bar is a group’s share of the members, put as seats. A green bar is its seats on the whole board. A share is rarely a whole number, but seats must be. ${levelMeaning(level, membership)}`,
    },
  ];
}

function triedWinnersTitle({ election, tally: { outcome } }: Counted): string {
  const { seats } = election.membership.targets;
  if (outcome.status === 'tied')
    return `there would be a tie for ${counted(seats - outcome.elected.length, 'seat')}`;
  if (outcome.status !== 'decided') return 'no board would be possible';
  return `${seats === 1 ? 'this candidate' : `these ${seats}`} would be elected`;
}

/** At a level that is only tried, no title may pass for the result. */
function markIfTried(counts: Counted, slide: Slide): Slide {
  const { level } = counts.election;
  if (level === counts.plan.level) return slide;
  const under = `Under ${levelPhrase(level)}`;
  if (slide.id === 'result-winners')
    return {
      ...slide,
      isTitleFixed: true,
      title: `${under}, ${triedWinnersTitle(counts)}`,
      notes: 'Say that this is not the result.',
    };
  return { ...slide, isTitleFixed: true, title: `${under} (not the result): ${slide.title}` };
}

/** For the meeting after the count. */
export function resultDeck(counts: Counted): Slide[] {
  const { plan, election, tally } = counts;
  const cover: Slide = {
    id: 'result-cover',
    title: plan.name,
    topic: 'The result',
    picture: {
      kind: 'cover',
      subtitle: `The result of the election to ${counted(election.membership.targets.seats, 'seat')}.`,
    },
    notes:
      'First the turnout, then who is elected, then the approvals and the reasons. No name is shown before the seat map.',
  };
  const reasons =
    tally.outcome.status === 'infeasible' ||
    (tally.outcome.status === 'tied' && overtaken(election, tally).length === 0)
      ? []
      : [losersSlide(counts)];
  return [
    cover,
    turnoutSlide(counts),
    markIfTried(counts, winnersSlide(counts)),
    approvalsSlide(counts),
    ...[...reasons, ...remarksSlides(counts), ...boardSlides(counts)].map((slide) =>
      markIfTried(counts, slide),
    ),
  ];
}
