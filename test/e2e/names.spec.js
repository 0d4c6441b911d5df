// A control hides the member of its <form> that has its name.
import { stateOf, valuesOf } from './page/support.js';
import { ON_REQUEST, navigate, test } from './served/support.js';
import { expect } from './support.js';

// React cannot hydrate a form with a control called "nodeName" or "nodeType", even without the library.
const NAMES = `action addEventListener appendChild checkValidity children closest contains elements getAttribute
  getRootNode id length matches method name noValidate ownerDocument parentNode querySelector
  querySelectorAll requestSubmit reset submit target`.split(/\s+/);

/** Nor can it work with these: it calls `getAttribute` to check the form's attributes, and `reset` after an action. */
const BREAK_REACT = { onSubmit: [], formMethod: [], post: ['getAttribute'], action: ['getAttribute', 'reset'] };

const each = (names, valueOf) => Object.fromEntries(names.map((name) => [name, valueOf(name)]));

/** Clicks near the end of the first match. Playwright's own locators break on these names. */
async function click(page, selector) {
  const { right, bottom } = await page.evaluate(
    (selector) => document.querySelector(selector).getClientRects()[0].toJSON(),
    selector,
  );
  await page.mouse.move(Math.round(right) - 5, Math.round(bottom) - 5);
  await page.mouse.down();
  await page.mouse.up();
}

/** Types into each input of a served form, and then hydrates it. */
async function open(page, serve, sends) {
  const names = NAMES.filter((name) => !BREAK_REACT[sends].includes(name));
  const typed = each(names, (name) => String(names.indexOf(name)));
  // With another id it would be another record, which has a draft of its own.
  const stored = { ...each(names, () => ''), id: typed.id };
  const [posts, questions] = [[], []];
  page.on('dialog', (dialog) => dialog.accept().then(() => questions.push(dialog.type())));
  const url = serve(({ formData }) => {
    if (formData) posts.push(Object.fromEntries(formData));
    return formData ? { redirect: '/' } : { page: 'Named', values: posts.at(-1) ?? stored, sends };
  }, ON_REQUEST);

  await page.goto(url);
  await click(page, 'input');
  for (const name of names) {
    await page.keyboard.type(typed[name]);
    await page.keyboard.press('Tab');
  }
  await hydrate(page);
  expect(await valuesOf(page)).toEqual(typed);
  return { url, stored, typed, posts, questions };
}

async function hydrate(page) {
  await page.evaluate(() => window.hydrate());
  await page.waitForFunction(() => window.form);
}

const saved = (page) => page.evaluate(() => JSON.parse(JSON.stringify(window.saved)));
const shown = (page) => page.evaluate(() => Object.fromEntries(new FormData(document.forms[0])));

// A question would hold up the next test, which gets the same page.
test.afterEach(({ page }) => page.evaluate(() => window.form?.revert()));

test.describe('fields that are named after members of their <form>', () => {
  test('are hydrated with early input, and saved', async ({ page, serve }) => {
    const { typed } = await open(page, serve, 'onSubmit');
    // Beside the controls, the target of a click is the form itself.
    await click(page, 'form');
    await click(page, 'button');
    expect(await saved(page)).toEqual([typed]);
  });

  test('go back at a reset button', async ({ page, serve }) => {
    const { stored } = await open(page, serve, 'onSubmit');
    await click(page, '[type=reset]');
    await expect.poll(() => shown(page)).toEqual(stored);
    expect(await stateOf(page, 'hasUnsavedInput')).toBe(false);
  });

  test("keep their text through React's reset after an action", async ({ page, serve }) => {
    const { typed } = await open(page, serve, 'action');
    await page.evaluate(() => addEventListener('reset', () => (window.isReset = true)));
    await click(page, 'button');
    await page.waitForFunction(() => window.isReset && window.saved);
    expect(await saved(page)).toEqual([typed]);
    await expect.poll(() => shown(page)).toEqual(typed);
  });

  for (const [sends, by] of [
    ['post', 'the form'],
    ['formMethod', 'a button'],
  ]) {
    test(`are posted by the method of ${by} without a question, and leave no draft`, async ({ page, serve }) => {
      const { typed, posts, questions } = await open(page, serve, sends);
      await click(page, 'button');
      await page.waitForFunction(() => !window.form && window.hydrate);
      await hydrate(page);
      expect(posts).toEqual([typed]);
      expect(await valuesOf(page)).toEqual(typed);
      expect(await stateOf(page, 'hasUnsavedInput')).toBe(false);
      await navigate(page, () => click(page, 'a'));
      expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([]);
      expect(questions).toEqual([]);
    });
  }

  test('are asked about before a link is followed, and come back from a draft', async ({ page, serve }) => {
    const { url, typed, questions } = await open(page, serve, 'post');
    await navigate(page, () => click(page, 'a'));
    await expect.poll(() => questions).toEqual(['beforeunload']);
    await page.goto(url);
    await hydrate(page);
    await expect.poll(() => shown(page)).toEqual(typed);
  });
});
