import {
  button,
  expect,
  holdRequests,
  input,
  isUncovered,
  openExample,
  recordBodies,
  setApi,
  test,
} from './support.js';

const [HEARD, FOOD, BETTER] = ['How did you hear of us?', 'How was the food?', 'What could we do better?'];
const pixel = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const image = { name: 'dish.png', mimeType: 'image/png', buffer: Buffer.from(pixel, 'base64') };

let form;
test.beforeEach(async ({ page }) => {
  form = await openExample(page, 'survey');
});

const region = (name) => form.getByRole('region', { name, exact: true });
const question = (page, number) => region(`Page ${page}`).getByRole('group', { name: `Question ${number}` });
const grip = (page, number) => button(question(page, number), `Move question ${number}`);
const changes = () => region('Changes').getByRole('listitem');
const status = () => region('Saving').getByRole('status');
const stage = () => region('Saving').getByRole('heading');
const holdSaves = (page) => holdRequests(page, '**/api/surveys/1');

function expectTitles(...pages) {
  const read = (sections) =>
    sections.map((section) => [...section.querySelectorAll('[role=group] [name$=title]')].map(({ value }) => value));
  return expect.poll(() => form.locator('.survey-page').evaluateAll(read)).toEqual(pages);
}

/** Each step is a key, and the place that is then announced. */
async function dragByKeyboard(page, handle, steps, lastKey = 'Space') {
  await handle.focus();
  for (const [key, place] of steps) {
    await page.keyboard.press(key);
    await expect(form.locator('[id^=DndLiveRegion]')).toHaveText(`Over ${place}.`);
    // dnd-kit starts to listen for keys in a timer, which a key sent at once would overtake.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
  }
  await page.keyboard.press(lastKey);
}

const foodToPageTwo = [
  ['Space', 'page 1, question 2'],
  ['ArrowDown', 'page 2, question 1'],
];

async function saveDraft() {
  await button(form, 'Save draft').click();
  await expect(status()).toHaveText('Saved');
}

/** Saves as someone else would. */
function saveAsColleague(page, change) {
  const send = (init) => page.evaluate((init) => fetch('/api/surveys/1', init).then((answer) => answer.json()), init);
  return send({}).then((survey) => {
    change(survey);
    return send({ method: 'PATCH', body: JSON.stringify(survey) });
  });
}

test('saves typing by itself, and can still undo and redo it', async ({ page }) => {
  const bodies = recordBodies(page, 'PATCH');
  await input(form, 'Survey title').press('End');
  await page.keyboard.type(' today');
  await expect(status()).toHaveText('Saved');
  expect(bodies).toEqual([{ id: 1, version: 1, title: 'After your visit today' }]);

  await page.keyboard.press('Control+z');
  await expect(input(form, 'Survey title')).toHaveValue('After your visit');
  await button(form, 'Redo').click();
  await expect(input(form, 'Survey title')).toHaveValue('After your visit today');
});

test('rich text is clean again when it says what is stored, and follows an undo', async ({ page }) => {
  await holdSaves(page);
  const help = input(question(1, 2), 'Help');
  await help.click();
  await page.keyboard.type('!');
  await expect(changes()).toHaveText(['Changed page 1, question 2, help']);
  await page.keyboard.press('Backspace');
  await expect(changes()).toHaveCount(0);

  await page.keyboard.type(' Five is great.');
  await expect(help).toHaveText('One is poor. Five is great.');
  await button(form, 'Undo').click();
  await expect(help).toHaveText('One is poor.');
  await expect(help.locator('strong')).toHaveText('poor');
  await expect(changes()).toHaveCount(0);
});

