import { create } from 'zustand';
import { paperExample } from '@/plan/examples/examples';
import { newId } from '@/plan/model/plan';
import { notify } from '@/state/notices';
import { pauseAfter } from './connection';
import { listPlans } from './database';
import { lastPlanId } from './last-plan';
import { currentAutosave, hold, isStandIn, show } from './open-plan';
import { prepareLatest } from './plan-list';

/** `tryNow` is there for as long as the saved plans cannot be read. */
export const useFailedRead = create<{ tryNow: (() => void) | null }>(() => ({ tryNow: null }));

const prepareFirst = () => prepareLatest(paperExample, lastPlanId());

const isWaiting = () => isStandIn(currentAutosave()!);

/** Someone who has started on other work meanwhile is left with it. */
async function readAgain(): Promise<void> {
  const open = isWaiting() ? await prepareFirst() : null;
  if (open && isWaiting()) return open();
  await listPlans();
  notify({ text: 'Your saved plans can be read again. They are under “Your plans”.' });
}

async function keepTrying(): Promise<void> {
  for (let failures = 1; ; failures++) {
    await new Promise<void>((tryNow) => {
      useFailedRead.setState({ tryNow });
      setTimeout(tryNow, pauseAfter(failures));
    });
    try {
      await readAgain();
      return useFailedRead.setState({ tryNow: null });
    } catch {
      continue;
    }
  }
}

/** Opens the last plan, or the example on a first visit. If the database fails, the example only stands in. */
export async function openFirstPlan(): Promise<void> {
  const open = await prepareFirst().catch(() => null);
  if (open) return open();
  show(hold(newId(), paperExample()));
  void keepTrying();
}
