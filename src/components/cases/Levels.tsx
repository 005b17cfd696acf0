import { useId } from 'react';
import { COUNTED_LEVELS, type Level } from '@/engine/bounds';
import type { Count } from '@/engine/cases/count';
import type { Membership } from '@/engine/membership';
import { patch } from '@/plan/edits/people-edits';
import { useEdit, useIsFixed, usePlan } from '@/state/plan-store';
import { useCounts, useResult } from '@/state/workspace';
import { classes } from '@/ui/classes';
import { countText, guaranteedText, intervalText, LEVEL_GISTS, levelMeaning, levelName } from '@/text/levels';
import { continuingExcessText } from '@/text/outside';
import { JobStatus } from '@/components/common/JobStatus';
import styles from './Levels.module.css';

/** A longer count gets a line of its own. */
const LONG_COUNT = 7;

/** To base 10. It is worked out from the digits, since a count can be too large for a number. */
function logarithm(count: Count | undefined): number {
  if (count?.kind === 'estimate') return count.exponent + Math.log10(count.mantissa);
  const digits = count?.kind === 'exact' ? String(count.value) : '1';
  return digits.length + Math.log10(Number(`0.${digits}`));
}

/** The three counts, which are also the choice of level. */
export function Levels() {
  const chosen = usePlan((state) => state.plan.level);
  const membership = usePlan((state) => state.membership);
  const edit = useEdit();
  const isFixed = useIsFixed();
  const job = useCounts();
  const group = useId();
  // The previous counts stay on show for the moment that new ones take, so that the numbers do not flicker.
  const showsAnswer = job.isCurrent || (!job.isSlow && job.error === null);
  const counts = (showsAnswer ? job.answer?.value : undefined) ?? {};
  const placeholder = membership && job.error === null ? '…' : '–';
  const largest = Math.max(...COUNTED_LEVELS.map((level) => logarithm(counts[level])));
  const share = (count: Count) => 10 ** (logarithm(count) - largest);
  const digits = Math.max(
    2,
    ...COUNTED_LEVELS.map((level) => (counts[level] ? countText(counts[level]).length : 0)),
  );

  const choice = (level: Level) => (
    <>
      <input
        type="radio"
        name={group}
        checked={level === chosen}
        disabled={isFixed && level !== chosen}
        onChange={() => edit(patch({ level }))}
      />
      <span className={styles.name}>
        <strong>{levelName(level)}</strong>{' '}
        <span className="muted" data-detail>
          {LEVEL_GISTS[level]}
        </span>
      </span>
    </>
  );
  return (
    <>
      <fieldset
        className={classes(styles.levels, digits > LONG_COUNT && styles.long)}
        data-levels
        style={{ '--count': `${digits * 0.66 + 0.4}em` }}
      >
        <legend className="unseen">Level, with its number of admissible cases</legend>
        <div>
          {COUNTED_LEVELS.map((level) => {
            const count = counts[level];
            return (
              <label key={level} title={membership ? levelMeaning(level, membership) : undefined}>
                {choice(level)}
                <span className={styles.bar} data-detail>
                  {count && <span style={{ width: `${share(count) * 100}%` }} />}
                </span>
                <span className={styles.count}>
                  <span data-testid={`case-count-${level}`}>{count ? countText(count) : placeholder}</span>
                  {count?.kind === 'estimate' && <small className="muted"> {intervalText(count)}</small>}
                </span>
              </label>
            );
          })}
          <label>{choice('none')}</label>
        </div>
      </fieldset>
      <p role="status" className="unseen">
        {job.isDone &&
          `Admissible cases: ${COUNTED_LEVELS.map((level) => `${countText(counts[level]!)} at level ${level}`).join(', ')}.`}
      </p>
      <JobStatus job={job} />
    </>
  );
}

export function LevelMeaning({ membership }: { membership: Membership }) {
  const level = usePlan((state) => state.plan.level);
  const result = useResult();
  const isOfThisTable = result?.election.membership === membership;
  return (
    <p className="small" style={{ minHeight: '3lh' }}>
      {levelMeaning(level, membership)} {level === 3 && 'That is a controlled rounding.'}{' '}
      {membership.balance === 'whole' && continuingExcessText(membership, level)}{' '}
      {isOfThisTable && guaranteedText(membership, result.tally.guaranteed)}
    </p>
  );
}
