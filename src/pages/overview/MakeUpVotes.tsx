import { messageOf } from '@/base/text';
import { useVoterModel } from '@/components/advice/voter-model';
import type { Election } from '@/engine/election';
import { withMadeUpBallots } from '@/plan/votes/made-up';
import { complain } from '@/state/notices';
import { useEdit } from '@/state/plan-store';
import { runJob } from '@/state/worker/runner';

/** Replaces the trial votes with ballots of the plan's made-up voters. */
export default function MakeUpVotes({ election }: { election: Election }) {
  const edit = useEdit();
  const model = useVoterModel(election.membership);
  async function makeUp() {
    if (!model.ok) return complain(`The made-up voters cannot be used. ${model.problem}`);
    try {
      const ballots = await runJob('madeUpBallots', { election, model: model.value });
      edit(withMadeUpBallots(ballots));
    } catch (error) {
      complain(messageOf(error));
    }
  }
  return (
    <button type="button" className="quiet" onClick={() => void makeUp()}>
      Make up votes
    </button>
  );
}
