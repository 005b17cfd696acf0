import { counted } from '@/base/text';
import type { Election } from '@/engine/election';
import type { SlateCheck } from '@/engine/slate/check';
import { givingWaySentences } from './outside';
import { candidateNames } from './places';
import { supportSentence } from './rules';
/** Who is certain of a seat and who cannot win, whatever the vote. A least support can upset either. */
export function settledSentences(
  election: Election,
  { certain, hopeless }: SlateCheck,
  asksSupport: boolean,
): string[] {
  const names = (people: number[]) => candidateNames(election, people, 30);
  return [
    certain.length > 0 &&
      `Certain of a seat, ${asksSupport ? 'if every candidate has the least support' : 'whatever the vote'}: ${names(certain)}.`,
    hopeless.length > 0 &&
      `Cannot win, ${asksSupport ? 'unless another candidate lacks the least support' : 'whatever the vote'}: ${names(hopeless)}.`,
  ].filter((sentence) => sentence !== false);
}

/** All that the slate settles before anyone votes. */
export function slateSentences(election: Election, check: SlateCheck, leastSupport: string): string[] {
  const { hasBoard, open, givingWay } = check;
  if (!hasBoard) return ['With these candidates nobody can be elected.'];
  return [
    ...(open > 0 ? [`With these candidates at least ${counted(open, 'seat')} will stay open.`] : []),
    ...(givingWay ? givingWaySentences(election, givingWay) : []),
    ...settledSentences(election, check, supportSentence(leastSupport) !== ''),
  ];
}
