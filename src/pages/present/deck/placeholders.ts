import { ranking, type Election } from '@/engine/election';

/** A to Z, and then AA. Numbers could be taken for those on the ballot. */
const lettersOf = (index: number): string =>
  (index >= 26 ? lettersOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

export const placeholderName = (index: number): string => `Candidate ${lettersOf(index)}`;

/** Votes that nobody cast never stand beside a real name. The letters go by approvals. */
export function withPlaceholders(election: Election): Election {
  const ranks = new Map(ranking(election).map((index, rank) => [index, rank]));
  return {
    ...election,
    candidates: election.candidates.map((candidate, index) => ({
      ...candidate,
      name: placeholderName(ranks.get(index)!),
    })),
  };
}
