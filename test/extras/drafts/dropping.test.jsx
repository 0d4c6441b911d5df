import { act } from '@testing-library/react';
import { createStore } from 'zustand/vanilla';
import { fromStore } from 'keypath-form';
import { deferred, settle } from '../../support/react';
import { hidePage, ink, leaveDraft, openPage, storedKeys, storedText, waitLong } from './support';

describe.each([
  ['is waiting to be written', () => {}],
  ['has been written', waitLong],
])('a draft that %s is dropped', (_, wait) => {
  test.each([
    ['a revert', (form) => form.revert()],
    ['a reset', (form) => form.reset()],
    ['an undo', (form) => form.undo()],
    ['typing the old value', (form) => form.setValue('name', 'Ink')],
    ['markSaved', (form) => form.markSaved()],
    ['a submit', (form) => form.submit()],
  ])('by %s', async (_, makeClean) => {
    const page = openPage(ink, {}, { onSubmit() {} });
    page.edit({ name: 'Paper' });
    wait();
    await settle(() => makeClean(page.form));
    expect(storedKeys()).toEqual([]);
    waitLong();
    page.unmount();
    expect(storedKeys()).toEqual([]);
  });

  const stored = { id: 9, name: 'Paper' };

  test.each([
    ['markSaved', ({ form }) => form.markSaved({ stored })],
    ['the source, during the submit', (_, store) => store.setState({ item: stored })],
  ])('by a save that gives the entity an id through %s', async (_, answer) => {
    const store = createStore(() => ({}));
    const onSubmit = (_, context) => answer(context, store);
    const page = openPage(undefined, {}, { initialStateGetter: fromStore(store, ({ item }) => item), onSubmit });
    page.edit({ name: 'Paper' });
    wait();
    await settle(page.form.submit);
    expect(page.values()).toEqual(stored);
    page.unmount();
    expect(storedKeys()).toEqual([]);
  });

  test('by a save by hand, whose answer reaches the source before markSaved', () => {
    const page = openPage({ name: '' });
    page.edit({ name: 'Paper' });
    wait();
    const sent = page.form.getValue();
    page.deliver(stored);
    act(() => page.form.markSaved({ sent, stored }));
    page.unmount();
    expect(storedKeys()).toEqual([]);
  });

  test.each([
    ['a stored entity', ink],
    ['a new entity', undefined],
  ])('by a save of %s that ends after the unmount', async (_, entity) => {
    const save = deferred();
    const onSubmit = async (values, { form }) => {
      await save.promise;
      form.markSaved({ stored: { id: 7, ...values } });
    };
    const page = openPage(entity, {}, { onSubmit });
    page.edit({ name: 'Paper' });
    wait();
    act(() => void page.form.submit());
    page.unmount();
    expect(storedText()).toContain('Paper');
    await settle(save.resolve);
    expect(storedKeys()).toEqual([]);
  });
});

test('a restored draft is dropped by a revert, and stored again by its undo', () => {
  leaveDraft(ink, { name: 'Paper' });
  const page = openPage(ink);
  act(page.form.revert);
  expect(storedKeys()).toEqual([]);
  act(page.form.undo);
  hidePage();
  expect(storedText()).toContain('Paper');
});

test('a draft goes when its fields are clean, though others are not', () => {
  const page = openPage(ink);
  page.edit({ name: 'Paper', token: 'secret' });
  waitLong();
  page.edit({ name: 'Ink' });
  hidePage();
  expect(storedKeys()).toEqual([]);
});

