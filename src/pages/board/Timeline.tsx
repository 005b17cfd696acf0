import { type ReactNode } from 'react';
import { times } from '@/base/arrays';
import type { TermAwards } from '@/engine/result/terms';
import { nameOf, type Plan, type PlanPerson } from '@/plan/model/plan';
import { removeVacancy, resign, setTermEnd } from '@/plan/edits/term-edits';
import { allows, stageOf } from '@/plan/model/stage';
import { checkTerms, hasOpenTermTie, termEndOf, type Schedule } from '@/plan/model/terms';
import { notify } from '@/state/notices';
import { useEdit } from '@/state/plan-store';
import { counted, isolated } from '@/base/text';
import { Scroller } from '@/ui/Scroller';
import styles from './Terms.module.css';
import { TermField } from './TermFields';

interface Line {
  key: string;
  name: string;
  detail: string;
  seat: 'continuing' | 'won' | 'open';
  ends: number;
  entry: ReactNode;
  action?: ReactNode;
}

const WINS = { planning: 'would win', voting: 'leading', closed: 'elected' };

const groupOf = ({ rows, columns }: Plan, { row, column }: PlanPerson) =>
  [rows.length > 1 && nameOf(rows, row), columns.length > 1 && nameOf(columns, column)]
    .filter(Boolean)
    .join(' / ');

function ResignButton({ person }: { person: PlanPerson }) {
  const edit = useEdit();
  function addSeat() {
    if (edit(resign(person))) notify({ text: 'This election now fills one more seat.' });
  }
  return (
    <button type="button" className="link" aria-label={`${person.name} resigns`} onClick={addSeat}>
      Resigns
    </button>
  );
}

const EndEntry = ({ id, name, value }: { id: string; name: string; value: string }) => (
  <TermField
    field={`terms/${id}`}
    label={`Term ends, ${name}`}
    value={value}
    change={(text) => setTermEnd(id, text)}
  />
);

function LeaveUnfilledButton({ id }: { id: string }) {
  const edit = useEdit();
  return (
    <button type="button" className="link" onClick={() => edit(removeVacancy(id))}>
      Leave unfilled
    </button>
  );
}

const continuingLines = (plan: Plan): Line[] =>
  plan.continuing.map((person) => ({
    key: person.id,
    name: person.name,
    detail: groupOf(plan, person),
    seat: 'continuing',
    ends: Number(termEndOf(plan.terms, person.id)),
    entry: <EndEntry id={person.id} name={person.name} value={termEndOf(plan.terms, person.id)} />,
    action: allows(plan, 'change-plan') && <ResignButton person={person} />,
  }));

/** One line for each seat of this election. A vacancy keeps its line, and its entry, once it has a winner. */
function seatLines(plan: Plan, schedule: Schedule | null, awards: TermAwards | null): Line[] {
  const wins = WINS[stageOf(plan)];
  const winners = [...(awards?.ends ?? [])].map(([index, ends]): Line => {
    const { id, name } = plan.candidates[index]!;
    const detail = [wins, groupOf(plan, plan.candidates[index]!)].filter(Boolean).join(', ');
    return { key: id, name, detail, seat: 'won', ends, entry: ends };
  });
  const vacancies = plan.terms.vacancies.map(({ id, formerHolder, ends }): Line => {
    const winnerIndex = winners.findLastIndex((one) => one.ends === Number(ends));
    const [winner] = winnerIndex < 0 ? [] : winners.splice(winnerIndex, 1);
    return {
      key: `vacancy ${id}`,
      name: winner?.name ?? 'A seat to fill',
      detail: `${winner ? `${wins}, ` : ''}for the rest of ${isolated(formerHolder)}’s term`,
      seat: winner ? 'won' : 'open',
      ends: Number(ends),
      entry: <EndEntry id={id} name={`the seat of ${formerHolder}`} value={ends} />,
      action: allows(plan, 'change-plan') && <LeaveUnfilledButton id={id} />,
    };
  });
  const open = (schedule?.seats.length ?? 0) - vacancies.length - winners.length;
  if (!schedule || open === 0) return [...vacancies, ...winners];
  const ends = schedule.year + schedule.length;
  const name = `${counted(open, 'seat')} ${hasOpenTermTie(awards) ? 'waiting for the lot' : 'to fill'}`;
  return [
    ...vacancies,
    ...winners,
    { key: 'open', name, detail: 'for a full term', seat: 'open', ends, entry: ends },
  ];
}

/** The board from this election on: a bar for each term. The years are typed in place, so the order of the lines never changes. */
export function Timeline({ plan, awards }: { plan: Plan; awards: TermAwards | null }) {
  const { frame, schedule } = checkTerms(plan);
  const lines = [...continuingLines(plan), ...seatLines(plan, schedule, awards)];
  const shareOfTrack = (ends: number) =>
    frame && ends > frame.year && ends <= frame.year + frame.length ? (ends - frame.year) / frame.length : 0;
  if (lines.length === 0) return null;
  return (
    <Scroller label="Terms" style={{ '--scroller-height': 'none' }}>
      <table className={styles.timeline} aria-label="The board’s terms">
        <thead>
          <tr>
            <th scope="col">Board member</th>
            <th scope="col" className={styles.track}>
              <span className={styles.years}>
                {frame
                  ? times(frame.length + 1, (offset) => <span key={offset}>{frame.year + offset}</span>)
                  : 'Term'}
              </span>
            </th>
            <th scope="col">Term ends</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {lines.map(({ key, name, detail, seat, ends, entry, action }) => (
            <tr key={key}>
              <th scope="row">
                <bdi className={seat === 'won' ? 'wins' : undefined}>{name}</bdi>
                <small>{detail}</small>
              </th>
              <td>
                {shareOfTrack(ends) > 0 && (
                  <span
                    className={styles.term}
                    data-seat={seat}
                    style={{ width: `${shareOfTrack(ends) * 100}%` }}
                  />
                )}
              </td>
              <td className="figures">{entry}</td>
              <td className="screen-only">{action}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
