import { cleanName, nameKey } from '@/engine/names';
import type { Named } from '@/plan/model/plan';

/** A name with what a form puts around it: "Board [Ann Lee]", "Ann Lee (Chile) – Industry". */
export interface Label {
  named: Named;
  /** What stands before the name, which is the question or the contest. */
  contest: string;
}

/** Punctuation that sets a name apart. A hyphen does so only between spaces, or "Ann Lee-Ray" would be Ann Lee. */
const BEFORE_NAME = /!!|[[(:?|>（【：]|\s[-–—/]\s|[–—_]|[./](?=\p{L})/gu;
const AFTER_NAME = /[[\]():,|?（）【】]|\s[-–—/]\s|[–—]/gu;

/** Like "1. " or "a) " in front of a name. */
export const NUMBERING = /^\s*(\d{1,3}[.)]|[a-z]\))\s*/i;

const MOST_PLACES = 12;

const withoutBrackets = (text: string) => text.replace(/\([^()]*\)|\[[^[\]]*\]/g, ' ');

const contestName = (before: string): string =>
  cleanName(before.replace(/(!!|[\s[(:|>（【：\-–—/_.])+$/u, ''));

/** The name that is set apart in a text by punctuation. The earliest wins, and of those the longest. */
export function findLabel(text: string, lookUp: (name: string) => Named | undefined): Label | null {
  const whole = lookUp(text) ?? lookUp(text.replace(NUMBERING, ''));
  if (whole) return { named: whole, contest: '' };
  const numbering = NUMBERING.exec(text)?.[0].length ?? 0;
  const starts = [numbering, ...[...text.matchAll(BEFORE_NAME)].map((mark) => mark.index + mark[0].length)];
  // A closing bracket may belong to the name, as in "Ann Lee (Jr)".
  const ends = [
    ...[...text.matchAll(AFTER_NAME)].flatMap(({ index, 0: mark }) =>
      mark === ')' ? [index, index + 1] : [index],
    ),
    text.length,
  ];
  for (const start of starts.slice(0, MOST_PLACES)) {
    for (const end of ends
      .filter((one) => one > start)
      .slice(0, MOST_PLACES)
      .reverse()) {
      const named = lookUp(text.slice(start, end)) ?? lookUp(text.slice(start, end).replaceAll('_', ' '));
      if (!named) continue;
      const namesAnother = withoutBrackets(text.slice(end))
        .split(AFTER_NAME)
        .some((piece) => nameKey(piece) !== '' && lookUp(piece));
      const contest = start === numbering ? '' : contestName(text.slice(0, start));
      return namesAnother || (contest !== '' && lookUp(contest)) ? null : { named, contest };
    }
  }
  return null;
}

/** The contest and the name in a heading that matches no candidate. `contests` are those known from other headings. */
export function splitHeading(
  heading: string,
  contests: readonly string[],
): { contest: string; name: string } {
  const known = contests.find(
    (contest) =>
      contest !== '' &&
      heading.startsWith(contest) &&
      /^\s*[!:[(|>（【：\-–—/_.]/u.test(heading.slice(contest.length)),
  );
  if (known) {
    const rest = heading.slice(known.length).replace(/^[\s!:|>：\-–—/_.]+/u, '');
    return { contest: known, name: cleanName(/^[[(（【](.*)[\])）】]$/u.exec(rest)?.[1] ?? rest) };
  }
  const [, contest = '', name = heading] =
    /^(.*?)!!(.+)$/.exec(heading) ??
    (contests.includes('') ? null : /^(.*?)\s*\[(.+)\]$/.exec(heading)) ??
    [];
  return { contest: contestName(contest), name: cleanName(name) };
}
