// The forms that post through `<form action>`.
import {
  alerts,
  button,
  choose,
  drafts,
  expect,
  failNextAction,
  holdActions,
  hydrated,
  input,
  link,
  open,
  openUnhydrated,
  test,
  unique,
} from './support.js';

async function write(page, email = 'ada@example.org') {
  await input(page, 'E-mail').fill(email);
  await input(page, 'Message').fill('Two\nlines');
}

const expectThanks = (page) => expect(page.getByRole('status')).toContainText('Thank you.');

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled });

    test('a refused message keeps its text, and is sent once it is mended', async ({ page }) => {
      await (javaScriptEnabled ? open(page, '/contact') : page.goto('/contact'));
      const posts = [];
      page.on('request', (request) => request.method() === 'POST' && posts.push(request.resourceType()));
      await write(page, 'ada');
      await button(page, 'Send').click();
      await expect(input(page, 'E-mail')).toHaveAccessibleDescription('Enter an e-mail address.');
      await expect(input(page, 'E-mail')).toHaveAttribute('aria-invalid', 'true');
      await expect(input(page, 'E-mail')).toHaveValue('ada');
      await expect(input(page, 'Message')).toHaveValue('Two\nlines');

      await input(page, 'E-mail').fill('ada@example.org');
      await button(page, 'Send').click();
      await expectThanks(page);
      await expect(input(page, 'Message')).toHaveValue('');
      await expect(alerts(page)).toHaveCount(0);
      expect(posts).toEqual(javaScriptEnabled ? ['fetch'] : ['document', 'document']);
      if (javaScriptEnabled) await expect.poll(() => drafts(page)).toEqual([]);
    });
  });
}

test.describe('a message', () => {
  async function refuseBeforeHydration(page) {
    const hydrate = await openUnhydrated(page, '/contact');
    await write(page, 'ada');
    await button(page, 'Send').click();
    await expect(alerts(page)).toHaveText(['Enter an e-mail address.']);
    await hydrate();
  }

  test('that was refused before hydration can be mended after it', async ({ page }) => {
    await refuseBeforeHydration(page);
    await expect(alerts(page)).toHaveText(['Enter an e-mail address.']);
    await input(page, 'E-mail').fill('ada@example.org');
    await expect(alerts(page)).toHaveCount(0);
    await button(page, 'Send').click();
    await expectThanks(page);
    await expect(input(page, 'Message')).toHaveValue('');
  });

  test('that was refused before hydration is unsaved input', async ({ page }) => {
    const asked = [];
    page.on('dialog', (dialog) => (asked.push(dialog.type()), dialog.accept()));
    await refuseBeforeHydration(page);
    await link(page, 'Products').click();
    await expect(page.getByRole('heading')).toHaveText('Products');
    await link(page, 'Contact').click();
    await expect(input(page, 'Message')).toHaveValue('Two\nlines');
    expect(asked).toEqual(['confirm']);
  });

  test('keeps what is typed while it is sent', async ({ page }) => {
    await open(page, '/contact');
    await write(page);
    const release = await holdActions(page);
    await button(page, 'Send').click();
    await input(page, 'Message').fill('One more thing');
    release();
    await expectThanks(page);
    await expect(input(page, 'E-mail')).toHaveValue('');
    await expect(input(page, 'Message')).toHaveValue('One more thing');
  });

  test('comes back from sessionStorage after its request has failed', async ({ page, pageErrors }) => {
    await open(page, '/contact');
    await write(page);
    await failNextAction(page);
    await button(page, 'Send').click();
    // React hands the failure to an error boundary, which replaces the page.
    await expect(input(page, 'Message')).toHaveCount(0);
    await page.reload();
    await hydrated(page);
    await expect(input(page, 'Message')).toHaveValue('Two\nlines');
    expect(await page.evaluate(() => Object.keys(sessionStorage))).toContain('contact');
    expect(pageErrors.splice(0)).toEqual(['Failed to fetch']);
  });
});

// Select 2.5.3 and Checkbox 1.4.8 pass this without the library's help, so the lockfile holds earlier versions.
test("Radix's Select and Checkbox post what they show, after a refusal and after a success", async ({ page }) => {
  async function add(expected) {
    const code = unique('Sale').toUpperCase();
    await input(page, 'Code').fill(code);
    await button(page, 'Add').click();
    await expect(page.getByRole('listitem').last()).toHaveText(`${code} ${expected}`);
    await expect(input(page, 'Code')).toHaveValue('');
    await expect(input(page, 'Category')).toContainText('Choose…');
    await expect(input(page, 'Once per customer')).not.toBeChecked();
    await expect(alerts(page)).toHaveCount(0);
  }

  await open(page, '/discounts');
  await input(page, 'Code').fill('welcome');
  await choose(page, 'Category', 'Ink');
  await input(page, 'Once per customer').click();
  await button(page, 'Add').click();
  await expect(alerts(page)).toHaveText(['This code is in use.']);
  await expect(input(page, 'Category')).toContainText('Ink');
  await expect(input(page, 'Once per customer')).toBeChecked();
  await add('Ink, once per customer');

  await choose(page, 'Category', 'Pens');
  await add('Pens, any number of times');
});

test("Radix's Select posts a value that has no item, and not its first item", async ({ page }) => {
  const draft = { version: 1, loaded: false, entries: [{ path: ['category'], base: '', value: 'Stamps' }] };
  await page.addInitScript((text) => localStorage.setItem('discount', text), JSON.stringify(draft));
  await open(page, '/discounts');
  await expect(input(page, 'Category')).toContainText('Stamps');
  expect(await page.locator('form').evaluate((form) => new FormData(form).getAll('category'))).toEqual(['Stamps']);
});
