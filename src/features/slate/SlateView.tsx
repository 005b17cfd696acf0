import { usePlan } from '@/state/plan-store';
import { Panel } from '@/ui/Panel';
import { ImportButton } from '@/features/import/ImportButton';
import { Problems } from '@/features/shared/Problems';
import { PeopleTable } from './PeopleTable';
import { SlateCheck } from './SlateCheck';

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
