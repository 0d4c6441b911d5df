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

const TITLES = ['Launch plan', 'Groceries', 'Ideas'];

let form, list;
test.beforeEach(async ({ page, silentConsole }) => {
  silentConsole.allowStatus(503);
  form = await openExample(page, 'notes');
  list = page.getByRole('region', { name: 'Notes' });
});

// A save that is still owed would go out as the page closes, into the next test's data.
test.afterEach(() => expect(list.locator('.mark')).toHaveCount(0));

const open = (title) => list.getByRole('button', { name: title }).click();
const expectList = (entries) => expect(list.getByRole('listitem')).toHaveText(entries);
const storedNotes = async (page) => (await page.request.get('/api/notes')).json();
const valuesOf = (inputs) => inputs.map(({ value }) => value);
const expectItems = (texts) =>
  expect.poll(() => form.getByRole('textbox', { name: /^Item/ }).evaluateAll(valuesOf)).toEqual(texts);
const expectNoDrafts = (page) => expect.poll(() => page.evaluate(() => Object.keys(localStorage))).toEqual([]);
const nextRequest = (page, method) => page.waitForRequest((request) => request.method() === method);

async function addItem(text) {
  await button(form, 'Add item').click();
  await form.page().keyboard.type(text);
}

async function failToSave(page, label, text) {
  await setApi(page, 'Failing');
  await input(form, label).fill(text);
  await button(form, 'Try again').waitFor();
}

test('saves by itself, and a new row comes back once', async ({ page }) => {
  await addItem('Book the venue');
  await expectList(['Launch plan Saving…', 'Groceries', 'Ideas']);
  await expectList(TITLES);
  await page.keyboard.type(' today');
  await open('Ideas');
  await expectList(TITLES);

  await open('Launch plan');
  await expectItems(['Proofread the prices', 'Send the newsletter', 'Book the venue today']);
  const [{ checklist }] = await storedNotes(page);
  expect(checklist.slice(2)).toEqual([{ id: 101, text: 'Book the venue today', isDone: false }]);
  await expectNoDrafts(page);
});

test('keeps the edits of each note whose save fails, and saves them all once one succeeds', async ({ page }) => {
  await failToSave(page, 'Body', 'Moved to Friday.');
  await open('Groceries');
  await expect(input(form, 'Body')).toHaveValue('The market closes at two.');
  await expect(form.getByRole('alert')).toHaveCount(0);
  await addItem('Flour');
  await open('Launch plan');
  await expect(input(form, 'Body')).toHaveValue('Moved to Friday.');
  await expectList(['Launch plan Not saved', 'Groceries Not saved', 'Ideas']);

  await setApi(page, 'Normal');
  await button(form, 'Try again').click();
  await expectList(TITLES);
  await open('Groceries');
  await expectItems(['Lemons', 'Flour']);
  expect(await storedNotes(page)).toMatchObject([
    { body: 'Moved to Friday.' },
    { body: 'The market closes at two.', checklist: [{ text: 'Lemons' }, { text: 'Flour' }] },
    { checklist: [] },
  ]);
  await expectNoDrafts(page);
});

test('shows what was sent to a user who returns before the answer', async ({ page }) => {
  const release = await holdRequests(page, '**/api/notes/1');
  await input(form, 'Body').fill('Sent');
  await open('Ideas');
  await expectList(['Launch plan Saving…', 'Groceries', 'Ideas']);
  await open('Launch plan');
  await expect(input(form, 'Body')).toHaveValue('Sent');
  await input(form, 'Body').fill('Sent, and more');
  release();

  await expectList(TITLES);
  expect((await storedNotes(page))[0].body).toBe('Sent, and more');
});

test('keeps an invalid note, with its error and its other edits', async ({ page }) => {
  const sent = recordBodies(page, 'PATCH');
  await input(form, 'Body').fill('Worth keeping');
  await input(form, 'Title').fill('x'.repeat(61));
  await open('Ideas');
  await expectList([/^x+ Invalid$/, 'Groceries', 'Ideas']);
  await open('xxx');
  await expect(form.getByRole('alert')).toContainText('60');

  await input(form, 'Title').fill('Short');
  await expectList(['Short', 'Groceries', 'Ideas']);
  expect(sent.at(-1)).toMatchObject({ id: '1', title: 'Short', body: 'Worth keeping' });
});

