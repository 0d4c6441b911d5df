import { openScene, save, stateOf, valuesOf } from './page/support.js';
import { button, expect, input, test } from './support.js';

const FILE = { name: 'new.png', mimeType: 'image/png', buffer: Buffer.from('png') };
const EDITS = {
  name: 'Paper',
  note: 'Typed',
  own: 'Mine',
  isPublic: true,
  tags: ['a', 'b'],
  size: 'l',
  owner: '3',
  days: ['2'],
};

// Chromium says this of a colour input that has no value.
test.beforeEach(({ silentConsole }) => silentConsole.allow(/does not conform to the required format/));

async function editEveryKind(page) {
  for (const name of ['name', 'note', 'own']) await input(page, name).fill(EDITS[name]);
  for (const label of ['isPublic', 'tag b', 'size l']) await input(page, label).check();
  await input(page, 'owner').selectOption('3');
  await input(page, 'days').selectOption('2');
  await input(page, 'picture').setInputFiles(FILE);
}

const shown = (page) =>
  page.evaluate(() =>
    [...new FormData(document.forms[0])].map(([name, value]) => `${name}=${value.name ?? value}`).sort(),
  );

async function hydrate(page) {
  await page.evaluate(() => window.hydrate());
  await page.waitForFunction(() => window.form);
}

test.describe('before hydration', () => {
  test('what is entered is taken in as edits', async ({ page }) => {
    await openScene(page, 'EveryKind', { hydrate: true });
    await editEveryKind(page);
    const before = await shown(page);
    await hydrate(page);
    expect(await valuesOf(page)).toMatchObject({ ...EDITS, level: null, colour: null, gone: 'x' });
    expect(await page.evaluate(() => window.form.getValue('picture').name)).toBe('new.png');
    // Markup cannot say "no choice", so the first option shows until the page is hydrated.
    expect(before).toContain('gone=a');
    expect(await input(page, 'gone').evaluate((select) => select.selectedOptions[0]?.text ?? '')).toBe('');
    expect(await shown(page)).toEqual(before.map((entry) => (entry === 'gone=a' ? 'gone=x' : entry)));
  });

  test('half a date is taken in as an error', async ({ page }) => {
    await openScene(page, 'EveryKind', { hydrate: true });
    await input(page, 'due').press('3');
    await hydrate(page);
    await expect(page.getByRole('alert')).toContainText('complete date');
  });

  test('a page that nobody touches stays clean', async ({ page, silentConsole }) => {
    silentConsole.allow(/a date input cannot show/);
    await openScene(page, 'EveryKind', { hydrate: true, changes: { due: '2024-01-31T10:00:00Z', name: 'a\nb' } });
    await hydrate(page);
    expect(await stateOf(page, 'hasUnsavedInput')).toBe(false);
    expect(await stateOf(page, 'canUndo')).toBe(false);
  });
});

