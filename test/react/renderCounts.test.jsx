import { act, fireEvent, render, screen } from '@testing-library/react';
import { PureComponent, memo } from 'react';
import { createForm, useField, withField, withForm } from 'keypath-form';
import { deferred, inOneTick, needsText, renderForm, settle } from '../support/react';

let renders;
beforeEach(() => void (renders = []));

/** What has rendered because of `change`. */
function rendersOf(change) {
  renders = [];
  act(() => void change());
  return renders;
}

function draw(field) {
  renders.push(field.keypath);
  return <input aria-label={field.keypath} {...field.inputProps()} />;
}

class PureInput extends PureComponent {
  render() {
    return draw(this.props.form);
  }
}

const HookInput = ({ form }) => draw(useField(form));

const enter = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } });

function setUp(AnyInput, options) {
  const initialState = { a: '', b: 'b', deep: { c: '', d: '' } };
  return renderForm({ initialState, ...options }, (form) => {
    renders.push('owner');
    return ['a', 'b', 'deep.c', 'deep.d'].map((keypath) => <AnyInput key={keypath} form={form.field(keypath)} />);
  });
}

describe.each([
  ['a PureComponent', PureInput],
  ['a PureComponent in withField', withField(PureInput)],
  ['memo', memo(({ form }) => draw(form))],
  ['memo with useField', memo(HookInput)],
  ['memo around withField', memo(withField(({ form }) => draw(form)))],
])('%s', (_, AnyInput) => {
  test('is fresh when its field changes, and is not rendered when another does', () => {
    setUp(AnyInput);
    expect(rendersOf(() => enter('deep.c', 'x'))).toEqual(['owner', 'deep.c']);
    expect(screen.getByLabelText('deep.c')).toHaveValue('x');
  });

  test('is not rendered with its owner', () => {
    const { setProps } = setUp(AnyInput);
    expect(rendersOf(() => setProps({ size: 2 }))).toEqual(['owner']);
  });

  test('is rendered by a validation only if its error changes', () => {
    const { form } = setUp(AnyInput, { fields: { a: needsText, b: needsText } });
    expect(rendersOf(form.validateAll)).toEqual(['owner', 'a']);
    expect(rendersOf(form.validateAll)).toEqual([]);
  });

  test('is not rendered when new data for the whole form leaves its value alone', () => {
    const { form } = setUp(AnyInput);
    const data = { a: '', b: 'b', deep: { c: '', d: 'new' } };
    expect(rendersOf(() => form.setValue(data))).toEqual(['owner', 'deep.d']);
    expect(rendersOf(form.markSaved)).toEqual(['owner', 'deep.d']);
  });

  test('is rendered when a field that its rule reads clears its error', () => {
    const { form } = setUp(AnyInput, { fields: { a: (value, data) => value !== data.get('b') && 'Differs.' } });
    inOneTick(form.validateAll);
    expect(rendersOf(() => enter('b', ''))).toEqual(['owner', 'a', 'b']);
    expect(screen.getByLabelText('a')).toBeValid();
  });
});

test('a write that changes nothing renders nothing', () => {
  const { form } = setUp(HookInput);
  expect(rendersOf(() => form.setValue('b', 'b'))).toEqual([]);
  expect(rendersOf(() => form.setValue('deep', { c: '', d: '' }))).toEqual([]);
  expect(rendersOf(form.revert)).toEqual([]);
  expect(rendersOf(form.field('a').handleFocus)).toEqual([]);
});

test('many writes in one handler render once', () => {
  const { form } = setUp(PureInput);
  expect(rendersOf(() => ['x', 'y', 'z'].forEach((text) => form.setValue('a', text)))).toEqual(['owner', 'a']);
});

test("a PureComponent in withForm is not rendered by its parent's render", () => {
  const Editor = withForm({ initialStateGetter: (props) => ({ id: props.id }) })(PureInput);
  const { rerender } = render(<Editor id={1} />);
  expect(rendersOf(() => rerender(<Editor id={1} />))).toEqual([]);
});

