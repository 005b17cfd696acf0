import { recordCode, rulesCode } from '@/plan/record/codes';
import { usePlan } from '@/state/plan-store';
import type { CountedElection } from '@/state/workspace';
import styles from './Paper.module.css';

export function Codes(result: CountedElection) {
  const plan = usePlan((state) => state.plan);
  return (
    <dl className={styles.codes}>
      <dt>Rules code</dt>
      <dd>
        <code data-testid="rules-code">{rulesCode(plan)}</code>
      </dd>
      <dt>Record code</dt>
      <dd>
        <code data-testid="record-code">{recordCode(plan, result) ?? 'None until the count is closed'}</code>
      </dd>
    </dl>
  );
}
