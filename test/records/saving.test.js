/** @jest-environment node */
import { cleanOf, conflictsOf, editingOf, followingForm, keysOf, rows, saving, slowFn } from '../support/stores';

const USER = { id: 1, name: 'old', city: 'Oslo' };
const OTHER = { id: 2, name: 'other', city: 'Lima' };

function expectCleanWith(form, values) {
  expect(editingOf(form)).toEqual(values);
  expect(cleanOf(form)).toEqual(values);
  expect(conflictsOf(form)).toEqual({});
}

describe('a value that the source repeats', () => {
  test.each(['during', 'after'])('%s a save does not roll it back', async (when) => {
    const { form, deliver, succeed } = saving(USER);
    if (when === 'after') await succeed();
    deliver({ ...USER });
    deliver({ ...USER, city: 'Rome' });
    await succeed();
    expectCleanWith(form, { id: 1, name: 'typed', city: 'Rome' });
  });

  test('is news again once the source has caught up', async () => {
    const { form, deliver, succeed } = saving(USER);
    await succeed();
    deliver({ ...USER, name: 'typed' });
    deliver(USER);
    expectCleanWith(form, USER);
  });

  test.each([
    ['an edit', (list) => list.field('0.text').setValue('saved'), rows('a:saved', 'b', 'c:news')],
    ['a new row', (list) => list.insert(0, { id: 'n', text: 'n' }), rows('n', 'a', 'b', 'c:news')],
    ['a new row with no id', (list) => list.insert(0, { text: 'new' }), rows(':new', 'a', 'b', 'c:news')],
    ['a removal', (list) => list.remove(0), rows('b', 'c:news')],
    ['an order', (list) => list.swap(0, 1), rows('b', 'a', 'c:news')],
  ])('beside news of another row does not undo %s', async (_, edit, list) => {
    const { form, deliver, succeed } = saving({ id: 1, list: rows('a', 'b', 'c') }, (form) => edit(form.field('list')));
    await succeed();
    deliver({ id: 1, list: rows('a', 'b', 'c:news') });
    expectCleanWith(form, { id: 1, list });
  });
});

describe('news during a submit', () => {
  test('waits until it ends', async () => {
    const { form, deliver, succeed } = saving(USER);
    deliver({ ...USER, name: 'Typed', city: 'Rome' });
    expect(cleanOf(form)).toEqual(USER);
    expect(form.getValue('city')).toBe('Oslo');
    await succeed();
    expectCleanWith(form, { id: 1, name: 'Typed', city: 'Rome' });
  });

  test.each([
    ['fails', ({ fail }) => fail()],
    ['is canceled', ({ form }) => form.cancel()],
  ])('is merged when it %s', async (_, end) => {
    const running = saving(USER);
    running.deliver({ id: 1, name: 'theirs', city: 'Rome' });
    await end(running);
    expect(editingOf(running.form)).toEqual({ id: 1, name: 'typed', city: 'Rome' });
    expect(conflictsOf(running.form)).toEqual({ name: { base: 'old', mine: 'typed', theirs: 'theirs' } });
  });

  test('does not change what a pending check lets through', async () => {
    const check = slowFn();
    const { form, deliver, onSubmit } = saving(USER, undefined, { fields: { name: check } });
    deliver({ ...USER, city: 'Rome' });
    check.pending[0].resolve('taken');
    expect(await form.submit()).toMatchObject({ status: 'invalid' });
    expect(onSubmit).not.toHaveBeenCalled();
    expect(form.getValue('city')).toBe('Rome');
  });

  test('that is an optimistic update, taken back on failure, leaves the edit dirty', async () => {
    const { form, deliver, fail } = saving(USER);
    deliver({ ...USER, name: 'typed' });
    deliver(USER);
    await fail();
    expect(form.getMutatedValues(false).toJS()).toEqual({ name: 'typed' });
  });

  test('that echoes the save is no conflict with what was typed since', async () => {
    const { form, deliver, succeed } = saving(USER);
    form.setValue('name', 'typed on');
    deliver({ ...USER, name: 'typed' });
    await succeed();
    expect(form.getMutatedValues(false).toJS()).toEqual({ name: 'typed on' });
    expect(conflictsOf(form)).toEqual({});
  });
});

