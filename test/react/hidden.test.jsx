import { act, render, screen } from '@testing-library/react';
import { Activity, Component, Fragment, StrictMode, Suspense, startTransition, useState } from 'react';
import { createStore } from 'zustand/vanilla';
import { createForm, fromStore, useForm, withField, withForm } from 'keypath-form';
import { Input, createGate, inOneTick, needsText, renderForm, settle } from '../support/react';

class ClassInput extends Component {
  removeRule = this.props.form.addValidationFn({ getErrors: (value) => this.props.rule(value) });
  render = () => <Input form={this.props.form} />;
}

const inputs = {
  useField: ({ form, rule }) => <Input form={form} validation={{ getErrors: rule }} />,
  withField: withField(ClassInput),
  'withField, removing its own rule': withField(
    class extends ClassInput {
      componentWillUnmount = () => this.removeRule();
    },
  ),
};

const { Gate: Never } = createGate();
const hiders = {
  Suspense: ({ isHidden = false, children }) => (
    <Suspense>
      {children}
      <Never when={isHidden} />
    </Suspense>
  ),
  Activity: ({ isHidden, children }) => <Activity mode={isHidden ? 'hidden' : 'visible'}>{children}</Activity>,
};

describe.each(Object.keys(hiders))('hidden by %s', (hider) => {
  const Hider = hiders[hider];

  describe.each(Object.keys(inputs))('an input with %s', (way) => {
    const RuleInput = inputs[way];

    function setUp(wrapper = Fragment) {
      const rule = jest.fn(needsText);
      const draw = (form, { isHidden, isGone, isEmptied }) =>
        !isGone && (
          <Hider isHidden={isHidden}>{!isEmptied && <RuleInput form={form.field('name')} rule={rule} />}</Hider>
        );
      const { form, setProps } = renderForm({}, draw, { wrapper });
      return { form, rule, show: (props) => settle(() => setProps(props)) };
    }

    test('still blocks a save', async () => {
      // The advice about an error that nothing shows would come on a slow machine only.
      jest.useFakeTimers();
      const { form, show } = setUp();
      await show({ isHidden: true });
      expect(screen.getByLabelText('name')).not.toBeVisible();
      expect(await settle(form.submit)).toMatchObject({ status: 'invalid' });
    });

    test('comes back with the current value and one rule', async () => {
      const { form, rule, show } = setUp(StrictMode);
      await show({ isHidden: true });
      await settle(() => form.setValue('name', 'Ink'));
      await show({});
      expect(screen.getByRole('textbox')).toHaveValue('Ink');
      inOneTick(form.validateAll);
      expect(rule).toHaveBeenCalledTimes(1);
    });

    test('loses its rule when it is removed without being shown again', async () => {
      const { form, show } = setUp();
      inOneTick(form.validateAll);
      await show({ isHidden: true });
      await show({ isGone: true });
      expect(form.isFormValid()).toBe(true);
      expect(inOneTick(form.validateAll)).toBe(true);
    });

    test('loses its rule when what is shown again no longer has it', async () => {
      const { form, show } = setUp();
      await show({ isHidden: true });
      await show({ isEmptied: true });
      expect(inOneTick(form.validateAll)).toBe(true);
    });
  });

  test.each(['useField', 'withField'])('an input with %s keeps its error', async (way) => {
    const RuleInput = inputs[way];
    const { form, setProps } = renderForm({}, (current, { isHidden }) => (
      <Hider isHidden={isHidden}>
        <RuleInput form={current.field('name')} rule={needsText} />
      </Hider>
    ));
    inOneTick(form.validateAll);
    await settle(() => setProps({ isHidden: true }));
    expect(form.isFormValid()).toBe(false);
    await settle(() => setProps({}));
    expect(screen.getByRole('alert')).toBeVisible();
  });

  test('a form keeps its edits, and catches up with its store', async () => {
    const store = createStore(() => ({ id: 1, name: 'Ink', note: 'Old' }));
    const { form, Editor } = editorOf({ initialStateGetter: fromStore(store) });
    const draw = (isHidden) => (
      <Hider isHidden={isHidden}>
        <Editor />
      </Hider>
    );
    const { rerender } = render(draw(false));
    act(() => form().setValue('name', 'Paper'));
    await settle(() => rerender(draw(true)));
    await settle(() => store.setState({ note: 'New' }));
    await settle(() => rerender(draw(false)));
    expect(screen.getByText('Paper New')).toBeVisible();

    act(() => store.setState({ note: 'Newer' }));
    expect(screen.getByText('Paper Newer')).toBeVisible();
  });
});