describe('renderOn', () => {
  describe.each([
    ['useField', HookInput],
    ['withField', withField(({ form }) => draw(form))],
  ])('with %s inputs', (_, AnyInput) => {
    test('renders the owner only when a named key changes', () => {
      const { form } = setUp(AnyInput, { renderOn: ['isDirty'] });
      expect(rendersOf(() => enter('a', 'x'))).toContain('owner');
      expect(rendersOf(() => enter('a', 'xy'))).toEqual(['a']);
      expect(rendersOf(() => fireEvent.blur(screen.getByLabelText('a')))).not.toContain('owner');
      expect(screen.getByLabelText('a')).toHaveValue('xy');
      expect(rendersOf(form.revert)).toContain('owner');
    });

    test('that is empty never renders the owner', async () => {
      const { form } = setUp(AnyInput, { renderOn: [], onSubmit() {} });
      renders = [];
      enter('a', 'x');
      await settle(form.submit);
      act(form.reset);
      expect(new Set(renders)).toEqual(new Set(['a']));
    });

    test('a keystroke among 500 fields renders one', () => {
      const { form } = renderForm({ initialState: { rows: Array(500).fill('') }, renderOn: [] }, (current) =>
        current.fields.rowsField.items().map((row) => <AnyInput key={row.key} form={row} />),
      );
      expect(rendersOf(() => form.setValue('rows.250', 'x'))).toEqual(['rows.250']);
    });
  });

  test('counts each of several keys', async () => {
    const [save, seen] = [deferred(), []];
    const options = { renderOn: ['isSubmitting', 'isConfirming'], onSubmit: () => save.promise };
    const { form } = renderForm(options, ({ state }) => void seen.push([state.isSubmitting, state.isConfirming]));
    act(() => form.setValue('a', 'x'));
    act(() => void form.submit());
    await settle(save.resolve);
    act(() => form.setValue('a', 'y'));
    expect(seen).toEqual([
      [false, false],
      [true, false],
      [false, true],
      [false, false],
    ]);
  });

  test('on `errors` or `touched` does not render for a keystroke that changes neither', () => {
    setUp(memo(HookInput), { renderOn: ['errors', 'touched'], fields: { a: () => 'Never right.' } });
    fireEvent.blur(screen.getByLabelText('a'));
    expect(rendersOf(() => enter('a', 'x'))).toEqual(['a']);
  });

  test('gives the current state to a render that has another cause', () => {
    const { form, setProps } = renderForm({ renderOn: [] }, ({ state }) => <p>{state.editing.get('a')}</p>);
    act(() => form.setValue('a', 'Ink'));
    setProps({ size: 2 });
    expect(screen.getByText('Ink')).toBeVisible();
  });

  test('holds for withForm, and for a connected form', () => {
    const form = createForm({ renderOn: ['isValid'] });
    const Editor = withForm(form)(({ formState }) => void renders.push(formState.isValid));
    render(<Editor />);
    expect(rendersOf(() => form.setValue('a', 'x'))).toEqual([]);
    expect(rendersOf(() => form.setErrors({ a: 'No.' }))).toEqual([false]);
  });

  test('lets a source reach the inputs', () => {
    const { setProps } = setUp(memo(HookInput), { renderOn: [], initialStateGetter: ({ a }) => ({ id: 1, a }) });
    setProps({ a: 'Ink' });
    expect(screen.getByLabelText('a')).toHaveValue('Ink');
  });
});

test('with synchronous rules a keystroke makes no promise, timer or AbortController per field', () => {
  const RuleInput = ({ form }) => draw(useField(form, { getErrors: needsText }));
  const { form } = renderForm({ initialState: { rows: Array(100).fill('') }, validateOnChange: true }, (current) =>
    current.fields.rowsField.items().map((row) => <RuleInput key={row.key} form={row} />),
  );
  const spies = [
    jest.spyOn(Promise, 'resolve'),
    jest.spyOn(window, 'setTimeout'),
    jest.spyOn(window, 'AbortController'),
  ];
  enter('rows.5', 'x');
  inOneTick(form.validateAll);
  expect(spies.flatMap((spy) => spy.mock.calls).length).toBeLessThan(5);
});
