import { checkSize, InputError } from '@/plan/model/limits';
import { reduceToTotals } from '@/plan/edits/batch-edits';
import type { Plan } from '@/plan/model/plan';
import { fromBase64, toBase64 } from './base64';
import { parsePlanFile, planFileText } from './plan-file';

export const LINK_PREFIX = '#plan=';
/** The same plan, opened as a page to read. */
export const RESULT_LINK_PREFIX = '#result=';

const payloadOf = (fragment: string) => fragment.slice(fragment.indexOf('=') + 1);

export const asResultLink = (fragment: string): string => RESULT_LINK_PREFIX + payloadOf(fragment);

export const asPlanLink = (fragment: string): string => LINK_PREFIX + payloadOf(fragment);

/** The fragment of a link. It carries each batch's totals, never single ballots. */
export async function shareFragment(plan: Plan): Promise<string> {
  // A logo would make the link too long to send.
  const packed = new Blob([
    planFileText(reduceToTotals({ ...plan, presentation: { ...plan.presentation, logo: null } })),
  ])
    .stream()
    .pipeThrough(new CompressionStream('gzip'));
  const base64 = toBase64(new Uint8Array(await new Response(packed).arrayBuffer()));
  return LINK_PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Mail programs fold and quote a link's lines, and an address bar escapes the spaces. Any other mark ends the link. */
function bytesOf(fragment: string): Uint8Array<ArrayBuffer> {
  const joined = payloadOf(fragment)
    .replace(/(%[\da-f]{2})+/gi, (escaped) => new URLSearchParams(`text=${escaped}`).get('text')!)
    .replace(/[\s>\\\p{Cf}]/gu, '');
  const base64 = /^[\w+/-]*/.exec(joined)![0].replaceAll('-', '+').replaceAll('_', '/');
  return fromBase64(base64.length % 4 === 1 ? base64.slice(0, -1) : base64)!;
}

const MOST_ENDS_TRIED = 20;

/**
 * Words after a link are made of the same letters as the link. But gzip ends with the length of the text, whose last
 * byte is zero below 16 MB, and its checksum rejects a wrong guess.
 */
function possibleEnds(bytes: Uint8Array): number[] {
  const ends = [bytes.length];
  for (let end = bytes.length - 1; end > 0 && ends.length < MOST_ENDS_TRIED; end--)
    if (bytes[end - 1] === 0) ends.push(end);
  return ends;
}

/** Null unless the bytes are a whole gzip stream. */
async function unpack(bytes: Uint8Array<ArrayBuffer>): Promise<string | null> {
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; ;) {
    const piece = await reader.read().catch(() => null);
    if (!piece) return null;
    if (piece.done) return new Blob(pieces).text();
    checkSize((size += piece.value.length));
    pieces.push(piece.value);
  }
}

/** Whatever was copied along with the end of the link is left out. */
export async function planFromFragment(fragment: string): Promise<Plan> {
  const bytes = bytesOf(fragment);
  for (const end of possibleEnds(bytes)) {
    const text = await unpack(bytes.subarray(0, end));
    if (text) return parsePlanFile(text);
  }
  throw new InputError('The link is cut off or damaged. Ask for it again, or for the plan file.');
}
