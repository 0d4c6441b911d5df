import { act, fireEvent, render, screen } from '@testing-library/react';
import { Component, Suspense, memo, startTransition, useLayoutEffect, useState } from 'react';
import { createForm, useField, useForm, withField, withForm } from 'keypath-form';
import { Input, createGate, needsText, renderForm, settle } from '../support/react';

const initialState = { a: 'a', b: 'b', rows: [{ name: 'x' }, { name: 'y' }] };
const options = { initialState, renderOn: 'auto' };
const type = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } });

function renderOwner(draw) {
  const owner = { renders: 0 };
  function Owner() {
    Object.assign(owner, useForm(options));
    owner.renders++;
    return draw(owner);
  }
  const { container } = render(<Owner />);
  return Object.assign(owner, { container });
}

test('handing a field to a subscribed input is no read', () => {
  const owner = renderOwner(({ form }) => <Input form={form.field('a')} validation={{ getErrors: needsText }} />);
  type('a', '');
  fireEvent.blur(screen.getByLabelText('a'));
  expect([owner.renders, screen.getByRole('alert').textContent]).toEqual([1, 'Enter something.']);
});

test.each([
  ['a value', ({ form }) => form.value.a, ['a1', 'a2'], 5],
  ["one field's value", ({ form }) => form.field('a').value, ['a1', 'a2'], 3],
  ['a value by its keypath', ({ form }) => form.getValue('a'), ['a1', 'a2'], 3],
  ['a key of formState', ({ formState }) => String(formState.isDirty), ['true', 'true'], 2],
  ['a key of form.state', ({ form }) => String(form.state.isDirty), ['true', 'true'], 2],
  ['whether a field is dirty', ({ form }) => String(form.field('a').isDirty()), ['true', 'true'], 2],
])('an owner that reads %s renders when that changes', (_, draw, texts, renders) => {
  const owner = renderOwner(draw);
  for (const [index, text] of texts.entries()) {
    act(() => owner.form.setValue('a', `a${index + 1}`));
    act(() => owner.form.setValue('b', `b${index + 1}`));
    expect(owner.container.textContent).toBe(text);
  }
  expect(owner.renders).toBe(renders);
});

test("a child's own later render reads the present, and is kept fresh from then on", () => {
  const Details = memo(({ formState }) => {
    const [isOpen, setOpen] = useState(false);
    return <button onClick={() => setOpen(true)}>{isOpen ? String(formState.isDirty) : 'closed'}</button>;
  });
  const owner = renderOwner(({ formState }) => <Details formState={formState} />);
  const { state } = owner.form;
  act(() => owner.form.setValue('a', 'typed'));
  expect(owner.renders).toBe(1);
  fireEvent.click(screen.getByRole('button'));
  expect([owner.container.textContent, state.isDirty]).toEqual(['true', false]);
  act(owner.form.revert);
  expect(owner.container.textContent).toBe('false');
});

test('a formState that a handler has kept gives the present value', async () => {
  const owner = renderOwner(({ formState }) => String(formState.canUndo));
  const { formState } = owner;
  await settle(() => owner.form.setValue('a', 'typed'));
  expect(owner.formState).not.toBe(formState);
  expect(formState.editing.get('a')).toBe('typed');
});

test('a class may compare with prevProps a key that it reads only in componentDidUpdate', () => {
  const heard = [];
  const editor = { current: null };
  const Editor = withForm(options)(
    class extends Component {
      componentDidUpdate(previous) {
        const { isDirty } = this.props.formState;
        if (isDirty !== previous.formState.isDirty) heard.push(isDirty);
      }
      render = () => <Input form={this.props.form.field('a')} />;
    },
  );
  render(<Editor ref={editor} />);
  for (const text of ['1', '2', 'a']) type('a', text);
  expect(heard).toEqual([true, false]);
});

describe.each([
  [
    'useField',
    (draw) =>
      ({ form }) =>
        draw(useField(form)),
  ],
  ['withField', (draw) => withField(({ form }) => draw(form))],
])('a list with %s that only calls items()', (_, subscribed) => {
  test('renders for its rows, and not for typing in one', () => {
    const draw = jest.fn((list) => list.items().map((row) => <Input key={row.key} form={row.field('name')} />));
    const Rows = subscribed(draw);
    const owner = renderOwner(({ form }) => <Rows form={form.field('rows')} />);
    type('rows.0.name', 'typed');
    expect(draw).toHaveBeenCalledTimes(1);
    act(() => owner.form.field('rows').swap(0, 1));
    expect(screen.getAllByRole('textbox').map(({ value }) => value)).toEqual(['y', 'typed']);
    expect([draw.mock.calls.length, owner.renders]).toEqual([2, 1]);
  });
});

