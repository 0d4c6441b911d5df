import { act, fireEvent, render, screen } from '@testing-library/react';
import { Component, Fragment, StrictMode, useEffect, useLayoutEffect } from 'react';
import { createForm, useField, useForm, withField, withForm } from 'keypath-form';
import { Boundary, Input, deferred, inOneTick, needsText, renderForm, settle } from '../support/react';

const inputs = {
  useField: ({ form, rule }) => <Input form={form} validation={{ getErrors: rule }} />,
  'a constructor': withField(
    class extends Component {
      constructor(props) {
        super(props);
        props.form.addValidationFn({ getErrors: props.rule });
      }
      render = () => <Input form={this.props.form} />;
    },
  ),
  componentDidMount: withField(
    class extends Component {
      componentDidMount = () => void this.props.form.addValidationFn({ getErrors: this.props.rule });
      render = () => <Input form={this.props.form} />;
    },
  ),
  'an effect': withField(function EffectInput({ form, rule }) {
    const { addValidationFn } = form;
    useEffect(() => void addValidationFn({ getErrors: rule }), [addValidationFn, rule]);
    return <Input form={form} />;
  }),
};

describe.each(Object.keys(inputs))('a rule from %s', (way) => {
  const RuleInput = inputs[way];
  const setUp = (options, rule = needsText, wrapper = Fragment) =>
    renderForm(options, (form, { at = 'name' }) => at && <RuleInput form={form.field(at)} rule={rule} />, { wrapper });

  test('runs nothing and renders nothing when it is added', async () => {
    const rule = jest.fn(needsText);
    const draw = jest.fn((form) => <RuleInput form={form.field('name')} rule={rule} />);
    const { form } = renderForm({ validateOnChange: true }, draw);
    await settle();
    expect(rule).not.toHaveBeenCalled();
    expect(draw).toHaveBeenCalledTimes(1);
    expect(form.isFormValid()).toBe(true);
  });

  test('runs once per validation, however often the input has rendered', () => {
    const rule = jest.fn();
    const { form, setProps } = setUp({}, rule);
    setProps({ size: 2 });
    act(() => form.setValue('name', 'Ink'));
    inOneTick(form.validateAll);
    expect(rule).toHaveBeenCalledTimes(1);
  });

  test.each([
    ['', Fragment],
    [' under StrictMode', StrictMode],
  ])('blocks a save until its input is unmounted%s, and the value stays', async (_, wrapper) => {
    const onSubmit = jest.fn();
    const { form, setProps } = setUp({ onSubmit }, () => 'Not this.', wrapper);
    fireEvent.change(screen.getByRole('textbox'), { target: { value: 'Ink' } });
    expect(await settle(form.submit)).toMatchObject({ status: 'invalid' });

    await settle(() => setProps({ at: null }));
    expect(form.state.errors.size).toBe(0);
    await settle(form.submit);
    expect(onSubmit.mock.calls.map(([values]) => values)).toEqual([{ name: 'Ink' }]);
  });

  test('has its error taken off the page when its input goes', async () => {
    const { form, setProps } = renderForm({}, (current, { isGone }) => (
      <>
        {!isGone && <RuleInput form={current.field('name')} rule={needsText} />}
        <p>{current.state.errors.size} errors</p>
      </>
    ));
    inOneTick(form.validateAll);
    await settle(() => setProps({ isGone: true }));
    expect(screen.getByText('0 errors')).toBeVisible();
  });

  test('counts again when the input comes back', async () => {
    const { form, setProps } = setUp();
    await settle(() => setProps({ at: null }));
    setProps({});
    expect(inOneTick(form.validateAll)).toBe(false);
  });

  test('moves to the field that the input is given next', async () => {
    const { form, setProps } = setUp();
    inOneTick(form.validateAll);
    await settle(() => setProps({ at: 'title' }));
    expect(form.state.errors.size).toBe(0);
    inOneTick(form.validateAll);
    expect([...form.state.errors.keys()]).toEqual(['title']);
  });

  test('outlasts a reset and another entity', () => {
    const { form, setProps } = setUp({ initialStateGetter: ({ id = 1 }) => ({ id }) });
    act(() => form.reset());
    setProps({ id: 2 });
    expect(inOneTick(form.validateAll)).toBe(false);
  });

  test('has its check aborted when the input goes', async () => {
    const [answer, signals] = [deferred(), []];
    const { form, setProps } = setUp({}, (_, __, { signal }) => signals.push(signal) && answer.promise);
    fireEvent.blur(screen.getByRole('textbox'));
    await settle(() => setProps({ at: null }));
    expect([signals[0].aborted, form.state.isValidating]).toEqual([true, false]);
    await settle(() => answer.resolve('Taken.'));
    expect(form.isFormValid()).toBe(true);
  });

  test.each([
    ['Taken.', 'invalid'],
    [undefined, 'succeeded'],
  ])('still counts for a submit that was waiting when the input went: %s', async (result, status) => {
    const answer = deferred();
    const { form, setProps } = setUp({}, () => answer.promise);
    const outcome = inOneTick(form.submit);
    await settle(() => setProps({ at: null }));
    await settle(() => answer.resolve(result));
    expect(await outcome).toMatchObject({ status });
    expect(form.state).toMatchObject({ isSubmitting: false, isValid: true });
  });

  test('does not count if the render crashed', () => {
    function Broken() {
      throw new Error('Broken');
    }
    const form = createForm();
    render(
      <Boundary>
        <RuleInput form={form.field('name')} rule={needsText} />
        <Broken />
      </Boundary>,
      { onCaughtError() {} },
    );
    expect(form.validateAll()).toBe(true);
  });

  test('is not taken along by another input of the same field', async () => {
    const { form, setProps } = renderForm({}, (current, { keys = ['a', 'b'] }) =>
      keys.map((key) => <RuleInput key={key} form={current.field('name')} rule={needsText} />),
    );
    inOneTick(form.validateAll);
    expect(form.getAllErrors()).toHaveLength(1);
    await settle(() => setProps({ keys: ['b'] }));
    expect(screen.getByRole('alert')).toBeVisible();
  });

  test('that crashes makes the field invalid, and the page lives', () => {
    setUp({}, (value) => value.trim());
    fireEvent.blur(screen.getByRole('textbox'));
    expect(screen.getByRole('textbox')).toBeInvalid();
    expect(takeWarnings()).toEqual([expect.stringContaining('defaultValue')]);
  });
});

