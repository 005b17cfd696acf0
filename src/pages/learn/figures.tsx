import type { ReactNode } from 'react';
import type { Membership } from '@/engine/membership';
import { usePlan } from '@/state/plan-store';
import { useResult } from '@/state/workspace';
import { GuaranteedSeats } from '@/components/cases/GuaranteedSeats';
import { Levels } from '@/components/cases/Levels';
import { Matrix } from '@/components/members/Matrix';
import { Seats } from '@/components/members/Seats';
import { Problems } from '@/components/common/Problems';
import { StaleTag } from '@/components/common/Tags';
import { SeatTable } from './tables/SeatTable';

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
      <Titled title="Level">
        <Levels />
      </Titled>
      {result && (
        <Titled title="Guaranteed seats">
          <SeatTable membership={result.election.membership} seats={result.tally.guaranteed} />
          <p role="status">
            <GuaranteedSeats />
          </p>
        </Titled>
      )}
    </div>
  );
}
