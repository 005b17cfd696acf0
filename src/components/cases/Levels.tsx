import { useId, type ReactNode } from 'react';
import type { Level } from '@/engine/bounds';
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
import { useLevelChoice } from './use-level-choice';

/** A longer count gets a line of its own. */
const LONG_COUNT = 7;

/** To base 10. It is worked out from the digits, since a count can be too large for a number. */
function logarithm(count: Count | undefined): number {
  if (count?.kind === 'estimate') return count.exponent + Math.log10(count.mantissa);
  const digits = count?.kind === 'exact' ? String(count.value) : '1';
  return digits.length + Math.log10(Number(`0.${digits}`));
}

function LevelChoice({ level, group, children }: { level: Level; group: string; children?: ReactNode }) {
  const isChosen = useLevelChoice().chosen === level;
  const meaning = usePlan(({ membership }) => (membership ? levelMeaning(level, membership) : undefined));
  const edit = useEdit();
  const isFixed = useIsFixed();
  return (
    <label title={meaning}>
      <input
        type="radio"
        name={group}
        checked={isChosen}
        disabled={isFixed && !isChosen}
        onChange={() => edit(patch({ level }))}
      />
      <span className={styles.name}>
        <strong>{levelName(level)}</strong>{' '}
        <span className="muted" data-detail>
          {LEVEL_GISTS[level]}
        </span>
      </span>
      {children}
    </label>
  );
}

/** The counts of cases, which are also the choice of level. */
export function Levels() {
  const hasMembers = usePlan((state) => state.membership !== null);
  const levels = useLevelChoice().levels.filter((level) => level !== 'none');
  const job = useCounts();
  const group = useId();
  // The previous counts stay on show for the moment that new ones take, so that the numbers do not flicker.
  const showsAnswer = job.isCurrent || (!job.isSlow && job.error === null);
  const counts = (showsAnswer ? job.answer?.value : undefined) ?? {};
  const placeholder = hasMembers && job.error === null ? '…' : '–';
  const largest = Math.max(...levels.map((level) => logarithm(counts[level])));
  const share = (count: Count) => 10 ** (logarithm(count) - largest);
  const digits = Math.max(2, ...levels.map((level) => (counts[level] ? countText(counts[level]).length : 0)));
  return (
    <>
      <fieldset
        className={classes(styles.levels, digits > LONG_COUNT && styles.long)}
        data-levels
        style={{ '--count': `${digits * 0.66 + 0.4}em`, '--levels': String(levels.length) }}
      >
        <legend className="unseen">Level, with its number of admissible cases</legend>
        <div>
          {levels.map((level) => {
            const count = counts[level];
            return (
              <LevelChoice key={level} level={level} group={group}>
                <span className={styles.bar} data-detail>
                  {count && <span style={{ width: `${share(count) * 100}%` }} />}
                </span>
                <span className={styles.count}>
                  <span data-testid={`case-count-${level}`}>{count ? countText(count) : placeholder}</span>
                  {count?.kind === 'estimate' && <small className="muted"> {intervalText(count)}</small>}
                </span>
              </LevelChoice>
            );
          })}
          <LevelChoice level="none" group={group} />
        </div>
      </fieldset>
      <p role="status" className="unseen">
        {job.isDone &&
          `Admissible cases: ${levels.map((level) => `${countText(counts[level]!)} at level ${level}`).join(', ')}.`}
      </p>
      <JobStatus job={job} />
    </>
  );
}

export function LevelMeaning({ membership }: { membership: Membership }) {
  const level = useLevelChoice().chosen;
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
