import { sum } from '@/base/arrays';
import { counted, isolated, listed, numberText } from '@/base/text';
import { ranking } from '@/engine/election';
import { countByCell, hasTable } from '@/engine/membership';
import { drawnOf, electedOf, tiedOf } from '@/engine/result/outcome';
import { countStatus } from '@/plan/model/stage';
import { termsOfWinners } from '@/plan/model/terms';
import { countedBatches } from '@/plan/votes/batches';
import { reconcile } from '@/plan/votes/reconciliation';
import { missedQuorumText, turnoutText, unknownFiguresText } from '@/text/count-text';
import { shareText } from '@/text/figures';
import { levelPhrase } from '@/text/levels';
import { candidateNames, cellDescription, dimensionsText } from '@/text/places';
import { winnersLabel } from '@/text/reasons';
import { amendmentsSummary } from '@/text/record';
import { headline, resultSummary } from '@/text/result';
import { notesOnResult } from '@/text/result-notes';
import { termSentences } from '@/text/terms';
import type { Counted, Result } from './counted';
import { reasonsSlides } from './reasons-slide';
import { approvalsPicture, boardBalance } from './pictures';
import { withPlaceholders } from './placeholders';
import { plainCell, type Slide, type TablePicture } from './slide';

const sentencesPicture = (texts: readonly string[]): TablePicture => ({
  kind: 'table',
  headings: null,
  weights: [1],
  rows: texts.map((text) => [plainCell(text)]),
});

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
        label: listed(
          [blank > 0 && 'blank', spoilt > 0 && 'spoilt'].filter((word) => word !== false),
          2,
          'or',
        ),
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

function winnersTitle({ election, tally, status }: Counted): string {
  const { outcome, open } = tally;
  if (outcome.status !== 'decided') return headline(election, tally, status);
  const { length } = outcome.board.elected;
  const be = length === 1 ? 'is' : 'are';
  const verb = { trial: 'would win', provisional: `${be} leading`, closed: `${be} elected` }[status];
  const rest = open > 0 ? `, and ${counted(open, 'seat stays', 'seats stay')} open` : '';
  return `${length === 1 ? 'This candidate' : `These ${length}`} ${verb}${rest}`;
}

function nextInLineText({ election, nextInLine }: Counted): string {
  const lines = [...(nextInLine ?? [])].map(
    ([winner, heirs]) =>
      `For ${candidateNames(election, [winner])}: ${candidateNames(election, heirs, 4) || 'nobody'}.`,
  );
  return lines.length > 0 ? `\nIf asked who is next in line. ${lines.join(' ')}` : '';
}

function winnersSlide(counts: Counted): Slide {
  const { plan, election, tally } = counts;
  const { outcome } = tally;
  const common = { id: 'result-winners', topic: 'Who is elected', title: winnersTitle(counts) };
  const summary = resultSummary(election, tally);
  if (!('board' in outcome)) return { ...common, picture: sentencesPicture([summary]), notes: summary };
  const [elected, tied] = [electedOf(outcome), tiedOf(outcome)];
  const ranked = ranking(election);
  const inOrder = (people: number[]) => ranked.filter((index) => people.includes(index));
  const people = [...inOrder(elected), ...inOrder(tied)].map((index) => {
    const { id, name, cell } = election.candidates[index]!;
    const hasDeclined = plan.declined.some(({ candidate }) => candidate === id);
    const remark = (tied.includes(index) && 'tied') || (hasDeclined && 'declined');
    return {
      name: {
        text: remark ? `${isolated(name)} (${remark})` : name,
        tone: remark ? 'ink' : 'win',
        isBold: true,
      } as const,
      detail: cellDescription(election.membership, cell),
    };
  });
  return {
    ...common,
    picture: { kind: 'people', people },
    caption: summary,
    notes:
      outcome.status === 'decided'
        ? `Read out the names: ${candidateNames(election, inOrder(elected), Infinity)}.${nextInLineText(counts)}`
        : summary,
  };
}