test('creates a new note once, and goes on saving it under its id', async ({ page }) => {
  await setApi(page, 'Slow');
  await button(list, 'New note').click();
  await Promise.all([nextRequest(page, 'POST'), input(form, 'Title').fill('Trip')]);
  await addItem('Tickets');
  await expectList([...TITLES, 'Trip']);

  await expect(input(form, 'Item 1')).toBeFocused();
  await expect(button(list, 'Trip')).toHaveAttribute('aria-current', 'true');
  expect((await storedNotes(page)).slice(3)).toMatchObject([{ title: 'Trip', checklist: [{ text: 'Tickets' }] }]);
  await expectNoDrafts(page);
});

test('a new note that is left during its create gets all that was typed, and no other does', async ({ page }) => {
  const before = await storedNotes(page);
  const release = await holdRequests(page, '**/api/notes');
  await button(list, 'New note').click();
  await Promise.all([nextRequest(page, 'POST'), input(form, 'Title').fill('Groceries for Sunday')]);
  await input(form, 'Body').fill('Typed later');
  await button(list, 'Groceries').click();
  await expectList([...TITLES, 'Groceries for Sunday Saving…']);
  await expect(input(form, 'Body')).toHaveValue('The market closes at two.');
  await button(list, 'New note').click();
  await expect(input(form, 'Title')).toHaveValue('');
  release();

  await expectList([...TITLES, 'Groceries for Sunday', 'Untitled']);
  await expect(input(form, 'Body')).toHaveValue('');
  expect(await storedNotes(page)).toEqual([
    ...before,
    { id: expect.any(String), version: 2, title: 'Groceries for Sunday', body: 'Typed later', checklist: [] },
  ]);
  await expectNoDrafts(page);
});

test('discards a new note that could not be created, with its draft', async ({ page }) => {
  await button(list, 'New note').click();
  await failToSave(page, 'Title', 'Unwanted');
  await open('Ideas');
  await expectList([...TITLES, /^Unwanted Not saved/]);
  await button(list, 'Discard').click();
  await expectList(TITLES);
  await expectNoDrafts(page);
});

test('saves every waiting note when the browser is online again', async ({ page, context, silentConsole }) => {
  silentConsole.allow(/ERR_INTERNET_DISCONNECTED/);
  await context.setOffline(true);
  await input(form, 'Body').fill('Written in a tunnel');
  await button(list, 'New note').click();
  await input(form, 'Title').fill('Trip');
  await open('Ideas');
  await input(form, 'Body').fill('A pond');
  await expectList(['Launch plan Not saved', 'Groceries', 'Ideas Not saved', /^Trip Not saved/]);

  await context.setOffline(false);
  await expectList([...TITLES, 'Trip']);
  expect(await storedNotes(page)).toMatchObject([
    { body: 'Written in a tunnel' },
    { body: 'The market closes at two.' },
    { body: 'A pond' },
    { title: 'Trip', body: '' },
  ]);
  await expectNoDrafts(page);
});

test('asks before a reload, and then each draft comes back with its note', async ({ page }) => {
  const asked = [];
  page.on('dialog', (dialog) => dialog.accept().then(() => asked.push(dialog.type())));
  await failToSave(page, 'Body', 'Moved to Friday.');
  await open('Groceries');
  await addItem('Flour');
  await expectList(['Launch plan Not saved', 'Groceries Not saved', 'Ideas']);
  await page.reload();

  await expect(input(form, 'Body')).toHaveValue('Moved to Friday.');
  expect(asked).toEqual(['beforeunload']);
  await open('Groceries');
  await expectItems(['Lemons', 'Flour']);
  await expectList(TITLES);
  expect(await storedNotes(page)).toMatchObject([
    { body: 'Moved to Friday.' },
    { checklist: [{ text: 'Lemons' }, { text: 'Flour' }] },
    {},
  ]);
  await expectNoDrafts(page);
});

