// A list of notes beside one form with AutoSave: a note that is left is kept until it is saved.
import { fireEvent, render, screen } from '@testing-library/react';
import React, { StrictMode } from 'react';
import { createStore } from 'zustand/vanilla';
import { AutoSave, Draft, fromStore, useForm } from 'keypath-form';
import { slowFn } from '../../support/stores';
import { Input, inOneTick, needsText, renderForm, settle } from '../../support/react';

beforeEach(() => {
  jest.useFakeTimers();
  localStorage.clear();
});

const wait = (milliseconds = 60_000) => settle(() => jest.advanceTimersByTimeAsync(milliseconds));
const type = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } });
const shown = (label) => screen.getByLabelText(label).value;
const asks = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
const goOnline = () => settle(() => fireEvent(window, new Event('online')));

const BLANK = { title: '', body: '', count: 0, rows: [] };
const noteOf = (id) => ({ ...BLANK, id, title: `Note ${id}` });

function parse(text) {
  if (/\D/.test(text)) throw new Error('Digits only.');
  return Number(text);
}

function setUp({ hasDraft, notes = { 1: noteOf(1), 2: noteOf(2) }, ...options } = {}) {
  const store = createStore(() => notes);
  const onSubmit = slowFn();
  const initialStateGetter = fromStore(store, (all, { id = 1 }) => (id === 'new' ? BLANK : all[id]));
  let form;
  function Editor(props) {
    form = useForm(
      { initialStateGetter, onSubmit, onSubmitFail() {}, disabled: props.disabled, ...options },
      props,
    ).form;
    return (
      <>
        <Input form={form.field('title')} validation={{ getErrors: needsText }} />
        <Input form={form.field('body')} />
        <Input form={form.field('count')} parse={parse} />
        <AutoSave form={form} delay={500} />
        {hasDraft && <Draft form={form} storageKey="note" include={['title', 'body', 'rows']} />}
      </>
    );
  }
  const view = render(<Editor />, { wrapper: StrictMode });
  const put = (note) => inOneTick(() => store.setState({ [note.id]: note }));
  return {
    form,
    store,
    onSubmit,
    put,
    unmount: view.unmount,
    open: (id, props) => view.rerender(<Editor id={id} {...props} />),
    sent: () => onSubmit.mock.calls.map(([{ id, title, body }]) => `${id}: ${title}|${body}`),
    listed: () => form.state.unsavedRecords.map(({ id, reason }) => `${id} ${reason}`),
    fail: (call = -1) => settle(() => onSubmit.pending.at(call).reject(new Error('Down'))),
    /** The server gives ids, and the app tells the store and the form. */
    answer({ call = -1, isMarked = true, ...changes } = {}) {
      const [values, context] = onSubmit.mock.calls.at(call);
      const stored = { id: 9, ...values, rows: values.rows.map((row) => ({ id: row.text, ...row })), ...changes };
      return settle(() => {
        store.setState({ [stored.id]: stored });
        if (isMarked) context.form.markSaved({ stored });
        onSubmit.pending.at(call).resolve();
      });
    },
  };
}

