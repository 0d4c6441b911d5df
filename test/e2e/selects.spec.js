import { openScene, save, stateOf, valuesOf } from './page/support.js';
import { expect, input, test } from './support.js';

/** The texts of the chosen options that a user can see. */
const chosen = (page) =>
  input(page, 'it').evaluate((select) => [...select.selectedOptions].map(({ text }) => text).filter(Boolean));

async function list(page, values) {
  await page.waitForFunction(() => window.list);
  await page.evaluate((values) => window.list(values), values);
  await expect(input(page, 'it')).toHaveText(values.join(''));
}

test.describe('a select whose value has no option', () => {
  for (const hydrate of [false, true]) {
    test(`shows no choice ${hydrate ? 'once hydrated' : 'at the start'}, so the first can be picked`, async ({
      page,
    }) => {
      await openScene(page, 'Choice', { stored: 'x', listed: ['a', 'b'], hydrate });
      if (hydrate) await page.evaluate(() => window.hydrate());
      await page.waitForFunction(() => window.form);
      await expect.poll(() => chosen(page)).toEqual([]);
      expect(await stateOf(page, 'isDirty')).toBe(false);
      expect(await save(page)).toEqual([{ it: 'x' }]);
      expect(await chosen(page)).toEqual([]);

      // A key, unlike `selectOption`, changes nothing if the option is showing already.
      await input(page, 'it').press('a');
      await expect.poll(() => valuesOf(page)).toEqual({ it: 'a' });
      expect(await chosen(page)).toEqual(['a']);
    });
  }

  test('saves a blank as it is', async ({ page }) => {
    await openScene(page, 'Choice', { stored: 'a', listed: ['a', 'b'] });
    await page.waitForFunction(() => window.form);
    await page.evaluate(() => window.form.setValue('it', null));
    await expect.poll(() => chosen(page)).toEqual([]);
    expect(await save(page)).toEqual([{ it: null }]);
  });

  for (const isApart of [false, true]) {
    test.describe(`after its options change ${isApart ? 'by themselves' : 'with it'}`, () => {
      test.beforeEach(({ page }) => openScene(page, 'Choice', { stored: 'b', listed: ['a', 'b', 'c'], isApart }));

      test('keeps a stored value, and shows it when its option is back', async ({ page }) => {
        await list(page, ['a', 'c']);
        await expect.poll(() => chosen(page)).toEqual([]);
        expect(await save(page)).toEqual([{ it: 'b' }]);
        await list(page, ['a', 'b']);
        await expect.poll(() => chosen(page)).toEqual(['b']);
      });

      test('refuses an edited value until there is a choice', async ({ page }) => {
        await input(page, 'it').selectOption('c');
        await list(page, ['a', 'b']);
        await expect.poll(() => chosen(page)).toEqual([]);
        expect(await save(page)).toEqual([]);
        await expect(page.getByRole('alert')).toHaveCount(1);

        await input(page, 'it').press('a');
        await expect(page.getByRole('alert')).toHaveCount(0);
        expect(await save(page)).toEqual([{ it: 'a' }]);
      });
    });
  }
});

test('a multiple select keeps a member that it does not list', async ({ page }) => {
  await openScene(page, 'Choice', { stored: ['x', 'a'], listed: ['a', 'b'], multiple: true });
  await page.getByRole('option', { name: 'b' }).click();
  expect(await chosen(page)).toEqual(['b']);
  expect((await save(page))[0].it.toSorted()).toEqual(['b', 'x']);
});