for (const [choice, body] of Object.entries({ 'Keep mine': 'Mine', 'Take theirs': 'Theirs' })) {
  test(`sends nothing during a conflict, which "${choice}" ends`, async ({ page }) => {
    await failToSave(page, 'Body', 'Mine');
    const sent = recordBodies(page, 'PATCH');
    await page.request.patch('/api/notes/1', { data: { body: 'Theirs' } });
    await expectList(['Launch plan Conflict', 'Groceries', 'Ideas']);
    await setApi(page, 'Normal');
    await open('Ideas');
    await expectList(['Launch plan Conflict', 'Groceries', 'Ideas']);
    await open('Launch plan');
    expect(sent).toEqual([]);

    await button(form, choice).click();
    await expectList(TITLES);
    await expect(form.getByRole('alert')).toHaveCount(0);
    await expect(input(form, 'Body')).toHaveValue(body);
    expect((await storedNotes(page))[0].body).toBe(body);
  });
}

/** Leaves the first note while its save is out, and lets someone else's save arrive first. */
async function overtakeSave(page, data) {
  const release = await holdRequests(page, '**/api/notes/1');
  await Promise.all([nextRequest(page, 'PATCH'), addItem('Mine').then(() => input(form, 'Body').fill('Mine'))]);
  await open('Ideas');
  await page.request.patch('/api/notes/1', { data });
  release();
}

test('merges the overtaken save of a note that was left, and sends it again', async ({ page, silentConsole }) => {
  silentConsole.allowStatus(412);
  await overtakeSave(page, { title: 'Opening', checklist: [{ text: 'Theirs', isDone: false }] });

  await expectList(['Opening', 'Groceries', 'Ideas']);
  const [{ body, checklist }] = await storedNotes(page);
  expect(body).toBe('Mine');
  expect(checklist.map(({ text }) => text).sort()).toEqual(['Mine', 'Theirs']);
  await expectNoDrafts(page);
});

test('keeps a note whose overtaken save clashes, until the user returns to choose', async ({ page, silentConsole }) => {
  silentConsole.allowStatus(412);
  await overtakeSave(page, { body: 'Theirs' });
  await expectList(['Launch plan Conflict', 'Groceries', 'Ideas']);
  await open('Launch plan');
  await expect(form.getByRole('alert')).toContainText('Theirs');
  await expect(input(form, 'Body')).toHaveValue('Mine');

  await button(form, 'Take theirs').click();
  await expectList(TITLES);
  expect((await storedNotes(page))[0]).toMatchObject({ body: 'Theirs', checklist: [{}, {}, { text: 'Mine' }] });
});

test('withdraws "Try again" when a conflict follows a failed save', async ({ page }) => {
  await failToSave(page, 'Body', 'Mine');
  await page.request.patch('/api/notes/1', { data: { body: 'Theirs' } });
  await expect(form.getByRole('alert')).toContainText('Theirs');
  await expect(button(form, 'Try again')).toHaveCount(0);
  await button(form, 'Take theirs').click();
  await expect(form.getByRole('alert')).toHaveCount(0);
});

test('deletes a note with unsaved edits, and keeps and sends nothing of it', async ({ page }) => {
  await failToSave(page, 'Body', 'Never mind');
  await setApi(page, 'Normal');
  const sent = recordBodies(page, 'PATCH');
  await button(form, 'Delete').click();

  await expectList(['Groceries', 'Ideas']);
  await expect(input(form, 'Title')).toHaveValue('Groceries');
  await expect.poll(() => storedNotes(page)).toHaveLength(2);
  expect(sent).toEqual([]);
  await expectNoDrafts(page);
});

test('leaves a note in its place if it could not be deleted', async ({ page }) => {
  await setApi(page, 'Failing');
  await button(form, 'Delete').click();
  await expect(form.getByRole('alert')).toContainText('Could not delete.');
  await expectList(TITLES);
});

test('a double click removes one item, and deletes one note', async () => {
  await button(form, 'Remove item 1').dblclick();
  await expectItems(['Send the newsletter']);
  await button(form, 'Delete').dblclick();
  await expectList(['Groceries', 'Ideas']);
});

test('Enter during a conflict leads to the choice, and that back to the field', async ({ page }) => {
  await open('Ideas');
  await failToSave(page, 'Title', 'Mine');
  await page.request.patch('/api/notes/3', { data: { title: 'Theirs' } });
  await button(form, 'Keep mine').waitFor();
  const sent = recordBodies(page, 'PATCH');
  await input(form, 'Title').press('Enter');
  await expect(form.getByRole('group', { name: 'Conflict' })).toBeFocused();

  await button(form, 'Take theirs').press('Enter');
  await expect(input(form, 'Title')).toBeFocused();
  expect(sent).toEqual([]);
});

