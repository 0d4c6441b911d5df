/** @jest-environment node */
import { createForm } from 'keypath-form/core';
import { cleanOf, conflictPathsOf, editingOf, followingForm, rows, settle, slowFn } from '../support/stores';

const at = (v, changes) => ({ id: 1, v, name: 'Old', city: 'York', list: rows('a', 'b'), ...changes });

test('merges the edits onto the record at once, with no source and no version', () => {
  const form = createForm({ initialState: at(1) });
  form.setValue('name', 'Mine');
  form.rebase(at(2, { city: 'Rome' }));
  expect([cleanOf(form), editingOf(form)]).toEqual([at(2, { city: 'Rome' }), at(2, { city: 'Rome', name: 'Mine' })]);
});

test.each([
  [{ ...at(2), id: 2 }, /record 2, which is not this record/],
  [{ message: 'Stale.' }, /data without an id/],
  [null, /must be a plain object/],
  [[at(2)], /must be a plain object/],
])('refuses %j, and leaves the form as it was', (current, message) => {
  const form = createForm({ initialState: at(1) });
  form.setValue('name', 'Mine');
  const { state } = form;
  expect(() => form.rebase(current)).toThrow(message);
  expect(form.state).toBe(state);
});

describe.each([undefined, 'v'])('in onSubmit, with versionKey %p', (versionKey) => {
  function submitting(options) {
    const onSubmit = slowFn();
    const { form, deliver } = followingForm(at(1), { onSubmit, onSubmitFail() {}, versionKey, ...options });
    form.setValue({ ...at(1), name: 'Mine', list: rows('a') });
    const outcome = form.submit({ meta: 'publish' });
    async function answer(work) {
      work(onSubmit.mock.lastCall[1].form);
      onSubmit.pending.at(-1).resolve();
      await settle();
    }
    const sent = () => onSubmit.mock.calls.map(([values, { meta }]) => [values, meta]);
    return { form, deliver, outcome, answer, sent, refuse: (current) => answer(({ rebase }) => rebase(current)) };
  }

  test('sends the merged values again before a queued submit, as the same submit', async () => {
    const { form, outcome, refuse, answer, sent } = submitting();
    form.submit({ queue: true, meta: 'queued' });
    await refuse(at(2, { city: 'Rome' }));
    const merged = at(2, { name: 'Mine', city: 'Rome', list: rows('a') });
    expect([sent()[1], form.state.submitCount]).toEqual([[merged, 'publish'], 1]);
    await answer(() => {});
    expect([await outcome, sent()[2][1]]).toEqual([
      { status: 'succeeded', values: merged, result: undefined },
      'queued',
    ]);
  });

  test.each(['before', 'after'])('is not misled by a store that gets the same record %s', async (when) => {
    const { form, deliver, answer } = submitting();
    const current = at(2, { name: 'Mine', list: rows('a') });
    await answer(({ rebase }) => {
      if (when === 'before') deliver(current);
      rebase(current);
      if (when === 'after') deliver(current);
    });
    await answer(({ setErrors }) => setErrors('Not now.'));
    deliver({ ...current, v: 3, city: 'Rome' });
    expect([cleanOf(form), form.isDirty()]).toEqual([{ ...current, v: 3, city: 'Rome' }, false]);
  });

  test('fails on a conflict, and keeps both sides', async () => {
    const { form, outcome, refuse, sent } = submitting();
    await refuse(at(2, { name: 'Theirs' }));
    expect(await outcome).toMatchObject({ status: 'failed', error: { code: 'conflict' } });
    expect([editingOf(form).name, conflictPathsOf(form), sent().length]).toEqual(['Mine', ['name'], 1]);
    form.resolveConflict('name', 'theirs');
    expect(form.state.submitError).toBeUndefined();
  });

  test('tries three more times at most', async () => {
    const { form, outcome, refuse, sent } = submitting();
    for (const v of [2, 3, 4, 5]) await refuse(at(v));
    expect(await outcome).toMatchObject({ status: 'failed', error: { code: 'conflict' } });
    expect([sent().length, form.state.isSubmitting, editingOf(form).name]).toEqual([4, false, 'Mine']);
  });

  test('sends nothing that breaks a rule', async () => {
    const { outcome, refuse, sent } = submitting({ fields: { city: (city) => !city && 'Needed.' } });
    await refuse(at(2, { city: '' }));
    expect([(await outcome).status, sent().length]).toEqual(['invalid', 1]);
  });

  test('sends nothing more after a cancel', async () => {
    const { form, outcome, refuse, sent } = submitting();
    form.cancel();
    await refuse(at(2));
    expect([(await outcome).status, sent().length]).toEqual(['canceled', 1]);
  });
});

test('refuses an error body for a record without an id', () => {
  const form = createForm({ initialState: { name: 'Old' }, idKey: [] });
  expect(() => form.rebase({ message: 'Stale.' })).toThrow(/not this record/);
});

test('a submit that was queued does not decide a conflict that it has not seen', async () => {
  const onSubmit = jest.fn(async (_, { form }) => form.rebase(await at(2, { name: 'Theirs' })));
  const form = createForm({ initialState: at(1), onSubmit, onSubmitFail() {} });
  form.setValue('name', 'Mine');
  form.submit();
  expect(await form.submit({ queue: true })).toMatchObject({ status: 'failed', error: { code: 'conflict' } });
  expect(onSubmit).toHaveBeenCalledTimes(1);
});

test('finds the row of a save that timed out but was stored, with no version', async () => {
  const stored = at(2, { list: rows('a', 'b', 'n:new') });
  const onSubmit = jest.fn().mockRejectedValueOnce(new Error('Timed out'));
  onSubmit.mockImplementationOnce((_, { form }) => form.rebase(stored));
  const form = createForm({ initialState: at(1), onSubmit, onSubmitFail() {} });
  form.field('list').push({ text: 'new' });
  await form.submit();
  await form.submit();
  expect(onSubmit.mock.lastCall[0]).toEqual(stored);
});
