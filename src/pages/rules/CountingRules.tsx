import { useId } from 'react';
import { useLevelChoice } from '@/components/cases/use-level-choice';
import { PlanField } from '@/components/common/PlanField';
import { hasTable } from '@/engine/membership';
import { patch } from '@/plan/edits/people-edits';
import type { Plan } from '@/plan/model/plan';
import { reconcile } from '@/plan/votes/reconciliation';
import { useEdit, useIsFixed, usePlan } from '@/state/plan-store';
import { levelMeaning, levelName } from '@/text/levels';

interface Props<Key extends 'level' | 'balance' | 'ifShort'> {
  setting: Key;
  title: string;
  chosen: Plan[Key];
  options: [value: Plan[Key], label: string, meaning: string][];
}

function Choice<Key extends 'level' | 'balance' | 'ifShort'>({
  setting,
  title,
  chosen,
  options,
}: Props<Key>) {
  const edit = useEdit();
  const group = useId();
  if (useIsFixed()) {
    const [, label, meaning] = options.find(([value]) => value === chosen)!;
    return (
      <div className="stack tight">
        <strong>{title}</strong>
        <p>
          {label} <span className="muted">{meaning}</span>
        </p>
      </div>
    );
  }
  return (
    <fieldset className="stack tight">
      <legend>
        <strong>{title}</strong>
      </legend>
      {options.map(([value, label, meaning]) => (
        <label key={value} className="choice">
          <input
            type="radio"
            name={group}
            checked={value === chosen}
            onChange={() => edit(patch({ [setting]: value }))}
          />
          <span>
            {label} <span className="muted">{meaning}</span>
          </span>
        </label>
      ))}
    </fieldset>
  );
}

function Threshold({
  field,
  label,
  hint,
  problem,
}: {
  field: 'leastSupport' | 'quorum';
  label: string;
  hint: string;
  problem?: string;
}) {
  const value = usePlan((state) => state.plan[field]);
  const isFixed = useIsFixed();
  return (
    <div className="stack tight">
      <label className="row">
        <strong>{label}</strong>
        {isFixed ? (
          value || 'none'
        ) : (
          <PlanField
            field={field}
            label={label}
            size={8}
            placeholder="none"
            aria-invalid={problem !== undefined}
            value={value}
            change={(text) => patch({ [field]: text })}
          />
        )}
      </label>
      <p className={problem ? 'problem' : 'muted'}>{problem ?? hint}</p>
    </div>
  );
}

function TableChoices() {
  const membership = usePlan((state) => state.membership);
  const balance = usePlan((state) => state.plan.balance);
  const { levels, chosen } = useLevelChoice();
  return (
    <>
      {membership && (
        <Choice
          setting="level"
          title="Level"
          chosen={chosen}
          options={levels.map((level) => [level, `${levelName(level)}.`, levelMeaning(level, membership)])}
        />
      )}
      <Choice
        setting="balance"
        title="What is balanced"
        chosen={balance}
        options={[
          ['whole', 'The whole board.', 'Continuing members count towards every bound.'],
          [
            'new',
            'The new seats.',
            'A group that is over its share is set aside, so the board can drift over the years.',
          ],
        ]}
      />
    </>
  );
}

const OPEN_SEAT = 'A seat that nobody can take within the rules stays open.';
const NO_FULL_BOARD = 'If no full board keeps the rules, nobody is elected.';

function IfShortChoice({ isTabled }: { isTabled: boolean }) {
  const ifShort = usePlan((state) => state.plan.ifShort);
  const options: Props<'ifShort'>['options'] = isTabled
    ? [
        ['fill', 'Fill what can be filled.', `The bounds give way as little as they can. ${OPEN_SEAT}`],
        ['nearest', 'Elect the nearest full board.', NO_FULL_BOARD],
        ['stop', 'Elect nobody.', 'One late withdrawal can void the vote.'],
      ]
    : [
        ['fill', 'Fill what can be filled.', OPEN_SEAT],
        // With no bounds to give way, the other two choices are the same.
        [ifShort === 'nearest' ? 'nearest' : 'stop', 'Elect nobody.', NO_FULL_BOARD],
      ];
  return (
    <Choice
      setting="ifShort"
      title="If there are too few suitable candidates"
      chosen={ifShort}
      options={options}
    />
  );
}

/** The choices that the bylaws must make before anyone votes. */
export function CountingRules() {
  const isTabled = usePlan(({ plan }) => hasTable(plan));
  const supportProblem = usePlan(({ problemAt }) => problemAt.get('leastSupport'));
  const quorumProblem = usePlan(
    ({ plan }) => reconcile(plan).faults.find(({ field }) => field === 'quorum')?.message,
  );
  return (
    <div className="stack" style={{ gap: '1rem' }}>
      {isTabled && <TableChoices />}
      <IfShortChoice isTabled={isTabled} />
      <Threshold
        field="leastSupport"
        label="Least support"
        hint="The approvals that a winner needs: a number, or a share of the ballots such as 10%."
        problem={supportProblem}
      />
      <Threshold
        field="quorum"
        label="Quorum"
        hint="The ballots that must be received: a number, or a percentage of the eligible voters."
        problem={quorumProblem}
      />
    </div>
  );
}
