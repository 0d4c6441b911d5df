import { act, render, screen } from '@testing-library/react';
import Alt from 'alt';
import { Dispatcher } from 'flux';
import { ReduceStore } from 'flux/utils';
import { Reactor, Store, toImmutable } from 'nuclear-js';
import { Component, StrictMode, useLayoutEffect, useSyncExternalStore } from 'react';
import { legacy_createStore } from 'redux';
import { createStore } from 'zustand/vanilla';
import { ReactorProvider, createForm, fromStore, useForm, withForm } from 'keypath-form';
import { settle } from '../support/react';

const ink = { id: 7, name: 'Ink', note: 'Blue' };
const reduce = (state = { item: ink }, { item }) => (item ? { item } : state);

function createReactor(item = ink) {
  const reactor = new Reactor();
  reactor.registerStores({
    item: Store({
      getInitialState: () => toImmutable(item),
      initialize() {
        this.on('put', (_, next) => toImmutable(next));
      },
    }),
  });
  return reactor;
}

const storeSource = (store, put) => (select) => ({
  options: { initialStateGetter: fromStore(store, (state) => select(state.item)) },
  put,
});

/** Each gives a function from a spy on the reads to the form's options and a way to store an item. */
const sources = {
  Redux() {
    const store = legacy_createStore(reduce);
    return storeSource(store, (item) => store.dispatch({ type: 'put', item }));
  },
  Zustand() {
    const store = createStore(() => ({ item: ink }));
    return storeSource(store, (item) => store.setState({ item }));
  },
  Flux() {
    const dispatcher = new Dispatcher();
    class Items extends ReduceStore {
      getInitialState() {
        return { item: ink };
      }
      reduce = reduce;
    }
    return storeSource(new Items(dispatcher), (item) => dispatcher.dispatch({ item }));
  },
  Alt() {
    const alt = new Alt();
    const { put } = alt.generateActions('put');
    const store = alt.createStore({
      displayName: 'Items',
      state: { item: ink },
      bindListeners: { onPut: put },
      onPut(item) {
        this.setState({ item });
      },
    });
    return storeSource(store, put);
  },
  NuclearJS() {
    const reactor = createReactor();
    return (select) => ({
      options: { reactor, initialStateGetter: [['item'], select] },
      put: (item) => reactor.dispatch('put', item),
    });
  },
};

const View = ({ form }) => <p>{`${form.getValue('name')} ${form.getValue('note')}`}</p>;

describe.each(Object.keys(sources))('a form on %s', (name) => {
  function setUp(Inner = View) {
    const select = jest.fn((item) => item);
    const { options, put } = sources[name]()(select);
    const Spy = jest.fn((props) => <Inner {...props} put={put} />);
    const Editor = withForm(options)(Spy);
    return { ...render(<Editor />, { wrapper: StrictMode }), select, put, Spy, form: Spy.mock.lastCall[0].form };
  }

  test('has the data in its first render, follows it, and keeps an edit', () => {
    const { form, put, Spy } = setUp();
    expect(Spy.mock.calls[0][0].formState.clean.toJS()).toEqual(ink);
    act(() => form.setValue('name', 'Mine'));
    act(() => void put({ ...ink, note: 'Black' }));
    expect(screen.getByText('Mine Black')).toBeVisible();
  });

  test('does not render for equal data', () => {
    const { put, Spy } = setUp();
    Spy.mockClear();
    act(() => void put({ ...ink }));
    expect(Spy).not.toHaveBeenCalled();
  });

  test('hears of a change that its own mount makes', () => {
    setUp(function Loading({ form, put }) {
      useLayoutEffect(() => void put({ ...ink, name: 'Loaded' }), [put]);
      return <View form={form} />;
    });
    expect(screen.getByText('Loaded Blue')).toBeVisible();
  });

  test('lets go at the unmount', () => {
    const { put, select, unmount } = setUp();
    unmount();
    select.mockClear();
    put({ ...ink, name: 'Late' });
    expect(select).not.toHaveBeenCalled();
  });
});

