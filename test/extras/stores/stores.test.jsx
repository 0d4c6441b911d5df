import { act, render, screen } from '@testing-library/react';
import Alt from 'alt';
import { Dispatcher } from 'flux';
import { ReduceStore } from 'flux/utils';
import { Reactor, Store, toImmutable } from 'nuclear-js';
import { StrictMode } from 'react';
import { legacy_createStore as createReduxStore } from 'redux';
import { createStore as createZustandStore } from 'zustand/vanilla';
import { ReactorProvider, createForm, fromStore, useForm, withForm } from 'keypath-form';
import { cleanOf, editingOf } from '../../support/stores';

const USER = { id: 1, name: 'first', address: { city: 'Oslo' } };

/** Counts the subscriptions that `method` has opened and that are still open. */
function countSubscriptions(publisher, method) {
  const open = new Set();
  const subscribe = publisher[method].bind(publisher);
  const spy = jest.fn((...args) => {
    const subscription = subscribe(...args);
    open.add(subscription);
    const close = () => (open.delete(subscription), subscription.remove ? subscription.remove() : subscription());
    return subscription.remove ? { remove: close } : close;
  });
  publisher[method] = spy;
  return { open: () => open.size, opened: () => spy.mock.calls.length };
}

const storeKit = (store, method, put) => ({
  store,
  put,
  subscriptions: countSubscriptions(store, method),
  options: () => ({ initialStateGetter: fromStore(store, (state) => state.user) }),
});

const reduce = (state, action) => (action.type === 'put' ? { user: action.user } : state);

const KITS = {
  Redux() {
    const store = createReduxStore(reduce, { user: USER });
    return storeKit(store, 'subscribe', (user) => store.dispatch({ type: 'put', user }));
  },
  Zustand() {
    const store = createZustandStore(() => ({ user: USER }));
    return storeKit(store, 'subscribe', (user) => store.setState({ user }));
  },
  Alt() {
    const alt = new Alt();
    const actions = alt.generateActions('put');
    // Alt stores are usually changed in place.
    const store = alt.createStore({
      displayName: 'UserStore',
      state: { user: { ...USER } },
      bindListeners: { put: actions.put },
      put(user) {
        Object.assign(this.state.user, user);
      },
    });
    return storeKit(store, 'listen', actions.put);
  },
  Flux() {
    const dispatcher = new Dispatcher();
    class UserStore extends ReduceStore {
      getInitialState() {
        return { user: USER };
      }
      reduce = reduce;
    }
    return storeKit(new UserStore(dispatcher), 'addListener', (user) => dispatcher.dispatch({ type: 'put', user }));
  },
  NuclearJS() {
    const reactor = new Reactor();
    reactor.registerStores({
      user: Store({
        getInitialState: () => toImmutable(USER),
        initialize() {
          this.on('put', (_, user) => toImmutable(user));
        },
      }),
    });
    return {
      reactor,
      put: (user) => reactor.dispatch('put', user),
      subscriptions: countSubscriptions(reactor, 'observe'),
      options: () => ({ reactor, initialStateGetter: ['user'] }),
    };
  },
};

function mountEditor(options, { props, wrapper } = {}) {
  const Inner = jest.fn(({ form }) => <output>{form.getValue('name')}</output>);
  const Editor = withForm(options)((injected) => Inner(injected));
  const view = render(<Editor {...props} />, { wrapper });
  return { ...view, Editor, Inner, form: Inner.mock.lastCall[0].form };
}

