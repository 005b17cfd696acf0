import { expect, type Page } from '@playwright/test';

export const pagesOfPdf = async (page: Page, format) =>
  (await page.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g).length;

export const expectNoSpill = (page: Page) =>
  expect
    .poll(() => page.evaluate(() => document.documentElement.scrollWidth))
    .toBe(page.viewportSize().width);

/** The texts that do not fit a box which hides the rest. */
export const cutTexts = (page: Page) =>
  page.locator('main *').evaluateAll((elements) =>
    elements
      .filter((element) => {
        const { overflowX, overflowY, clipPath, opacity } = getComputedStyle(element);
        const hides = (overflow) => ['hidden', 'clip'].includes(overflow);
        const isCut =
          (hides(overflowX) && element.scrollWidth > element.clientWidth + 1) ||
          (hides(overflowY) && element.scrollHeight > element.clientHeight + 1);
        const isUnseen = clipPath === 'inset(50%)' || opacity === '0';
        return isCut && !isUnseen;
      })
      .map((element) => element.value ?? element.textContent),
  );
