import { QueryClient, QueryClientProvider, useMutation, useQuery } from '@tanstack/react-query';
import { render, waitFor } from '@testing-library/react';
import { startTransition, useOptimistic, useState } from 'react';
import { Provider, useSelector } from 'react-redux';
import { legacy_createStore as createStore } from 'redux';
import { fromStore, useForm } from 'keypath-form';
import { deferred, inOneTick, settle } from '../support/react';
import { cleanOf, editingOf, rows, saving } from '../support/stores';

const STORED = { id: 1, name: 'Old', city: 'York', list: rows('a') };
const EDITED = { id: 1, name: 'Typed', city: 'York', list: rows('a', ':new') };

const pause = () => settle(() => new Promise((resolve) => setTimeout(resolve, 5)));

function edit(form) {
  inOneTick(() => form.setValue('name', 'Typed'));
  inOneTick(() => form.field('list').push({ text: 'new' }));
}

function expectNothingLost(form) {
  expect(editingOf(form)).toEqual(EDITED);
  expect(cleanOf(form)).toEqual(STORED);
  expect(form.state).toMatchObject({ isDirty: true, canUndo: true, isSubmitting: false });
  expect(form.getErrors('name').details.message).toBe('Taken.');
  inOneTick(form.undo);
  inOneTick(form.undo);
  expect(editingOf(form)).toEqual(STORED);
}

describe('with TanStack Query', () => {
  function renderEditor() {
    const server = { record: STORED, answer: deferred(), reads: 0 };
    const client = new QueryClient({
      defaultOptions: { queries: { gcTime: Infinity }, mutations: { gcTime: Infinity } },
    });
    const queryKey = ['record'];
    const view = { server };
    function Editor() {
      const { data } = useQuery({ queryKey, queryFn: async () => (server.reads++, structuredCopy(server.record)) });
      const { mutateAsync } = useMutation({
        mutationFn: () => server.answer.promise,
        async onMutate(values) {
          await client.cancelQueries({ queryKey });
          const previous = client.getQueryData(queryKey);
          client.setQueryData(queryKey, values);
          return { previous };
        },
        onError: (_error, _values, { previous }) => void client.setQueryData(queryKey, previous),
        onSettled: () => void client.invalidateQueries({ queryKey }),
      });
      view.form = useForm({
        initialStateGetter: () => data,
        onSubmitInvalid() {},
        onSubmit: (values, { form }) => mutateAsync(values).catch(() => form.setErrors({ name: 'Taken.' })),
      }).form;
      return null;
    }
    render(
      <QueryClientProvider client={client}>
        <Editor />
      </QueryClientProvider>,
    );
    return view;
  }
  const structuredCopy = (data) => JSON.parse(JSON.stringify(data));

  async function submitEdits() {
    const view = renderEditor();
    await waitFor(() => expect(view.form.getValue('id')).toBe(1));
    edit(view.form);
    inOneTick(() => void view.form.submit());
    await pause();
    return view;
  }

  test('a refused save keeps the edits, the error, the dirty flag and the history', async () => {
    const { form, server } = await submitEdits();
    await settle(() => server.answer.reject(new Error('409')));
    await pause();
    expect(server.reads).toBe(2);
    expectNothingLost(form);
  });

  test('a good save leaves the form clean, and its new row has its id and its key', async () => {
    const { form, server } = await submitEdits();
    const { key } = form.field('list.1');
    server.record = { ...EDITED, list: rows('a', 'n:new') };
    await settle(() => server.answer.resolve());
    await waitFor(() => expect(editingOf(form)).toEqual(server.record));
    expect(form.state.isDirty).toBe(false);
    expect(form.field('list.1').key).toBe(key);
  });
});

/* eslint-disable react-hooks/rules-of-hooks -- each source is called from a component */
/** Each gives the options of a source, and a function that puts a record into it. */
const SOURCES = {
  'React state'() {
    const [record, setRecord] = useState(STORED);
    return [() => record, setRecord];
  },
  'Redux, through fromStore': (store) => [
    fromStore(store, (state) => state.record),
    (record) => store.dispatch({ type: 'set', record }),
  ],
  'Redux, through useSelector'(store) {
    const record = useSelector((state) => state.record);
    return [() => record, (record) => store.dispatch({ type: 'set', record })];
  },
};

