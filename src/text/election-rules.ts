import { inSentence, isolated } from '@/base/text';
import { aimsOf } from '@/engine/balance';
import type { Election } from '@/engine/election';
import { dimensionCount } from '@/engine/membership';
import { isBalanced } from './ballot-text';
import { aimText } from './levels';
import { dimensionsText, rangeText } from './places';
import { ruleSentences, supportSentence } from './rules';

/** "Seats by region: North 2–3, South 1–2." They are seats of the whole board. */
function boundSentences(election: Election): string[] {
  const { membership, level } = election;
  if (!isBalanced(election)) return [];
  const aims = aimsOf(membership, level);
  const board =
    membership.continuing.length > 0 ? ` on the whole board of ${membership.boardTargets.seats}` : '';
  const ofLines = (['rows', 'columns'] as const)
    .filter((axis) => membership[axis].length > 1)
    .map((axis) => {
      const bounds = aims[axis].map(({ min, max }, line) => {
        const held = membership.held[axis][line]!;
        const range =
          level === 1 ? `at least ${held + min}` : rangeText({ min: held + min, max: held + max });
        return `${isolated(membership[axis][line]!)} ${range}`;
      });
      const dimension = inSentence(axis === 'rows' ? membership.rowDimension : membership.columnDimension);
      return `Seats${board} by ${dimension}: ${bounds.join('; ')}.`;
    });
  const hasCellBounds = level === 3 && dimensionCount(membership) === 2;
  const ofCells = `Each pair of ${dimensionsText(membership)} also gets ${aimText(membership)}, rounded down or up.`;
  return hasCellBounds ? [...ofLines, ofCells] : ofLines;
}

function ifShortSentence(election: Election): string {
  const givesWay = isBalanced(election) ? 'the bounds give way as little as they can' : '';
  const consequences = {
    fill: [givesWay, 'a seat that nobody can take within the rules stays open'],
    nearest: [givesWay, 'nobody is elected unless a full board keeps the rules'],
    stop: ['nobody is elected'],
  }[election.ifShort];
  return `If there are too few suitable candidates, ${consequences.filter(Boolean).join(', and ')}.`;
}

/** All that decides which boards are allowed. The ballot and the minutes both state it. */
export const electionRuleSentences = (election: Election, leastSupport: string): string[] =>
  [
    ...boundSentences(election),
    ...ruleSentences(election),
    supportSentence(leastSupport),
    ifShortSentence(election),
  ].filter(Boolean);
