import { leftOut } from '@/files/import/ledger';
import { option, type Inquiry } from '@/files/import/questions';

/* The user has the last word on any line under the headings. */

export const COUNT = 'count';
export const SKIP = 'skip';
export type LineChoice = typeof COUNT | typeof SKIP;

export const LINE_OPTIONS = [option(SKIP, 'No, leave out'), option(COUNT, 'Yes, count')];

export const BY_CHOICE = leftOut('your choice');

export const lineKey = (line: number): string => `line-${line}`;

export const isLineKey = (key: string): boolean => /^(sheet\d+-)?line-\d+$/.test(key);

/** By line. */
export function lineChoices(inquiry: Inquiry): Map<number, LineChoice> {
  const choices = new Map<number, LineChoice>();
  for (const key of inquiry.givenKeys().filter((one) => /^line-\d+$/.test(one))) {
    const choice = inquiry.given(key);
    if (choice === COUNT || choice === SKIP) choices.set(Number(key.slice('line-'.length)), choice);
  }
  return choices;
}
