import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

/** Keeps the browser from calling home, which only slows a test down. */
export const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/** The browser named in CAV_BROWSER, else one on PATH, else Playwright's own; undefined if there is none. */
export function findBrowser() {
  const named = process.env.CAV_BROWSER;
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = (named ? [named] : NAMES).flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = (named ? [named, ...onPath] : [...onPath, chromium.executablePath()]).find((path) =>
    existsSync(path),
  );
  if (named && !found) throw new Error(`CAV_BROWSER names ${named}, which does not exist.`);
  return found;
}
