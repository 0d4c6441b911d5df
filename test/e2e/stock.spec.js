import { button, expect, isUncovered, openExample, recordBodies, setApi, test } from './support.js';

let form;
test.beforeEach(async ({ page }) => {
  form = await openExample(page, 'stock');
});

const named = (keypath) => form.locator(`[name="${keypath}"]`);
const scrollTo = (fraction) =>
  form.locator('.stock').evaluate((list, fraction) => list.scrollTo(0, list.scrollHeight * fraction), fraction);
const readStored = async (page) => (await page.request.get('/api/warehouses/1')).json();

test('renders few of the 1,000 counts, and saves an edit by itself without moving the focus', async ({ page }) => {
  const sent = recordBodies(page, 'PATCH');
  await scrollTo(1);
  await named('stock.TS-250.M').fill('7');
  expect(await form.locator('table input').count()).toBeLessThan(100);

  await expect(form.getByRole('status')).toHaveText('Saved');
  await expect(form.locator('.changed')).toHaveCount(0);
  await expect(named('stock.TS-250.M')).toBeFocused();
  expect(sent).toEqual([{ id: 1, version: 1, stock: { 'TS-250': { M: 7 } } }]);
});

test('keeps and saves the edit of a row that has scrolled away', async ({ page }) => {
  await named('stock.TS-005.S').fill('321');
  await scrollTo(1);
  await named('stock.TS-250.S').focus();
  await expect(named('stock.TS-005.S')).toHaveCount(0);

  await expect.poll(() => readStored(page)).toMatchObject({ stock: { 'TS-005': { S: 321 } } });
  await scrollTo(0);
  await expect(named('stock.TS-005.S')).toHaveValue('321');
});

test('saves nothing while a row that was never rendered is invalid', async ({ page }) => {
  await page.request.patch('/api/warehouses/1', { data: { stock: { 'TS-120': { L: -1 } } } });
  await page.reload();
  const sent = recordBodies(page, 'PATCH');
  await named('address.city').fill('York');

  const entry = form.locator('.summary button');
  await expect(entry).toHaveText(/^TS-120 L/);
  await expect(named('address.city')).toBeFocused();
  expect(sent).toEqual([]);

  await entry.click();
  await expect(named('stock.TS-120.L')).toBeInViewport();
  await named('stock.TS-120.L').fill('1');
  await expect(form.getByRole('status')).toHaveText('Saved');
  expect(sent).toEqual([{ id: 1, version: 2, address: { city: 'York' }, stock: { 'TS-120': { L: 1 } } }]);
});

test('reports a failed save, and sends it again on request', async ({ page, silentConsole }) => {
  silentConsole.allowStatus(503);
  await setApi(page, 'Failing');
  await named('stock.TS-001.S').fill('5');
  await expect(form.getByRole('alert')).toContainText('Could not save.');

  await setApi(page, 'Normal');
  await button(form, 'Save now').click();
  await expect.poll(() => readStored(page)).toMatchObject({ stock: { 'TS-001': { S: 5 } } });
});

test('saves what is waiting when the user goes to another example', async ({ page }) => {
  await named('stock.TS-001.S').fill('5');
  await page.getByRole('link', { name: 'Sign-up' }).click();
  await expect.poll(() => readStored(page)).toMatchObject({ stock: { 'TS-001': { S: 5 } } });
});

test('lists every error, and each entry leads to its input', async ({ page }) => {
  await scrollTo(1);
  await named('stock.TS-250.XL').fill('');
  await scrollTo(0);
  await named('address.postcode').fill('10115');
  await page.keyboard.press('Enter');
  const entries = form.locator('.summary button');
  await expect(entries).toHaveText([/^Postcode: Use a postcode like/, /^TS-250 XL: Enter a whole number/]);
  await expect(named('address.postcode')).toBeFocused();

  await entries.filter({ hasText: 'TS-250 XL: Enter a whole number' }).click();
  await expect(named('stock.TS-250.XL')).toBeFocused();
  await expect(named('stock.TS-250.XL')).toBeInViewport();
});

test('tabs through rows that were not rendered at first', async ({ page }) => {
  await named('stock.TS-001.S').focus();
  for (let presses = 0; presses < 80; presses++) await page.keyboard.press('Tab');
  await expect(named('stock.TS-021.S')).toBeFocused();
  await expect(named('stock.TS-021.S')).toBeInViewport();
});

test('lets the keyboard skip the table', async ({ page }) => {
  await named('stock.TS-001.S').press('Escape');
  await page.keyboard.press('Tab');
  await expect(form.locator('button.primary')).toBeFocused();
});

