import { addAttribute, addRules } from '@/plan/edits/people-edits';
import { withoutTable } from '@/plan/edits/table-edits';
import { blankPlan, type Plan } from '@/plan/model/plan';
import { withPeople, withPiles, type SketchedPerson } from './examples';

const CONTINUING: SketchedPerson[] = [
  ['Priya Raghunathan', 0, 'Woman', 'Northgate Systems'],
  ['Tomás Lindqvist', 0, 'Man', 'Quillon Labs'],
  ['Wanjiru Kamau', 0, 'Woman', 'Independent'],
  ['Declan Fairweather', 0, 'Man', 'Harrowmere'],
];

const CANDIDATES: SketchedPerson[] = [
  ['Mateo Villanueva', 0, 'Man', 'Northgate Systems'],
  ['Henrik Aaltonen', 0, 'Man', 'Northgate Systems'],
  ['Yasmin Barakat', 0, 'Woman', 'Northgate Systems; Quillon Labs'],
  ['Osei Mensah', 0, 'Man', 'Quillon Labs'],
  ['Liesel Hartmann', 0, 'Woman', 'Tidewater Data'],
  ['Kenji Watanabe', 0, 'Man', 'Tidewater Data'],
  ['Rosalind Achterberg', 0, 'Woman', 'Harrowmere'],
  ['Emeka Nwosu', 0, 'Man', 'Fernhollow'],
  ['Ines Carvalho', 0, 'Woman', 'Lanternfish'],
];

const PILES = '22: 1 2 3 4; 14: 1 2 6; 11: 1 4 6 8; 9: 2 3 5 7; 8: 4 5 6 8; 7: 3 5 7 9; 5: 6 8 9; 4: 5 7; 1:';

/** A steering committee of nine with rules and no table. The project, its people and its ballots are all made up. */
export function exampleProject(): Plan {
  const empty = { ...withoutTable(blankPlan()), name: 'Steering committee (made up)', seats: '5' };
  const withAttributes = addAttribute('Employer')(addAttribute('Gender')(empty));
  const [gender, employer] = withAttributes.attributes;
  const plan = addRules([
    { attribute: employer!.id, value: null, min: null, max: '2' },
    { attribute: gender!.id, value: 'Woman', min: '40%', max: null },
  ])(withPeople(withPeople(withAttributes, 'continuing', CONTINUING), 'candidates', CANDIDATES));
  return withPiles(plan, PILES.split(';'));
}
