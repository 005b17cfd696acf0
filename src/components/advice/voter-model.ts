import { useMemo } from 'react';
import { create } from 'zustand';
import type { Membership } from '@/engine/membership';
import type { VoterModel } from '@/engine/simulation/voters';
import { usualVoters } from '@/plan/votes/made-up';
import { readWhole } from '@/base/numbers';
import { accepted, refused, type Result } from '@/base/result';
import { cellName } from '@/text/places';

const MOST_VOTERS = 10_000;
const USUAL_TURNOUT = '50';

/** The voter model as typed. */
interface ModelDraft extends Pick<VoterModel, 'seed' | 'rowLoyalty' | 'columnLoyalty' | 'renown'> {
  voters: string;
  /** By the cell's name, so that it follows a row that is moved. */
  turnout: ReadonlyMap<string, string>;
}

/** Both answers that simulate elections use the same voters. */
export const useModelDraft = create<ModelDraft>(() => ({
  ...usualVoters(0),
  voters: String(usualVoters(0).voters),
  turnout: new Map(),
}));

export const turnoutOf = (draft: ModelDraft, membership: Membership, cell: number): string =>
  draft.turnout.get(cellName(membership, cell)) ?? USUAL_TURNOUT;

function readModel(draft: ModelDraft, membership: Membership): Result<VoterModel> {
  const voters = readWhole(draft.voters, 1, MOST_VOTERS);
  if (!voters.ok) return refused(`Voters: ${voters.problem}`);
  const turnout: number[] = [];
  for (const cell of membership.members.keys()) {
    const percent = readWhole(turnoutOf(draft, membership, cell), 0, 100);
    if (!percent.ok) return refused(`Turnout in ${cellName(membership, cell)}: ${percent.problem}`);
    turnout.push(percent.value);
  }
  const anyoneVotes = turnout.some(
    (percent, cell) => percent > 0 && membership.members[cell]!.numerator > 0n,
  );
  return anyoneVotes
    ? accepted({ ...draft, voters: voters.value, turnout })
    : refused('Nobody would vote. Raise the turnout in a group that has members.');
}

export function useVoterModel(membership: Membership): Result<VoterModel> {
  const draft = useModelDraft();
  return useMemo(() => readModel(draft, membership), [draft, membership]);
}
