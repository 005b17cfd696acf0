import { expect, it } from 'vitest';
import { ballotsBatch, planWith, totalsBatch } from '@/plan/testing/votes';
import { boundOf, readBound } from './bound';
import { checkPlan } from './check';
import { splitValues } from './values';

it.each([
  ['3', 3, 3],
  ['40%', 5, 4],
  ['33,3 %', 4, 3],
  ['1/3', 4, 4],
  [' 1 / 3', 4, 4],
  ['½', 6, 6],
  ['４０％', 5, 4],
  ['100%', 12, 12],
])('reads %s as at least %i and at most %i of 12', (text, least, most) => {
  const { value } = readBound(text, 100);
  expect([boundOf(value, 'min', 12), boundOf(value, 'max', 12)]).toEqual([least, most]);
});

it.each([
  ['', 'Write a whole number'],
  ['0.4', 'not a whole number'],
  ['half', 'not a number'],
  ['%', 'cannot be read'],
  ['1/0', 'cannot be read'],
  ['4/3', 'more than the whole'],
  ['120%', 'more than the whole'],
  ['-1', 'negative'],
])('refuses “%s”', (text, problem) => expect(readBound(text, 100).problem).toContain(problem));

it('takes a least support from the ballots that are not spoilt, and names a batch that does not say', () => {
  const check = (batch) => checkPlan(planWith([batch], { leastSupport: '1/2' }));
  expect(check(ballotsBatch(['a', 'a', '', '/', '/'])).election.leastSupport).toBe(2);
  expect(
    check(totalsBatch({ a: '9' }, { isWeighted: true, received: '2', weight: '11' })).election.leastSupport,
  ).toBe(6);
  expect(check(totalsBatch({ a: '9' })).problems[0].message).toContain(
    '“Post” does not say how many ballots were received',
  );
});

it('keeps each of a person’s values once', () => {
  expect(splitValues(' Amberline;; AMBERLINE ;Driftway;')).toEqual(['Amberline', 'Driftway']);
});