test('drags a question to another page by keyboard, as one change and one undo', async ({ page }) => {
  await holdSaves(page);
  await dragByKeyboard(page, grip(1, 2), foodToPageTwo);
  await expectTitles([HEARD], [FOOD, BETTER]);
  await expect(grip(2, 1)).toBeFocused();
  await expect(changes()).toHaveText(['Moved page 1, question 2 to page 2, question 1']);

  await button(form, 'Undo').click();
  await expectTitles([HEARD, FOOD], [BETTER]);
  await expect(changes()).toHaveCount(0);
  await expect(button(form, 'Undo')).toBeDisabled();
});

test('undoes and redoes a drag that has been saved', async ({ page }) => {
  await dragByKeyboard(page, grip(1, 2), foodToPageTwo);
  await saveDraft();
  await button(form, 'Undo').click();
  await expectTitles([HEARD, FOOD], [BETTER]);
  await button(form, 'Redo').click();
  await expectTitles([HEARD], [FOOD, BETTER]);
});

test('Escape gives up a drag', async ({ page }) => {
  await dragByKeyboard(page, grip(1, 2), foodToPageTwo, 'Escape');
  await expectTitles([HEARD, FOOD], [BETTER]);
  await expect(button(form, 'Undo')).toBeDisabled();
});

test('drags a question within its page by pointer', async ({ page }) => {
  await question(1, 2).evaluate((card) => card.scrollIntoView({ block: 'center' }));
  await grip(1, 1).hover();
  const [from, card] = [await grip(1, 1).boundingBox(), await question(1, 2).boundingBox()];
  await page.mouse.down();
  await page.mouse.move(from.x + from.width / 2, card.y + card.height, { steps: 5 });
  await expect(form.locator('[id^=DndLiveRegion]')).toHaveText('Over page 1, question 2.');
  await page.mouse.up();
  await expectTitles([FOOD, HEARD], [BETTER]);
});

test('a dragged question keeps its errors', async ({ page }) => {
  await input(question(1, 2), 'Title').fill('');
  await input(question(1, 2), 'Steps').fill('99');
  await dragByKeyboard(page, grip(1, 2), foodToPageTwo);
  await expect(question(2, 1).getByRole('alert')).toHaveCount(2);
});

test('a question that a colleague moves keeps my edit', async ({ page }) => {
  await input(question(1, 2), 'Steps').fill('99');
  await saveAsColleague(page, ({ pages }) => pages[1].questions.push(pages[0].questions.pop()));
  await expectTitles([HEARD], [BETTER, FOOD]);
  await expect(input(question(2, 2), 'Steps')).toHaveValue('99');
  await expect(button(form, 'Keep mine')).toHaveCount(0);
});

test('Publish waits for an upload, which follows its question to another page', async ({ page }) => {
  const release = await holdRequests(page, '**/api/images');
  const bodies = recordBodies(page, 'POST');
  await input(question(1, 2), 'Image').setInputFiles(image);
  await dragByKeyboard(page, grip(1, 2), foodToPageTwo);
  await expect(input(question(2, 1), 'Image')).toHaveAttribute('aria-busy', 'true');
  await button(form, 'Publish').click();
  await expect(status()).toHaveText('Saving…');
  expect(bodies).toHaveLength(1);

  release();
  await expect(stage()).toHaveText('Published');
  expect(bodies[1].pages[1].questions[0].image).toMatch(/^\/api\/images\/\d+$/);
  await expect(question(2, 1).getByRole('img')).toHaveJSProperty('naturalWidth', 1);
});

test('a refused upload shows on its field, and stops Publish', async ({ page, silentConsole }) => {
  silentConsole.allowStatus(415);
  const release = await holdRequests(page, '**/api/images');
  await input(question(1, 1), 'Image').setInputFiles({ ...image, name: 'menu.txt', mimeType: 'text/plain' });
  await button(form, 'Publish').click();
  release();
  await expect(question(1, 1).getByRole('alert')).toHaveText('Choose a PNG, JPEG, GIF or WebP image.');
  await expect(status()).toHaveText('No changes');
  await expect(stage()).toHaveText('Draft');
});