describe('fromStore', () => {
  const itemsStore = () => createStore(() => ({ 7: { item: ink }, 8: { item: { id: 8, name: 'Glue', note: 'Wet' } } }));

  test('written in the render follows the props, and subscribes once', () => {
    const store = itemsStore();
    const subscribe = jest.spyOn(store, 'subscribe');
    const Editor = ({ id }) => <View {...useForm({ initialStateGetter: fromStore(store, (all) => all[id].item) })} />;
    const { rerender } = render(<Editor id={7} />);
    rerender(<Editor id={8} />);
    act(() => store.setState({ 8: { item: { id: 8, name: 'Glue', note: 'Dry' } } }));
    expect(screen.getByText('Glue Dry')).toBeVisible();
    expect(subscribe).toHaveBeenCalledTimes(1);
  });

  test('follows the store that it is given now', () => {
    const [first, second] = [0, 1].map(() => createStore(() => ink));
    const Editor = ({ store }) => <View {...useForm({ initialStateGetter: fromStore(store) })} />;
    render(<Editor store={first} />).rerender(<Editor store={second} />);
    act(() => second.setState({ name: 'Second' }));
    act(() => first.setState({ name: 'First' }));
    expect(screen.getByText('Second Blue')).toBeVisible();
  });

  test('does not break the update that deletes its record and unmounts it', () => {
    const store = itemsStore();
    const Editor = withForm({ initialStateGetter: fromStore(store, (all, { id }) => all[id].item) })(View);
    const List = () =>
      Object.keys(useSyncExternalStore(store.subscribe, store.getState)).map((id) => <Editor key={id} id={id} />);
    const { container } = render(<List />);
    act(() => store.setState({ 7: store.getState()[7] }, true));
    expect(container.textContent).toBe('Ink Blue');
    takeWarnings();
  });

  test('on a connected form goes on after the unmount, until dispose', () => {
    const store = createStore(() => ink);
    const form = createForm({ initialStateGetter: fromStore(store) });
    const Editor = withForm(form)(View);
    render(<Editor />).unmount();
    store.setState({ name: 'After' });
    form.dispose();
    store.setState({ name: 'Disposed' });
    expect(form.getValue('name')).toBe('After');
  });
});

describe('ReactorProvider', () => {
  const Editor = withForm({ initialStateGetter: ['item'] })(View);
  const named = (name) => createReactor({ ...ink, name });
  const under = (reactor, children) => <ReactorProvider reactor={reactor}>{children}</ReactorProvider>;

  test('gives the nearest reactor to getters', () => {
    const near = named('Near');
    render(under(named('Far'), under(near, <Editor />)));
    expect(screen.getByText('Near Blue')).toBeVisible();
    act(() => near.dispatch('put', ink));
    expect(screen.getByText('Ink Blue')).toBeVisible();
  });

  test('serves a getter in initialState, which is not followed', () => {
    const [reactor, Once] = [named('First'), withForm({ initialState: ['item'] })(View)];
    render(under(reactor, <Once />));
    act(() => reactor.dispatch('put', ink));
    expect(screen.getByText('First Blue')).toBeVisible();
  });

  test('yields to the option', () => {
    const Own = withForm({ initialStateGetter: ['item'], reactor: named('Own') })(View);
    render(under(named('Provided'), <Own />));
    expect(screen.getByText('Own Blue')).toBeVisible();
  });

  test('may be given another reactor', () => {
    const [first, second] = [named('First'), named('Second')];
    render(under(first, <Editor />)).rerender(under(second, <Editor />));
    act(() => first.dispatch('put', ink));
    expect(screen.getByText('Second Blue')).toBeVisible();
    act(() => second.dispatch('put', { ...ink, note: 'Red' }));
    expect(screen.getByText('Ink Red')).toBeVisible();
  });

  test('is what a getter with no reactor asks for', () => {
    expect(() => render(<Editor />)).toThrow('ReactorProvider');
  });
});

test('a write from a mount inside a Flux dispatch does not throw, and its action follows', async () => {
  const [dispatcher, types] = [new Dispatcher(), []];
  const Editor = withForm({ name: 'item', dispatcher })(
    class extends Component {
      componentDidMount = () => this.props.form.setValue('name', 'Ink');
      render = () => null;
    },
  );
  dispatcher.register(({ type }) => {
    if (type === 'open') render(<Editor />);
    types.push(type);
  });
  dispatcher.dispatch({ type: 'open' });
  await settle();
  expect(types).toEqual(['open', 'item/changed']);
});
