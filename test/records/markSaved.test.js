/** @jest-environment node */
import { createForm } from 'keypath-form/core';
import { setUp } from '../support/submits';

const both = (form) => [form.state.clean.toJS(), form.getValue().toJS()];

describe('a save by hand', () => {
  test('with no argument makes the current values clean', () => {
    const { form } = setUp();
    form.markSaved();
    expect(both(form)).toEqual(Array(2).fill({ id: 1, name: 'Edited' }));
  });

  test("takes the server's answer, with what it changed, added and dropped", () => {
    const { form } = setUp();
    form.setValue('password', 'secret');
    const stored = { id: 1, name: 'EDITED', version: 2 };
    form.markSaved({ sent: form.getValue(), stored });
    expect([...both(form), form.isDirty()]).toEqual([stored, stored, false]);
  });

  test.each([
    ['a Map', (sent) => sent],
    ['plain data', (sent) => sent.toJS()],
  ])('keeps only the edits since `sent`, given as %s', (_, convert) => {
    const { form } = setUp();
    const sent = convert(form.getValue());
    form.setValue('note', 'Later');
    form.markSaved({ sent, stored: { id: 1, name: 'EDITED' } });
    expect(form.getValue('name')).toBe('EDITED');
    expect(form.getMutatedValues(false).toJS()).toEqual({ note: 'Later' });
  });

  test('keeps a later edit of a value that the server changed, with no conflict', () => {
    const { form } = setUp();
    const sent = form.getValue();
    form.setValue('name', 'Later');
    form.markSaved({ sent, stored: { id: 1, name: 'EDITED' } });
    expect([...both(form), form.state.conflicts.size]).toEqual([
      { id: 1, name: 'EDITED' },
      { id: 1, name: 'Later' },
      0,
    ]);
  });

  test.each([undefined, null])('takes `sent` where `stored` is %s, as after an empty answer', (stored) => {
    const { form } = setUp();
    const sent = form.getValue();
    form.setValue('name', 'Stored');
    form.markSaved({ sent, stored });
    expect(both(form)).toEqual([
      { id: 1, name: 'Edited' },
      { id: 1, name: 'Stored' },
    ]);
  });

  test('gives a new entity and its rows their ids, and keeps the handles and later edits', () => {
    const form = createForm({ initialState: { rows: [] } });
    form.field('rows').push({ name: 'A' });
    const [row, sent] = [form.field('rows.0'), form.getValue()];
    row.field('name').setValue('AB');
    form.field('rows').push({ name: 'C' });
    form.markSaved({ sent, stored: { id: 1, rows: [{ id: 10, name: 'A' }] } });
    expect(form.getValue().toJS()).toEqual({ id: 1, rows: [{ id: 10, name: 'AB' }, { name: 'C' }] });
    expect(form.field('rows.0').key).toBe(row.key);
  });

  test('does not double a new row that moved while it was being saved', () => {
    const form = createForm({ initialState: { id: 1, rows: [{ id: 10, name: 'A' }] } });
    form.field('rows').push({ name: 'B' });
    const sent = form.getValue().toJS();
    form.field('rows').remove(0);
    form.markSaved({
      sent,
      stored: {
        id: 1,
        rows: [
          { id: 10, name: 'A' },
          { id: 11, name: 'B' },
        ],
      },
    });
    expect(form.getValue('rows').toJS()).toEqual([{ id: 11, name: 'B' }]);
  });

  test('does not double a new row that was edited and moved while it was being saved', () => {
    const form = createForm({ initialState: { id: 1, rows: [] } });
    form.field('rows').push({ name: 'A' });
    const sent = form.getValue();
    form.setValue('rows.0.name', 'AB');
    form.field('rows').insert(0, { name: 'New' });
    form.markSaved({ sent, stored: { id: 1, rows: [{ id: 10, name: 'A' }] } });
    expect(form.getValue('rows').toJS()).toEqual([{ name: 'New' }, { id: 10, name: 'AB' }]);
  });

  test("does nothing if `sent` has another entity's id", () => {
    const { form } = setUp();
    const sent = form.getValue();
    form.reset({ id: 2, name: 'Other' });
    const { state } = form;
    form.markSaved({ sent, stored: sent });
    expect(form.state).toBe(state);
  });

  test('does nothing to a new entity if `sent` was a stored one, nor the other way round', () => {
    for (const [sent, current] of [
      [{ id: 1 }, { name: 'New' }],
      [{ name: 'New' }, { id: 2 }],
    ]) {
      const form = createForm({ initialState: current });
      form.markSaved({ sent, stored: { ...sent, id: 1 } });
      expect(both(form)).toEqual([current, current]);
    }
  });

  test('compares ids as strings', () => {
    const { form } = setUp();
    form.markSaved({ sent: { id: '1', name: 'Edited' } });
    expect(form.state.clean.get('name')).toBe('Edited');
  });

  test('saves an id that the user has edited', () => {
    const { form } = setUp({ idKey: 'name' });
    form.markSaved({ sent: form.getValue() });
    expect(form.isDirty()).toBe(false);
  });
});

