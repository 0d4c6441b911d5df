import { button } from '../support.js';

export async function openScene(page, scene, props = {}) {
  await page.goto(`/page/?with=${encodeURIComponent(JSON.stringify({ scene, ...props }))}`);
  await page.locator('form').first().waitFor();
}

export const valuesOf = (page) => page.evaluate(() => JSON.parse(JSON.stringify(window.form.getValue())));
export const stateOf = (page, key) => page.evaluate((key) => window.form.state[key], key);

/** Presses Save, and gives all that has been saved so far, as JSON would carry it. */
export async function save(page) {
  await button(page, 'Save').click();
  return page.evaluate(() => JSON.parse(JSON.stringify(window.saved)));
}
