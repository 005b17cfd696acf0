import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig, mergeConfig, type UserConfig } from 'vite';
import { offline } from './scripts/build/offline.ts';
import { securityPolicy } from './scripts/build/security-policy.ts';
import { singleFile } from './scripts/build/single-file.ts';

/** The first with popovers and subgrid, which are the newest things used. index.html tells an older browser so. */
const OLDEST_BROWSERS = ['chrome117', 'edge117', 'firefox125', 'safari17', 'ios17'];

const app: UserConfig = {
  base: './',
  plugins: [react(), securityPolicy(), offline()],
  worker: { format: 'es' },
  build: {
    target: OLDEST_BROWSERS,
    outDir: 'dist/app',
    license: { fileName: 'licenses.txt' },
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
  },
};

/** `npm run build` runs these in turn; the single file joins the app's folder, so that the page can offer it. */
const BUILDS: Record<string, UserConfig> = {
  single: {
    base: './',
    publicDir: false,
    plugins: [react(), singleFile()],
    resolve: {
      alias: {
        './spawn': './spawn-inline',
        '../zip/zipToArrayBuffer.js': resolve('scripts/build/zip-without-workers.ts'),
      },
    },
    worker: { format: 'iife', rolldownOptions: { output: { codeSplitting: false } } },
    build: {
      target: OLDEST_BROWSERS,
      outDir: 'dist/app',
      emptyOutDir: false,
      assetsInlineLimit: Infinity,
      chunkSizeWarningLimit: Infinity,
      cssCodeSplit: false,
      modulePreload: false,
      rolldownOptions: { output: { codeSplitting: false } },
    },
  },
  cli: {
    publicDir: false,
    ssr: { noExternal: true },
    build: { ssr: 'src/cli/main.ts', outDir: 'dist/cli', license: { fileName: 'licenses.txt' } },
  },
  library: {
    publicDir: false,
    build: {
      lib: { entry: 'src/api/index.ts', formats: ['es'], fileName: 'index' },
      outDir: 'dist/library',
      minify: false,
      license: { fileName: 'licenses.txt' },
    },
  },
  bench: {
    publicDir: false,
    build: {
      ssr: true,
      outDir: 'node_modules/.cache/bench',
      rolldownOptions: {
        input: ['scripts/bench/main.ts', 'scripts/bench/import-once.ts', 'scripts/bench/workbook-once.ts'],
      },
    },
  },
  soak: {
    publicDir: false,
    build: { ssr: 'scripts/soak/main.ts', outDir: 'node_modules/.cache/soak' },
  },
};

const common: UserConfig = { logLevel: 'warn', resolve: { alias: { '@': resolve('src') } } };

export default defineConfig(({ mode }) => mergeConfig(common, BUILDS[mode] ?? app));
