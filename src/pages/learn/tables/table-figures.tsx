import { useId, useMemo, useRef, useState } from 'react';
import { filled, sameItems } from '@/base/arrays';
import {
  boundsOf,
  breaches,
  COUNTED_LEVELS,
  type Breach,
  type Case,
  type CountedLevel,
  type Place,
} from '@/engine/bounds';
import { allCases, indexCases } from '@/engine/cases/case-index';
import { paperNumber } from '@/engine/cases/paper-numbers';
import { withoutSlate } from '@/engine/election';
import type { Membership } from '@/engine/membership';
import { findInversion } from '@/engine/roundings/consistency';
import { breachLabel, caseText } from '@/text/places';
import { consistencyText } from '@/text/roundings';
import { counted } from '@/base/text';
import { SmallSeatMap } from '@/components/seat-map/SmallSeatMap';
import { useMembership } from '@/pages/learn/figures';
import { Switch } from '@/pages/learn/figures/Switch';
import { Verdict } from '@/pages/learn/Verdict';
import { breachEffect } from '@/text/rules';
import { SeatTable, withSeatMoved } from '@/pages/learn/figures/SeatTable';
import styles from '@/pages/learn/figures/Tables.module.css';

export const casesAt = ({ targets }: Membership, level: CountedLevel): Case[] =>
  allCases(indexCases(boundsOf(targets, level))!);

/** The loosest level that a case fails, with what it breaks there. Null for a controlled rounding. */
function firstFailure(
  { targets }: Membership,
  seats: Case,
): { level: CountedLevel; broken: Breach[] } | null {
  return (
    COUNTED_LEVELS.map((level) => ({ level, broken: breaches(boundsOf(targets, level), seats) })).find(
      ({ broken }) => broken.length > 0,
    ) ?? null
  );
}

/** Two breaches at most, so that the sentence stays short. */
function effectsText(membership: Membership, broken: readonly Breach[]): string {
  const election = withoutSlate(membership, 3);
  return broken
    .slice(0, 2)
    .map((breach) => breachEffect(election, breach))
    .join(', and ');
}

function failureText(membership: Membership, seats: Case): string {
  const failure = firstFailure(membership, seats);
  if (!failure) {
    const number = paperNumber(membership.targets, seats);
    return `Every cell and every total is within its bounds. This is a controlled rounding${number ? `, case ${number} of the paper` : ''}.`;
  }
  return `This case falls at level ${failure.level}: it would ${effectsText(membership, failure.broken)}.`;
}

export function BoundsFigure() {
  const membership = useMembership();
  const [seats, setSeats] = useState<Case>(() =>
    filled(membership.members.length, 0).with(0, membership.targets.seats),
  );
  const bounds = boundsOf(membership.targets, 3);
  const broken = breaches(bounds, seats);
  return (
    <>
      <SeatTable
        membership={membership}
        seats={seats}
        bounds={bounds}
        marked={broken}
        size="large"
        onMove={(from, to) => setSeats(withSeatMoved(seats, from, to))}
      />
      <Verdict>
        {broken.length > 0
          ? `This would ${effectsText(membership, broken)}.`
          : failureText(membership, seats)}
      </Verdict>
    </>
  );
}

const DEMANDS = { 1: 'minimum totals', 2: '+ maximum totals', 3: '+ every cell' };

/** All the cases of level 1, the longest to survive first, and those that fall for one reason together. */
function judgedCases(membership: Membership) {
  const judged = casesAt(membership, 1).map((seats) => {
    const failure = firstFailure(membership, seats);
    return {
      seats,
      fallsAt: failure?.level ?? Infinity,
      broken: failure?.broken,
      label: failure
        ? breachLabel(membership, failure.broken[0]!, 'bare')
        : `Case ${paperNumber(membership.targets, seats)}`,
    };
  });
  return judged.sort((a, b) =>
    a.fallsAt === b.fallsAt ? a.label.localeCompare(b.label, 'en', { numeric: true }) : b.fallsAt - a.fallsAt,
  );
}

function whenFallen(fallsAt: number, level: CountedLevel): 'now' | 'earlier' | undefined {
  if (fallsAt > level) return undefined;
  return fallsAt === level ? 'now' : 'earlier';
}

function narrowingText(level: CountedLevel, casesLeft: (atLevel: number) => number): string {
  if (level === 1) return `${counted(casesLeft(1), 'case')} give every total its minimum.`;
  return `${casesLeft(level - 1) - casesLeft(level)} cases fall away, and ${casesLeft(level)} are left.`;
}