describe.each([
  ['no entity', null],
  ['an entity with no id', { name: '' }],
])('a new entity, saved while the source has %s,', (_, start) => {
  const STORED = { id: 7, name: 'Typed' };

  test.each(['during', 'after'])("is clean with the server's id and text, which come %s the save", async (when) => {
    const { form, deliver, succeed } = saving(start);
    if (when === 'after') await succeed();
    deliver(STORED);
    expect(await succeed()).toMatchObject({ status: 'succeeded' });
    expectCleanWith(form, STORED);
  });

  test.each(['during', 'after'])('keeps later edits when the id comes %s the save', async (when) => {
    const { form, deliver, succeed } = saving(start);
    form.setValue('city', 'Rome');
    if (when === 'after') await succeed();
    deliver(STORED);
    await succeed();
    expect(editingOf(form)).toEqual({ ...STORED, city: 'Rome' });
    expect(cleanOf(form)).toEqual(STORED);
  });

  test.each(['before', 'after'])('keeps later edits when the id comes %s a markSaved by hand', (when) => {
    const { form, deliver } = followingForm(start);
    form.setValue('name', 'typed');
    const sent = form.getValue();
    form.setValue('city', 'Rome');
    if (when === 'before') deliver(STORED);
    form.markSaved({ sent, stored: STORED });
    deliver(STORED);
    expect(editingOf(form)).toEqual({ ...STORED, city: 'Rome' });
    expect(cleanOf(form)).toEqual(STORED);
  });

  test('is left for a second id', async () => {
    const { form, deliver, succeed } = saving(start);
    form.setValue('note', 'mine');
    deliver(STORED);
    deliver(OTHER);
    await succeed();
    expectCleanWith(form, OTHER);
  });
});

