/** @jest-environment node */
import Alt from 'alt';
import { Dispatcher } from 'flux';
import { ReduceStore } from 'flux/utils';
import { Reactor, Store } from 'nuclear-js';
import { legacy_createStore as createReduxStore } from 'redux';
import { createForm, fromStore, getActionCreators } from 'keypath-form/core';
import { cleanOf, editingOf, settle } from '../../support/stores';

const creators = getActionCreators('user');
const TYPES = ['outer', ...Object.values(creators).map(({ id }) => id)];

// Each kit has a real store that calls `hear(type, payload)` while it handles an action, and then emits a change.
const KITS = {
  Flux(hear) {
    const dispatcher = new Dispatcher();
    class CountStore extends ReduceStore {
      getInitialState() {
        return 0;
      }
      reduce = (count, { type, payload }) => (hear(type, payload), count + 1);
    }
    const store = new CountStore(dispatcher);
    return { dispatcher, send: (type) => dispatcher.dispatch({ type }), listen: (fn) => store.addListener(fn) };
  },
  Alt(hear) {
    const alt = new Alt();
    const store = alt.createStore(function CountStore() {
      for (const creator of [{ id: 'outer' }, ...Object.values(creators)]) {
        this.bindAction(creator, (payload) => void hear(creator.id, payload));
      }
    });
    return { dispatcher: alt, send: (type) => alt.dispatch({ type, payload: null }), listen: (fn) => store.listen(fn) };
  },
  Redux(hear) {
    const store = createReduxStore((count = 0, { type, payload }) => {
      if (TYPES.includes(type)) hear(type, payload);
      return count + 1;
    });
    return { dispatcher: store, send: (type) => store.dispatch({ type }), listen: store.subscribe };
  },
  NuclearJS(hear) {
    const reactor = new Reactor();
    reactor.registerStores({
      count: Store({
        getInitialState: () => 0,
        initialize() {
          for (const type of TYPES) this.on(type, (count, payload) => (hear(type, payload), count + 1));
        },
      }),
    });
    return { dispatcher: reactor, send: (type) => reactor.dispatch(type), listen: (fn) => reactor.observe(fn) };
  },
};

describe.each(Object.keys(KITS))('a %s store', (name) => {
  function setUp(react = () => {}, options) {
    const heard = [];
    const kit = KITS[name]((type, payload) => {
      heard.push([type, payload]);
      react(type, payload);
    });
    const form = createForm({ name: 'user', dispatcher: kit.dispatcher, ...options });
    return { ...kit, form, heard, log: () => heard.map(([type, payload]) => payload?.key ?? type) };
  }

  test('hears an edit at once', () => {
    const { form, heard } = setUp();
    form.setValue('name', 'new');
    expect(heard).toEqual([['user/changed', { key: 'name', state: form.state.editing }]]);
  });

  test('hears every action, also those with an empty payload or an error', async () => {
    const error = new Error('down');
    const onSubmit = jest.fn().mockRejectedValueOnce(error);
    const fields = { name: { getErrors: (name) => !name && 'needed', normalize: (name) => name.trim() } };
    const { form, heard } = setUp(undefined, { fields, onSubmit, onSubmitFail() {} });
    form.field('name').handleFocus();
    form.setValue('name', ' new ');
    form.field('name').handleBlur();
    await form.submit();
    await form.submit();
    form.setValue('name', '');
    await form.submit();
    form.revert();
    form.cancel();
    expect(new Set(heard.map(([type]) => type))).toEqual(new Set(TYPES.slice(1)));
    expect(heard).toContainEqual(['user/submitFailed', error]);
  });

  test('may write to the form while it handles an action: the actions follow, in order', async () => {
    const { form, send, log } = setUp((type) => {
      if (type !== 'outer') return;
      form.setValue('first', 1);
      form.setValue('second', 2);
    });
    send('outer');
    form.setValue('third', 3);
    expect(editingOf(form)).toEqual({ first: 1, second: 2, third: 3 });
    await settle();
    expect(log()).toEqual(['outer', 'first', 'second', 'third']);
  });

  test('may have a listener that writes to the form', async () => {
    const { form, send, listen, log } = setUp();
    listen(() => form.setValue('first', 1));
    send('outer');
    await settle();
    expect(log()).toEqual(['outer', 'first']);
  });

  test("may answer the form's own action with a write", async () => {
    const { form, log } = setUp((_, { key }) => key === 'name' && form.setValue('slug', 'new'));
    form.setValue('name', 'New');
    await settle();
    expect(log()).toEqual(['name', 'slug']);
  });

  test('hears two forms in the order in which they were written to', async () => {
    const { form, dispatcher, send, log } = setUp((type) => {
      if (type !== 'outer') return;
      form.setValue('first', 1);
      other.setValue('second', 2);
      form.setValue('third', 3);
    });
    const other = createForm({ name: 'user', dispatcher });
    send('outer');
    await settle();
    expect(log()).toEqual(['outer', 'first', 'second', 'third']);
  });

  test('hears the round of a submit that starts inside a dispatch, in order', async () => {
    const { form, send, log } = setUp((type) => type === 'outer' && form.submit(), { onSubmit() {} });
    send('outer');
    await settle();
    expect(log()).toEqual(['outer', 'user/validationStarted', 'user/saved', 'user/submitSuccess']);
  });
});

describe('a store that is both the source and the dispatcher', () => {
  function setUp(entity, reduce, options) {
    const store = createReduxStore(reduce, entity);
    return createForm({ name: 'user', dispatcher: store, initialStateGetter: fromStore(store), ...options });
  }

  test('may mirror every edit', () => {
    const form = setUp({ id: 1 }, (user, { type, payload }) => (type === creators.changed.id ? payload.state : user));
    form.setValue('name', 'a');
    form.setValue('name', 'ab');
    expect(cleanOf(form)).toEqual({ id: 1, name: 'ab' });
    expect(form.isDirty()).toBe(false);
  });

  test.each([
    ['a stored entity', { id: 7, name: '' }],
    ['a new entity, and give it an id', { name: '' }],
  ])('may take `saved` as the save of %s', async (_, entity) => {
    const reduce = (user, { type, payload }) => (type === creators.saved.id ? payload.set('id', 7) : user);
    const onSubmit = jest.fn();
    const form = setUp(entity, reduce, { onSubmit });
    form.setValue('name', 'typed');
    expect(await form.submit()).toMatchObject({ status: 'succeeded' });
    expect(onSubmit).toHaveBeenCalledTimes(1);
    expect(cleanOf(form)).toEqual({ id: 7, name: 'typed' });
    expect(form.isDirty()).toBe(false);
  });
});

test("an action that arises inside a NuclearJS reactor's batch is not lost", async () => {
  const reactor = new Reactor();
  const form = createForm({ name: 'user', dispatcher: reactor });
  const log = Store({
    getInitialState: () => '',
    initialize() {
      this.on('go', (heard) => (form.setValue('name', 'typed'), `${heard}go `));
      this.on('user/changed', (heard) => `${heard}changed`);
    },
  });
  reactor.registerStores({ log });
  reactor.batch(() => reactor.dispatch('go'));
  await settle();
  expect(reactor.evaluate(['log'])).toBe('go changed');
});
