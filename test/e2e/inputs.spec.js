import { openScene } from './page/support.js';
import { button, expect, input, isFirefox, isWebKit, test } from './support.js';

test.beforeEach(async ({ page }) => {
  await page.goto('/fixture/');
  await button(page, 'Submit').waitFor();
});

const stored = (page, keypath) => page.evaluate((keypath) => window.form.getValue(keypath), keypath);
const caretOf = (field) => field.evaluate(({ selectionStart }) => selectionStart);

async function placeCaret(field, position) {
  await field.focus();
  await field.evaluate((element, position) => element.setSelectionRange(position, position), position);
}

test.describe('the caret', () => {
  test('stays in the middle of plain text', async ({ page }) => {
    const text = input(page, 'text');
    await text.fill('ad');
    await placeCaret(text, 1);
    await page.keyboard.type('bc');
    await expect(text).toHaveValue('abcd');
    expect(await caretOf(text)).toBe(3);
  });

  test('stays in the middle of formatted text, which is formatted again on blur', async ({ page }) => {
    const card = input(page, 'card');
    await placeCaret(card, 7);
    await page.keyboard.press('Backspace');
    await page.keyboard.type('98');
    await expect(card).toHaveValue('1111 29822 3333 4444');
    expect(await caretOf(card)).toBe(8);
    expect(await stored(page, 'card')).toBe('11112982233334444');

    await card.blur();
    await expect(card).toHaveValue('1111 2982 2333 3444 4');
  });
});

test.describe('an input method', () => {
  test.skip(isFirefox, 'WebDriver BiDi cannot compose text.');
  test.skip(isWebKit, 'WebDriver cannot compose text.');

  for (const [keypath, value] of [
    ['text', 'a日本z'],
    ['code', 'A日本Z'],
  ]) {
    test(`composes undisturbed in the middle of "${keypath}"`, async ({ page, context }) => {
      const field = input(page, keypath);
      const session = await context.newCDPSession(page);
      await field.fill('az');
      await placeCaret(field, 1);
      await page.evaluate(() => {
        window.compositions = 0;
        addEventListener('compositionstart', () => window.compositions++);
      });

      for (const text of ['n', 'に', 'にh', 'にほ', 'にほん']) {
        await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
        await expect(field).toHaveValue(`a${text}z`);
      }
      await session.send('Input.insertText', { text: '日本' });

      await expect(field).toHaveValue('a日本z');
      expect(await caretOf(field)).toBe(3);
      expect(await stored(page, keypath)).toBe(value);
      expect(await page.evaluate(() => window.compositions)).toBe(1);
    });
  }
});

// A number input does not reveal half-typed text, so these tests type on and look at what comes of it.
test.describe('a number input', () => {
  let amount;
  test.beforeEach(async ({ page }) => {
    amount = input(page, 'amount');
    await amount.selectText();
  });

  test('stores null when cleared', async ({ page }) => {
    await page.keyboard.press('Backspace');
    await expect(amount).toHaveValue('');
    expect(await stored(page, 'amount')).toBeNull();
  });

  test('keeps the point of "1." and the zero of "1.50"', async ({ page }) => {
    await page.keyboard.type('1.');
    expect(await stored(page, 'amount')).toBe(1);
    await page.keyboard.type('50');
    await expect(amount).toHaveValue('1.50');
    expect(await stored(page, 'amount')).toBe(1.5);
    await page.keyboard.type('7');
    expect(await stored(page, 'amount')).toBe(1.507);
  });

  test('keeps a lone "-" and the sign of "-0"', async ({ page }) => {
    await page.keyboard.type('-');
    expect(await stored(page, 'amount')).toBeNaN();
    await page.keyboard.type('0.5');
    await expect(amount).toHaveValue('-0.5');
    expect(await stored(page, 'amount')).toBe(-0.5);
  });

  test('counts "-" typed into an empty input as an error, until it is erased', async ({ page }) => {
    await page.keyboard.press('Backspace');
    await page.keyboard.type('-');
    await button(page, 'Submit').click();
    await expect(amount).toHaveAttribute('aria-invalid', 'true');
    await expect(amount).toBeFocused();

    await page.keyboard.press('End');
    await page.keyboard.press('Backspace');
    await button(page, 'Submit').click();
    await expect(amount).toHaveAttribute('aria-invalid', 'false');
    expect(await stored(page, 'amount')).toBeNull();
  });
});

test.describe('the focus', () => {
  test('goes to an invalid field that was added above another', async ({ page }) => {
    await page.evaluate(() => window.form.field('rows').push(''));
    await button(page, 'Submit').click();
    await expect(input(page, 'rows.0')).toBeFocused();

    await page.evaluate(() => window.form.field('rows').insert(0, ''));
    await button(page, 'Submit').click();
    await expect(page.getByRole('alert')).toHaveCount(2);
    await expect(input(page, 'rows.0')).toBeFocused();
    await expect(input(page, 'rows.0')).toHaveAccessibleDescription('Fill this in.');
  });

  test('goes with a row that is moved, or whose neighbour above is removed', async ({ page }) => {
    await page.evaluate(() => window.form.setValue('rows', ['ad', 'second', 'third']));
    await placeCaret(input(page, 'rows.0'), 1);

    await page.evaluate(() => window.form.field('rows').move(0, 2));
    await expect(input(page, 'rows.2')).toBeFocused();
    await page.keyboard.type('b');
    await page.evaluate(() => window.form.field('rows').remove(0));
    await expect(input(page, 'rows.1')).toBeFocused();
    await page.keyboard.type('c');

    expect(await page.evaluate(() => window.form.getValue('rows').toJS())).toEqual(['third', 'abcd']);
  });
});

for (const label of ['news', 'plan b']) {
  test(`a click on "${label}" counts although it takes the focus from an invalid input`, async ({ page }) => {
    await openScene(page, 'Choices');
    await page.getByLabel('email').click();
    await page.getByLabel(label).click({ delay: 50 });
    await expect(page.getByRole('alert')).toHaveCount(1);
    await expect(page.getByLabel(label)).toBeChecked();
  });
}
