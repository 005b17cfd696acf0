// @vitest-environment happy-dom
import { screen, within } from '@testing-library/react';
import user from '@testing-library/user-event';
import { expect, it, vi } from 'vitest';
import { renderWithPlan } from '@/state/testing/render';
import { exampleProject } from '@/plan/examples/example-project';
import { startVote } from '@/plan/model/stage';
import Rules from './Rules';

vi.mock('@/state/worker/spawn', () => import('@/state/testing/worker-in-page'));

const ruleLine = (number) =>
  within(screen.getByRole('list', { name: 'Rules' })).getAllByRole('listitem')[number - 1];

it('shows what a share comes to, and keeps a bound that cannot be read, with its message', async () => {
  const store = renderWithPlan(exampleProject(), <Rules />);
  const bound = screen.getByLabelText('Rule 2, minimum');
  await user.type(bound, '{Control>}a{/Control}1/3');
  expect(ruleLine(2).textContent).toContain('at least 3 of the board’s 9 seats');
  await user.type(bound, 'rd');
  expect(ruleLine(2).textContent).toContain('“1/3rd” cannot be read');
  expect(store.getState().plan.rules[1].min).toBe('1/3rd');
});

it('gives finished sentences, and no field, once the vote has started', () => {
  renderWithPlan(startVote(exampleProject()), <Rules />);
  expect(ruleLine(1).textContent).toContain('At most 2 board members have the same employer.');
  expect([...screen.queryAllByRole('textbox'), ...screen.queryAllByRole('button')]).toEqual([]);
});
