import { save, stateOf, valuesOf } from './page/support.js';
import { TIMINGS, navigate, test, visit } from './served/support.js';
import { button, expect, input } from './support.js';

const link = (page) => page.getByRole('link', { name: 'Elsewhere' });
const leave = (page) => navigate(page, () => link(page).click());
const post = (page) => navigate(page, () => button(page, 'Save').click());

// Both browsers run without a back-forward cache. A page from there would never pass `navigate`.
test.describe('after Back, page and form agree on what the browser has restored', () => {
  const values = { name: 'Ink', isPublic: false, tags: ['a'], size: 's', owner: 'ann', gone: 'x' };
  const goBack = (page) => navigate(page, () => page.evaluate(() => void setTimeout(() => history.back())));
  const shown = (page) =>
    page.evaluate(() => {
      const data = new FormData(document.forms[0]);
      return { ...Object.fromEntries(data), isPublic: data.has('isPublic'), tags: data.getAll('tags') };
    });

  for (const timing of Object.keys(TIMINGS)) {
    test(`in a page that is hydrated ${timing}`, async ({ page, serve }) => {
      await visit(
        page,
        serve(() => ({ page: 'Choices', values }), timing),
      );
      await input(page, 'name').fill('Paper');
      for (const label of ['isPublic', 'tags b', 'tags c', 'size l']) await input(page, label).check();
      await input(page, 'tags a').uncheck();
      await input(page, 'owner').press('b');
      await leave(page);
      await goBack(page);

      // Which inputs are restored is up to the browser.
      await expect(input(page, 'isPublic')).toBeChecked();
      const restored = await shown(page);
      expect(restored).toMatchObject({ tags: ['b', 'c'], size: 'l', owner: 'bob', gone: 'x' });
      expect(await save(page)).toEqual([restored]);
      expect(await shown(page)).toEqual(restored);
    });

    test(`in an untouched page that is hydrated ${timing}`, async ({ page, serve }) => {
      await visit(
        page,
        serve(() => ({ page: 'Choices', values }), timing),
      );
      await leave(page);
      await goBack(page);
      expect(await valuesOf(page)).toEqual(values);
      expect(await shown(page)).toEqual(values);
    });
  }
});

