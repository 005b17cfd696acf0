import { Panel } from '@/ui/Panel';
import { ImportButton } from '@/components/import/ImportButton';
import { Problems } from '@/components/common/Problems';
import { PeopleTable } from '@/components/people/PeopleTable';

export default function ContinuingView() {
  return (
    <Panel title="Board members whose terms run on" extra={<ImportButton kind="continuing" />}>
      <p className="muted">Their seats count towards their groups’ shares of the whole board.</p>
      <PeopleTable roll="continuing" />
      <Problems parts={['continuing']} />
    </Panel>
  );
}
