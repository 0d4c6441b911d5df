import {
  button,
  expect,
  holdRequests,
  input,
  loseNextAnswer,
  openExample,
  recordBodies,
  setApi,
  test,
} from './support.js';

let form;
test.beforeEach(async ({ page }) => {
  form = await openExample(page, 'checkout');
});

const step = (name) => form.getByRole('list', { name: 'Steps' }).getByRole('button', { name });

test('checks steps that were never rendered, and goes to the first error', async ({ page }) => {
  const sent = recordBodies(page, 'POST');
  await step('Delivery').click();
  await form.getByRole('radio', { name: /Express/ }).check();
  await button(form, 'Place order').click();

  await expect(input(form, 'Full name')).toBeFocused();
  await expect(input(form, 'Full name')).toHaveAccessibleDescription('Enter your name.');
  await expect(step('Address')).toHaveText('Address 4 to fix');
  await expect(input(form, 'Street')).toHaveCount(0);
  expect(sent).toEqual([]);
});

test('goes step by step to an order, by keyboard', async ({ page }) => {
  const sent = recordBodies(page, 'POST');
  const { keyboard } = page;
  async function tabAndType(...texts) {
    for (const text of texts) await keyboard.press('Tab').then(() => keyboard.type(text));
  }

  await step('Contact').press('Enter');
  await tabAndType('Front Desk', 'desk@example.com\n');
  await expect(form.getByRole('group', { name: 'Address' })).toBeFocused();
  await tabAndType('1 Example Road', 'Berlin', '10115', 'Germany', '\n');
  await expect(form.getByRole('group', { name: 'Delivery' })).toBeFocused();
  await tabAndType(' ', '\n');

  await expect(form.getByRole('status')).toHaveText('Thank you. Order 1001 is on its way.');
  await expect(input(form, 'Full name')).toHaveValue('');
  await expect(form.getByRole('alert')).toHaveCount(0);
  expect(sent).toEqual([
    {
      contact: { name: 'Front Desk', email: 'desk@example.com' },
      address: { street: '1 Example Road', city: 'Berlin', postcode: '10115', country: 'DE' },
      delivery: { days: 5, isGift: false, gift: { recipient: '', message: '' } },
    },
  ]);
});

test('stays on an invalid step, and checks the postcode again when the country changes', async () => {
  await step('Address').click();
  await input(form, 'Street').fill('1 Example Road');
  await input(form, 'City').fill('Berlin');
  await input(form, 'Postcode').fill('10115');
  await input(form, 'Country').selectOption('Canada');
  await button(form, 'Continue').click();
  await expect(input(form, 'Postcode')).toBeFocused();
  await expect(input(form, 'Postcode')).toHaveAccessibleDescription('Use a postcode like K1A 0B1.');
  await expect(step('Address')).toHaveText('Address 1 to fix');

  await input(form, 'Country').selectOption('Germany');
  await expect(form.getByRole('alert')).toHaveCount(0);
});

async function fillTwoSteps() {
  await input(form, 'Full name').fill('Front Desk');
  await input(form, 'E-mail address').fill('desk@example.com');
  await button(form, 'Continue').click();
  await input(form, 'Street').fill('1 Example Road');
  await input(form, 'City').fill('Berlin');
  await input(form, 'Postcode').fill('10115');
  await input(form, 'Country').selectOption('Germany');
}

test.describe('the gift section', () => {
  test.beforeEach(async () => {
    await fillTwoSteps();
    await button(form, 'Continue').click();
    await form.getByRole('radio', { name: /Express/ }).check();
    await input(form, 'This is a gift').check();
    await input(form, 'Message on the card').fill('Well done');
  });

  test('is checked while it is open, and neither checked nor sent once it is closed', async ({ page }) => {
    const sent = recordBodies(page, 'POST');
    await button(form, 'Place order').click();
    await expect(input(form, 'Recipient')).toBeFocused();
    await expect(input(form, 'Recipient')).toHaveAccessibleDescription('Say who it is for.');

    await input(form, 'This is a gift').uncheck();
    await button(form, 'Place order').click();
    await expect(form.getByRole('status')).toContainText('Thank you.');
    expect(sent).toMatchObject([{ delivery: { isGift: false, gift: { recipient: '', message: '' } } }]);
  });

  test('gets its text back after it was closed, and after a visit to another step', async ({ page }) => {
    const sent = recordBodies(page, 'POST');
    await input(form, 'This is a gift').uncheck();
    await input(form, 'This is a gift').check();
    await expect(input(form, 'Message on the card')).toHaveValue('Well done');

    await input(form, 'Recipient').fill('The team');
    await step('Contact').click();
    await step('Delivery').click();
    await button(form, 'Place order').click();
    await expect(form.getByRole('status')).toContainText('Thank you.');
    expect(sent).toMatchObject([{ delivery: { isGift: true, gift: { recipient: 'The team', message: 'Well done' } } }]);
  });
});

