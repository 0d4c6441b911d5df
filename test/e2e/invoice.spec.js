import { button, expect, holdRequests, input, openExample, recordBodies, setApi, test } from './support.js';

let form, heading, status, sent;
test.beforeEach(async ({ page }) => {
  form = await openExample(page, 'invoice');
  heading = page.locator('.invoice h2');
  status = form.locator('.save-status');
  sent = recordBodies(page, 'PATCH');
});

async function pick(label, option) {
  await input(form, label).focus();
  await input(form, label).press('ArrowDown');
  await form.page().getByRole('option', { name: option }).click();
}

test('edits every kind of control, keeps a live total, and saves plain values', async ({ page }) => {
  await pick('Currency', 'GBP');
  await pick('Customer', 'Example Books');
  await pick('Tags', 'Print');
  await form.getByRole('checkbox').click();
  await form.getByRole('switch').click();
  await input(form, 'Street').fill('1 Example Road');
  await input(form, 'City').fill('Leeds');
  await button(form, 'Remove line 1').click();
  await button(form, 'Add a line').click();
  await input(form, 'Item 2').fill(' Posters ');
  await input(form, 'Price 2').pressSequentially('1,000.5');
  await expect(form.locator('output')).toHaveText('£1,200.50');
  expect(sent).toEqual([]);

  await button(form, 'Save').click();
  await expect(status).toHaveText('Saved');
  await expect(input(form, 'Item 2')).toHaveValue('Posters');
  await expect(input(form, 'Price 2')).toHaveValue('1,000.50');
  expect(sent).toEqual([
    {
      id: 1,
      version: 1,
      number: 'INV-002',
      customer: 'Example Books',
      currency: 'GBP',
      tags: ['Design', 'Print'],
      lines: [
        { id: 32, description: 'Menu cards', quantity: 250, price: 0.8 },
        { description: 'Posters', quantity: 1, price: 1000.5 },
      ],
      isShipped: true,
      shipping: { street: '1 Example Road', city: 'Leeds' },
      sendsReminder: false,
    },
  ]);
  await page.getByRole('link', { name: 'Preview' }).click();
  await expect(page.locator('.preview tfoot')).toContainText('£1,200.50');
});

test('a failing save rolls the cache back and keeps the edits, and the next one succeeds', async ({
  page,
  silentConsole,
}) => {
  silentConsole.allowStatus(503);
  await setApi(page, 'Failing');
  const release = await holdRequests(page, '**/api/invoices/1');
  await input(form, 'Price 1').fill('1300');
  // The schema trims it, so the cache is given something other than what the form holds.
  await input(form, 'Number').fill('INV-003 ');
  await button(form, 'Save').click();
  await expect(heading).toHaveText('Invoice INV-003 €1,500.00');

  release();
  await expect(form.getByRole('alert')).toContainText('Could not save.');
  await expect(heading).toHaveText('Invoice INV-002 €1,400.00');
  await expect(input(form, 'Price 1')).toHaveValue('1,300.00');
  await expect(input(form, 'Number')).toHaveValue('INV-003 ');
  await expect(status).toHaveText('Unsaved changes');

  await setApi(page, 'Normal');
  await button(form, 'Save').click();
  await expect(status).toHaveText('Saved');
  await expect(heading).toHaveText('Invoice INV-003 €1,500.00');
  await expect(form.getByRole('alert')).toHaveCount(0);
});

test("shows the API's nested errors on their inputs, in either language", async ({ page, silentConsole }) => {
  silentConsole.allowStatus(422);
  await input(form, 'Number').fill('INV-001');
  await button(form, 'Add a line').click();
  await input(form, 'Item 3').fill('Logo design ');
  await input(form, 'Price 3').fill('5');
  await button(form, 'Save').click();
  await expect(input(form, 'Number')).toHaveAccessibleDescription('This number is in use. Choose another.');
  await expect(input(form, 'Number')).toBeFocused();
  await expect(heading).toHaveText('Invoice INV-002 €1,400.00');
  await expect(input(form, 'Item 3')).toHaveAccessibleDescription('This item is already listed. Rename or remove it.');

  await button(page, 'Deutsch').click();
  await expect(form.getByRole('alert')).toHaveText([
    'Diese Nummer ist vergeben. Wählen Sie eine andere.',
    'Dieser Artikel ist schon aufgeführt. Ändern oder entfernen Sie ihn.',
  ]);
});

