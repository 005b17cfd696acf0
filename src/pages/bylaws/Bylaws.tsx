import { NotReady } from '@/components/common/NotReady';
import { usePlan } from '@/state/plan-store';
import { BylawsAnswer } from './BylawsAnswer';

export default function Bylaws() {
  const election = usePlan((state) => (state.problems.length === 0 ? state.election : null));
  return election ? <BylawsAnswer election={election} /> : <NotReady what="draft" />;
}
