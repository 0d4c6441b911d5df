import { act, render } from '@testing-library/react';
import { StrictMode } from 'react';
import { Draft, createForm, useField, validators } from 'keypath-form';
import { renderForm, settle } from '../../support/react';
import { hidePage, ink, leaveDraft, openPage, storedKeys, storedText, waitLong } from './support';

const glue = { id: 8, name: 'Glue', note: 'Strong' };

test.each([
  ['', undefined],
  [' under StrictMode', StrictMode],
])('the edits come back as unsaved edits%s, reload after reload', (_, wrapper) => {
  leaveDraft(ink, { name: 'Paper', note: '' }, {}, {}, wrapper);
  for (let reload = 0; reload < 2; reload++) {
    const page = openPage(ink, {}, {}, wrapper);
    expect(page.values()).toEqual({ id: 7, name: 'Paper', note: '' });
    expect(page.form.state.clean.toJS()).toEqual(ink);
    expect(page.form.state.conflicts.size).toBe(0);
    expect(page.onError).not.toHaveBeenCalled();
    page.unmount();
  }
});

test('it works without a source', () => {
  const options = { initialStateGetter: undefined, initialState: { name: '' } };
  leaveDraft(undefined, { name: 'Paper' }, {}, options);
  expect(openPage(undefined, {}, options).values()).toEqual({ name: 'Paper' });
});

test('restored values are checked before they are saved', async () => {
  leaveDraft(ink, { name: '' });
  const page = openPage(ink, {}, { fields: { name: (name) => (name ? undefined : 'Needed.') } });
  expect(await settle(page.form.submit)).toMatchObject({ status: 'invalid' });
});

describe('over data that has changed meanwhile', () => {
  test('both survive', () => {
    leaveDraft(ink, { name: 'Paper' });
    const page = openPage({ ...ink, note: 'Black' });
    expect(page.values()).toEqual({ id: 7, name: 'Paper', note: 'Black' });
    expect(page.form.state.conflicts.size).toBe(0);
  });

  test('both survive inside an included Map', () => {
    const include = ['address'];
    leaveDraft({ id: 7, address: { city: 'A', zip: '1' } }, { 'address.city': 'B' }, { include });
    const page = openPage({ id: 7, address: { city: 'A', zip: '2', land: 'NO' } }, { include });
    expect(page.values().address).toEqual({ city: 'B', zip: '2', land: 'NO' });
  });

  test('a clash keeps mine, as a conflict', () => {
    leaveDraft(ink, { name: 'Paper' });
    const page = openPage({ ...ink, name: 'Toner' });
    expect(page.values().name).toBe('Paper');
    expect(page.form.state.conflicts.toJS()).toEqual({ name: { base: 'Ink', mine: 'Paper', theirs: 'Toner' } });
  });

  test('a conflict that is not resolved is there after the next reload too', () => {
    leaveDraft(ink, { name: 'Paper' });
    const page = openPage({ ...ink, name: 'Toner' });
    waitLong();
    page.unmount();
    expect([...openPage({ ...ink, name: 'Toner' }).form.state.conflicts.keys()]).toEqual(['name']);
  });

  test('a conflict that was resolved does not come back', () => {
    leaveDraft(ink, { name: 'Paper' });
    const page = openPage({ ...ink, name: 'Toner' });
    waitLong();
    act(() => page.form.resolveConflict('name', 'mine'));
    page.unmount();
    const next = openPage({ ...ink, name: 'Toner' });
    expect([next.values().name, next.form.state.conflicts.size]).toEqual(['Paper', 0]);
  });

  test('rows merge by id', () => {
    const include = ['rows'];
    const row = (id, name) => ({ id, name });
    const changes = { 'rows.1.name': 'mine', 'rows.2': { name: 'new' } };
    leaveDraft({ id: 7, rows: [row(1, 'a'), row(2, 'b')] }, changes, { include });
    const page = openPage({ id: 7, rows: [row(3, 'c'), row(1, 'theirs'), row(2, 'b')] }, { include });
    expect(page.values().rows).toEqual([row(3, 'c'), row(1, 'theirs'), row(2, 'mine'), { name: 'new' }]);
  });

  test('a draft that has been saved from elsewhere is dropped', () => {
    leaveDraft(ink, { name: 'Paper' });
    expect(openPage({ ...ink, name: 'Paper' }).form.state.isDirty).toBe(false);
    expect(storedKeys()).toEqual([]);
  });

  test('what the source changed while the page was open is not taken for an edit', () => {
    const page = openPage(ink);
    page.edit({ name: 'Paper' });
    page.deliver({ ...ink, note: 'Black' });
    page.unmount();
    expect(openPage({ ...ink, note: 'Red' }).values()).toEqual({ id: 7, name: 'Paper', note: 'Red' });
  });
});

