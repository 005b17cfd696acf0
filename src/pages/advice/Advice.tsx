import type { ComponentType } from 'react';
import { NotReady } from '@/components/common/NotReady';
import type { Election } from '@/engine/election';
import { hasTable } from '@/engine/membership';
import { usePlan } from '@/state/plan-store';
import { useRoute } from '@/state/route';
import { hasRules } from '@/text/rules';
import styles from './Advice.module.css';
import { FairnessAnswer } from './FairnessAnswer';
import { LevelAnswer, RulesAnswer } from './LevelAnswer';
import { RecruitAnswer } from './RecruitAnswer';

interface Question {
  path: string;
  question: string;
  Answer: ComponentType<{ election: Election }>;
}

const RECRUIT = { path: 'recruit', question: 'Whom must we still recruit?', Answer: RecruitAnswer };

function questionsFor(election: Election): [Question, ...Question[]] {
  if (hasTable(election.membership))
    return [
      { path: 'level', question: 'Which level should we adopt?', Answer: LevelAnswer },
      RECRUIT,
      { path: 'fairness', question: 'Will it stay fair?', Answer: FairnessAnswer },
    ];
  return hasRules(election)
    ? [RECRUIT, { path: 'rules', question: 'What do our rules cost?', Answer: RulesAnswer }]
    : [RECRUIT];
}

/** What a nominating committee asks, months before the vote. Each answer starts with a sentence. */
export default function Advice() {
  const { step } = useRoute();
  const election = usePlan((state) => (state.problems.length === 0 ? state.election : null));
  const name = usePlan((state) => state.plan.name);
  if (!election) return <NotReady what="advise on" />;
  const questions = questionsFor(election);
  const current = questions.find(({ path }) => path === step) ?? questions[0];
  return (
    <div className="stack">
      <nav aria-label="Questions" className={`${styles.questions} screen-only`}>
        {questions.map(({ path, question }) => (
          <a key={path} href={`#/advice/${path}`} aria-current={path === current.path ? 'page' : undefined}>
            {question}
          </a>
        ))}
      </nav>
      <article className={styles.answer} aria-labelledby="question">
        <p className={styles.printedName}>
          <bdi>{name}</bdi>
        </p>
        <h2 id="question" className={styles.question}>
          {current.question}
        </h2>
        <current.Answer election={election} />
      </article>
    </div>
  );
}