describe("a rule counts in its input's own mount effects", () => {
  test.each([
    ['layout effect', useLayoutEffect],
    ['effect', useEffect],
  ])('useField and a %s', (_, useMountEffect) => {
    function Eager({ form }) {
      const { validate } = form;
      useMountEffect(() => void validate(), [validate]);
      return <p>{useField(form, { getErrors: needsText }).getErrors().details.message}</p>;
    }
    renderForm({}, (form) => <Eager form={form.field('name')} />);
    expect(screen.getByText('Enter something.')).toBeVisible();
  });

  test('a constructor and componentDidMount', () => {
    const Eager = withField(
      class extends Component {
        remove = this.props.form.addValidationFn({ getErrors: needsText });
        componentDidMount = () => void this.props.form.validate();
        render = () => <p>{this.props.form.getErrors().details.message}</p>;
      },
    );
    renderForm({}, (form) => <Eager form={form.field('name')} />, { wrapper: StrictMode });
    expect(screen.getByText('Enter something.')).toBeVisible();
  });
});

describe('withField', () => {
  test('owns rules on the fields under its own, however they were reached', async () => {
    const Address = withField(
      class extends Component {
        componentDidMount() {
          const { form } = this.props;
          form.addValidationFn({ keypath: 'city', getErrors: needsText });
          form.field('street').addValidationFn({ getErrors: needsText });
          form.fields.zipField.addValidationFn({ getErrors: needsText });
          form.field('lines').items()[0].addValidationFn({ getErrors: needsText });
        }
        render = () => null;
      },
    );
    const form = createForm({ initialState: { address: { lines: [''] } } });
    const { unmount } = render(<Address form={form.field('address')} />);
    inOneTick(form.validateAll);
    expect(form.state.errors.size).toBe(4);
    await settle(unmount);
    expect(form.validateAll()).toBe(true);
  });

  test('does not count a rule that an unmounted input adds late', async () => {
    const Late = jest.fn(() => null);
    const [Wrapped, form] = [withField(Late), createForm()];
    await settle(render(<Wrapped form={form.field('name')} />).unmount);
    Late.mock.lastCall[0].form.addValidationFn({ getErrors: needsText });
    expect(form.validateAll()).toBe(true);
  });

  test('remounts a class for another field, but not for a new handle of the same one', () => {
    const RuleInput = inputs['a constructor'];
    const { form, setProps } = renderForm({}, (current, { at = 'name' }) => (
      <RuleInput form={current.field(at)} rule={needsText} />
    ));
    const element = screen.getByRole('textbox');
    act(() => form.setValue('name', 'Ink'));
    expect(element).toBeInTheDocument();
    setProps({ at: 'title' });
    expect(element).not.toBeInTheDocument();
  });
});

test('the rules that withForm adds to a connected form go when it unmounts', async () => {
  const shared = createForm();
  const Step = withForm(shared)(
    class extends Component {
      remove = this.props.form.addValidationFn({ keypath: 'name', getErrors: needsText });
      render = () => null;
    },
  );
  const { unmount } = render(<Step />, { wrapper: StrictMode });
  expect(inOneTick(shared.validateAll)).toBe(false);
  await settle(unmount);
  expect(shared.validateAll()).toBe(true);
});

test('a rule in `fields` counts for a step that is not rendered', async () => {
  const { form, setProps } = renderForm({ fields: { name: needsText } }, (current, { isGone }) =>
    isGone ? null : <Input form={current.field('name')} />,
  );
  await settle(() => setProps({ isGone: true }));
  expect(inOneTick(form.validateAll)).toBe(false);
});

test.each(Object.keys(inputs))('a rule from %s that mounts while a submit waits is checked too', async (way) => {
  const [RuleInput, answer] = [inputs[way], deferred()];
  const { form, setProps } = renderForm(
    { fields: { title: () => answer.promise } },
    (current, { isShown }) => isShown && <RuleInput form={current.field('name')} rule={needsText} />,
  );
  const outcome = inOneTick(form.submit);
  setProps({ isShown: true });
  await settle(answer.resolve);
  expect(await outcome).toMatchObject({ status: 'invalid' });
});

test('new keys in `fields` leave the rules that were added, and those that stay, with their errors', () => {
  let form;
  function Editor({ fields }) {
    ({ form } = useForm({ fields }));
    return <Input form={form.field('name')} validation={{ getErrors: () => 'Added' }} />;
  }
  const name = () => 'Listed';
  const { rerender } = render(<Editor fields={{ name }} />);
  act(() => void form.validateAll());
  rerender(<Editor fields={{ name, city() {} }} />);
  expect(form.getAllErrors().map(({ error }) => error.details.message)).toEqual(['Listed', 'Added']);
});
