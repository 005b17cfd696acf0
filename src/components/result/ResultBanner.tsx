import { useResult } from '@/state/workspace';
import { classes } from '@/ui/classes';
import { StatusTag } from '@/components/common/Tags';
import { OnlyCopyNote } from './OnlyCopyNote';
import { Result } from './ResultStrip';
import styles from './ResultStrip.module.css';
import { ResultActions } from './ResultActions';

const MOST_NAMES = 100;

/** Heads the planner, so that whatever is changed below is seen in who is elected. */
export function ResultBanner() {
  const isDecided = useResult()?.tally.outcome.status === 'decided';
  return (
    <section
      aria-label="Result"
      className={classes('card', styles.banner)}
      data-decided={isDecided || undefined}
    >
      <div className="stack">
        <Result mostNames={MOST_NAMES} />
        <OnlyCopyNote />
      </div>
      <div className="row">
        <ResultActions />
        <StatusTag />
      </div>
    </section>
  );
}