describe('a note whose save fails', () => {
  async function leaveFailing() {
    const world = setUp({ hasDraft: true });
    type('body', 'mine');
    world.open(2);
    expect(world.listed()).toEqual(['1 saving']);
    await world.fail();
    await wait();
    return world;
  }

  test('is listed with plain values, and the browser asks before it closes', async () => {
    const { form, sent } = await leaveFailing();
    expect(form.state.unsavedRecords).toEqual([
      { id: 1, values: { ...noteOf(1), body: 'mine' }, reason: 'failed', discard: expect.any(Function) },
    ]);
    expect([sent().length, asks(), form.state.submitError]).toEqual([1, true, undefined]);
  });

  test.each([
    ['it is reopened', ({ open }) => open(1)],
    ['the form unmounts', ({ unmount }) => unmount()],
    ['the browser is online again', goOnline],
  ])('is tried again when %s, and then let go', async (_, retry) => {
    const world = await leaveFailing();
    await retry(world);
    await wait();
    expect(world.sent()).toEqual(['1: Note 1|mine', '1: Note 1|mine']);
    await world.answer();
    expect([world.listed(), asks(), localStorage.length]).toEqual([[], false, 0]);
  });

  test('is tried again when it is left', async () => {
    const { open, fail, sent } = setUp();
    type('body', 'mine');
    await wait();
    await fail();
    open(2);
    expect(sent()).toHaveLength(2);
  });

  test('shows a conflict that comes later, and is saved once that has ended', async () => {
    const { form, put, fail, sent } = setUp();
    type('body', 'mine');
    await wait();
    await fail();
    put({ ...noteOf(1), body: 'theirs' });
    expect(form.state.submitError.code).toBe('conflict');
    inOneTick(() => form.resolveConflict('body', 'mine'));
    await wait();
    expect([form.state.submitError, sent().length]).toEqual([undefined, 2]);
  });

  test('is found as it was', async () => {
    const { form, open, listed } = await leaveFailing();
    open(1);
    expect([shown('body'), form.state.submitError.message, listed()]).toEqual(['mine', 'Down', []]);
    inOneTick(form.undo);
    expect(shown('body')).toBe('');
  });

  test('can be discarded, with its draft', async () => {
    const { form, open, listed, sent } = await leaveFailing();
    expect(localStorage.length).toBe(1);
    inOneTick(form.state.unsavedRecords[0].discard);
    await goOnline();
    open(1);
    expect([listed(), shown('body'), localStorage.length, sent().length]).toEqual([[], '', 0, 1]);
  });

  test('is not sent once its store has dropped it', async () => {
    const { store, listed, sent } = await leaveFailing();
    inOneTick(() => store.setState({ 1: undefined }));
    await goOnline();
    expect([listed(), sent().length]).toEqual([['1 failed'], 1]);
  });

  test('is not sent over a change that its store has got since', async () => {
    const { put, listed, sent } = await leaveFailing();
    put({ ...noteOf(1), body: 'theirs' });
    await goOnline();
    expect([listed(), sent().length]).toEqual([['1 conflict'], 1]);
  });
});

test.each([
  ['an invalid field', 'title', ''],
  ['unreadable text', 'count', '1x'],
])('a note with %s is kept whole, and saved once it is mended', async (_, label, text) => {
  const { form, open, listed, sent } = setUp();
  type('body', 'mine');
  type(label, text);
  open(2);
  await wait();
  expect([listed(), sent(), form.state.errors.size]).toEqual([['1 invalid'], [], 0]);
  open(1);
  expect([shown('body'), shown(label), [...form.state.errors.keys()]]).toEqual(['mine', text, [label]]);
  type(label, '12');
  await wait();
  expect(sent()).toHaveLength(1);
});

test('a note that is left while disabled is not sent', async () => {
  const { open, listed, sent } = setUp();
  type('body', 'mine');
  open(1, { disabled: true });
  await wait();
  open(2);
  await goOnline();
  expect([listed(), sent()]).toEqual([['1 failed'], []]);
  open(1);
  await wait();
  expect(sent()).toEqual(['1: Note 1|mine']);
});

test.each([
  ['a reset', ({ form }) => inOneTick(() => form.reset())],
  ['its store has dropped it', ({ store }) => inOneTick(() => store.setState({ 1: undefined }))],
])('nothing is kept or sent after %s', async (_, remove) => {
  const world = setUp();
  type('body', 'mine');
  remove(world);
  expect(world.listed()).toEqual([]);
  world.open(2);
  await wait();
  expect([world.listed(), world.sent(), asks()]).toEqual([[], [], false]);
});

