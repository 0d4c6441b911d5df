import { act, fireEvent, screen } from '@testing-library/react';
import React, { Component, StrictMode, Suspense, lazy, memo, useEffect } from 'react';
import { Draft, useField, withField } from 'keypath-form';
import { Input, deferred, createGate, inOneTick, needsText, renderForm, settle } from '../support/react';

const type = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } });
const draw = (form) => <input aria-label={form.keypath} {...form.inputProps()} />;

class AddsOnMount extends Component {
  componentDidMount() {
    this.remove = this.props.form.addValidationFn({ getErrors: needsText, ...this.props.rule });
  }
  componentWillUnmount() {
    this.remove();
  }
  render() {
    return draw(this.props.form);
  }
}

class AddsInConstructor extends Component {
  remove = this.props.form.addValidationFn({ getErrors: needsText, ...this.props.rule });
  render() {
    return draw(this.props.form);
  }
}

function AddsInEffect({ form, rule }) {
  const { addValidationFn } = form;
  const { getErrors = needsText, unmounted } = rule ?? {};
  useEffect(() => addValidationFn({ getErrors, unmounted }), [addValidationFn, getErrors, unmounted]);
  return draw(useField(form));
}

const INPUTS = {
  useField: ({ form, rule }) => draw(useField(form, { getErrors: needsText, ...rule })),
  'a constructor': withField(AddsInConstructor),
  componentDidMount: withField(AddsOnMount),
  'an effect': AddsInEffect,
};

describe.each(Object.keys(INPUTS))('with a rule from %s', (way) => {
  const Field = INPUTS[way];
  function setUp(rule, options) {
    const onSubmit = jest.fn();
    const view = renderForm(
      { initialStateGetter: ({ id = 1, vat = 'old' }) => ({ id, vat }), onSubmit, onSubmitInvalid() {}, ...options },
      (form, { isGone }) => !isGone && <Field form={form.field('vat')} rule={rule} />,
      { wrapper: StrictMode },
    );
    const show = (props) => settle(() => view.setProps(props));
    return { ...view, onSubmit, show, hide: (props) => show({ isGone: true, ...props }) };
  }

  describe("'check'", () => {
    test.each([
      ['the input', { unmounted: 'check' }, {}],
      ['the form', {}, { unmounted: 'check' }],
    ])('on %s blocks a save after the unmount, and the error is there when the input is back', async (_, ...given) => {
      const { form, hide, show } = setUp(...given);
      type('vat', '');
      await hide();
      expect(await settle(form.submit)).toMatchObject({ status: 'invalid' });
      await show({});
      expect(screen.getByLabelText('vat')).toHaveAttribute('aria-invalid', 'true');
    });

    test('keeps one rule however often the input comes and goes', async () => {
      const getErrors = jest.fn();
      const { form, hide, show } = setUp({ unmounted: 'check', getErrors });
      for (const step of [hide, show, hide, show, hide]) await step({});
      inOneTick(form.validateAll);
      expect(getErrors).toHaveBeenCalledTimes(1);
    });

    test("gives way to an input's 'ignore'", async () => {
      const { form, hide } = setUp({ unmounted: 'ignore' }, { unmounted: 'check' });
      type('vat', '');
      await hide();
      expect(inOneTick(form.validateAll)).toBe(true);
    });

    test('outlasts a revert, but not another record', async () => {
      const { form, hide } = setUp({ unmounted: 'check', getErrors: () => 'No.' });
      await hide();
      act(form.revert);
      expect(inOneTick(form.validateAll)).toBe(false);
      await hide({ id: 2 });
      expect(inOneTick(form.validateAll)).toBe(true);
    });
  });

  describe("'revert'", () => {
    async function typeAndHide(options) {
      const view = setUp({ unmounted: 'revert' }, options);
      type('vat', 'typed');
      await view.hide();
      return view;
    }

    test('sets aside what was typed, which returns with the input', async () => {
      const { form, show } = await typeAndHide();
      expect(form.getValue('vat')).toBe('old');
      expect(form.state).toMatchObject({ isDirty: false, hasUnsavedInput: true });
      await show({});
      expect(screen.getByLabelText('vat')).toHaveValue('typed');
    });

    test('sends the clean value, and a save gives up what was set aside', async () => {
      const { form, onSubmit } = await typeAndHide();
      await settle(form.submit);
      expect(onSubmit.mock.lastCall[0].vat).toBe('old');
      expect(form.state.hasUnsavedInput).toBe(false);
    });

    test('a revert gives it up too', async () => {
      const { form, show } = await typeAndHide();
      act(form.revert);
      await show({});
      expect(screen.getByLabelText('vat')).toHaveValue('old');
    });

    test('a change from the source meanwhile is a conflict when it returns', async () => {
      const { form, hide, show } = await typeAndHide();
      await hide({ vat: 'theirs' });
      await show({ vat: 'theirs' });
      expect(form.state.conflicts.get('vat')).toEqual({ base: 'old', mine: 'typed', theirs: 'theirs' });
    });

    test('an undo brings no value into a field without an input', async () => {
      const { form, hide } = setUp({ unmounted: 'revert' });
      type('vat', 'typed');
      act(() => form.setValue('other', 1));
      await hide();
      act(form.undo);
      expect(form.getValue().toJS()).toEqual({ id: 1, vat: 'old' });
    });

    test('the unmount of the whole form reverts nothing', async () => {
      const { form, unmount } = setUp({ unmounted: 'revert' });
      type('vat', 'typed');
      await settle(unmount);
      expect(form.getValue('vat')).toBe('typed');
    });
  });
});

