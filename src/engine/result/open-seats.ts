import { filled, sum, times } from '@/base/arrays';
import { exactly, type Bounds, type Place } from '@/engine/bounds';
import { quotasOf, type Election } from '@/engine/election';
import { countByCell, totalsOf } from '@/engine/membership';
import { nameKey } from '@/engine/names';
import { withinReach } from '@/engine/rules';
import type { Board, Contest, Quota } from '@/engine/solver/contest';

/** The boards that the rules allow, before the level's bounds are asked about. */
export interface Field extends Contest {
  /** What the level asks for. `bounds` holds only what never gives way. */
  aims: Bounds;
}

/** All that the rules ask about one value, within reach of the seats to fill. */
export interface Demand extends Quota {
  attribute: number;
  value: string;
}

export function demandsOf(election: Election): Demand[] {
  const demands = new Map<string, Demand>();
  for (const { rule, value, candidates, ...range } of quotasOf(election)) {
    const { attribute } = election.rules[rule]!;
    const key = `${attribute} ${nameKey(value)}`;
    const { min, max } = withinReach(range, election.membership.targets.seats);
    const other = demands.get(key) ?? { min, max };
    demands.set(key, {
      attribute,
      value,
      candidates,
      min: Math.max(min, other.min),
      max: Math.min(max, other.max),
    });
  }
  return [...demands.values()];
}

const leastsByAttribute = (demands: readonly Demand[]): Demand[][] =>
  [...new Set(demands.map(({ attribute }) => attribute))].map((attribute) =>
    demands.filter((demand) => demand.attribute === attribute && demand.min > 0),
  );

/** No board leaves fewer seats open than the slate lacks people, in all or for one attribute's leasts. */
export function fewestOpenSeats({ candidates, bounds }: Field, demands: readonly Demand[]): number {
  const standing = (people: readonly number[]) => people.filter((one) => !candidates[one]!.withdrawn).length;
  const lacking = leastsByAttribute(demands).map((leasts) =>
    sum(leasts.map(({ min, candidates: holders }) => Math.max(0, min - standing(holders)))),
  );
  return Math.max(0, bounds.seats - standing([...candidates.keys()]), ...lacking);
}

/** Adds rows under the table that each hold exactly `seats`, in their first cell. */
function withExtraRows(bounds: Bounds, count: number, seats: number): Bounds {
  const added = count * seats;
  const row = bounds.columns.map((_, column) => exactly(column === 0 ? seats : 0));
  const first = bounds.columns[0]!;
  return {
    seats: bounds.seats + added,
    rows: [...bounds.rows, ...filled(count, exactly(seats))],
    columns: bounds.columns.with(0, { min: first.min + added, max: first.max + added }),
    cells: [...bounds.cells, ...filled(count, row).flat()],
  };
}

/**
 * The boards that leave `open` seats open, put as full boards so that the solver can take them.
 *
 * Stand-ins without approvals follow the real candidates. Some take the open seats, in whichever cells suit best.
 * Since a member who is still to be found has one value of each attribute, each attribute also gets a row of its own
 * under the table, where exactly `open` stand-ins sit, each of whom counts towards one of its leasts or none.
 */
export function withOpenSeats(field: Field, demands: readonly Demand[], open: number): Field {
  const candidates = [...field.candidates];
  const standIns = (cell: number, count: number) =>
    times(count, () => candidates.push({ cell, approvals: 0, withdrawn: false }) - 1);
  const { bounds, aims } = field;
  const quotas: Quota[] = demands.map(({ candidates: holders, max }) => ({
    candidates: holders,
    min: 0,
    max,
  }));
  quotas.push({ candidates: bounds.cells.flatMap((_, cell) => standIns(cell, open)), ...exactly(open) });
  const binding = leastsByAttribute(demands).filter((leasts) => sum(leasts.map(({ min }) => min)) > open);
  const size = bounds.seats + binding.length * open;
  binding.forEach((leasts, row) => {
    const cell = bounds.cells.length + row * bounds.columns.length;
    standIns(cell, open);
    for (const { candidates: holders, min } of leasts)
      quotas.push({ candidates: [...holders, ...standIns(cell, Math.min(open, min))], min, max: size });
  });
  return {
    candidates,
    quotas,
    bounds: withExtraRows(bounds, binding.length, open),
    aims: withExtraRows(aims, binding.length, open),
  };
}

/** The board's real people, and their seats in the real table. */
export function withoutStandIns({ candidates, membership }: Election, board: Board): Board {
  const elected = board.elected.filter((index) => index < candidates.length);
  if (elected.length === board.elected.length) return board;
  const people = elected.map((index) => candidates[index]!);
  return { elected, seats: countByCell(people, membership.members.length), total: board.total };
}

/** What a short board still asks of those who are to take its open seats. */
export interface Needs {
  /** So many of them must have this value. */
  values: { attribute: number; value: string; count: number }[];
  /** So many of them must be from this row or column. */
  lines: { place: Place; count: number }[];
  /** None of them may have these values, or be from these rows and columns: their mosts are reached. */
  fullValues: { attribute: number; value: string }[];
  fullLines: Place[];
}

export function needsOf(election: Election, { elected, seats }: Board): Needs {
  const { limits, columns } = election.membership;
  const seated = new Set(elected);
  const values = demandsOf(election).map(({ attribute, value, candidates, min, max }) => {
    const held = candidates.filter((index) => seated.has(index)).length;
    return { attribute, value, count: min - held, isFull: held >= max };
  });
  const totals = totalsOf(seats, columns.length);
  const lines = (['row', 'column'] as const).flatMap((kind) =>
    limits[`${kind}s`].map(({ min, max }, index) => {
      const held = totals[`${kind}s`][index]!;
      return { place: { kind, index }, count: min - held, isFull: held >= max };
    }),
  );
  return {
    values: values
      .filter(({ count }) => count > 0)
      .map(({ attribute, value, count }) => ({ attribute, value, count })),
    lines: lines.filter(({ count }) => count > 0).map(({ place, count }) => ({ place, count })),
    fullValues: values.filter(({ isFull }) => isFull).map(({ attribute, value }) => ({ attribute, value })),
    fullLines: lines.filter(({ isFull }) => isFull).map(({ place }) => place),
  };
}