describe('a new note', () => {
  async function creating(options) {
    const world = setUp(options);
    world.open('new');
    type('title', 'Note');
    await wait(500);
    type('body', 'more');
    return world;
  }

  test('that is left during its create is created once, with all that was typed', async () => {
    const { open, answer, sent, listed } = await creating({ hasDraft: true });
    open(2);
    expect([shown('title'), listed()]).toEqual(['Note 2', ['undefined saving']]);
    await answer();
    await answer();
    await wait();
    expect(sent()).toEqual(['undefined: Note|', '9: Note|more']);
    expect([shown('title'), shown('body'), listed(), localStorage.length]).toEqual(['Note 2', '', [], 0]);
  });

  test('whose id stays unknown is not created again', async () => {
    const { open, answer, sent, listed } = await creating();
    open(2);
    await answer({ isMarked: false });
    await goOnline();
    expect([sent().length, listed()]).toEqual([1, ['undefined failed']]);
  });

  test('takes a first id that only markSaved confirms', async () => {
    const { open, put, answer, listed, sent } = await creating();
    put({ ...BLANK, id: 9, title: 'Renamed' });
    open(9);
    await answer({ title: 'Renamed' });
    expect([shown('title'), shown('body'), listed()]).toEqual(['Renamed', 'more', []]);
    await wait();
    expect(sent()).toEqual(['undefined: Note|', '9: Renamed|more']);
  });

  test.each([
    ['stays open', () => {}],
    ['was left', ({ open }) => open(2)],
  ])('that %s, and whose optimistic copy is rolled back, is tried again once when online', async (_, meanwhile) => {
    const world = setUp();
    world.open('new');
    type('title', 'Note');
    await wait();
    world.put({ ...BLANK, id: 'tmp', title: 'Note' });
    world.open('tmp');
    meanwhile(world);
    inOneTick(() => world.store.setState({ tmp: undefined }));
    await world.fail();
    if (!world.listed().length) world.open('new');
    await wait();
    expect(world.sent()).toHaveLength(1);
    await goOnline();
    expect(world.sent()).toEqual(['undefined: Note|', 'undefined: Note|']);
  });

  describe.each([
    ['the same values', {}],
    ['a row of its own', { rows: [{ id: 5, text: 'own' }] }],
  ])('is not a stored note with its title and %s, opened during its create', (_, own) => {
    test.each(['answer', 'fail'])('%s', async (ending) => {
      const twin = { ...noteOf(2), title: 'Note', ...own };
      const world = setUp({ notes: { 1: noteOf(1), 2: twin }, isTemporaryId: (id) => id < 0 });
      world.open('new');
      type('title', 'Note');
      await wait();
      world.open(2);
      type('body', 'for the stored one');
      await world[ending]();
      await wait();
      expect(new Set(world.sent())).toEqual(new Set(['undefined: Note|', '2: Note|for the stored one']));
      expect(world.form.value).toEqual({ ...twin, body: 'for the stored one' });
    });
  });

  test('takes a first id on more than was sent, once its create has succeeded', async () => {
    const { open, put, answer, sent } = await creating({ isTemporaryId: (id) => id < 0 });
    const rows = [{ id: 5, text: 'from a template' }];
    put({ ...BLANK, id: 9, title: 'Note', rows });
    open(9);
    await answer({ isMarked: false, rows });
    await wait();
    expect(sent()).toEqual(['undefined: Note|', '9: Note|more']);
  });

  describe('whose optimistic copy gives way to a blank record', () => {
    async function blankAgain() {
      const world = await creating();
      world.put({ ...BLANK, id: 'tmp', title: 'Note' });
      world.open('tmp');
      world.open('new');
      return world;
    }

    test('is not that record', async () => {
      const { answer, sent } = await blankAgain();
      expect(shown('title')).toBe('');
      type('title', 'Second');
      await answer();
      await wait();
      expect(sent()).toEqual(['undefined: Note|', '9: Note|more', 'undefined: Second|']);
    });

    test('is back if its create then fails', async () => {
      const { fail, listed } = await blankAgain();
      await fail();
      expect([shown('body'), listed()]).toEqual(['more', []]);
    });
  });

  test('is not reopened by another blank one, and each has a draft of its own', async () => {
    const { open, fail, unmount } = await creating({ hasDraft: true });
    open(2);
    await fail();
    await fail();
    open('new');
    expect(shown('title')).toBe('');
    type('body', 'second');
    unmount();

    const next = setUp({ hasDraft: true });
    const bodies = [0, 1].map(() => (next.open(2), next.open('new'), shown('body')));
    expect(bodies).toEqual(['more', 'second']);
  });
});

