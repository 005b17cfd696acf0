import { NextInLine } from '@/components/record/NextInLine';
import styles from '@/components/record/Paper.module.css';
import { groupsText } from '@/components/record/person-groups';
import { hasTable } from '@/engine/membership';
import { drawnOf } from '@/engine/result/outcome';
import { lotTicket } from '@/engine/result/lot-order';
import { usePlan } from '@/state/plan-store';
import { type CountedElection } from '@/state/workspace';
import { winnerSentence } from '@/text/ballot-text';
import { BALLOT_WORDS } from '@/text/count-text';
import { electionRuleSentences } from '@/text/election-rules';
import { levelPhrase } from '@/text/levels';
import { counted, isolated, listed } from '@/base/text';
import { Reasons } from '@/components/result/Reasons';
import { MARGIN_MEANING } from '@/text/reasons';
import { MemberTable } from './MemberTable';
import { BatchTable } from './BatchTable';

function Tickets({ election: { lot, candidates }, tally: { outcome } }: CountedElection) {
  const drawn = drawnOf(outcome);
  if (lot?.kind !== 'seed' || drawn.length === 0) return null;
  return (
    <section>
      <h2>The lot</h2>
      <p>
        The seed is{' '}
        <code className="exact" data-testid="seed">
          {lot.seed}
        </code>
      </p>
      <p>The order is that of the SHA-256 of the seed, a line feed and the name, lowest first.</p>
      <ol>
        {drawn.map((index) => (
          <li key={index}>
            <bdi>{candidates[index]!.name}</bdi>{' '}
            <code className="small">{lotTicket(lot.seed, candidates[index]!.name)}</code>
          </li>
        ))}
      </ol>
    </section>
  );
}

function Rules({ election }: CountedElection) {
  const leastSupport = usePlan((state) => state.plan.leastSupport);
  const { membership, level } = election;
  const continuing = membership.continuing.map((member) => {
    const groups = groupsText(election, member);
    return groups ? `${isolated(member.name)} (${groups})` : isolated(member.name);
  });
  return (
    <section className="long">
      <div className="unbroken">
        <h2>Rules</h2>
        <p>
          {counted(membership.targets.seats, 'seat was', 'seats were')} to be filled
          {hasTable(membership) && `, under ${levelPhrase(level)}`}.{' '}
          {[winnerSentence(election), ...electionRuleSentences(election, leastSupport)].join(' ')}
        </p>
      </div>
      {continuing.length > 0 && <p className="small">Continuing: {listed(continuing, Infinity)}.</p>}
      {hasTable(membership) && (
        <div className="unbroken">
          <h3>Members</h3>
          <MemberTable membership={membership} />
        </div>
      )}
    </section>
  );
}

/** What lies behind the signed page. */
export function Detail(result: CountedElection) {
  return (
    <div className={styles.detail}>
      <BatchTable />
      <Reasons {...result} />
      <NextInLine {...result} />
      <Tickets {...result} />
      <Rules {...result} />
      <p className="small muted">
        {BALLOT_WORDS} {MARGIN_MEANING} To check these minutes, open the plan file in CAV Planner and type the
        record code under Vote, Count. Fingerprint of the inputs (SHA-256):{' '}
        <code data-testid="fingerprint">{result.tally.fingerprint}</code>
      </p>
    </div>
  );
}
