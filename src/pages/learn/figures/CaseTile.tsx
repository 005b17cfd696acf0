import type { ComponentProps, ReactNode } from 'react';
import type { Case } from '@/engine/bounds';
import type { Membership } from '@/engine/membership';
import { caseText } from '@/text/places';
import { SmallSeatMap } from '@/components/seat-map/SmallSeatMap';
import styles from './Tables.module.css';

interface Props {
  membership: Membership;
  seats: Case;
  look?: 'falling' | 'fallen' | 'wins';
  /** Makes it one of a group of radio buttons. */
  radio?: Pick<ComponentProps<'input'>, 'name' | 'checked' | 'onChange'>;
  children: ReactNode;
}

/** One case of many, with a few words under it. */
export function CaseTile({ membership, seats, look, radio, children }: Props) {
  const Tile = radio ? 'label' : 'div';
  return (
    <Tile className={styles.case} data-look={look}>
      {radio && <input type="radio" {...radio} />}
      <span>
        <SmallSeatMap membership={membership} seats={seats} />
        <span className="unseen">{caseText(seats, membership.columns.length)}: </span>
      </span>
      <small>{children}</small>
    </Tile>
  );
}