function editorOf(options) {
  const View = jest.fn(({ form }) => <p>{`${form.getValue('name')} ${form.getValue('note')}`}</p>);
  return { Editor: withForm(options)(View), form: () => View.mock.lastCall[0].form };
}

/** Renders `draw(value)`, and gives a way to change the value in a transition. */
function renderTransition(draw) {
  let setValue;
  function Page() {
    const [value, set] = useState(false);
    setValue = set;
    return <Suspense>{draw(value)}</Suspense>;
  }
  render(<Page />);
  return (value) => settle(() => startTransition(() => setValue(value)));
}

describe.each(Object.keys(inputs))('an input with %s that is rendered but not committed', (way) => {
  const RuleInput = inputs[way];

  test('counts only once its Suspense boundary shows it, and then once', async () => {
    const [{ Gate, open }, rule] = [createGate(), jest.fn(needsText)];
    const form = createForm();
    await settle(() =>
      render(
        <Suspense>
          <RuleInput form={form.field('name')} rule={rule} />
          <Gate />
        </Suspense>,
      ),
    );
    expect(form.validateAll()).toBe(true);
    await open();
    expect(inOneTick(form.validateAll)).toBe(false);
    expect(rule).toHaveBeenCalledTimes(1);
  });

  test('does not count in a transition that waits, nor after it is given up', async () => {
    const form = createForm();
    const go = renderTransition((isNext) => (
      <>
        {isNext && <RuleInput form={form.field('name')} rule={needsText} />}
        <Never when={isNext} />
      </>
    ));
    await go(true);
    expect(await settle(form.validate)).toBe(true);
    await go(false);
    expect(await settle(form.validate)).toBe(true);
  });

  test('keeps its old field until the transition to another one commits', async () => {
    const [{ Gate, open }, form] = [createGate(), createForm()];
    const go = renderTransition((isNext) => (
      <>
        <RuleInput form={form.field(isNext ? 'title' : 'name')} rule={needsText} />
        <Gate when={isNext} />
      </>
    ));
    await go(true);
    await settle(form.validate);
    expect([...form.state.errors.keys()]).toEqual(['name']);
    await open();
    await settle(form.validate);
    expect([...form.state.errors.keys()]).toEqual(['title']);
  });
});

describe('a transition that waits', () => {
  test("does not put useField's next rule in place", async () => {
    const [{ Gate, open }, form] = [createGate(), createForm()];
    const go = renderTransition((isNext) => (
      <>
        <Input form={form.field('name')} validation={{ getErrors: () => (isNext ? 'Next' : 'Shown') }} />
        <Gate when={isNext} />
      </>
    ));
    await go(true);
    expect((await settle(form.submit)).errors.get('name').details.message).toBe('Shown');
    await open();
    expect((await settle(form.submit)).errors.get('name').details.message).toBe('Next');
  });

  test('does not bring its entity, its props or its onSubmit into the form', async () => {
    const [{ Gate, open }, sent] = [createGate(), []];
    let form;
    function Editor(props) {
      const onSubmit = (values, context) => sent.push([values.id, context.props.id, props.id]);
      form = useForm({ initialStateGetter: () => ({ id: props.id }), onSubmit }, props).form;
      return <Gate when={props.id === 2} />;
    }
    const go = renderTransition((isNext) => <Editor id={isNext ? 2 : 1} />);
    await go(true);
    await settle(form.submit);
    await open();
    await settle(form.submit);
    expect(sent).toEqual([
      [1, 1, 1],
      [2, 2, 2],
    ]);
  });
});

