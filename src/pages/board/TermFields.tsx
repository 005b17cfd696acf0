import type { Edit } from '@/plan/model/plan';
import { patchTerms } from '@/plan/edits/term-edits';
import { checkTerms } from '@/plan/model/terms';
import { useIsFixed, usePlan } from '@/state/plan-store';
import { PlanField } from '@/components/common/PlanField';
import styles from './Terms.module.css';

interface Props {
  field: string;
  label: string;
  value: string;
  change: (text: string) => Edit;
}

/** An entry about terms, with whatever is wrong with it beside it. */
export function TermField(props: Props) {
  const problem = usePlan(
    ({ plan }) => checkTerms(plan).problems.find(({ field }) => field === props.field)?.message,
  );
  // Once the vote has started, years can still be given where all the terms are equal, since they then decide nothing.
  const hasVacancies = usePlan(({ plan }) => plan.terms.vacancies.length > 0);
  const isReadOnly = useIsFixed() && hasVacancies;
  return (
    <>
      <PlanField
        readOnly={isReadOnly}
        className={styles.year}
        inputMode="numeric"
        aria-invalid={problem !== undefined}
        {...props}
      />
      {problem && (
        <span role="alert" className="small problem" style={{ display: 'block', maxWidth: '22rem' }}>
          {problem}
        </span>
      )}
    </>
  );
}

export function TermFields() {
  const terms = usePlan((state) => state.plan.terms);
  return (
    <div className={styles.fields} style={{ alignItems: 'start' }}>
      <label className={styles.field}>
        <span>Year of this election</span>
        <TermField
          field="terms/year"
          label="Year of this election"
          value={terms.year}
          change={(year) => patchTerms({ year })}
        />
      </label>
      <label className={styles.field}>
        <span>Years in a term</span>
        <TermField
          field="terms/length"
          label="Years in a term"
          value={terms.length}
          change={(length) => patchTerms({ length })}
        />
      </label>
    </div>
  );
}
