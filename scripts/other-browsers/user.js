import { until } from './processes.js';

const CONTROL_KEY = '\uE009';

/* The next three functions run in the page. */

/** The middle of the control that has this name, once nothing covers it. */
function placeOf(name) {
  const controls = [...document.querySelectorAll('button:enabled, a, input, textarea')];
  for (const control of controls) {
    const label = control.ariaLabel ?? control.labels?.[0]?.textContent ?? control.textContent;
    if (!new RegExp(`^(${name})$`).test(label.trim())) continue;
    control.scrollIntoView({ block: 'center', inline: 'center' });
    const { left, top, width, height } = control.getBoundingClientRect();
    const x = Math.round(left + width / 2);
    const y = Math.round(top + height / 2);
    if (control.contains(document.elementFromPoint(x, y))) return { x, y };
  }
  return null;
}

/** Keeps errors, windows and downloads. No driver can answer WebKitGTK's dialog for saving a file. */
function watchPage() {
  const seen = { errors: [], download: null, opened: null };
  const blobs = new Map();
  const createUrl = URL.createObjectURL.bind(URL);
  const openWindow = open.bind(window);
  window.seen = seen;
  addEventListener('error', ({ message }) => seen.errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => seen.errors.push(String(reason)));
  addEventListener('securitypolicyviolation', ({ blockedURI }) => seen.errors.push(`Barred: ${blockedURI}`));
  window.open = (...args) => (seen.opened = openWindow(...args));
  URL.createObjectURL = (blob) => {
    const url = createUrl(blob);
    blobs.set(url, blob);
    return url;
  };
  HTMLAnchorElement.prototype.click = function () {
    const reader = new FileReader();
    reader.addEventListener('load', () => (seen.download = reader.result.split(',').at(-1)));
    reader.addEventListener('error', () => seen.errors.push(`${this.download} cannot be read.`));
    reader.readAsDataURL(blobs.get(this.href));
  };
}

const textOf = (selector) =>
  [...document.querySelectorAll(selector)].map((element) => element.textContent).join(' ');

/** What a person does with a page, in either browser. A control's name is a regular expression. */
export class User {
  constructor(browser) {
    this.browser = browser;
  }

  run(action, ...args) {
    return this.browser.evaluate(`(${action})(...${JSON.stringify(args)})`);
  }

  async open(url) {
    await this.browser.goTo('about:blank');
    await this.browser.goTo(url);
    await this.run(watchPage);
  }

  async reload() {
    await this.browser.reload();
    await this.run(watchPage);
  }

  async press(name) {
    const place = await until(`the control "${name}"`, () => this.run(placeOf, name));
    const actions = [
      { type: 'pointerMove', ...place },
      { type: 'pointerDown', button: 0 },
      { type: 'pointerUp', button: 0 },
    ];
    await this.browser.perform([{ type: 'pointer', id: 'mouse', actions }]);
  }

  async fill(name, text) {
    await this.press(name);
    const stroke = (value) => [
      { type: 'keyDown', value },
      { type: 'keyUp', value },
    ];
    const [hold, release] = stroke(CONTROL_KEY);
    const actions = [hold, ...stroke('a'), release, ...text.split('').flatMap(stroke)];
    await this.browser.perform([{ type: 'key', id: 'keyboard', actions }]);
  }

  async see(selector, text) {
    await until(`"${text}" in ${selector}`, async () => (await this.run(textOf, selector)).includes(text));
  }

  openFile(path) {
    return this.browser.chooseFile('header input[type=file]', path);
  }

  async import(path) {
    await this.openFile(path);
    await this.press('Import|Replace what is there');
    await until('the import to end', () => this.run(() => !document.querySelector('dialog[open]')));
  }

  /** The bytes of the file that a button saves. */
  async download(name) {
    await this.run(() => (window.seen.download = null));
    await this.press(name);
    return Buffer.from(await until('the file', () => this.run(() => window.seen.download)), 'base64');
  }
}
