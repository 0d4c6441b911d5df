import { openScene, save, stateOf, valuesOf } from './page/support.js';
import { button, expect, input, isFirefox, isWebKit, test } from './support.js';

// A whole month or hour. Firefox tells nobody of a digit that another may follow, until the focus moves on.
const PART = '3';

const isBad = (page) => input(page, 'it').evaluate(({ validity }) => validity.badInput);

async function type(page, ...keys) {
  await input(page, 'it').focus();
  for (const key of keys) await page.keyboard.press(key);
}

for (const given of [{ type: 'date' }, { ownType: 'date' }, { preset: 'day' }]) {
  test(`31 February is an error of its own, with ${JSON.stringify(given)}`, async ({ page }) => {
    await openScene(page, 'One', { stored: '2024-01-31', isRequired: true, ...given });
    await type(page, '0', '2');
    expect(await save(page)).toEqual([]);
    await expect(page.getByRole('alert')).toHaveText('Enter a complete date that exists.');
    await page.keyboard.type('03');
    expect((await save(page))[0].it).toMatch(/^2024-03-31/);
  });
}

for (const [part, tabs] of [
  ['month', []],
  ['day', ['Tab']],
  ['year', ['Tab', 'Tab']],
]) {
  test(`a stored date whose ${part} is erased is not saved`, async ({ page }) => {
    await openScene(page, 'One', { stored: '2024-01-31', type: 'date' });
    await type(page, ...tabs, 'Backspace');
    expect(await save(page)).toEqual([]);
    await expect(page.getByRole('alert')).toHaveText('Enter a complete date that exists.');
    expect(await isBad(page)).toBe(true);
  });
}

for (const how of ['Save', 'Enter']) {
  test(`an optional 31 January that is changed to February is not saved by ${how}`, async ({ page }) => {
    await openScene(page, 'One', { stored: '2024-01-31', type: 'date' });
    await type(page, '0', '2');
    await (how === 'Save' ? save(page) : page.keyboard.press('Enter'));
    await expect(page.getByRole('alert')).toHaveText('Enter a complete date that exists.');
    expect(await page.evaluate(() => window.saved)).toEqual([]);
  });

  test(`a lone first digit over a stored month is saved by ${how}`, async ({ page }) => {
    await openScene(page, 'One', { stored: '2024-03-15', type: 'date' });
    await type(page, '1');
    await (how === 'Save' ? save(page) : page.keyboard.press('Enter'));
    expect(await page.evaluate(() => window.saved)).toEqual([{ it: '2024-01-15' }]);
  });

  test(`a lone first digit in an empty date is not saved by ${how}`, async ({ page }) => {
    await openScene(page, 'One', { stored: '', type: 'date' });
    await type(page, '1');
    await (how === 'Save' ? save(page) : page.keyboard.press('Enter'));
    expect(await page.evaluate(() => window.saved)).toEqual([]);
    await expect(page.getByRole('alert')).toHaveText('Enter a complete date that exists.');
  });
}

for (const kind of ['date', 'time', 'datetime-local', 'month', 'week']) {
  test(`a half-typed ${kind} in an empty input is not saved, until it is erased`, async ({ page }) => {
    test.skip(isFirefox && ['month', 'week'].includes(kind), 'Firefox has a plain text input for this type.');
    test.skip(isWebKit && kind === 'week', 'WebKitGTK draws a week input with no parts to type in.');
    await openScene(page, 'One', { stored: '', type: kind });
    await type(page, PART);
    expect(await stateOf(page, 'hasUnsavedInput')).toBe(true);
    expect(await save(page)).toEqual([]);
    await expect(page.getByRole('alert')).toContainText('Enter a complete');
    // Firefox has filled in AM or PM by itself.
    await type(page, 'Backspace', ...(isFirefox && kind === 'time' ? ['Tab', 'Tab', 'Backspace'] : []));
    expect(await save(page)).toEqual([{ it: '' }]);
  });
}

test('a submit asks the element itself, while the key is still down', async ({ page }) => {
  await openScene(page, 'One', { stored: '', type: 'date' });
  await input(page, 'it').focus();
  await page.keyboard.down(PART);
  expect(await page.evaluate(async () => (await window.form.submit()).status)).toBe('invalid');
  await page.keyboard.up(PART);
});

test('a revert empties a half-typed date', async ({ page }) => {
  await openScene(page, 'One', { stored: '', type: 'date' });
  await type(page, PART);
  await button(page, 'Cancel').click();
  expect(await isBad(page)).toBe(false);
  expect(await save(page)).toEqual([{ it: '' }]);
});