test.describe('a posted form with a LeaveGuard and a Draft', () => {
  const STORED = { id: 7, name: 'Garden', tasks: [{ id: 1, title: 'Dig' }] };
  const BLANK = { id: null, name: '', tasks: [] };
  const TYPED = { id: 7, name: ' Kitchen  garden ', tasks: [...STORED.tasks, { id: null, title: 'Sow ' }] };
  const SAVED = { id: 7, name: 'Kitchen garden', tasks: [...STORED.tasks, { id: 101, title: 'Sow' }] };

  const tidy = (text) => text.trim().replace(/ +/g, ' ');
  const drafts = (page) => page.evaluate(() => Object.keys(localStorage));

  let url, outcome, questions, onQuestion;

  test.beforeEach(async ({ page, serve, bundles }) => {
    let stored = STORED;
    url = serve(async ({ path, formData }) => {
      const initialState = path === '/new' ? BLANK : stored;
      const show = (values) => ({ page: 'Project', values });
      if (!formData) return show(initialState);

      const inputs = { 'tasks.*': { shape: { id: 0, title: '' } } };
      const { values } = await bundles.readSubmission(formData, { initialState, inputs });
      if (outcome === 'shows the stored values') return show(initialState);
      if (outcome === 'shows the posted values') return show(values);
      if (outcome === 'redirects to the stored values') return { redirect: path };

      const tasks = values.tasks.map(({ id, title }, index) => ({ id: id ?? 100 + index, title: tidy(title) }));
      stored = { id: values.id ?? 8, name: tidy(values.name), tasks };
      return { redirect: `/${stored.id}` };
    });

    outcome = 'saves';
    questions = [];
    onQuestion = 'accept';
    page.on('dialog', async (dialog) => {
      await dialog[onQuestion]();
      questions.push(dialog.type());
    });
  });

  // A question would hold up the next test, which gets the same page.
  test.afterEach(({ page }) => page.evaluate(() => window.form?.revert()));

  async function edit(page, path) {
    await visit(page, url + path);
    await input(page, 'name').fill(TYPED.name);
    await button(page, 'Add').click();
    await input(page, `tasks.${path === '/new' ? 0 : 1}.title`).fill('Sow ');
  }

  async function expectClean(page, values) {
    expect(await valuesOf(page)).toEqual(values);
    await expect(input(page, 'name')).toHaveValue(values.name);
    expect(await stateOf(page, 'hasUnsavedInput')).toBe(false);
  }

  test('asks before a link is followed', async ({ page }) => {
    await edit(page, '/7');
    await leave(page);
    await expect.poll(() => questions).toEqual(['beforeunload']);
  });

  test('still asks after a post that a handler has prevented', async ({ page }) => {
    await edit(page, '/7');
    await page.evaluate(() => addEventListener('submit', (event) => event.preventDefault()));
    await button(page, 'Save').click();
    await leave(page);
    await expect.poll(() => questions).toEqual(['beforeunload']);
  });

  test('that is saved does not ask, and has no draft over the tidied text and the new row', async ({ page }) => {
    await edit(page, '/7');
    await post(page);
    await expectClean(page, SAVED);
    await visit(page, `${url}/7`);
    await expectClean(page, SAVED);
    expect(await drafts(page)).toEqual([]);
    expect(questions).toEqual([]);
  });

  test('that is saved with one tidied text has no draft over it', async ({ page }) => {
    await visit(page, `${url}/7`);
    await input(page, 'name').fill(TYPED.name);
    await post(page);
    await expectClean(page, { ...STORED, name: SAVED.name });
  });

  for (const [path, typed] of [
    ['/7', TYPED],
    ['/new', { ...TYPED, id: null, tasks: TYPED.tasks.slice(1) }],
  ]) {
    for (const refusal of ['shows the stored values', 'redirects to the stored values', 'shows the posted values']) {
      test(`at ${path} keeps its edits through a refusal that ${refusal}`, async ({ page }) => {
        outcome = refusal;
        await edit(page, path);
        await post(page);
        expect(questions).toEqual([]);
        expect(await valuesOf(page)).toEqual(typed);

        await leave(page);
        await visit(page, url + path);
        expect(await valuesOf(page)).toEqual(typed);
        expect(await stateOf(page, 'isDirty')).toBe(true);
      });
    }
  }

  test('that is refused, mended and saved leaves no draft', async ({ page }) => {
    outcome = 'shows the posted values';
    await edit(page, '/7');
    await post(page);
    outcome = 'saves';
    await input(page, 'name').fill('Orchard ');
    await post(page);
    await expectClean(page, { ...SAVED, name: 'Orchard' });
    await leave(page);
    expect(await drafts(page)).toEqual([]);
    expect(questions).toEqual([]);
  });

  test('of a new record has no draft over the saved one, and keeps it for a blank form', async ({ page }) => {
    await edit(page, '/new');
    await post(page);
    await expectClean(page, { id: 8, name: SAVED.name, tasks: [{ id: 100, title: 'Sow' }] });
    expect(questions).toEqual([]);

    // A blank form cannot tell whether the post was stored.
    await visit(page, `${url}/new`);
    await expect(input(page, 'name')).toHaveValue(TYPED.name);
  });
});

test('a Draft listens to beforeunload only while there is something to write', async ({ page, serve }) => {
  await page.addInitScript(() => {
    const { addEventListener: add, removeEventListener: remove } = window;
    window.unloaders = new Set();
    window.addEventListener = (type, listener, options) => {
      if (type === 'beforeunload') window.unloaders.add(listener);
      add(type, listener, options);
    };
    window.removeEventListener = (type, listener, options) => {
      if (type === 'beforeunload') window.unloaders.delete(listener);
      remove(type, listener, options);
    };
  });
  const listeners = () => page.evaluate(() => window.unloaders.size);
  const url = serve(() => ({ page: 'Project', values: { id: 7, name: 'Garden', tasks: [] }, hasGuard: false }));
  await visit(page, url);
  expect(await listeners()).toBe(0);

  const afterEdit = await page.evaluate(async () => {
    window.form.setValue('name', 'Orchard');
    await new Promise((resolve) => setTimeout(resolve));
    return window.unloaders.size;
  });
  expect(afterEdit).toBe(1);
  await button(page, 'Cancel').click();
  await expect.poll(listeners).toBe(0);

  await input(page, 'name').fill('Meadow');
  await navigate(page, () => page.reload());
  await expect(input(page, 'name')).toHaveValue('Meadow');
});
