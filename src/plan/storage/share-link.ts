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

/** The fragment of a link. It carries totals, never single ballots. */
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

export async function planFromFragment(fragment: string): Promise<Plan> {
  const cutOff = new InputError('The link is cut off or damaged. Ask for it again, or for the plan file.');
  const bytes = fromBase64(payloadOf(fragment).replaceAll('-', '+').replaceAll('_', '/'));
  if (!bytes) throw cutOff;
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; ;) {
    const { done, value } = await reader.read().catch(() => Promise.reject(cutOff));
    if (done) return parsePlanFile(await new Blob(pieces).text());
    checkSize((size += value.length));
    pieces.push(value);
  }
}