test("translates the schema's errors and the library's, and reads German decimals", async ({ page }) => {
  await input(form, 'Customer').press('Backspace');
  await input(form, 'Price 2').fill('0.805');
  await button(form, 'Save').click();
  await expect(form.getByRole('alert')).toHaveText(['Required.', 'At most 2 decimals.']);
  await expect(input(form, 'Customer')).toBeFocused();
  await expect(input(form, 'Customer')).toHaveAccessibleErrorMessage('Required.');

  await button(page, 'Deutsch').click();
  await expect(form.getByRole('alert')).toHaveText(['Pflichtfeld.', 'Höchstens 2 Dezimalen.']);
  await expect(input(form, 'Preis 1')).toHaveValue('1.200,00');
  await input(form, 'Preis 2').fill('1,5');
  await expect(form.locator('output')).toHaveText('1.575,00 €');
});

test('the shipping address counts only while it shows, and comes back as it was typed', async () => {
  const toggle = form.getByRole('switch');
  await toggle.click();
  await input(form, 'Street').fill('1 Example Road');
  await button(form, 'Save').click();
  await expect(input(form, 'City')).toHaveAccessibleDescription('Required.');

  await toggle.click();
  await expect(form.getByRole('alert')).toHaveCount(0);
  await toggle.click();
  await expect(input(form, 'Street')).toHaveValue('1 Example Road');

  await toggle.click();
  await button(form, 'Save').click();
  await expect(status).toHaveText('Saved');
  expect(sent).toMatchObject([{ isShipped: false, shipping: { street: '', city: '' } }]);
});

test('the router asks before it leaves unsaved edits', async ({ page }) => {
  const preview = page.getByRole('link', { name: 'Preview' });
  await input(form, 'Item 1').fill('Unsaved');
  await preview.click();
  await button(form, 'Stay').click();
  await expect(input(form, 'Item 1')).toHaveValue('Unsaved');

  await preview.click();
  await button(form, 'Discard and leave').click();
  await expect(page.locator('.preview')).toContainText('Logo design');
});

