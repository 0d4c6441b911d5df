import { button, expect, holdRequests, input, openExample, recordBodies, test } from './support.js';

let a, b;
test.beforeEach(async ({ page }) => {
  const forms = await openExample(page, 'two-editors');
  [a, b] = [forms.first(), forms.last()];
});

async function clash() {
  await input(a, 'Name').fill('From A');
  await input(b, 'Name').fill('From B');
  await button(a, 'Save').click();
  await expect(b.getByRole('alert')).toHaveText('Someone else changed the name to From A');
  await expect(input(b, 'Name')).toHaveValue('From B');
  await expect(a.getByRole('alert')).toHaveCount(0);
}

test('a save in one editor flows into the other, whose own edit stays', async () => {
  await input(b, 'Description').fill('Still typing');
  await input(a, 'Name').fill(' From A ');
  await button(a, 'Save').click();

  await expect(input(b, 'Name')).toHaveValue('From A');
  await expect(input(b, 'Description')).toHaveValue('Still typing');
  await expect(input(a, 'Name')).toHaveValue('From A');
  await expect(button(a, 'Revert')).toBeDisabled();
  await expect(a.or(b).getByRole('alert')).toHaveCount(0);

  await button(b, 'Save').click();
  await expect(input(a, 'Description')).toHaveValue('Still typing');
});

test('"Keep mine" ends a clash and leaves the edit to be saved', async () => {
  await clash();
  await button(b, 'Keep mine').click();
  await expect(b.getByRole('alert')).toHaveCount(0);
  await expect(input(b, 'Name')).toBeFocused();
  await expect(b.getByRole('status')).toHaveText('Unsaved changes');

  await button(b, 'Save').click();
  await expect(input(a, 'Name')).toHaveValue('From B');
});

test('"Take theirs" ends a clash and leaves the form clean', async () => {
  await clash();
  await button(b, 'Take theirs').click();
  await expect(b.getByRole('alert')).toHaveCount(0);
  await expect(input(b, 'Name')).toHaveValue('From A');
  await expect(b.getByRole('status')).toHaveText('No changes');
});

test('both editors follow a save made elsewhere', async ({ page }) => {
  await page.request.patch('/api/experiments/2', { data: { enabled: true } });
  await expect(a.getByRole('switch')).toBeChecked();
  await expect(b.getByRole('switch')).toBeChecked();
});

test("an undo takes back my step and leaves the other editor's save", async () => {
  await expect(button(a, 'Undo')).toBeDisabled();
  await input(a, 'Name').fill('From A');
  await input(b, 'Description').fill('From B');
  await button(b, 'Save').click();
  await expect(input(a, 'Description')).toHaveValue('From B');

  await button(a, 'Undo').click();
  await expect(input(a, 'Name')).toHaveValue('Pricing page layout');
  await expect(input(a, 'Description')).toHaveValue('From B');
  await expect(a.getByRole('status')).toHaveText('No changes');
  await expect(button(a, 'Undo')).toBeDisabled();
});

test('a saved step can be undone and saved again', async () => {
  await input(a, 'Name').fill('From A');
  await button(a, 'Save').click();
  await expect(a.getByRole('status')).toHaveText('Saved');
  await expect(input(b, 'Name')).toHaveValue('From A');
  await button(a, 'Undo').click();
  await button(a, 'Save').click();
  await expect(input(b, 'Name')).toHaveValue('Pricing page layout');
});

test.describe('two saves that overlap', () => {
  test.beforeEach(({ silentConsole }) => silentConsole.allowStatus(412));

  const path = '/api/experiments/2';
  const stored = async (page) => (await page.request.get(path)).json();

  /** Both requests leave with the same version, and A's reaches the server first. */
  async function saveBoth(page) {
    const releaseA = await holdRequests(page, path);
    await Promise.all([page.waitForRequest(path), button(a, 'Save').click()]);
    const releaseB = await holdRequests(page, path);
    await Promise.all([page.waitForRequest(path), button(b, 'Save').click()]);
    releaseA();
    await expect(a.getByRole('status')).toHaveText('Saved');
    releaseB();
  }

  test('keep the edits of both', async ({ page }) => {
    const sent = recordBodies(page, 'PATCH');
    await input(a, 'Name').fill('From A');
    await input(b, 'Description').fill('From B');
    await saveBoth(page);

    await expect(b.getByRole('status')).toHaveText('Saved');
    await expect(input(b, 'Name')).toHaveValue('From A');
    await expect(input(a, 'Description')).toHaveValue('From B');
    await expect(a.or(b).getByRole('alert')).toHaveCount(0);
    expect(sent).toEqual([
      { id: 2, version: 1, name: 'From A' },
      { id: 2, version: 1, description: 'From B' },
      { id: 2, version: 2, description: 'From B' },
    ]);
  });

  test('leave no failure showing once their clash is settled', async ({ page }) => {
    await input(a, 'Name').fill('From A');
    await input(b, 'Name').fill('From B');
    await saveBoth(page);
    await expect(b.getByRole('status')).toHaveText('Unsaved changes');
    await button(b, 'Take theirs').click();
    await expect(b.getByRole('status')).toHaveText('No changes');
    await expect(b.getByRole('alert')).toHaveCount(0);
  });

  for (const [choice, name] of Object.entries({ 'Keep mine': 'From B', 'Take theirs': 'From A' })) {
    test(`show a clash, which "${choice}" ends`, async ({ page }) => {
      await input(a, 'Name').fill('From A');
      await input(b, 'Name').fill('From B');
      await input(b, 'Description').fill('Also from B');
      await saveBoth(page);

      await expect(b.getByRole('status')).toHaveText('Unsaved changes');
      await expect(b.getByRole('alert')).toHaveText('Someone else changed the name to From A');
      await expect(input(b, 'Name')).toHaveValue('From B');
      expect(await stored(page)).toMatchObject({ version: 2, name: 'From A' });

      await button(b, choice).click();
      await expect(button(b, choice)).toHaveCount(0);
      await button(b, 'Save').click();
      await expect(input(a, 'Description')).toHaveValue('Also from B');
      expect(await stored(page)).toMatchObject({ version: 3, name });
    });
  }
});

test('Enter during a clash leads to the choice, and sends nothing', async ({ page }) => {
  await clash();
  const sent = recordBodies(page, 'PATCH');
  await input(b, 'Name').press('Enter');
  await expect(b.getByRole('group', { name: 'Conflict in the name' })).toBeFocused();
  expect(sent).toEqual([]);
});

test('asks before a reload drops the edits, and only once before a gallery link does', async ({ page }) => {
  const asked = [];
  page.on('dialog', (dialog) => (asked.push(dialog.type()) === 1 ? dialog.dismiss() : dialog.accept()));
  await input(a, 'Name').click();
  await input(a, 'Name').fill('From A');
  await input(b, 'Name').fill('From B');
  await page.evaluate(() => location.reload());
  await expect.poll(() => asked).toEqual(['beforeunload']);

  await page.getByRole('link', { name: 'Sign-up' }).click();
  await expect(page.locator('h1')).toHaveText('Sign-up');
  expect(asked).toEqual(['beforeunload', 'confirm']);
});
