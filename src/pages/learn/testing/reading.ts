import { times } from '@/base/arrays';
import type { Lesson } from '@/pages/learn/lesson';

/** The figure's data and its sentence, as a student sees them. */
export function read<State, Shown>(lesson: Lesson<State, Shown>, state = lesson.start) {
  const shown = lesson.show(state);
  return { ...shown, verdict: lesson.verdict(shown) };
}

/** The same once the prediction has been made. */
export function predicted<State, Shown>(lesson: Lesson<State, Shown>) {
  const shown = lesson.show(lesson.prediction!.state);
  return { ...shown, ...lesson.prediction!.judge(shown) };
}

/** Every position of a slider. */
export const positions = ([min, max, step = 1]: [number, number, number?]) =>
  times((max - min) / step + 1, (index) => min + index * step);

/** Every way to put that many seats in that many cells. */
export const allTables = (cells: number, seats: number): number[][] =>
  cells === 1
    ? [[seats]]
    : positions([0, seats]).flatMap((first) =>
        allTables(cells - 1, seats - first).map((rest) => [first, ...rest]),
      );
