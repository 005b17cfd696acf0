import { rounded, type Place } from '../../engine/bounds';
import type { Membership } from '../../engine/election';
import { commonScale } from '../../engine/fraction';
import { computeTargets } from '../../engine/targets';
import { cellNames, rangeText, targetText } from '../../words/places';
import { Amounts } from '../shared/Amounts';

interface Props {
  membership: Membership;
  marked?: readonly Place[];
  /** Also shows what each target would be without the continuing members. */
  showsShift?: boolean;
}

/** Each target with its bounds. */
export function Targets({ membership, marked = [], showsShift }: Props) {
  const { targets, members, columns, continuing } = membership;
  const unshifted =
    showsShift &&
    continuing.length > 0 &&
    computeTargets(commonScale(members).numerators, columns.length, targets.seats);
  const show = (kind: 'cells' | 'rows' | 'columns', index: number) => {
    const target = targets[kind][index]!;
    const isMarked = marked.some((place) => `${place.kind}s` === kind && place.index === index);
    return (
      <>
        {isMarked ? <mark>{targetText(target)}</mark> : targetText(target)}
        <small>{rangeText(rounded(target))}</small>
        {unshifted && (
          <small>
            <i>was {targetText(unshifted[kind][index]!)}</i>
          </small>
        )}
      </>
    );
  };
  return (
    <>
      <Amounts label="Target seats" membership={membership} show={show} total={targets.seats} />
      {targets.overfull.length > 0 && (
        <p className="small muted">
          Continuing members already hold more than the share of {cellNames(membership, targets.overfull)}, so
          the target there is 0.
        </p>
      )}
    </>
  );
}
