import { button, expect, holdRequests, input, openExample, recordBodies, setApi, test } from './support.js';

const NAME = 'Checkout button wording';

let form;
test.beforeEach(async ({ page }) => {
  form = await openExample(page, 'experiment');
});

const expectVariations = (names) =>
  expect.poll(() => form.getByRole('textbox', { name: /^Variation/ }).evaluateAll(valuesOf)).toEqual(names);
const valuesOf = (inputs) => inputs.map(({ value }) => value);

test('loads, refuses invalid data, sends only the changes and takes the answer', async ({ page }) => {
  const sent = recordBodies(page, 'PATCH');
  await expect(input(form, 'Name')).toHaveValue(NAME);
  await expectVariations(['Continue', 'Buy now', 'Place my order']);

  await input(form, 'Name').fill('');
  await input(form, 'Variation 2').fill('');
  await input(form, 'Weight 1').fill('60');
  await button(form, 'Save').click();
  await expect(form.getByRole('alert')).toHaveText(['Enter a name.', 'Enter a name.', /must add up to 100/]);
  await expect(input(form, 'Name')).toBeFocused();

  await input(form, 'Name').fill('  Button labels ');
  await input(form, 'Variation 2').fill('Buy now');
  await input(form, 'Weight 1').fill('50');
  await expect(form.getByRole('alert')).toHaveCount(0);
  await form.getByRole('switch').uncheck();
  await button(form, 'Save').click();

  await expect(form.getByRole('status')).toHaveText('Saved');
  expect(sent).toEqual([{ id: 1, version: 1, project_id: 42, name: '  Button labels ', enabled: false }]);
  await expect(input(form, 'Name')).toHaveValue('Button labels');
  await expect(button(form, 'Revert')).toBeDisabled();

  await page.reload();
  await expect(form.getByRole('heading')).toHaveText('Button labels');
  await expect(form.getByRole('status')).toHaveText('No changes');
});

test('enables Revert only while dirty, and undoes a revert', async () => {
  await expect(button(form, 'Revert')).toBeDisabled();
  await input(form, 'Name').fill('Other');
  await expect(button(form, 'Revert')).toBeEnabled();
  await input(form, 'Name').fill(NAME);
  await expect(button(form, 'Revert')).toBeDisabled();

  await input(form, 'Description').fill('Worth keeping');
  await button(form, 'Remove variation 1').click();
  await button(form, 'Revert').click();
  await expectVariations(['Continue', 'Buy now', 'Place my order']);

  await button(form, 'Undo').click();
  await expect(input(form, 'Description')).toHaveValue('Worth keeping');
  await expectVariations(['Buy now', 'Place my order']);
  await button(form, 'Redo').click();
  await expect(form.getByRole('status')).toHaveText('No changes');
});

test('says that a save failed, keeps every edit, and saves on the next try', async ({ page, silentConsole }) => {
  silentConsole.allowStatus(503);
  await input(form, 'Name').fill('Second attempt');
  await setApi(page, 'Failing');
  await button(form, 'Save').click();
  await expect(form.getByRole('alert')).toContainText('Could not save.');
  await expect(input(form, 'Name')).toHaveValue('Second attempt');
  await expect(form.getByRole('status')).toHaveText('Unsaved changes');

  await setApi(page, 'Normal');
  await button(form, 'Save').click();
  await expect(form.getByRole('status')).toHaveText('Saved');
  await expect(form.getByRole('alert')).toHaveCount(0);
});

test('saves once on a double click, and keeps what is typed meanwhile', async ({ page }) => {
  const sent = recordBodies(page, 'PATCH');
  const release = await holdRequests(page, '**/api/experiments/1');
  await input(form, 'Name').fill('Sent');
  await button(form, 'Save').dblclick();
  await expect(form.getByRole('status')).toHaveText('Saving…');
  await input(form, 'Name').fill('Typed later');
  release();

  await expect(form.getByRole('heading')).toHaveText('Sent');
  await expect(input(form, 'Name')).toHaveValue('Typed later');
  await expect(form.getByRole('status')).toHaveText('Unsaved changes');
  expect(sent).toHaveLength(1);
});

test('adds, removes and reorders variations', async ({ page }) => {
  await button(form, 'Add variation').click();
  await expect(input(form, 'Variation 4')).toBeFocused();
  await page.keyboard.type('Pay');
  await input(form, 'Weight 4').fill('30');
  await button(form, 'Remove variation 2').click();
  await button(form, 'Move variation 3 up').click();
  await input(form, 'Variation 2').press('Enter');

  await expect(form.getByRole('status')).toHaveText('Saved');
  await expectVariations(['Continue', 'Pay', 'Place my order']);
  await expect(input(form, 'Variation 2')).toBeFocused();
  const stored = await (await page.request.get('/api/experiments/1')).json();
  expect(stored.variations.map(({ id }) => id)).toEqual([11, 101, 13]);
});

async function addVariation(name) {
  await button(form, 'Add variation').click();
  await input(form, 'Variation 4').fill(name);
}