test('removing an image gives up its upload', async ({ page }) => {
  await holdRequests(page, '**/api/images');
  await input(question(1, 2), 'Image').setInputFiles(image);
  await button(form, 'Remove image').click();
  await expect(input(question(1, 2), 'Image')).toHaveAttribute('aria-busy', 'false');
  await expect(status()).toHaveText('No changes');
});

test('an upload outlasts a change of kind', async ({ page }) => {
  const release = await holdRequests(page, '**/api/images');
  await input(question(1, 2), 'Image').setInputFiles(image);
  await input(question(1, 2), 'Kind').selectOption('Text');
  release();
  await expect(question(1, 2).getByRole('img')).toBeVisible();
});

test('Save draft stores a question that Publish refuses', async ({ page }) => {
  const [drafts, publications] = [recordBodies(page, 'PATCH'), recordBodies(page, 'POST')];
  await button(region('Page 2'), 'Add question').click();
  await button(form, 'Publish').click();
  await expect(question(2, 2).getByRole('alert')).toBeVisible();
  await expect(input(question(2, 2), 'Title')).toBeFocused();

  await saveDraft();
  expect(drafts[0].pages[1].questions[1]).toMatchObject({ title: '', answer: { kind: 'text' } });
  expect(publications).toEqual([]);
  await expect(stage()).toHaveText('Draft');
});

test('Publish is not swallowed by a running Save draft', async ({ page }) => {
  const release = await holdSaves(page);
  await input(form, 'Survey title').fill('Tell us');
  await button(form, 'Save draft').click();
  await button(form, 'Publish').click();
  release();
  await expect(stage()).toHaveText('Published');
});

test('joining two pages is one undo, and so is a change of kind', async () => {
  await input(question(2, 1), 'Kind').selectOption('Choice');
  await expect(input(question(2, 1), 'Option 1')).toHaveValue('Yes');
  await button(form, 'Join with page 1').click();
  await expectTitles([HEARD, FOOD, BETTER]);
  await saveDraft();

  await button(form, 'Undo').click();
  await expectTitles([HEARD, FOOD], [BETTER]);
  await button(form, 'Undo').click();
  await expect(input(question(2, 1), 'Long answer')).toBeChecked();
  await expect(button(form, 'Undo')).toBeDisabled();
});

test('lists the changes until they are saved', async ({ page }) => {
  const release = await holdSaves(page);
  await input(question(1, 2), 'Steps').fill('7');
  await button(form, 'Add option').click();
  await page.keyboard.type('A poster');
  await button(question(2, 1), 'Remove question 1').click();
  await expect(changes()).toHaveText([
    'Added page 1, question 1, option 3',
    'Changed page 1, question 2, steps from “5” to “7”',
    'Removed page 2, question 1',
  ]);

  release();
  await saveDraft();
  await expect(changes()).toHaveCount(0);
});

test('a double click removes one question, and publishes once', async ({ page }) => {
  const publications = recordBodies(page, 'POST');
  await button(question(1, 1), 'Remove question 1').dblclick();
  await expectTitles([FOOD], [BETTER]);

  await button(form, 'Publish').click();
  await expect(stage()).toHaveText('Published');
  // The second half of a double click, after a quick answer.
  await button(form, 'Publish').dispatchEvent('click', { detail: 2 });
  await saveDraft();
  expect(publications).toHaveLength(1);
});

test('Publish during a conflict leads to the choice, and that back to the field', async ({ page }) => {
  const publications = recordBodies(page, 'POST');
  await input(question(1, 2), 'Steps').fill('99');
  await saveAsColleague(page, ({ pages }) => (pages[0].questions[1].answer.steps = 7));
  await button(form, 'Keep mine').waitFor();
  await input(question(1, 2), 'Steps').fill('9');
  await button(form, 'Publish').click();
  await expect(form.getByRole('group', { name: 'Conflict' })).toBeFocused();

  await button(form, 'Take theirs').click();
  await expect(input(question(1, 2), 'Steps')).toBeFocused();
  expect(publications).toEqual([]);
});