test.describe('with two steps filled in', () => {
  test.beforeEach(fillTwoSteps);

  const express = () => form.getByRole('radio', { name: /Express/ });

  test('restores them after a reload, and forgets them once the order is placed', async ({ page }) => {
    const sent = recordBodies(page, 'POST');
    await page.reload();
    await step('Contact').click();
    await expect(input(form, 'Full name')).toHaveValue('Front Desk');
    await step('Address').click();
    await expect(input(form, 'Country')).toHaveValue('DE');

    await step('Delivery').click();
    await express().check();
    await input(form, 'This is a gift').check();
    await input(form, 'Recipient').fill('The team');
    await page.reload();
    await step('Delivery').click();
    await button(form, 'Place order').click();
    await expect(form.getByRole('status')).toContainText('Thank you.');
    expect(sent).toMatchObject([
      { address: { city: 'Berlin' }, delivery: { days: 1, gift: { recipient: 'The team' } } },
    ]);
    await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(0);
  });

  test('a double click on Continue shows the last step, and places no order', async ({ page }) => {
    const sent = recordBodies(page, 'POST');
    await step('Delivery').click();
    await express().check();
    await step('Address').click();
    await button(form, 'Continue').dblclick({ delay: 60 });
    await expect(express()).toBeEnabled();
    await step('Contact').click();
    await expect(input(form, 'Full name')).toHaveValue('Front Desk');
    expect(sent).toEqual([]);
  });

  test('is disabled while the order is being sent, and no longer once that has failed', async ({
    page,
    silentConsole,
  }) => {
    silentConsole.allowStatus(503);
    const sent = recordBodies(page, 'POST');
    await setApi(page, 'Failing');
    const release = await holdRequests(page, '**/api/orders');
    await button(form, 'Continue').click();
    await express().check();
    await express().press('Enter');
    for (const control of [express(), input(form, 'This is a gift'), step('Contact')])
      await expect(control).toBeDisabled();
    await page.keyboard.press('Enter');

    release();
    await expect(form.getByRole('alert')).toContainText('Could not place the order.');
    await expect(express()).toBeEnabled();
    await expect(button(form, 'Place order')).toBeFocused();
    expect(sent).toHaveLength(1);
  });
});

test('asks before a gallery link or a reload while the order is being sent', async ({ page }) => {
  const asked = [];
  page.on('dialog', (dialog) => dialog.dismiss().then(() => asked.push(dialog.type())));
  const release = await holdRequests(page, '**/api/orders');
  await fillTwoSteps();
  await button(form, 'Continue').click();
  await form.getByRole('radio', { name: /Express/ }).check();
  await button(form, 'Place order').click();
  await page.getByRole('link', { name: 'Sign-up' }).click();
  await expect.poll(() => asked).toEqual(['confirm']);
  await expect(page).toHaveURL(/#checkout/);
  await page.evaluate(() => location.reload());
  await expect.poll(() => asked).toEqual(['confirm', 'beforeunload']);

  release();
  await expect(form.getByRole('status')).toContainText('Thank you.');
});

test('reopens at the same step after a reload', async ({ page }) => {
  await fillTwoSteps();
  await page.reload();
  await expect(step('Address')).toHaveAttribute('aria-current', 'step');
  await expect(input(form, 'City')).toHaveValue('Berlin');
  await expect(form.getByRole('status')).toBeEmpty();
});

test.describe('after a reload while the order is being sent', () => {
  test.beforeEach(async ({ page }) => {
    page.on('dialog', (dialog) => dialog.accept());
    const untilStored = await loseNextAnswer(page, '**/api/orders');
    await fillTwoSteps();
    await button(form, 'Continue').click();
    await form.getByRole('radio', { name: /Express/ }).check();
    await button(form, 'Place order').click();
    await untilStored();
    await page.reload();
    await step('Delivery').click();
  });

  test('says that it may have been placed, and places it only once', async () => {
    await expect.soft(form.getByRole('status')).toContainText('Your order may have been placed.');
    await button(form, 'Place order').click();
    await expect(form.getByRole('status')).toHaveText('Thank you. Order 1001 is on its way.');

    await fillTwoSteps();
    await button(form, 'Continue').click();
    await form.getByRole('radio', { name: /Express/ }).check();
    await button(form, 'Place order').click();
    await expect(form.getByRole('status')).toHaveText('Thank you. Order 1002 is on its way.');
  });

  test('says that a later change is not in the order, and keeps that change', async ({ silentConsole }) => {
    silentConsole.allowStatus(409);
    const standard = form.getByRole('radio', { name: /Standard/ });
    await standard.check();
    await button(form, 'Place order').click();
    await expect(form.getByRole('alert')).toContainText('Order 1001 was already placed, without your later changes.');
    await expect(standard).toBeChecked();

    await button(form, 'Place order').click();
    await expect(form.getByRole('status')).toHaveText('Thank you. Order 1002 is on its way.');
  });
});
