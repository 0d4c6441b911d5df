/** @jest-environment node */
// Two different ids are two records or two rows, unless the first was a temporary one.
import { cleanOf, conflictPathsOf, editingOf, followingForm, keysOf, rows, saving, slowFn } from '../support/stores';

const isTemporaryId = (id) => String(id).startsWith('tmp');
const BLANK = { title: '', body: '' };

describe('a record that a save has created', () => {
  async function created(id, options) {
    const world = saving(BLANK, (form) => form.setValue('title', 'Meeting'), options);
    world.deliver({ id, title: 'Meeting', body: '' });
    await world.succeed();
    world.form.setValue('body', 'mine');
    return world;
  }
  const TWIN = { id: 2, title: 'Meeting', body: '' };

  async function saveAgain({ form, onSubmit }) {
    const outcome = form.submit();
    onSubmit.pending.at(-1).resolve();
    await outcome;
  }

  test.each([
    ['a longer title', { ...TWIN, title: 'Meeting with Bob' }],
    ['a body that would make a conflict', { ...TWIN, body: 'theirs' }],
    ['no title', { id: 2, body: '' }],
  ])('is not a stored one with %s', async (_, other) => {
    const { form, deliver } = await created(1);
    deliver(other);
    expect([editingOf(form), form.isDirty()]).toEqual([other, false]);
  });

  test('takes a second id on what was typed, but no third', async () => {
    const { form, deliver } = await created(1);
    deliver({ ...TWIN, title: 'meeting ' });
    expect(editingOf(form)).toEqual({ id: 2, title: 'meeting ', body: 'mine' });
    deliver({ ...TWIN, id: 3 });
    expect(editingOf(form)).toEqual({ ...TWIN, id: 3 });
  });

  test('takes no second id after the next save', async () => {
    const world = await created(1);
    await saveAgain(world);
    world.form.setValue('extra', 'mine');
    world.deliver({ ...TWIN, body: 'mine' });
    expect(world.form.isDirty()).toBe(false);
  });

  test('is not a twin that the form has had before', async () => {
    const onSubmit = slowFn();
    const { form, deliver } = followingForm(TWIN, { onSubmit });
    deliver(BLANK);
    form.setValue('title', 'Meeting');
    await saveAgain({ form, onSubmit });
    deliver({ ...TWIN, id: 1 });
    form.setValue('body', 'mine');
    deliver(TWIN);
    expect(editingOf(form)).toEqual(TWIN);
  });

  test('keeps an id that isTemporaryId calls final', async () => {
    const { form, deliver } = await created(1, { isTemporaryId });
    deliver(TWIN);
    expect(editingOf(form)).toEqual(TWIN);
  });

  test("with a temporary id waits for the server's through several saves", async () => {
    const world = await created('tmp1', { isTemporaryId });
    for (const title of ['Lunch', 'Dinner']) {
      world.form.setValue('title', title);
      await saveAgain(world);
    }
    world.form.setValue('body', 'later');
    world.deliver(TWIN);
    expect(editingOf(world.form)).toEqual({ id: 2, title: 'Dinner', body: 'later' });
  });

  test('with a temporary id is still not any other record', async () => {
    const { form, deliver } = await created('tmp1', { isTemporaryId });
    deliver({ ...TWIN, title: 'Meeting with Bob' });
    expect(form.isDirty()).toBe(false);
  });
});

describe('a row that a save has created', () => {
  const ANN = { n: 'Ann', amount: 10 };
  async function created(id, options) {
    const world = saving({ id: 1, list: [] }, (form) => form.field('list').push(ANN), options);
    world.deliver({ id: 1, list: [{ id, ...ANN }] });
    await world.succeed();
    world.form.setValue('list.0.amount', 500);
    return { ...world, replace: (row) => world.deliver({ id: 1, list: [row] }) };
  }

  test.each([
    ['another name', 7, { id: 8, n: 'Bob', amount: 10 }],
    ['a longer name', 7, { id: 8, n: 'Anna', amount: 10 }],
    ['another name after a temporary id', 'tmp1', { id: 8, n: 'Bob', amount: 10 }, { isTemporaryId }],
    ['the same values after a final id', 7, { id: 8, ...ANN }, { isTemporaryId }],
  ])('is not one with %s', async (...[, id, other, options]) => {
    const { form, replace } = await created(id, options);
    replace(other);
    expect(editingOf(form).list).toEqual([other, { id, n: 'Ann', amount: 500 }]);
    expect(conflictPathsOf(form)).toEqual(['list.1']);
  });

  test("with a temporary id waits for the server's through another save", async () => {
    const { form, replace, onSubmit } = await created('tmp1', { isTemporaryId });
    const outcome = form.submit();
    onSubmit.pending[1].resolve();
    await outcome;
    form.setValue('list.0.n', 'Anne');
    replace({ id: 8, n: 'Ann', amount: 500 });
    expect([editingOf(form).list, conflictPathsOf(form)]).toEqual([[{ id: 8, n: 'Anne', amount: 500 }], []]);
  });
});

