import type { Election } from '../../engine/election';
import { bylaws } from '../../words/bylaws';
import { Targets } from '../membership/Targets';

export const Bylaws = (election: Election) => (
  <>
    <ol className="stack">
      {bylaws(election).map((clause) => (
        <li key={clause}>{clause}</li>
      ))}
    </ol>
    {election.level !== 'none' && (
      <section>
        <h2>Targets for this election, rounded down and up</h2>
        <Targets membership={election.membership} />
      </section>
    )}
  </>
);