test.describe('a reset', () => {
  test('leaves the form and its inputs alone, and empties any other input', async ({ page }) => {
    await openScene(page, 'EveryKind');
    await editEveryKind(page);
    await input(page, 'unbound').fill('text');
    const before = await shown(page);
    await button(page, 'Reset').click();
    await expect(input(page, 'unbound')).toHaveValue('');
    await expect.poll(() => shown(page)).toEqual(before);
    expect(await valuesOf(page)).toMatchObject(EDITS);
  });

  test('with onReset={form.revert} shows the stored record', async ({ page }) => {
    await openScene(page, 'EveryKind', { reverts: true });
    const before = await shown(page);
    await editEveryKind(page);
    await button(page, 'Reset').click();
    await expect.poll(() => shown(page)).toEqual(before);
    expect(await stateOf(page, 'isDirty')).toBe(false);
  });

  test('that the user has declined does not let a later one by React drop anything', async ({ page }) => {
    await openScene(page, 'EveryKind', { isAction: true, reverts: true });
    await input(page, 'name').fill('Paper');
    await input(page, 'due').press('3');
    await input(page, 'unbound').fill('text');
    await button(page, 'Reset').evaluate((reset) => reset.addEventListener('click', (event) => event.preventDefault()));
    await button(page, 'Reset').click();
    await save(page);
    await expect(input(page, 'unbound')).toHaveValue('');
    expect(await valuesOf(page)).toMatchObject({ name: 'Paper' });
  });

  test('by React drops nothing after an action whose markup has a permalink', async ({ page }) => {
    await openScene(page, 'EveryKind', { hydrate: true, isAction: true, reverts: true, permalink: '/permalink' });
    await hydrate(page);
    await editEveryKind(page);
    await input(page, 'due').press('3');
    await input(page, 'unbound').fill('text');
    expect(await page.evaluate(() => document.forms[0].getAttribute('action'))).toBe('/permalink');
    const before = await shown(page);
    expect(await save(page)).toEqual([]);
    await expect(input(page, 'unbound')).toHaveValue('');
    await expect.poll(() => shown(page)).toEqual(before);
    expect(await valuesOf(page)).toMatchObject(EDITS);

    await button(page, 'Reset').click();
    await expect(input(page, 'name')).toHaveValue('Ink');
  });

  for (const reverts of [false, true]) {
    test(`by React after an action drops nothing ${reverts ? 'with' : 'without'} onReset`, async ({ page }) => {
      await openScene(page, 'EveryKind', { isAction: true, reverts });
      await editEveryKind(page);
      await input(page, 'due').press('3');
      await input(page, 'unbound').fill('text');
      const before = await shown(page);
      expect(await save(page)).toEqual([]);
      await expect(input(page, 'unbound')).toHaveValue('');
      await expect.poll(() => shown(page)).toEqual(before);
      expect(await valuesOf(page)).toMatchObject(EDITS);
      expect(await input(page, 'due').evaluate(({ validity }) => validity.badInput)).toBe(true);
    });
  }
});

test("a dialog's form in a portal saves and resets only itself, and its event still bubbles", async ({ page }) => {
  await openScene(page, 'Dialog');
  await input(page, 'page').fill('behind');
  await input(page, 'dialog').fill('in front');
  await page.keyboard.press('Enter');
  expect(await page.evaluate(() => [window.saved, window.hasBubbled])).toEqual([[{ dialog: 'in front' }], true]);
  await button(page, 'Reset').click();
  expect(await valuesOf(page)).toEqual({ page: 'behind' });
});

test('a file that is chosen and then canceled leaves the stored one', async ({ page }) => {
  await openScene(page, 'One', { stored: '/ink.png', type: 'file' });
  await input(page, 'it').setInputFiles(FILE);
  await input(page, 'it').setInputFiles([]);
  expect(await save(page)).toEqual([{ it: '/ink.png' }]);
});

test('a numeric id that is chosen again, and CRLF text that is put back, are clean', async ({ page }) => {
  await openScene(page, 'EveryKind');
  for (const id of ['1', '2']) await input(page, 'owner').selectOption(id);
  for (const id of ['2', '1']) await input(page, 'days').selectOption(id);
  for (const key of ['x', 'Backspace']) await input(page, 'note').press(key);
  expect(await stateOf(page, 'canUndo')).toBe(true);
  expect(await stateOf(page, 'isDirty')).toBe(false);
});

test('Cancel, pressed from an empty required input, gets its click', async ({ page }) => {
  await openScene(page, 'One', { stored: 'Ink', isRequired: true });
  await input(page, 'it').fill('');
  await button(page, 'Cancel').click({ delay: 100 });
  await expect(input(page, 'it')).toHaveValue('Ink');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a check on blur follows once the pointer is up', async ({ page }) => {
  await openScene(page, 'One', { stored: '', isRequired: true });
  await input(page, 'it').focus();
  await page.mouse.move(900, 600);
  await page.mouse.down();
  await expect(input(page, 'it')).not.toBeFocused();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.mouse.up();
  await expect(page.getByRole('alert')).toHaveCount(1);
});

test('a failed submit focuses a react-select that is above a plain input', async ({ page }) => {
  await openScene(page, 'KitAboveInput');
  await save(page);
  await expect(input(page, 'colour')).toBeFocused();
});
