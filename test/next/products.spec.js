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

const EDIT_PAGE = /\/products\/\d+$/;

async function fillNew(page, title = unique('Pen')) {
  await open(page, '/products/new');
  await input(page, 'Title').fill(title);
  await choose(page, 'Category', 'Pens');
  return title;
}

/** Ends on the edit page of a product that no other test has. */
async function create(page) {
  const title = await fillNew(page);
  await button(page, 'Save').click();
  await expect(page.getByRole('heading')).toHaveText(title);
  return title;
}

async function save(page) {
  await button(page, 'Save').click();
  await expect(page.getByRole('status')).toHaveText('Saved.');
}

async function reload(page) {
  await page.reload();
  await hydrated(page);
}

test.describe('a new product', () => {
  test('is stored with its Radix controls, and leaves no draft', async ({ page }) => {
    await fillNew(page);
    await input(page, 'Price').fill('1,200.5');
    await input(page, 'Published').click();
    await button(page, 'Save').click();
    await expect(page).toHaveURL(EDIT_PAGE);
    await reload(page);
    await expect(input(page, 'Price')).toHaveValue('1,200.50');
    await expect(input(page, 'Category')).toContainText('Pens');
    await expect(input(page, 'Published')).toBeChecked();
    expect(await drafts(page)).toEqual([]);
  });

  test('is checked in the browser, and then by the server', async ({ page }) => {
    await open(page, '/products/new');
    await input(page, 'Title').fill('Notebook');
    await button(page, 'Save').click();
    await expect(alerts(page)).toHaveText(['Choose a category.']);
    await expect(input(page, 'Category')).toBeFocused();
    await choose(page, 'Category', 'Paper');
    await button(page, 'Save').click();
    await expect(input(page, 'Slug')).toHaveAccessibleDescription('Another product has this slug.');
    await expect(input(page, 'Slug')).toBeFocused();
  });

  test('keeps what is typed during its save, and is created once', async ({ page }) => {
    const title = await fillNew(page);
    const release = await holdActions(page);
    await button(page, 'Save').click();
    await input(page, 'Stock').fill('7');
    release();
    await expect(page.getByRole('status')).toBeEmpty();
    await expect(input(page, 'Title')).toHaveValue(title);
    await expect(input(page, 'Stock')).toHaveValue('7');
    await button(page, 'Save').click();
    await expect(page).toHaveURL(EDIT_PAGE);
    await link(page, 'Products').click();
    await expect(page.getByRole('listitem').filter({ hasText: title })).toHaveText([`${title} 7 in stock`]);
    expect(await drafts(page)).toEqual([]);
  });

  test('keeps what is typed while its edit page loads', async ({ page }) => {
    await fillNew(page);
    await page.route(/\/products\/\d+\?_rsc/, async (route) => {
      await input(page, 'Stock').fill('7');
      await route.fallback();
    });
    await button(page, 'Save').click();
    await expect(page).toHaveURL(EDIT_PAGE);
    await expect(input(page, 'Stock')).toHaveValue('7');
  });

  test('does not call back a user who has left during its save', async ({ page }) => {
    page.on('dialog', (dialog) => dialog.accept());
    const title = await fillNew(page);
    const release = await holdActions(page);
    await button(page, 'Save').click();
    await link(page, 'Contact').click();
    await expect(page.getByRole('heading')).toHaveText('Contact');
    release();
    await expect.poll(() => drafts(page)).toEqual([]);
    await input(page, 'Message').fill('Still here');
    await expect(page).toHaveURL('/contact');
    await link(page, 'Products').click();
    await expect(link(page, title)).toHaveCount(1);
  });

  test('has a slug that follows a title typed before hydration, until it is edited', async ({ page }) => {
    const hydrate = await openUnhydrated(page, '/products/new');
    await input(page, 'Title').pressSequentially('Red ink');
    await page.keyboard.press('Enter');
    await hydrate();
    await expect(input(page, 'Slug')).toHaveValue('red-ink');
    await page.keyboard.type(' pot');
    await expect(input(page, 'Slug')).toHaveValue('red-ink-pot');
    await input(page, 'Slug').fill('red');
    await input(page, 'Title').fill('Crimson');
    await expect(input(page, 'Slug')).toHaveValue('red');
  });
});