test('shows a new row once, with the id that the store delivers, and is clean', async ({ page }) => {
  const sent = recordBodies(page, 'PATCH');
  await addVariation(' Pay ');
  await button(form, 'Save').click();

  await expect(form.getByRole('status')).toHaveText('Saved');
  await expectVariations(['Continue', 'Buy now', 'Place my order', 'Pay']);
  await expect(button(form, 'Revert')).toBeDisabled();
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(0);

  await input(form, 'Variation 4').fill('Pay now');
  await button(form, 'Save').click();
  await expect(form.getByRole('status')).toHaveText('Saved');
  expect(sent.map(({ variations }) => variations.slice(3))).toEqual([
    [{ name: ' Pay ', weight: 0 }],
    [{ id: 101, name: 'Pay now', weight: 0 }],
  ]);
});

test('gives a new row its id although it is edited during the save', async ({ page }) => {
  const sent = recordBodies(page, 'PATCH');
  const release = await holdRequests(page, '**/api/experiments/1');
  await addVariation('Pay');
  await button(form, 'Save').click();
  await input(form, 'Variation 4').fill('Check out');
  release();

  await expect(form.getByRole('status')).toHaveText('Unsaved changes');
  await expectVariations(['Continue', 'Buy now', 'Place my order', 'Check out']);
  await expect(input(form, 'Variation 4')).toBeFocused();
  await button(form, 'Save').click();
  await expect(form.getByRole('status')).toHaveText('Saved');
  expect(sent[1].variations.slice(3)).toEqual([{ id: 101, name: 'Check out', weight: 0 }]);
});

test('moves a row with its error and the focus, by keyboard', async ({ page }) => {
  await input(form, 'Variation 1').fill('');
  await button(form, 'Move variation 1 down').focus();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');

  await expectVariations(['Buy now', 'Place my order', '']);
  await expect(button(form, 'Move variation 3 down')).toBeFocused();
  await expect(input(form, 'Variation 3')).toHaveAccessibleDescription('Enter a name.');
  await expect(form.getByRole('alert')).toHaveCount(1);
});

test('keeps a draft over a reload, on top of what changed meanwhile', async ({ page }) => {
  page.on('dialog', (dialog) => dialog.accept());
  await input(form, 'Name').fill('Drafted');
  await button(form, 'Move variation 1 down').click();
  await page.request.patch('/api/experiments/1', { data: { description: 'Changed elsewhere' } });
  await page.reload();

  await expect(input(form, 'Name')).toHaveValue('Drafted');
  await expect(input(form, 'Description')).toHaveValue('Changed elsewhere');
  await expectVariations(['Buy now', 'Continue', 'Place my order']);

  await button(form, 'Save').click();
  await expect(form.getByRole('status')).toHaveText('Saved');
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(0);
});

test('asks before leaving only while dirty', async ({ page }) => {
  const asked = [];
  page.on('dialog', (dialog) => dialog.dismiss().then(() => asked.push(dialog.type())));
  await input(form, 'Name').click();
  await page.keyboard.type('!');
  await page.evaluate(() => location.reload());
  await expect.poll(() => asked).toEqual(['beforeunload']);

  await button(form, 'Revert').click();
  await page.reload();
  expect(asked).toHaveLength(1);
});

test('puts the focus on the message about the total, or on a weight that is itself wrong', async () => {
  await input(form, 'Weight 2').fill('5');
  await button(form, 'Save').click();
  await expect(form.getByText('The weights must add up to 100.')).toBeFocused();

  await input(form, 'Weight 2').fill('101');
  await button(form, 'Save').click();
  await expect(input(form, 'Weight 2')).toBeFocused();
});

test('a double click moves or removes one row', async () => {
  await button(form, 'Move variation 1 down').dblclick();
  await expectVariations(['Buy now', 'Continue', 'Place my order']);
  await button(form, 'Remove variation 1').dblclick();
  await expectVariations(['Continue', 'Place my order']);
});

test('says when a draft comes back onto a field that someone else has changed', async ({ page }) => {
  page.on('dialog', (dialog) => dialog.accept());
  await input(form, 'Name').fill('Drafted');
  await page.request.patch('/api/experiments/1', { data: { name: 'Changed elsewhere' } });
  await page.reload();
  await expect(form.getByRole('alert')).toHaveText('Someone else changed the name to Changed elsewhere');

  await button(form, 'Revert').click();
  await expect(input(form, 'Name')).toHaveValue('Changed elsewhere');
  await expect(form.getByRole('alert')).toHaveCount(0);
});

test('reverts a weight that cannot be read, and asks for whole numbers', async ({ page }) => {
  await input(form, 'Weight 1').press('End');
  await page.keyboard.type('e');
  await button(form, 'Revert').click();
  await expect(input(form, 'Weight 1')).toHaveValue('50');

  await input(form, 'Weight 1').fill('0.1');
  await input(form, 'Weight 2').fill('0.2');
  await input(form, 'Weight 3').fill('0');
  await expect(input(form, 'Weight 1')).toHaveAccessibleDescription(/no decimals/);
  await expect(form.getByText('Total 0.3%')).toBeVisible();
});
