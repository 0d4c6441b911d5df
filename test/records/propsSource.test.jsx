import { act, render, screen } from '@testing-library/react';
import { Activity, StrictMode, useEffect, useLayoutEffect } from 'react';
import { createStore } from 'zustand/vanilla';
import { fromStore, useForm, withForm } from 'keypath-form';
import { conflictsOf, editingOf, settle, slowFn } from '../support/stores';

const FIRST = { id: 1, name: 'first', city: 'Oslo' };
const SECOND = { id: 2, name: 'second', city: 'Lima' };

const HOSTS = {
  withForm: (options, View) => withForm({ initialStateGetter: (props) => props.user, ...options })(View),
  useForm: (options, View) =>
    function Editor(props) {
      return <View {...props} {...useForm({ initialStateGetter: () => props.user, ...options }, props)} />;
    },
};

describe.each(Object.keys(HOSTS))('props as the source of %s', (host) => {
  function mount(options, { wrapper, Child } = {}) {
    const renders = [];
    const Editor = HOSTS[host](options, (props) => {
      renders.push(props.form);
      return <output>{Child ? <Child {...props} /> : props.form.getValue('name')}</output>;
    });
    const { rerender } = render(<Editor user={FIRST} />, { wrapper });
    return { form: renders.at(-1), renders, show: (user) => rerender(<Editor user={user} />) };
  }

  test.each([
    ['', undefined],
    [' under StrictMode', StrictMode],
  ])('untouched fields follow and edits stay%s', (_, wrapper) => {
    const { form, show } = mount({}, { wrapper });
    act(() => form.setValue('city', 'Rome'));
    show({ ...FIRST, name: 'renamed' });
    expect(editingOf(form)).toEqual({ id: 1, name: 'renamed', city: 'Rome' });
    expect(screen.getByRole('status')).toHaveTextContent('renamed');
  });

  test('news is in the form before any passive effect runs', () => {
    const seen = [];
    function Child({ form, user }) {
      useEffect(() => void seen.push([user.name, form.getValue('name')]));
      return null;
    }
    mount({}, { Child }).show(SECOND);
    expect(seen.filter(([given, held]) => given !== held)).toEqual([]);
  });

  test('a getter that builds new objects resets nothing and causes no render', () => {
    const initialStateGetter = () => ({ ...FIRST, tags: [{ label: 'a' }], since: new Date(0), ratio: NaN });
    const { form, renders, show } = mount({ initialStateGetter });
    act(() => form.setValue('city', 'Rome'));
    const { state } = form;
    show(FIRST);
    show(FIRST);
    expect(form.state).toBe(state);
    expect(renders).toHaveLength(4);
  });

  test('a getter that never gives the same twice causes no render loop', () => {
    const { form, renders, show } = mount({ initialStateGetter: () => ({ ...FIRST, format: () => {} }) });
    act(() => form.setValue('city', 'Rome'));
    show(FIRST);
    expect(form.getValue('city')).toBe('Rome');
    expect(conflictsOf(form)).toEqual({});
    expect(renders.length).toBeLessThan(30);
    for (const warning of takeWarnings()) expect(warning).toMatch(/initialStateGetter/);
  });

  test('many deliveries in a row all arrive, with an edit beside each', () => {
    const { form, show } = mount();
    for (let count = 0; count < 20; count++) {
      act(() => {
        form.setValue('city', `city ${count}`);
        show({ ...FIRST, name: `name ${count}` });
      });
      expect(editingOf(form)).toEqual({ id: 1, name: `name ${count}`, city: `city ${count}` });
    }
  });

  test('a render with the old props does not roll a save back', async () => {
    const { form, show } = mount({ onSubmit() {} });
    act(() => form.setValue('name', 'saved'));
    await act(form.submit);
    show({ ...FIRST });
    expect(form.state.clean.get('name')).toBe('saved');
    expect(screen.getByRole('status')).toHaveTextContent('saved');
  });

  test('another entity cancels a submit that is still validating', async () => {
    const [check, onSubmit] = [slowFn(), jest.fn()];
    const { form, show } = mount({ fields: { name: check }, onSubmit });
    let outcome;
    act(() => void (outcome = form.submit()));
    show(SECOND);
    await act(async () => check.pending[0].resolve());
    expect(await outcome).toEqual({ status: 'canceled' });
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('a submit that another entity has overtaken finishes with the props that it started with', async () => {
    const [onSubmit, onSubmitSuccess] = [slowFn(), jest.fn()];
    const { form, show } = mount({ onSubmit, onSubmitSuccess });
    act(() => void form.submit());
    show(SECOND);
    await act(() => (onSubmit.pending[0].resolve('done'), settle()));
    expect(onSubmit.mock.calls[0][1].props).toEqual({ user: FIRST });
    expect(onSubmitSuccess.mock.calls[0][1].props).toEqual({ user: FIRST });
    expect(editingOf(form)).toEqual(SECOND);
  });

  test("a child that submits as the props switch never sends one entity's values under the other's props", async () => {
    const sent = [];
    function Child({ form: { submit }, user }) {
      useLayoutEffect(() => void (user === SECOND && submit()), [submit, user]);
      return null;
    }
    const onSubmit = (values, { props }) => void sent.push([values.id, props.user.id]);
    const { form, show } = mount({ onSubmit }, { Child });
    act(() => form.setValue('name', 'edited'));
    await act(async () => show(SECOND));
    expect(sent).toEqual([[2, 2]]);
  });

  test("what a child's effect writes for the new entity is kept", () => {
    function Child({ form: { setValue }, user }) {
      useLayoutEffect(() => setValue('city', `city of ${user.id}`), [setValue, user.id]);
      return null;
    }
    const { form, show } = mount({}, { Child });
    show(SECOND);
    expect(editingOf(form)).toEqual({ ...SECOND, city: 'city of 2' });
  });
});

describe('a store that changes while the form is not listening', () => {
  function setUp() {
    const store = createStore(() => FIRST);
    const Editor = withForm({ initialStateGetter: fromStore(store) })(({ form, children }) => (
      <output>
        {form.getValue('name')}
        {children}
      </output>
    ));
    return { store, Editor };
  }

  test('between the render and the subscription', () => {
    const { store, Editor } = setUp();
    function Loader() {
      useLayoutEffect(() => store.setState({ name: 'loaded' }), []);
      return null;
    }
    render(
      <Editor>
        <Loader />
      </Editor>,
    );
    expect(screen.getByRole('status')).toHaveTextContent('loaded');
  });

  test('while Activity hides it', () => {
    const { store, Editor } = setUp();
    const editor = <Editor />;
    const { rerender } = render(<Activity mode="visible">{editor}</Activity>);
    rerender(<Activity mode="hidden">{editor}</Activity>);
    act(() => store.setState({ name: 'meanwhile' }));
    rerender(<Activity mode="visible">{editor}</Activity>);
    expect(screen.getByRole('status')).toHaveTextContent('meanwhile');
  });
});
