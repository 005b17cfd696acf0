import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { addBatch, newBatch } from '@/plan/edits/batch-edits';
import { totalVotes } from '@/plan/votes/batches';
import { changePeople } from '@/plan/edits/people-edits';
import { openClassSession, SETUP } from './class-session';

let stored;

beforeEach(() => {
  stored = null;
  vi.stubGlobal('sessionStorage', {
    getItem: () => stored,
    setItem(_key, text) {
      stored = text;
    },
  });
});
afterEach(() => void vi.unstubAllGlobals());

const stateOf = ({ planStore, turnStore }) => ({
  name: planStore.getState().plan.candidates[0].name,
  hands: planStore.getState().election?.candidates[0].approvals,
  turn: turnStore.getState().turn,
});

function voteForZoe() {
  const session = openClassSession();
  const { plan, edit } = session.planStore.getState();
  const { id } = plan.candidates[0];
  edit(changePeople('candidates', [id], { name: 'Zoë' }));
  edit(addBatch(newBatch('Hands', totalVotes({ [id]: '19' }))));
  session.turnStore.setState({ turn: 1 });
  return session;
}

it('keeps the names, the hands and the turn', () => {
  voteForZoe();
  expect(stateOf(openClassSession())).toEqual({ name: 'Zoë', hands: 19, turn: 1 });
});

it('works where storage is denied', () => {
  function deny() {
    throw new DOMException('Denied', 'SecurityError');
  }
  vi.stubGlobal('sessionStorage', { getItem: deny, setItem: deny });
  expect(stateOf(voteForZoe())).toEqual({ name: 'Zoë', hands: 19, turn: 1 });
});

it('starts afresh from damaged data', () => {
  voteForZoe();
  const changes = [{ candidates: [] }, { members: 3 }, { rows: ['a', 'b'].map((id) => ({ id, name: id })) }];
  const changed = changes.map((change) => JSON.stringify({ ...JSON.parse(stored), ...change }));
  for (const text of ['', '7', '{}', stored.slice(0, 200), ...changed]) {
    stored = text;
    expect(stateOf(openClassSession())).toEqual({ name: 'Ada', hands: 0, turn: SETUP });
  }
});

it('returns to the setup, with the names, when the vote cannot go on', () => {
  voteForZoe();
  const saved = JSON.parse(stored);
  for (const change of [{ turn: 1.5 }, { turn: '1' }, { turn: null }, { seats: 'many' }]) {
    stored = JSON.stringify({ ...saved, ...change });
    expect(stateOf(openClassSession())).toMatchObject({ name: 'Zoë', turn: SETUP });
  }
});
