import { NotReady } from '@/components/common/NotReady';
import { usePlan } from '@/state/plan-store';
import { BylawsDraft } from './BylawsDraft';

export default function Bylaws() {
  const election = usePlan((state) => (state.problems.length === 0 ? state.election : null));
  return election ? <BylawsDraft election={election} /> : <NotReady what="draft" />;
}
