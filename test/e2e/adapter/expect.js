// Playwright's `expect`, for the locators of page.js.
import { expect as baseExpect } from '@playwright/test';

/** A matcher that waits until what `read` finds at a locator is as expected. */
const waiting = (read, compare = 'toBe') =>
  async function (locator, expected = true) {
    const poll = baseExpect.poll(() => read(locator));
    await (this.isNot ? poll.not : poll)[compare](expected);
    return { pass: !this.isNot, message: () => '' };
  };

const ofElement = (read, compare) => waiting((locator) => locator.evaluate(read), compare);

export const expect = baseExpect.extend({
  toHaveCount: waiting((locator) => locator.count()),
  toHaveValue: ofElement((element) => element.value),
  toHaveText: ofElement((element) => element.textContent),
  toContainText: ofElement((element) => element.textContent, 'toContain'),
  toBeChecked: ofElement((element) => element.checked),
  toBeFocused: ofElement((element) => element === document.activeElement),
  toHaveAccessibleDescription: ofElement(
    (element) => document.getElementById(element.getAttribute('aria-describedby'))?.textContent ?? '',
  ),
  toHaveAttribute(locator, name, value) {
    const read = () => locator.evaluate((element, name) => element.getAttribute(name), name);
    return waiting(read).call(this, locator, value);
  },
});