describe('concurrent rendering', () => {
  test('an input stays in step after a write inside a transition that waits', () => {
    const { Gate } = createGate();
    const { form, setProps } = renderForm(options, (current, { isWaiting }) => (
      <Suspense>
        <Input form={current.field('a')} />
        <Gate when={!!isWaiting} />
      </Suspense>
    ));
    act(() =>
      startTransition(() => {
        setProps({ isWaiting: true });
        form.setValue('a', 'typed');
      }),
    );
    expect(screen.getByLabelText('a')).toHaveValue('typed');
  });

  describe.each([
    ['useField', (draw) => (props) => draw(useField(props.form), props)],
    ['withField', (draw) => withField((props) => draw(props.form, props))],
  ])('with %s', (_, subscribed) => {
    const Echo = subscribed((field) => <output>{field.value}</output>);
    const Deferring = subscribed((field, { onChange }) => {
      const props = field.inputProps();
      const change = (event) =>
        startTransition(() => {
          props.onChange(event);
          onChange();
        });
      return <input aria-label="a" {...props} onChange={change} />;
    });

    test("typing shows at once, also if the input's onChange is called in a transition that waits", async () => {
      const { Gate, open } = createGate();
      function Page() {
        const { form } = useForm(options);
        const [isWaiting, setWaiting] = useState(false);
        return (
          <Suspense>
            <Deferring form={form.field('a')} onChange={() => setWaiting(true)} />
            <Echo form={form.field('a')} />
            <Gate when={isWaiting} />
          </Suspense>
        );
      }
      render(<Page />);
      const shown = () => [screen.getByLabelText('a').value, screen.getByRole('status').textContent];
      for (const text of ['1', '12', '1']) {
        type('a', text);
        expect(shown()).toEqual([text, text]);
      }
      await open();
      expect(shown()).toEqual(['1', '1']);
    });

    test('an input renders once for each change, whether it is typed or set', () => {
      const draw = jest.fn((field) => <input aria-label="a" {...field.inputProps()} />);
      const Counted = subscribed(draw);
      const { form } = renderForm(options, (current) => <Counted form={current.field('a')} />);
      const set = (_, text) => act(() => form.setValue('a', text));
      [type, type, set, type, set, set, type].forEach((change, index) => {
        draw.mockClear();
        change('a', `text ${index}`);
        expect([screen.getByLabelText('a').value, draw.mock.calls.length]).toEqual([`text ${index}`, 1]);
      });
    });

    test('a transition may write many fields, with no warning from React', () => {
      const rows = Array(20).fill('old');
      const { form } = renderForm({ initialState: { rows }, renderOn: 'auto' }, (current) =>
        current.fields.rowsField.items().map((row) => <Echo key={row.key} form={row} />),
      );
      act(() => startTransition(() => rows.forEach((_, index) => form.setValue(['rows', index], 'new'))));
      expect(screen.getAllByText('new')).toHaveLength(20);
      expect(takeWarnings()).toEqual([]);
    });
  });

  test('two versions of the form are never committed together', async () => {
    const form = createForm(options);
    const commits = [];
    let showMore;
    let onSlice;
    function Slow({ index }) {
      const { value } = useField(form.field('a'));
      if (index === 2) onSlice?.();
      // Longer than React's time slice, so that it yields after each.
      for (const end = Date.now() + 7; Date.now() < end;);
      useLayoutEffect(() => void commits.push(new Set(screen.getAllByRole('note').map((note) => note.textContent))));
      return <p role="note">{value}</p>;
    }
    function Page() {
      const [count, setCount] = useState(1);
      showMore = () => setCount(6);
      return Array.from({ length: count }, (_, index) => <Slow key={index} index={index} />);
    }
    render(<Page />);

    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    onSlice = () => ((onSlice = undefined), Promise.resolve().then(() => form.setValue('a', 'typed')));
    startTransition(showMore);
    while (screen.getAllByRole('note').length < 6) await new Promise((resolve) => setTimeout(resolve, 10));
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;
    expect(commits.filter((texts) => texts.size > 1)).toEqual([]);
    expect([...commits.at(-1)]).toEqual(['typed']);
  });
});

test('a getter that copies its record is not converted again for a keystroke', () => {
  const look = jest.fn(() => 'York');
  const record = { id: 1, a: 'a', address: Object.defineProperty({}, 'city', { get: look, enumerable: true }) };
  function Owner() {
    return <Input form={useForm({ initialStateGetter: () => ({ ...record }) }).form.field('a')} />;
  }
  render(<Owner />);
  look.mockClear();
  type('a', 'typed');
  expect([screen.getByLabelText('a').value, look.mock.calls.length]).toEqual(['typed', 0]);
});
