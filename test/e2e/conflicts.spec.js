// What every example that edits a stored record does when someone else has saved first.
import AxeBuilder from '@axe-core/playwright';
import { button, expect, holdRequests, input, openExample, readStored, saveElsewhere, test } from './support.js';

test.beforeEach(({ silentConsole }) => silentConsole.allowStatus(412));

const conflictsIn = (form) => form.getByRole('group', { name: /^Conflict/ });

/** For each example: its record, a text's input, key and name in a conflict, and the button that saves. */
const examples = {
  experiment: ['/experiments/1', 'Name', ['name'], 'the name', 'Save'],
  'two-editors': ['/experiments/2', 'Description', ['description'], 'the description', 'Save'],
  'mui-zod': ['/projects/42', 'Project name', ['name'], 'the project name', 'Save'],
  invoice: ['/invoices/1', 'Item 2', ['lines', 1, 'description'], 'Item 2', 'Save'],
  stock: ['/warehouses/1', 'City', ['address', 'city'], 'City', 'Save now'],
  survey: ['/surveys/1', 'Survey title', ['title'], 'the survey title', 'Save draft'],
  notes: ['/notes/1', 'Item 2', ['checklist', 1, 'text'], 'item 2'],
};

/** Keeps the page's saves back while `work` runs, so that no autosave gets in first. */
async function beforeMySave(page, path, work) {
  const release = await holdRequests(page, `**/api${path}`);
  await work();
  release();
}

for (const [id, [path, label, keys, name, save]] of Object.entries(examples)) {
  const parentIn = (record) => keys.slice(0, -1).reduce((value, key) => value[key], record);
  const storedText = async (page) => parentIn(await readStored(page, path))[keys.at(-1)];

  test(`${id} names the field of a conflict, shows both texts as text, and waits for a choice`, async ({ page }) => {
    const form = (await openExample(page, id)).first();
    await beforeMySave(page, path, async () => {
      await input(form, label).fill('My <i>text</i>');
      await saveElsewhere(page, path, (record) => (parentIn(record)[keys.at(-1)] = 'Their <b>text</b>'));
    });
    if (save) await button(form, save).click();

    const conflict = conflictsIn(form);
    await expect(conflict).toContainText(name);
    await expect(conflict.locator('q')).toHaveText(['Their <b>text</b>', 'My <i>text</i>']);
    expect(await storedText(page)).toBe('Their <b>text</b>');
    const axe = new AxeBuilder({ page }).setLegacyMode().include('.conflict');
    expect((await axe.analyze()).violations).toEqual([]);

    await button(conflict, 'Keep mine').press('Enter');
    await expect(input(form, label)).toBeFocused();
    if (save) await button(form, save).click();
    await expect.poll(() => storedText(page)).toBe('My <i>text</i>');
  });

  test(`${id} puts no choice where Save was, and can bring my text back after "Take theirs"`, async ({ page }) => {
    const form = (await openExample(page, id)).first();
    await beforeMySave(page, path, async () => {
      await input(form, label).fill('Mine');
      await saveElsewhere(page, path, (record) => (parentIn(record)[keys.at(-1)] = 'Theirs'));
    });
    if (save) {
      await button(form, save).click();
      await expect(conflictsIn(form)).toBeVisible();
      // A second click, without a move.
      await page.mouse.down();
      await page.mouse.up();
      await expect(conflictsIn(form)).toBeVisible();
      await expect(input(form, label)).toHaveValue('Mine');
    }

    await button(form, 'Take theirs').click();
    await expect(input(form, label)).toHaveValue('Theirs');
    await button(form, 'Bring mine back').press('Enter');
    await expect(input(form, label)).toHaveValue('Mine');
    if (save) await button(form, save).click();
    await expect.poll(() => storedText(page)).toBe('Mine');
  });
}

test.describe('saves in two tabs', () => {
  async function saveInBoth(context, page, id, editFirst, editSecond) {
    const other = await context.newPage();
    const [first, second] = [await openExample(other, id), await openExample(page, id)];
    await editFirst(first);
    await editSecond(second);
    for (const form of [first, second]) {
      await button(form, 'Save').click();
      await expect(form.getByRole('status')).toHaveText('Saved');
    }
    await other.close();
  }

  test('keep both edits of the variations', async ({ context, page }) => {
    const rename = (label, name) => (form) => input(form, label).fill(name);
    await saveInBoth(context, page, 'experiment', rename('Variation 1', 'Go on'), rename('Variation 2', 'Pay'));
    const { variations } = await readStored(page, '/experiments/1');
    expect(variations.map(({ name }) => name)).toEqual(['Go on', 'Pay', 'Place my order']);
  });

  test('keep both edits of the project', async ({ context, page }) => {
    const rename = (form) => input(form, 'Project name').fill('Outlet');
    await saveInBoth(context, page, 'mui-zod', rename, (form) => form.getByRole('switch').uncheck());
    expect(await readStored(page, '/projects/42')).toMatchObject({ name: 'Outlet', weeklyReport: false });
  });
});

test('each conflict of a note has a choice of its own', async ({ page }) => {
  const form = await openExample(page, 'notes');
  await beforeMySave(page, '/notes/1', async () => {
    await input(form, 'Title').fill('My title');
    await input(form, 'Body').fill('My body');
    await page.request.patch('/api/notes/1', { data: { title: 'Their title', body: 'Their body' } });
  });
  await expect(conflictsIn(form)).toHaveCount(2);
  await button(form.getByRole('group', { name: 'Conflict in the title' }), 'Take theirs').click();
  await button(form.getByRole('group', { name: 'Conflict in the body' }), 'Keep mine').click();
  await expect.poll(() => readStored(page, '/notes/1')).toMatchObject({ title: 'Their title', body: 'My body' });
});

