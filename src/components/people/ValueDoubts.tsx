import { useDeferredValue, useMemo } from 'react';
import { listed, quoted } from '@/base/text';
import { replaceValue } from '@/plan/edits/people-edits';
import { valueDoubts, type ValueDoubt } from '@/plan/model/value-doubts';
import { useEdit, useIsFixed, usePlan } from '@/state/plan-store';
import { valueDoubtText } from '@/text/value-doubts';

const MOST_SHOWN = 5;

function Mend({ doubt }: { doubt: ValueDoubt }) {
  const edit = useEdit();
  if (doubt.kind === 'blank') return null;
  const { attribute, value } = doubt;
  const values = doubt.kind === 'alike' ? [doubt.other] : doubt.parts;
  return (
    <button type="button" className="link" onClick={() => edit(replaceValue(attribute, value, values))}>
      {doubt.kind === 'alike'
        ? `Merge into ${quoted(doubt.other)}`
        : `Split into ${listed(values.map(quoted))}`}
    </button>
  );
}

/** Spellings and blanks by which someone could slip past a rule, each with the way to mend it. */
export function ValueDoubts() {
  const plan = useDeferredValue(usePlan((state) => state.plan));
  const doubts = useMemo(() => valueDoubts(plan), [plan]);
  if (useIsFixed() || doubts.length === 0) return null;
  return (
    <ul aria-label="Spellings to check" className="note stack tight" style={{ listStyle: 'none' }}>
      {doubts.slice(0, MOST_SHOWN).map((doubt, index) => (
        <li key={index}>
          {valueDoubtText(plan, doubt)} <Mend doubt={doubt} />
        </li>
      ))}
      {doubts.length > MOST_SHOWN && <li>And {doubts.length - MOST_SHOWN} more.</li>}
    </ul>
  );
}
