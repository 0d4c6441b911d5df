import { act, fireEvent, render, screen } from '@testing-library/react';
import { Component, useEffect, useLayoutEffect } from 'react';
import { createForm, useForm, withForm } from 'keypath-form';
import { Input, deferred, inOneTick, needsText, renderForm, settle } from '../support/react';

const withHook = (options) => (Inner) =>
  function Owner(props) {
    return <Inner {...props} {...useForm(options, props)} />;
  };

describe.each([
  ['withForm', withForm],
  ['useForm', withHook],
])('%s', (_, connect) => {
  function setUp(options, props) {
    const View = jest.fn(({ form }) => <Input form={form.field('name')} />);
    const Editor = connect(options)(View);
    const view = render(<Editor {...props} />);
    return { ...view, Editor, View, form: View.mock.lastCall[0].form, latest: () => View.mock.lastCall[0] };
  }

  test('gives form and formState in the first render, and renders once to mount', () => {
    const { View, latest } = setUp({ initialState: { name: 'Ink' } });
    expect(View).toHaveBeenCalledTimes(1);
    expect(latest().formState).toBe(latest().form.state);
    expect(latest().formState.editing.toJS()).toEqual({ name: 'Ink' });
    expect(Object.isFrozen(latest().formState)).toBe(true);
  });

  test('needs no options', () => {
    expect(setUp().form.getValue().toJS()).toEqual({});
  });

  test('a change gives a new form and formState, and a render for any other reason gives the same', () => {
    const { Editor, rerender, latest } = setUp();
    const first = latest();
    rerender(<Editor size={2} />);
    expect(latest().form).toBe(first.form);
    expect(latest().formState).toBe(first.formState);

    act(() => first.form.setValue('name', 'Ink'));
    expect(latest().form).not.toBe(first.form);
    expect([first.formState.isDirty, latest().formState.isDirty]).toEqual([false, true]);
    expect(latest().form.getValue).not.toBe(first.form.getValue);
    for (const method of ['setValue', 'submit', 'revert', 'reset', 'validateAll', 'addValidationFn', 'subscribe']) {
      expect(latest().form[method]).toBe(first.form[method]);
    }
  });

  test('each mounted component has a form of its own', () => {
    const Editor = connect({ initialState: { name: 'Ink' } })(({ form }) => <Input form={form.field('name')} />);
    render(['a', 'b'].map((key) => <Editor key={key} />));
    const [first, second] = screen.getAllByRole('textbox');
    fireEvent.change(first, { target: { value: 'Paper' } });
    expect([first.value, second.value]).toEqual(['Paper', 'Ink']);
  });

  test('a remount starts again', () => {
    const { Editor, form, rerender } = setUp({ initialState: { name: 'Ink' } });
    act(() => form.setValue('name', 'Paper'));
    rerender(<Editor key="again" />);
    expect(screen.getByRole('textbox')).toHaveValue('Ink');
  });

  test('initialState is read once', () => {
    const initialState = jest.fn((props) => ({ name: props.name }));
    const { Editor, rerender } = setUp({ initialState }, { name: 'Ink' });
    rerender(<Editor name="Paper" />);
    expect(screen.getByRole('textbox')).toHaveValue('Ink');
    expect(initialState).toHaveBeenCalledTimes(1);
  });

  test('rules and onSubmit get the latest props, without form and formState', async () => {
    const [rule, onSubmit] = [jest.fn(), jest.fn()];
    const { Editor, form, rerender } = setUp({ fields: { name: rule }, onSubmit }, { limit: 1 });
    rerender(<Editor limit={2} />);
    await settle(form.submit);
    expect({ ...rule.mock.lastCall[2].props }).toEqual({ limit: 2 });
    expect(onSubmit.mock.lastCall[1].props).toEqual({ limit: 2 });
  });

  test('an unknown option warns once, however often it renders', () => {
    const { Editor, rerender } = setUp({ initialValues: {} });
    rerender(<Editor size={2} />);
    expect(takeWarnings()).toEqual([expect.stringContaining('initialValues')]);
  });

  test('connects a form from createForm, which outlives it', () => {
    const shared = createForm({ initialState: { name: 'Ink' } });
    const { Editor, latest, unmount } = setUp(shared);
    act(() => shared.setValue('name', 'Paper'));
    expect(latest().formState).toBe(shared.state);
    fireEvent.change(screen.getByRole('textbox'), { target: { value: 'Glue' } });
    unmount();
    expect(shared.getValue('name')).toBe('Glue');

    render(<Editor />);
    expect(screen.getByRole('textbox')).toHaveValue('Glue');
  });

  test("a connected form's rules get the owner's props", () => {
    const rule = jest.fn();
    const shared = createForm({ fields: { name: rule } });
    setUp(shared, { limit: 3 });
    act(() => void shared.validateAll());
    expect({ ...rule.mock.lastCall[2].props }).toEqual({ limit: 3 });
  });

  test('two components can show one connected form', () => {
    const shared = createForm();
    setUp(shared);
    setUp(shared);
    const [first, second] = screen.getAllByRole('textbox');
    fireEvent.change(first, { target: { value: 'Ink' } });
    expect(second).toHaveValue('Ink');
  });

  test.each([
    ['layout effect', useLayoutEffect],
    ['effect', useEffect],
  ])('a write in a mount %s is drawn', (_, useMountEffect) => {
    const Editor = connect()(function View({ form }) {
      useMountEffect(() => form.setValue('name', 'Ink'), [form.setValue]);
      return <p>{form.getValue('name')}</p>;
    });
    render(<Editor />);
    expect(screen.getByText('Ink')).toBeVisible();
  });
});

