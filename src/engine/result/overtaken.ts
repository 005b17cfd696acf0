import { ranking, type Election } from '@/engine/election';
import type { Tally } from './tally';

/** Those who lost to someone with fewer approvals, best supported first. */
export const overtaken = (election: Election, { standings }: Pick<Tally, 'standings'>): number[] =>
  ranking(election).filter((index) => standings[index]!.fate === 'blocked');
