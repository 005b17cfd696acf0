import { useEffect, useState } from 'react';
import { create } from 'zustand';
import type { Numbered } from '@/plan/model/ballot-paper';
import { readTypedPaper } from '@/plan/votes/teller';

export interface Keyed {
  approved: ReadonlySet<string>;
  papers: number;
}

export type TypedLine = ReturnType<typeof useTypedLine>;

/** Whether a new paper is typed but not yet added. Its pile cannot be finished then, or that paper would be lost. */
export const useHasTypedPaper = create(() => false);

/** Typing on after a number would run into it: a refused 1+1 and the next paper's 2+3 would make 1+12+3. */
const endsInNumber = (text: string) => /^\P{L}*\d$/u.test(text);

/** What a teller has typed for the paper with this `number`. `savedText` is null for a new paper. */
export function useTypedLine(number: number, savedText: string | null, choices: readonly Numbered[]) {
  // A half-typed new paper is kept while an earlier one is corrected.
  const [newText, setNewText] = useState('');
  const [correction, setCorrection] = useState<{ number: number; text: string } | null>(null);
  const [problem, setProblem] = useState('');
  const isNew = savedText === null;
  const correctedText = correction?.number === number ? correction.text : null;
  const text = isNew ? newText : (correctedText ?? savedText);
  const paper = readTypedPaper(text, choices);
  const mustBeMended = problem !== '' && endsInNumber(text);

  const hasTypedPaper = newText.trim() !== '';
  useEffect(() => {
    if (!hasTypedPaper) return undefined;
    useHasTypedPaper.setState(true);
    return () => useHasTypedPaper.setState(false);
  }, [hasTypedPaper]);

  function type(typed: string) {
    if (mustBeMended && typed.startsWith(text)) return;
    setProblem('');
    if (isNew) setNewText(typed);
    else setCorrection({ number, text: typed });
  }

  /** Hands a sound paper to `onEnter`, and says whether it was taken. */
  function submit(onEnter: (keyed: Keyed) => boolean): boolean {
    if (!paper.ok) {
      setProblem(paper.problem);
      return false;
    }
    if (!isNew && paper.papers > 1) {
      setProblem('A correction is for one paper.');
      return false;
    }
    if (!onEnter(paper)) return false;
    if (isNew) setNewText('');
    setCorrection(null);
    return true;
  }

  function abandonCorrection() {
    setProblem('');
    setCorrection(null);
  }

  return { text, paper, problem, mustBeMended, type, submit, abandonCorrection };
}
