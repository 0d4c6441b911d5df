import { act, fireEvent, render, screen } from '@testing-library/react';
import { Fragment, StrictMode, useEffect, useLayoutEffect, useState } from 'react';
import { createForm, useForm, withForm } from 'keypath-form';
import { Input, deferred, renderForm, settle } from '../support/react';

const ink = { id: 7, name: 'Ink', note: 'Blue' };

function setUp(entity, options, wrapper) {
  const View = jest.fn(({ form }) => <Input form={form.field('name')} />);
  const Editor = withForm({ initialStateGetter: (props) => props.entity, ...options })(View);
  const { rerender } = render(<Editor entity={entity} />, { wrapper });
  const { form } = View.mock.lastCall[0];
  return { form, View, deliver: (next, props) => rerender(<Editor entity={next} {...props} />) };
}

describe.each([
  ['', Fragment],
  ['under StrictMode,', StrictMode],
])('%s new props', (_, wrapper) => {
  test('bring untouched fields along, and leave an edit whose input is not mounted', () => {
    const { form, deliver } = setUp(ink, {}, wrapper);
    act(() => form.setValue('note', 'Mine'));
    deliver({ ...ink, name: 'Toner' });
    expect(screen.getByRole('textbox')).toHaveValue('Toner');
    expect(form.getMutatedValues().toJS()).toEqual({ id: 7, note: 'Mine' });
  });

  test('with another `_id` let no edit or error of the first record reach the second', () => {
    const { form, deliver } = setUp({ _id: 'a', name: 'Ink' }, {}, wrapper);
    act(() => form.setValue('name', 'Mine'));
    act(() => form.setErrors({ name: 'Taken.' }));
    deliver({ _id: 'b', name: 'Ink' });
    expect(screen.getByRole('textbox')).toHaveValue('Ink');
    expect(form.state).toMatchObject({ isDirty: false, isValid: true, canUndo: false });
  });

  test('that are empty give initialState, and the edits come back with their entity', () => {
    const { form, deliver } = setUp(ink, { initialState: { name: 'New' } }, wrapper);
    act(() => form.setValue('name', 'Mine'));
    deliver(null);
    expect(screen.getByRole('textbox')).toHaveValue('New');
    deliver(ink);
    expect(screen.getByRole('textbox')).toHaveValue('Mine');
  });

  test('that repeat the old value during a save and after it do not roll it back', async () => {
    const save = deferred();
    const { form, deliver } = setUp(ink, { onSubmit: () => save.promise }, wrapper);
    act(() => form.setValue('name', 'Paper'));
    act(() => void form.submit());
    deliver({ ...ink });
    await settle(save.resolve);
    deliver({ ...ink });
    expect([screen.getByRole('textbox').value, form.state.isDirty]).toEqual(['Paper', false]);
  });
});

test("an edit does not ask withForm's getter", () => {
  const initialStateGetter = jest.fn((props) => props.entity);
  setUp(ink, { initialStateGetter });
  initialStateGetter.mockClear();
  fireEvent.change(screen.getByRole('textbox'), { target: { value: 'Paper' } });
  expect(initialStateGetter).not.toHaveBeenCalled();
});

test("a connected form's getter follows its owner's props", () => {
  const form = createForm({ initialStateGetter: (props) => props.entity });
  const Editor = withForm(form)(() => null);
  render(<Editor entity={ink} />).rerender(<Editor entity={{ ...ink, name: 'Toner' }} />);
  expect(form.getValue('name')).toBe('Toner');
});

describe('a getter that is written in the render', () => {
  function setUpInline(build) {
    const forms = [];
    function Editor(props) {
      forms.push(useForm({ initialStateGetter: () => build(props) }).form);
      return null;
    }
    const { rerender } = render(<Editor />);
    return { forms, setProps: (props) => rerender(<Editor {...props} />) };
  }

  test('and builds new objects causes no reset and no further render', () => {
    const { forms, setProps } = setUpInline(() => ({ id: 7, rows: [{ at: new Date(0), size: NaN }] }));
    act(() => forms[0].setValue('name', 'Mine'));
    setProps({ size: 2 });
    expect(forms).toHaveLength(3);
    expect(forms[0].state).toMatchObject({ isDirty: true, canUndo: true });
  });

  test('and never gives the same twice causes no render loop, loses no edit, and warns', () => {
    const { forms, setProps } = setUpInline(() => ({ id: 7, onPick() {} }));
    setProps({ size: 2 });
    act(() => forms[0].setValue('name', 'Mine'));
    expect(forms.length).toBeLessThan(30);
    expect(forms[0].getValue('name')).toBe('Mine');
    expect(takeWarnings().join()).toContain('initialStateGetter');
  });
});

describe.each([
  ['effects', useEffect],
  ['layout effects', useLayoutEffect],
])('deliveries that follow each other through %s', (_, useAnyEffect) => {
  test('all arrive, however many they are', () => {
    const Editor = withForm({ initialStateGetter: ({ step }) => ({ id: 1, step }) })(({ form }) =>
      String(form.getValue('step')),
    );
    function Page({ last }) {
      const [step, setStep] = useState(0);
      useAnyEffect(() => void (step < last && setStep(step + 1)), [step, last]);
      return <Editor step={step} />;
    }
    const counts = Array.from({ length: 12 }, (_, index) => index + 1).concat(25, 26, 27);
    expect(counts.map((last) => Number(render(<Page last={last} />).container.textContent))).toEqual(counts);
  });
});

