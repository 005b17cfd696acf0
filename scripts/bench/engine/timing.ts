const WARM_UP_MS = 300;
const BATCH_MS = 20;
const BATCHES = 7;

export interface Timed<T> {
  ms: number;
  answer: T;
}

export function once<T>(work: () => T): Timed<T> {
  const start = performance.now();
  const answer = work();
  return { ms: performance.now() - start, answer };
}

/** Counts processor time, which other work on the machine disturbs less. Too coarse for microseconds. */
export function onProcessor<T>(work: () => T): Timed<T> {
  const start = process.cpuUsage();
  const answer = work();
  const { user, system } = process.cpuUsage(start);
  return { ms: (user + system) / 1000, answer };
}

/** The median over batches of the time a run reports, after a warm-up. A slow run is a batch by itself. */
export function medianOf<T>(run: () => Timed<T>): Timed<T> {
  const batch = (length: number): Timed<T> => {
    const end = performance.now() + length;
    let total = 0;
    for (let runs = 1; ; runs++) {
      const { ms, answer } = run();
      total += ms;
      if (performance.now() >= end) return { ms: total / runs, answer };
    }
  };
  batch(WARM_UP_MS);
  return Array.from({ length: BATCHES }, () => batch(BATCH_MS)).sort((a, b) => a.ms - b.ms)[BATCHES >> 1]!;
}

export const timed = <T>(work: () => T): Timed<T> => medianOf(() => once(work));

const figure = (value: number) => Number(value.toPrecision(3)).toLocaleString('en');

export const duration = (ms: number): string =>
  ms < 1 ? `${figure(ms * 1000)} µs` : ms < 1000 ? `${figure(ms)} ms` : `${figure(ms / 1000)} s`;

export const speedUp = (ours: number, peer: number): string =>
  `${figure(peer / ours)}× (${duration(ours)} against ${duration(peer)})`;
