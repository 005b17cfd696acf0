import type { ReactNode } from 'react';
import type { SmallVote } from '@/engine/simulation/small-association';
import { Slider } from './Slider';
import styles from './Story.module.css';
import { Switch } from './Switch';

interface Props {
  vote: SmallVote;
  onChange: (vote: SmallVote) => void;
}

export const Controls = ({ children }: { children: ReactNode }) => (
  <div className={styles.controls}>{children}</div>
);

const LOYALTIES = ['none', 'weak', 'moderate', 'strong', 'very strong'];

/** Loyalty, from 0 to 100, is a weight among others. Its number would be misread as a percentage of the voters. */
export const loyaltyText = (loyalty: number): string => LOYALTIES[Math.ceil(loyalty / 25)]!;

export const LoyaltySlider = ({ vote, onChange }: Props) => (
  <Slider
    label="Group loyalty"
    value={vote.loyalty}
    range={[0, 100, 5]}
    wordFor={loyaltyText}
    onChange={(loyalty) => onChange({ ...vote, loyalty })}
  />
);

export const MOST_KNOWN = 6;

export const KnownSlider = ({ vote, onChange }: Props) => (
  <Slider
    label="Candidates a voter knows"
    value={vote.known}
    range={[1, MOST_KNOWN]}
    onChange={(known) => onChange({ ...vote, known })}
  />
);

export const BallotSwitch = ({ vote, onChange }: Props) => (
  <Switch
    label="The ballot"
    options={[
      [true, 'Approve one per seat'],
      [false, 'Approve any number'],
    ]}
    value={vote.mustFillBallot}
    onChange={(mustFillBallot) => onChange({ ...vote, mustFillBallot })}
  />
);

export const CountSwitch = ({ vote, onChange }: Props) => (
  <Switch<SmallVote['level']>
    label="The count"
    options={[
      ['none', 'Most approvals win'],
      [2, 'The best balanced board wins'],
    ]}
    value={vote.level}
    onChange={(level) => onChange({ ...vote, level })}
  />
);