test('a parent that hands each keystroke back as the source loses none', () => {
  const Editor = withForm({ initialStateGetter: (props) => props.entity })(function View({ form, onChange }) {
    useEffect(() => onChange(form.getValue().toJS()), [form, onChange]);
    return <Input form={form.field('name')} />;
  });
  function Page() {
    const [entity, setEntity] = useState(ink);
    return <Editor entity={entity} onChange={setEntity} />;
  }
  render(<Page />);
  for (const value of 'abcdefghij') fireEvent.change(screen.getByRole('textbox'), { target: { value } });
  expect(screen.getByRole('textbox')).toHaveValue('j');
});

describe('another entity', () => {
  const glue = { id: 8, name: 'Glue' };

  test('that arrives while a submit waits for a check cancels it', async () => {
    const [answer, onSubmit] = [deferred(), jest.fn()];
    const { form, deliver } = setUp(ink, { fields: { name: () => answer.promise }, onSubmit });
    let outcome;
    act(() => void (outcome = form.submit()));
    deliver(glue);
    await settle(answer.resolve);
    expect(await outcome).toEqual({ status: 'canceled' });
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('that arrives during onSubmit leaves it its props, and is left alone', async () => {
    const [save, onSubmitSuccess] = [deferred(), jest.fn()];
    const { form, deliver } = setUp(ink, { onSubmit: () => save.promise, onSubmitSuccess });
    act(() => form.setValue('name', 'Paper'));
    act(() => void form.submit());
    deliver(glue);
    await settle(save.resolve);
    expect(onSubmitSuccess.mock.lastCall[1].props).toEqual({ entity: ink });
    expect([form.state.clean.toJS(), form.state.isConfirming]).toEqual([glue, false]);
  });

  test("never has the first one's values sent under its props, even from a layout effect", async () => {
    const sent = [];
    function Autosave({ submit, id }) {
      useLayoutEffect(() => void (id === 8 && submit()), [submit, id]);
      return null;
    }
    const { setProps } = renderForm(
      {
        initialStateGetter: (props) => props.entity,
        onSubmit: (values, { props }) => sent.push([values.id, props.entity.id]),
      },
      (form, { entity }) => <Autosave submit={form.submit} id={entity.id} />,
      { props: { entity: ink } },
    );
    await settle(() => setProps({ entity: glue }));
    expect(sent).toEqual([[8, 8]]);
  });

  test.each([
    ['the form', (form) => form.getValue('id')],
    ['the props', (_, props) => props.entity.id],
  ])('keeps what an input writes when it mounts for that entity, keyed by %s', (_, keyOf) => {
    function Stamp({ setValue }) {
      useLayoutEffect(() => setValue('Stamped'), [setValue]);
      return null;
    }
    const { form, setProps } = renderForm(
      { initialStateGetter: (props) => props.entity },
      (current, props) => <Stamp key={keyOf(current, props)} setValue={current.field('note').setValue} />,
      { props: { entity: ink } },
    );
    setProps({ entity: glue });
    expect(form.getValue().toJS()).toEqual({ ...glue, note: 'Stamped' });
  });
});

test('blur, then submit with only an unrelated inline prop changed, asks the server once', async () => {
  const ask = jest.fn(async () => undefined);
  const { form, deliver } = setUp(ink, { fields: { name: (name, _, { props }) => ask(name, props.team) } });
  deliver(ink, { team: 'a', style: {} });
  await settle(() => fireEvent.blur(screen.getByRole('textbox')));
  deliver(ink, { team: 'a', style: {} });
  await settle(form.submit);
  deliver(ink, { team: 'b', style: {} });
  expect(ask).toHaveBeenCalledTimes(1);
  await settle(form.submit);
  expect(ask.mock.calls).toEqual([
    ['Ink', 'a'],
    ['Ink', 'b'],
  ]);
});

test('a getter that never gives the same twice still brings another entity', async () => {
  let form;
  function Editor() {
    const [id, setId] = useState(7);
    ({ form } = useForm({
      initialStateGetter: () => ({ id, name: `Item ${id}`, format: () => id }),
      onSubmit() {},
      onSubmitSuccess: () => setId(8),
    }));
    return null;
  }
  render(<Editor />);
  act(() => form.setValue('name', 'Typed'));
  await settle(form.submit);
  expect(form.getValue('name')).toBe('Item 8');
  expect(takeWarnings()).toContainEqual(expect.stringContaining('initialStateGetter gives'));
});

test('a getter that makes up an id at each call does not render for ever', () => {
  let calls = 0;
  const Editor = () => useForm({ initialStateGetter: () => ({ id: ++calls }) }).form.getValue('name') ?? null;
  const { rerender } = render(<Editor />);
  rerender(<Editor />);
  expect(calls).toBeLessThan(200);
  expect(takeWarnings()).toContainEqual(expect.stringContaining('initialStateGetter gives'));
});

test('a new prop neither starts nor aborts a check that is pending and has read it', async () => {
  const signals = [];
  const name = (_, __, { props, signal }) => props.team && new Promise(() => signals.push(signal));
  const { deliver } = setUp(ink, { fields: { name } });
  deliver(ink, { team: 'a' });
  await settle(() => fireEvent.blur(screen.getByRole('textbox')));
  deliver(ink, { team: 'b' });
  await settle();
  expect(signals.map((signal) => signal.aborted)).toEqual([false]);
});
