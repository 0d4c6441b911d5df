/** @jest-environment node */
import { editingOf, followingForm, rows } from '../support/stores';

const RECORD = { id: 1, name: 'Old', city: 'York', list: rows('a', 'b', 'c') };

function setUp() {
  const { form, deliver } = followingForm(RECORD, { history: 'merge' });
  return {
    form,
    list: form.field('list'),
    they: (changes) => deliver({ ...form.state.clean.toJS(), ...changes }),
    save: (changes) => form.markSaved({ stored: { ...editingOf(form), ...changes } }),
  };
}

test('an undo and a redo move my step, and leave their change', () => {
  const { form, they } = setUp();
  form.setValue('name', 'Mine');
  they({ city: 'Rome' });
  form.undo();
  expect(editingOf(form)).toEqual({ ...RECORD, city: 'Rome' });
  they({ city: 'Oslo' });
  form.redo();
  expect(editingOf(form)).toEqual({ ...RECORD, name: 'Mine', city: 'Oslo' });
});

test('typing stays one step through their change', () => {
  const { form, they } = setUp();
  form.setValue('name', 'M');
  they({ city: 'Rome' });
  form.setValue('name', 'Mine');
  form.undo();
  expect([editingOf(form), form.state.canUndo]).toEqual([{ ...RECORD, city: 'Rome' }, false]);
});

test.each(['a delivery', 'an answer'])('a step that %s has overtaken is skipped', (how) => {
  const { form, they, save } = setUp();
  form.setValue('city', 'Rome');
  form.setValue('name', 'Mine');
  save();
  (how === 'a delivery' ? they : save)({ name: 'Mine!' });
  form.undo();
  expect(editingOf(form)).toEqual({ ...RECORD, name: 'Mine!' });
});

test('undoing my side of a conflict shows theirs', () => {
  const { form, they } = setUp();
  form.setValue('name', 'Mine');
  they({ name: 'Theirs' });
  form.undo();
  expect([editingOf(form).name, form.isDirty(), form.state.conflicts.size]).toEqual(['Theirs', false, 0]);
  form.redo();
  expect(editingOf(form).name).toBe('Theirs');
});

test("the server's id and tidied text stay until their own steps are undone", () => {
  const { form, list, save } = setUp();
  list.push({ text: 'new ' });
  form.setValue('name', 'mine ');
  form.setValue('list.3.text', 'newer');
  form.setValue('city', 'Rome');
  save({ name: 'Mine.', list: rows('a', 'b', 'c', 'n:newer') });
  form.undo();
  form.undo();
  expect(editingOf(form)).toEqual({ ...RECORD, name: 'Mine.', list: rows('a', 'b', 'c', 'n:new ') });
  form.undo();
  form.undo();
  expect(editingOf(form)).toEqual(RECORD);
  form.redo();
  expect(editingOf(form).list[3].id).toBe('n');
});

test.each([
  ['a removal, beside their new row', (list) => list.remove(1), rows('x', 'a', 'b', 'c')],
  ['a removal of a row that they edit', (list) => list.remove(1), rows('a', 'b:theirs', 'c')],
  ['a removal of a row that they remove', (list) => list.remove(1), rows('a', 'c')],
  ['a move, beside their edit', (list) => list.move(0, 2), rows('a:theirs', 'b', 'c', 'x')],
  ['an edit of a row that they remove', (list) => list.field('1.text').setValue('mine'), rows('a', 'c')],
  ['a new row, beside their move', (list) => list.push({ text: 'new' }), rows('c', 'a', 'b')],
])('undoing %s leaves what they wrote', (_, edit, theirs) => {
  const { form, list, they } = setUp();
  edit(list);
  they({ list: theirs });
  form.undo();
  expect([editingOf(form).list, form.isDirty()]).toEqual([theirs, false]);
});

test('my new row stays once they have written in it', () => {
  const { form, list, they, save } = setUp();
  list.push({ text: 'new' });
  save({ list: rows('a', 'b', 'c', 'n:new') });
  they({ list: rows('a', 'b', 'c', 'n:theirs') });
  form.undo();
  expect([editingOf(form).list[3], form.state.canUndo]).toEqual([{ id: 'n', text: 'theirs' }, false]);
});
