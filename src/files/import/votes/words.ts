import { nameKey } from '@/engine/names';
import { readTick } from '@/files/import/readers/headings';

/* The few words of voting whose meaning no shape can show. Any other word is asked about. */

const exactly = (words: string) => {
  const pattern = new RegExp(`^(?:${words})$`, 'u');
  return (text: string) => pattern.test(nameKey(text).replace(/^[\s([–—-]+|[\s.)\]–—-]+$/g, ''));
};

export const meansFor = exactly('for|ok|support|agree|in favou?r|pro|pour|dafür|a favor');

export const meansAbstention = exactly(
  '(i )?abstain(ed)?|abstention|blank( vote| ballot)?|none( of (the above|these|them))?|nobody|no ?one|no (vote|answer|opinion)|n/?a|enthaltung|vote blanc|abstención',
);

const meansAgainst = exactly('against|opposed?|disagree|neutral|contra|contre|dagegen|en contra');

/** Whether a mark, or a heading over totals, approves. Undefined where its word does not tell. */
export function readStance(text: string): boolean | undefined {
  if (meansFor(text)) return true;
  return meansAgainst(text) || meansAbstention(text) ? false : readTick(text);
}

export const PROXIES = /\bprox(y|ies)/i;

export const SAYS_SPOILT = /(?<!\p{L})(void|spoil[te]d?|invalid|not valid|ungültig|nulo?)(?!\p{L})/iu;

const NEGATION =
  /(?<!\p{L})(not|never|cannot|against|opposed?|object|reject(ed)?|veto|excluded?|removed?|eliminated?|(?<!at )least|disapproved?|unacceptable|(strike|cross) (out|off)|nicht|gegen|ablehnen|pas|contre|contra)(?!\p{L})|n['’]t\b/iu;

/** "Do not tick more than 3", "if you do not wish to vote" and "for or against" leave the question as it is. */
const ASIDE =
  /\b(more than|at most|exceed|limit|blank|if|whether|or|order|rank\w*|forget|need|have to|required|once|twice|only|listed|share\w*|mehr als|oder|plus de|ou)\b|\/|\bnot (be|a) |\bnot-/i;

/** Whether a question asks whom the voter is against. */
export const negates = (question: string): boolean =>
  question
    .split(/[.?!;()[\]\n]|\s[-–—]\s/)
    .some((clause) => NEGATION.test(clause) && !ASIDE.test(clause.replace(/\bnot be (elected|on)\b/i, '')));
