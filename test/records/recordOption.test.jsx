import { fireEvent, render, screen } from '@testing-library/react';
import { Component } from 'react';
import { createStore } from 'zustand/vanilla';
import { AutoSave, Form, createForm, fromStore, useForm } from 'keypath-form';
import { Input, inOneTick, settle } from '../support/react';
import { slowFn } from '../support/stores';

const INK = { id: 1, name: 'Ink', note: 'Blue' };
const type = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } });
const isDisabled = () => screen.getByLabelText('name').disabled;

function open(first, options, extra = () => null) {
  const page = { onSubmit: slowFn(), renders: 0 };
  function Editor({ record }) {
    page.renders++;
    const { form } = useForm({ record, onSubmit: page.onSubmit, onSubmitFail() {}, ...options });
    page.form = form;
    return (
      <>
        <Input form={form.field('name')} />
        {extra(form)}
      </>
    );
  }
  const { rerender } = render(<Editor record={first} />);
  return Object.assign(page, {
    deliver: (record) => settle(() => rerender(<Editor record={record} />)),
    submit: (...args) => settle(() => [page.form.submit(...args)]).then(([outcome]) => ({ outcome })),
    sent: () => page.onSubmit.mock.calls.map(([{ id, name }]) => `${id} ${name}`),
    answer: (stored) =>
      settle(() => {
        if (stored) page.onSubmit.mock.lastCall[1].form.markSaved({ stored });
        page.onSubmit.pending.at(-1).resolve();
      }),
  });
}

test('is refused beside initialStateGetter, even while it is undefined', () => {
  expect(() => createForm({ record: undefined, initialStateGetter: () => INK })).toThrow(
    /record and initialStateGetter/,
  );
});

test('takes a getter of the props on a class', () => {
  const Editor = Form({ record: (props) => props.item })(
    class extends Component {
      render = () => <Input form={this.props.form.field('name')} />;
    },
  );
  const { rerender } = render(<Editor />);
  expect(isDisabled()).toBe(true);
  rerender(<Editor item={INK} />);
  expect([isDisabled(), screen.getByLabelText('name').value]).toEqual([false, 'Ink']);
});

describe('while it is undefined', () => {
  test('the form is disabled whatever `disabled` says, also between two records, and null is a new one', async () => {
    const { deliver } = open(undefined, { disabled: false });
    const seen = [isDisabled()];
    for (const record of [INK, undefined, null, undefined, { name: '' }]) {
      await deliver(record);
      seen.push(isDisabled());
    }
    expect(seen).toEqual([true, false, true, false, true, false]);
  });

  test('a store enables and disables it without a render of the owner', () => {
    const store = createStore(() => ({}));
    open(fromStore(store, (state) => state.item));
    const seen = [null, undefined, INK].map((item) => (inOneTick(() => store.setState({ item })), isDisabled()));
    expect(seen).toEqual([false, true, false]);
  });

  test('a submit is canceled, and development says once what a new record is', async () => {
    const { submit, sent } = open(undefined);
    await submit();
    expect([await (await submit()).outcome, sent()]).toEqual([{ status: 'canceled' }, []]);
    expect(takeWarnings()).toEqual([expect.stringContaining('null or an object without an id')]);
  });

  test('AutoSave still saves the record that was open before', async () => {
    const { deliver, sent } = open(INK, {}, (form) => <AutoSave form={form} />);
    type('name', 'Paper');
    await deliver(undefined);
    await deliver({ id: 2, name: 'Glue' });
    expect(sent()).toEqual(['1 Paper']);
  });
});

test.each([
  [{}, 0, 'Ink'],
  [{ renderOn: undefined, history: undefined }, 1, 'Paper'],
])(
  'with %o, a keystroke renders the owner %i times, and an undo after a refetch gives %s',
  async (options, renders, name) => {
    const page = open(INK, options);
    const before = page.renders;
    type('name', 'Paper');
    expect(page.renders - before).toBe(renders);
    await page.deliver({ ...INK, note: 'Theirs' });
    inOneTick(page.form.undo);
    expect(page.form.value).toEqual({ id: 1, name, note: 'Theirs' });
  },
);

