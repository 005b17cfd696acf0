import { indices, indicesWhere, sum } from '../../src/base/arrays';
import type { Range } from '../../src/engine/bounds';
import type { Election } from '../../src/engine/election';
import type { Person } from '../../src/engine/membership';
import type { Outside } from '../../src/engine/outside';

/* What the method asks of a board, worked out afresh from what was entered. Every range counts new seats. */

/** The bounds of a row, a column or a cell. */
export interface Aim extends Range {
  part: keyof Outside;
  cells: number[];
}

/** What a rule leaves to the candidates who have one value. */
export interface Demand extends Range {
  candidates: number[];
}

/** Each cell's target, as a numerator over one denominator. Member counts must be whole. */
function targetsOf({ membership }: Election): { numerators: number[]; denominator: number } {
  let members = membership.members.map(({ numerator }) => Number(numerator));
  let held = members.map((_, cell) => membership.continuing.filter((one) => one.cell === cell).length);
  for (;;) {
    const denominator = sum(members);
    const size = membership.targets.seats + sum(held);
    const numerators = members.map((count, cell) => count * size - held[cell]! * denominator);
    if (membership.balance === 'whole' || Math.min(...numerators) >= 0) return { numerators, denominator };
    members = members.map((count, cell) => (numerators[cell]! < 0 ? 0 : count));
    held = held.map((count, cell) => (numerators[cell]! < 0 ? 0 : count));
  }
}

export function aimsOf(election: Election): Aim[] {
  const { rows, columns, targets } = election.membership;
  const { numerators, denominator } = targetsOf(election);
  const level = election.level === 'none' ? 0 : election.level;
  function aim(part: keyof Outside, isIn: (cell: number) => boolean): Aim {
    const cells = indices(numerators.length).filter(isIn);
    const target = sum(cells.map((cell) => numerators[cell]!)) / denominator;
    return {
      part,
      cells,
      min: level >= (part === 'lines' ? 1 : 3) ? Math.floor(target) : 0,
      max: level >= (part === 'lines' ? 2 : 3) ? Math.ceil(target) : targets.seats,
    };
  }
  return [
    ...rows.map((_, row) => aim('lines', (cell) => Math.floor(cell / columns.length) === row)),
    ...columns.map((_, column) => aim('lines', (cell) => cell % columns.length === column)),
    ...numerators.map((_, own) => aim('cells', (cell) => cell === own)),
  ];
}

export function demandsOf({ membership, candidates, rules }: Election): Demand[] {
  return rules.flatMap(({ attribute, value, min, max }) => {
    const valuesOf = ({ values }: Person) => values[attribute]!;
    const covered =
      value === null ? new Set([...membership.continuing, ...candidates].flatMap(valuesOf)) : [value];
    return [...covered].map((one) => {
      const hasIt = (person: Person) => valuesOf(person).includes(one);
      const continuing = membership.continuing.filter(hasIt).length;
      return {
        candidates: indicesWhere(candidates, hasIt),
        min: (min ?? 0) - continuing,
        max: max === null ? membership.targets.seats : max - continuing,
      };
    });
  });
}

/** How far outside a table of new seats lies. */
export function distanceOf(aims: readonly Aim[], seats: readonly number[]): Outside {
  const outside = { lines: 0, cells: 0 };
  for (const { part, cells, min, max } of aims) {
    let held = 0;
    for (const cell of cells) held += seats[cell]!;
    outside[part] += Math.max(0, min - held, held - max);
  }
  return outside;
}

/** Negative where the first lies less far outside. */
export const compareDistances = (a: Outside, b: Outside): number => a.lines - b.lines || a.cells - b.cells;
