import { openEditor } from './kits/support.js';
import { button, expect, input, test } from './support.js';

const JOB = { title: 'Poster', hours: 5, tags: ['Design', 'Print'], due: '2030-05-01', brief: { name: 'old.txt' } };
const BLANK = { title: null, hours: null, tags: null, due: null, brief: null };
const FILE = { name: 'new.txt', mimeType: 'text/plain', buffer: Buffer.from('A poster') };
const STAMP = '2030-05-01T00:00:00Z';
const REQUIRED = 'This field is required.';

async function retype(control, text) {
  await control.press('ControlOrMeta+a');
  await control.press('Delete');
  await control.pressSequentially(text);
}

async function paste(control, text) {
  // A page without an origin has no `navigator.clipboard`.
  await control.evaluate((_, text) => {
    const copy = (event) => (event.clipboardData.setData('text/plain', text), event.preventDefault());
    document.addEventListener('copy', copy, { once: true });
  }, text);
  await control.press('ControlOrMeta+a');
  await control.press('ControlOrMeta+c');
  await control.press('ControlOrMeta+v');
}

const TYPED_DATE = {
  due: (page) => input(page, 'Due'),
  typeDate: (page, text) => retype(input(page, 'Due'), text),
  shownDate: (page) => input(page, 'Due').inputValue(),
  dateMessage: 'Enter a date such as 2030-05-01.',
};

const segment = (page, type) => page.locator(`[role=spinbutton][data-type=${type}]`);
const SEGMENTS = ['year', 'month', 'day'];

/** Where each kit puts its controls, and how a user works them. */
const KITS = {
  antd: {
    ...TYPED_DATE,
    tags: (page) => page.getByRole('combobox', { name: 'Tags' }),
    option: (page, name) => page.locator('.ant-select-item-option', { hasText: name }),
    shownTags: (page) => page.locator('.ant-select-selection-item').allTextContents(),
    day: (page, day) => page.locator('.ant-picker-cell-in-view', { hasText: String(day) }),
    brief: (page) => input(page, 'Brief'),
    remove: (page) => page.getByTitle('Remove file'),
  },
  mantine: {
    ...TYPED_DATE,
    tags: (page) => page.locator('input').and(input(page, 'Tags')),
    option: (page, name) => page.getByRole('option', { name }),
    shownTags: (page) => page.locator('.mantine-Pill-label').allTextContents(),
    day: (page, day) => button(page, `${day} May 2030`),
    brief: (page) => input(page, 'Brief'),
    remove: (page) => button(page, 'Remove'),
  },
  aria: {
    tags: (page) => page.getByRole('button', { name: 'Tags' }),
    option: (page, name) => page.getByRole('option', { name }),
    shownTags: async (page) => (await page.locator('.react-aria-SelectValue').textContent()).match(/Design|Print|Web/g),
    due: (page) => segment(page, 'month'),
    async typeDate(page, text) {
      const parts = text.split('-');
      for (const [index, type] of SEGMENTS.entries()) {
        await segment(page, type).focus();
        while (!(await segment(page, type).getAttribute('data-placeholder'))) await page.keyboard.press('Backspace');
        if (parts[index]) await page.keyboard.type(parts[index]);
      }
    },
    async shownDate(page) {
      const texts = await Promise.all(SEGMENTS.map((type) => segment(page, type).textContent()));
      return texts.flatMap((text) => (/\d/.test(text) ? text.padStart(2, '0') : [])).join('-');
    },
    dateMessage: 'Enter a complete date that exists.',
    brief: (page) => page.getByRole('button', { name: 'Brief' }),
    remove: (page) => button(page, 'Remove'),
  },
};

const expectValue = (page, key) => expect.poll(() => page.evaluate((key) => window.form.field(key).value, key));
const expectState = (page, key) => expect.poll(() => page.evaluate((key) => window.form.state[key], key));
const savedOf = (page) => page.evaluate(() => window.saved);

/** Moves the focus out first, since a popup may cover the buttons. */
const leave = (page) => button(page, 'Save').focus();
const save = (page) => button(page, 'Save').press('Enter');
const revert = (page) => button(page, 'Revert').press('Enter');

async function expectError(control, message) {
  await expect(control).toHaveAttribute('aria-invalid', 'true');
  await expect(control).toHaveAccessibleDescription(new RegExp(message));
}

