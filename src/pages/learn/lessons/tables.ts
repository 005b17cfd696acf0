import { toRows } from '@/base/arrays';
import { boundsOf, type Breach, type Case, type CountedLevel } from '@/engine/bounds';
import { allCases, indexCases } from '@/engine/cases/case-index';
import { withoutSlate } from '@/engine/election';
import type { Membership } from '@/engine/membership';
import { paperTable } from '@/plan/examples/examples';
import { checkPlan } from '@/plan/model/check';
import type { Plan } from '@/plan/model/plan';
import { breachEffect } from '@/text/rules';

export const membershipOf = (plan: Plan): Membership => checkPlan(plan).membership!;

export const PAPER = membershipOf(paperTable());
export const PAPER_MEMBERS: readonly number[] = paperTable().members.flat().map(Number);

/** The paper's rows and columns, with other members. */
export const tableWith = (members: readonly number[], seats = PAPER.targets.seats): Plan => ({
  ...paperTable(),
  name: 'A table from a lesson',
  members: toRows(members.map(String), PAPER.columns.length),
  seats: String(seats),
});

export const casesAt = ({ targets }: Membership, level: CountedLevel): Case[] =>
  allCases(indexCases(boundsOf(targets, level))!);

/** To follow "would". Two breaches at most, so that the sentence stays short. */
export const effectsText = (membership: Membership, broken: readonly Breach[]): string =>
  broken
    .slice(0, 2)
    .map((breach) => breachEffect(withoutSlate(membership, 3), breach))
    .join(', and ');