describe.each(Object.keys(SOURCES))('with %s', (kind) => {
  function renderEditor(save) {
    const store = createStore((_, { record = STORED }) => ({ record }));
    const view = {};
    function Editor() {
      const [initialStateGetter, put] = SOURCES[kind](store);
      view.put = put;
      view.form = useForm({
        initialStateGetter,
        onSubmitInvalid() {},
        onSubmit: (values, { form }) => save(values, put, form),
      }).form;
      return null;
    }
    render(
      <Provider store={store}>
        <Editor />
      </Provider>,
    );
    return view;
  }

  test.each(['before', 'with', 'after', 'never'])(
    'nothing is lost when the rollback comes %s the failure',
    async (when) => {
      const answer = deferred();
      const { form, put } = renderEditor(async (values, put, form) => {
        put(values);
        await answer.promise;
        if (when === 'with') put(STORED);
        form.setErrors({ name: 'Taken.' });
      });
      edit(form);
      inOneTick(() => void form.submit());
      if (when === 'before') inOneTick(() => put(STORED));
      await settle(answer.resolve);
      if (when === 'after') inOneTick(() => put(STORED));
      expectNothingLost(form);
    },
  );

  test('nothing is lost when the save fails before React has drawn its echo', async () => {
    const { form, put } = renderEditor((values, put, form) => {
      put(values);
      form.setErrors({ name: 'Taken.' });
    });
    edit(form);
    await settle(form.submit);
    inOneTick(() => put(STORED));
    expectNothingLost(form);
  });
});

test('with useOptimistic, a refused save loses nothing', async () => {
  const answer = deferred();
  let form;
  function Editor() {
    const [record, showOptimistic] = useOptimistic(STORED);
    form = useForm({
      initialStateGetter: () => record,
      onSubmitInvalid() {},
      async onSubmit(values, { form }) {
        startTransition(async () => {
          showOptimistic(values);
          await answer.promise;
        });
        await answer.promise;
        form.setErrors({ name: 'Taken.' });
      },
    }).form;
    return <p>{record.name}</p>;
  }
  const { container } = render(<Editor />);
  edit(form);
  await settle(() => void form.submit());
  expect(container).toHaveTextContent('Typed');
  await settle(answer.resolve);
  expect(container).toHaveTextContent('Old');
  expectNothingLost(form);
});

describe('a delivery that echoes a running save and also has a change', () => {
  const DELIVERED = { ...STORED, name: 'typed', city: 'Rome' };

  test('is all clean if the save succeeds', async () => {
    const { form, deliver, succeed } = saving(STORED);
    deliver(DELIVERED);
    await succeed();
    expect(cleanOf(form)).toEqual(DELIVERED);
    expect(form.isDirty()).toBe(false);
  });

  test('brings only the change if the save fails, however often it is repeated', async () => {
    const { form, deliver, fail } = saving(STORED);
    deliver(DELIVERED);
    await fail();
    expect(cleanOf(form)).toEqual({ ...STORED, city: 'Rome' });
    deliver({ ...DELIVERED, city: 'Oslo' });
    expect(cleanOf(form)).toEqual({ ...STORED, city: 'Oslo' });
    expect(editingOf(form)).toEqual({ ...DELIVERED, city: 'Oslo' });
  });

  test("lets the server's id replace a new row's temporary one, and keeps what was typed since", async () => {
    const { form, deliver, succeed } = saving(STORED, edit);
    const { key } = form.field('list.1');
    deliver({ ...EDITED, list: rows('a', 'temp:new') });
    await succeed();
    form.setValue('list.1.text', 'typed on');
    deliver({ ...EDITED, list: rows('a', 'n:new') });
    expect(editingOf(form).list).toEqual(rows('a', 'n:typed on'));
    expect([form.field('list.1').key, form.state.conflicts.size]).toEqual([key, 0]);
  });

  test('leaves no conflict on a new row that the store has tidied, if the save fails', async () => {
    const { form, deliver, fail } = saving(STORED, edit);
    deliver({ ...EDITED, list: rows('a', ':New') });
    await fail();
    deliver(STORED);
    expect([editingOf(form), form.state.conflicts.size]).toEqual([EDITED, 0]);
  });

  test('leaves no temporary id on a new row if the save fails', async () => {
    const { form, deliver, fail } = saving(STORED, edit);
    deliver({ ...EDITED, list: rows('a', 'temp:new') });
    await fail();
    expect(editingOf(form)).toEqual(EDITED);
    deliver(STORED);
    expect(editingOf(form)).toEqual(EDITED);
    expect(cleanOf(form)).toEqual(STORED);
  });
});

