import { useId } from 'react';
import { countFrom } from '../../plan/ballot-edits';
import { countBallots } from '../../plan/ballots';
import { clearVotes } from '../../plan/people-edits';
import { useEdit, usePlan } from '../../state/plan-store';
import { counted } from '../../words/text';

export function VoteSource() {
  const source = usePlan((state) => state.plan.source);
  const ballots = usePlan((state) => countBallots(state.plan.ballots).ballots);
  const madeUp = usePlan((state) => state.plan.madeUp);
  const edit = useEdit();
  const group = useId();
  const labels = { ballots: counted(ballots, 'ballot'), totals: 'typed totals' };
  return (
    <div className="row small spread">
      <div role="radiogroup" aria-label="What is counted" className="row">
        <span className="muted">Count</span>
        {(['ballots', 'totals'] as const).map((choice) => (
          <label key={choice} className="row">
            <input
              type="radio"
              name={group}
              checked={choice === source}
              onChange={() => edit(countFrom(choice))}
            />
            {labels[choice]}
          </label>
        ))}
      </div>
      {madeUp && (
        <button type="button" className="link" onClick={() => edit(clearVotes)}>
          Clear the made-up votes
        </button>
      )}
    </div>
  );
}
