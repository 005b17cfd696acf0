import { sameItems } from '@/base/arrays';
import { boundsOf, breaches, type Case, type Place } from '@/engine/bounds';
import { totalsOf, type Membership } from '@/engine/membership';
import { findInversion } from '@/engine/roundings/consistency';
import { hamilton } from '@/engine/roundings/hamilton';
import { paperTable, proposition2, proposition3, proposition4 } from '@/plan/examples/examples';
import { hamiltonText, consistencyText } from '@/text/roundings';
import { CaseChoice } from '@/pages/learn/figures/CaseChoice';
import { Check } from '@/pages/learn/figures/Check';
import { SeatTable } from '@/pages/learn/figures/SeatTable';
import { Switch } from '@/pages/learn/figures/Switch';
import styles from '@/pages/learn/figures/Tables.module.css';
import { inSection, SECTIONS, type Lesson } from '@/pages/learn/lesson';
import { casesAt, effectsText, membershipOf } from './tables';

/** Each with the paper's table, and the seats that prove it. */
const PROPOSITIONS = [
  ['Several consistent', 'A consistent case need not be Hamilton’s.', paperTable, '111111'],
  ['None Hamilton’s', 'There may be no rounding that is Hamilton’s.', proposition2, '201111'],
  ['None consistent', 'There may be no consistent rounding.', proposition3, '1101'],
  ['Quota broken', 'Consistent cells may fail to satisfy quota.', proposition4, '101110100'],
] as const;

function tested(membership: Membership, seats: Case) {
  const method = hamilton(membership.targets);
  const inversion = findInversion(membership.targets, seats);
  return {
    seats,
    broken: breaches(boundsOf(membership.targets, 3), seats),
    inversion,
    isHamiltons: method.agrees && sameItems(seats, method.cells.seats),
  };
}

type Tested = ReturnType<typeof tested>;

const TABLES = PROPOSITIONS.map(([name, claim, plan, digits]) => {
  const membership = membershipOf(plan());
  const roundings = casesAt(membership, 3).map((seats) => tested(membership, seats));
  return { name, claim, plan, membership, roundings, proof: Array.from(digits, Number) };
});

interface State {
  /** Counted from 0. */
  proposition: number;
  seats: Case;
}

type Shown = State & Tested & (typeof TABLES)[number];

const opening = (proposition: number): State => ({ proposition, seats: TABLES[proposition]!.proof });

function markedPlaces({ broken, inversion }: Tested): Place[] {
  if (broken.length > 0 || !inversion) return broken;
  return [inversion.smaller, inversion.larger].map((index) => ({ kind: inversion.kind, index }));
}

const Tests = ({ broken, inversion, isHamiltons, proposition, claim }: Shown) => (
  <div className="stack tight">
    <h2>
      Proposition {proposition + 1}. {claim}
    </h2>
    <Check passes={broken.every(({ kind }) => kind === 'cell')}>The totals satisfy quota</Check>
    <Check passes={inversion?.kind !== 'cell'}>Consistent among the cells</Check>
    <Check passes={!inversion}>Consistent among cells and totals</Check>
    <Check passes={isHamiltons}>Hamilton’s in cells and totals</Check>
  </div>
);

function roundingsText({ roundings }: Shown): string {
  const howMany = (test: (one: Tested) => boolean) => roundings.filter(test).length || 'none';
  return `Controlled roundings: ${roundings.length}. Consistent: ${howMany((one) => !one.inversion)}. Hamilton’s: ${howMany((one) => one.isHamiltons)}.`;
}

const tileOf = ({ seats, inversion, isHamiltons }: Tested) =>
  inversion
    ? { seats, label: '', look: 'fallen' as const }
    : { seats, label: isHamiltons ? 'Hamilton’s' : 'consistent' };

export const noFormula: Lesson<State, Shown> = {
  id: 'no-formula',
  title: 'No formula works',
  paragraphs: [
    'We might ask only for consistency: no smaller target gets more seats than a larger one. Or we might insist on Hamilton’s method.',
    'Four small tables show that neither can be relied on. They may leave several cases, or none. And a total satisfies quota if it is its target rounded down or up: consistent cells can break even that.',
  ],
  tryIt: 'In each table, drag seats or select a rounding. Can you pass all four tests?',
  source: inSection(SECTIONS.narrowing, 'Propositions 1 to 4'),
  start: opening(2),
  otherStarts: {
    consistency: opening(0),
    ...Object.fromEntries(PROPOSITIONS.map((_, index) => [`proposition-${index + 1}`, opening(index)])),
  },
  show({ proposition, seats }) {
    const table = TABLES[proposition]!;
    return { proposition, ...table, ...tested(table.membership, seats) };
  },
  figure(shown, change) {
    const { proposition, membership, seats } = shown;
    const choose = (other: Case) => change({ proposition, seats: other });
    return (
      <>
        <Switch
          label="Proposition"
          options={TABLES.map(({ name }, index) => [index, `${index + 1}. ${name}`])}
          value={proposition}
          onChange={(other) => change(opening(other))}
        />
        <div className={styles.beside}>
          <SeatTable
            key={proposition}
            membership={membership}
            seats={seats}
            marked={markedPlaces(shown)}
            onChange={choose}
          />
          <div className="stack grow">
            <Tests {...shown} />
            <p className="muted">{roundingsText(shown)}</p>
            <CaseChoice
              cases={shown.roundings.map(tileOf)}
              width={membership.columns.length}
              chosen={seats}
              onChoose={choose}
            />
          </div>
        </div>
      </>
    );
  },
  verdict({ membership, seats, broken, inversion, isHamiltons }) {
    if (broken.length > 0)
      return `This is no controlled rounding: it would ${effectsText(membership, broken)}.`;
    if (inversion) return consistencyText(membership, seats);
    if (isHamiltons) return 'This case is Hamilton’s, and so it is consistent.';
    return `These seats are consistent, but Hamilton’s method does not pick them. ${hamiltonText(membership, hamilton(membership.targets))}`;
  },
  prediction: {
    question:
      'In the fourth table, region B has a target of 0.98. If the seats go to the cells with the largest targets, how many does B get?',
    choices: ['0', '1', '2'],
    state: opening(3),
    judge: ({ membership, seats, broken }) => ({
      answer: String(totalsOf(seats, membership.columns.length).rows[1]),
      reason: `BX and BY each beat the cells at 0.47 by a hair, so each gets a seat. That would ${effectsText(membership, broken)}: it does not satisfy quota.`,
    }),
  },
  plan: ({ plan }) => plan(),
};
