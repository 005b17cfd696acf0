import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Plugin } from 'vite';

/** Puts the solver beside the command, so that the package needs no dependency when it runs. */
export const commandLineFiles = (): Plugin => ({
  name: 'command-line-files',
  generateBundle() {
    this.emitFile({
      type: 'asset',
      fileName: 'highs.wasm',
      source: readFileSync(createRequire(import.meta.url).resolve('highs/runtime')),
    });
  },
});