test('in one event handler each call sees the one before it', () => {
  const seen = [];
  const Editor = withForm({ initialState: { name: 'Ink' }, fields: { name: needsText } })(
    class extends Component {
      click = () => {
        for (const value of ['', 'Paper']) {
          this.props.form.setValue('name', value);
          seen.push([this.props.form.validateAll(), this.props.form.isFormValid(), this.props.form.getValue('name')]);
        }
      };
      render() {
        return <button onClick={this.click} />;
      }
    },
  );
  render(<Editor />);
  fireEvent.click(screen.getByRole('button'));
  expect(seen).toEqual([
    [false, false, ''],
    [true, true, 'Paper'],
  ]);
});

test.each([
  ['revert', 'Ink'],
  ['reset', 'Ink'],
  ['undo', 'Ink'],
  ...['redo', 'cancel', 'normalize', 'validate', 'validateAll', 'markSaved', 'submit'].map((name) => [name, 'Paper']),
])('onClick={form.%s} ignores the event', async (method, expected) => {
  const { form } = renderForm({ initialState: { name: 'Ink' } }, (current) => <button onClick={current[method]} />);
  act(() => form.setValue('name', 'Paper'));
  await settle(() => fireEvent.click(screen.getByRole('button')));
  expect(form.getValue().toJS()).toEqual({ name: expected });
});

test('a form prop from outside does not replace the own form, nor reach its rules', () => {
  const rule = jest.fn();
  const Inner = withForm({ initialState: { name: 'inner' }, fields: { name: rule } })(({ form }) => (
    <button onClick={form.validateAll}>{form.getValue('name')}</button>
  ));
  const outer = createForm({ initialState: { name: 'outer' } });
  render(<Inner form={outer} formState={outer.state} size={1} />);
  fireEvent.click(screen.getByText('inner'));
  expect({ ...rule.mock.lastCall[2].props }).toEqual({ size: 1 });
});

describe('useForm with options written in the render', () => {
  function setUp(optionsOf, props) {
    let form;
    function Editor(ownProps) {
      form = useForm(optionsOf(ownProps)).form;
      return null;
    }
    const { rerender } = render(<Editor {...props} />);
    return { form, setProps: (next) => rerender(<Editor {...next} />) };
  }

  test('calls the latest rule, normalizer and onSubmit', async () => {
    const calls = [];
    const { form, setProps } = setUp(
      ({ n }) => ({
        fields: { name: { getErrors: () => void calls.push(`rule ${n}`), normalize: (text) => text + n } },
        onSubmit: ({ name }) => calls.push(`submit ${n} ${name}`),
      }),
      { n: 1 },
    );
    act(() => form.setValue('name', 'Ink'));
    setProps({ n: 2 });
    await settle(form.submit);
    expect(calls).toEqual(['rule 2', 'submit 2 Ink2']);
  });

  test('calls the onSubmitSuccess of a render that came during the save', async () => {
    const [save, first, second] = [deferred(), jest.fn(), jest.fn()];
    const { form, setProps } = setUp(({ done }) => ({ onSubmit: () => save.promise, onSubmitSuccess: done }), {
      done: first,
    });
    act(() => void form.submit());
    setProps({ done: second });
    await settle(save.resolve);
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([0, 1]);
  });

  test('a rule that joins `fields` counts, and one that leaves takes its error along', async () => {
    const { form, setProps } = setUp(({ isNeeded }) => ({ fields: isNeeded ? { name: needsText } : {} }));
    setProps({ isNeeded: true });
    expect(inOneTick(form.validateAll)).toBe(false);
    await settle(() => setProps({ isNeeded: false }));
    expect(form.isFormValid()).toBe(true);
  });

  test('a new function for the same rule neither asks again nor drops its error', async () => {
    const ask = jest.fn(async () => 'Taken.');
    const { form, setProps } = setUp(() => ({ fields: { name: (value) => ask(value) } }));
    await settle(form.validate);
    setProps({ size: 2 });
    expect(form.getErrors('name').details.message).toBe('Taken.');
    await settle(form.validate);
    expect(ask).toHaveBeenCalledTimes(1);
  });

  test('rules get empty props when the hook was given none', () => {
    const rule = jest.fn();
    const { form } = setUp(() => ({ fields: { name: rule } }), { size: 1 });
    inOneTick(form.validateAll);
    expect({ ...rule.mock.lastCall[2].props }).toEqual({});
  });
});

test('useForm follows the connected form that it is given now', () => {
  const [first, second] = ['Ink', 'Paper'].map((name) => createForm({ initialState: { name } }));
  const Editor = ({ shared }) => <p>{useForm(shared).form.getValue('name')}</p>;
  const { rerender } = render(<Editor shared={first} />);
  rerender(<Editor shared={second} />);
  act(() => second.setValue('name', 'Glue'));
  expect(screen.getByText('Glue')).toBeVisible();
});
