import type { ReactNode } from 'react';
import type { Membership } from '@/engine/membership';
import { electedOf } from '@/engine/result/outcome';
import { usePlan } from '@/state/plan-store';
import { useResult } from '@/state/workspace';
import { Matrix } from '@/components/members/Matrix';
import { Seats } from '@/components/members/Seats';
import { Problems } from '@/components/common/Problems';
import { StaleTag } from '@/components/common/Tags';
import { guaranteedText } from '@/text/levels';
import { candidateNames } from '@/text/places';
import { SeatTable } from './figures/SeatTable';

/** A lesson starts from a good plan, so there is always a last good one. */
export const useMembership = (): Membership => usePlan((state) => state.membership)!;

export const Titled = ({ title, children }: { title: string; children: ReactNode }) => (
  <div className="stack tight">
    <h2>{title}</h2>
    {children}
  </div>
);

export const MembersFigure = () => (
  <Titled title="Members">
    <div style={{ maxWidth: '26rem' }}>
      <Matrix isFixed />
    </div>
    <Problems parts={['members']} />
    <Seats />
  </Titled>
);

export const TargetsFigure = () => (
  <Titled title="Target seats (TEF)">
    <SeatTable membership={useMembership()} />
    <div>
      <StaleTag of="membership" />
    </div>
  </Titled>
);

export function GuaranteeFigure() {
  const result = useResult();
  return (
    <div className="columns">
      {result && (
        <Titled title="Guaranteed seats">
          <SeatTable membership={result.election.membership} seats={result.tally.guaranteed} />
          <p role="status">{guaranteedText(result.election.membership, result.tally.guaranteed)}</p>
        </Titled>
      )}
    </div>
  );
}

export function Winners() {
  const result = useResult();
  if (!result) return null;
  const names = candidateNames(result.election, electedOf(result.tally.outcome));
  return <p role="status">{names ? `Elected: ${names}.` : 'No board is possible.'}</p>;
}