describe('a new row that the server gives an id', () => {
  const addRow = (form) => form.field('list').push({ text: 'new' });

  test.each(['markSaved', 'the source'])('through %s keeps its key and later edits, and is not doubled', async (by) => {
    const { form, deliver, succeed } = saving({ id: 1, list: rows('a') }, addRow);
    const keys = keysOf(form.field('list'));
    const stored = { id: 1, list: rows('a', 'n:new') };
    form.setValue('list.1.text', 'typed on');
    if (by === 'markSaved') form.markSaved({ stored });
    deliver(stored);
    await succeed();
    expect(editingOf(form).list).toEqual(rows('a', 'n:typed on'));
    expect(keysOf(form.field('list'))).toEqual(keys);
    expect(conflictsOf(form)).toEqual({});
  });

  test.each([
    ['a row is put above it', (list) => list.insert(1, { text: 'later' }), rows('a', ':later', 'n:typed on')],
    ['a row above it is removed', (list) => list.remove(0), rows('n:typed on')],
  ])('gets that id when it is edited and %s during the save', async (_, shift, expected) => {
    const { form, succeed } = saving({ id: 1, list: rows('a') }, addRow);
    form.setValue('list.1.text', 'typed on');
    shift(form.field('list'));
    form.markSaved({ stored: { id: 1, list: rows('a', 'n:new') } });
    await succeed();
    expect(editingOf(form).list).toEqual(expected);
  });

  test('does not hand its id to another new row that has taken its place', async () => {
    const { form, succeed } = saving({ id: 1, list: rows('a') }, addRow);
    form.field('list').remove(1);
    form.field('list').push({ text: 'other' });
    form.markSaved({ stored: { id: 1, list: rows('a', 'n:new') } });
    await succeed();
    expect(editingOf(form).list).toEqual(rows('a', ':other'));
  });

  test.each([
    ['as it was sent', 'new', () => {}, 'n:new'],
    ['tidied', 'New', () => {}, 'n:New'],
    ['and I have typed on in mine', 'new', (list) => list.field('2.text').setValue('more'), 'n:more'],
    ['and I have typed in theirs', 'new', (list) => list.field('1.text').setValue('more'), 'n:more'],
    ['tidied, and I have removed mine', 'New', (list) => list.remove(2), 'n:New'],
  ])('is there once after a save by hand if the source brings it first, %s', (_, text, meanwhile, expected) => {
    const { form, deliver } = followingForm({ id: 1, list: rows('a') });
    addRow(form);
    const sent = form.getValue();
    const stored = { id: 1, list: rows('a', `n:${text}`) };
    deliver(stored);
    meanwhile(form.field('list'));
    form.markSaved({ sent, stored });
    expect(editingOf(form).list).toEqual(rows('a', expected));
  });

  test('stays removed when it is removed during the save', async () => {
    const { form, deliver, succeed } = saving({ id: 1, list: rows('a') }, addRow);
    form.field('list').remove(1);
    deliver({ id: 1, list: rows('a', 'n:new') });
    await succeed();
    expect(editingOf(form).list).toEqual(rows('a'));
  });

  test("keeps my later edit when the source brings somebody else's row first", async () => {
    const { form, deliver, succeed } = saving({ id: 1, list: rows('a') }, addRow);
    await succeed();
    form.setValue('list.1.text', 'typed on');
    deliver({ id: 1, list: rows('a', 'x') });
    expect(editingOf(form).list).toEqual(rows('a', ':typed on', 'x'));
    deliver({ id: 1, list: rows('a', 'x', 'n: New.') });
    expect(editingOf(form).list).toEqual(rows('a', 'x', 'n:typed on'));
  });

  test("never hands my later edit to somebody else's new row", async () => {
    const { form, deliver, succeed } = saving({ id: 1, list: rows('a') }, addRow);
    form.setValue('list.1.text', 'typed on');
    deliver({ id: 1, list: rows('a', 'x', 'n:new') });
    await succeed();
    expect(editingOf(form).list).not.toContainEqual({ id: 'x', text: 'typed on' });
    expect(editingOf(form).list).toContainEqual(expect.objectContaining({ text: 'typed on' }));
  });
});

describe('another entity during a submit', () => {
  test.each(['succeed', 'fail'])('is left alone when the submit goes on to %s', async (end) => {
    const running = saving(USER);
    running.deliver(OTHER);
    expectCleanWith(running.form, OTHER);
    const { state } = running.form;
    expect(state.isSubmitting).toBe(false);
    await running[end]();
    expect(running.form.state).toBe(state);
  });

  test('has a submit of its own', async () => {
    const { form, deliver, onSubmit, succeed } = saving(USER);
    deliver(OTHER);
    form.submit();
    await succeed();
    expect(onSubmit.mock.calls.map(([values]) => values)).toEqual([{ ...USER, name: 'typed' }, OTHER]);
    expect(form.state.isSubmitting).toBe(true);
  });

  test("takes neither the first one's answer nor its errors", async () => {
    const { form, deliver, onSubmit, succeed } = saving(USER);
    deliver(OTHER);
    const { state } = form;
    for (const handle of [form, onSubmit.mock.calls[0][1].form]) {
      handle.markSaved({ stored: { ...USER, name: 'Typed' } });
      handle.setErrors({ name: 'taken' });
    }
    await succeed();
    expect(form.state).toBe(state);
  });
});

