import { counted } from '@/base/text';
import { PlanImport } from '@/components/common/PlanImport';
import { Seats } from '@/components/members/Seats';
import { Problems } from '@/components/common/Problems';
import { PeopleTable } from '@/components/people/PeopleTable';
import { ValueDoubts } from '@/components/people/ValueDoubts';
import { boardSizeOf } from '@/plan/model/check-rules';
import { usePlan } from '@/state/plan-store';
import { Panel } from '@/ui/Panel';
import { Terms } from './Terms';

export default function Board() {
  const size = usePlan(({ plan }) => boardSizeOf(plan));
  const continuing = usePlan(({ plan }) => plan.continuing.length);
  return (
    <div className="stack">
      <Panel title="Seats and continuing members" extra={<PlanImport kind="continuing" />}>
        <div className="row" style={{ columnGap: '1.5rem' }}>
          <Seats />
          <span className="muted" data-testid="board-size">
            {continuing === 0
              ? 'If some members’ terms run on past this election, list them here.'
              : `With ${counted(continuing, 'member whose term runs', 'members whose terms run')} on, the board has ${size}.`}
          </span>
        </div>
        <PeopleTable roll="continuing" />
        <ValueDoubts />
        <Problems parts={['continuing', 'members']} />
      </Panel>
      <Panel title="Who leaves when">
        <Terms />
      </Panel>
    </div>
  );
}