test("the choice about a count is in view on a laptop's screen", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  const form = await openExample(page, 'stock');
  await beforeMySave(page, '/warehouses/1', async () => {
    await input(form, 'TS-001 S').fill('321');
    await page.request.patch('/api/warehouses/1', { data: { stock: { 'TS-001': { S: 777 } } } });
  });
  await expect(button(form, 'Keep mine')).toBeInViewport();
});

test('a choice about a count that has scrolled away leads to that count', async ({ page }) => {
  const form = await openExample(page, 'stock');
  await beforeMySave(page, '/warehouses/1', async () => {
    await input(form, 'TS-002 S').fill('321');
    await form.locator('.stock').evaluate((list) => list.scrollTo(0, list.scrollHeight));
    await input(form, 'TS-250 S').focus();
    await page.request.patch('/api/warehouses/1', { data: { stock: { 'TS-002': { S: 777 } } } });
  });
  await button(form, 'Take theirs').press('Enter');
  await expect(input(form, 'TS-002 S')).toBeFocused();
  await expect(input(form, 'TS-002 S')).toHaveValue('777');
});

test('a conflict does not give the old count as mine, where my text cannot be read', async ({ page }) => {
  page.on('dialog', (dialog) => dialog.accept());
  const form = await openExample(page, 'stock');
  await input(form, 'TS-001 S').fill('3 boxes');
  await page.request.patch('/api/warehouses/1', { data: { stock: { 'TS-001': { S: 77 } } } });
  await page.reload();
  await expect(conflictsIn(form)).toContainText('You are still editing it.');
  await expect(conflictsIn(form).locator('q')).toHaveText(['77']);
});

test('a row that they removed and I edited can be given up, and the focus stays in the form', async ({ page }) => {
  const form = await openExample(page, 'notes');
  await beforeMySave(page, '/notes/1', async () => {
    await input(form, 'Item 2').fill('Print the newsletter');
    await saveElsewhere(page, '/notes/1', ({ checklist }) => checklist.pop());
  });
  await expect(conflictsIn(form).getByRole('alert')).toHaveText('Someone else removed item 2.');
  await expect(conflictsIn(form).locator('q')).toHaveText(['Print the newsletter (not done)']);
  await button(form, 'Take theirs').press('Enter');
  await expect(input(form, 'Item 2')).toHaveCount(0);
  await expect(input(form, 'Title')).toBeFocused();
});

test.describe('in the survey', () => {
  const path = '/surveys/1';
  let form;
  test.beforeEach(async ({ page }) => {
    form = await openExample(page, 'survey');
  });

  const question = (scope, number) => scope.getByRole('group', { name: `Question ${number}`, exact: true }).first();

  test('rich text shows without its markup', async ({ page }) => {
    await beforeMySave(page, path, async () => {
      await input(question(form, 2), 'Help').fill('One & only');
      await saveElsewhere(page, path, ({ pages }) => (pages[0].questions[1].help = '<p>Five is <em>great</em>.</p>'));
    });
    await expect(conflictsIn(form)).toContainText('page 1, question 2, help');
    await expect(conflictsIn(form).locator('q')).toHaveText(['Five is great.', 'One & only']);
  });

  test('a question that I removed and they edited shows by itself', async ({ page }) => {
    await beforeMySave(page, path, async () => {
      await button(form, 'Remove question 2').click();
      await saveElsewhere(page, path, ({ pages }) => (pages[0].questions[1].title = 'How was the soup?'));
    });
    await expect(conflictsIn(form).locator('q')).toHaveText(['How was the soup?; One is poor.; a scale of 5 steps']);
    await expect(conflictsIn(form)).toContainText('You removed it.');
    await button(form, 'Take theirs').click();
    await expect(input(question(form, 2), 'Title')).toHaveValue('How was the soup?');
  });

  const edits = {
    option: (form) => input(form, 'Option 1').fill('A neighbour'),
    text: (form) => input(question(form, 1), 'Kind').selectOption('Text'),
    scale: (form) => input(question(form, 1), 'Kind').selectOption('Scale'),
  };
  const answers = {
    option: {
      kind: 'choice',
      options: [
        { id: 71, label: 'A neighbour' },
        { id: 72, label: 'Online' },
      ],
    },
    text: { kind: 'text', isLong: false },
    scale: { kind: 'scale', steps: 5 },
  };

  for (const [mine, theirs, choice] of [
    ['option', 'text', 'Keep mine'],
    ['option', 'text', 'Take theirs'],
    ['text', 'option', 'Take theirs'],
    ['scale', 'text', 'Keep mine'],
  ]) {
    test(`"${choice}" leaves a question of one kind, after my ${mine} and their ${theirs}`, async ({
      context,
      page,
    }) => {
      const other = await openExample(await context.newPage(), 'survey');
      await beforeMySave(page, path, async () => {
        await edits[mine](form);
        await edits[theirs](other);
        await button(other, 'Save draft').click();
        await expect(other.locator('.save-status')).toHaveText('Saved');
        await other.page().close();
      });
      await button(form, choice).click();
      await expect(conflictsIn(form)).toHaveCount(0);
      await button(form, 'Publish').click();
      await expect(form.getByRole('heading', { name: 'Published' })).toBeVisible();

      const answer = answers[choice === 'Keep mine' ? mine : theirs];
      expect((await readStored(page, path)).pages[0].questions[0]).toEqual({
        id: 61,
        title: 'How did you hear of us?',
        help: '',
        image: null,
        answer,
      });
      await expect(input(question(form, 1), 'Kind')).toHaveValue(answer.kind);
    });
  }
});
