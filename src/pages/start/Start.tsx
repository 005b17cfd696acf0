import type { FocusEvent } from 'react';
import { patch } from '@/plan/edits/people-edits';
import { usePlan } from '@/state/plan-store';
import { useRoute } from '@/state/route';
import { startImport } from '@/components/import/import-queue';
import { ImportButton } from '@/components/import/ImportButton';
import { Matrix } from '@/components/members/Matrix';
import { AddLineButtons, Dimensions, MatrixHint } from '@/components/members/MembersEditor';
import { Seats } from '@/components/members/Seats';
import { PlanField } from '@/components/common/PlanField';
import { Problems } from '@/components/common/Problems';
import { PeopleTable } from '@/components/people/PeopleTable';
import styles from '@/components/advice/Committee.module.css';
import { Lead } from '@/components/advice/Lead';
import { TermsEditor } from '@/pages/board/Terms';

function StepButtons({
  to,
  label,
  isReady,
  back,
}: {
  to: string;
  label: string;
  isReady: boolean;
  back?: string;
}) {
  return (
    <div className="row">
      {back && (
        <a className="button" href={back}>
          Back
        </a>
      )}
      {isReady ? (
        <a className="button primary" href={to}>
          {label}
        </a>
      ) : (
        <button type="button" className="primary" disabled>
          {label}
        </button>
      )}
    </div>
  );
}

const isLetter = (name: string) => /^[A-Z]$/.test(name);

/** A new plan names its groups A, B and so on. Selecting the letter lets typing replace it. */
function selectLetter({ target }: FocusEvent) {
  if (target instanceof HTMLTextAreaElement && isLetter(target.value)) target.select();
}

function MembersStep() {
  const hasLetters = usePlan(({ plan }) =>
    [...plan.rows, ...plan.columns].some((line) => isLetter(line.name)),
  );
  const name = usePlan((state) => state.plan.name);
  const isReady = usePlan(({ problems }) => !problems.some(({ part }) => part === 'members'));
  return (
    <>
      <h2>Step 1 of 2</h2>
      <Lead>Who are your members?</Lead>
      <p className={styles.prose}>
        The board is balanced in two ways at once, such as by region and by kind of work. Import your list of
        members and choose its two columns, or name the groups and type how many members each has. No member’s
        details are kept.
      </p>
      <div className={styles.fields}>
        <label className={styles.field}>
          <span>Name of the election</span>
          <PlanField
            field="name"
            label="Name of the election"
            style={{ width: '20rem', maxWidth: '100%' }}
            value={name}
            change={(text) => patch({ name: text })}
          />
        </label>
        <button type="button" onClick={() => startImport('members')}>
          Import a list of members
        </button>
      </div>
      <div className={`stack ${styles.prose} ${styles.newTable}`} onFocus={selectLetter}>
        <Dimensions />
        {hasLetters && (
          <p>Type your own groups’ names over the letters, and add as many rows and columns as you need.</p>
        )}
        <Matrix />
        <AddLineButtons />
        <MatrixHint />
        <Problems parts={['members']} />
      </div>
      <StepButtons to="#/start/board" label="Next: the present board" isReady={isReady} />
    </>
  );
}

function BoardStep() {
  const isReady = usePlan((state) => state.problems.length === 0);
  return (
    <>
      <h2>Step 2 of 2</h2>
      <Lead>Who stays on the board, and how many seats are to be filled?</Lead>
      <Seats />
      <div className="row">
        <p>
          List those whose terms run on past this election. If the whole board is elected at once, leave the
          list empty.
        </p>
        <ImportButton kind="continuing" />
      </div>
      <PeopleTable roll="continuing" />
      <Problems parts={['members', 'continuing']} />
      <p>If you give the years below, the next election plans itself. You can also add them later.</p>
      <TermsEditor />
      <StepButtons
        to="#/advice/level"
        label="See which rules would suit us"
        isReady={isReady}
        back="#/start"
      />
    </>
  );
}

/** Leads a newcomer from an empty plan to the committee's first answer. */
export default function Start() {
  return (
    <article className={styles.answer}>
      {useRoute().step === 'board' ? <BoardStep /> : <MembersStep />}
    </article>
  );
}