test('a return before the answer shows what was sent, and nothing is sent twice', async () => {
  const { open, answer, sent } = setUp();
  type('body', 'mine');
  await wait();
  open(2);
  open(1);
  expect(shown('body')).toBe('mine');
  await answer();
  await wait();
  expect(sent()).toHaveLength(1);
});

test('what is typed after a reset is sent once the request from before has answered', async () => {
  const { form, answer, sent } = setUp();
  type('body', 'given up');
  await wait();
  inOneTick(() => form.reset());
  type('body', 'mine');
  await wait();
  expect(sent()).toHaveLength(1);
  await answer();
  expect(sent()).toEqual(['1: Note 1|given up', '1: Note 1|mine']);
});

test('the last save has the props that the record last had', async () => {
  const { open, onSubmit } = setUp();
  type('body', 'mine');
  open(1, { folder: 'later' });
  open(2, { folder: 'next' });
  expect(onSubmit.mock.lastCall[1].props).toEqual({ id: 1, folder: 'later' });
});

test('a value is saved once its text can be read again', async () => {
  const { onSubmit } = setUp();
  type('count', '12');
  type('count', '12x');
  await wait();
  expect(asks()).toBe(true);
  type('count', '12');
  expect(asks()).toBe(false);
  await wait();
  expect(onSubmit.mock.calls.map(([{ count }]) => count)).toEqual([12]);
});

test('a store that lags behind and tidies takes nothing back, and makes no conflict', async () => {
  const { form, put, onSubmit } = setUp();
  for (const body of ['one ', 'one two ']) {
    type('body', body);
    await wait();
    await settle(onSubmit.pending.at(-1).resolve);
  }
  put({ ...noteOf(1), body: 'one' });
  expect(shown('body')).toBe('one two ');
  type('body', 'one two three');
  put({ ...noteOf(1), body: 'one two' });
  expect([shown('body'), form.state.conflicts.size]).toEqual(['one two three', 0]);
});

describe('with a Draft', () => {
  test('a note that was saved after it was left has no draft to come back', async () => {
    const { form, open, answer, put } = setUp({ hasDraft: true });
    inOneTick(() => form.field('rows').push({ text: 'a' }));
    type('body', 'mine');
    open(2);
    await answer();
    const later = { ...noteOf(1), body: 'theirs', rows: [{ id: 'a', text: 'a' }] };
    put(later);
    open(1);
    expect([form.value, localStorage.length]).toEqual([later, 0]);
  });

  test.each(['before', 'after'])('a save that is stored %s a reload does not come back twice', async (when) => {
    const first = setUp({ hasDraft: true });
    inOneTick(() => first.form.field('rows').push({ text: 'a' }));
    type('body', 'one');
    await wait();
    type('body', 'one two');
    inOneTick(() => first.form.setValue('rows.0.text', 'ab'));
    first.unmount();

    const stored = { ...noteOf(1), body: 'one', rows: [{ id: 7, text: 'a' }] };
    const { form, put } = setUp({ hasDraft: true, notes: { 1: when === 'before' ? stored : noteOf(1) } });
    put(stored);
    expect(form.value).toEqual({ ...stored, body: 'one two', rows: [{ id: 7, text: 'ab' }] });
    expect(form.state.conflicts.size).toBe(0);
  });

  test('a save that timed out but was stored does not come back twice after a later one', async () => {
    const first = setUp({ hasDraft: true });
    inOneTick(() => first.form.field('rows').push({ text: 'a' }));
    await wait();
    await first.fail();
    inOneTick(() => first.form.setValue('rows.0.text', 'ab'));
    await wait();
    first.unmount();
    const { form } = setUp({ hasDraft: true, notes: { 1: { ...noteOf(1), rows: [{ id: 7, text: 'a' }] } } });
    expect(form.value.rows).toEqual([{ id: 7, text: 'ab' }]);
  });

  test('a restored draft that conflicts is not sent until the user has decided', async () => {
    const entries = [{ path: ['body'], base: '', value: 'mine' }];
    localStorage.setItem('note:1', JSON.stringify({ version: 1, loaded: true, entries }));
    const { form, sent } = setUp({ hasDraft: true, notes: { 1: { ...noteOf(1), body: 'theirs' } } });
    await wait();
    expect([sent(), form.state.submitError.code, asks()]).toEqual([[], 'conflict', true]);
    inOneTick(() => form.resolveConflict('body', 'mine'));
    await wait();
    expect([sent(), form.state.submitError]).toEqual([['1: Note 1|mine'], undefined]);
  });
});