test('an open conflict stops a submit until it is resolved', async () => {
  const { form, deliver, submit, sent } = open(INK);
  type('name', 'Mine');
  await deliver({ ...INK, name: 'Theirs' });
  expect(await (await submit()).outcome).toMatchObject({ status: 'failed', error: { code: 'conflict' } });
  inOneTick(() => form.resolveConflict('name', 'mine'));
  expect(form.state.submitError).toBeUndefined();
  await submit();
  expect(sent()).toEqual(['1 Mine']);
});

describe('a submit during a save', () => {
  async function submitTwice(record, options) {
    const page = open(record, options);
    type('name', 'First');
    await page.submit();
    await page.submit();
    type('name', 'Second');
    const { outcome } = await page.submit();
    await page.submit();
    return { ...page, outcome };
  }

  test('is queued after a further edit, and a double click sends one request', async () => {
    const { answer, sent } = await submitTwice(INK);
    await answer();
    await answer();
    expect(sent()).toEqual(['1 First', '1 Second']);
  });

  test('updates the record that a create has given its id', async () => {
    const { answer, sent } = await submitTwice(null);
    await answer({ id: 5, name: 'First' });
    expect(sent()).toEqual(['undefined First', '5 Second']);
  });

  test('is canceled behind a create that gives no id, and the edit stays', async () => {
    const { form, answer, sent, outcome } = await submitTwice(null);
    await answer();
    expect([await outcome, sent(), form.state.editing.get('name')]).toEqual([
      { status: 'canceled' },
      ['undefined First'],
      'Second',
    ]);
  });

  test('needs no id under idKey: []', async () => {
    const { answer, sent } = await submitTwice({ name: '' }, { idKey: [] });
    await answer();
    expect(sent()).toHaveLength(2);
  });

  test('does not decide a conflict that came meanwhile', async () => {
    const { deliver, answer, sent, outcome } = await submitTwice(INK);
    await deliver({ ...INK, name: 'Theirs' });
    await answer();
    expect([(await outcome).status, sent()]).toEqual(['failed', ['1 First']]);
  });
});

describe('null is a new record', () => {
  test.each([[[null]], [[undefined, null]]])('after %j, whose text never goes into a stored one', async (first) => {
    const page = open(first[0]);
    await page.deliver(null);
    type('name', 'For the new one');
    await page.deliver({ id: 3, name: '' });
    expect([page.form.value, page.form.isDirty()]).toEqual([{ id: 3, name: '' }, false]);
  });

  test('so AutoSave sends the record before it at once', async () => {
    const page = open(INK, {}, (form) => <AutoSave form={form} delay={60_000} />);
    type('name', 'Pen');
    await page.deliver(null);
    expect(page.sent()).toEqual(['1 Pen']);
  });

  test('and a record that was open before is not taken for what it creates', async () => {
    const page = open(INK);
    await page.deliver(null);
    type('name', 'New');
    await page.submit();
    await page.deliver({ ...INK, note: 'Red' });
    expect(screen.getByLabelText('name').value).toBe('Ink');
  });
});

test('a change of theirs that comes during an async check stops the submit', async () => {
  const rule = slowFn();
  const page = open(INK, { fields: { name: rule } });
  type('name', 'Mine');
  const { outcome } = await page.submit();
  await page.deliver({ ...INK, name: 'Theirs' });
  await settle(() => rule.pending.forEach(({ resolve }) => resolve()));
  expect(await outcome).toMatchObject({ status: 'failed', error: { code: 'conflict' } });
  expect(page.sent()).toEqual([]);
});

test("a server's error goes when a change of theirs, which has waited for the submit, replaces the refused value", async () => {
  const page = open(INK, { onSubmitInvalid() {} });
  await page.submit();
  await page.deliver({ ...INK, name: 'Theirs' });
  await settle(() => page.onSubmit.mock.lastCall[1].form.setErrors({ name: 'Ink is taken.' }));
  await page.answer();
  expect([page.form.value.name, page.form.state.errors.size]).toEqual(['Theirs', 0]);
});
