import AxeBuilder from '@axe-core/playwright';
import { button, expect, input, openExample, setApi, test } from './support.js';

async function clearAndSubmit(field) {
  await field.fill('');
  await field.press('Enter');
}

/** For each example, a way to make its errors show. */
const provokeErrors = {
  async experiment(form) {
    await input(form, 'Weight 1').fill('101');
    await clearAndSubmit(input(form, 'Name'));
  },
  async notes(form) {
    await input(form, 'Title').fill('Long'.repeat(20));
    await form.getByRole('alert').waitFor();
    await form.page().getByRole('button', { name: 'Groceries' }).click();
    await input(form, 'Title').fill('Long'.repeat(20));
  },
  async 'two-editors'(forms) {
    await input(forms.last(), 'Name').fill('');
    await input(forms.first(), 'Name').fill('From A');
    await button(forms.first(), 'Save').click();
    await button(forms, 'Keep mine').waitFor();
  },
  async survey(form) {
    await input(form, 'Option 1').fill('');
    await button(form, 'Publish').click();
  },
  'sign-up': (form) => button(form, 'Sign up').click(),
  'mui-zod': (form) => clearAndSubmit(input(form, 'Project name')),
  async invoice(form) {
    await form.getByRole('switch').click();
    await input(form, 'Customer').press('Backspace');
    await input(form, 'Price 1').fill('1,2');
    await clearAndSubmit(input(form, 'Number'));
  },
  async checkout(form) {
    await button(form, 'Delivery').click();
    await button(form, 'Place order').click();
  },
  stock: (form) => clearAndSubmit(form.locator('table input').first()),
};

async function expectAccessible(page) {
  await page.waitForFunction(() => document.getAnimations().length === 0);
  const axe = new AxeBuilder({ page }).setLegacyMode();
  const { violations } = await axe.options({ resultTypes: ['violations'] }).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  const overflows = await page
    .locator('html, .inspector')
    .evaluateAll((elements) => elements.map(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth));
  expect(Math.max(...overflows)).toBe(0);
}

const looks = {
  'light, on a desktop': { colorScheme: 'light' },
  'dark, on a phone': { colorScheme: 'dark', viewport: { width: 360, height: 740 } },
};

for (const [look, options] of Object.entries(looks)) {
  test.describe(look, () => {
    test.use(options);

    for (const [id, provoke] of Object.entries(provokeErrors)) {
      test(`${id} fits and passes axe, also with errors showing`, async ({ page }) => {
        const form = await openExample(page, id);
        await expectAccessible(page);
        await provoke(form);
        await expect(form.locator('[role=alert]').first()).toBeVisible();
        await expectAccessible(page);
      });
    }
  });
}

test('reaches every example by keyboard, each beside its source and an inspector', async ({ page }) => {
  await page.goto('/');
  const links = page.locator('nav a');
  await expect(links).toHaveCount(Object.keys(provokeErrors).length);
  await page.keyboard.press('Tab');

  for (const link of await links.all()) {
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await expect(page.locator('h1')).toHaveText(await link.textContent());
    await expect(page.locator('.inspector').first()).toBeVisible();
    for (const file of await page.locator('.files button').all()) {
      await file.dispatchEvent('click');
      await expect(page.locator('.source code')).toContainText('export ');
    }
  }
});

test('shows an edit in the inspector', async ({ page }) => {
  const form = await openExample(page, 'experiment');
  await input(form, 'Name').fill('<b>Seen as text</b>');
  await expect(page.locator('.inspector')).toContainText('<b>Seen as text</b>');
});

test('offers to load again after the API failed', async ({ page, silentConsole }) => {
  silentConsole.allowStatus(503);
  await openExample(page, 'sign-up');
  await setApi(page, 'Failing');
  await page.getByRole('link', { name: 'Experiment editor' }).click();
  await expect(page.getByRole('alert')).toHaveText('Could not load the data.');

  await setApi(page, 'Normal');
  await button(page, 'Try again').click();
  await expect(input(page, 'Name')).toHaveValue('Checkout button wording');
});

test('says that an example could not be loaded, and the others go on working', async ({ page, silentConsole }) => {
  silentConsole.allow(/ERR_FAILED|Failed to fetch dynamically imported module/);
  await openExample(page, 'sign-up');
  await page.route('**/assets/notes-*.js', (route) => route.abort());
  await page.getByRole('link', { name: 'Notes' }).click();
  await expect(page.getByRole('alert')).toHaveText('Could not show this example.');
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Experiment editor' }).click();
  await expect(input(page, 'Name')).toHaveValue('Checkout button wording');
  await page.unrouteAll();
  await page.getByRole('link', { name: 'Notes' }).click();
  await button(page, 'Reload the page').click();
  await expect(input(page, 'Title')).toHaveValue('Launch plan');
});
