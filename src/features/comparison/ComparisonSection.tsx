import { usePlan } from '../../state/plan-store';
import { useResult } from '../../state/workspace';
import { StaleTag } from '../shared/Tags';
import { BoardShares } from './BoardShares';
import { Comparison } from './Comparison';

export default function ComparisonSection() {
  const election = usePlan((state) => state.election);
  const result = useResult();
  if (!election || election.candidates.length === 0)
    return <p>Fill in the membership and add candidates first.</p>;
  const outcome = result?.tally.outcome;
  return (
    <>
      <p>
        {election.hasVotes
          ? 'Tighter bounds keep the board closer to the membership, and can cost approvals. Who comes in and goes out is set against plain approval voting.'
          : 'There are no votes yet. To see the boards compared, make up ballots under “Try it before the vote”.'}{' '}
        <StaleTag of="election" />
      </p>
      <div style={{ '--scroller-height': '48rem' }}>
        <Comparison />
      </div>
      {outcome?.status === 'decided' && (
        <>
          <h3>The board against the membership</h3>
          <BoardShares membership={result!.election.membership} seats={outcome.board.seats} />
        </>
      )}
    </>
  );
}
