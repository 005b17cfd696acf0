// @vitest-environment happy-dom
import { screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { expect, it, vi } from 'vitest';
import { renderWithPlan } from '@/state/testing/render';
import { changePeople } from '@/plan/edits/people-edits';
import { votingWith } from '@/plan/testing/counting';
import { ballotsBatch } from '@/plan/testing/votes';
import AmendDialog from './AmendDialog';

vi.mock('@/state/worker/spawn', () => import('@/state/testing/worker-in-page'));

it('records nothing without a reason, and never says who would then win', async () => {
  const edit = changePeople('candidates', ['a'], { withdrawn: true });
  const store = renderWithPlan(
    votingWith([ballotsBatch(['ad', 'a'])]),
    <AmendDialog edit={edit} changes={['Ann Zeller withdrew.']} />,
  );
  expect(screen.getByRole('dialog').textContent).not.toMatch(/Bo Young|Cy Xavier|Di West/);
  await user.click(screen.getByRole('button', { name: 'Record the amendment' }));
  expect(store.getState().plan.amendments).toEqual([]);
  await user.type(screen.getByLabelText('Reason'), 'Moved abroad{Enter}');
  expect(store.getState().plan.amendments).toMatchObject([
    { what: 'Ann Zeller withdrew.', reason: 'Moved abroad' },
  ]);
});
