import { useMemo, useState } from 'react';
import { openInPlanner } from '@/components/plans/open-in-planner';
import styles from './Learn.module.css';
import type { Lesson, Prediction } from './lesson';

interface QuestionProps {
  prediction: Prediction;
  guess: string | null;
  onGuess: (choice: string) => void;
}

const Question = ({ prediction: { question, choices }, guess, onGuess }: QuestionProps) => (
  <div role="group" aria-label="Prediction" className={styles.question}>
    <p>
      <strong>Predict.</strong> {question}
    </p>
    <div className="row">
      {choices.map((choice) => (
        <button key={choice} type="button" aria-pressed={choice === guess} onClick={() => onGuess(choice)}>
          {choice}
        </button>
      ))}
    </div>
  </div>
);

export function LessonBody({ lesson, start }: { lesson: Lesson; start: unknown }) {
  // A guess lasts until the figure is next changed, since its reason speaks of the figure as it stands.
  const [{ state, guess }, setView] = useState({ state: start, guess: null as string | null });
  const shown = useMemo(() => lesson.show(state), [lesson, state]);
  const change = (next: unknown) => setView({ state: next, guess: null });
  const { prediction } = lesson;
  const judged = guess === null ? undefined : prediction?.judge(shown);
  return (
    <>
      <div className={styles.prose}>
        {lesson.paragraphs.map((text) => (
          <p key={text}>{text}</p>
        ))}
      </div>
      <section aria-label="Figure" className={styles.figure}>
        {prediction && (
          <Question
            prediction={prediction}
            guess={guess}
            onGuess={(choice) => setView({ state: prediction.state, guess: choice })}
          />
        )}
        {lesson.figure(shown, change)}
        <p role="status" className={styles.verdict}>
          {judged && (
            <strong>
              {judged.answer === guess ? 'Right.' : `Not so: the answer is “${judged.answer}”.`}{' '}
            </strong>
          )}
          {judged?.reason ?? lesson.verdict(shown)}
        </p>
      </section>
      <div className="stack tight">
        <p>
          <strong>Try it.</strong> {lesson.tryIt}
        </p>
        <div className="row screen-only">
          <button type="button" onClick={() => change(start)}>
            Reset
          </button>
          {lesson.plan && (
            <button type="button" onClick={() => openInPlanner(lesson.plan!(shown))}>
              Open in the planner
            </button>
          )}
        </div>
      </div>
      <p className="small muted">{lesson.source}</p>
    </>
  );
}
