import { listed } from '@/base/text';
import { boundsOf, breaches, COUNTED_LEVELS, type CountedLevel } from '@/engine/bounds';
import { paperNumber } from '@/engine/cases/paper-numbers';
import { paperTable } from '@/plan/examples/examples';
import { breachLabel } from '@/text/places';
import { CaseChoice } from '@/pages/learn/figures/CaseChoice';
import { SeatTable } from '@/pages/learn/figures/SeatTable';
import { Switch } from '@/pages/learn/figures/Switch';
import styles from '@/pages/learn/figures/Tables.module.css';
import { inSection, SECTIONS, type Lesson } from '@/pages/learn/lesson';
import { casesAt, effectsText, PAPER } from './tables';

const DEMANDS = { 1: 'minimum totals', 2: '+ maximum totals', 3: '+ every cell' };
const NEVER = 4;

/** All the cases of level 1, the longest to survive first, and those that fall for one reason together. */
const CASES = casesAt(PAPER, 1)
  .map((seats) => {
    const brokenAt = (level: CountedLevel) => breaches(boundsOf(PAPER.targets, level), seats);
    const level = COUNTED_LEVELS.find((one) => brokenAt(one).length > 0);
    const broken = brokenAt(level ?? 3);
    const label = level
      ? breachLabel(PAPER, broken[0]!, 'bare')
      : `Case ${paperNumber(PAPER.targets, seats)}`;
    return { seats, fallsAt: level ?? NEVER, broken, label };
  })
  .sort((a, b) => b.fallsAt - a.fallsAt || a.label.localeCompare(b.label, 'en', { numeric: true }));

const casesLeft = (level: number) => CASES.filter(({ fallsAt }) => fallsAt > level).length;

interface State {
  level: CountedLevel;
  chosen: number;
}

/** The first case to fall at that level is chosen. */
const atLevel = (level: CountedLevel): State => ({ level, chosen: casesLeft(level) % CASES.length });

function lookOf(fallsAt: number, level: CountedLevel) {
  if (fallsAt > level) return undefined;
  return fallsAt === level ? 'falling' : 'fallen';
}

export const narrowing: Lesson<State, State & { cases: typeof CASES }> = {
  id: 'minimums',
  title: 'From 65 cases to 10',
  paragraphs: [
    'A case is one way to share the seats among the cells, with no names yet. Level\u00a01 admits every case that gives each region and specialty its minimum.',
    'Level 2 adds their maximums, and level 3 bounds every cell. What is left are the controlled roundings, and a table always has at least one.',
  ],
  tryIt: 'Step through the levels, and select a case to see why it falls.',
  source: inSection(SECTIONS.problem, 'Tables 1 to 3'),
  start: atLevel(1),
  otherStarts: { maximums: atLevel(2), roundings: atLevel(3) },
  show: (state) => ({ ...state, cases: CASES }),
  figure: ({ level, chosen, cases }, change) => (
    <>
      <div className={styles.beside}>
        <Switch
          label="Level"
          value={level}
          onChange={(to) => change(atLevel(to))}
          options={COUNTED_LEVELS.map((one) => [one, `Level ${one}: ${DEMANDS[one]} (${casesLeft(one)})`])}
        />
        <SeatTable
          membership={PAPER}
          seats={cases[chosen]!.seats}
          bounds={boundsOf(PAPER.targets, 3)}
          marked={cases[chosen]!.broken}
          size="small"
        />
      </div>
      <CaseChoice
        cases={cases.map(({ seats, fallsAt, label }) => ({
          seats,
          label: fallsAt <= level || level === 3 ? label : '',
          look: lookOf(fallsAt, level),
        }))}
        width={PAPER.columns.length}
        chosen={cases[chosen]!.seats}
        onChoose={(seats) => change({ level, chosen: cases.findIndex((one) => one.seats === seats) })}
      />
    </>
  ),
  verdict({ level, chosen, cases }) {
    const { label, fallsAt, broken } = cases[chosen]!;
    const step =
      level === 1
        ? `${casesLeft(1)} cases give every total its minimum.`
        : `${casesLeft(level - 1) - casesLeft(level)} cases fall away, and ${casesLeft(level)} are left.`;
    return fallsAt === NEVER
      ? `${step} The selected one keeps every bound: it is ${label.toLowerCase()} of the paper.`
      : `${step} The selected case falls at level ${fallsAt}: it would ${effectsText(PAPER, broken)}.`;
  },
  prediction: {
    question: 'Level 2 gives each region and each specialty a maximum. Whose maximums remove cases?',
    choices: ['Regions', 'Specialties', 'Both'],
    state: atLevel(2),
    judge({ cases }) {
      const broken = cases.filter(({ fallsAt }) => fallsAt === 2).flatMap((one) => one.broken);
      const byColumn = PAPER.columns.map(
        (name, index) =>
          `${broken.filter((one) => one.kind === 'column' && one.index === index).length} for ${name}`,
      );
      return {
        answer: broken.some(({ kind }) => kind === 'row') ? 'Both' : 'Specialties',
        reason: `Read the labels of the falling cases: ${listed(byColumn)}. With two regions, the minimum of one already holds the other to its maximum.`,
      };
    },
  },
  plan: ({ level }) => ({ ...paperTable(), level }),
};
