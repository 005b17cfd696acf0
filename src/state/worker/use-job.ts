import { useEffect, useMemo, useRef, useState } from 'react';
import { answerAtOnce } from './at-once';
import type { InputOf, JobName, OutputOf, WorkerMessage } from './jobs';
import { borrowRunner, returnRunner, type Runner, type Task } from './runner';

/** Work that ends sooner than this shows neither that it is busy nor its answers so far, so nothing flickers. */
const SLOW_MS = 150;

export interface Job<Name extends JobName> {
  /** The latest answer, whole or so far, with the input that it answers. That may be an earlier input. */
  answer: { input: InputOf<Name>; value: OutputOf<Name> } | null;
  isCurrent: boolean;
  isDone: boolean;
  isSlow: boolean;
  error: string | null;
  cancel: () => void;
  retry: () => void;
}

interface Progress {
  input: unknown;
  stage: 'slow' | 'done' | 'failed';
  message?: string;
}

/** A worker for this kind of job, held for as long as the component is on the page. */
function useRunner(name: JobName) {
  const runner = useRef<Runner>(null);
  useEffect(() => {
    const borrowed = borrowRunner(name);
    runner.current = borrowed;
    return () => returnRunner(name, borrowed);
  }, [name]);
  return runner;
}

/** Gives the timer of a task that waits. */
function start<Name extends JobName>(
  runner: Runner,
  task: Task & { name: Name; input: InputOf<Name> },
  delay: number,
): ReturnType<typeof setTimeout> | undefined {
  if (delay > 0) return setTimeout(() => runner.run(task), delay);
  const value = answerAtOnce<Name>(task.name, task.input);
  if (value === undefined) runner.run(task);
  // Still within the keystroke's event, so that React draws all the answers before the next paint.
  else queueMicrotask(() => task.listen({ kind: 'done', value }));
  return undefined;
}

/** Runs a job in a worker whenever `input` is another object, and drops the work on the one before. */
export function useJob<Name extends JobName>(name: Name, input: InputOf<Name> | null, delay = 0): Job<Name> {
  const [answer, setAnswer] = useState<Job<Name>['answer']>(null);
  const [progress, setProgress] = useState<Progress | null>(null);
  const [attempt, setAttempt] = useState(0);
  const runner = useRunner(name);

  useEffect(() => {
    if (input === null) return undefined;
    let isSlow = false;
    let sofar: unknown;
    const show = (value: unknown) => setAnswer({ input, value: value as OutputOf<Name> });
    const slowTimer = setTimeout(
      () => {
        isSlow = true;
        setProgress({ input, stage: 'slow' });
        if (sofar !== undefined) show(sofar);
      },
      SLOW_MS + Math.min(delay, 2 * SLOW_MS),
    );
    const listen = (message: WorkerMessage) => {
      if (message.kind === 'started') return;
      if (message.kind === 'sofar') {
        sofar = message.value;
        return isSlow ? show(sofar) : undefined;
      }
      clearTimeout(slowTimer);
      if (message.kind === 'failed') {
        // What was shown so far came from the same work.
        if (message.isFailedCheck) setAnswer(null);
        return setProgress({ input, stage: 'failed', message: message.message });
      }
      show(message.value);
      setProgress({ input, stage: 'done' });
    };
    const borrowed = runner.current!;
    const startTimer = start(borrowed, { name, input, listen }, delay);
    return () => {
      clearTimeout(slowTimer);
      clearTimeout(startTimer);
      borrowed.run(undefined);
    };
  }, [name, input, delay, attempt, runner]);

  return useMemo(() => {
    const stage = progress?.input === input ? progress.stage : undefined;
    return {
      answer: input === null ? null : answer,
      isCurrent: answer?.input === input,
      isDone: stage === 'done',
      // Slow work that gives way to newer work stays slow until that ends.
      isSlow: input !== null && progress?.stage === 'slow',
      error: stage === 'failed' ? progress!.message! : null,
      cancel() {
        runner.current!.run(undefined);
        setProgress({ input, stage: 'failed', message: 'Stopped before it was finished.' });
      },
      retry() {
        setProgress(null);
        setAttempt((count) => count + 1);
      },
    };
  }, [answer, progress, input, runner]);
}
