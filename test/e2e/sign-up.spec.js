import { button, expect, holdRequests, input, openExample, recordBodies, setApi, test } from './support.js';

let form, email, password, checks;
test.beforeEach(async ({ page }) => {
  form = await openExample(page, 'sign-up');
  email = input(form, 'E-mail address');
  password = input(form, 'Password');
  checks = [];
  page.on('request', (request) => {
    const url = new URL(request.url());
    if (url.pathname === '/api/accounts/availability') checks.push(url.searchParams.get('email'));
  });
});

async function fillIn() {
  await password.fill('Correct horse 9');
  await form.getByRole('checkbox').check();
  await email.fill('new@example.com');
}

test('signs up by keyboard alone, through every kind of error', async ({ page, silentConsole }) => {
  silentConsole.allowStatus(422);
  const { keyboard } = page;
  const sent = recordBodies(page, 'POST');
  const retype = (text) => keyboard.press('ControlOrMeta+A').then(() => keyboard.type(text));

  await keyboard.press('Tab');
  await keyboard.press('Enter');
  await keyboard.press('Tab');
  await expect(email).toBeFocused();
  await keyboard.type('taken@example.com');
  expect(checks).toEqual([]);
  await keyboard.press('Tab');
  await expect(email).toHaveAccessibleDescription('This address already has an account. Use another.');

  await keyboard.type('abc');
  await keyboard.press('Tab');
  await expect(password).toHaveAccessibleDescription('Use 10 or more characters. Add a capital. Add a digit.');
  await keyboard.type('(202) 555-0100');
  await keyboard.press('Enter');
  await expect(email).toBeFocused();
  await expect(input(form, 'Phone number (optional)')).toHaveValue('+12025550100');

  await retype('new@example.com');
  await keyboard.press('Tab');
  await retype('Password');
  await expect(password).toHaveAccessibleDescription('Use 10 or more characters. Add a digit.');
  await keyboard.type('123');
  await keyboard.press('Enter');
  await expect(form.getByRole('checkbox')).toBeFocused();
  await keyboard.press('Space');
  await keyboard.press('Tab');
  await keyboard.press('Enter');
  await expect(password).toHaveAccessibleDescription('This password is too common. Pick another.');
  await expect(password).toBeFocused();

  const release = await holdRequests(page, '**/api/accounts');
  await retype('Correct horse 9');
  await expect(form.getByRole('button')).toHaveText('Sign up');
  await keyboard.press('Enter');
  await expect(form.getByRole('button')).toHaveText('Signing up…');
  // "Done" lasts two seconds, so the page watches for it itself.
  const done = page.waitForFunction(() => document.querySelector('form button').textContent === 'Done');
  release();
  await done;

  await expect(form.getByRole('status')).toHaveText('Your account for new@example.com is ready.');
  expect(sent.at(-1)).toEqual({
    email: 'new@example.com',
    password: 'Correct horse 9',
    phone: '+12025550100',
    terms: true,
  });
});

test('leaves a wrong phone number as typed, and takes spaces for none', async ({ page }) => {
  const sent = recordBodies(page, 'POST');
  const phone = input(form, 'Phone number (optional)');
  await fillIn();
  await phone.fill('555 0100');
  await phone.press('Enter');
  await expect(phone).toHaveAccessibleDescription(/Enter ten digits/);
  await expect(phone).toHaveValue('555 0100');
  await expect(button(form, 'Sign up')).toBeVisible();

  await phone.fill(' ');
  await phone.press('Enter');
  await expect(form.getByRole('status')).toContainText('is ready');
  expect(sent).toMatchObject([{ phone: '' }]);
});

test('on a slow API, a submit joins the running check and a double click signs up once', async ({ page }) => {
  const sent = recordBodies(page, 'POST');
  await setApi(page, 'Slow');
  await fillIn();
  await button(form, 'Sign up').dblclick();

  await expect(form.getByRole('button')).toHaveText('Signing up…');
  await expect(form.getByRole('status')).toContainText('is ready');
  expect(checks).toEqual(['new@example.com']);
  expect(sent).toHaveLength(1);
});

test('a failed check blocks the sign-up, and is asked again', async ({ page, silentConsole }) => {
  silentConsole.allowStatus(503);
  await setApi(page, 'Failing');
  await fillIn();
  await email.press('Enter');
  await expect(email).toHaveAccessibleDescription(/Could not check this address/);

  await setApi(page, 'Normal');
  // Leaving the field for the switch asked once more, while the API still failed. A submit would join that check.
  await expect(email).toHaveAttribute('aria-busy', 'false');
  await button(form, 'Sign up').click();
  await expect(form.getByRole('status')).toContainText('is ready');
});

test('a failed sign-up says so and keeps what was entered', async ({ page, silentConsole }) => {
  silentConsole.allowStatus(503);
  await fillIn();
  const checked = page.waitForResponse('**/api/accounts/availability?*');
  await email.blur();
  await checked;
  await setApi(page, 'Failing');
  await button(form, 'Sign up').click();

  await expect(form.getByRole('alert')).toContainText('Could not sign you up.');
  await expect(password).toHaveValue('Correct horse 9');
  await expect(button(form, 'Sign up')).toBeVisible();
});

test('keeps all but the password and the consent over a reload', async ({ page }) => {
  await fillIn();
  await page.reload();
  await expect(email).toHaveValue('new@example.com');
  await expect(password).toHaveValue('');
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain('horse');
});

test('takes no edit while the account is being made, and does not make it twice', async ({ page }) => {
  const sent = recordBodies(page, 'POST');
  const release = await holdRequests(page, '**/api/accounts');
  await fillIn();
  await password.press('Enter');
  await expect(password).not.toBeEditable();
  release();

  await expect(form.getByRole('status')).toContainText('is ready');
  await password.press('Enter');
  await expect(form.getByRole('status')).toContainText('is ready');
  expect(sent).toHaveLength(1);
});

test('reads phone numbers as people write them, and takes no foreign one for American', async () => {
  const phone = input(form, 'Phone number (optional)');
  for (const [typed, shown] of [
    ['+44 (0)20 7946 0958', '+442079460958'],
    ['202/555–0100', '+12025550100'],
    ['06 39 98 12 34', '06 39 98 12 34'],
  ]) {
    await phone.fill(typed);
    await phone.press('Enter');
    await expect(phone).toHaveValue(shown);
  }
  await expect(phone).toHaveAccessibleDescription(/country code/);
});
