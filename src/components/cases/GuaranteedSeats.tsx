import { usePlan } from '@/state/plan-store';
import { useResult } from '@/state/workspace';
import { guaranteedText } from '@/text/levels';

export function GuaranteedSeats() {
  const result = useResult();
  const isOfThisTable = usePlan(({ election, membership }) => election?.membership === membership);
  return result && isOfThisTable && guaranteedText(result.election.membership, result.tally.guaranteed);
}
