import { spawnSync } from 'node:child_process';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const SINGLE_FILE = pathToFileURL(`${ROOT}dist/app/cav-planner.html`).href;

export const command = (args: string[], cwd?: string) =>
  spawnSync(process.execPath, [`${ROOT}dist/cli/main.js`, ...args], { encoding: 'utf8', cwd });
