import { once } from 'node:events';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { bundle } from './served/support.js';
import { button, expect, input, test } from './support.js';

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));

const STORED = {
  account: 'A-1',
  code: '',
  email: '',
  isGift: true,
  lines: [
    { id: 1, quantity: 1, price: 5 },
    { id: 2, quantity: 2, price: 7.5 },
  ],
};

let server, store;

test.use({ javaScriptEnabled: false });

test.beforeEach(async () => {
  const outfile = test.info().outputPath('server.cjs');
  await bundle(fromHere('posted/server.jsx'), { outfile, platform: 'node' });
  store = { order: STORED };
  server = createRequire(import.meta.url)(outfile).createOrderServer(store);
  await once(server.listen(0, '127.0.0.1'), 'listening');
});

test.afterEach(() => {
  server.close();
  server.closeAllConnections();
});

test('with JavaScript off, a posted form shows its errors beside the typed text, and saves once mended', async ({
  page,
}) => {
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  expect(await page.locator('body').innerText()).toContain('JavaScript is off.');
  await input(page, 'Code').fill('007');
  await input(page, 'Email').fill('orders@');
  await input(page, 'Gift').uncheck();
  await input(page, 'Quantity 1').fill('0');
  await input(page, 'Price 2').fill('12.5');
  await button(page, 'Save').click();

  for (const [label, text, error] of [
    ['Email', 'orders@', 'Enter an email address.'],
    ['Quantity 1', '0', 'Order at least one.'],
    ['Price 2', '12.5', 'Enter a number such as 1.234,5.'],
    ['Code', '007', ''],
  ]) {
    await expect(input(page, label)).toHaveAccessibleDescription(error);
    await expect(input(page, label)).toHaveValue(text);
  }
  await expect(input(page, 'Gift')).not.toBeChecked();
  expect(store.order).toBe(STORED);

  await input(page, 'Email').fill('orders@example.com');
  await input(page, 'Quantity 1').fill('3');
  await input(page, 'Price 2').fill('1.012,5');
  await button(page, 'Save').click();

  await expect(page).toHaveURL(/\?saved$/);
  await expect(input(page, 'Price 2')).toHaveValue('1.012,50');
  expect(store.order).toEqual({
    account: 'A-1',
    code: '007',
    email: 'orders@example.com',
    isGift: false,
    lines: [
      { id: 1, quantity: 3, price: 5 },
      { id: 2, quantity: 2, price: 1012.5 },
    ],
  });
});
