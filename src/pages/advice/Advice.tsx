import type { ComponentType } from 'react';
import type { Election } from '@/engine/election';
import { usePlan } from '@/state/plan-store';
import { useRoute } from '@/state/route';
import { NotReady } from '@/components/common/NotReady';
import styles from '@/components/advice/Committee.module.css';
import { FairnessAnswer } from './FairnessAnswer';
import { LevelAnswer } from './LevelAnswer';
import { RecruitAnswer } from './RecruitAnswer';

const QUESTIONS: readonly {
  path: string;
  question: string;
  Answer: ComponentType<{ election: Election }>;
}[] = [
  { path: 'level', question: 'Which level should we adopt?', Answer: LevelAnswer },
  { path: 'recruit', question: 'Whom must we still recruit?', Answer: RecruitAnswer },
  { path: 'fairness', question: 'Will it stay fair?', Answer: FairnessAnswer },
];

/** What a nominating committee asks, months before the vote. Each answer is a sentence, a picture and an action. */
export default function Advice() {
  const { step } = useRoute();
  const election = usePlan((state) => (state.problems.length === 0 ? state.election : null));
  const name = usePlan((state) => state.plan.name);
  const current = QUESTIONS.find(({ path }) => path === step) ?? QUESTIONS[0]!;
  return (
    <div className={styles.committee}>
      <nav aria-label="Questions" className={`${styles.questions} screen-only`}>
        {QUESTIONS.map(({ path, question }) => (
          <a key={path} href={`#/advice/${path}`} aria-current={path === current.path ? 'page' : undefined}>
            {question}
          </a>
        ))}
      </nav>
      {election ? (
        <article className={styles.answer} aria-labelledby="question">
          <p className={styles.printedName}>
            <bdi>{name}</bdi>
          </p>
          <h2 id="question" className={styles.question}>
            {current.question}
          </h2>
          <current.Answer election={election} />
        </article>
      ) : (
        <NotReady what="answer" />
      )}
    </div>
  );
}
