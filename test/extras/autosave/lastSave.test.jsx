// What AutoSave does with the edits that are waiting when the form moves on to another record.
import { fireEvent, screen } from '@testing-library/react';
import { Fragment, StrictMode } from 'react';
import { createStore } from 'zustand/vanilla';
import { AutoSave, fromStore } from 'keypath-form';
import { slowFn } from '../../support/stores';
import { Input, inOneTick, needsText, renderForm, settle } from '../../support/react';

beforeEach(() => jest.useFakeTimers());

const wait = (milliseconds = 60_000) => settle(() => jest.advanceTimersByTimeAsync(milliseconds));
const type = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } });
const recordOf = (id) => ({ id, name: `Ink ${id}`, note: '', rows: [] });

/** Each gives the getter, and `open(id)`, which empties the source for `null`. */
const SOURCES = {
  props: () => ({
    getter: ({ id = 1 }) => id && recordOf(id),
    open: (view, id) => view.setProps({ id }),
  }),
  'props, with the id as a key on the inputs and AutoSave': () => ({ ...SOURCES.props(), isKeyed: true }),
  'a store that has the selection'() {
    const store = createStore(() => ({ record: recordOf(1) }));
    return {
      getter: fromStore(store, (state) => state.record),
      open: (_, id) => inOneTick(() => store.setState({ record: id && recordOf(id) })),
    };
  },
};

const nameInput = (form) => <Input form={form.field('name')} validation={{ getErrors: needsText }} />;

function setUp({ getter, open, isKeyed }, options, draw = nameInput) {
  const onSubmit = slowFn();
  const view = renderForm(
    { initialStateGetter: getter, onSubmit, onSubmitFail() {}, ...options },
    (form) =>
      form.getValue('id') ? (
        <Fragment key={isKeyed ? form.getValue('id') : undefined}>
          {draw(form)}
          <AutoSave form={form} delay={500} />
        </Fragment>
      ) : null,
    { wrapper: StrictMode },
  );
  return {
    form: view.form,
    unmount: view.unmount,
    onSubmit,
    open: (id) => open(view, id),
    sent: () => onSubmit.mock.calls.map(([{ id, name }]) => `${id}: ${name}`),
    answer: () => settle(onSubmit.pending.at(-1).resolve),
  };
}