async function expectRefusedSave(page, control) {
  await save(page);
  await expect(control).toBeFocused();
  expect(await savedOf(page)).toEqual([]);
}

for (const [name, kit] of Object.entries(KITS)) {
  const title = (page) => input(page, 'Title');
  const hours = (page) => input(page, 'Hours');
  const controls = { title, hours, tags: kit.tags, due: kit.due, brief: kit.brief };

  async function toggleTags(page, ...tags) {
    await kit.tags(page).press('ArrowDown');
    for (const tag of tags) await kit.option(page, tag).click();
    await page.keyboard.press('Escape');
    await expect(kit.option(page, tags[0])).toBeHidden();
  }

  async function choose(page, file) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), kit.brief(page).click()]);
    // A browser reports no change for the file that the input has already, and does report one for a cancel then.
    expect(await chooser.element().evaluate(({ files }) => files.length)).toBe(0);
    await chooser.setFiles(file);
  }

  async function fillIn(page) {
    await retype(title(page), 'Flyer');
    await retype(hours(page), '-1.50');
    await toggleTags(page, 'Web');
    await kit.typeDate(page, '2031-12-24');
    await leave(page);
    await choose(page, FILE);
    await expect(page.locator('form')).toContainText('new.txt');
  }

  test.describe(`the guide's bindings for ${name}`, () => {
    test('save each value with its own type', async ({ page }) => {
      await openEditor(page, name, BLANK);
      await fillIn(page);
      expect(await page.evaluate(() => window.form.getValue('tags').toString())).toBe('List [ "Web" ]');
      await save(page);
      await expect
        .poll(() => savedOf(page))
        .toMatchObject([{ title: 'Flyer', hours: -1.5, tags: ['Web'], due: '2031-12-24' }]);
      expect(await page.evaluate(() => window.saved[0].brief instanceof File)).toBe(true);
      expect(await page.evaluate(() => window.saved[0].brief.text())).toBe('A poster');
    });

    test('show the old values after a revert, and take the same file again', async ({ page }) => {
      await openEditor(page, name, JOB);
      await fillIn(page);
      await revert(page);
      await expect(title(page)).toHaveValue('Poster');
      await expect(hours(page)).toHaveValue('5');
      await expect.poll(() => kit.shownTags(page)).toEqual(JOB.tags);
      await expect.poll(() => kit.shownDate(page)).toBe(JOB.due);
      await expect(page.locator('form')).toContainText('old.txt');
      await expect(page.locator('form')).not.toContainText('new.txt');
      await expectState(page, 'hasUnsavedInput').toBe(false);

      await choose(page, FILE);
      await expect(page.locator('form')).toContainText('new.txt');
    });

    test('leave the form clean when each value is put back', async ({ page }) => {
      await openEditor(page, name, { ...JOB, brief: null });
      const changes = [
        [() => retype(title(page), 'P'), () => retype(title(page), 'Poster')],
        [() => retype(hours(page), '6'), () => retype(hours(page), '5.0')],
        [() => toggleTags(page, 'Design'), () => toggleTags(page, 'Design')],
        [() => kit.typeDate(page, '2030-05-02'), () => kit.typeDate(page, JOB.due).then(() => leave(page))],
        [() => choose(page, FILE), () => kit.remove(page).press('Enter')],
      ];
      for (const [change, putBack] of changes) {
        await change();
        await expectState(page, 'isDirty').toBe(true);
        await putBack();
        await expectState(page, 'hasUnsavedInput').toBe(false);
      }
    });

    test('mark each control touched at a blur, and link its error', async ({ page }) => {
      await openEditor(page, name, BLANK);
      for (const [key, control] of Object.entries(controls)) {
        const isTouched = () => page.evaluate((key) => window.form.field(key).isTouched(), key);
        await control(page).focus();
        expect(await isTouched()).toBe(false);
        await expect(control(page)).not.toHaveAttribute('aria-invalid', 'true');
        await leave(page);
        await expect.poll(isTouched).toBe(true);
        await expectError(control(page), REQUIRED);
      }
      await expect(page.getByText(REQUIRED).filter({ visible: true })).toHaveCount(5);
      await expectState(page, 'hasUnsavedInput').toBe(false);
    });

    test('focus the first of the controls that fail a save', async ({ page }) => {
      await openEditor(page, name, {});
      for (const [key, control] of Object.entries(controls)) {
        await expectRefusedSave(page, control(page));
        await expectError(control(page), REQUIRED);
        await page.evaluate(([key, value]) => void window.form.setValue(key, value), [key, JOB[key]]);
      }
    });

    test('keep half a number, and never store NaN or text', async ({ page }) => {
      await openEditor(page, name, JOB);
      for (const [text, value] of [
        ['1.', 1],
        ['1.50', 1.5],
        ['0.0000001', 1e-7],
        ['', null],
      ]) {
        await retype(hours(page), text);
        await expect(hours(page)).toHaveValue(text);
        await expectValue(page, 'hours').toBe(value);
        await leave(page);
        await expectValue(page, 'hours').toBe(value);
      }
    });

    for (const [how, enter] of Object.entries({ typed: retype, pasted: paste })) {
      test(`save a ${how} number as it is written, or not at all`, async ({ page }) => {
        await openEditor(page, name, JOB);
        await expect(hours(page)).toHaveAttribute('inputmode', 'decimal');
        for (const text of ['-', '1,5', '1.234,56', '1:30', '1e3', '12 h', '12345678901234567']) {
          await enter(hours(page), text);
          await hours(page).press('Enter');
          await expectRefusedSave(page, hours(page));
          await expect(hours(page)).toHaveValue(text);
          await expectError(hours(page), text.length > 15 ? 'too many digits' : 'Enter a number');
        }
        await revert(page);
        await expect(hours(page)).toHaveValue('5');

        for (const [text, value] of Object.entries({ '1,234.5': 1234.5, '1,234': 1234, '\u22125': -5 })) {
          await enter(hours(page), text);
          await save(page);
          await expect.poll(async () => (await savedOf(page)).at(-1)?.hours).toBe(value);
          await expect(hours(page)).toHaveValue(String(value));
        }
      });
    }

    test('keep and show a stored date in another format', async ({ page }) => {
      async function expectStamp() {
        await expect.poll(() => kit.shownDate(page)).toBe(name === 'aria' ? '' : STAMP);
        if (name === 'aria') await expect(kit.due(page)).toHaveAccessibleDescription(STAMP);
        await expectState(page, 'hasUnsavedInput').toBe(false);
      }
      await openEditor(page, name, { ...JOB, due: STAMP }, { fields: {} });
      await expectStamp();
      await kit.due(page).click();
      await leave(page);
      await expectStamp();

      for (const text of ['2031-12', '2031-12-24']) {
        await kit.typeDate(page, text);
        await expectState(page, 'hasUnsavedInput').toBe(true);
        await revert(page);
        await expectStamp();
      }
      await save(page);
      await expect.poll(() => savedOf(page)).toMatchObject([{ due: STAMP }]);
    });

    for (const due of [JOB.due, null]) {
      test(`keep half a date over ${due} until a revert`, async ({ page }) => {
        await openEditor(page, name, { ...JOB, due });
        for (const text of ['2031-12', '20-12-24']) {
          await kit.typeDate(page, text);
          await page.keyboard.press('Tab');
          await expectRefusedSave(page, kit.due(page));
          expect(await kit.shownDate(page)).toBe(text);
          await expectError(kit.due(page), kit.dateMessage);
          await revert(page);
          await expect.poll(() => kit.shownDate(page)).toBe(due ?? '');
          await expectState(page, 'hasUnsavedInput').toBe(false);
        }
      });
    }

    test('store null for an emptied date, and refuse 31 February until it is corrected', async ({ page }) => {
      await openEditor(page, name, JOB);
      await kit.typeDate(page, '');
      await expectValue(page, 'due').toBe(null);

      await kit.typeDate(page, '2031-02-31');
      await expectError(kit.due(page), kit.dateMessage);
      await title(page).click();
      await button(page, 'Save').click();
      await expect(kit.due(page)).toBeFocused();
      await expectRefusedSave(page, kit.due(page));
      expect(await kit.shownDate(page)).toBe('2031-02-31');
      await expectError(kit.due(page), kit.dateMessage);

      await kit.typeDate(page, '2031-03-31');
      // React Aria has no popup over the button, so there the click itself ends the visit.
      if (kit.day) await title(page).click();
      await button(page, 'Save').click();
      await expect.poll(() => savedOf(page)).toMatchObject([{ due: '2031-03-31' }]);
    });

    test('go on refusing half a date after its field is mounted again', async ({ page }) => {
      await openEditor(page, name, JOB);
      await kit.typeDate(page, '2031-12');
      await leave(page);
      await page.evaluate(() => window.remountFields());
      await expectRefusedSave(page, kit.due(page));
      await expectError(kit.due(page), kit.dateMessage);
      expect(await kit.shownDate(page)).toBe(name === 'aria' ? '' : '2031-12');
    });

    if (kit.day) {
      test('take a day from the calendar, also over half a date', async ({ page }) => {
        await openEditor(page, name, JOB);
        await kit.due(page).click();
        await kit.day(page, 15).click();
        await expectValue(page, 'due').toBe('2030-05-15');
        await expect(kit.day(page, 15)).toBeHidden();

        await kit.due(page).click();
        await kit.due(page).press('End');
        await kit.due(page).press('Backspace');
        await expectError(kit.due(page), kit.dateMessage);
        await kit.day(page, 15).click();
        // With no date to show, Ant Design's calendar goes to the present month.
        await expect(kit.due(page)).toHaveValue(/^\d{4}-\d\d-15$/);
        await expectState(page, 'isValid').toBe(true);
      });
    }

    test('show what an undo and a redo bring back', async ({ page }) => {
      await openEditor(page, name, JOB);
      await retype(hours(page), '7');
      await kit.typeDate(page, '2031-12-24');
      await leave(page);
      for (const [method, flag, shownHours, shownDate] of [
        ['undo', 'canUndo', '5', JOB.due],
        ['redo', 'canRedo', '7', '2031-12-24'],
      ]) {
        while (await page.evaluate((flag) => window.form.state[flag], flag)) {
          await page.evaluate((method) => void window.form[method](), method);
        }
        await expect(hours(page)).toHaveValue(shownHours);
        await expect.poll(() => kit.shownDate(page)).toBe(shownDate);
        await expectState(page, 'isValid').toBe(true);
      }
    });

    test('keep the edits when the <form> is reset, as after an action', async ({ page }) => {
      await openEditor(page, name, JOB);
      await fillIn(page);
      await page.locator('form').evaluate((form) => form.reset());
      await save(page);
      await expect
        .poll(() => savedOf(page))
        .toMatchObject([{ title: 'Flyer', hours: -1.5, tags: [...JOB.tags, 'Web'], due: '2031-12-24' }]);
      await expect(hours(page)).toHaveValue('-1.5');
      expect(await kit.shownDate(page)).toBe('2031-12-24');

      for (const text of ['', '2032-11']) {
        await kit.typeDate(page, text);
        await leave(page);
        await page.locator('form').evaluate((form) => form.reset());
        await save(page);
        await expectError(kit.due(page), text ? kit.dateMessage : REQUIRED);
        expect(await kit.shownDate(page)).toBe(text);
      }
      expect(await savedOf(page)).toHaveLength(1);
    });

    test('are disabled with the form, and still follow its values', async ({ page }) => {
      await openEditor(page, name, JOB, { disabled: true });
      for (const control of Object.values(controls)) await expect(control(page)).toBeDisabled();
      await expect(kit.remove(page).and(page.locator(':enabled'))).toHaveCount(0);
      await page.evaluate(() => void window.form.setValue('due', '2031-12-24'));
      await expect.poll(() => kit.shownDate(page)).toBe('2031-12-24');
    });
  });
}

test.describe("the guide's bindings for aria, in another locale", () => {
  test('read a decimal comma', async ({ page }) => {
    await openEditor(page, 'aria', JOB, { locale: 'de-DE' });
    await retype(input(page, 'Hours'), '1,5');
    await leave(page);
    await expectValue(page, 'hours').toBe(1.5);
    await expect(input(page, 'Hours')).toHaveValue('1,5');
  });

  test('store a Gregorian date from a Buddhist calendar', async ({ page }) => {
    await openEditor(page, 'aria', JOB, { locale: 'th-TH' });
    await expect(segment(page, 'year')).toHaveText('2573');
    await expectState(page, 'hasUnsavedInput').toBe(false);
    await segment(page, 'year').press('ArrowUp');
    await expectValue(page, 'due').toBe('2031-05-01');
  });
});
