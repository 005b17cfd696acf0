import { expect, it } from 'vitest';
import { paperExample } from '@/plan/examples/examples';
import { patch } from '@/plan/edits/people-edits';
import { setMembers } from '@/plan/edits/table-edits';
import { useNotices } from './notices';
import { createPlanStore } from './plan-store';

it('undoes a run of keystrokes in one field as one step', () => {
  const { getState } = createPlanStore(paperExample());
  for (const seats of ['1', '12']) getState().edit(patch({ seats }), 'seats');
  getState().edit(patch({ level: 1 }));
  const steps = (['undo', 'undo', 'undo', 'redo'] as const).map(
    (step) => (getState()[step](), `${getState().plan.seats} at ${getState().plan.level}`),
  );
  expect(steps).toEqual(['12 at 3', '6 at 3', '6 at 3', '12 at 3']);
});

it('keeps the last good election while an entry is wrong', () => {
  const { getState } = createPlanStore(paperExample());
  const good = getState().election;
  getState().edit(patch({ seats: '' }));
  expect(getState().election).toBe(good);
  expect(getState().problemAt.has('seats')).toBe(true);
});

it('refuses an edit past a limit, and says so', () => {
  const { getState } = createPlanStore(paperExample());
  expect(getState().edit(setMembers(0, 50, [['1']]))).toBe(false);
  expect(getState().past).toEqual([]);
  expect(useNotices.getState().notices[0].text).toContain('at most 50 columns');
});
