import { useOpenPlanStatus } from '@/state/storage/saved-plans';
import { complain } from '@/state/notices';
import { useRoute } from '@/state/route';
import { takeUpdate, useUpdate } from '@/state/updates';

/** A new version is only ever offered, and not to someone who is counting or presenting. */
export function UpdateOffer() {
  const waiting = useUpdate((state) => state.waiting);
  const isSaved = useOpenPlanStatus((state) => state.saveState === 'saved' && !state.leftUnsaved);
  const { page } = useRoute();
  if (!waiting || page === 'count' || page === 'present') return null;
  async function update() {
    if (!(await takeUpdate(waiting!)))
      complain('CAV Planner is open in another tab. Finish there and close it, and then update.');
  }
  return (
    <div role="status" className="note row screen-only" style={{ marginBottom: '0.75rem' }}>
      <span className="grow">A new version of CAV Planner is ready. Your plans stay as they are.</span>
      <button type="button" disabled={!isSaved} onClick={() => void update()}>
        Update now
      </button>
      <button type="button" className="quiet" onClick={() => useUpdate.setState({ waiting: null })}>
        Later
      </button>
    </div>
  );
}
