import { reconciliationLines } from '@/text/count-text';
import type { Reconciliation } from '@/plan/votes/reconciliation';
import { classes } from '@/ui/classes';
import styles from './ReconciliationFigures.module.css';

/** `from` leaves out the first figures, where they are shown already. */
export const ReconciliationFigures = ({ figures, from = 0 }: { figures: Reconciliation; from?: number }) => (
  <dl className={styles.figures} data-testid="reconciliation">
    {reconciliationLines(figures)
      .slice(from)
      .map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd className={classes(!/^\d/.test(value) && styles.unknown)}>{value}</dd>
        </div>
      ))}
  </dl>
);