test('opens a new note again that was left invalid', async ({ page }) => {
  await button(list, 'New note').press('Enter');
  await expect(input(form, 'Title')).toBeFocused();
  await input(form, 'Title').fill('x'.repeat(61));
  await input(form, 'Body').fill('Worth keeping');
  await open('Ideas');
  await open('xxx');
  await expect(input(form, 'Body')).toHaveValue('Worth keeping');

  await input(form, 'Title').fill('Short');
  await expectList([...TITLES, 'Short']);
  expect((await storedNotes(page)).slice(3)).toMatchObject([{ title: 'Short', body: 'Worth keeping' }]);
  await expectNoDrafts(page);
});

test('keeps the focus through "Try again", and saves the text that is put back', async ({ page }) => {
  await failToSave(page, 'Title', 'Other');
  await button(form, 'Try again').press('Enter');
  await expect(input(form, 'Title')).toBeFocused();
  await button(form, 'Try again').waitFor();
  await setApi(page, 'Normal');
  const request = nextRequest(page, 'PATCH');
  await input(form, 'Title').fill('Launch plan');
  expect((await request).postDataJSON().title).toBe('Launch plan');
  await expect(form.getByRole('alert')).toHaveCount(0);
});

test('a second Enter after Delete deletes no other note', async ({ page }) => {
  await button(form, 'Delete').press('Enter');
  await page.keyboard.press('Enter');
  await expectList(['Groceries', 'Ideas']);
});

test('saves a note that is too long for a keepalive request', async ({ page }) => {
  await input(form, 'Body').fill('€'.repeat(22_000));
  await expect.poll(async () => (await storedNotes(page))[0].body.length).toBe(22_000);
});

test('stores a new note once, although the page reloads before the answer', async ({ page }) => {
  page.on('dialog', (dialog) => dialog.accept());
  const untilStored = await loseNextAnswer(page, '**/api/notes');
  await button(list, 'New note').click();
  await input(form, 'Title').fill('Trip');
  await untilStored();
  await page.reload();

  await button(list, 'New note').click();
  await expect(input(form, 'Title')).toHaveValue('');
  await expectList([...TITLES, 'Trip', 'Untitled']);
  expect((await storedNotes(page)).map(({ title }) => title)).toEqual([...TITLES, 'Trip']);
  await expectNoDrafts(page);
});

