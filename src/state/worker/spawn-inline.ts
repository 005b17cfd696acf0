import InlineWorker from './worker?worker&inline';

/** Takes the place of `spawn.ts` in the single-file build. */
export const spawnWorker = (): Worker => new InlineWorker();