function approvalsSlide({ election, tally, status }: Counted): Slide {
  const { picture, omitted } = approvalsPicture(election, tally.outcome, winnersLabel(status).toLowerCase());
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
      'Each bar is one candidate’s approvals. Of the boards that the rules allow, the one with the most approvals in total is elected. If a grey bar is longer than a green one, the next slide explains.',
  };
}

/** The weightiest of the remarks. */
function remarksTitle(
  { plan, tally: { outcome, shortfall, outside, open } }: Counted,
  hasTerms: boolean,
): string {
  const isOutside = outside !== null && outside.lines + outside.cells > 0;
  if (open > 0) return 'Not every seat could be filled';
  if (isOutside)
    return shortfall
      ? 'The candidates could not meet every bound, so some gave way'
      : 'Not every group is within its bounds';
  if (drawnOf(outcome).length > 0) return 'A tie was settled by lot';
  if (plan.declined.length > 0) return 'A seat was declined';
  return hasTerms
    ? 'The seats have terms of different lengths'
    : 'The result comes with a remark from the count';
}

function remarksSlides(counts: Counted): Slide[] {
  const { plan, election, tally, terms } = counts;
  const termsText = terms ? termSentences(election, terms).join(' ') : '';
  const remarks = [
    ...notesOnResult(plan, election, tally),
    termsText,
    plan.amendments.length > 0 ? amendmentsSummary(plan) : '',
  ].filter(Boolean);
  if (remarks.length === 0) return [];
  return [
    {
      id: 'result-remarks',
      topic: 'Remarks on the result',
      title: remarksTitle(counts, termsText !== ''),
      picture: sentencesPicture(remarks),
      notes: 'Read these out as they stand. They are in the minutes too.',
    },
  ];
}

/** With any successors in the places of those who declined. */
function boardSlides({ plan, election: { membership, candidates }, tally: { outcome } }: Counted): Slide[] {
  if (outcome.status !== 'decided' || !hasTable(membership)) return [];
  let seated = outcome.board.elected.map((index) => candidates[index]!);
  for (const { candidate, successor } of plan.declined)
    seated = seated.flatMap((one) =>
      one.id === candidate ? candidates.filter(({ id }) => id === successor) : one,
    );
  const board = countByCell([...membership.continuing, ...seated], membership.members.length);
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
      notes: `A grey bar is a group’s share of the members, put as seats. A green bar is its seats on the whole board. A share is rarely a whole number, but seats must be.`,
    },
  ];
}

/** At a level that is only tried, no title may pass for the result. */
function markIfTried(counts: Counted, slide: Slide): Slide {
  const { level } = counts.election;
  if (level === counts.plan.level) return slide;
  return {
    ...slide,
    isTitleFixed: true,
    title: `Under ${levelPhrase(level)} (not the result): ${slide.title}`,
  };
}

/** For the meeting after the count. */
export function resultDeck(result: Result): Slide[] {
  const { election, tally } = result;
  const isTrial = countStatus(result.plan, result) === 'trial';
  const isTried = election.level !== result.plan.level;
  const plan = isTried ? { ...result.plan, closing: null, amendments: [], declined: [] } : result.plan;
  const counts: Counted = {
    ...result,
    plan,
    election: isTrial ? withPlaceholders(election) : election,
    status: isTried ? 'trial' : countStatus(plan, result),
    terms: termsOfWinners(plan, election, tally),
  };
  const seats = counted(election.membership.targets.seats, 'seat');
  const cover: Slide = {
    id: 'result-cover',
    title: plan.name,
    topic: 'The result',
    picture: {
      kind: 'cover',
      subtitle: isTrial
        ? `A rehearsal of the result for ${seats}, with placeholders for the names.`
        : `The result of the election to ${seats}.`,
    },
    notes:
      'First the turnout, then who is elected, then the approvals and the reasons. No name is shown before the winners’.',
  };
  const dependOnLevel = [
    winnersSlide(counts),
    approvalsSlide(counts),
    ...reasonsSlides(counts),
    ...remarksSlides(counts),
    ...boardSlides(counts),
  ];
  return [cover, turnoutSlide(counts), ...dependOnLevel.map((slide) => markIfTried(counts, slide))];
}