test.each(['before', 'after'])('a record that loads %s a save has failed keeps what was typed', async (when) => {
  const record = { id: 1, name: 'Stored', city: 'York' };
  const { form, deliver, fail } = saving(undefined);
  if (when === 'before') deliver(record);
  await fail();
  if (when === 'after') deliver(record);
  expect([editingOf(form), cleanOf(form)]).toEqual([{ ...record, name: 'typed' }, record]);
});

describe('a new row that is saved by hand', () => {
  const STORED = {
    id: 1,
    list: [
      { id: 'a', text: 'a' },
      { id: 'n', text: 'new', position: 2 },
    ],
  };
  function send(row = { text: 'new ' }, options) {
    const { form, deliver } = followingForm({ id: 1, list: rows('a') }, options);
    form.field('list').push(row);
    form.validateAll();
    return { form, deliver, sent: form.getValue(), keys: keysOf(form.field('list')) };
  }

  describe.each([
    ['no markSaved', () => {}],
    ['markSaved({ sent })', (form, sent) => form.markSaved({ sent })],
    ['markSaved({ sent, stored })', (form, sent) => form.markSaved({ sent, stored: STORED })],
  ])('with %s after the store', (_, finish) => {
    test('is there once, with its id and its key', () => {
      const { form, deliver, sent, keys } = send();
      deliver(STORED);
      finish(form, sent);
      expect([editingOf(form), form.isDirty(), keysOf(form.field('list'))]).toEqual([STORED, false, keys]);
    });

    test('keeps what was typed since, with no conflict', () => {
      const { form, deliver, sent } = send();
      form.setValue('list.1.text', 'new row');
      deliver(STORED);
      finish(form, sent);
      expect([editingOf(form).list[1], editingOf(form).list.length, conflictPathsOf(form)]).toEqual([
        { ...STORED.list[1], text: 'new row' },
        2,
        [],
      ]);
    });

    test('stays removed if it was removed since', () => {
      const { form, deliver, sent } = send();
      form.field('list').remove(1);
      deliver(STORED);
      finish(form, sent);
      expect([editingOf(form).list, cleanOf(form)]).toEqual([rows('a'), STORED]);
    });
  });

  test('under a temporary id gets the final one', () => {
    const { form, deliver } = send({ id: 'tmp1', text: 'new' }, { isTemporaryId });
    deliver(STORED);
    expect([editingOf(form), form.isDirty()]).toEqual([STORED, false]);
  });

  test("is not somebody else's that is half alike", () => {
    const { form, deliver } = send({ text: 'Ann', amount: 10 });
    deliver({ id: 1, list: [...rows('a'), { id: 'b', text: 'Bob', amount: 10 }] });
    expect(editingOf(form).list.map(({ text }) => text)).toEqual(['a', 'Bob', 'Ann']);
  });
});

describe('an answer that gives every row a new id', () => {
  const RENEWED = { id: 1, name: 'typed', list: rows('x:a', 'y:b') };

  test.each([
    ['as they were', RENEWED],
    ['with other values', { ...RENEWED, list: rows('x:one', 'y:two') }],
  ])('%s leaves the row that I edit there once', async (_, stored) => {
    const { form, deliver, succeed } = saving({ id: 1, name: '', list: rows('a', 'b') });
    const keys = keysOf(form.field('list'));
    form.setValue('list.1.text', 'edited');
    form.markSaved({ stored });
    await succeed();
    deliver(stored);
    expect([editingOf(form).list, keysOf(form.field('list'))]).toEqual([[stored.list[0], ...rows('y:edited')], keys]);
  });

  test('does so too when the store was quicker', () => {
    const { form, deliver } = followingForm({ id: 1, name: '', list: rows('a', 'b') });
    form.setValue('name', 'typed');
    const sent = form.getValue();
    form.setValue('list.1.text', 'edited');
    deliver(RENEWED);
    form.markSaved({ sent, stored: RENEWED });
    expect([editingOf(form).list, conflictPathsOf(form)]).toEqual([rows('x:a', 'y:edited'), []]);
  });
});

test.each([
  ['the source', ({ deliver }, next) => deliver(next)],
  ['a reset', ({ form }, next) => form.reset(next)],
])("a row's handle writes nothing into a record that %s has brought", (_, open) => {
  const world = followingForm({ id: 1, list: rows('a') });
  const text = world.form.field('list.0.text');
  open(world, { id: 2, list: rows('a:other') });
  text.setValue('late');
  expect(editingOf(world.form)).toEqual({ id: 2, list: rows('a:other') });
});
