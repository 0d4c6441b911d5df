import { button, expect, input, openExample, setApi, test } from './support.js';

/** For each example: an input, the button that saves, and the one that takes the edit back. */
const examples = {
  experiment: ['Name', 'Save', 'Revert'],
  'two-editors': ['Name', 'Save', 'Revert'],
  'mui-zod': ['Project name', 'Save', 'Revert'],
  invoice: ['Number', 'Save', 'Revert'],
};

const autosaving = {
  stock: ['City', 'Save now', 'Revert'],
  survey: ['Survey title', 'Save draft', 'Undo'],
};

for (const [id, [label, save, takeBack]] of Object.entries(examples)) {
  test(`${id} drops "Could not save" on ${takeBack}, until a save fails again`, async ({ page, silentConsole }) => {
    silentConsole.allowStatus(503);
    const form = (await openExample(page, id)).first();
    const failure = form.getByText('Could not save.');
    await setApi(page, 'Failing');
    await input(form, label).fill('First try');
    await button(form, save).click();
    await expect(failure).toBeVisible();

    await button(form, takeBack).click();
    await expect(failure).toHaveCount(0);
    await input(form, label).fill('Second try');
    expect(await failure.count()).toBe(0);
    await button(form, save).click();
    await expect(failure).toBeVisible();

    await button(form, takeBack).click();
    await expect(failure).toHaveCount(0);
  });
}

for (const [id, [label, save, takeBack]] of Object.entries(autosaving)) {
  test(`${id} sends the old value after ${takeBack}, since the failed save may be stored`, async ({
    page,
    silentConsole,
  }) => {
    silentConsole.allowStatus(503);
    const form = (await openExample(page, id)).first();
    const failure = form.getByText('Could not save.');
    const stored = await input(form, label).inputValue();
    await setApi(page, 'Failing');
    await input(form, label).fill('First try');
    await button(form, save).click();
    await expect(failure).toBeVisible();

    await setApi(page, 'Normal');
    const answer = page.waitForResponse((response) => response.ok() && response.request().method() !== 'GET');
    await button(form, takeBack).click();
    expect((await answer).request().postData()).toContain(stored);
    await expect(failure).toHaveCount(0);
  });
}
