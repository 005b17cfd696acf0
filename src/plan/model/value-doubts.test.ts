import { expect, it } from 'vitest';
import { replaceValue } from '@/plan/edits/people-edits';
import { blankPlan } from './plan';
import { valueDoubts } from './value-doubts';
import { splitValues } from './values';

const planOf = (employers, rule = {}) => ({
  ...blankPlan(),
  attributes: [{ id: 'e', name: 'Employer' }],
  rules: [{ id: 'r', attribute: 'e', value: null, min: null, max: '2', ...rule }],
  candidates: employers.map((text, index) => ({
    id: `c${index}`,
    name: `Person ${index + 1}`,
    row: null,
    column: null,
    withdrawn: false,
    values: [splitValues(text)],
  })),
});

it.each([
  ['Harbour Hospital', 'Harbour Hosp.'],
  ['Harbour Hospital', 'Harbor Hospital'],
  ['Harbour Hospital', 'The Harbour Hospital Trust'],
  ['Saint Mary’s Clinic', 'St Marys Clinic'],
  ['Amberline', 'Amberline, Inc.'],
  ['Amberline GmbH', 'Amberline S.A.'],
  ['Amberline', 'Amberline A/S'],
  ['Amberline', 'Amber Line'],
  ['Amberline', 'Ambreline'],
  ['University of Tarn', 'Tarn University'],
  ['Northern Water Board', 'N.W.B.'],
  ['Quill & Osei', 'Quill and Osei'],
  ['Société Bleue', 'Societe Bleue'],
  ['Woman', 'W'],
])('doubts that %s and %s differ', (other, value) => {
  expect(valueDoubts(planOf([value, other, other]))).toEqual([{ kind: 'alike', attribute: 0, value, other }]);
});

it.each([
  ['Woman', 'Man'],
  ['Female', 'Male'],
  ['Austria', 'Australia'],
  ['Niger', 'Nigeria'],
  ['Iceland', 'Amberline'],
  ['District 1', 'District 12'],
  ['Hospital A', 'Hospital B'],
  ['North Clinic', 'South Clinic'],
  ['Quill & Osei', 'N/A'],
  ['Amberline; Driftway', 'AMBERLINE'],
])('lets %s and %s be', (...values) => {
  expect(valueDoubts(planOf(values))).toEqual([]);
});

it.each([' / ', '/', ' + ', ', ', ' & ', ' and '])('finds two values joined by %j', (joint) => {
  const value = `Amberline${joint}Driftway`;
  const plan = planOf(['Amberline', value]);
  const parts = ['Amberline', 'Driftway'];
  expect(valueDoubts(plan)).toEqual([{ kind: 'joined', attribute: 0, value, parts }]);
  expect(valueDoubts(replaceValue(0, value, parts)(plan))).toEqual([]);
});

it('names those with a blank under a cap, but not under a minimum', () => {
  expect(valueDoubts(planOf(['Amberline', '']))).toEqual([
    { kind: 'blank', attribute: 0, people: ['Person 2'] },
  ]);
  expect(valueDoubts(planOf(['Amberline', ''], { min: '1', max: null }))).toEqual([]);
});

it('keeps to the values that a rule is on, and prefers the rule’s spelling', () => {
  const plan = planOf(['Bluefen', 'Bluefen Ltd', 'Amberline Inc', 'Amberline Inc'], { value: 'Amberline' });
  expect(valueDoubts(plan)).toEqual([
    { kind: 'alike', attribute: 0, value: 'Amberline Inc', other: 'Amberline' },
  ]);
  expect(valueDoubts({ ...plan, rules: [] })).toEqual([]);
});
