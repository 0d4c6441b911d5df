/** @jest-environment node */
import { Map as ImmutableMap } from 'immutable';
import { createForm } from 'keypath-form/core';
import { messages } from '../../support/rules';
import { setUp } from '../../support/submits';

function refused(options) {
  const context = setUp({ fields: { name() {}, city() {} }, ...options });
  context.form.setErrors({ name: 'Taken' });
  return context;
}

test('messages and ErrorObjects land on their canonical keypaths', () => {
  const form = createForm();
  form.setErrors({
    '': 'Try later',
    'rows[0].name': 'Taken',
    'users["a@b.org"]': { hasErrors: true, details: { message: 'Unknown', code: 4 } },
    tags: ['One', 'Two'],
  });
  expect(messages(form)).toEqual({
    '': 'Try later',
    'rows.0.name': 'Taken',
    'users["a@b.org"]': 'Unknown',
    tags: 'One',
  });
  expect(form.getErrors(['users', 'a@b.org'])).toEqual({
    hasError: true,
    hasErrors: true,
    details: { message: 'Unknown', code: 4 },
  });
  expect([form.isFormValid(), form.isDirty()]).toEqual([false, false]);
});

describe.each([true, false, 'afterError'])('with validateOnChange %p', (validateOnChange) => {
  test('an error stays through edits of other fields and through blurs, until its field changes', async () => {
    const { form } = refused({ validateOnChange });
    form.setValue('city', 'Oslo');
    form.field('city').handleBlur();
    form.field('name').handleBlur();
    form.setValue('name', 'Edited');
    form.setErrors({ zip: 'Unknown' });
    expect(await form.field('name').validate()).toBe(false);
    expect(messages(form)).toEqual({ name: 'Taken', zip: 'Unknown' });
    form.setValue('name', 'Other');
    expect(messages(form)).toEqual({ zip: 'Unknown' });
  });
});

test.each(['validate', 'validateAll', 'submit', 'revert', 'reset'])('%s clears them', (method) => {
  const { form } = refused();
  form[method]();
  expect(messages(form)).toEqual({});
});

test('they do not block the next submit', () => {
  const { form, onSubmit } = refused();
  form.submit();
  expect(onSubmit).toHaveBeenCalledTimes(1);
});

test('a change under a field is a change of that field', () => {
  const form = createForm();
  form.setErrors({ address: 'Unknown', 'address.zip': 'Unknown' });
  form.setValue('address.city', 'Oslo');
  expect(messages(form)).toEqual({ 'address.zip': 'Unknown' });
});

test('an error follows its row', () => {
  const form = createForm({ initialState: { rows: [{ name: 'A' }, { name: 'B' }] } });
  form.setErrors({ 'rows.1.name': 'Taken' });
  form.field('rows').remove(0);
  expect(messages(form)).toEqual({ 'rows.0.name': 'Taken' });
});

describe('set while onSubmit runs', () => {
  test.each(['resolve', 'reject'])('they make the outcome invalid, also if it goes on to %s', async (answer) => {
    const { form, onSubmit, onSubmitSuccess } = setUp();
    const outcome = form.submit();
    form.setErrors({ name: 'Taken' });
    await onSubmit.calls[0][answer]();
    const { status, errors } = await outcome;
    expect([status, errors.get('name').details.message, messages(form)]).toEqual([
      'invalid',
      'Taken',
      { name: 'Taken' },
    ]);
    expect(form.state).toMatchObject({ isDirty: true, isSubmitting: false, isConfirming: false });
    expect(onSubmitSuccess).not.toHaveBeenCalled();
  });

  test('the outcome is invalid even if the field is edited before onSubmit ends', async () => {
    const { form, onSubmit } = setUp();
    const outcome = form.submit();
    form.setErrors({ name: 'Taken' });
    form.setValue('name', 'Other');
    await onSubmit.calls[0].resolve();
    expect([(await outcome).status, form.state.clean.get('name')]).toEqual(['invalid', 'Stored']);
  });

  test.each([{}, { name: undefined, city: '', tags: [] }])('%j is no refusal', async (errors) => {
    const { form } = setUp({ onSubmit: (_, { form }) => form.setErrors(errors) });
    expect((await form.submit()).status).toBe('succeeded');
  });
});

test('set in onSubmitFail, they show and the outcome stays failed', async () => {
  const { form } = setUp({
    onSubmit: () => Promise.reject({ name: 'Taken' }),
    onSubmitFail: (errors, { form }) => form.setErrors(errors),
  });
  expect([(await form.submit()).status, messages(form)]).toEqual(['failed', { name: 'Taken' }]);
});

test.each([
  ['has moved', (rows) => rows.remove(0), { 'rows.0.name': 'Refused' }],
  [
    'has been edited and moved',
    (rows) => (rows.field('1.note').setValue('x'), rows.move(1, 2)),
    { 'rows.2.name': 'Refused' },
  ],
  ['is gone', (rows) => rows.remove(1), {}],
])('an index means the row that was sent there, if that row %s', async (_, change, expected) => {
  const { form, onSubmit } = setUp({ initialState: { rows: [{ name: 'a' }, { name: 'b' }, { name: 'c' }] } });
  const outcome = form.submit();
  change(form.field('rows'));
  form.setErrors({ 'rows.1.name': 'Refused' });
  await onSubmit.calls[0].resolve();
  expect([(await outcome).status, messages(form)]).toEqual(['invalid', expected]);
});

test.each([
  ['a Map', new Map([[['tags', 0], 'Unknown']])],
  ['an Immutable Map', ImmutableMap({ 'tags.0': 'Unknown' })],
])('the errors may come as %s', (_, errors) => {
  const form = createForm({ initialState: { tags: ['a'] } });
  form.setErrors(errors);
  expect(messages(form)).toEqual({ 'tags.0': 'Unknown' });
});

test('an error for a row past those that were sent shows at that index', () => {
  const { form } = setUp({ initialState: { id: 1, tags: ['a'] } });
  form.submit();
  form.setValue('tags.0', 'edited');
  form.setErrors({ 'tags.1': 'Add a second' });
  expect(messages(form)).toEqual({ 'tags.1': 'Add a second' });
});

test.each([
  ['with an id', { id: 'a', text: 'a' }],
  ['without one', { text: 'a' }],
])('an error for a row %s that is gone does not land on a new row in its place', (_, row) => {
  const { form } = setUp({ initialState: { id: 1, rows: [row] } });
  form.submit();
  form.field('rows').remove(0);
  form.field('rows').push({ text: 'new' });
  form.setErrors({ 'rows.0.text': 'Taken' });
  expect(messages(form)).toEqual({});
});