test.describe('with a second window', () => {
  let other;
  test.beforeEach(async ({ context, silentConsole }) => {
    silentConsole.allowStatus(412);
    other = await openExample(await context.newPage(), 'invoice');
  });
  test.afterEach(() => other.page().close());

  const stored = async () => (await form.page().request.get('/api/invoices/1')).json();
  const conflict = (name) => form.getByRole('group', { name: `: ${name}` });

  async function save(editor) {
    await button(editor, 'Save').click();
    await expect(editor.locator('.save-status')).toHaveText('Saved');
  }

  async function addLine(editor, description) {
    await button(editor, 'Add a line').click();
    await editor.getByLabel(/^Item/).last().fill(description);
    await editor
      .getByLabel(/^Price/)
      .last()
      .fill('5');
  }

  test('a stale save is merged and sent again, with the edits and rows of both', async () => {
    await input(other, 'Number').fill('INV-007');
    await button(other, 'Remove line 1').click();
    await addLine(other, 'Flyers');
    await save(other);
    await input(form, 'Quantity 2').fill('500');
    await addLine(form, ' Posters ');
    await save(form);

    await expect(heading).toHaveText('Invoice INV-007 €410.00');
    await expect(form.getByLabel(/^Item/)).toHaveCount(3);
    expect(sent.map(({ version }) => version)).toEqual([1, 2]);
    const { number, lines } = await stored();
    expect(number).toBe('INV-007');
    expect(lines.map(({ description, quantity }) => `${quantity} ${description}`).sort()).toEqual([
      '1 Flyers',
      '1 Posters',
      '500 Menu cards',
    ]);
  });

  test('each clash is shown and settled by itself, in either language', async ({ page }) => {
    await input(other, 'Number').fill('INV-007');
    await input(other, 'Price 1').fill('1300');
    await save(other);
    await input(form, 'Number').fill('INV-008');
    await input(form, 'Price 1').fill('1400');
    await button(form, 'Save').click();

    await expect(conflict('Number')).toContainText('Someone else changed this to INV-007');
    await expect(conflict('Price 1')).toContainText('1,300');
    await expect(form.getByRole('alert')).toHaveCount(2);
    await expect(heading).toHaveText('Invoice INV-007 €1,500.00');
    await expect(input(form, 'Number')).toHaveValue('INV-008');
    await button(page, 'Deutsch').click();
    await expect(conflict('Preis 1')).toContainText('1.300');
    await button(page, 'English').click();

    await button(conflict('Number'), 'Take theirs').click();
    await expect(input(form, 'Number')).toBeFocused();
    await expect(input(form, 'Number')).toHaveValue('INV-007');
    await button(conflict('Price 1'), 'Keep mine').click();
    await expect(button(form, 'Keep mine')).toHaveCount(0);
    await save(form);
    expect(await stored()).toMatchObject({ version: 3, number: 'INV-007', lines: [{ price: 1400 }, { price: 0.8 }] });
  });

  test('a line that one side removed and the other edited can be kept', async () => {
    await button(other, 'Remove line 1').click();
    await input(other, 'Quantity 1').fill('300');
    await save(other);
    await input(form, 'Price 1').fill('1400');
    await button(form, 'Remove line 2').click();
    await button(form, 'Save').click();

    await expect(conflict('Line 1')).toContainText('Someone else removed this.');
    await button(conflict('Line 1'), 'Keep mine').click();
    await expect(conflict('Line items')).toContainText('Menu cards (300 × 0.8)');
    await button(conflict('Line items'), 'Take theirs').click();
    await save(form);
    const { lines } = await stored();
    expect(lines.toSorted((one, another) => one.id - another.id)).toMatchObject([{ price: 1400 }, { quantity: 300 }]);
  });
});

test('rounds half a cent up', async () => {
  await button(form, 'Remove line 2').click();
  await input(form, 'Quantity 1').fill('2.5');
  await input(form, 'Price 1').fill('19.99');
  await expect(form.locator('output')).toHaveText('€49.98');
});

for (const [way, leave] of Object.entries({
  'a gallery link': (page) => page.getByRole('link', { name: 'Sign-up' }).click(),
  Back: (page) => page.evaluate(() => history.back()),
})) {
  test(`asks before ${way} leaves unsaved edits`, async ({ page }) => {
    const asked = [];
    page.on('dialog', (dialog) => (asked.push(dialog.message()) === 1 ? dialog.dismiss() : dialog.accept()));
    await page.getByRole('link', { name: 'Sign-up' }).click();
    await expect(page.locator('h1')).toHaveText('Sign-up');
    await page.getByRole('link', { name: 'Invoice' }).click();
    await input(form, 'Item 1').fill('Unsaved');
    expect(asked).toEqual([]);

    await leave(page);
    await expect.poll(() => asked).toEqual(['Leave this invoice and discard your unsaved changes?']);
    await expect.poll(() => page.evaluate(() => location.hash)).toBe('#invoice');
    await expect(input(form, 'Item 1')).toHaveValue('Unsaved');

    await leave(page);
    await expect(page.locator('h1')).toHaveText('Sign-up');
    expect(asked).toHaveLength(2);
  });
}

test('a double click removes one line', async () => {
  await button(form, 'Remove line 1').dblclick();
  await expect(input(form, 'Item 1')).toHaveValue('Menu cards');
});

