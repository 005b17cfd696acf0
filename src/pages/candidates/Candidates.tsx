import { PlanImport } from '@/components/common/PlanImport';
import { SlateCheck } from '@/components/people/SlateCheck';
import { Problems } from '@/components/common/Problems';
import { PeopleTable } from '@/components/people/PeopleTable';
import { ValueDoubts } from '@/components/people/ValueDoubts';
import { useAllows, useIsFixed, usePlan } from '@/state/plan-store';
import { Panel } from '@/ui/Panel';

export default function Candidates() {
  const hasSlate = usePlan(({ election }) => election !== null && election.candidates.length > 0);
  const hasAttributes = usePlan(({ plan }) => plan.attributes.length > 0);
  const isFixed = useIsFixed();
  const canAmend = useAllows('amend');
  return (
    <Panel title="Candidates" extra={<PlanImport kind="candidates" />}>
      {canAmend && <p className="muted">Tick a candidate to record a withdrawal or correct a spelling.</p>}
      <PeopleTable roll="candidates" />
      {hasAttributes && !isFixed && (
        <p className="small muted">Put a semicolon between two values, such as two employers.</p>
      )}
      <ValueDoubts />
      <Problems parts={['candidates']} />
      {hasSlate && <SlateCheck />}
    </Panel>
  );
}