test.describe('an edit', () => {
  test('is merged with an action that revalidates the page', async ({ page }) => {
    await create(page);
    await input(page, 'Price').fill('3');
    await button(page, 'Receive 10 more').click();
    await expect(input(page, 'Stock')).toHaveValue('10');
    await expect(input(page, 'Price')).toHaveValue('3.00');

    await input(page, 'Stock').fill('4');
    await button(page, 'Receive 10 more').click();
    await expect(alerts(page)).toContainText(['stock has become “20”']);
    await button(page, 'Keep mine').click();
    await save(page);
    await reload(page);
    await expect(input(page, 'Stock')).toHaveValue('4');
    await expect(input(page, 'Price')).toHaveValue('3.00');
  });

  test('goes on during its own save, which tidies it', async ({ page }) => {
    const title = await create(page);
    const release = await holdActions(page);
    await input(page, 'Title').fill(` ${title} A`);
    await button(page, 'Save').click();
    await input(page, 'Title').fill(` ${title} AB`);
    release();
    await expect(page.getByRole('heading')).toHaveText(`${title} A`);
    await expect(input(page, 'Title')).toHaveValue(` ${title} AB`);
    await save(page);
    await expect(input(page, 'Title')).toHaveValue(`${title} AB`);
  });

  test('is merged with a save from another tab', async ({ page, context }) => {
    await create(page);
    const other = await context.newPage();
    await open(other, page.url());
    await input(other, 'Stock').fill('5');
    await save(other);
    await input(page, 'Price').fill('3');
    await save(page);
    await reload(page);
    await expect(input(page, 'Stock')).toHaveValue('5');
    await expect(input(page, 'Price')).toHaveValue('3.00');
  });

  test('outlives a request that fails', async ({ page }) => {
    await create(page);
    await input(page, 'Stock').fill('5');
    await failNextAction(page);
    await button(page, 'Save').click();
    await expect(alerts(page)).toContainText(['Could not save.']);
    await save(page);
    await expect(input(page, 'Stock')).toHaveValue('5');
  });

  test('is saved by an action that redirects, and leaves no draft', async ({ page }) => {
    const title = await create(page);
    await input(page, 'Stock').fill('5');
    await button(page, 'Save and close').click();
    await expect(page.getByRole('listitem').filter({ hasText: title })).toContainText('5 in stock');
    await expect.poll(() => drafts(page)).toEqual([]);
  });

  test('that is made during such an action comes back with the product', async ({ page }) => {
    const title = await create(page);
    const release = await holdActions(page);
    await input(page, 'Stock').fill('5');
    await button(page, 'Save and close').click();
    await input(page, 'Price').fill('3');
    release();
    await link(page, title).click();
    await expect(input(page, 'Price')).toHaveValue('3.00');
    await expect(input(page, 'Stock')).toHaveValue('5');
    await expect(alerts(page)).toHaveCount(0);
  });

  test('has a link ask first, and comes back after a link, Back and a reload', async ({ page }) => {
    const asked = [];
    page.on('dialog', (dialog) => (asked.push(dialog.type()) === 1 ? dialog.dismiss() : dialog.accept()));
    const title = await create(page);
    await input(page, 'Price').fill('three');
    await choose(page, 'Category', 'Ink');
    await input(page, 'Published').click();
    async function expectEdits() {
      await expect(input(page, 'Price')).toHaveValue('three');
      await expect(input(page, 'Category')).toContainText('Ink');
      await expect(input(page, 'Published')).toBeChecked();
    }

    await link(page, 'Products').click();
    await expectEdits();
    await link(page, 'Products').click();
    await link(page, title).click();
    await expectEdits();
    await page.goBack();
    await expect(page.getByRole('heading')).toHaveText('Products');
    await page.goForward();
    await expectEdits();
    await reload(page);
    await expectEdits();

    await button(page, 'Discard changes').click();
    await link(page, 'Products').click();
    await expect(page.getByRole('heading')).toHaveText('Products');
    expect(asked).toEqual(['confirm', 'confirm', 'beforeunload']);
    expect(await drafts(page)).toEqual([]);
  });

  test('that is made before hydration joins a draft', async ({ page }) => {
    page.on('dialog', (dialog) => dialog.accept());
    await create(page);
    await input(page, 'Stock').fill('5');
    const hydrate = await openUnhydrated(page, page.url());
    await input(page, 'Price').fill('3');
    await hydrate();
    await expect(input(page, 'Stock')).toHaveValue('5');
    await save(page);
    await expect(input(page, 'Price')).toHaveValue('3.00');
  });
});

test('"Discard changes" keeps the focus, and can be undone', async ({ page }) => {
  await create(page);
  await input(page, 'Stock').fill('4');
  await button(page, 'Discard changes').press('Enter');
  await expect(input(page, 'Stock')).toHaveValue('0');
  await expect(button(page, 'Discard changes')).toBeDisabled();
  // Chromium takes the focus from a disabled element at the next frame.
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  await expect(button(page, 'Discard changes')).toBeFocused();
  await button(page, 'Undo').click();
  await expect(input(page, 'Stock')).toHaveValue('4');
});

test('a conflict shows both values, and a choice leads to its field', async ({ page }) => {
  await create(page);
  await input(page, 'Stock').fill('4');
  await button(page, 'Receive 10 more').click();
  await expect(alerts(page)).toContainText(['the stock has become “10”. You have “4”.']);
  await button(page, 'Take theirs').press('Enter');
  await expect(input(page, 'Stock')).toBeFocused();
  await expect(input(page, 'Stock')).toHaveValue('10');
});
