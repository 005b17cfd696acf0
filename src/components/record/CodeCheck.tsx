import { useState, type FormEvent } from 'react';
import { recordCode } from '@/plan/record/codes';
import { usePlan } from '@/state/plan-store';
import { useResult, useTallyJob } from '@/state/workspace';
import { codeVerdict } from '@/text/code-check';
import { classes } from '@/ui/classes';

/** For a scrutineer, who has a code on paper and this plan in a file or a link. */
export function CodeCheck() {
  const plan = usePlan((state) => state.plan);
  const result = useResult();
  const [asked, setAsked] = useState<string | null>(null);
  const [typed, setTyped] = useState('');
  const isWaiting = !useTallyJob().isCurrent && plan.closing !== null && result === null;
  const verdict = asked === typed ? codeVerdict(plan, result && recordCode(plan, result), asked) : null;
  function check(event: FormEvent) {
    event.preventDefault();
    setAsked(typed);
  }
  return (
    <form className="stack tight screen-only" onSubmit={check}>
      <div className="row">
        <input
          className="grow"
          style={{ flexBasis: '14rem', maxWidth: '24rem' }}
          aria-label="Code from the ballot or the minutes"
          placeholder="Code from the ballot or the minutes"
          autoComplete="off"
          spellCheck={false}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        <button disabled={isWaiting}>Check the code</button>
      </div>
      <div
        role="status"
        data-testid="code-verdict"
        className={classes(verdict?.isMatch === false && 'problem')}
      >
        {verdict?.sentences.map((sentence, index) => (
          <p key={index}>{sentence}</p>
        ))}
      </div>
    </form>
  );
}
