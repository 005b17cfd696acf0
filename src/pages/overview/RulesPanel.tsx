import { counted } from '@/base/text';
import { Seats } from '@/components/members/Seats';
import { Problems } from '@/components/common/Problems';
import { useIsFixed, usePlan } from '@/state/plan-store';
import { ruleSentences, supportSentence } from '@/text/rules';
import { Panel } from '@/ui/Panel';

/** In place of the table and its cases, for a plan that has none. */
export default function RulesPanel() {
  const election = usePlan((state) => state.election);
  const leastSupport = usePlan((state) => state.plan.leastSupport);
  const continuing = usePlan((state) => state.plan.continuing.length);
  const isFixed = useIsFixed();
  const sentences = [...(election ? ruleSentences(election) : []), supportSentence(leastSupport)].filter(
    Boolean,
  );
  return (
    <Panel step={1} title="Seats and rules">
      <div className="row spread">
        <Seats />
        <a href="#/board">
          {continuing === 0 ? 'No continuing members' : counted(continuing, 'continuing member')}
        </a>
      </div>
      <Problems parts={['members', 'continuing']} />
      {sentences.length === 0 ? (
        <p className="note">There are no rules yet, so the most approved candidates win.</p>
      ) : (
        <ul aria-label="Rules" className="stack tight">
          {sentences.map((sentence, index) => (
            <li key={index}>{sentence}</li>
          ))}
        </ul>
      )}
      {!isFixed && (
        <div>
          <a className="button" href="#/rules">
            {sentences.length === 0 ? 'Add a rule' : 'Change the rules'}
          </a>
        </div>
      )}
    </Panel>
  );
}