describe.each([
  ['its own', (_, context) => context.form],
  ['an outer', (form) => form],
])('during onSubmit, through %s handle', (_, handleOf) => {
  test('`sent` is what the submit sent, and the end of the submit does not undo it', async () => {
    const { form, onSubmit } = setUp();
    form.submit();
    form.setValue('note', 'Later');
    handleOf(form, onSubmit.mock.calls[0][1]).markSaved({ stored: { id: 1, name: 'EDITED' } });
    await onSubmit.calls[0].resolve();
    expect(both(form)).toEqual([
      { id: 1, name: 'EDITED' },
      { id: 1, name: 'EDITED', note: 'Later' },
    ]);
  });

  test('a save stands though onSubmit then throws', async () => {
    const { form, onSubmit } = setUp();
    form.submit();
    handleOf(form, onSubmit.mock.calls[0][1]).markSaved();
    await onSubmit.calls[0].reject(new Error('Second step failed'));
    expect(form.isDirty()).toBe(false);
  });
});

test('in onSubmitSuccess it keeps the edits made during the submit', async () => {
  const { form, onSubmit } = setUp({
    initialState: {},
    onSubmitSuccess: (stored, { form }) => form.markSaved({ stored }),
  });
  form.submit();
  form.setValue('note', 'Later');
  await onSubmit.calls[0].resolve({ id: 5, name: 'Edited' });
  expect(both(form)).toEqual([
    { id: 5, name: 'Edited' },
    { id: 5, name: 'Edited', note: 'Later' },
  ]);
});

test('after a submit has ended, `sent` is now again', async () => {
  const { form } = setUp({ onSubmit() {} });
  await form.submit();
  form.setValue('name', 'Later');
  form.markSaved();
  expect(form.state.clean.get('name')).toBe('Later');
});

test('a save by hand counts while the submit of an earlier entity is still out', () => {
  const { form } = setUp();
  form.submit();
  form.reset({ id: 2, name: 'Other' });
  form.setValue('name', 'Other, edited');
  form.markSaved({ stored: { id: 2, name: 'Other, edited' } });
  expect(form.isDirty()).toBe(false);
});

describe('the late answer to a new record', () => {
  function sendFirst() {
    const form = createForm({ initialState: { name: '' } });
    form.setValue('name', 'First');
    return { form, sent: form.getValue(), stored: { id: 7, name: 'First' } };
  }

  test('does not give its id to the next new record', () => {
    const { form, sent, stored } = sendFirst();
    form.reset();
    form.setValue('name', 'Second');
    form.markSaved({ sent, stored });
    expect(both(form)).toEqual([{ name: '' }, { name: 'Second' }]);
  });

  test('counts if the form was reset to that very data', () => {
    const { form, sent, stored } = sendFirst();
    form.reset(sent);
    form.markSaved({ sent, stored });
    expect(both(form)).toEqual([stored, stored]);
  });
});
