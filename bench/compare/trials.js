// Each trial does the same to every library, and says what came of it.
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { libraries } from './libraries.js';

const pause = (milliseconds = 100) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Mounts a form. `run` calls one of its methods, and waits for what follows. */
async function mount(useLibrary, options) {
  const root = createRoot(document.createElement('div'));
  const page = {
    deliver(record) {
      root.render(createElement(Owner, { rule() {}, save() {}, ...options, record: { rows: [], ...record } }));
      return pause();
    },
    run(method, ...args) {
      page.form[method](...args);
      return pause();
    },
  };
  function Owner(props) {
    page.form = useLibrary(props);
    return null;
  }
  await page.deliver(options.record);
  return page;
}

const memberLike = ({ form }, pattern) =>
  form.members.flatMap((object) => Object.entries(object)).find(([name]) => pattern.test(name))?.[1];

const trials = {
  async 'A refetch adds a row above the one being edited'(library) {
    const [first, added] = [1, 2].map((id) => ({ id, name: `row ${id}` }));
    const page = await mount(library, { record: { id: 1, a: '', rows: [first] } });
    await page.run('type', 'rows.0.name', 'edited');
    await page.deliver({ id: 1, a: '', rows: [added, first] });
    const { rows } = page.form.values();
    if (rows.length === 1) return 'The new row is missing';
    return rows.find(({ name }) => name === 'edited')?.id === 1 ? 'Both are kept' : 'The edit moves to the new row';
  },

  async 'A refetch changes the field being edited'(library) {
    const page = await mount(library, { record: { id: 1, a: 'base' } });
    await page.run('type', 'a', 'mine');
    await page.deliver({ id: 1, a: 'theirs' });
    if (page.form.values().a !== 'mine') return 'The edit is lost';
    return memberLike(page, /^conflicts/i)?.size ? 'Reports a conflict' : 'Keeps the edit silently';
  },

  async 'The user types into a `null` field and erases it'(library) {
    const page = await mount(library, { record: { id: 1, a: null } });
    if (page.form.isDirty()) throw new Error('The form starts dirty.');
    await page.run('type', 'a', 'x');
    if (!page.form.isDirty()) throw new Error('The edit has not arrived.');
    await page.run('type', 'a', '');
    return page.form.isDirty() ? 'Changed' : 'Unchanged';
  },

  async 'A field has an error, and another field that its rule reads is edited'(library) {
    const rule = (value, read) => (value === read('b') ? undefined : 'These differ.');
    const page = await mount(library, { record: { id: 1, a: '', b: 'y' }, rule, checkOn: 'onChange' });
    await page.run('type', 'a', 'x');
    await page.run('blur');
    if (!page.form.hasError()) throw new Error('The rule has not run.');
    await page.run('type', 'b', 'x');
    return page.form.hasError() ? 'Its error goes stale' : 'It runs again';
  },

  async 'An async rule passes on blur, and the user submits'(library) {
    let calls = 0;
    const page = await mount(library, { record: { id: 1, a: 'x' }, rule: async () => void calls++ });
    await page.run('blur');
    await page.run('submit');
    return calls === 1 ? '1 request' : `${calls} requests`;
  },

  async 'The user submits again during a save'(library) {
    let calls = 0;
    const page = await mount(library, { record: { id: 1, a: 'x' }, save: () => (calls++, pause(1000)) });
    await page.run('submit');
    await page.run('submit');
    return calls === 1 ? '1 request' : `${calls} requests`;
  },

  async 'The user wants to undo a step'(library) {
    const page = await mount(library, { record: { id: 1, a: 'x' } });
    await page.run('type', 'a', 'y');
    memberLike(page, /^undo/i)?.();
    return page.form.values().a === 'x' ? '`undo()`' : 'No such method';
  },
};

export async function runTrials() {
  const rows = [];
  for (const [name, trial] of Object.entries(trials)) {
    const cells = [name];
    for (const library of libraries) cells.push(await trial(library));
    rows.push(cells);
  }
  return rows;
}
