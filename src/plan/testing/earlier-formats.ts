import { allRows, type BallotPage } from '@/plan/votes/ballots';

/** A person of format 1 or 2, as format 3 holds them. */
export const withValueLists = (person: { values: string[] }) => ({
  ...person,
  values: person.values.map((value) => (value === '' ? [] : [value])),
});

/** Every paper, whatever the order: imported ballots lose theirs. */
export const papersOf = (pages: readonly BallotPage[]): string[] =>
  [...allRows(pages)].map(({ approved, copies }) => `${copies} ${[...approved].sort().join()}`).sort();
