import { act, screen } from '@testing-library/react';
import { Set as ImmutableSet } from 'immutable';
import { z } from 'zod';
import { createForm, validators, withoutBlanks } from 'keypath-form';
import { errorPathsOf, slowFn } from '../../support/stores';
import { Input, inOneTick, needsText, renderForm, settle } from '../../support/react';

const schemaOf = (validate) => ({ '~standard': { validate } });

describe.each([
  ['fields', { fields: { a: needsText, b: needsText, c: needsText } }],
  ['a schema', { schema: z.object({ a: z.string(), b: z.string(), c: z.string() }) }],
])('with %s', (_, options) => {
  test('`only` checks those keypaths, and heeds no error elsewhere', async () => {
    const form = createForm({ ...options, initialState: { c: 'x' } });
    expect(form.validateAll({ only: ['a', 'c'] })).toBe(false);
    expect(errorPathsOf(form)).toEqual(['a']);
    expect([form.validateAll({ only: ['c'] }), await form.validate({ only: [] })]).toEqual([true, true]);
  });

  test('`quiet` gives the verdict, and changes nothing', async () => {
    const form = createForm({ ...options, initialState: { c: 'x' } });
    const { state } = form;
    expect([form.validateAll({ quiet: true }), await form.validate({ quiet: true, only: ['c'] })]).toEqual([
      false,
      true,
    ]);
    expect(form.state).toBe(state);
  });

  test('`focus` goes to the first fault among them, and `focus()` to any field', async () => {
    const { form } = renderForm(options, (current) =>
      ['a', 'b', 'c'].map((name) => <Input key={name} form={current.field(name)} />),
    );
    inOneTick(form.validateAll);
    await settle(() => form.validate({ only: ['c', 'b'], focus: true }));
    expect(screen.getByLabelText('b')).toHaveFocus();
    act(form.field('c').focus);
    expect(screen.getByLabelText('c')).toHaveFocus();
  });
});

test('a render may ask quietly: an async rule is asked once, and its answer shows only at a real check', async () => {
  const rule = slowFn();
  const { form, container } = renderForm({ fields: { a: rule } }, (current) =>
    String(current.validateAll({ quiet: true })),
  );
  expect([container.textContent, form.state.isValidating]).toEqual(['false', false]);
  await settle(() => rule.pending[0].resolve());
  expect(container).toHaveTextContent('true');
  act(() => form.setValue('a', 'taken'));
  await settle(() => rule.pending[1].resolve('Taken.'));
  expect([container.textContent, errorPathsOf(form)]).toEqual(['false', []]);
  inOneTick(form.validateAll);
  expect([errorPathsOf(form), rule.mock.calls.length]).toEqual([['a'], 2]);
});

test('withoutBlanks lets an erased optional address pass, and makes no 0 of an erased number', async () => {
  const schema = withoutBlanks(
    z.object({ email: z.email().optional(), rows: z.array(z.object({ size: z.coerce.number() })) }),
  );
  const form = createForm({
    schema,
    initialState: { email: '', rows: [{ size: '1' }, { size: null }, { size: ' ' }] },
  });
  form.validateAll();
  expect(errorPathsOf(form)).toEqual(['rows.1.size', 'rows.2.size']);
});

describe('unique', () => {
  const formWith = (names) =>
    createForm({
      initialState: { rows: names.map((name) => ({ name })) },
      fields: { 'rows.*.name': validators.unique() },
    });

  test('marks every twin and no blank, and lets go of the other when one is mended', () => {
    const form = formWith(['é', 'b', 'e\u0301 ', '', '', null]);
    form.validateAll();
    expect(errorPathsOf(form)).toEqual(['rows.0.name', 'rows.2.name']);
    form.setValue('rows.0.name', 'a');
    expect(errorPathsOf(form)).toEqual([]);
  });

  test('looks at ten times the rows about ten times as often', () => {
    const [small, large] = [30, 300].map((size) => {
      const form = formWith(Array.from({ length: size }, (_, index) => `row ${index}`));
      const normalize = jest.spyOn(String.prototype, 'normalize');
      form.validateAll();
      const { length } = normalize.mock.calls;
      normalize.mockRestore();
      return length;
    });
    expect(small).toBeGreaterThanOrEqual(30);
    expect(large).toBeLessThan(small * 11);
  });
});

describe('unchecked data is not saved', () => {
  test.each([
    ['has failed', ['bad', 'good'], 'invalid', 'succeeded'],
    ['has passed', ['good', 'bad'], 'succeeded', 'invalid'],
  ])('when a row moves whose async rule reads its path and %s', async (_, rows, before, after) => {
    const rule = async (text, _data, { path }) => path[1] === 0 && text === 'bad' && 'Not first.';
    const form = createForm({ initialState: { rows }, fields: { 'rows.*': rule } });
    expect((await form.submit()).status).toBe(before);
    form.field('rows').swap(0, 1);
    expect((await form.submit()).status).toBe(after);
  });

  test.each([[[]], [[{ message: '' }]]])('when a schema fails with the issues %j', (issues) => {
    const schema = schemaOf(() => ({ issues }));
    for (const options of [{ schema }, { fields: { a: schema } }, { fields: { a: validators.compose(schema) } }]) {
      const form = createForm(options);
      expect(form.validateAll()).toBe(false);
      expect(form.getAllErrors()[0].error.details.message).toBe('This value is not valid.');
    }
  });

  test('when an issue points inside a leaf', () => {
    const form = createForm({
      initialState: { tags: ImmutableSet(['']) },
      schema: z.object({ tags: z.array(z.string().min(1)) }),
    });
    form.validateAll();
    expect(errorPathsOf(form)).toEqual(['tags']);
  });

  test('when a rule reads inside a Set', () => {
    const form = createForm({ fields: { note: (_, data) => !data.getIn(['tags', 'a']) && 'Tag it.' } });
    expect(form.validateAll()).toBe(false);
    form.setValue('tags', ImmutableSet(['a']));
    expect(errorPathsOf(form)).toEqual([]);
  });
});

test('in `only`, a star stands for every row', () => {
  const form = createForm({
    initialState: { rows: [{ a: 'x' }, {}] },
    fields: { 'rows.*.a': needsText, 'rows.*.b': needsText },
  });
  expect([form.validateAll({ only: ['rows.*.a'] }), errorPathsOf(form)]).toEqual([false, ['rows.1.a']]);
});