/** Each case keeps its place as it falls away. */
export function NarrowingFigure({ startLevel }: { startLevel: CountedLevel }) {
  const membership = useMembership();
  const group = useId();
  const [level, setLevel] = useState(startLevel);
  const cases = useMemo(() => judgedCases(membership), [membership]);
  const casesLeft = (atLevel: number) => cases.filter(({ fallsAt }) => fallsAt > atLevel).length;
  const firstToFall = (atLevel: CountedLevel) => (atLevel === 1 ? 0 : casesLeft(atLevel));
  const [chosen, setChosen] = useState(() => firstToFall(startLevel));
  const shown = cases[chosen]!;
  function step(to: CountedLevel) {
    setLevel(to);
    setChosen(firstToFall(to));
  }
  const options = COUNTED_LEVELS.map(
    (one) => [one, `Level ${one}: ${DEMANDS[one]} (${casesLeft(one)})`] as const,
  );
  return (
    <>
      <Switch label="Level" value={level} onChange={step} options={options} />
      <fieldset className={styles.cases} aria-label="The cases">
        {cases.map(({ seats, fallsAt, label }, index) => (
          <label
            key={index}
            className={styles.case}
            data-fallen={whenFallen(fallsAt, level)}
            style={{ '--turn': String(Math.max(0, index - casesLeft(level))) }}
          >
            <input
              type="radio"
              name={group}
              aria-label={`${caseText(seats, membership.columns.length)}${fallsAt > level ? '' : `, dropped: ${label}`}`}
              checked={index === chosen}
              onChange={() => setChosen(index)}
            />
            <span>
              <SmallSeatMap membership={membership} seats={seats} />
            </span>
            <small>{(fallsAt <= level || level === 3) && label}</small>
          </label>
        ))}
      </fieldset>
      <div className={styles.selected}>
        <SeatTable
          membership={membership}
          seats={shown.seats}
          bounds={boundsOf(membership.targets, 3)}
          marked={shown.broken}
          size="small"
        />
        <Verdict>
          {narrowingText(level, casesLeft)}
          <span className={styles.reason}>{failureText(membership, shown.seats)}</span>
        </Verdict>
      </div>
    </>
  );
}

function invertedPlaces({ targets }: Membership, seats: Case): Place[] {
  const inversion = findInversion(targets, seats);
  return inversion
    ? [inversion.smaller, inversion.larger].map((index) => ({ kind: inversion.kind, index }))
    : [];
}

function FoundRoundings({ roundings }: { roundings: readonly Case[] }) {
  const membership = useMembership();
  if (roundings.length === 0) return null;
  return (
    <div className={styles.cases} data-size="medium">
      {roundings.map((seats) => {
        const isConsistent = !findInversion(membership.targets, seats);
        return (
          <div key={seats.join()} className={styles.case} data-fallen={isConsistent ? undefined : 'earlier'}>
            <span>
              <SmallSeatMap membership={membership} seats={seats} />
            </span>
            <small>{isConsistent ? 'consistent' : 'not consistent'}</small>
          </div>
        );
      })}
    </div>
  );
}

const HuntAnswer = ({ roundings, consistent }: { roundings: number; consistent: number }) => (
  <p className="note">
    <strong>{consistent === 0 ? 'There is none.' : `There are ${consistent}.`}</strong> This table has{' '}
    {counted(roundings, 'controlled rounding')}
    {consistent === 0
      ? ', and each has two cells or two totals the wrong way round. A rounding always exists, but a consistent one need not. That is Proposition 3.'
      : '. Consistency narrows the list, but here it does not pick one case.'}
  </p>
);

/** The learner moves seats in search of a consistent rounding. What there is to find is said only afterwards. */
export function HuntFigure() {
  const membership = useMembership();
  const roundings = useMemo(() => casesAt(membership, 3), [membership]);
  const consistent = roundings.filter((seats) => !findInversion(membership.targets, seats));
  const [seats, setSeats] = useState<Case>(() =>
    filled(membership.members.length, 0).with(0, membership.targets.seats),
  );
  const [found, setFound] = useState<readonly Case[]>([]);
  const [hasGivenUp, setGivenUp] = useState(false);
  const broken = breaches(boundsOf(membership.targets, 3), seats);
  const isOver =
    hasGivenUp ||
    found.length === roundings.length ||
    (consistent.length > 0 && consistent.every((one) => found.includes(one)));
  const answer = useRef<HTMLDivElement>(null);
  function giveUp() {
    setGivenUp(true);
    // The button goes, and the focus must not go with it.
    answer.current!.focus();
  }
  function move(from: number, to: number) {
    const moved = withSeatMoved(seats, from, to);
    const rounding = roundings.find((one) => sameItems(one, moved));
    setSeats(moved);
    if (rounding && !found.includes(rounding)) setFound([...found, rounding]);
  }
  return (
    <>
      <SeatTable
        membership={membership}
        seats={seats}
        size="large"
        marked={broken.length > 0 ? broken : invertedPlaces(membership, seats)}
        onMove={move}
      />
      <Verdict>
        {broken.length > 0
          ? 'Not a rounding yet: each marked place must have its target, rounded down or up.'
          : consistencyText(membership, seats)}
      </Verdict>
      <FoundRoundings roundings={isOver ? roundings : found} />
      <div ref={answer} tabIndex={-1} role="status">
        {isOver && <HuntAnswer roundings={roundings.length} consistent={consistent.length} />}
      </div>
      {!isOver && (
        <div className="row">
          <span className="muted">You have found {counted(found.length, 'rounding')}.</span>{' '}
          <button type="button" onClick={giveUp}>
            I give up: show me
          </button>
        </div>
      )}
    </>
  );
}