// A call leaves the focus in the input, and a button takes it away.
for (const [how, discard] of [
  ['revert()', (page) => page.evaluate(() => void window.form.revert())],
  ['reset()', (page) => page.evaluate(() => void window.form.reset())],
  ['a reset button', (page) => button(page, 'Reset').click()],
]) {
  for (const [what, kind, stored, keys] of [
    ['half a date', 'date', '', [PART]],
    ['half a date over null', 'date', null, [PART]],
    ['half a date over a stored one', 'date', '2024-01-31', ['Backspace']],
    ['half a time', 'time', '', [PART]],
    ['"1e" in a number input', 'number', null, ['1', 'e']],
  ]) {
    test(`${what} is gone after ${how}, and the next save goes through`, async ({ page }) => {
      await openScene(page, 'Discard', { stored, type: kind });
      await type(page, ...keys);
      expect(await isBad(page)).toBe(true);

      await discard(page);
      await expect.poll(() => isBad(page)).toBe(false);
      await expect(input(page, 'it')).toHaveValue(stored ?? '');
      expect(await stateOf(page, 'hasUnsavedInput')).toBe(false);

      await input(page, 'name').fill('Ink');
      expect(await save(page)).toEqual([{ it: stored, name: 'Ink' }]);
      await expect(page.getByRole('alert')).toHaveCount(0);
    });
  }
}

test.describe('a date with parse', () => {
  test('that is cleared part by part is blank', async ({ page }) => {
    await openScene(page, 'One', { stored: '2024-01-31', preset: 'day' });
    await type(page, 'Backspace', 'Tab', 'Backspace', 'Tab', 'Backspace');
    expect(await save(page)).toEqual([{ it: null }]);
  });

  for (const stored of ['2024-01-31', null]) {
    test(`that is half typed over ${stored}, undone and redone is blank`, async ({ page }) => {
      await openScene(page, 'One', { stored, preset: 'day' });
      await type(page, stored ? 'Backspace' : PART);
      await page.evaluate(() => window.form.undo());
      await expect(input(page, 'it')).toHaveValue(stored ?? '');
      expect(await isBad(page)).toBe(false);
      await page.evaluate(() => window.form.redo());
      await expect(input(page, 'it')).toHaveValue('');
      expect(await save(page)).toEqual([{ it: null }]);
    });
  }

  test('that is half typed comes back from a draft blank', async ({ page }) => {
    await openScene(page, 'One', { stored: '2024-01-31', preset: 'day', hasDraft: true });
    await type(page, 'Backspace');
    await page.reload();
    await expect(input(page, 'it')).toHaveValue('');
    expect(await save(page)).toEqual([{ it: null }]);
  });
});

test('a number with more digits than can be kept is an error', async ({ page }) => {
  await openScene(page, 'One', { stored: null, type: 'number' });
  await input(page, 'it').pressSequentially('12345678901234567');
  expect(await save(page)).toEqual([]);
  await expect(page.getByRole('alert')).toContainText('too many digits');
  await expect(input(page, 'it')).toHaveValue('12345678901234567');
});

test('a German decimal is read as it is typed, and tidied on blur', async ({ page }) => {
  await openScene(page, 'One', { stored: null, preset: 'german' });
  await input(page, 'it').pressSequentially('1234,5');
  expect(await save(page)).toEqual([{ it: 1234.5 }]);
  await expect(input(page, 'it')).toHaveValue('1.234,50');
});

test.describe('an instant in Berlin', () => {
  const stored = '2024-03-30T02:30:15.250+01:00';
  test.use({ timezoneId: 'Europe/Berlin' });
  test.beforeEach(({ page }) => openScene(page, 'One', { stored, preset: 'instant' }));

  test('shows local time and stores UTC, and is as it was stored when it is put back', async ({ page }) => {
    await expect(input(page, 'it')).toHaveValue('2024-03-30T02:30');
    await type(page, 'ArrowUp');
    expect(await valuesOf(page)).toEqual({ it: '2024-04-30T00:30:00.000Z' });
    await type(page, 'ArrowDown');
    expect(await save(page)).toEqual([{ it: stored }]);
  });

  test('refuses the hour that the clocks skip', async ({ page }) => {
    await type(page, 'Tab', 'ArrowUp');
    expect(await save(page)).toEqual([]);
    await expect(page.getByRole('alert')).toContainText('clocks go forward');
  });
});