describe("'revert'", () => {
  const reverts = { unmounted: 'revert' };

  test('waits for the last input of the field', async () => {
    const { form, setProps } = renderForm({}, (current, { labels = ['a', 'b'] }) =>
      labels.map((label) => <Input key={label} label={label} form={current.field('vat')} validation={reverts} />),
    );
    type('a', 'typed');
    await settle(() => setProps({ labels: ['b'] }));
    expect(form.getValue('vat')).toBe('typed');
    await settle(() => setProps({ labels: [] }));
    expect(form.getValue('vat')).toBeUndefined();
  });

  test('leaves rows alone that move under keys that are indexes', async () => {
    const { form } = renderForm({ initialState: { rows: ['a', 'b'] } }, (current) =>
      current.fields.rowsField.items().map((row, index) => <Input key={index} form={row} validation={reverts} />),
    );
    type('rows.0', 'typed');
    await settle(() => form.field('rows').swap(0, 1));
    expect(form.getValue('rows').toJS()).toEqual(['b', 'typed']);
  });

  test('keeps what is set aside in a draft, and out of the values until its input is there', async () => {
    const open = (props) =>
      renderForm(
        { initialState: { vat: '' } },
        (form, { isGone }) => (
          <>
            {!isGone && <Input form={form.field('vat')} validation={reverts} />}
            <Draft form={form} storageKey="aside" include={['vat']} />
          </>
        ),
        { props },
      );
    const first = open({});
    type('vat', 'typed');
    await settle(() => first.setProps({ isGone: true }));
    first.unmount();

    const second = open({ isGone: true });
    expect([second.form.getValue('vat'), second.form.state.hasUnsavedInput]).toEqual(['', true]);
    await settle(() => second.setProps({}));
    expect(screen.getByLabelText('vat')).toHaveValue('typed');
  });
});

describe("'check'", () => {
  const checks = { getErrors: needsText, unmounted: 'check' };

  test('follows a recycled input through a virtual list, and ends with a row', async () => {
    const { form, setProps } = renderForm({ initialState: { rows: ['', 'b'] } }, (current, { at = 0 }) => (
      <Input form={current.field(['rows', at])} validation={at ? { getErrors() {} } : checks} />
    ));
    await settle(() => setProps({ at: 1 }));
    expect(inOneTick(form.validateAll)).toBe(false);
    act(() => form.field('rows').remove(0));
    expect(inOneTick(form.validateAll)).toBe(true);
  });

  test('outlasts a component that only shows the value, but not an input that has no rule', async () => {
    const Review = ({ form }) => useField(form).getValue();
    const steps = {
      edit: (form) => <Input form={form} validation={checks} />,
      review: (form) => <Review form={form} />,
    };
    steps.free = (form) => <Input form={form} />;
    const { form, setProps } = renderForm({}, (current, { step = 'edit' }) => steps[step](current.field('name')));
    await settle(() => setProps({ step: 'review' }));
    expect(inOneTick(form.validateAll)).toBe(false);
    await settle(() => setProps({ step: 'free' }));
    expect(inOneTick(form.validateAll)).toBe(true);
  });
});

const HIDERS = {
  Suspense(isHidden, children) {
    const { Gate } = createGate();
    return (
      <Suspense>
        {children}
        <Gate when={!!isHidden} />
      </Suspense>
    );
  },
  Activity: (isHidden, children) => <React.Activity mode={isHidden ? 'hidden' : 'visible'}>{children}</React.Activity>,
};

