import { columnTotals, rowTotals, sameItems } from '@/base/arrays';
import { boundsOf, breaches, type Case, type Place } from '@/engine/bounds';
import { partOfTable, type Membership } from '@/engine/membership';
import type { Biproportional } from '@/engine/roundings/biproportional';
import { findInversion } from '@/engine/roundings/consistency';
import type { Hamilton } from '@/engine/roundings/hamilton';
import type { ConsistencySurvey } from '@/engine/roundings/survey';
import { breachLabel, caseText, placeName, targetText } from './places';
import { capitalised, counted, listed } from '@/base/text';

const LONGEST_CASE_WRITTEN = 30;

function verdict(membership: Membership, seats: Case): string {
  const broken = breaches(boundsOf(membership.targets, 3), seats).map((breach) =>
    breachLabel(membership, breach),
  );
  const table = seats.length > LONGEST_CASE_WRITTEN ? '' : ` (${caseText(seats, membership.columns.length)})`;
  return broken.length === 0
    ? `It gives a controlled rounding${table}.`
    : `Its table${table} breaks a bound: ${listed(broken, 3)}.`;
}

export function hamiltonText(membership: Membership, hamilton: Hamilton): string {
  const tiedAmong = (kind: Place['kind'], tied: number[]) =>
    `The remainders of ${listed(
      tied.map((index) => placeName(membership, { kind, index })),
      4,
    )} tie for the last seats, so it picks no one case.`;
  const { cells } = hamilton;
  if (cells.tied.length > 0) return tiedAmong('cell', cells.tied);
  for (const [kind, totalsOf] of [
    ['row', rowTotals],
    ['column', columnTotals],
  ] as const) {
    const own = hamilton[`${kind}s`];
    const added = totalsOf(cells.seats, membership.columns.length);
    if (own.tied.length > 0) return tiedAmong(kind, own.tied);
    if (!sameItems(added, own.seats)) {
      return `Its cells add up to ${kind} totals of ${added.join(', ')}, but applied to the ${kind}s it gives ${own.seats.join(', ')}. It disagrees with itself.`;
    }
  }
  return verdict(membership, cells.seats);
}

export function biproportionalText(membership: Membership, result: Biproportional): string {
  if (result.status === 'found') return verdict(membership, result.seats);
  return result.status === 'tied'
    ? `The divisors leave a tie among the ${result.among}, so it picks no one case.`
    : 'There is none: its row and column totals cannot be met without seats in empty cells.';
}

export function consistencyText(membership: Membership, seats: Case): string {
  const inversion = findInversion(membership.targets, seats);
  if (!inversion) return 'Consistent: nowhere does a smaller target get more seats than a larger one.';
  const { kind, smaller, larger } = inversion;
  const targets = membership.targets[partOfTable(kind)];
  const name = (index: number) =>
    `${placeName(membership, { kind, index })} (target ${targetText(targets[index]!)})`;
  return `${kind === 'cell' ? 'Not consistent' : 'Cell-consistent only'}. ${capitalised(name(smaller))} has more seats than ${name(larger)}.`;
}

export function surveyText(survey: ConsistencySurvey | null): string {
  if (!survey)
    return 'There are too many controlled roundings to search them all. The gallery badges each one that it shows.';
  const are = ({ length }: readonly Case[]) => (length === 0 ? 'none is' : counted(length, 'is', 'are'));
  return `Of ${counted(survey.searched, 'controlled rounding')}, ${are(survey.cellConsistent)} cell-consistent and ${are(survey.consistent)} consistent.`;
}