describe('one draft per key and entity', () => {
  test('another key, another entity and a new entity get none of it, and leave it alone', () => {
    leaveDraft(ink, { name: 'Paper' });
    for (const [entity, props] of [[ink, { storageKey: 'other' }], [glue], [{ name: '' }], [undefined]]) {
      const page = openPage(entity, props);
      expect(page.form.state.isDirty).toBe(false);
      page.unmount();
    }
    expect(openPage({ ...ink, id: '7' }).values().name).toBe('Paper');
  });

  test('idKey says which entity it is', () => {
    const options = { idKey: 'sku' };
    leaveDraft({ sku: 'a', name: 'Ink' }, { name: 'Paper' }, {}, options);
    expect(openPage({ sku: 'b', name: 'Ink' }, {}, options).values().name).toBe('Ink');
    expect(openPage({ sku: 'a', name: 'Ink' }, {}, options).values().name).toBe('Paper');
  });

  test('each entity gets its own edits back when the source switches', () => {
    const page = openPage(ink);
    page.edit({ name: 'Paper' });
    page.deliver(glue);
    expect(page.values()).toEqual(glue);
    page.edit({ note: 'Weak' });
    page.deliver(ink);
    expect(page.values()).toEqual({ ...ink, name: 'Paper' });
    page.deliver(glue);
    expect(page.values()).toEqual({ ...glue, note: 'Weak' });
  });

  test('a storageKey that changes with the entity leaves no stray draft', () => {
    const page = openPage(ink, { storageKey: 'item-7' });
    page.edit({ name: 'Paper' });
    page.setProps({ entity: glue, draft: { storageKey: 'item-8' } });
    page.deliver(ink);
    expect(page.values().name).toBe('Paper');
    act(page.form.markSaved);
    page.unmount();
    expect(storedKeys()).toEqual([]);
  });

  test("a new entity's draft comes back to a new entity, not to a stored one that loads late", () => {
    leaveDraft(undefined, { name: 'Paper' });
    const page = openPage(undefined);
    page.deliver(ink);
    expect([page.values(), page.form.state.isDirty]).toEqual([ink, false]);
    page.unmount();
    expect(openPage(undefined).values()).toEqual({ name: 'Paper' });
  });
});