describe.each(Object.keys(SOURCES))('with %s as the source', (kind) => {
  const start = (...args) => setUp(SOURCES[kind](), ...args);

  async function editDuringSave(text = 'Second') {
    const world = start();
    type('name', 'First');
    await wait(500);
    type('name', text);
    return world;
  }

  test.each([
    ['more text', 'Second'],
    ['the old text again', 'Ink 1'],
  ])('%s, typed during a save, is sent when that has answered', async (_, text) => {
    const { form, open, sent, answer } = await editDuringSave(text);
    open(2);
    await wait();
    expect(sent()).toEqual(['1: First']);
    await answer();
    expect(sent()).toEqual(['1: First', `1: ${text}`]);
    await answer();
    await wait();
    expect([sent().length, form.getValue().toJS(), form.isDirty()]).toEqual([2, recordOf(2), false]);
  });

  test('the edits are also sent after a save that fails, or that was canceled', async () => {
    const { form, open, sent, onSubmit } = await editDuringSave();
    inOneTick(form.cancel);
    open(2);
    await wait();
    expect(sent()).toEqual(['1: First']);
    await settle(() => onSubmit.pending[0].reject(new Error('Down')));
    await wait();
    expect(sent()).toEqual(['1: First', '1: Second']);
  });

  test('nothing is sent twice', async () => {
    const { open, sent, answer } = start();
    type('name', 'First');
    await wait(500);
    open(2);
    await answer();
    open(3);
    await wait();
    expect(sent()).toEqual(['1: First']);
  });

  test('the next record does not wait', async () => {
    const { open, sent } = await editDuringSave();
    open(2);
    type('name', 'Other');
    await wait();
    expect(sent()).toEqual(['1: First', '2: Other']);
  });

  describe('a user who returns', () => {
    test.each([
      ['an autosave', () => {}],
      ['a submit', ({ form }) => inOneTick(() => void form.submit())],
      ['an unmount', ({ unmount }) => unmount()],
    ])('finds the edits, and %s sends the newer ones in turn', async (_, save) => {
      const world = await editDuringSave();
      world.open(2);
      world.open(1);
      expect(screen.getByLabelText('name')).toHaveValue('Second');
      type('name', 'Third');
      save(world);
      await wait();
      expect(world.sent()).toEqual(['1: First']);
      for (let round = 0; round < 2; round++) await world.answer().then(() => wait());
      expect(world.sent()).toEqual(['1: First', '1: Third']);
    });

    test('during the last save sees it run and end', async () => {
      const { form, open, sent, answer } = start();
      type('name', 'Paper');
      open(2);
      open(1);
      expect([form.getValue('name'), form.state.isSubmitting]).toEqual(['Paper', true]);
      await answer();
      await wait();
      expect([form.getValue('name'), form.state.isSubmitting, form.isDirty()]).toEqual(['Paper', false, false]);
      expect(sent()).toEqual(['1: Paper']);
    });

    test('during its check is not overwritten by it', async () => {
      const getErrors = (name) => new Promise((resolve) => setTimeout(resolve, name === 'Old' ? 3000 : 100));
      const { open, sent, answer } = start({}, (form) => (
        <Input form={form.field('name')} validation={{ getErrors }} />
      ));
      type('name', 'Old');
      open(2);
      open(1);
      type('name', 'New');
      await wait();
      await answer();
      await wait();
      expect(sent()).toEqual(['1: New']);
    });

    test.each([undefined, 'check', 'revert'])(
      'sends nothing that a missing input with %p refuses',
      async (unmounted) => {
        let isShown = true;
        const getErrors = (note) => (note === 'bad' ? 'Not that.' : undefined);
        const { open, onSubmit, answer } = start({}, (form) => (
          <>
            {nameInput(form)}
            {isShown && <Input form={form.field('note')} validation={{ getErrors, unmounted }} />}
          </>
        ));
        type('name', 'First');
        await wait(500);
        type('note', 'bad');
        isShown = false;
        open(2);
        open(1);
        await answer();
        await wait();
        expect(onSubmit.mock.calls.map(([values]) => values.note)).toEqual(['']);
      },
    );
  });

  test.each([
    ['refuses', 'Far too long', []],
    ['passes', 'Short', ['1: Short']],
  ])('a rule that reads the handle %s by its own record', async (_, text, expected) => {
    const { open, sent } = start({}, (form) => {
      const getErrors = (name) => name.length > 6 === (form.getValue('id') === 1) && 'Not for this record.';
      return <Input form={form.field('name')} validation={{ getErrors }} />;
    });
    type('name', text);
    open(2);
    await wait();
    expect(sent()).toEqual(expected);
  });

  test.each([
    ["the submit's own handle", ({ own, stored }) => own.markSaved({ stored })],
    ["the form's handle", ({ form, stored }) => form.markSaved({ stored })],
    ['that with `sent`', ({ form, sent, stored }) => form.markSaved({ sent, stored })],
    ['the handle of a canceled submit', ({ own, stored }) => own.markSaved({ stored }), true],
  ])('the last save has the ids that the one before has reported through %s', async (...[, report, isCanceled]) => {
    const { form, open, onSubmit, answer } = start();
    inOneTick(() => form.field('rows').push({ text: 'a' }));
    await wait(500);
    const sent = form.getValue();
    if (isCanceled) inOneTick(form.cancel);
    inOneTick(() => form.field('rows').insert(0, { text: 'b' }));
    inOneTick(() => form.setValue('rows.1.text', 'edited'));
    open(2);
    const stored = { ...recordOf(1), rows: [{ id: 7, text: 'a' }] };
    inOneTick(() => report({ own: onSubmit.mock.lastCall[1].form, form, sent, stored }));
    await answer();
    await wait();
    expect(onSubmit.mock.lastCall[0].rows).toEqual([{ text: 'b' }, { id: 7, text: 'edited' }]);
  });

  test.each([
    [undefined, ['1: Paper']],
    ['Taken.', []],
  ])('an async rule is waited for, and its answer %p counts', async (message, expected) => {
    const getErrors = slowFn();
    const { form, open, sent } = start({}, (form) => <Input form={form.field('name')} validation={{ getErrors }} />);
    type('name', 'Paper');
    await wait(500);
    open(2);
    await wait();
    expect([getErrors.mock.lastCall[0], sent()]).toEqual(['Paper', []]);
    await settle(() => getErrors.pending.at(-1).resolve(message));
    expect([sent(), form.getAllErrors()]).toEqual([expected, []]);
  });

  describe.each([undefined, 'revert'])('an input with unmounted %p', (unmounted) => {
    const noteFor = (id) => (form) => (
      <>
        {nameInput(form)}
        {form.getValue('id') === id && (
          <Input form={form.field('note')} validation={{ getErrors: needsText, unmounted }} />
        )}
      </>
    );

    test.each([
      ['', []],
      ['Blue', ['Blue']],
    ])('that goes with the record still checks %p', async (note, expected) => {
      const { open, onSubmit } = start({}, noteFor(1));
      type('name', 'Paper');
      type('note', note);
      open(2);
      await wait();
      expect(onSubmit.mock.calls.map(([values]) => values.note)).toEqual(expected);
    });

    test('that comes with the next record has no say', async () => {
      const { open, sent } = start({}, noteFor(2));
      type('name', 'Paper');
      open(2);
      await wait();
      expect(sent()).toEqual(['1: Paper']);
    });
  });

  test('text that could not be read keeps the record from being sent', async () => {
    const parse = (text) => (text === '?' ? NaN : text);
    const { open, sent } = start({}, (form) => <Input form={form.field('name')} parse={parse} />);
    type('name', 'Paper');
    type('name', '?');
    open(2);
    await wait();
    expect(sent()).toEqual([]);
  });

  test("`onSubmit` gets tidy values, and a form that has the record's own changes", async () => {
    const { open, onSubmit } = start({ fields: { name: { normalize: (name) => `${name}!` } } });
    type('name', 'Paper');
    open(2);
    await wait();
    const [values, { form }] = onSubmit.mock.lastCall;
    expect([values.name, form.getMutatedValues().toJS()]).toEqual(['Paper!', { id: 1, name: 'Paper!' }]);
  });

  describe('while the source is empty, nothing is sent', () => {
    async function empty(text) {
      const world = start();
      type('name', text);
      world.open(null);
      await wait();
      expect(world.sent()).toEqual([]);
      return world;
    }

    test.each([
      ['another record', 2],
      ['the same record', 1],
    ])('until it brings %s', async (_, id) => {
      const { open, sent } = await empty('Paper');
      open(id);
      await wait();
      expect(sent()).toEqual(['1: Paper']);
    });

    test('nor later, if the inputs that have gone refuse it', async () => {
      const { open, sent } = await empty('');
      open(2);
      await wait();
      expect(sent()).toEqual([]);
    });

    test('nor after a reset', async () => {
      const { form, open, sent } = await empty('Paper');
      inOneTick(() => form.reset());
      open(2);
      await wait();
      expect(sent()).toEqual([]);
    });
  });
});

