import { useMemo } from 'react';
import { admissibleBounds } from '@/engine/balance';
import type { Membership } from '@/engine/membership';
import { hasLoweredTargets } from '@/text/levels';
import { continuingExcessText } from '@/text/outside';
import { cellNames, rangeText, targetText } from '@/text/places';
import { counted } from '@/base/text';
import { Amounts } from '@/components/common/Amounts';

/** Each group's share of the whole board, who continues, and how many new seats it can take at level 3. */
export function Targets({ membership }: { membership: Membership }) {
  const { boardTargets, targets, held } = membership;
  const bounds = useMemo(() => admissibleBounds(membership, 3), [membership]);
  const hasContinuing = membership.continuing.length > 0;
  const show = (kind: 'cells' | 'rows' | 'columns', index: number) => {
    const target = targetText(boardTargets[kind][index]!);
    const continuing = held[kind][index]!;
    return (
      <>
        {target}
        {hasContinuing && (
          <small>{continuing > 0 ? counted(continuing, 'continues', 'continue') : '–'}</small>
        )}
        <small>{rangeText(bounds[kind][index]!) + (hasContinuing ? ' new' : '')}</small>
      </>
    );
  };
  const remark = hasLoweredTargets(membership)
    ? `Continuing members already hold more than the share of ${cellNames(membership, targets.overfull)}. This plan gives those cells no new seat, and lowers the other targets to make room. The new seats shown are those lower targets, rounded down and up.`
    : continuingExcessText(membership, 3);
  return (
    <>
      <Amounts label="Target seats" membership={membership} show={show} total={boardTargets.seats} />
      {remark && <p className="small">{remark}</p>}
    </>
  );
}