test('stores a new note once, although its first answer is lost', async ({ page, silentConsole }) => {
  silentConsole.allow(/ERR_FAILED/);
  silentConsole.allowStatus(412);
  await page.route('**/api/notes', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await button(list, 'New note').click();
  await addItem('Tickets');
  await button(form, 'Try again').waitFor();
  await input(form, 'Item 1').fill('Tickets and maps');
  await input(form, 'Title').fill('Trip');

  await expectList([...TITLES, 'Trip']);
  expect((await storedNotes(page)).slice(3)).toMatchObject([
    { title: 'Trip', checklist: [{ text: 'Tickets and maps' }] },
  ]);
});

for (const [way, leaveAndReturn] of Object.entries({
  'a reload': (page) => page.reload(),
  async 'a visit to another example'(page) {
    await page.getByRole('link', { name: 'Sign-up' }).click();
    await expect(page.locator('h1')).toHaveText('Sign-up');
    await page.goBack();
  },
})) {
  test(`lists and marks each waiting draft after ${way}`, async ({ page }) => {
    page.on('dialog', (dialog) => dialog.accept());
    // Only saves fail, so the list still loads.
    await page.route(/\/api\/notes/, (route, request) =>
      request.method() === 'GET'
        ? route.continue({ headers: { ...request.headers(), 'x-api-condition': 'normal' } })
        : route.fulfill({ status: 503, json: {} }),
    );
    await input(form, 'Body').fill('Moved to Friday.');
    await open('Ideas');
    await input(form, 'Body').fill('A pond');
    await button(list, 'New note').click();
    await input(form, 'Title').fill('Trip');
    await expectList(['Launch plan Not saved', 'Groceries', 'Ideas Not saved', 'Trip Not saved']);
    // A save that leaves with the page would get past the route.
    await setApi(page, 'Failing');
    await leaveAndReturn(page);
    await expectList(['Launch plan Not saved', 'Groceries', 'Ideas Draft', 'Trip Draft']);

    await page.unrouteAll();
    await setApi(page, 'Normal');
    await open('Ideas');
    await open('Trip');
    await expectList([...TITLES, 'Trip']);
    expect(await storedNotes(page)).toMatchObject([
      { body: 'Moved to Friday.' },
      {},
      { body: 'A pond' },
      { title: 'Trip' },
    ]);
    await expectNoDrafts(page);
  });
}

test.describe('a note that is deleted elsewhere', () => {
  test.beforeEach(({ silentConsole }) => silentConsole.allowStatus(412));

  async function typeIntoDeleted(page) {
    await page.request.delete('/api/notes/1');
    await input(form, 'Body').fill('Worth keeping');
    await expect(form.getByRole('alert')).toContainText('This note has been deleted elsewhere.');
  }

  async function keep(page) {
    await expect(input(form, 'Body')).toHaveValue('Worth keeping');
    expect(await storedNotes(page)).toHaveLength(2);
    await button(form, 'Keep this note').press('Enter');
    await expect(input(form, 'Title')).toBeFocused();
    await expectList(TITLES);
    expect((await storedNotes(page))[0]).toMatchObject({ title: 'Launch plan', body: 'Worth keeping' });
    await expectNoDrafts(page);
  }

  test('says so, and can be kept with what was typed', async ({ page }) => {
    await typeIntoDeleted(page);
    await input(form, 'Title').press('Enter');
    await open('Ideas');
    await expectList([/^Launch plan Deleted/, 'Groceries', 'Ideas']);
    await open('Launch plan');
    await keep(page);
  });

  test('can still be kept after a reload', async ({ page }) => {
    page.on('dialog', (dialog) => dialog.accept());
    await typeIntoDeleted(page);
    await page.reload();
    await expectList(['Launch plan Deleted', 'Groceries', 'Ideas']);
    await keep(page);
  });

  test('stays listed if its save was on the way, until it is discarded', async ({ page }) => {
    const release = await holdRequests(page, '**/api/notes/1');
    await Promise.all([nextRequest(page, 'PATCH'), input(form, 'Body').fill('Too late')]);
    await open('Ideas');
    await page.request.delete('/api/notes/1');
    release();
    await expectList([/^Launch plan Deleted/, 'Groceries', 'Ideas']);

    await button(list, 'Discard').press('Enter');
    await expect(input(form, 'Title')).toBeFocused();
    await expectList(['Groceries', 'Ideas']);
    await expectNoDrafts(page);
  });
});

test('keeps the unsaved text of a note that could not be deleted', async ({ page }) => {
  await failToSave(page, 'Body', 'Worth keeping');
  await button(form, 'Delete').click();
  await expect(form.getByText('Could not delete.')).toBeVisible();
  await open('Launch plan');
  await expect(input(form, 'Body')).toHaveValue('Worth keeping');

  await setApi(page, 'Normal');
  await button(form, 'Try again').click();
  await expect.poll(async () => (await storedNotes(page))[0].body).toBe('Worth keeping');
});

test('drops the edits of a note that is left while it is being deleted, and of no other', async ({ page }) => {
  await input(form, 'Title').fill('x'.repeat(61));
  const release = await holdRequests(page, '**/api/notes/1');
  await button(form, 'Delete').click();
  await open('Ideas');
  await input(form, 'Body').fill('A pond');
  release();

  await expectList(['Groceries', 'Ideas']);
  await expect(input(form, 'Body')).toBeFocused();
  expect(await storedNotes(page)).toMatchObject([{}, { body: 'A pond' }]);
  await expectNoDrafts(page);
});

test('a save that arrives after my own Delete does not bring the note back', async ({ page, silentConsole }) => {
  silentConsole.allowStatus(412);
  let save;
  await page.route('**/api/notes/1', (route) => (save = route), { times: 1 });
  await input(form, 'Body').fill('Never mind');
  await expect.poll(() => save).toBeDefined();
  await button(form, 'Delete').click();
  await expect(input(form, 'Title')).toHaveValue('Groceries');
  await Promise.all([page.waitForResponse((response) => response.status() === 412), save.continue()]);

  await expectList(['Groceries', 'Ideas']);
  await expectNoDrafts(page);
});
