import { quoted } from '@/base/text';
import { PLAN_EXTENSION, planFileText } from '@/plan/storage/plan-file';
import { notify } from '@/state/notices';
import { readChange } from './database';
import { currentAutosave, openPlanStore, otherTabs, release } from './open-plan';
import { leavePlan, readBase } from './plan-list';

async function catchUp(): Promise<void> {
  const autosave = currentAutosave();
  if (autosave?.state !== 'saved') return;
  const { id, plan, base } = autosave;
  const change = await readChange(id, base);
  const newer = change === 'changed' ? await readBase(id) : null;
  // An edit made meanwhile meets the other tab's when it is saved, and both are kept.
  if (autosave !== currentAutosave() || autosave.plan !== plan || autosave.state !== 'saved') return;
  if (newer) {
    autosave.follow(newer);
    openPlanStore.getState().load(newer.plan);
    notify({ text: 'This plan was changed in another tab, and is now up to date here.' });
  } else if (change === 'deleted') {
    await release(id);
    await leavePlan(id);
    notify({
      text: `${quoted(plan.name)} was deleted in another tab, so it has been closed here.`,
      isProblem: true,
      rescue: new File([planFileText(plan)], (plan.name.trim() || 'Plan') + PLAN_EXTENSION),
    });
  }
}

/** Keeps the open plan as the other tabs leave it. */
export function followOtherTabs(): void {
  let checking = Promise.resolve();
  // If the read fails, this tab stays behind, and its next write finds that out.
  function check() {
    checking = checking.then(catchUp).catch(() => undefined);
  }
  otherTabs.addEventListener('message', ({ data }) => data === currentAutosave()?.id && check());
  // A tab that the browser had put to sleep may have missed the message.
  document.addEventListener('visibilitychange', () => document.hidden || check());
}