describe('with a store that has the records by id', () => {
  function start() {
    const store = createStore(() => ({ 1: recordOf(1), 2: recordOf(2) }));
    const getter = fromStore(store, (records, { id = 1 }) => records[id]);
    const world = setUp({ getter, open: (view, id) => view.setProps({ id }) });
    return { ...world, put: (record) => inOneTick(() => store.setState({ 1: record })) };
  }

  test('the last save has the ids that the store has got for the one before', async () => {
    const { form, open, put, onSubmit, answer } = start();
    inOneTick(() => form.field('rows').push({ text: 'a' }));
    await wait(500);
    type('name', 'Paper');
    open(2);
    const stored = { ...recordOf(1), rows: [{ id: 7, text: 'a' }] };
    put(stored);
    await answer();
    expect(onSubmit.mock.lastCall[0]).toEqual({ ...stored, name: 'Paper' });
  });

  describe.each([
    ['another record opens', ({ open }) => open(2)],
    ['the form unmounts', ({ unmount }) => unmount()],
  ])('when %s after the source was empty', (_, moveOn) => {
    test.each([
      ['only deselected is saved', ({ open }) => open(null), ['1: Paper']],
      ['deleted is not', ({ put }) => put(undefined), []],
    ])('a record that was %s', async (_, empty, expected) => {
      const world = start();
      type('name', 'Paper');
      empty(world);
      await wait();
      moveOn(world);
      await wait();
      expect(world.sent()).toEqual(expected);
    });
  });
});
