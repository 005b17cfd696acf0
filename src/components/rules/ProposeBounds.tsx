import { useState } from 'react';
import type { Range } from '@/engine/bounds';
import type { Membership } from '@/engine/membership';
import { roundedShares } from '@/engine/shares';
import { readAmount } from '@/base/numbers';
import { allOf } from '@/base/result';
import { addRules } from '@/plan/edits/people-edits';
import type { Named } from '@/plan/model/plan';
import { valuesInUse } from '@/plan/model/values';
import { useEdit, usePlan } from '@/state/plan-store';
import { Alert } from '@/ui/Alert';
import { Dialog } from '@/ui/Dialog';
import { ColumnHeadings, RowHeading } from '@/ui/Headings';
import { rangeText } from '@/text/places';
import { counted, inSentence } from '@/base/text';

interface SharesTableProps {
  heading: string;
  groups: readonly string[];
  /** The members of each group, as typed. */
  texts: readonly string[];
  ranges: readonly Range[];
  onChange: (texts: string[]) => void;
}

const SharesTable = ({ heading, groups, texts, ranges, onChange }: SharesTableProps) => (
  <table className="data numbers">
    <thead>
      <tr>
        <ColumnHeadings names={[heading, 'Members', 'Seats']} />
      </tr>
    </thead>
    <tbody>
      {groups.map((group, index) => (
        <tr key={index}>
          <RowHeading name={group} />
          <td>
            <input
              className="amount"
              aria-label={`Members who are ${group}`}
              inputMode="decimal"
              value={texts[index] ?? ''}
              aria-invalid={!readAmount(texts[index]!).ok}
              onChange={(event) => onChange(texts.with(index, event.target.value))}
            />
          </td>
          <td>{ranges[index] ? rangeText(ranges[index]) : '–'}</td>
        </tr>
      ))}
    </tbody>
  </table>
);

interface Props {
  attribute: Named;
  membership: Membership;
  onClose: () => void;
}

export function ProposeBounds({ attribute, membership, onClose }: Props) {
  const plan = usePlan((state) => state.plan);
  const edit = useEdit();
  const values = valuesInUse(
    plan,
    plan.attributes.findIndex((one) => one.id === attribute.id),
  );
  const groups = [...values, 'Everyone else'];
  const [texts, setTexts] = useState(groups.map(() => ''));
  const amounts = allOf(texts.map(readAmount));
  const boardSize = membership.targets.seats + membership.continuing.length;
  const ranges =
    amounts.ok && amounts.value.some(({ numerator }) => numerator > 0n)
      ? roundedShares(amounts.value, boardSize)
      : [];
  const rules = values.flatMap((value, index) => {
    const range = texts[index]!.trim() !== '' && ranges[index];
    return range ? [{ attribute: attribute.id, value, min: String(range.min), max: String(range.max) }] : [];
  });
  function add() {
    onClose();
    edit(addRules(rules));
  }
  return (
    <Dialog title={`Bounds from shares of ${inSentence(attribute.name)}`} onClose={onClose}>
      <p>
        Give head counts or percentages for the whole membership. Each value that you fill in gets its share
        of the board’s {counted(boardSize, 'seat')}, rounded down and up.
      </p>
      {values.length === 0 && (
        <p className="note">
          Nobody has a value for this yet. Fill it in under Slate or Continuing members, and each value gets a
          line here.
        </p>
      )}
      <SharesTable
        heading={attribute.name}
        groups={groups}
        texts={texts}
        ranges={ranges}
        onChange={setTexts}
      />
      {!amounts.ok && <Alert>{amounts.problem}</Alert>}
      <div className="row end">
        <button type="button" className="primary" disabled={rules.length === 0} onClick={add}>
          Add {counted(rules.length, 'rule')}
        </button>
      </div>
    </Dialog>
  );
}
