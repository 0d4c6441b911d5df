import { button, expect, input, openExample, recordBodies, test } from './support.js';

let form, region, platforms;
test.beforeEach(async ({ page }) => {
  form = await openExample(page, 'mui-zod');
  region = form.getByRole('combobox', { name: /Data region/ });
  platforms = form.getByRole('combobox', { name: 'Platforms' });
});

async function pick(control, option) {
  await control.click();
  await control.page().getByRole('option', { name: option }).click();
  await expect(control.page().locator('[role=listbox]')).toHaveCount(0);
}

test("edits all four controls and saves Zod's output", async ({ page }) => {
  const sent = recordBodies(page, 'PATCH');
  await input(form, 'Project name').fill(' Outlet ');
  await pick(region, 'United States');
  await pick(platforms, 'Android');
  await form.getByRole('switch').uncheck();
  await button(form, 'Save').click();

  await expect(button(form, 'Revert')).toBeDisabled();
  await expect(input(form, 'Project name')).toHaveValue('Outlet');
  expect(sent).toEqual([
    { id: 42, version: 1, name: 'Outlet', region: 'us', platforms: ['Web', 'iOS', 'Android'], weeklyReport: false },
  ]);
});

test("puts each of the schema's issues on its control, and the focus on the first", async () => {
  await platforms.press('Backspace');
  await platforms.press('Backspace');
  await input(form, 'Project name').fill('x');
  await button(form, 'Save').click();
  await expect(input(form, 'Project name')).toHaveAccessibleDescription('Use at least 3 characters.');
  await expect(input(form, 'Project name')).toBeFocused();
  await expect(platforms).toHaveAccessibleDescription('Pick at least one platform.');

  await button(form, 'Revert').click();
  await expect(form.getByRole('alert')).toHaveCount(0);
  await pick(region, 'Asia Pacific');
  await pick(platforms, 'Television');
  await button(form, 'Save').click();
  await expect(region).toHaveAccessibleDescription(
    'Television is not offered in this region. Pick another, or remove Television.',
  );
  await expect(region).toBeFocused();

  await platforms.press('Backspace');
  await expect(form.getByRole('alert')).toHaveCount(0);
});

test('asks before a gallery link or a reload drops an edit', async ({ page }) => {
  const asked = [];
  page.on('dialog', (dialog) => dialog.dismiss().then(() => asked.push(dialog.type())));
  await input(form, 'Project name').fill('Unsaved');
  await page.getByRole('link', { name: 'Sign-up' }).click();
  await expect.poll(() => asked).toEqual(['confirm']);
  await expect(page).not.toHaveURL(/#sign-up/);
  await page.evaluate(() => location.reload());
  await expect.poll(() => asked).toEqual(['confirm', 'beforeunload']);
  await expect(input(form, 'Project name')).toHaveValue('Unsaved');
});

test('Enter after part of a platform picks it, and does not save without it', async ({ page }) => {
  const sent = recordBodies(page, 'PATCH');
  await platforms.pressSequentially('Andr');
  await platforms.press('Enter');
  await expect(button(form, 'Android')).toBeVisible();
  expect(sent).toEqual([]);
});
