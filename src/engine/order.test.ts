import fc from 'fast-check';
import { expect, it } from 'vitest';
import { indices } from '@/base/arrays';
import { countLevels } from './cases/count';
import type { Election } from './election';
import { withTargets, type Person } from './membership';
import { fingerprint } from './fingerprint';
import { electedOf, tiedOf } from './result/outcome';
import { tally } from './result/tally';
import { seededRandom } from './random';
import { forAll } from './testing/arbitraries';
import { SETTINGS } from './testing/settings';

function reordered(election: Election, seed: string): Election {
  const random = seededRandom(seed);
  const shuffle = <T>(items: readonly T[]) =>
    items
      .map((item) => ({ item, key: random() }))
      .sort((a, b) => a.key - b.key)
      .map(({ item }) => item);
  const old = election.membership;
  const [rows, columns] = [shuffle(indices(old.rows.length)), shuffle(indices(old.columns.length))];
  const cells = rows.flatMap((row) => columns.map((column) => row * columns.length + column));
  const move = <T extends Person>(people: readonly T[]) =>
    shuffle(people).map((person) => ({ ...person, cell: cells.indexOf(person.cell) }));
  const members = cells.map((cell) => old.members[cell]!);
  const continuing = move(old.continuing);
  return {
    ...election,
    candidates: move(election.candidates),
    rules: shuffle(election.rules),
    membership: withTargets(
      {
        ...old,
        rows: rows.map((row) => old.rows[row]!),
        columns: columns.map((column) => old.columns[column]!),
        members,
        continuing,
      },
      old.targets.seats,
    ),
  };
}

function byName(election: Election) {
  const result = tally(election);
  const named = election.candidates.map(({ name }, index) => [
    name,
    electedOf(result.outcome).includes(index),
    tiedOf(result.outcome).includes(index),
    result.standings[index]!.fate,
    result.margins[index],
  ]);
  return [result.fingerprint, countLevels(election.membership), named.map(String).sort()];
}

it.for(SETTINGS)('ignores the order of rows, columns, people and rules, $name', ({ inputs, runs }) => {
  forAll(fc.tuple(inputs, fc.string(), fc.boolean()), runs / 4, ([plain, seed, hasLot]) => {
    const lot = { kind: 'seed', seed, fingerprint: fingerprint(plain) } as const;
    const election = hasLot ? { ...plain, lot } : plain;
    expect(byName(reordered(election, seed))).toEqual(byName(election));
  });
});
