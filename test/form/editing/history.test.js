/** @jest-environment node */
import { validators } from 'keypath-form/core';
import { editingOf, errorPathsOf, followingForm, rows, settle, slowFn } from '../../support/stores';

const USER = { id: 1, name: '', city: '', list: rows('a', 'b') };

const setUp = (options) => followingForm(USER, options);
const flagsOf = ({ state }) => [state.canUndo, state.canRedo];

function type(form, keypath, text) {
  for (const letter of text) form.setValue(keypath, form.getValue(keypath) + letter);
}

/** Undoes all that can be undone, and gives what `read` saw after each step. */
function undoAll(form, read = () => `${form.getValue('name')}|${form.getValue('city')}`) {
  const steps = [];
  while (form.state.canUndo) {
    form.undo();
    steps.push(read());
  }
  return steps;
}

describe('a step', () => {
  test('is all the typing in one field, until another changes', () => {
    const { form } = setUp();
    type(form, 'name', 'ab');
    type(form, 'city', 'cd');
    type(form, 'name', 'ef');
    expect(undoAll(form)).toEqual(['ab|cd', 'ab|', '|']);
  });

  test('ends at a blur', () => {
    const { form } = setUp();
    type(form, 'name', 'ab');
    form.field('name').handleBlur();
    type(form, 'name', 'cd');
    expect(undoAll(form)).toEqual(['ab|', '|']);
  });

  test('ends at an undo or a redo', () => {
    const { form } = setUp();
    type(form, 'name', 'ab');
    form.undo();
    form.redo();
    type(form, 'name', 'cd');
    expect(undoAll(form)).toEqual(['ab|', '|']);
  });

  test('is each list operation', () => {
    const { form } = setUp();
    const tags = form.field('tags');
    for (const tag of 'abc') tags.push(tag);
    tags.swap(0, 1);
    expect(undoAll(form, () => tags.getValue()?.join(''))).toEqual(['abc', 'ab', 'a', undefined]);
  });

  test('is not a write that changes nothing, or that is refused', () => {
    const { form } = setUp();
    form.setValue('name', '');
    form.revert();
    expect(() => form.setValue('id.part', 1)).toThrow();
    expect(flagsOf(form)).toEqual([false, false]);
  });

  test('is the normalizing of all fields', () => {
    const normalize = (text) => text.toUpperCase();
    const { form } = setUp({ fields: { name: { normalize }, city: { normalize } } });
    form.setValue({ ...USER, name: 'a', city: 'b' });
    form.normalize();
    expect(undoAll(form)).toEqual(['a|b', '|']);
  });
});

describe('undo and redo', () => {
  test('go back and forth, and ignore a click event', () => {
    const { form } = setUp();
    const click = new Event('click');
    type(form, 'name', 'ab');
    expect(flagsOf(form)).toEqual([true, false]);
    form.undo(click);
    expect([form.isDirty(), ...flagsOf(form)]).toEqual([false, false, true]);
    form.redo(click);
    expect([form.getValue('name'), ...flagsOf(form)]).toEqual(['ab', true, false]);
  });

  test('do nothing at either end', () => {
    const { form } = setUp();
    const { state } = form;
    form.undo();
    form.redo();
    expect(form.state).toBe(state);
  });

  test('reach 100 steps', () => {
    const { form } = setUp();
    for (let count = 1; count <= 120; count++) form.setValue({ count });
    expect(undoAll(form)).toHaveLength(100);
    expect(form.getValue('count')).toBe(20);
    for (let count = 0; count < 100; count++) form.redo();
    expect([form.getValue('count'), ...flagsOf(form)]).toEqual([120, true, false]);
  });

  test('a new edit drops what could be redone', () => {
    const { form } = setUp();
    type(form, 'name', 'ab');
    form.undo();
    type(form, 'name', 'c');
    expect(flagsOf(form)).toEqual([true, false]);
  });

  test.each([
    ['the form', ''],
    ['a field', 'name'],
    ['an added row', 'list.2'],
  ])('bring the edits back after %s is reverted by mistake', (_, keypath) => {
    const { form } = setUp();
    form.field('list').push({ text: 'new' });
    type(form, 'name', 'ab');
    const edits = editingOf(form);
    form.field(keypath).revert();
    expect(editingOf(form)).not.toEqual(edits);
    form.undo();
    expect(editingOf(form)).toEqual(edits);
  });

  test('count as changes for validation', async () => {
    const check = slowFn();
    const { form } = setUp({ fields: { name: validators.string({ max: 1 }), city: check } });
    form.setValue({ ...USER, name: 'ab', city: 'cd' });
    form.validate();
    form.undo();
    check.pending[0].resolve('taken');
    await settle();
    expect(errorPathsOf(form)).toEqual([]);
  });

  test('cancel a submit that is still validating', async () => {
    const { form } = setUp({ fields: { name: slowFn() } });
    type(form, 'name', 'ab');
    const outcome = form.submit();
    form.undo();
    expect(await outcome).toEqual({ status: 'canceled' });
  });

  test('after a save make the form dirty', async () => {
    const { form } = setUp({ onSubmit() {} });
    type(form, 'name', 'ab');
    await form.submit();
    form.undo();
    expect(form.getMutatedValues(false).toJS()).toEqual({ name: '' });
  });

  test('never take back the id that a save has brought', () => {
    const { form } = followingForm(null);
    form.setValue('name', 'a');
    form.markSaved({ stored: { id: 7, name: 'a' } });
    form.undo();
    expect(form.getValue('id')).toBe(7);
  });

  test('keep no copies: each step shares what it did not change', () => {
    const { form } = setUp();
    const [row, steps] = [form.getValue('list.0'), [form.getValue()]];
    for (const keypath of ['name', 'list.1.text']) {
      type(form, keypath, 'x');
      steps.unshift(form.getValue());
    }
    undoAll(form, form.getValue).forEach((values, index) => {
      expect(values).toBe(steps[index + 1]);
      expect(values.getIn(['list', 0])).toBe(row);
    });
  });
});

describe('the history', () => {
  function withHistory() {
    const following = setUp();
    type(following.form, 'name', 'a');
    type(following.form, 'city', 'b');
    following.form.undo();
    return following;
  }

  test.each([
    ['a reset', ({ form }) => form.reset()],
    ['new data', ({ deliver }) => deliver({ ...USER, note: 'news' })],
    ['another entity', ({ deliver }) => deliver({ ...USER, id: 2 })],
  ])('is cleared by %s', (_, clear) => {
    const following = withHistory();
    clear(following);
    expect(flagsOf(following.form)).toEqual([false, false]);
  });

  test('outlasts data that is only repeated', () => {
    const { form, deliver } = withHistory();
    deliver(structuredClone(USER));
    expect(flagsOf(form)).toEqual([true, true]);
  });

  test('starts anew with the typing that follows new data', () => {
    const { form, deliver } = setUp();
    type(form, 'name', 'ab');
    deliver({ ...USER, city: 'news' });
    type(form, 'name', 'cd');
    expect(undoAll(form)).toEqual(['ab|news']);
  });
});