describe('a slow save', () => {
  function startSaving(entity, stored) {
    const save = deferred();
    const onSubmit = async (_, { form }) => {
      await save.promise;
      if (stored) form.markSaved({ stored });
    };
    const page = openPage(entity, {}, { onSubmit, onSubmitFail() {} });
    page.edit({ name: 'Paper' });
    waitLong();
    act(() => void page.form.submit());
    return { page, save };
  }

  test('that fails after the unmount keeps the draft', async () => {
    const { page, save } = startSaving(ink);
    page.unmount();
    await settle(() => save.reject(new Error('Offline')));
    expect(openPage(ink).values().name).toBe('Paper');
  });

  test('that ends after the unmount keeps only what was typed during it', async () => {
    const { page, save } = startSaving(ink);
    page.edit({ note: 'Typed' });
    page.unmount();
    await settle(save.resolve);
    const next = openPage({ ...ink, name: 'Renamed since' });
    expect(next.values()).toEqual({ id: 7, name: 'Renamed since', note: 'Typed' });
  });

  test.each([
    ['before', false],
    ['after', true],
  ])('that gives an id %s the unmount moves what was typed during it to that id', async (_, unmountsFirst) => {
    const stored = { id: 9, name: 'Paper' };
    const { page, save } = startSaving(undefined, stored);
    page.edit({ note: 'Typed' });
    if (unmountsFirst) page.unmount();
    await settle(save.resolve);
    page.unmount();
    expect(storedKeys()).toEqual(['item:9']);
    expect(openPage(stored).values()).toEqual({ ...stored, note: 'Typed' });
  });

  test('that ends after the unmount leaves alone what a later page has stored', async () => {
    const { page, save } = startSaving(ink);
    page.unmount();
    leaveDraft(ink, { note: 'Later' });
    await settle(save.resolve);
    expect(storedText()).toContain('Later');
  });

  test("that ends after the unmount does not write its leftovers over a later page's draft", async () => {
    const { page, save } = startSaving(ink);
    page.edit({ note: 'Typed' });
    page.unmount();
    leaveDraft(ink, { note: 'Later' });
    await settle(save.resolve);
    expect(storedText()).toContain('Later');
  });

  test("that ends after another entity came leaves that entity's draft alone", async () => {
    const { page, save } = startSaving(ink);
    page.deliver({ id: 8, name: 'Glue' });
    page.edit({ name: 'Tape' });
    waitLong();
    await settle(save.resolve);
    expect(localStorage.getItem('item:8')).toContain('Tape');
  });

  test('that ends after another entity came leaves no draft once its own entity is back', async () => {
    const { page, save } = startSaving(ink);
    page.deliver({ id: 8, name: 'Glue' });
    await settle(save.resolve);
    page.deliver({ ...ink, name: 'Paper' });
    expect([page.form.state.isDirty, storedKeys()]).toEqual([false, []]);
  });
});

test("a clean tab does not drop another tab's draft", () => {
  const idle = openPage(ink);
  leaveDraft(ink, { name: 'Paper' });
  idle.deliver({ ...ink, note: 'Black' });
  hidePage();
  idle.unmount();
  expect(storedText()).toContain('Paper');
});

test.each([
  ['onSubmit', { onSubmit: (_, { form }) => form.reset() }],
  ['onSubmitSuccess', { onSubmit() {}, onSubmitSuccess: (_, { form }) => form.reset() }],
  ['onSubmit, after markSaved', { onSubmit: (_, { form }) => [form.markSaved({ stored: ink }), form.reset()] }],
])('a form that starts again in %s, to add another, has no draft left', async (_, options) => {
  const page = openPage(undefined, {}, options);
  page.edit({ name: 'Ink' });
  waitLong();
  await settle(page.form.submit);
  expect([page.values(), storedKeys()]).toEqual([{}, []]);
});

test('a new entity that is saved while the user has moved on is not offered as new again', async () => {
  const save = deferred();
  const page = openPage({ name: '' }, {}, { onSubmit: () => save.promise });
  page.edit({ name: 'Paper' });
  act(() => void page.form.submit());
  page.deliver(null);
  page.deliver(ink);
  await settle(save.resolve);
  page.unmount();
  expect(storedKeys()).toEqual([]);
});

describe("a new entity's draft is kept when the user moves on to a stored one", () => {
  test('and its save fails', async () => {
    const save = deferred();
    const page = openPage({ name: '' }, {}, { onSubmit: () => save.promise, onSubmitFail() {} });
    page.edit({ name: 'Paper' });
    act(() => void page.form.submit());
    page.deliver(ink);
    page.deliver({ id: 8, name: 'Glue' });
    await settle(() => save.reject(new Error('Down')));
    expect(storedKeys()).toContain('item');
  });

  test('and saves that one', async () => {
    const page = openPage({ name: '' }, {}, { onSubmit() {} });
    page.edit({ name: 'Paper' });
    page.deliver(ink);
    page.edit({ name: 'Glue' });
    await settle(page.form.submit);
    page.deliver({ id: 8, name: 'Glue' });
    expect(storedKeys()).toEqual(['item']);
  });

  test('with what was typed after its save began', async () => {
    const save = deferred();
    const page = openPage({ name: '' }, {}, { onSubmit: () => save.promise });
    page.edit({ name: 'Paper' });
    act(() => void page.form.submit());
    page.edit({ note: 'Typed on' });
    page.deliver(ink);
    page.deliver({ id: 8, name: 'Glue' });
    await settle(save.resolve);
    expect(storedText()).toContain('Typed on');
  });
});
