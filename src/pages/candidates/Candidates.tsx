import { usePlan } from '@/state/plan-store';
import { Panel } from '@/ui/Panel';
import { ImportButton } from '@/components/import/ImportButton';
import { Problems } from '@/components/common/Problems';
import { PeopleTable } from '@/components/people/PeopleTable';
import { SlateCheck } from '@/components/people/SlateCheck';

export default function SlateView() {
  const hasElection = usePlan((state) => state.election !== null);
  return (
    <Panel title="Candidates" extra={<ImportButton kind="candidates" />}>
      <PeopleTable roll="candidates" />
      <Problems parts={['candidates']} />
      {hasElection && <SlateCheck />}
    </Panel>
  );
}
