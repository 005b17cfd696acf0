// @vitest-environment happy-dom
import { screen, within } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { renderWithPlan } from '@/state/testing/render';
import { close, votingWith } from '@/plan/testing/counting';
import { ballotsBatch, planWith } from '@/plan/testing/votes';
import { ResultStrip } from './ResultStrip';

vi.mock('@/state/worker/spawn', () => import('@/state/testing/worker-in-page'));

const batches = [ballotsBatch(['ad', 'a'])];

it.each([
  ['Would win', planWith(batches)],
  ['Leading', votingWith(batches)],
  ['Elected', close()(votingWith(batches))],
])('gives the names as “%s”, and one sentence', async (label, plan) => {
  renderWithPlan(plan, <ResultStrip />);
  const names = within(await screen.findByRole('list', { name: label })).getAllByRole('listitem');
  expect(names.map((name) => name.textContent)).toEqual(['Ann Zeller', 'Di West']);
  expect([...screen.getByTestId('result').querySelectorAll('p')].map((line) => line.textContent)).toEqual([
    'Together they have 3 approvals, and every group is within its bounds.',
  ]);
});

it('names nobody once the second count disagrees', async () => {
  const everyBoard = await import('@/engine/second-count/every-board');
  const planted = vi.spyOn(everyBoard, 'tryEveryBoard').mockReturnValue(null);
  renderWithPlan(votingWith(batches), <ResultStrip />);
  expect((await screen.findByRole('alert')).textContent).toContain('no winner is named');
  expect(screen.queryByText('Ann Zeller')).toBeNull();
  planted.mockRestore();
});
