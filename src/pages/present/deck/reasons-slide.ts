import { counted, isolated, numberText } from '@/base/text';
import { ranking } from '@/engine/election';
import { hasTable } from '@/engine/membership';
import { overtaken } from '@/engine/result/overtaken';
import { candidateNames, cellDescription } from '@/text/places';
import { shortReason, verdictLabel } from '@/text/reasons';
import { breachEffect } from '@/text/rules';
import { plainCell, type Cell, type Slide } from './slide';
import type { Counted } from './counted';

const MOST_LOSERS = 12;

function nobodyOvertakenSlide({ election, tally }: Counted): Omit<Slide, 'id' | 'topic'> {
  const ranked = ranking(election);
  const fateOf = (index: number) => tally.standings[index]!.fate;
  const figure = (index: number | undefined, label: string) =>
    index === undefined ? [] : [{ value: numberText(election.candidates[index]!.approvals), label }];
  return {
    title: 'Nobody lost to a candidate with fewer approvals',
    picture: {
      kind: 'figures',
      figures: [
        ...figure(
          ranked.findLast((index) => fateOf(index) === 'elected'),
          'approvals for the last to win a seat',
        ),
        ...figure(
          ranked.find((index) => !['elected', 'withdrawn'].includes(fateOf(index))),
          'for the first who did not',
        ),
      ],
    },
    notes: 'The winners are the most approved candidates.',
  };
}

/** One swap, explained once: that of the best supported of those who lost to someone with fewer approvals. */
function swapSlide(
  { election, tally, status }: Counted,
  losers: readonly number[],
): Omit<Slide, 'id' | 'topic'> {
  const { candidates, membership } = election;
  const [loser = 0, ...others] = losers;
  const standing = tally.standings[loser]!;
  const swap = standing.fate === 'blocked' ? standing.swap : null;
  const label = (text: string) => plainCell(text, { tone: 'muted' });
  const personRow = (index: number): Cell[] => {
    const { name, cell, approvals } = candidates[index]!;
    const groups = hasTable(membership) ? label(cellDescription(membership, cell)) : [];
    const who = { text: `${isolated(name)}, ${counted(approvals, 'approval')}`, isBold: true };
    return [label(verdictLabel(tally.standings[index]!, status)), [who, ...groups]];
  };
  const margin = tally.margins[loser];
  const reasons = [
    swap && `Swapping the two would ${breachEffect(election, swap.breach, swap.isLineRule)}.`,
    margin === null && 'No allowed board includes them.',
    margin &&
      `The best allowed board with ${candidateNames(election, [loser])} has ${counted(margin, 'approval')} fewer than the winning one.`,
  ].filter((text) => typeof text === 'string');
  const rival = swap ? candidateNames(election, [swap.rival]) : 'a winner';
  return {
    title: `${candidateNames(election, [loser])} has more approvals than ${rival}, but no seat`,
    picture: {
      kind: 'table',
      headings: null,
      weights: [1, 5],
      rows: [
        personRow(loser),
        ...(swap ? [personRow(swap.rival)] : []),
        [label('Why'), reasons.map((text) => ({ text }))],
      ],
    },
    caption:
      others.length > 0
        ? `In all, ${losers.length} candidates lost to someone with fewer approvals. The minutes give every reason.`
        : '',
    notes: [
      'Whole boards are compared, and never two people. The winner named here is only the one with the fewest approvals.',
      ...others
        .slice(0, MOST_LOSERS)
        .map((index) => `${candidateNames(election, [index])}: ${shortReason(election, tally, index)}.`),
    ].join('\n'),
  };
}

export function reasonsSlides(counts: Counted): Slide[] {
  const losers = overtaken(counts.election, counts.tally);
  const common = { id: 'result-reasons', topic: 'Why someone lost with more approvals' };
  if (losers.length > 0) return [{ ...common, ...swapSlide(counts, losers) }];
  return counts.tally.outcome.status === 'decided' ? [{ ...common, ...nobodyOvertakenSlide(counts) }] : [];
}
