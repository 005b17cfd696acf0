import { useMemo } from 'react';
import { admissibleBounds } from '@/engine/balance';
import type { Level } from '@/engine/bounds';
import type { Membership, Totals } from '@/engine/membership';
import { hasLoweredTargets } from '@/text/levels';
import { continuingExcessText } from '@/text/outside';
import { cellNames, rangeText, targetText } from '@/text/places';
import { counted } from '@/base/text';
import { Amounts } from '@/components/common/Amounts';

/** Each group's share of the whole board, who continues, and how many new seats it can take at the plan's level. */
export function Targets({ membership, level }: { membership: Membership; level: Level }) {
  const { boardTargets, targets, held } = membership;
  const bounds = useMemo(() => admissibleBounds(membership, level), [membership, level]);
  const hasContinuing = membership.continuing.length > 0;
  const isBounded = (kind: keyof Totals) => (kind === 'cells' ? level === 3 : level !== 'none');
  const show = (kind: 'cells' | 'rows' | 'columns', index: number) => {
    const target = targetText(boardTargets[kind][index]!);
    const continuing = held[kind][index]!;
    return (
      <>
        {target}
        {hasContinuing && (
          <small>{continuing > 0 ? counted(continuing, 'continues', 'continue') : '–'}</small>
        )}
        {isBounded(kind) && <small>{rangeText(bounds[kind][index]!) + (hasContinuing ? ' new' : '')}</small>}
      </>
    );
  };
  const remark = hasLoweredTargets(membership)
    ? `Continuing members already hold more than the share of ${cellNames(membership, targets.overfull)}. This plan gives those cells no new seat, and lowers the other targets to make room. The new seats shown are those lower targets, rounded down and up.`
    : continuingExcessText(membership, level);
  return (
    <>
      <Amounts label="Target seats" membership={membership} show={show} total={boardTargets.seats} />
      {remark && <p className="small">{remark}</p>}
    </>
  );
}
