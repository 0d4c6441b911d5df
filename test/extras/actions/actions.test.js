/** @jest-environment node */
import { createForm, getActionCreators, validators } from 'keypath-form/core';
import { settle, slowFn } from '../../support/stores';

const ACTIONS = [
  ...['changed', 'focused', 'blurred', 'normalized', 'saved', 'canceled', 'reverted'],
  ...['validationStarted', 'validationFailed', 'submitSuccess', 'submitFailed'],
];

function setUp(options) {
  const sent = [];
  const dispatcher = { dispatch: (action) => sent.push(action) };
  const form = createForm({ name: 'user', dispatcher, initialState: { name: 'old', tags: [] }, ...options });
  const take = () => sent.splice(0).map(({ type, payload }) => [type.replace('user/', ''), payload]);
  return { form, sent, take };
}

describe('getActionCreators', () => {
  test('gives a creator per action, with the type as its id', () => {
    const creators = getActionCreators('user');
    expect(Object.keys(creators).sort()).toEqual([...ACTIONS].sort());
    for (const action of ACTIONS) {
      expect(creators[action].id).toBe(`user/${action}`);
      expect(creators[action](1)).toEqual({ type: `user/${action}`, payload: 1 });
    }
  });
});

describe('a form with a name and a dispatcher sends', () => {
  test('nothing when it is created, or for a write that changes nothing', () => {
    const { form, sent } = setUp();
    form.setValue('name', 'old');
    expect(sent).toEqual([]);
  });

  test('changed, as a Flux Standard Action with the keypath and `editing`', () => {
    const { form, sent } = setUp();
    form.setValue('tags[0].label', 'a');
    expect(sent).toEqual([{ type: 'user/changed', payload: { key: 'tags.0.label', state: form.state.editing } }]);
  });

  test('changed, once for each list operation, undo and redo', () => {
    const { form, take } = setUp();
    const tags = form.field('tags');
    for (const change of [() => tags.push('a'), () => tags.push('b'), () => tags.swap(0, 1), () => tags.remove(0)]) {
      change();
      expect(take()).toEqual([['changed', { key: 'tags', state: form.state.editing }]]);
    }
    for (const change of [form.undo, form.redo]) {
      change();
      expect(take()).toEqual([['changed', { key: '', state: form.state.editing }]]);
    }
  });

  test('focused and blurred, with the keypath and the value', () => {
    const { form, take } = setUp();
    form.field('name').handleFocus();
    form.field('missing').inputProps().onBlur();
    expect(take()).toEqual([
      ['focused', { key: 'name', value: 'old' }],
      ['blurred', { key: 'missing', value: undefined }],
    ]);
  });

  test.each([
    ['normalized', 'normalize'],
    ['reverted', 'revert'],
    ['canceled', 'cancel'],
  ])('%s, with `editing`', (action, method) => {
    const { form, take } = setUp({ fields: { name: { normalize: (name) => name.trim() } } });
    form.setValue('name', ' new ');
    take();
    form[method]();
    expect(take()).toEqual([[action, form.state.editing]]);
  });

  test('the whole round of a submit, with saved before onSubmit', async () => {
    const onSubmit = () => (sent.push({ type: 'onSubmit' }), 'result');
    const { form, sent, take } = setUp({ fields: { name: { normalize: (name) => name.trim() } }, onSubmit });
    form.setValue('name', ' new ');
    take();
    await form.submit();
    expect(take()).toEqual([
      ['normalized', form.state.editing],
      ['validationStarted', null],
      ['saved', form.state.editing],
      ['onSubmit', undefined],
      ['submitSuccess', 'result'],
    ]);
  });

  test.each(['submit', 'validate', 'validateAll'])('validationFailed from %s, with the messages', async (method) => {
    const fields = {
      name: () => ({ hasError: true, details: { msg: 'taken' } }),
      'address.city': validators.required({ message: 'needed' }),
    };
    const { form, take } = setUp({ fields });
    await form[method]();
    expect(take()).toEqual([
      ['validationStarted', null],
      ['validationFailed', { name: 'taken', 'address.city': 'needed' }],
    ]);
  });

  test('validationFailed only once a pending check has answered', async () => {
    const check = slowFn();
    const { form, take } = setUp({ fields: { name: check } });
    form.submit();
    form.submit();
    expect(take()).toEqual([['validationStarted', null]]);
    check.pending[0].resolve('taken');
    await settle();
    expect(take()).toEqual([['validationFailed', { name: 'taken' }]]);
  });

  test('submitFailed, with the error', async () => {
    const error = new Error('down');
    const { form, sent } = setUp({ onSubmit: () => Promise.reject(error), onSubmitFail() {} });
    await form.submit();
    expect(sent.at(-1)).toEqual({ type: 'user/submitFailed', payload: error, error: true });
  });

  test('an action that ends the round when the server refuses what was announced as saved', async () => {
    const { form, take } = setUp({ onSubmit: (_, context) => context.form.setErrors({ name: 'taken' }) });
    await form.submit();
    expect(take().at(-1)).toEqual(['validationFailed', { name: 'taken' }]);
  });

  test('canceled once for a running submit, and nothing for its late answer', async () => {
    const onSubmit = slowFn();
    const { form, take } = setUp({ onSubmit });
    form.submit();
    take();
    form.cancel();
    onSubmit.pending[0].resolve();
    await settle();
    expect(take()).toEqual([['canceled', form.state.editing]]);
  });
});

test('a dispatcher without a name sends nothing, and says so', () => {
  const { form, sent } = setUp({ name: undefined });
  form.setValue('name', 'new');
  expect(sent).toEqual([]);
  expect(takeWarnings()).toEqual([expect.stringContaining('name')]);
});

test('a dispatcher that throws costs neither the edit nor later actions', () => {
  const dispatch = jest.fn().mockImplementationOnce(() => {
    throw new Error('broken reducer');
  });
  const { form } = setUp({ dispatcher: { dispatch } });
  form.setValue('name', 'new');
  form.setValue('city', 'Rome');
  expect(form.getValue('name')).toBe('new');
  expect(dispatch).toHaveBeenCalledTimes(2);
  expect(takeWarnings()).toEqual([expect.stringContaining('broken reducer')]);
});

test('a write by a listener is announced after the write that it heard of', () => {
  const { form, take } = setUp();
  form.field('name').subscribe(() => form.setValue('slug', form.getValue('name')));
  form.setValue('name', 'new');
  expect(take().map(([, { key }]) => key)).toEqual(['name', 'slug']);
});

test('a creator can stand for its type as a key', () => {
  expect({ [getActionCreators('user').changed]: true }).toEqual({ 'user/changed': true });
});
