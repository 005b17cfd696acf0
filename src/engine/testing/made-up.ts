import type { LineRule } from '@/engine/rules';
import { times } from '@/base/arrays';
import type { Level } from '@/engine/bounds';
import { withoutSlate, type Election } from '@/engine/election';
import { withTargets, type Membership, type Person } from '@/engine/membership';
import { approximate, fraction } from '@/base/fraction';
import { seededRandom } from '@/engine/random';
import type { Balance, Targets } from '@/engine/targets';

const ATTRIBUTES = ['Gender', 'Employer', 'Career'];

/** One value, a blank for none, or a list. */
type Values = string | readonly string[];

const valueLists = (values: readonly Values[]) =>
  ATTRIBUTES.map((_, attribute) => [values[attribute] ?? []].flat().filter(Boolean));

/** Rows are named R1, R2, … and columns C1, C2, …. */
export const membershipOf = (
  table: number[][],
  seats: number,
  continuing: (Omit<Person, 'values'> & { values: readonly Values[] })[] = [],
  balance: Balance = 'new',
  lineRules: LineRule[] = [],
): Membership =>
  withTargets(
    {
      rowDimension: 'Region',
      columnDimension: 'Specialty',
      rows: times(table.length, (row) => `R${row + 1}`),
      columns: times(table[0]!.length, (column) => `C${column + 1}`),
      members: table.flat().map((count) => fraction(BigInt(count))),
      attributes: ATTRIBUTES,
      continuing: continuing.map((member) => ({ ...member, values: valueLists(member.values) })),
      balance,
      lineRules,
    },
    seats,
  );

export const targetsOf = (table: number[][], seats: number): Targets => membershipOf(table, seats).targets;

export type Nominee = [cell: number, approvals: number, values?: readonly Values[], withdrawn?: boolean];

export const electionOf = (membership: Membership, level: Level, slate: readonly Nominee[]): Election => ({
  ...withoutSlate(membership, level),
  hasVotes: true,
  candidates: slate.map(([cell, approvals, values = [], withdrawn = false], index) => ({
    id: `id${index}`,
    name: `Candidate ${index}`,
    cell,
    approvals,
    values: valueLists(values),
    withdrawn,
  })),
});

/** Rows and columns differ up to fourfold in size, and cells by half again. */
export function madeUpTable(height: number, width: number, seed = 'table'): number[][] {
  const random = seededRandom(`${seed} ${height} ${width}`);
  const sizes = (length: number) => times(length, () => 1 + 3 * random());
  const columns = sizes(width);
  return sizes(height).map((row) =>
    columns.map((column) => Math.round(50 * row * column * (0.5 + random()))),
  );
}

/** Level 3. Nominees are spread in proportion to the targets, with enough in each cell to fill any case. */
export function madeUpElection(height: number, width: number, seats: number, nominees: number): Election {
  const membership = membershipOf(madeUpTable(height, width), seats);
  const random = seededRandom(`slate ${nominees}`);
  const targets = membership.targets.cells.map(approximate);
  const cells = targets.flatMap((target, cell) => times(Math.ceil(target), () => cell));
  while (cells.length < nominees) {
    let ticket = random() * seats;
    cells.push(
      Math.max(
        0,
        targets.findIndex((target) => (ticket -= target) < 0),
      ),
    );
  }
  const pick = (prefix: string, choices: number) => `${prefix}${Math.floor(random() * choices)}`;
  const slate = cells.map((cell): Nominee => [
    cell,
    Math.floor(random() * 5000),
    [pick('G', 2), pick('E', 12), pick('K', 4)],
  ]);
  return electionOf(membership, 3, slate);
}
