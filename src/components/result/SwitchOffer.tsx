import { patch } from '@/plan/edits/people-edits';
import { useEdit, usePlan } from '@/state/plan-store';
import { useJob } from '@/state/worker/use-job';
import { pauseFor } from '@/state/workspace';
import { switchText } from '@/text/switch';

function Offer() {
  const election = usePlan((state) => state.election);
  const edit = useEdit();
  const { answer } = useJob('switchEffect', election, pauseFor(election, 3));
  if (!answer?.value) return null;
  return (
    <p className="small muted" data-testid="switch-offer">
      {switchText(answer.input, answer.value)}{' '}
      <button
        type="button"
        className="link"
        onClick={() => edit(patch({ balance: 'whole', ifShort: 'nearest' }))}
      >
        {answer.value.cases ? 'Balance the whole board' : 'Elect the nearest board'}
      </button>
    </p>
  );
}

/** Offers whole-board balance and the nearest board to a plan that lacks them, where they would change something. */
export function SwitchOffer() {
  const lacksOne = usePlan(
    ({ plan }) => !plan.closing && (plan.balance !== 'whole' || plan.ifShort !== 'nearest'),
  );
  return lacksOne && <Offer />;
}