describe('while the entity is loading', () => {
  test.each([
    ['no id', undefined],
    ['its id', { id: 7 }],
  ])('the draft waits, in a form that starts with %s', (_, initialState) => {
    leaveDraft(ink, { name: 'Paper' });
    const page = openPage(undefined, {}, { initialState });
    expect(page.form.state.isDirty).toBe(false);
    waitLong();
    page.deliver(ink);
    expect([page.values(), page.form.state.conflicts.size]).toEqual([{ ...ink, name: 'Paper' }, 0]);
  });

  test('the draft of the only record waits too', () => {
    const [settings, options] = [{ name: 'Ink', note: 'Blue' }, { idKey: [] }];
    leaveDraft(settings, { name: 'Paper' }, {}, options);
    const page = openPage(undefined, {}, options);
    page.deliver(settings);
    expect([page.values(), page.form.state.conflicts.size]).toEqual([{ name: 'Paper', note: 'Blue' }, 0]);
  });

  test.each([
    ['no id', undefined],
    ['its id', { id: 7 }],
  ])('what is typed into a form that starts with %s stays, and so does the draft', (_, initialState) => {
    leaveDraft(ink, { name: 'Paper' });
    const page = openPage(undefined, {}, { initialState });
    page.edit({ note: 'Typed' });
    waitLong();
    page.deliver(ink);
    expect(page.values()).toEqual({ id: 7, name: 'Paper', note: 'Typed' });
    waitLong();
    expect(storedKeys()).toEqual(['item:7']);
  });

  test('a source that goes empty keeps the draft', () => {
    const page = openPage(ink);
    page.edit({ name: 'Paper' });
    page.deliver(null);
    waitLong();
    page.unmount();
    expect(openPage(ink).values().name).toBe('Paper');
  });

  test('an entity that comes back after an empty source has each added row once', () => {
    const entity = { id: 7, rows: [{ id: 1 }] };
    const page = openPage(entity, { include: ['rows'] });
    page.edit({ 'rows.1': { name: 'new' } });
    page.deliver(null);
    page.deliver(entity);
    expect(page.values().rows).toEqual([{ id: 1 }, { name: 'new' }]);
  });
});

describe('a Draft that mounts again over a form that has lived on', () => {
  const mount = (form) => render(<Draft form={form} storageKey="item" include={['name', 'note', 'rows']} />);

  test('does not take back what was typed meanwhile', () => {
    const form = createForm({ initialState: ink });
    const first = mount(form);
    form.setValue('name', 'Paper');
    first.unmount();
    form.setValue('name', 'Glue');
    mount(form);
    hidePage();
    expect([form.getValue('name'), form.state.conflicts.size]).toEqual(['Glue', 0]);
    expect(storedText()).toContain('Glue');
  });

  test('does not add a new row a second time', () => {
    const form = createForm({ initialState: { id: 7, rows: [{ id: 1 }] } });
    const first = mount(form);
    form.field('rows').push({ name: 'new' });
    first.unmount();
    form.setValue('rows.1.name', 'newer');
    mount(form);
    expect(form.getValue('rows').toJS()).toEqual([{ id: 1 }, { name: 'newer' }]);
  });
});

test('two Drafts on one form each keep their own fields', () => {
  function open() {
    const form = createForm({ initialState: ink });
    const drafts = ['name', 'note'].map((key) => <Draft key={key} form={form} storageKey={key} include={[key]} />);
    return { form, ...render(drafts) };
  }
  const { form, unmount } = open();
  form.setValue({ id: 7, name: 'Paper', note: 'Black' });
  unmount();
  open().unmount();
  expect(open().form.getValue().toJS()).toEqual({ id: 7, name: 'Paper', note: 'Black' });
});

test('an id that the user types does not move the draft', () => {
  const [include, options] = [['id', 'name'], { initialState: { id: '' } }];
  leaveDraft(undefined, { id: 'ink', name: 'Ink' }, { include }, options);
  expect(openPage(undefined, { include }, options).values()).toEqual({ id: 'ink', name: 'Ink' });
});

test('an unreadable number that comes back blocks a submit, though its input is not shown', async () => {
  leaveDraft(ink, { note: { size: NaN } });
  const { form } = openPage(ink);
  expect([...(await settle(form.submit)).errors.keys()]).toEqual(['note.size']);
});