describe.each(Object.keys(HIDERS))('hidden by %s', (hider) => {
  test.each([
    ['componentDidMount', withField(AddsOnMount)],
    ['componentDidMount behind memo', withField(memo(AddsOnMount))],
    ['an effect', withField(AddsInEffect)],
  ])('a rule from %s counts, once, and ends with its input', async (_, Field) => {
    const rule = { getErrors: jest.fn(needsText) };
    const { form, setProps } = renderForm({}, (current, { isHidden, isGone }) =>
      HIDERS[hider](isHidden, !isGone && <Field form={current.field('name')} rule={rule} />),
    );
    await settle(() => setProps({ isHidden: true }));
    expect(inOneTick(form.validateAll)).toBe(false);
    await settle(() => setProps({}));
    rule.getErrors.mockClear();
    expect(inOneTick(form.validateAll)).toBe(false);
    expect(rule.getErrors).toHaveBeenCalledTimes(1);
    await settle(() => setProps({ isGone: true }));
    expect(inOneTick(form.validateAll)).toBe(true);
  });
});

describe.each([AddsInConstructor, AddsOnMount])('%p, handed another field', (Class) => {
  test.each([
    ['memo', memo(Class)],
    ['lazy', lazy(async () => ({ default: Class }))],
    ['a function', (props) => <Class {...props} />],
  ])('behind %s checks that field and not the old one', async (_, Wrapped) => {
    const Field = withField(Wrapped);
    const { form, setProps } = renderForm({}, (current, { at = 'a' }) => (
      <Suspense>
        <Field form={current.field(at)} />
      </Suspense>
    ));
    await settle();
    await settle(() => setProps({ at: 'b' }));
    inOneTick(form.validateAll);
    expect([...form.state.errors.keys()]).toEqual(['b']);
  });
});

test("a record that the source brings back has its 'check' rules and what was set aside", async () => {
  const { form, setProps } = renderForm(
    { initialStateGetter: ({ isEmpty }) => (isEmpty ? null : { id: 1, rows: [{ name: 'a', vat: '' }] }) },
    (current, { isGone }) =>
      !isGone && (
        <>
          <Input form={current.field('rows.0.name')} validation={{ getErrors: needsText, unmounted: 'check' }} />
          <Input form={current.field('rows.0.vat')} validation={{ unmounted: 'revert' }} />
        </>
      ),
  );
  type('rows.0.name', '');
  type('rows.0.vat', 'typed');
  for (const isEmpty of [false, true, false]) await settle(() => setProps({ isGone: true, isEmpty }));
  expect(inOneTick(form.validateAll)).toBe(false);
  await settle(() => setProps({}));
  expect(screen.getByLabelText('rows.0.vat')).toHaveValue('typed');
});

describe('a conditional field in a conditional section', () => {
  function Section({ form, hasVat }) {
    const { nameField, vatField } = useField(form, { unmounted: 'revert' }).fields;
    return (
      <>
        <Input form={nameField} />
        {hasVat && <Input form={vatField} validation={{ unmounted: 'revert' }} />}
      </>
    );
  }

  test.each([
    [[{ isGone: true }, { hasVat: false }], ''],
    [[{ hasVat: false }, { isGone: true }, {}], 'typed'],
  ])('returns only with its own input, after %j', async (renders, vat) => {
    const { form, setProps } = renderForm(
      { initialState: { firm: { name: '', vat: '' } } },
      (current, { isGone, hasVat = true }) => !isGone && <Section form={current.field('firm')} hasVat={hasVat} />,
    );
    type('firm.name', 'Acme');
    type('firm.vat', 'typed');
    for (const props of renders) await settle(() => setProps(props));
    expect(form.value.firm).toEqual({ name: 'Acme', vat });
  });
});

