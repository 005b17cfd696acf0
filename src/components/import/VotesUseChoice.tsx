import { secondEntryFault } from '@/plan/edits/vote-parts';
import type { Plan } from '@/plan/model/plan';
import { stageOf } from '@/plan/model/stage';
import type { Batch } from '@/plan/votes/batches';
import { repetitionOfFile, slightRepetitionsIn } from '@/plan/votes/repeated-votes';
import { canBeKeyedAgain } from '@/plan/votes/second-entry';
import { usePlan } from '@/state/plan-store';
import { adviceOn, CHECK_VOTERS, repetitionText } from '@/text/repeated-votes';
import { Select } from '@/ui/Select';
import { batchMeant, type VotesChoice } from './votes-choice';

const keyOf = (choice: VotesChoice) => `${choice.as} ${batchMeant(choice)}`;

type Option = { choice: VotesChoice; label: string };

function planningOptions({ batches }: Plan, arriving: Batch | undefined): Option[] {
  const trial: Option[] =
    batches.length === 0
      ? [{ choice: { as: 'trial' }, label: 'Trial votes' }]
      : [
          { choice: { as: 'trial' }, label: 'Trial votes, in place of those there' },
          { choice: { as: 'more-trial' }, label: 'Trial votes, added to those there' },
        ];
  const real: Option = { choice: { as: 'real' }, label: 'Real votes: start the vote and count them' };
  return arriving?.isMadeUp ? trial : [...trial, real];
}

function votingOptions({ batches }: Plan, arriving: Batch | undefined): Option[] {
  const checkable = batches.filter(
    (batch) => arriving?.kind !== 'totals' && batch.kind === 'ballots' && canBeKeyedAgain(batch),
  );
  return [
    { choice: { as: 'new' }, label: 'A new batch, added to the count' },
    ...batches.map(({ id, name }): Option => ({
      choice: { as: 'replacement', batch: id },
      label: `In place of “${name}”`,
    })),
    ...checkable.map(({ id, name }): Option => ({
      choice: { as: 'second-entry', batch: id },
      label: `The second entry of “${name}”`,
    })),
  ];
}

interface Props {
  arriving: Batch | undefined;
  /** Null asks for a choice. */
  use: VotesChoice | null;
  onChange: (use: VotesChoice) => void;
}

const OWN_LINE = { flexBasis: '100%' };

/** What speaks against the choice: the file repeats a batch that would stay, or is the very batch that it is to check. */
function RepeatNotes({ arriving, use, onChange }: Props & { arriving: Batch }) {
  const plan = usePlan((state) => state.plan);
  const isPlanning = stageOf(plan) === 'planning';
  if (isPlanning && use?.as !== 'more-trial') return null;
  const meant = plan.batches.find(({ id }) => use !== null && id === batchMeant(use));
  if (meant && use?.as === 'second-entry') {
    const fault = secondEntryFault(meant, arriving);
    return (
      fault && (
        <p className="note problem" style={OWN_LINE}>
          {fault}
        </p>
      )
    );
  }
  const staying = plan.batches.filter((batch) => batch !== meant);
  const repetition = repetitionOfFile(staying, arriving);
  if (!repetition) {
    return slightRepetitionsIn(staying, arriving).map((slight) => (
      <p key={slight.batch.id} className="note" style={OWN_LINE}>
        {repetitionText(slight)} {CHECK_VOTERS}
      </p>
    ));
  }
  const { id, name } = repetition.batch;
  return (
    <div className="note stack tight" style={OWN_LINE}>
      <p>
        {repetitionText(repetition)} {adviceOn(repetition, arriving)}
      </p>
      {!isPlanning && repetition.sign !== 'whole-count' && (
        <div className="row">
          <button type="button" onClick={() => onChange({ as: 'replacement', batch: id })}>
            Put it in place of “{name}”
          </button>
        </div>
      )}
    </div>
  );
}

/** Whether a file of votes is a trial or real; and once the vote has started, whether it adds, replaces or checks. */
export function VotesUseChoice({ arriving, use, onChange }: Props) {
  const plan = usePlan((state) => state.plan);
  const options = (stageOf(plan) === 'planning' ? planningOptions : votingOptions)(plan, arriving);
  if (options.length === 1 && options[0]!.choice.as === 'new') return null;
  return (
    <>
      <label className="row">
        These votes are
        <Select
          options={options.map(({ choice, label }) => ({ value: keyOf(choice), label }))}
          value={use && keyOf(use)}
          aria-invalid={use === null}
          onChange={(key) => onChange(options.find(({ choice }) => keyOf(choice) === key)!.choice)}
        />
      </label>
      {use?.as === 'real' && (
        <span className="muted">
          This fixes the table, the rules and the candidates, and leaves any trial votes out.
        </span>
      )}
      {arriving && <RepeatNotes arriving={arriving} use={use} onChange={onChange} />}
    </>
  );
}
