import { expect, type Locator, type Page } from '@playwright/test';

const MOST_STOPS = 250;

/** Does things by keys alone, reaching each control with Tab. */
export function keyboardOf(page: Page) {
  async function reach(control: Locator) {
    await expect(control).toBeEnabled();
    for (let stops = 0; stops < MOST_STOPS; stops++) {
      const key = await control.evaluate((element) => {
        const focused = document.activeElement;
        return element === focused
          ? ''
          : focused.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING
            ? 'Tab'
            : 'Shift+Tab';
      });
      if (key === '') return;
      await page.keyboard.press(key);
    }
    throw new Error(`Tab never reaches ${control.toString()}.`);
  }
  async function press(control: Locator, key = 'Enter') {
    await reach(control);
    await page.keyboard.press(key);
  }
  async function type(control: Locator, text: string) {
    await press(control, 'ControlOrMeta+A');
    await write(text);
  }
  /** A tab in the text is the Tab key. */
  async function write(text: string) {
    for (const part of text.split(/(\t)/))
      await (part === '\t' ? page.keyboard.press('Tab') : page.keyboard.type(part));
  }
  return { reach, press, type, write };
}