describe.each([
  ['nothing', undefined],
  ['a blank record', { name: '' }],
])('an optimistic create, where the store had %s', (_, before) => {
  const create = () => saving(before, undefined, { initialState: { name: '' } });

  test.each(['before', 'after'])(
    'keeps its edits without the temporary id when rolled back %s it fails',
    async (when) => {
      const { form, deliver, fail } = create();
      deliver({ id: 'temp', name: 'typed' });
      if (when === 'before') deliver(before);
      await fail();
      if (when === 'after') deliver(before);
      expect(editingOf(form)).toEqual({ name: 'typed' });
      expect(form.state).toMatchObject({ isDirty: true, canUndo: true });
    },
  );

  test("takes the server's id in place of the temporary one, and keeps what was typed since", async () => {
    const { form, deliver, succeed } = create();
    deliver({ id: 'temp', name: 'typed' });
    await succeed();
    form.setValue('name', 'typed on');
    deliver({ id: 7, name: 'typed' });
    expect(editingOf(form)).toEqual({ id: 7, name: 'typed on' });
  });
});

test.each([{ text: 'milk', qty: 1 }, {}])("a refused save of the new row %j hides nobody else's", async (row) => {
  const bread = { id: 9, text: 'bread', qty: 1 };
  const { form, deliver, fail } = saving({ id: 1, list: [] }, (form) => form.field('list').push(row));
  deliver({ id: 1, list: [bread] });
  await fail();
  expect(editingOf(form).list).toEqual([bread, row]);
});

describe('a create with nested values and rows', () => {
  const BLANK = { name: '', kind: 'a', slug: '', note: '', address: { zip: '1', city: '' }, list: [] };
  const TYPED = { ...BLANK, name: 'Ann ', kind: 'b', address: { zip: '1', city: 'York' }, list: rows(':x') };
  const TEMPORARY = { ...TYPED, id: 'temp', list: rows('t:x') };
  const REAL = { ...TYPED, id: 5, name: 'Ann', slug: 'ann', list: rows('r:x') };
  const create = () => saving(null, (form) => form.setValue(TYPED), { initialState: BLANK });

  test.each([TEMPORARY, { id: 'temp', name: 'Ann ' }])('that is refused keeps no temporary id', async (echo) => {
    const { form, deliver, fail } = create();
    deliver(echo);
    await fail();
    deliver(null);
    expect(editingOf(form)).toEqual(TYPED);
  });

  test.each([[[REAL]], [[{ ...TEMPORARY, isPending: false }, REAL]], [[null, REAL]]])(
    'that succeeds keeps what was typed since, though the server tidies and fills in: %#',
    async (deliveries) => {
      const { form, deliver, succeed } = create();
      deliver(TEMPORARY);
      form.setValue('note', 'later');
      await succeed();
      for (const record of deliveries) deliver(record);
      expect(editingOf(form)).toEqual({ ...REAL, note: 'later' });
    },
  );

  test('that fails is not laid over a stored record that was opened meanwhile', async () => {
    const other = { ...BLANK, id: 7, name: 'Seven', kind: 'b' };
    const { form, deliver, fail } = create();
    deliver(other);
    await fail();
    expect(editingOf(form)).toEqual(other);
  });
});