describe.each(Object.keys(KITS))('a %s source', (name) => {
  let kit;
  beforeEach(() => (kit = KITS[name]()));

  test('is in the first render, which is the only one', () => {
    const { Inner, form } = mountEditor(kit.options());
    expect(editingOf(form)).toEqual(USER);
    expect(Inner).toHaveBeenCalledTimes(1);
  });

  test('brings news into untouched fields, and an edit whose input is not mounted stays', () => {
    const { form } = mountEditor(kit.options());
    act(() => form.setValue('address.city', 'Lima'));
    act(() => void kit.put({ ...USER, name: 'second' }));
    expect(screen.getByRole('status')).toHaveTextContent('second');
    expect(editingOf(form)).toEqual({ id: 1, name: 'second', address: { city: 'Lima' } });
    expect(cleanOf(form)).toEqual({ ...USER, name: 'second' });
  });

  test('renders nothing when it repeats itself', () => {
    const { Inner } = mountEditor(kit.options());
    act(() => void kit.put({ ...USER, address: { ...USER.address } }));
    expect(Inner).toHaveBeenCalledTimes(1);
  });

  test.each([
    ['', undefined],
    [' under StrictMode', StrictMode],
  ])('is released on unmount%s', (_, wrapper) => {
    const { form, unmount } = mountEditor(kit.options(), { wrapper });
    expect(kit.subscriptions.open()).toBe(1);
    unmount();
    expect(kit.subscriptions.open()).toBe(0);
    kit.put({ ...USER, name: 'second' });
    expect(form.getValue('name')).toBe('first');
  });

  test('is subscribed to once, though the getter is written inline', () => {
    const Editor = () => <output>{useForm(kit.options()).form.getValue('name')}</output>;
    const { rerender } = render(<Editor />);
    rerender(<Editor />);
    act(() => void kit.put({ ...USER, name: 'second' }));
    expect(screen.getByRole('status')).toHaveTextContent('second');
    expect(kit.subscriptions.opened()).toBe(1);
  });

  test('is followed by createForm until dispose', () => {
    const form = createForm(kit.options());
    kit.put({ ...USER, name: 'second' });
    form.dispose();
    form.dispose();
    kit.put({ ...USER, name: 'third' });
    expect(form.getValue('name')).toBe('second');
    expect(kit.subscriptions.open()).toBe(0);
  });

  test('is still followed by a shared form after a component that showed it unmounts', () => {
    const form = createForm(kit.options());
    mountEditor(form).unmount();
    kit.put({ ...USER, name: 'second' });
    expect(form.getValue('name')).toBe('second');
    expect(kit.subscriptions.open()).toBe(1);
  });
});

describe('fromStore', () => {
  test('takes the whole state when it has no selector', () => {
    const form = createForm({ initialStateGetter: fromStore(createZustandStore(() => USER)) });
    expect(editingOf(form)).toEqual(USER);
  });

  test('selects with the latest props', () => {
    const store = createZustandStore(() => ({ 1: USER, 2: { id: 2, name: 'other' } }));
    const initialStateGetter = fromStore(store, (users, props) => users[props.userId]);
    const { Editor, rerender } = mountEditor({ initialStateGetter }, { props: { userId: 1 } });
    rerender(<Editor userId={2} />);
    expect(screen.getByRole('status')).toHaveTextContent('other');
    act(() => store.setState({ 2: { id: 2, name: 'renamed' } }));
    expect(screen.getByRole('status')).toHaveTextContent('renamed');
  });

  test('moves to another store, and releases the first', () => {
    const [first, second] = [KITS.Redux(), KITS.Zustand()];
    const Editor = ({ kit }) => <output>{useForm(kit.options()).form.getValue('name')}</output>;
    render(<Editor kit={first} />).rerender(<Editor kit={second} />);
    act(() => second.put({ ...USER, name: 'second' }));
    expect(screen.getByRole('status')).toHaveTextContent('second');
    expect([first.subscriptions.open(), second.subscriptions.open()]).toEqual([0, 1]);
  });

  test('refuses what is no store', () => {
    expect(() => fromStore({ getState() {} })).toThrow(/subscribe, listen or addListener/);
  });
});

describe('a NuclearJS getter', () => {
  test('may compute its value', () => {
    const { reactor, put } = KITS.NuclearJS();
    const initialStateGetter = [['user'], (user) => user.update('name', (name) => name.toUpperCase())];
    const form = createForm({ reactor, initialStateGetter });
    put({ ...USER, name: 'second' });
    expect(form.getValue('name')).toBe('SECOND');
  });

  test('finds the nearest ReactorProvider, unless the form has a reactor of its own', () => {
    const [outer, inner] = [KITS.NuclearJS(), KITS.NuclearJS()];
    inner.put({ ...USER, name: 'inner' });
    const wrapper = ({ children }) => (
      <ReactorProvider reactor={outer.reactor}>
        <ReactorProvider reactor={inner.reactor}>{children}</ReactorProvider>
      </ReactorProvider>
    );
    expect(mountEditor({ initialStateGetter: ['user'] }, { wrapper }).form.getValue('name')).toBe('inner');
    expect(mountEditor(outer.options(), { wrapper }).form.getValue('name')).toBe('first');
  });

  test('is read once as initialState', () => {
    const { reactor, put, subscriptions } = KITS.NuclearJS();
    const form = createForm({ reactor, initialState: ['user'] });
    put({ ...USER, name: 'second' });
    expect(editingOf(form)).toEqual(USER);
    expect(subscriptions.open()).toBe(0);
  });

  test('is refused without a reactor', () => {
    expect(() => createForm({ initialStateGetter: ['user'] })).toThrow(/reactor/);
  });
});

test('a store with addListener may change its state in place', () => {
  const state = { id: 1, name: 'old' };
  let listener;
  const store = { getState: () => state, addListener: (given) => ((listener = given), { remove() {} }) };
  const form = createForm({ initialStateGetter: fromStore(store) });
  state.name = 'news';
  listener();
  expect(form.getValue('name')).toBe('news');
});
