// @vitest-environment happy-dom
import { screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { expect, it, vi } from 'vitest';
import { renderWithPlan } from '@/state/testing/render';
import { paperExample } from '@/plan/examples/examples';
import { startVote } from '@/plan/model/stage';
import { BallotPanel } from './BallotPanel';

vi.mock('@/state/worker/spawn', () => import('@/state/testing/worker-in-page'));

const approvalsOf = (store, name) =>
  store.getState().election.candidates.find((one) => one.name === name).approvals;

it('adds many alike to the trial votes, after saying what they would change', async () => {
  const store = renderWithPlan(paperExample(), <BallotPanel />);
  await user.click(screen.getByLabelText('Approve Clara Voss'));
  await user.type(screen.getByLabelText('Ballots alike'), '{Control>}a{/Control}8');
  await screen.findByText('These 8 ballots would seat Clara Voss in place of Ben Okoye.');
  await user.click(screen.getByRole('button', { name: 'Add ballot' }));
  await screen.findByRole('button', { name: 'Clara Voss: Would win. Why?' });
  expect([approvalsOf(store, 'Clara Voss'), store.getState().election.ballots]).toEqual([59, 108]);
  expect(screen.getByLabelText('Approve Clara Voss').checked).toBe(false);
});

it('takes a typed total, keeps the others, and refuses what is no number', async () => {
  const store = renderWithPlan(paperExample(), <BallotPanel />);
  const field = screen.getByLabelText('Approvals, Noel Price');
  await user.type(field, '{Control>}a{/Control}150x');
  expect(field.getAttribute('aria-invalid')).toBe('true');
  expect([
    approvalsOf(store, 'Noel Price'),
    approvalsOf(store, 'Ada Moreno'),
    store.getState().election.ballots,
  ]).toEqual([150, 61, 150]);
});

it('clears the trial votes in one step that can be undone', async () => {
  const store = renderWithPlan(paperExample(), <BallotPanel />);
  await user.click(screen.getByRole('button', { name: 'Clear the trial votes' }));
  expect(store.getState().election.hasVotes).toBe(false);
  store.getState().undo();
  expect(store.getState().election.ballots).toBe(100);
});

it('offers nothing to tick or type once the vote has started', () => {
  renderWithPlan(startVote(paperExample()), <BallotPanel />);
  expect(screen.getAllByRole('listitem')).toHaveLength(14);
  expect([...screen.queryAllByRole('checkbox'), ...screen.queryAllByRole('textbox')]).toEqual([]);
});
