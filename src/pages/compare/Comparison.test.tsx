// @vitest-environment happy-dom
import { screen, waitFor, within } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { renderWithPlan } from '@/state/testing/render';
import { patch } from '@/plan/edits/people-edits';
import { paperExample } from '@/plan/examples/examples';
import { Comparison } from './Comparison';

vi.mock('@/state/worker/spawn', () => import('@/state/testing/worker-in-page'));

it('says what differs, and marks who wins in only one of the two', async () => {
  const plan = paperExample();
  renderWithPlan(
    plan,
    <Comparison
      before={{ label: 'Old', plan }}
      after={{ label: 'New', plan: patch({ level: 'none' })(plan) }}
    />,
  );
  expect(screen.getByRole('list', { name: 'What differs' }).textContent).toBe(
    'Level changed from 3 to plain approval voting.',
  );
  const onlyIn = (label) =>
    within(screen.getByRole('list', { name: `Winners, ${label}` }))
      .getAllByText('only here')
      .map((tag) => tag.previousElementSibling.textContent);
  await waitFor(() => expect([onlyIn('Old'), onlyIn('New')]).toEqual([['Mina Haddad'], ['Clara Voss']]));
});