test('a render that is thrown away leaves nothing behind', async () => {
  const onSubmit = jest.fn();
  const never = new Promise(() => {});
  function Gate({ id }) {
    if (id === 2) throw never;
    return null;
  }
  const { form, setProps } = renderForm(
    { initialStateGetter: ({ id = 1 }) => noteOf(id), onSubmit },
    (form, { id }) => (
      <>
        <Input form={form.field('body')} />
        <AutoSave form={form} delay={500} />
        <Gate id={id} />
      </>
    ),
    { wrapper: React.Suspense },
  );
  type('body', 'mine');
  await settle(() => React.startTransition(() => setProps({ id: 2 })));
  expect([form.getValue('id'), form.state.unsavedRecords, onSubmit.mock.calls]).toEqual([1, [], []]);
});

(React.Activity ? test : test.skip)(
  'a form that Activity hides merges what its store has before it saves',
  async () => {
    const store = createStore(() => noteOf(1));
    const onSubmit = jest.fn();
    function Editor() {
      const { form } = useForm({ initialStateGetter: fromStore(store), onSubmit });
      return (
        <>
          <Input form={form.field('body')} />
          <AutoSave form={form} delay={500} />
        </>
      );
    }
    const page = (mode) => (
      <React.Activity mode={mode}>
        <Editor />
      </React.Activity>
    );
    const { rerender } = render(page('visible'));
    type('body', 'mine');
    rerender(page('hidden'));
    inOneTick(() => store.setState({ title: 'Theirs' }));
    await wait();
    expect(onSubmit.mock.calls.map(([values]) => values)).toEqual([{ ...noteOf(1), title: 'Theirs', body: 'mine' }]);
  },
);

describe('a request that is refused as stale', () => {
  function refuse({ onSubmit }, current) {
    return settle(() => {
      onSubmit.mock.lastCall[1].form.rebase(current);
      onSubmit.pending.at(-1).resolve();
    });
  }

  test.each([
    ['merges', { title: 'Theirs' }, ['1: Note 1|mine', '1: Theirs|mine'], ['1 saving']],
    ['has nothing left to send', { body: 'mine' }, ['1: Note 1|mine'], []],
    ['conflicts', { body: 'theirs' }, ['1: Note 1|mine'], ['1 conflict']],
    ['breaks a rule', { title: '' }, ['1: Note 1|mine'], ['1 invalid']],
  ])('is rebased in the kept note, which %s', async (_, changes, sent, listed) => {
    const world = setUp();
    type('body', 'mine');
    await wait();
    world.open(2);
    await refuse(world, { ...noteOf(1), ...changes });
    await wait();
    expect([world.sent(), world.listed(), world.form.value]).toEqual([sent, listed, noteOf(2)]);
  });
});

describe("a colleague's change to the field that holds the caret", () => {
  async function saved(answer) {
    const world = setUp();
    inOneTick(() => screen.getByLabelText('body').focus());
    type('body', 'mine ');
    await wait();
    await world.answer(answer);
    expect(shown('body')).toBe('mine ');
    return world;
  }

  test.each([{}, { body: 'mine' }, { body: 'Mine', isMarked: false }])('shows after the answer %j', async (answer) => {
    const { form, put } = await saved(answer);
    put({ ...noteOf(1), body: 'Mine!' });
    expect([shown('body'), form.isDirty(), form.state.conflicts.size]).toEqual(['Mine!', false, 0]);
  });

  test('is a conflict if I have typed on', async () => {
    const { form, put, sent } = await saved();
    type('body', 'mine too');
    put({ ...noteOf(1), body: 'theirs' });
    await wait();
    expect([shown('body'), form.state.conflicts.size, sent().length]).toEqual(['mine too', 1, 1]);
  });
});
