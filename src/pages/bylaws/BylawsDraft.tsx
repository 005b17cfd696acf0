import { useRef, useState } from 'react';
import type { Election } from '@/engine/election';
import { bylawsDocument, bylawsText, type BylawsDocument } from '@/text/bylaws-document';
import { patch } from '@/plan/edits/people-edits';
import { hasTable } from '@/engine/membership';
import type { Plan } from '@/plan/model/plan';
import { useAllows, usePlan } from '@/state/plan-store';
import { ColumnHeadings } from '@/ui/Headings';
import { Scroller } from '@/ui/Scroller';
import { PlanField } from '@/components/common/PlanField';
import styles from './Bylaws.module.css';
import { Lead } from '@/components/advice/Lead';

function Clauses({ articles, schedule }: BylawsDocument) {
  return (
    <>
      {articles.map(({ heading, clauses, firstNumber }) => (
        <section key={heading}>
          <h2>{heading}</h2>
          <ol start={firstNumber}>
            {clauses.map((clause, index) => (
              <li key={index}>{clause}</li>
            ))}
          </ol>
        </section>
      ))}
      <h2>{schedule.heading}</h2>
      {schedule.facts.map((fact) => (
        <p key={fact}>{fact}</p>
      ))}
      {schedule.tables.map(({ heading, lines: [headings = [], ...lines] }) => (
        <section key={heading}>
          <h3>{heading}</h3>
          <Scroller label={heading}>
            <table className="data small">
              <thead>
                <tr>
                  <ColumnHeadings names={headings} />
                </tr>
              </thead>
              <tbody>
                {lines.map((cells, line) => (
                  <tr key={line}>
                    {cells.map((text, column) => (
                      <td key={column}>{text}</td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          </Scroller>
        </section>
      ))}
    </>
  );
}

const CensusDate = ({ census }: Pick<Plan, 'census'>) => (
  <label className="row">
    Members counted on
    <PlanField
      type="date"
      field="census"
      label="Members counted on"
      value={census.date}
      change={(date) => patch({ census: { ...census, date } })}
    />
  </label>
);

export function BylawsDraft({ election }: { election: Election }) {
  const plan = usePlan((state) => state.plan);
  const canChange = useAllows('change-plan');
  const shown = useRef<HTMLDivElement>(null);
  const [status, setStatus] = useState('');
  const bylaws = bylawsDocument(plan, election);
  const clauses = bylaws.articles.flatMap((article) => article.clauses).length;

  /** A word processor takes the lists as numbered lists. The markup is the page's own, in which names are already escaped. */
  async function copy() {
    const blob = (text: string, type: string) => new Blob([text], { type });
    try {
      await navigator.clipboard.write([
        new ClipboardItem({
          'text/html': blob(`<meta charset="utf-8">${shown.current!.innerHTML}`, 'text/html'),
          'text/plain': blob(bylawsText(bylaws), 'text/plain'),
        }),
      ]);
      setStatus('Copied, with the numbering.');
    } catch {
      getSelection()?.selectAllChildren(shown.current!);
      setStatus('The browser did not allow that. The text is selected: copy it with the keyboard.');
    }
  }

  return (
    <div className={`stack ${styles.page}`}>
      <div className="screen-only">
        <Lead>
          These {clauses} clauses can stand for years. Only the schedule changes with each election.
        </Lead>
      </div>
      <div className="row screen-only">
        <button type="button" className="primary" onClick={() => void copy()}>
          Copy for a word processor
        </button>
        <button type="button" onClick={() => print()}>
          Print
        </button>
        {canChange && hasTable(election.membership) && <CensusDate census={plan.census} />}
        <span role="status" className="muted">
          {status}
        </span>
      </div>
      <div ref={shown} className={styles.document} data-testid="bylaws">
        <Clauses {...bylaws} />
      </div>
      <p className="small muted screen-only">
        This is a draft in plain words. Check it against your statutes and the law that applies to you.
      </p>
    </div>
  );
}