describe('a row whose save by hand had no answer before a reload', () => {
  const entity = { id: 7, rows: [{ id: 11, name: 'Plan' }] };
  const stored = { id: 7, rows: [...entity.rows, { id: 101, name: 'Pay' }] };
  const draft = { include: ['rows'] };

  beforeEach(() => {
    const page = openPage(entity, draft);
    act(() => page.form.field('rows').push({ name: 'Pay' }));
    waitLong();
    act(() => void page.form.validateAll());
    page.unmount();
  });

  test('is there once if the server has stored it', () => {
    const page = openPage(stored, draft);
    expect([page.values(), page.form.isDirty()]).toEqual([stored, false]);
  });

  test('is there once if the server stores it only after the reload', () => {
    const page = openPage(entity, draft);
    page.deliver(stored);
    expect([page.values(), page.form.isDirty()]).toEqual([stored, false]);
  });

  test("stays an edit beside somebody else's row", () => {
    const page = openPage({ id: 7, rows: [...entity.rows, { id: 101, name: 'Ship' }] }, draft);
    expect(
      page
        .values()
        .rows.map((row) => row.name)
        .sort(),
    ).toEqual(['Pay', 'Plan', 'Ship']);
  });
});

describe('text that is put back while a save by hand is out', () => {
  function putBack() {
    const page = openPage(ink);
    page.edit({ name: 'Bad' });
    const sent = page.form.getValue();
    act(() => void page.form.validateAll());
    page.edit({ name: 'Ink' });
    return { page, sent };
  }

  test('is an edit after a reload, once that save is stored', () => {
    putBack().page.unmount();
    const page = openPage({ ...ink, name: 'Bad' });
    expect([page.values().name, page.form.isDirty(), page.form.state.conflicts.size]).toEqual(['Ink', true, 0]);
  });

  test('leaves nothing behind if the save was not stored', () => {
    putBack().page.unmount();
    const page = openPage(ink);
    page.unmount();
    expect([page.form.isDirty(), storedKeys()]).toEqual([false, []]);
  });
});

describe("a value that an input's rule has refused, whose input is on another step after a reload", () => {
  const Name = ({ form }) => <input {...useField(form, { getErrors: validators.required() }).inputProps()} />;

  function open(step) {
    const onSubmit = jest.fn();
    const draw = (form, props) => (
      <>
        <Draft form={form} storageKey="item" include={['name']} />
        {props.step === 'name' && <Name form={form.field('name')} />}
      </>
    );
    const options = { initialStateGetter: () => ink, unmounted: 'check', onSubmit, onSubmitInvalid() {} };
    return Object.assign(renderForm(options, draw, { props: { step } }), { onSubmit });
  }

  beforeEach(() => {
    const page = open('name');
    act(() => page.form.setValue('name', ''));
    waitLong();
    act(() => page.form.field('name').handleBlur());
    hidePage();
    page.unmount();
  });

  test('is not saved, reload after reload', async () => {
    open('first').unmount();
    const page = open('first');
    expect(await settle(page.form.submit)).toMatchObject({ status: 'invalid' });
    expect(page.form.getErrors('name').details.code).toBe('required');
    expect(page.onSubmit).not.toHaveBeenCalled();
  });

  test("gives way to the input's own rule", async () => {
    const page = open('first');
    await settle(() => page.setProps({ step: 'name' }));
    await settle(page.form.submit);
    expect(page.form.getAllErrors()).toHaveLength(1);
    act(() => page.form.setValue('name', 'Paper'));
    expect(await settle(page.form.submit)).toMatchObject({ status: 'succeeded' });
  });
});

test("a refused group's draft is stored whatever its error holds, and quotes no field that is left out", () => {
  const cyclic = {};
  cyclic.self = cyclic;
  const refuse = (message) => () => ({ hasError: true, details: { message, cyclic } });
  const page = openPage(
    { id: 7, login: { name: 'a', secret: '' } },
    { include: ['login.name'] },
    { unmounted: 'check' },
  );
  page.form.addValidationFn({ keypath: 'login', getErrors: refuse('hunter2 is too weak.') });
  page.form.addValidationFn({ keypath: 'login.name', getErrors: refuse('Too short.') });
  page.edit({ 'login.name': 'b', 'login.secret': 'hunter2' });
  act(() => void page.form.validateAll());
  hidePage();
  expect(page.onError).not.toHaveBeenCalled();
  expect(JSON.parse(storedText()).invalid).toHaveLength(2);
  expect(storedText()).toContain('Too short.');
  expect(storedText()).not.toContain('hunter2');
});