test('Enter checks the rules, and the edits that wait outlast a gallery link and a reload', async ({ page }) => {
  const asked = [];
  page.on('dialog', (dialog) => dialog.accept().then(() => asked.push(dialog.type())));
  const drafts = recordBodies(page, 'PATCH');
  await input(question(1, 2), 'Steps').fill('99');
  await input(form, 'Survey title').fill('Tell us');
  await page.keyboard.press('Enter');
  await expect(input(question(1, 2), 'Steps')).toBeFocused();
  await expect(status()).toHaveText('Fix the errors, or save a draft');

  await page.getByRole('link', { name: 'Sign-up' }).click();
  await expect(page.locator('h1')).toHaveText('Sign-up');
  await page.goBack();
  await expect(input(form, 'Survey title')).toHaveValue('Tell us');
  await page.reload();
  await expect(input(form, 'Survey title')).toHaveValue('Tell us');
  await expect(input(question(1, 2), 'Steps')).toHaveValue('99');
  expect(asked).toEqual(['beforeunload']);
  expect(drafts).toEqual([]);
});

test('a question that is a choice again has its options back', async () => {
  await input(question(1, 1), 'Kind').selectOption('Scale');
  await input(question(1, 1), 'Kind').selectOption('Choice');
  await expect(input(question(1, 1), 'Option 1')).toHaveValue('From a friend');
  await expect(changes()).toHaveCount(0);
});

test('a failed upload says what to do', async ({ page, silentConsole }) => {
  silentConsole.allowStatus(503);
  await setApi(page, 'Failing');
  await input(question(1, 1), 'Image').setInputFiles(image);
  await expect(question(1, 1).getByRole('alert')).toHaveText('Could not upload. Choose the image again.');
});

test('keeps the focus through a drag to another page by pointer, and through its undo', async ({ page }) => {
  await question(1, 2).evaluate((card) => card.scrollIntoView({ block: 'center' }));
  await grip(1, 2).hover();
  const [from, card] = [await grip(1, 2).boundingBox(), await question(2, 1).boundingBox()];
  await page.mouse.down();
  await page.mouse.move(from.x + from.width / 2, card.y, { steps: 5 });
  await expect(form.locator('[id^=DndLiveRegion]')).toHaveText('Over page 2, question 1.');
  await page.mouse.up();
  await expectTitles([HEARD], [FOOD, BETTER]);
  await expect(grip(2, 1)).toBeFocused();

  await page.keyboard.press('Control+z');
  await expectTitles([HEARD, FOOD], [BETTER]);
  await expect(grip(1, 2)).toBeFocused();
  await page.keyboard.press('Control+Shift+z');
  await expectTitles([HEARD], [FOOD, BETTER]);
});

test('the keys go on working after an undo has removed the focused input', async ({ page }) => {
  await button(region('Page 2'), 'Add question').click();
  await page.keyboard.press('Control+z');
  await expectTitles([HEARD, FOOD], [BETTER]);
  await page.keyboard.press('Control+Shift+z');
  await expectTitles([HEARD, FOOD], [BETTER, '']);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 } });

  test('the status and the buttons stay in view, and cover no input that has the focus', async () => {
    for (const field of await form.getByRole('textbox').all()) {
      await field.focus();
      const inView = [field, status(), button(form, 'Undo'), button(form, 'Publish')].map(isUncovered);
      expect(await Promise.all(inView)).toEqual([true, true, true, true]);
    }
    await expect(input(question(2, 1), 'Help')).toBeFocused();
  });
});

test('lists a change of kind once, without the settings that go with it', async ({ page }) => {
  await holdSaves(page);
  await input(question(1, 1), 'Kind').selectOption('Scale');
  await expect(changes()).toHaveText(['Changed page 1, question 1, kind from “choice” to “scale”']);
});
