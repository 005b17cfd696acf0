// @vitest-environment happy-dom
import { expect, it, vi } from 'vitest';
import { routeOf } from '@/state/route';
import { newAddressOf, routeAt } from './routes';

vi.mock('@/state/worker/spawn', () => import('@/state/testing/worker-in-page'));

it.each([
  ['#/continuing', 'Board'],
  ['#/start/board', 'Board'],
  ['#/slate', 'Candidates'],
  ['#/committee', 'Advice'],
  ['#/committee/terms', 'Board'],
  ['#/committee/what-if', 'Compare two plans'],
  ['#/committee/bylaws', 'Bylaws'],
  ['#/report', 'Minutes'],
  ['#/report/rules', 'Bylaws'],
  ['#/report/form', 'Ballot'],
  ['#/report/announcement', 'Result'],
  ['#/count/abc/second', 'Count'],
  ['#/constructor', 'Overview'],
  ['#/slated', 'Overview'],
])('leads %s to %s', (hash, title) => {
  expect(routeAt(routeOf(newAddressOf(hash) ?? hash).page).title).toBe(title);
});

it('keeps what follows a moved address', () =>
  expect(newAddressOf('#/committee/recruit')).toBe('#/advice/recruit'));
