// A made-up election, and ways to write it down.
import { expect } from 'vitest';
import type { Plan } from '@/plan/model/plan';
import type { Kind } from '@/files/import/kinds';
import type { Answers } from '@/files/import/questions';
import { imported, read, slate, votesOf } from './reading';

export const STANDING = ['Ann Lee', 'Bo Chen', 'Inés Díaz', 'Dag Holm', 'Eve Moss'];

export const BALLOTS = ['10100', '01100', '11010', '00101', '10110', '00000', '11111', '10100'].map((marks) =>
  marks.split('').map((mark) => mark === '1'),
);

export const COUNT = { ballots: 8, approvals: [5, 3, 6, 3, 2] };

export const VOTERS = [
  'Pia Alt',
  'Raj Dev',
  'Sam Orr',
  'Tove Ek',
  'Uma Roy',
  'Vic Lam',
  'Wim Bos',
  'Yara Nur',
];

/** One voter's ballot, in the pieces that exports are made of. */
export interface Voter {
  /** From 1. */
  number: number;
  name: string;
  email: string;
  time: string;
  approves: boolean[];
  /** A cell for each candidate. An asterisk stands for the name. */
  marks: (yes?: string, no?: string) => string;
  /** The names of those approved, in one quoted cell. */
  names: (joint?: string, pattern?: string) => string;
}

const voterAt = (approves: boolean[], index: number): Voter => ({
  number: index + 1,
  name: VOTERS[index]!,
  email: `${VOTERS[index]!.slice(0, 3).toLowerCase()}@example.org`,
  time: `2031-05-03 10:0${index}:00`,
  approves,
  marks: (yes = '1', no = '0') =>
    STANDING.map((name, place) => (approves[place] ? yes : no).replace('*', name)).join(','),
  names: (joint = ';', pattern = '*') =>
    `"${STANDING.filter((_, place) => approves[place])
      .map((name) => pattern.replace('*', name))
      .join(joint)}"`,
});

/** A line for each ballot. */
export const each = (line: (voter: Voter) => string): string => BALLOTS.map(voterAt).map(line).join('\n');

/** A quoted heading for each candidate. An asterisk stands for the name. */
export const heads = (pattern = '*'): string =>
  STANDING.map((name) => `"${pattern.replace('*', name)}"`).join(',');

/** A line for each candidate. */
export const perCandidate = (line: (name: string, approvals: number, place: number) => string): string =>
  STANDING.map((name, place) => line(name, COUNT.approvals[place]!, place)).join('\n');

/** A file alone must ask nothing. A file with answers must ask, and must use every one of them. */
export type Sample = string | [text: string, answers: Answers];

export function importedSample(kind: Kind, sample: Sample, plan: Plan): Plan {
  const [text, answers] = typeof sample === 'string' ? [sample, {}] : sample;
  const unasked = read(kind, text, plan);
  if (typeof sample !== 'string' && (unasked.part || unasked.error))
    throw new Error(`Nothing was asked. ${unasked.error ?? unasked.summary}`);
  const used = Object.fromEntries(
    read(kind, text, plan, answers).questions.map((one) => [one.key, one.answer]),
  );
  const after = imported(kind, text, plan, answers);
  for (const [key, answer] of Object.entries(answers))
    if (!key.startsWith('all-')) expect(used[key], key).toBe(answer);
  return after;
}

export const countOf = (sample: Sample) => votesOf(importedSample('ballots', sample, slate(STANDING)));
