// A button that disables or removes itself must not drop the focus, and one that drops edits must be undoable.
import { button, expect, holdRequests, input, openExample, setApi, test } from './support.js';

const inputs = {
  experiment: 'Name',
  'two-editors': 'Name',
  'mui-zod': 'Project name',
  invoice: 'Number',
  stock: 'City',
};

/** The edit is invalid, since an autosave would otherwise leave nothing to revert. */
async function openUnsaved(page, id, label) {
  const form = (await openExample(page, id)).first();
  const stored = await input(form, label).inputValue();
  await input(form, label).fill('');
  return { form, stored };
}

async function pressUntilDisabled(control) {
  await control.press('Enter');
  await expect(control).toBeDisabled();
  // Chromium takes the focus from a disabled element at the next frame.
  await control.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  await expect(control).toBeFocused();
}

for (const [id, label] of Object.entries(inputs)) {
  test(`${id} keeps the focus on Revert, which can be undone`, async ({ page }) => {
    const { form, stored } = await openUnsaved(page, id, label);
    await pressUntilDisabled(button(form, 'Revert'));
    await expect(input(form, label)).toHaveValue(stored);
    await button(form, 'Undo').press('Enter');
    await expect(input(form, label)).toHaveValue('');
    await pressUntilDisabled(button(form, 'Undo'));
    await expect(input(form, label)).toHaveValue(stored);
  });
}

for (const [id, label] of Object.entries({ experiment: 'Name', survey: 'Survey title' })) {
  test(`${id} keeps the focus on Undo and on Redo`, async ({ page }) => {
    const { form } = await openUnsaved(page, id, label);
    await pressUntilDisabled(button(form, 'Undo'));
    await pressUntilDisabled(button(form, 'Redo'));
    await expect(input(form, label)).toHaveValue('');
  });
}

test('"Remove image" passes the focus to its input', async ({ page }) => {
  const form = await openExample(page, 'survey');
  await holdRequests(page, '**/api/images');
  const image = input(form, 'Image').first();
  await image.setInputFiles({ name: 'dish.png', mimeType: 'image/png', buffer: Buffer.from('image') });
  await button(form, 'Remove image').press('Enter');
  await expect(image).toBeFocused();
});

test('"Discard and leave" passes the focus to the link that was followed', async ({ page }) => {
  const { form } = await openUnsaved(page, 'invoice', 'Number');
  const preview = page.getByRole('link', { name: 'Preview' });
  await preview.press('Enter');
  await button(form, 'Discard and leave').press('Enter');
  await expect(page.locator('.preview')).toBeVisible();
  await expect(preview).toBeFocused();
});

for (const title of ['Experiment editor', 'Invoice', 'Survey', 'Two editors']) {
  test(`${title} says that its data could not be loaded, and "Try again" keeps the focus near`, async ({
    page,
    silentConsole,
  }) => {
    silentConsole.allowStatus(503);
    await openExample(page, 'sign-up');
    await setApi(page, 'Failing');
    await page.getByRole('link', { name: title }).click();
    await expect(page.getByRole('alert')).toHaveText('Could not load the data.');
    await setApi(page, 'Normal');
    await button(page, 'Try again').press('Enter');
    await expect(page.locator('form').first()).toBeVisible();
    await expect(page.getByRole('main')).toBeFocused();
  });
}