describe.each(Object.keys(INPUTS))('a removed row that an undo brings back, with a rule from %s', (way) => {
  const Field = INPUTS[way];
  function setUp(unmounted) {
    const onSubmit = jest.fn();
    const rows = [1, 2].map((id) => ({ id, name: 'old' }));
    const { form, setProps } = renderForm(
      { initialState: { rows }, onSubmit, onSubmitInvalid() {} },
      (form, { isGone }) =>
        form
          .field('rows')
          .items()
          .map((row) => !isGone && <Field key={row.key} form={row.field('name')} rule={{ unmounted }} />),
    );
    const show = (isShown) => settle(() => setProps({ isGone: !isShown }));
    return { form, show, onSubmit, remove: () => settle(() => form.field('rows').remove(0)) };
  }

  test.each(['before', 'after'])("keeps its 'check' rule, if the input has left %s the row", async (when) => {
    const { form, show, remove } = setUp('check');
    type('rows.0.name', '');
    if (when === 'before') await show(false);
    await remove();
    await show(false);
    expect(await settle(form.validate)).toBe(true);
    for (const step of [form.undo, form.redo, form.undo]) await settle(step);
    expect(await settle(form.validate)).toBe(false);
    expect([...form.state.errors.keys()]).toEqual(['rows.0.name']);
  });

  test.each([
    [true, 'typed'],
    [false, 'old'],
  ])("if its 'revert' input is back: %p, sends %p", async (isBack, name) => {
    const { form, show, remove, onSubmit } = setUp('revert');
    type('rows.0.name', 'typed');
    await remove();
    await show(isBack);
    await settle(form.undo);
    await settle(form.submit);
    expect(onSubmit.mock.lastCall[0].rows[0]).toEqual({ id: 1, name });
  });

  test('has nothing set aside if a revert has brought it back, also after a later undo', async () => {
    const { form, show, remove } = setUp('revert');
    type('rows.0.name', 'given up');
    await show(false);
    await remove();
    for (const step of [form.revert, () => form.setValue('rows.1.id', 3), form.undo]) await settle(step);
    await show(true);
    expect(form.getValue('rows.0.name')).toBe('old');
  });

  test("keeps a value that the app's code sets in it", async () => {
    const { form, show, remove, onSubmit } = setUp('revert');
    await remove();
    await show(false);
    await settle(() => {
      form.undo();
      form.setValue('rows.0.name', 'set');
    });
    await settle(form.submit);
    expect(onSubmit.mock.lastCall[0].rows[0].name).toBe('set');
  });

  test('keeps what was set aside in it, and takes no value without an input', async () => {
    const { form, show, remove } = setUp('revert');
    type('rows.0.name', 'typed');
    await show(false);
    await remove();
    await settle(form.undo);
    expect([form.getValue('rows.0.name'), form.state.hasUnsavedInput]).toEqual(['old', true]);
    await show(true);
    expect(form.getValue('rows.0.name')).toBe('typed');
  });
});

describe('a draft of a conditional field that had its input', () => {
  async function reload(include, isShown) {
    const items = new Map();
    const storage = {
      getItem: (key) => items.get(key) ?? null,
      setItem: (key, text) => items.set(key, text),
      removeItem: (key) => items.delete(key),
    };
    const Section = ({ form }) => <Input form={useField(form, { unmounted: 'revert' }).field('vat')} />;
    const mount = (props) =>
      renderForm(
        { initialState: { id: 1, kind: '', company: { vat: 'old' } } },
        (form, { isShown }) => (
          <>
            <Input form={form.field('kind')} />
            {(isShown ?? form.getValue('kind')) && <Section form={form.field('company')} />}
            <Draft form={form} storageKey="draft" include={include} storage={storage} />
          </>
        ),
        { props },
      );
    const first = mount();
    type('kind', 'company');
    type('company.vat', 'typed');
    await settle(first.unmount);
    const second = mount({ isShown });
    await settle();
    return second;
  }

  test.each(['company', 'company.vat'])('is set aside while the input is missing, with %p included', async (path) => {
    const { form, setProps } = await reload([path]);
    expect([form.getValue('company.vat'), form.state.hasUnsavedInput]).toEqual(['old', true]);
    await settle(() => setProps({ isShown: true }));
    expect(form.getValue('company.vat')).toBe('typed');
  });

  test.each([
    ['is there', true],
    ['shows for another value of the draft', undefined],
  ])('is in the values if the input %s', async (_, isShown) => {
    const { form } = await reload(['kind', 'company'], isShown);
    expect(form.getValue('company.vat')).toBe('typed');
  });
});

test('a conflict that is open when a conditional input goes returns with it', async () => {
  const { form, setProps } = renderForm(
    { initialStateGetter: ({ vat = 'old' }) => ({ id: 1, vat }) },
    (form, { isGone }) => !isGone && <Input form={form.field('vat')} validation={{ unmounted: 'revert' }} />,
  );
  type('vat', 'mine');
  for (const isGone of [false, true, false]) await settle(() => setProps({ vat: 'theirs', isGone }));
  expect(form.state.conflicts.toJS()).toEqual({ vat: { base: 'old', mine: 'mine', theirs: 'theirs' } });
});

test("a 'revert' field that is hidden while its submit is out shows the saved value when it returns", async () => {
  const request = deferred();
  const { form, setProps } = renderForm(
    { initialState: { vat: null }, onSubmit: () => request.promise },
    (current, { isShown = true }) =>
      isShown && <Input form={current.field('vat')} validation={{ unmounted: 'revert' }} />,
  );
  act(() => form.setValue('vat', '123'));
  await settle(() => void form.submit());
  await settle(() => setProps({ isShown: false }));
  await settle(request.resolve);
  await settle(() => setProps({ isShown: true }));
  expect([form.getValue('vat'), form.isDirty()]).toEqual(['123', false]);
});
