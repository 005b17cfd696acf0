import { messageOf } from '@/base/text';
import type { Plan } from '@/plan/model/plan';
import { LINK_PREFIX, planFromFragment } from '@/plan/storage/share-link';
import { complain, notify } from '@/state/notices';
import { goTo } from '@/state/route';
import { compareWith } from './counterparts';
import { lastPlanId } from './last-plan';
import { addPlan } from './open-plan';
import { allPlans, openPlan } from './plan-list';

/** Opens the user's own plan of that name: the one last open if there are several, else the newest. */
async function openNamesake({ name }: Plan): Promise<boolean> {
  const last = lastPlanId();
  const namesakes = (await allPlans())
    .filter((listed) => listed.name.trim() === name.trim())
    .sort((a, b) => Number(b.id === last) - Number(a.id === last));
  for (const { id } of namesakes) if (await openPlan(id)) return true;
  return false;
}

/** False if the address holds no plan. One that the user has already is compared, not added. */
export async function openLink(): Promise<boolean> {
  const { hash } = location;
  if (!hash.startsWith(LINK_PREFIX)) return false;
  history.replaceState(null, '', '#/');
  try {
    const plan = await planFromFragment(hash);
    if (await openNamesake(plan)) {
      compareWith({ kind: 'link', plan });
      goTo('compare');
    } else {
      addPlan(plan);
      notify({ text: 'The link opened as a new plan.' });
    }
    return true;
  } catch (error) {
    complain(`The link could not be opened. ${messageOf(error)}`);
    return false;
  }
}