test('a form that is rendered but never committed does not subscribe to its store', async () => {
  const store = { getState: () => ({ id: 1 }), subscribe: jest.fn(() => () => {}) };
  const { Editor } = editorOf({ initialStateGetter: fromStore(store) });
  await settle(() =>
    render(
      <Suspense>
        <Editor />
        <Never />
      </Suspense>,
    ),
  );
  expect(store.subscribe).not.toHaveBeenCalled();
});

test('an input that Activity mounts hidden counts, like any other hidden input', async () => {
  const form = createForm();
  await settle(() =>
    render(
      <Activity mode="hidden">
        <Input form={form.field('name')} validation={{ getErrors: needsText }} />
      </Activity>,
    ),
  );
  expect(await settle(form.validate)).toBe(false);
});

describe.each(Object.keys(hiders))("a class's own removal of its rule, hidden by %s", (hider) => {
  const Hider = hiders[hider];
  const atLeast = (min) => (value) => value.length < min && 'Too short.';

  /** Adds its rule at `start`, if it has a `min`, and replaces it when that changes. */
  function classThatAddsAt(start) {
    return class extends Component {
      constructor(props) {
        super(props);
        if (start === 'the constructor') this.addRule();
      }
      addRule() {
        const { form, min } = this.props;
        this.removeRule = min ? form.addValidationFn({ getErrors: atLeast(min) }) : undefined;
      }
      componentDidMount() {
        if (start === 'the mount') this.addRule();
      }
      componentDidUpdate({ min }) {
        if (min === this.props.min) return;
        this.removeRule?.();
        this.addRule();
      }
      componentWillUnmount() {
        this.removeRule?.();
      }
      render() {
        return null;
      }
    };
  }

  const fourMethodsOf = ({ getValue, setValue, getErrors, addValidationFn }) => ({
    getValue,
    setValue,
    getErrors,
    addValidationFn: (rule) => addValidationFn(rule),
  });
  const ways = {
    'withField on a handle': (Inner, form) => [withField(Inner), form.field('name')],
    'withField on a copy': (Inner, form) => [withField(Inner), { ...form.field('name') }],
    'withField on four methods': (Inner, form) => [withField(Inner), fourMethodsOf(form.field('name'))],
  };
  const cases = Object.keys(ways).flatMap((way) =>
    ['the constructor', 'the mount'].flatMap((start) => [0, 2, 7].map((first) => [way, start, first])),
  );

  test.each(cases)(
    '%s, from %s with a min of %i, has exactly its latest rule afterwards',
    async (way, start, first) => {
      const form = createForm({ initialState: { name: 'Ink' } });
      const [RuleInput, field] = ways[way](classThatAddsAt(start), form);
      const page = (min, isHidden) => (
        <Hider isHidden={isHidden}>
          <RuleInput form={field} min={min} />
        </Hider>
      );
      const { rerender, unmount } = render(page(first));
      async function isValidAfter(change) {
        await settle(change);
        await settle(() => new Promise((resolve) => setTimeout(resolve)));
        return settle(() => form.validate());
      }

      expect(await isValidAfter(() => rerender(page(7)))).toBe(false);
      expect(await isValidAfter(() => rerender(page(7, true)))).toBe(false);
      expect(await isValidAfter(() => rerender(page(7)))).toBe(false);
      expect(await isValidAfter(() => rerender(page(1)))).toBe(true);
      expect(await isValidAfter(() => rerender(page(7)))).toBe(false);
      expect(await isValidAfter(unmount)).toBe(true);
    },
  );
});

test('a class on a copy of a handle has no rule from a render that suspended', async () => {
  const form = createForm({ initialState: { name: '' } });
  const RuleInput = inputs.withField;
  render(
    <Suspense>
      <RuleInput form={{ ...form.field('name') }} rule={needsText} />
      <Never when />
    </Suspense>,
  );
  expect(await settle(() => form.validate())).toBe(true);
});