describe('markSaved by hand', () => {
  test("does nothing when what was sent has another entity's id", () => {
    const { form, deliver } = followingForm(USER);
    const sent = form.getValue();
    deliver(OTHER);
    form.markSaved({ sent, stored: { ...USER, name: 'Typed' } });
    expectCleanWith(form, OTHER);
  });

  test('does nothing for a new entity that the source has left for a stored one', () => {
    const { form, deliver } = followingForm({ name: '' });
    form.setValue('name', 'typed');
    const sent = form.getValue();
    deliver(OTHER);
    form.markSaved({ sent, stored: { id: 7, name: 'Typed' } });
    expectCleanWith(form, OTHER);
  });

  test("ends clean when the source brought the server's tidied text first", () => {
    const { form, deliver } = followingForm(USER);
    form.setValue('name', 'typed');
    const sent = form.getValue();
    deliver({ ...USER, name: 'Typed' });
    form.markSaved({ sent, stored: { ...USER, name: 'Typed' } });
    expectCleanWith(form, { ...USER, name: 'Typed' });
  });

  test('does not take news that came since `sent` for an edit of mine', () => {
    const { form, deliver } = followingForm(USER);
    form.setValue('name', 'typed');
    const sent = form.getValue();
    deliver({ ...USER, city: 'Rome' });
    form.markSaved({ sent, stored: { id: 1, name: 'typed', city: 'Rome' } });
    expectCleanWith(form, { id: 1, name: 'typed', city: 'Rome' });
  });
});

describe('a source that goes empty during a save, as while it fetches again', () => {
  const start = { id: 1, name: 'old', list: rows('a') };
  const stored = { id: 1, name: 'Typed', list: rows('a', 'n:new') };
  const edit = (form) => (form.setValue('name', 'typed'), form.field('list').push({ text: 'new' }));

  test.each([
    ['returns, and then the save ends', ['return', 'end']],
    ['returns, and then markSaved is called', ['return', 'mark', 'end']],
    ['returns after the save has ended', ['end', 'return']],
    ['returns after markSaved', ['mark', 'return', 'end']],
  ])('leaves the form clean if the entity %s', async (_, order) => {
    const { form, deliver, succeed, onSubmit } = saving(start, edit);
    const steps = {
      return: () => deliver(stored),
      mark: () => onSubmit.mock.calls[0][1].form.markSaved({ stored }),
      end: succeed,
    };
    deliver(undefined);
    for (const step of order) await steps[step]();
    expectCleanWith(form, stored);
    expect(form.state.isSubmitting).toBe(false);
  });

  test('does not let the same save start twice', () => {
    const { form, deliver, onSubmit } = saving(start, edit);
    deliver(undefined);
    deliver(start);
    form.submit();
    expect([form.state.isSubmitting, onSubmit.mock.calls.length]).toEqual([true, 1]);
  });

  test('keeps the edits if the save fails meanwhile', async () => {
    const { form, deliver, fail } = saving(start, edit);
    deliver(undefined);
    await fail();
    deliver(start);
    expect([editingOf(form), cleanOf(form)]).toEqual([{ id: 1, name: 'typed', list: rows('a', ':new') }, start]);
  });

  test('keeps a save by hand, and what was typed after it', () => {
    const { form, deliver } = followingForm(start);
    edit(form);
    const sent = form.getValue();
    form.setValue('city', 'Rome');
    deliver(undefined);
    form.markSaved({ sent, stored });
    expect(editingOf(form)).toEqual({});
    deliver(stored);
    expect([editingOf(form), cleanOf(form), conflictsOf(form)]).toEqual([{ ...stored, city: 'Rome' }, stored, {}]);
  });
});

test("a record that arrives during a create is not mixed with it once the server's answer has another id", async () => {
  const { form, deliver, succeed } = saving({ name: '', city: '' }, (form) => form.setValue('city', 'Rome'));
  deliver({ ...OTHER, city: '' });
  form.markSaved({ stored: { id: 9, name: '', city: 'Rome' } });
  await succeed();
  expectCleanWith(form, { ...OTHER, city: '' });
});

test('what the source delivers during a save by hand does not turn into my edit', () => {
  const { form, deliver } = followingForm(USER);
  form.setValue('name', 'typed');
  const sent = form.getValue();
  deliver({ ...USER, name: 'theirs', city: 'Lima' });
  form.markSaved({ sent });
  expectCleanWith(form, { id: 1, name: 'typed', city: 'Lima' });
});