test('a double click settles one clash, and Save leads to the next', async ({ page, silentConsole }) => {
  silentConsole.allowStatus(412);
  await input(form, 'Number').fill('INV-008');
  await pick('Currency', 'GBP');
  await page.request.patch('/api/invoices/1', { data: { number: 'INV-007', currency: 'USD' } });
  await button(form, 'Save').click();
  await button(form, 'Take theirs').first().dblclick();
  await button(form, 'Save').click();
  await expect(form.getByRole('group', { name: 'Conflict' })).toBeFocused();
  expect(sent).toHaveLength(1);
});

test("a save ends the router's question, which then does not interrupt typing", async ({ page }) => {
  await input(form, 'Item 1').fill('Logo');
  await page.getByRole('link', { name: 'Preview' }).click();
  await button(form, 'Stay').waitFor();
  await button(form, 'Save').click();
  await expect(status).toHaveText('Saved');
  await input(form, 'Item 1').press('End');
  await page.keyboard.type(' and card');
  await expect(input(form, 'Item 1')).toHaveValue('Logo and card');
});

test('the focus goes into a new line, and is not lost with a removed one', async () => {
  await button(form, 'Add a line').press('Enter');
  await expect(input(form, 'Item 3')).toBeFocused();
  await button(form, 'Remove line 3').press('Enter');
  await expect(button(form, 'Add a line')).toBeFocused();
});

test('a save fails at once while offline, and the discarded edit is never sent', async ({
  context,
  page,
  silentConsole,
}) => {
  silentConsole.allow(/ERR_INTERNET_DISCONNECTED/);
  await context.setOffline(true);
  await input(form, 'Item 1').fill('Discarded');
  await button(form, 'Save').click();
  await expect(form.getByRole('alert')).toContainText('Could not save.');
  await page.getByRole('link', { name: 'Preview' }).click();
  await button(form, 'Discard and leave').click();
  await expect(page.locator('.preview')).toContainText('Logo design');

  await context.setOffline(false);
  await page.getByRole('link', { name: 'Edit', exact: true }).click();
  await input(form, 'Number').fill('INV-003');
  await button(form, 'Save').click();
  await expect(status).toHaveText('Saved');
  expect(sent.map(({ version, lines }) => [version, lines[0].description])).toEqual([
    [1, 'Discarded'],
    [1, 'Logo design'],
  ]);
});

test('offers no discard while a save is out, since that cannot be called back', async ({ page, silentConsole }) => {
  silentConsole.allowStatus(503);
  await setApi(page, 'Failing');
  const release = await holdRequests(page, '**/api/invoices/1');
  await input(form, 'Item 1').fill('Sent');
  await button(form, 'Save').click();
  await page.getByRole('link', { name: 'Preview' }).click();
  await expect(button(form, 'Discard and leave')).toBeDisabled();
  release();
  await expect(button(form, 'Discard and leave')).toBeEnabled();
});

test('does not send a queued save of edits that were discarded by leaving', async ({ page }) => {
  const asked = [];
  page.on('dialog', (dialog) => asked.push(dialog.message()) && dialog.accept());
  const release = await holdRequests(page, '**/api/invoices/1');
  await input(form, 'Item 1').fill('Sent');
  await button(form, 'Save').click();
  await input(form, 'Item 1').fill('Discarded');
  await button(form, 'Save').click();
  await page.getByRole('link', { name: 'Sign-up' }).click();
  await expect(page.locator('h1')).toHaveText('Sign-up');
  expect(asked).toEqual([expect.stringContaining('may still be stored')]);
  await Promise.all([page.waitForResponse('**/api/invoices/1'), release()]);

  await page.getByRole('link', { name: 'Invoice' }).click();
  await expect(input(form, 'Item 1')).toHaveValue('Sent');
  expect(sent).toHaveLength(1);
});
