// Drafts in real tabs, with the browser's own Web Locks and sessionStorage.
import { openScene } from './page/support.js';
import { button, expect, test } from './support.js';

const text = (tab) => tab.getByLabel('text');
const drafts = (tab) =>
  tab.evaluate(() => Object.values(localStorage).map((each) => JSON.parse(each).entries[0].value));

async function openTab(context, props = { id: 7 }) {
  const tab = await context.newPage();
  await openScene(tab, 'Note', props);
  // Once this is answered, so is any question about a lock that the page has asked.
  await tab.evaluate(() => navigator.locks.request('test', () => {}));
  return tab;
}

async function write(tab, value) {
  await tab.bringToFront();
  await text(tab).fill(value);
  await expect.poll(() => drafts(tab)).toContain(value);
}

/** `watcher` is a tab that stays. */
async function close(tab, watcher) {
  const countLocks = () => watcher.evaluate(async () => (await navigator.locks.query()).held.length);
  const before = await countLocks();
  await tab.close();
  await expect.poll(countLocks).toBeLessThan(before);
}

test('a tab that types nothing writes nothing', async ({ context }) => {
  const first = await openTab(context);
  await write(first, 'One line');
  const [idle, watcher] = [await openTab(context), await openTab(context, { id: 8 })];
  await write(first, 'An hour of text');
  await close(first, watcher);
  await idle.close();
  await expect(text(await openTab(context))).toHaveValue('An hour of text');
  expect(await drafts(watcher)).toEqual(['An hour of text']);
});

test("each tab has its own edits after a reload, and a closed tab's go to the next", async ({ context }) => {
  const [first, second] = [await openTab(context), await openTab(context)];
  await write(first, 'First');
  await write(second, 'Second');
  await second.reload();
  await first.reload();
  await expect(text(first)).toHaveValue('First');
  await expect(text(second)).toHaveValue('Second');
  await close(second, first);
  await expect(text(await openTab(context))).toHaveValue('Second');
});

for (const props of [{ id: 7 }, {}]) {
  test(`a living tab's draft of ${props.id ? 'a record' : 'a new record'} is left alone`, async ({ context }) => {
    const first = await openTab(context, props);
    await write(first, 'First');
    const second = await openTab(context, props);
    await expect(text(second)).toHaveValue('Stored');
    await text(second).press('End');
    await text(second).press('!');
    await expect.poll(async () => (await drafts(second)).sort()).toEqual(['First', 'Stored!']);
  });
}

test('a draft that one tab discards is not written again as the other goes', async ({ context }) => {
  const first = await openTab(context);
  await write(first, 'Private');
  const second = await openTab(context, { id: 8 });
  await button(second, 'Sign out').click();
  await expect.poll(() => first.evaluate(async () => (await navigator.locks.query()).held.length)).toBe(0);
  await first.reload();
  await expect(text(first)).toHaveValue('Stored');
  expect(await drafts(second)).toEqual([]);
});
