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
  await expect(input(form, 'Number')).toHaveAccessibleDescription('This number is in use.');
  await expect(input(form, 'Number')).toBeFocused();
  await expect(heading).toHaveText('Invoice INV-002 €1,400.00');
  await expect(input(form, 'Item 3')).toHaveAccessibleDescription('This item is already listed.');

  await button(page, 'Deutsch').click();
  await expect(form.getByRole('alert')).toHaveText([
    'Diese Nummer ist vergeben.',
    'Dieser Artikel ist schon aufgeführt.',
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
