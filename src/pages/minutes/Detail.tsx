import { drawnOf, electedOf } from '@/engine/result/outcome';
import { lotTicket } from '@/engine/result/lot';
import type { Batch } from '@/plan/votes/batches';
import { usePlan } from '@/state/plan-store';
import { useCounts, type CountedElection } from '@/state/workspace';
import { countText, guaranteedText, intervalText, levelRule, levelName } from '@/text/levels';
import { cellName } from '@/text/places';
import { isolated, listed } from '@/base/text';
import { Targets } from '@/components/members/Targets';
import { Reasons } from '@/components/result/Reasons';
import { BoardMap } from '@/components/seat-map/BoardMap';
import { ruleText } from '@/text/rules';
import { ApprovalChart } from './ApprovalChart';
import { BoardShares } from './BoardShares';
import { MemberTable } from './MemberTable';
import { CandidateTable } from '@/components/record/CandidateTable';
import { BatchTable, batchesOnRecord, fitsOnPageOne } from './BatchTable';
import { SignedPage } from './SignedPage';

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

function Rules({ election: { membership, level, rules }, tally }: CountedElection) {
  const counts = useCounts();
  const count = level !== 'none' && counts.isCurrent ? counts.answer!.value[level] : undefined;
  return (
    <section>
      <h2>Rules</h2>
      <p>
        {levelName(level)}. {levelRule(level, membership)}{' '}
        {count &&
          `Admissible cases: ${countText(count)}${count.kind === 'estimate' ? ` (${intervalText(count)})` : ''}.`}{' '}
        {guaranteedText(membership, tally.guaranteed)}
      </p>
      {rules.length > 0 && (
        <p>
          The whole board has{' '}
          {listed(
            rules.map((rule) => ruleText(membership, rule)),
            Infinity,
          )}
          .
        </p>
      )}
    </section>
  );
}

function Members({ election: { membership, rules } }: CountedElection) {
  const continuing = membership.continuing.map(({ name, cell, values }) => {
    const groups = [cellName(membership, cell), ...(rules.length > 0 ? values.flat() : [])].filter(Boolean);
    return `${isolated(name)} (${groups.join(', ')})`;
  });
  return (
    <section>
      <h2>Members</h2>
      <MemberTable membership={membership} />
      {continuing.length > 0 && <p>Continuing: {listed(continuing, Infinity)}.</p>}
    </section>
  );
}

function LinesLeftOut({ batches }: { batches: readonly Batch[] }) {
  const trimmed = batches.filter(({ file }) => file?.leftOut);
  if (trimmed.length === 0) return null;
  return (
    <section>
      <h2>Lines left out of the files</h2>
      {trimmed.map(({ id, name, file }) => (
        <p key={id}>
          <strong>
            <bdi>{name}</bdi>
          </strong>
          . {file!.leftOut}
        </p>
      ))}
    </section>
  );
}

export function Minutes(result: CountedElection) {
  const { election, tally } = result;
  const { membership } = election;
  const { outcome } = tally;
  const batches = batchesOnRecord(usePlan((state) => state.plan.batches));
  return (
    <>
      <SignedPage {...result} />
      <section className="long">
        <h2>The board</h2>
        <BoardMap />
      </section>
      <Rules {...result} />
      <Reasons {...result} />
      <CandidateTable {...result} />
      <Tickets {...result} />
      {!fitsOnPageOne(batches) && (
        <section className="long">
          <h2>Batches</h2>
          <BatchTable batches={batches} />
        </section>
      )}
      <LinesLeftOut batches={batches} />
      {election.hasVotes && <ApprovalChart election={election} elected={electedOf(outcome)} most={24} />}
      {outcome.status === 'decided' && (
        <section>
          <h2>The board against the membership</h2>
          <BoardShares membership={membership} seats={outcome.board.seats} />
        </section>
      )}
      <Members {...result} />
      <section>
        <h2>Target seats, and the bounds at level 3</h2>
        <Targets membership={membership} />
      </section>
    </>
  );
}
