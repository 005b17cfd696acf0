import { splitValues } from '@/plan/model/values';
import { packRows } from '@/plan/votes/ballots';
import { withMadeUpBallots } from '@/plan/votes/made-up';
import { addPeople } from '@/plan/edits/people-edits';
import { blankPlan, named, type Plan, type Roll } from '@/plan/model/plan';

/** `members` is written row by row: "27 16 17 / 21 9 10". */
export function tablePlan(
  name: string,
  members: string,
  seats: number,
  rows = ['A', 'B', 'C'],
  columns = ['X', 'Y', 'Z'],
): Plan {
  const texts = members.split(' / ').map((row) => row.split(' '));
  return {
    ...blankPlan(),
    name,
    rows: rows.slice(0, texts.length).map(named),
    columns: columns.slice(0, texts[0]!.length).map(named),
    members: texts,
    seats: String(seats),
  };
}

export type SketchedPerson = [name: string, cell: number, ...values: string[]];

export function withPeople(plan: Plan, roll: Roll, people: readonly SketchedPerson[]): Plan {
  const width = plan.columns.length;
  const placed = people.map(([name, cell, ...values]) => ({
    ...named(name),
    row: plan.rows[Math.floor(cell / width)]!.id,
    column: plan.columns[cell % width]!.id,
    values: values.map(splitValues),
  }));
  return addPeople(roll, placed)(plan);
}

/** Each pile is a number of copies and the candidates ticked, counted from 1. */
export function withPiles(plan: Plan, piles: readonly string[]): Plan {
  const rows = piles.map((pile) => {
    const [copies, ...ticked] = pile.match(/\d+/g)!.map(Number);
    return { copies: copies!, approved: new Set(ticked.map((number) => plan.candidates[number - 1]!.id)) };
  });
  return withMadeUpBallots(packRows(rows))(plan);
}

const SLATE = [
  ['Ada Moreno', 'Ben Okoye', 'Clara Voss', 'Dev Raman'],
  ['Elif Kaya', 'Finn Doyle'],
  ['Grace Lin', 'Hugo Marsh'],
  ['Iris Novak', 'Jon Tembo'],
  ['Kira Sato', 'Leo Brandt'],
  ['Mina Haddad', 'Noel Price'],
].flatMap((names, cell) => names.map((name): SketchedPerson => [name, cell]));

/** Chosen so that plain approval voting and the three levels elect four different boards. */
const PILES =
  '12: 1 2 3 5; 9: 1 2 3 4 7; 6: 1 3 9; 9: 1 2 5 6; 7: 2 3 5 11; 10: 1 7 8 13; 7: 2 3 7; 11: 1 2 9 10; 10: 3 4 9 13; 5: 5 11 12; 4: 1 9 11 12; 6: 7 13 14; 3: 2 4 13 14; 1:';

export const PAPER_EXAMPLE_NAME = 'The paper’s example';

export const paperTable = (): Plan => tablePlan(PAPER_EXAMPLE_NAME, '27 16 17 / 21 9 10', 6);

/** The table is the paper's; the people and their ballots are made up. */
export const paperExample = (): Plan =>
  withPiles(withPeople(paperTable(), 'candidates', SLATE), PILES.split(';'));

export const proposition2 = (): Plan =>
  tablePlan('Proposition 2: Hamilton disagrees', '30 10 19 / 18 12 11', 6);
export const proposition3 = (): Plan => tablePlan('Proposition 3: nothing consistent', '30 22 / 21 27', 3);
export const proposition4 = (): Plan =>
  tablePlan('Proposition 4: a bound breaks', '14.6 9.4 18 / 9.6 9.6 0.4 / 19.8 9.2 9.4', 5);
