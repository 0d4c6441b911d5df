// Blurs and the focus, with real keys.
import { openScene, valuesOf } from './page/support.js';
import { button, expect, isChromium, isWebKit, test } from './support.js';

const marked = (page) => page.evaluate(() => [...window.form.state.errors.keys(), ...window.form.state.touched]);

test.beforeEach(({ page }) => openScene(page, 'Board'));

test('Tab between the boxes of one field is no blur, and Tab out of them is', async ({ page }) => {
  await page.getByLabel('one').press('Tab');
  await expect(page.getByLabel('two')).toBeFocused();
  expect(await marked(page)).toEqual([]);
  await page.keyboard.press('Tab');
  expect(await marked(page)).toEqual(['tags', 'tags']);
});

for (const [focused, whose] of [
  ['one', "another box's label"],
  ['two', 'the label of the box that has the focus'],
]) {
  test(`nor is a click on ${whose}`, async ({ page }) => {
    await page.getByLabel(focused).focus();
    await page.locator('label span').click({ delay: 50 });
    await expect(page.getByLabel('two')).toBeChecked();
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    expect(await marked(page)).toEqual([]);
  });
}

test('an input that is left after a reset shows no error', async ({ page }) => {
  await page.getByLabel('comment').pressSequentially('Never mind');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(page.getByLabel('one')).toBeFocused();
  expect(await marked(page)).toEqual([]);
});

test('a row that has just been pushed takes the next keys', async ({ page }) => {
  await button(page, 'Add').press('Enter');
  await page.keyboard.type('New');
  expect((await valuesOf(page)).done).toEqual([{ text: 'New' }]);
});

test('a sentence goes on at its caret when its row moves to another List', async ({ page }) => {
  await page.getByLabel('todo.0.text').press('Home');
  await page.keyboard.type('Do ');
  await page.evaluate(() => window.finish());
  await page.keyboard.type('not ');
  expect((await valuesOf(page)).done).toEqual([{ id: 1, text: 'Do not Buy ink' }]);
});

test('a refused submit opens the details around its first error', async ({ page }) => {
  await page.getByLabel('one').check();
  await page.getByLabel('comment').pressSequentially('Fine');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('code')).toBeFocused();
});

test('the window losing the focus is no blur', async ({ page, context }) => {
  test.skip(isWebKit, 'The driver switches to another window or tab without taking the focus from this one.');
  // Playwright makes each page believe that it has the focus.
  if (isChromium)
    await (await context.newCDPSession(page)).send('Emulation.setFocusEmulationEnabled', { enabled: false });
  await page.bringToFront();
  await page.getByLabel('comment').click();
  await page.evaluate(() => document.addEventListener('focusout', () => (window.hasBlurred = true)));
  await (await context.newPage()).bringToFront();
  await expect.poll(() => page.evaluate(() => window.hasBlurred)).toBe(true);
  expect(await marked(page)).toEqual([]);
});