test('says why nothing is saved, asks before a reload, and keeps the counts over it', async ({ page }) => {
  const asked = [];
  page.on('dialog', (dialog) => {
    asked.push(dialog.type());
    return dialog.accept();
  });
  await named('stock.TS-001.S').click();
  await named('stock.TS-001.S').fill('1000');
  await named('stock.TS-002.S').fill('321');
  await named('stock.TS-003.S').fill('322');
  await expect(form.getByRole('status')).toHaveText('Not saved: fix the field listed below');
  await page.reload();

  await expect(named('stock.TS-002.S')).toHaveValue('321');
  await expect(form.getByRole('status')).toHaveText('Not saved: fix the field listed below');
  await expect(form.locator('.summary button')).toHaveText(/^TS-001 S/);
  expect(asked).toEqual(['beforeunload']);
  await named('stock.TS-001.S').fill('100');
  await expect
    .poll(() => readStored(page))
    .toMatchObject({ stock: { 'TS-001': { S: 100 }, 'TS-002': { S: 321 }, 'TS-003': { S: 322 } } });
});

test('names a restored count that someone else has changed meanwhile', async ({ page }) => {
  page.on('dialog', (dialog) => dialog.accept());
  await named('stock.TS-001.S').fill('1000');
  await named('stock.TS-002.S').fill('321');
  await page.request.patch('/api/warehouses/1', { data: { stock: { 'TS-002': { S: 777 } } } });
  await page.reload();

  await expect(form.locator('.warning')).toContainText('Someone else changed TS-002 S to 777');
  await button(form, 'Keep mine').click();
  await named('stock.TS-001.S').fill('100');
  await button(form, 'Save now').click();
  await expect.poll(() => readStored(page)).toMatchObject({ stock: { 'TS-002': { S: 321 } } });
  await expect(form.getByRole('alert')).toHaveCount(0);
});

test('refuses 1,5 instead of saving 15, and reverts text that is no number', async () => {
  await named('stock.TS-001.S').fill('12 boxes');
  await button(form, 'Revert').click();
  await expect(named('stock.TS-001.S')).toHaveValue('12');

  await named('stock.TS-001.S').clear();
  await named('stock.TS-001.S').pressSequentially('1,5');
  await named('stock.TS-001.S').press('Enter');
  await expect(form.locator('.summary button')).toHaveText('TS-001 S: Enter a whole number from 0 to 999.');
});

test('a count that is typed back while its save is out survives a reload', async ({ page }) => {
  const count = named('stock.TS-005.S');
  const before = await count.inputValue();
  // The server stores the request, and its answer never comes.
  await page.route('/api/warehouses/1', (route) => route.fetch(), { times: 1 });
  await count.fill('9');
  await expect.poll(() => readStored(page)).toMatchObject({ stock: { 'TS-005': { S: 9 } } });
  await count.fill(before);
  page.once('dialog', (dialog) => dialog.accept());
  await page.reload();
  await expect(count).toHaveValue(before);
  await expect.poll(() => readStored(page)).toMatchObject({ stock: { 'TS-005': { S: Number(before) } } });
});

for (const viewport of [
  { width: 1280, height: 800 },
  { width: 360, height: 740 },
]) {
  test.describe(`at ${viewport.width} x ${viewport.height}`, () => {
    test.use({ viewport });

    test('keeps the reason that nothing is saved in view, beside the count being typed', async ({ page }) => {
      const entry = form.locator('.summary button');
      await named('stock.TS-001.S').fill('1000');
      await page.keyboard.press('Tab');
      await entry.waitFor();
      for (let count = 0; count < 40; count++) {
        await page.keyboard.type('5');
        const inView = [entry, form.getByRole('status'), page.locator(':focus')].map(isUncovered);
        expect(await Promise.all(inView)).toEqual([true, true, true]);
        await page.keyboard.press('Tab');
      }
    });
  });
}

test('brings every count back when Revert is undone, and saves them once the wrong one is mended', async ({ page }) => {
  await named('stock.TS-001.S').fill('1000');
  await named('stock.TS-002.S').fill('321');
  await button(form, 'Revert').click();
  await expect(named('stock.TS-002.S')).toHaveValue('19');
  await button(form, 'Undo').click();
  await expect(form.locator('.summary button')).toHaveText(/^TS-001 S/);

  await named('stock.TS-001.S').fill('100');
  await expect.poll(() => readStored(page)).toMatchObject({ stock: { 'TS-001': { S: 100 }, 'TS-002': { S: 321 } } });
});
