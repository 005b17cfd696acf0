import type { VotesUse } from '@/plan/edits/vote-parts';
import type { Batch } from '@/plan/votes/batches';
import { canBeKeyedAgain } from '@/plan/votes/second-entry';
import { usePlan } from '@/state/plan-store';
import { Select } from '@/ui/Select';

const keyOf = (use: VotesUse) => (use.as === 'new' ? use.as : `${use.as} ${use.batch}`);

interface Props {
  arriving: Batch | undefined;
  /** Null asks for a choice. */
  use: VotesUse | null;
  onChange: (use: VotesUse) => void;
}

/** Whether a file of votes adds to the count, takes a batch's place, or checks one. */
export function VotesUseChoice({ arriving, use, onChange }: Props) {
  const batches = usePlan((state) => state.plan.batches).filter(
    ({ id, isMadeUp }) => !isMadeUp || (use !== null && use.as !== 'new' && use.batch === id),
  );
  if (batches.length === 0) return null;
  const checkable = batches.filter(
    (batch) => arriving?.kind !== 'totals' && batch.kind === 'ballots' && canBeKeyedAgain(batch),
  );
  const choices: { use: VotesUse; label: string }[] = [
    { use: { as: 'new' }, label: 'A new batch, added to the count' },
    ...batches.map(({ id, name }) => ({
      use: { as: 'replacement' as const, batch: id },
      label: `In place of “${name}”`,
    })),
    ...checkable.map(({ id, name }) => ({
      use: { as: 'second-entry' as const, batch: id },
      label: `The second entry of “${name}”`,
    })),
  ];
  return (
    <label className="row">
      These votes are
      <Select
        options={choices.map((choice) => ({ value: keyOf(choice.use), label: choice.label }))}
        value={use && keyOf(use)}
        aria-invalid={use === null}
        onChange={(key) => onChange(choices.find((choice) => keyOf(choice.use) === key)!.use)}
      />
    </label>
  );
}
