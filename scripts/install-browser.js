// Installs a Chromium for the browser tests, unless there is one.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findBrowser } from './find-browser.js';

const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
const commands = [
  ...(canUseApt
    ? ['apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium']
    : []),
  'npx playwright install chromium',
];

for (const command of commands) if (!findBrowser()) spawnSync(command, { shell: true, stdio: 'inherit' });

if (!findBrowser()) {
  console.error(
    'No browser could be installed. Install Chromium or Chrome, and put it on PATH or name it in CAV_BROWSER.',
  );
  process.exit(1);
}
