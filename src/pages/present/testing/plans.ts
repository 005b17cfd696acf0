import { times } from '@/base/arrays';
import { fingerprint } from '@/engine/fingerprint';
import { addAttribute, addRules } from '@/plan/edits/people-edits';
import { checkPlan } from '@/plan/model/check';
import { exampleProject } from '@/plan/examples/example-project';
import { exampleSociety } from '@/plan/examples/example-society';
import {
  paperExample,
  paperTable,
  tablePlan,
  withPeople,
  withPiles,
  type SketchedPerson,
} from '@/plan/examples/examples';
import type { Plan } from '@/plan/model/plan';
import { startVote } from '@/plan/model/stage';
import { totalsBatch } from '@/plan/testing/votes';

/* Made-up plans that are hard to put on slides. */

export interface Sketch {
  rows: number;
  columns: number;
  seats: number;
  candidates: number;
  continuing?: number;
  /** Every name starts with this. */
  stem?: string;
  approvals?: (index: number) => number;
}

export function sketchedPlan(sketch: Sketch): Plan {
  const { rows, columns, seats, candidates, continuing = 0, stem = '' } = sketch;
  const { approvals = (index) => 900 - 3 * index - ((index * index) % 3) } = sketch;
  const members = times(rows, (row) =>
    times(columns, (column) => 20 + ((row * 37 + column * 53) % 90)).join(' '),
  );
  const names = (count: number, kind: string) => times(count, (index) => `${stem}${kind} ${index + 1}`);
  const table = tablePlan(
    `${stem}Guild`,
    members.join(' / '),
    seats,
    names(rows, 'Area'),
    names(columns, 'Craft'),
  );
  const people = (count: number, kind: string) =>
    names(count, kind).map((name, index): SketchedPerson => [name, index % (rows * columns)]);
  const sitting = withPeople(table, 'continuing', people(continuing, 'Trustee'));
  const plan = withPeople(sitting, 'candidates', people(candidates, 'Person'));
  const totals = Object.fromEntries(plan.candidates.map(({ id }, index) => [id, String(approvals(index))]));
  return candidates > 0 ? { ...startVote(plan), batches: [totalsBatch(totals)] } : plan;
}

const SMALL = { rows: 2, columns: 2, seats: 3, candidates: 8 };
const MIDDLING = { rows: 4, columns: 3, seats: 5, candidates: 14, continuing: 4 };

export const STEMS = {
  long: 'Wolfeschlegelsteinhausenbergerdorff-Featherstonehaugh of the Western Highlands and Outer Islands ',
  arabic: 'عبد الرحمن بن محمد الهاشمي ',
  japanese: '東日本文化財保存修復技術者連絡協議会長谷川',
  markup: '=SUM(A1) <b>R&D</b> "$&" ',
};

/** Its trial votes stand for real ones. */
export const withRealVotes = (plan: Plan): Plan => ({
  ...startVote(plan),
  batches: plan.batches.map((batch) => ({ ...batch, isMadeUp: false })),
});

const tie = () => sketchedPlan({ ...SMALL, approvals: () => 40 });

function lot(): Plan {
  const plan = tie();
  return { ...plan, lot: { kind: 'seed', seed: '7', fingerprint: fingerprint(checkPlan(plan).election!) } };
}

function unequalTerms(): Plan {
  const plan = sketchedPlan(SMALL);
  const vacancies = [{ id: 'vacancy', formerHolder: 'Olga Past', ends: '2032' }];
  return { ...plan, terms: { ...plan.terms, year: '2031', length: '3', vacancies } };
}

/** Both admissible cases seat two people of the same gender, so no board has exactly one woman. */
function threeDimensions(): Plan {
  const table = addAttribute('Gender')({
    ...tablePlan('Three dimensions', '25 25 / 25 25', 2),
    ifShort: 'stop',
  });
  const slate = withPeople(table, 'candidates', [
    ['Ada Moreno', 0, 'Woman'],
    ['Finn Doyle', 1, 'Man'],
    ['Jon Tembo', 2, 'Man'],
    ['Kira Sato', 3, 'Woman'],
  ]);
  const rule = { attribute: table.attributes[0]!.id, value: 'Woman', min: '1', max: '1' };
  return addRules([rule])(withPiles(slate, ['5: 1 4', '4: 2 3', '3: 1 2']));
}

/** The longest title on every slide, the longest name of an association, and a logo. */
export function decorated(plan: Plan, slideIds: readonly string[], words: string): Plan {
  const png =
    'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
  return {
    ...plan,
    presentation: {
      association: ''.padEnd(80, words),
      logo: { png, width: 640, height: 240 },
      slides: Object.fromEntries(slideIds.map((id) => [id, { title: ''.padEnd(150, words) }])),
    },
  };
}

export const HARD_PLANS = {
  'the society': () => withRealVotes(exampleSociety()),
  'no table': () => withRealVotes(exampleProject()),
  'one dimension': () => sketchedPlan({ rows: 3, columns: 1, seats: 5, candidates: 12 }),
  'an open seat': () => sketchedPlan({ ...SMALL, candidates: 2 }),
  'the paper’s example': paperExample,
  'no candidates': paperTable,
  'totals only': () => sketchedPlan(SMALL),
  'a tie': tie,
  'a lot': lot,
  'a nearest board': () => sketchedPlan({ rows: 3, columns: 3, seats: 4, candidates: 5 }),
  'no possible board': threeDimensions,
  'unequal terms': unequalTerms,
  '1 by 1': () => sketchedPlan({ rows: 1, columns: 1, seats: 1, candidates: 2 }),
  '2 by 12': () => sketchedPlan({ rows: 2, columns: 12, seats: 10, candidates: 30 }),
  '12 by 2': () => sketchedPlan({ rows: 12, columns: 2, seats: 10, candidates: 30, continuing: 7 }),
  '50 rows': () => sketchedPlan({ rows: 50, columns: 2, seats: 45, candidates: 110 }),
  'long names': () => sketchedPlan({ ...MIDDLING, stem: STEMS.long }),
  'right-to-left names': () => sketchedPlan({ ...MIDDLING, stem: STEMS.arabic }),
  'Japanese names': () => sketchedPlan({ ...MIDDLING, stem: STEMS.japanese }),
};
