import { useState } from 'react';
import type { Reading } from '@/files/import/import';
import type { Question } from '@/files/import/questions';

/** A doubt that has been answered stays among the doubts, in the same words, so that its control keeps the focus. */
function withEarlierDoubts(reading: Reading, earlier: Reading | undefined): Reading {
  if (earlier?.kind !== reading.kind) return reading;
  const doubts = new Map(earlier.questions.filter(({ isDoubt }) => isDoubt).map((one) => [one.key, one]));
  const kept = (question: Question): Question => {
    const doubt = doubts.get(question.key);
    const isSettled = doubt && !question.isDoubt && question.answer !== null;
    return isSettled ? { ...question, isDoubt: true, text: doubt.text, kind: doubt.kind } : question;
  };
  return { ...reading, questions: reading.questions.map(kept) };
}

/** The last whole reading, which stays on the screen while the file is read again. A number is only progress. */
export function useSteadyReading(latest: Reading | number | undefined): Reading | undefined {
  const [held, setHeld] = useState<{ latest: Reading; shown: Reading }>();
  if (typeof latest !== 'object' || latest === held?.latest) return held?.shown;
  const shown = withEarlierDoubts(latest, held?.shown);
  setHeld({ latest, shown });
  return shown;
}
