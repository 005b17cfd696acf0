import { dimensionOf } from '@/files/import/readers/people-columns';
import { PLACE_KEYS } from '@/plan/edits/table-edits';
import { valuesText } from '@/plan/model/values';
import { countBatch } from '@/plan/votes/batches';
import type { Part } from '@/plan/edits/parts';
import { hasDimension, nameOf, type Plan } from '@/plan/model/plan';
import { usePlan } from '@/state/plan-store';
import { ColumnHeadings } from '@/ui/Headings';
import { Scroller } from '@/ui/Scroller';
import { counted, numberText } from '@/base/text';

const LINES_SHOWN = 50;

/** Headings, then a line for each thing that was read. */
function linesOf(part: Part, plan: Plan): string[][] {
  switch (part.kind) {
    case 'members':
      return [
        [part.rowDimension || plan.rowDimension, ...part.columns],
        ...part.rows.map((name, row) => [name, ...part.members[row]!]),
      ];
    case 'candidates':
    case 'continuing': {
      const axes = (['rows', 'columns'] as const).filter((axis) => hasDimension(plan, axis));
      return [
        ['Name', ...axes.map((axis) => dimensionOf(plan, axis)), ...part.attributes],
        ...part.people.map((person) => [
          person.withdrawn ? `${person.name} (withdrawn)` : person.name,
          ...axes.map((axis) => nameOf([...plan[axis], ...part.added[axis]], person[PLACE_KEYS[axis]])),
          ...(person.values ?? []).map(valuesText),
        ]),
      ];
    }
    case 'rules':
      return [
        ['Attribute', 'Value', 'At least', 'At most'],
        ...part.rules.map(({ attribute, axis, value, min, max }) => [
          axis ? dimensionOf(plan, axis) : nameOf(plan.attributes, attribute),
          (axis && value ? nameOf(plan[axis], value) : value) ?? 'each',
          min ?? '',
          max ?? '',
        ]),
      ];
    case 'votes': {
      const { approvals } = countBatch(part.batch);
      return [
        ['Candidate', 'Approvals in this file'],
        ...[...plan.candidates, ...part.added].map(({ id, name }) => [
          name,
          numberText(approvals.get(id) ?? 0),
        ]),
      ];
    }
  }
}

export function PartSample({ part }: { part: Part }) {
  const plan = usePlan((state) => state.plan);
  const [headings = [], ...lines] = linesOf(part, plan);
  return (
    <Scroller label="What was read">
      <table className="data small">
        <thead>
          <tr>
            <ColumnHeadings names={headings} />
          </tr>
        </thead>
        <tbody>
          {lines.slice(0, LINES_SHOWN).map((cells, line) => (
            <tr key={line}>
              {cells.map((text, column) => (
                <td key={column}>
                  <bdi>{text}</bdi>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {lines.length > LINES_SHOWN && (
        <p className="small muted" style={{ padding: '0.3em 0.5em' }}>
          And {counted(lines.length - LINES_SHOWN, 'more line')}.
        </p>
      )}
    </Scroller>
  );
}
