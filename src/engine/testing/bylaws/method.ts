import { indices, indicesWhere, sum } from '@/base/arrays';
import type { Range } from '@/engine/bounds';
import type { Election } from '@/engine/election';
import type { Person } from '@/engine/membership';
import type { Outside } from '@/engine/outside';
import type { Rule, RuleBounds } from '@/engine/rules';

/* What the method asks of a board, worked out afresh from what was entered. Every range counts new seats. */

/** A row, a column or a cell, with a range for its seats. */
export interface Part extends Range {
  cells: number[];
}

/** A bound of the level, which can give way. */
export interface Aim extends Part {
  part: keyof Outside;
}

/** What the rules leave to the candidates who have one value. */
export interface Demand extends Range {
  attribute: number;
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
  const { rows, columns } = election.membership;
  const { numerators, denominator } = targetsOf(election);
  const level = election.level === 'none' ? 0 : election.level;
  function aim(part: keyof Outside, isIn: (cell: number) => boolean): Aim {
    const cells = indices(numerators.length).filter(isIn);
    const target = sum(cells.map((cell) => numerators[cell]!)) / denominator;
    return {
      part,
      cells,
      min: level >= (part === 'lines' ? 1 : 3) ? Math.floor(target) : 0,
      max: level >= (part === 'lines' ? 2 : 3) ? Math.ceil(target) : Infinity,
    };
  }
  return [
    ...rows.map((_, row) => aim('lines', (cell) => Math.floor(cell / columns.length) === row)),
    ...columns.map((_, column) => aim('lines', (cell) => cell % columns.length === column)),
    ...numerators.map((_, own) => aim('cells', (cell) => cell === own)),
  ];
}

/** What all the rules on one group leave to the new seats, once its continuing members are counted. */
function rangeOf(rules: readonly RuleBounds[], continuing: number, seats: number, isCutBack: boolean): Range {
  const min = Math.max(0, ...rules.map((rule) => (rule.min ?? 0) - continuing));
  const max = Math.min(seats, ...rules.map((rule) => (rule.max ?? Infinity) - continuing));
  return isCutBack ? { min: Math.min(min, seats), max: Math.max(max, 0) } : { min, max };
}

export function lineLimitsOf({ membership }: Election): Part[] {
  const { rows, columns, members, continuing, lineRules, targets } = membership;
  const lineOf = {
    row: (cell: number) => Math.floor(cell / columns.length),
    column: (cell: number) => cell % columns.length,
  };
  return (['row', 'column'] as const).flatMap((kind) =>
    (kind === 'row' ? rows : columns).map((_, line) => {
      const cells = indices(members.length).filter((cell) => lineOf[kind](cell) === line);
      const own = lineRules.filter(
        (rule) => rule.kind === kind && (rule.index === null || rule.index === line),
      );
      const staying = continuing.filter(({ cell }) => cells.includes(cell)).length;
      return { cells, ...rangeOf(own, staying, targets.seats, true) };
    }),
  );
}

export function demandsOf({ membership, candidates, rules }: Election, isCutBack: boolean): Demand[] {
  return membership.attributes.flatMap((_, attribute) => {
    const held = [...membership.continuing, ...candidates].flatMap(({ values }) => values[attribute]!);
    const covers = (rule: Rule) => (rule.value === null ? held : [rule.value]);
    const ofAttribute = rules.filter((rule) => rule.attribute === attribute);
    return [...new Set(ofAttribute.flatMap(covers))].map((value) => {
      const hasIt = ({ values }: Person) => values[attribute]!.includes(value);
      const own = ofAttribute.filter((rule) => covers(rule).includes(value));
      const staying = membership.continuing.filter(hasIt).length;
      return {
        attribute,
        candidates: indicesWhere(candidates, hasIt),
        ...rangeOf(own, staying, membership.targets.seats, isCutBack),
      };
    });
  });
}

/** Those who have not withdrawn, and have the least support. */
export const standingOf = ({ candidates, leastSupport }: Election): number[] =>
  indicesWhere(candidates, ({ withdrawn, approvals }) => !withdrawn && approvals >= leastSupport);

/** The kinds of board to look for, in turn. The first kind of which there is one decides. */
export function attemptsOf({ ifShort, membership }: Election): { open: number; isCutBack: boolean }[] {
  const short = indices(ifShort === 'fill' ? membership.targets.seats : 0).map((open) => ({
    open,
    isCutBack: true,
  }));
  return [{ open: 0, isCutBack: false }, ...short];
}

export function seatsIn({ cells }: Part, seats: readonly number[]): number {
  let held = 0;
  for (const cell of cells) held += seats[cell]!;
  return held;
}

/** How far outside a table of new seats lies. */
export function distanceOf(aims: readonly Aim[], seats: readonly number[]): Outside {
  const outside = { lines: 0, cells: 0 };
  for (const aim of aims) {
    const held = seatsIn(aim, seats);
    outside[aim.part] += Math.max(0, aim.min - held, held - aim.max);
  }
  return outside;
}

/** Negative where the first lies less far outside. */
export const compareDistances = (a: Outside, b: Outside): number => a.lines - b.lines || a.cells - b.cells;
