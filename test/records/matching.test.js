/** @jest-environment node */
// Whose row is whose, and whose value, where only the content can tell.
import { createForm, moveRow } from 'keypath-form/core';
import { cleanOf, conflictPathsOf, editingOf, followingForm, keysOf, saving } from '../support/stores';

const record = (list, version) => ({ id: 1, list, ...(version && { version }) });
const listOf = (form) => editingOf(form).list;
const adding =
  (...added) =>
  (form) =>
    added.forEach((row) => form.field('list').push(row));

/** Each way of sending new rows without an answer. */
const WAYS = {
  async 'a submit that has succeeded'(stored, added, options) {
    const { form, deliver, succeed } = saving(record(stored), adding(...added), options);
    await succeed();
    return { form, deliver };
  },
  async 'a submit that has failed'(stored, added, options) {
    const { form, deliver, fail } = saving(record(stored), adding(...added), options);
    await fail();
    return { form, deliver };
  },
  async 'a check'(stored, added, options) {
    const { form, deliver } = followingForm(record(stored), options);
    adding(...added)(form);
    form.validateAll();
    return { form, deliver };
  },
};

const UNLIKE = [
  [15, -15],
  ['15', '-15'],
  ['15 kg', '−15 kg'],
  ['€15', '-€15'],
  ['1.5 l', '15 l'],
  ['1,5 l', '15 l'],
  ['.5', '5'],
  ['C++', 'C#'],
  ['C++', 'C'],
  ['C++', 'C+'],
  ['A+', 'A-'],
  ['A- grade', 'A grade'],
  ['UTC+1', 'UTC-1'],
  ['<5', '>5'],
  ['fine 👍', 'fine 👎'],
  ['का', 'कि'],
  ['12345678901234567890', '12345678901234567891'],
  [{ id: 5 }, { id: 7 }],
  [[{ id: 5 }], [{ id: 7 }]],
  ['1/12/2026', '11/2/2026'],
  ['1/12/2026 10:30', '11/2/2026 10:30'],
  ['1/2 inch', '12 inch'],
  ['1:30', '130'],
  ['-EUR 15', 'EUR 15'],
  ['A*', 'A'],
  ["Pipe 6'", 'Pipe 6"'],
  ['ann.a@example.com', 'anna@example.com'],
];

const TIDIED = [
  ['  milk ', 'Milk'],
  ['555 123 4567', '555-123-4567'],
  ['(555)-1234', '5551234'],
  ['+1 555 1234', '15551234'],
  ['1-800-555-0100', '18005550100'],
  ['10 %', '10%'],
  ['15', 15],
  [1.5, '1.50'],
  ['1,5', 1.5],
  ['-15', -15],
  ['c++ ', 'C++'],
  ['well - known', 'Well-known'],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
];

describe.each(Object.keys(WAYS))('after %s', (way) => {
  async function afterDelivery(stored, added, delivered, options) {
    const { form, deliver } = await WAYS[way](stored, added, options);
    form.setValue(['list', stored.length, 'note'], 'later');
    deliver(record([...stored, ...delivered]));
    return listOf(form).slice(stored.length);
  }
  async function expectBoth(stored, mine, theirs, options) {
    const list = await afterDelivery(stored, [mine], [{ id: 9, ...theirs }], options);
    expect(list).toHaveLength(2);
    expect(list).toContainEqual({ id: 9, ...theirs });
    expect(list).toContainEqual({ ...mine, note: 'later' });
  }
  async function expectOnce(stored, mine, tidied) {
    const list = await afterDelivery(stored, [mine], [{ id: 9, ...tidied }]);
    expect(list).toEqual([{ id: 9, ...tidied, note: 'later' }]);
  }

  test.each(UNLIKE)('my %j is not their %j', (mine, theirs) =>
    expectBoth([], { label: 'Same', value: mine }, { label: 'Same', value: theirs }),
  );

  test.each(TIDIED)('my %j is the stored %j', (mine, tidied) => expectOnce([], { value: mine }, { value: tidied }));

  test('the server may fill in a total, and add keys', () =>
    expectOnce([], { name: 'milk', total: null }, { name: 'Milk', total: 3, createdAt: 'today' }));

  test('a row is known by its values together, though other rows have each', () => {
    const stored = [
      { id: 1, day: 'Mon', hours: 4, pay: 40 },
      { id: 2, day: 'Tue', hours: 8, pay: 80 },
    ];
    return expectOnce(stored, { day: 'Mon', hours: 8, pay: null }, { day: 'Mon', hours: 8, pay: 80 });
  });

  test('a second blank row is mine too', () =>
    expectOnce([{ id: 1, name: '', createdAt: 1 }], { name: '' }, { name: '', createdAt: 2 }));

  test('the same unit and amount do not make Milk of Juice', () =>
    expectBoth([], { name: 'Milk', unit: 'l', amount: 1 }, { name: 'Juice', unit: 'l', amount: 1 }));

  test.each([{ name: '' }, {}])('values that another row has too are no evidence, beside %j', (name) =>
    expectBoth(
      [{ id: 1, name: 'Oil', unit: 'l', amount: 1 }],
      { ...name, unit: 'l', amount: 1 },
      { name: 'Juice', unit: 'l', amount: 1 },
    ),
  );

  test('a default is no evidence', () =>
    expectBoth(
      [],
      { name: '', unit: 'l' },
      { name: 'Juice', unit: 'l' },
      { fields: { 'list.*.unit': { defaultValue: 'l' } } },
    ));

  test('a row that two stored rows fit is neither of them', async () => {
    const theirs = ['a', 'b'].map((size, id) => ({ id, name: 'Milk', size }));
    expect(await afterDelivery([], [{ name: 'Milk', size: '' }], theirs)).toHaveLength(3);
  });
});

test.each([undefined, 'version'])('their -15 outlasts my failed save of 15, with versionKey %s', async (versionKey) => {
  const { form, deliver, fail, onSubmit } = saving(record([], 1), adding({ amount: 15 }), { versionKey });
  deliver(record([{ id: 2, amount: -15 }], 2));
  await fail();
  form.submit();
  expect(onSubmit.mock.calls[1][0].list).toEqual([{ id: 2, amount: -15 }, { amount: 15 }]);
});

test.each([undefined, 'version'])('their "A-" is not my failed "A+", with versionKey %s', async (versionKey) => {
  const grade = (text, version) => ({ id: 1, grade: text, version });
  const { form, deliver, fail } = saving(grade('C', 1), (form) => form.setValue('grade', 'A+'), { versionKey });
  await fail();
  form.setValue('grade', 'B+');
  deliver(grade('A-', 2));
  expect([form.getValue('grade'), conflictPathsOf(form)]).toEqual(['B+', ['grade']]);
});

describe('after a submit without an answer', () => {
  const milk = { name: 'Milk', unit: 'l', amount: 1 };
  const juice = { id: 2, name: 'Juice', unit: 'l', amount: 1 };

  test('my row is still found when it comes after theirs', async () => {
    const { form, deliver, succeed } = saving(record([]), adding(milk));
    await succeed();
    form.setValue('list.0.amount', 9);
    deliver(record([juice]));
    deliver(record([juice, { id: 3, ...milk }]));
    expect(listOf(form)).toEqual([juice, { id: 3, ...milk, amount: 9 }]);
  });

  test("the server may sort a new row's tags", async () => {
    const { form, deliver, succeed } = saving(record([]), adding({ name: 'Milk', tags: ['fresh', 'dairy'] }));
    await succeed();
    const stored = [{ id: 1, name: 'Milk', tags: ['dairy', 'fresh'] }];
    deliver(record(stored));
    expect(listOf(form)).toEqual(stored);
  });

  test('the server may replace a zero, and what all my rows had', async () => {
    const added = ['a', 'b'].map((name) => ({ name, unit: 'kilo', total: 0 }));
    const { form, deliver, succeed } = saving(record([]), adding(...added));
    await succeed();
    const stored = ['b', 'a'].map((name) => ({ id: name, name, unit: 'kg', total: 5 }));
    deliver(record(stored));
    expect(listOf(form)).toEqual(stored);
  });
});

describe('an answer', () => {
  function answered(added, stored) {
    const form = createForm({ initialState: record([]) });
    adding(...added)(form);
    const sent = form.getValue();
    form.setValue('list.0.amount', 50);
    form.markSaved({ sent, stored: record(stored.map((row, id) => ({ id, ...row }))) });
    return listOf(form).map(({ name, amount }) => `${name} ${amount}`);
  }
  const fruit = (...names) => names.map((name, position) => ({ name, amount: 1, position }));
  const plain = (...names) => names.map((name) => ({ name, amount: 1 }));

  test.each([
    ['sorted and capitalized', plain, ['Apples', 'Pears'], ['Apples 1', 'Pears 50']],
    ['sorted and renumbered', fruit, ['Apples', 'Pears'], ['Apples 1', 'Pears 50']],
    ['sorted and reworded', plain, ['Fresh apples', 'Fresh pears'], ['Fresh apples 1', 'Fresh pears 50']],
    ["beside somebody else's row", plain, ['Figs', 'Apples', 'Pears (new)'], ['Figs 1', 'Apples 1', 'Pears (new) 50']],
    ['rewritten, in their order', plain, ['Birnen', 'Äpfel'], ['Birnen 50', 'Äpfel 1']],
  ])('has my rows %s', (_, make, names, expected) => {
    expect(answered(make('pears', 'apples'), make(...names))).toEqual(expected);
  });

  test('has my phone numbers, sorted and with a prefix', () => {
    const stored = plain('+491715550100', '+491715550199');
    expect(answered(plain('0171 555 0199', '0171 555 0100'), stored)).toEqual(['+491715550100 1', '+491715550199 50']);
  });

  test('is not undone by a store that delivers it during the submit', async () => {
    const room = { name: 'kitchen', phone: '555 0100', items: [{ name: 'Sink' }, { name: 'Oven' }] };
    const { form, deliver, succeed } = saving(record([]), adding(room));
    const items = ['Oven', 'Sink'].map((name, id) => ({ id, name }));
    const stored = record([{ id: 9, name: 'Kitchen', phone: '555-0100', items }]);
    deliver(stored);
    form.markSaved({ stored });
    await succeed();
    expect(editingOf(form)).toEqual(stored);
  });

  test.each([1, 2])('does not give my edit to the %i rows that a colleague has swapped in', (count) => {
    const cards = (...ids) => ids.slice(0, count).map((id) => ({ id, name: `Card ${id}` }));
    const form = createForm({ initialState: { id: 1, todo: cards('a', 'b'), done: cards('c', 'd') } });
    const sent = form.getValue();
    form.setValue('todo.0.name', 'Mine');
    form.markSaved({ sent, stored: { id: 1, todo: cards('c', 'd'), done: cards('a', 'b') } });
    expect([editingOf(form).todo, editingOf(form).done[0]]).toEqual([cards('c', 'd'), { id: 'a', name: 'Mine' }]);
  });

  test('gives my edit to no row if nothing tells which is mine', () => {
    expect(answered(plain('pears'), plain('Feigen', 'Birnen')).sort()).toEqual(['Birnen 1', 'Feigen 1', 'pears 50']);
  });
});

describe('a new record that is saved by hand', () => {
  function typedOn() {
    const { form, deliver } = followingForm({ title: '', body: '', tag: '' });
    form.setValue('title', 'Plan');
    form.setValue('tag', 'work');
    form.validateAll();
    form.setValue('title', 'Plan B');
    form.setValue('body', 'More');
    return { form, deliver };
  }

  test('keeps what was typed meanwhile when the store delivers it', () => {
    const { form, deliver } = typedOn();
    deliver({ id: 7, title: 'Plan', body: '', tag: 'work' });
    expect(editingOf(form)).toEqual({ id: 7, title: 'Plan B', body: 'More', tag: 'work' });
    expect(conflictPathsOf(form)).toEqual([]);
  });

  test.each([{ tag: 'home' }, {}])('is not a record that has only part of it, and %j', (tag) => {
    const { form, deliver } = typedOn();
    deliver({ id: 7, title: 'Plan', body: '', ...tag });
    expect(editingOf(form)).toEqual({ id: 7, title: 'Plan', body: '', ...tag });
  });
});

describe('markSaved({ sent }) after the store has delivered my new row, without a check', () => {
  test.each([
    ['as it was sent', 'New', undefined, 'New'],
    ['tidied', 'NEW', undefined, 'NEW'],
    ['and typed on', 'New', 'Newer', 'Newer'],
  ])('has it once: %s', (_, stored, typed, expected) => {
    const { form, deliver } = followingForm(record([{ id: 1, text: 'Old' }]));
    adding({ text: 'New' })(form);
    const sent = form.getValue();
    if (typed) form.setValue('list.1.text', typed);
    const list = (text) => [
      { id: 1, text: 'Old' },
      { id: 2, text },
    ];
    deliver(record(list(stored)));
    form.markSaved({ sent });
    expect([listOf(form), cleanOf(form).list]).toEqual([list(expected), list(stored)]);
    deliver({ ...record(list(stored)), other: 1 });
    expect([listOf(form), conflictPathsOf(form)]).toEqual([list(expected), []]);
  });
});

describe.each([undefined, 'version'])(
  'a row that they move to another kind of List, with versionKey %s',
  (versionKey) => {
    const board = (todo, done, version) => ({ id: 1, version, todo, done });
    const [ship, test_] = ['Ship', 'Test'].map((title, id) => ({ id, title, note: '' }));

    function moved(before, after, options) {
      const { form, deliver } = followingForm(board(...before, 1), { versionKey, ...options });
      form.setValue('todo.0.note', 'mine');
      deliver(board(...after, 2));
      return [editingOf(form).todo, editingOf(form).done, conflictPathsOf(form)];
    }

    test('is there once, with my edit', () => {
      expect(moved([[ship, test_], []], [[test_], [ship]])).toEqual([[test_], [{ ...ship, note: 'mine' }], []]);
    });

    test('is followed into a tree, with the rows in it', () => {
      const child = { id: 3, title: 'c', items: [] };
      const [a, b] = [
        { id: 1, title: 'a', items: [] },
        { id: 2, title: 'b', items: [child] },
      ];
      const { form, deliver } = followingForm({ id: 1, version: 1, items: [a, b] }, { versionKey });
      form.setValue('items.1.items.0.title', 'mine');
      deliver({ id: 1, version: 2, items: [{ ...a, items: [b] }] });
      expect(editingOf(form).items).toEqual([{ ...a, items: [{ ...b, items: [{ ...child, title: 'mine' }] }] }]);
      expect(conflictPathsOf(form)).toEqual([]);
    });

    test.each([
      ['they have changed it too', [[ship], []], [[], [{ ...ship, title: 'Shipped' }]]],
      ['another row has its values', [[ship, { ...ship, id: 5 }], []], [[{ ...ship, id: 5 }], [ship]]],
      ['it has only defaults', [[ship], []], [[], [ship]], { fields: { 'done.*.title': { defaultValue: 'Ship' } } }],
      ['it is still in the first', [[ship], []], [[ship], [ship]]],
    ])('is another row if %s', (...[, before, after, options]) => {
      const [todo, done] = moved(before, after, options);
      expect([todo[0], done]).toEqual([{ ...ship, note: 'mine' }, after[1]]);
    });
  },
);

describe('pages of questions', () => {
  const [q1, q2] = ['One', 'Two'].map((text, index) => ({ id: `q${index}`, text }));
  const survey = (first, second, version, title = 'A') => ({
    id: 1,
    version,
    pages: [
      { id: 'a', title, questions: first },
      { id: 'b', title: 'B', questions: second },
    ],
  });

  test('a page that comes back leaves the questions where I have moved them', () => {
    const { form, deliver } = followingForm(survey([q1, q2], [], 1));
    moveRow(form.field('pages.0.questions.0'), form.field('pages.1.questions'), 0);
    form.setValue('pages.1.questions.0.text', 'Mine');
    form.field('pages').remove(0);
    deliver(survey([q1, q2], [], 1, 'Renamed'));
    form.resolveConflict('pages', 'theirs');
    expect(editingOf(form)).toEqual(survey([q2], [{ ...q1, text: 'Mine' }], 1, 'Renamed'));
    expect(conflictPathsOf(form)).toEqual([]);
  });

  test.each([
    ['within its page', (row) => [[q2, row], []]],
    ['to another page', (row) => [[q2], [row]]],
  ])('my lost save is no conflict when they move its row %s', async (_, place) => {
    const type = (text) => (form) => form.setValue('pages.0.questions.0.text', text);
    const { form, deliver, fail } = saving(survey([q1, q2], [], 1), type('Sent'), { versionKey: 'version' });
    await fail();
    type('Sent, and more')(form);
    deliver(survey(...place({ ...q1, text: 'Sent' }), 3));
    expect(editingOf(form)).toEqual(survey(...place({ ...q1, text: 'Sent, and more' }), 3));
    expect(conflictPathsOf(form)).toEqual([]);
  });
});

test('my lost save is no conflict when they move its card to another List', async () => {
  const card = (text) => ({ id: 1, text });
  const type = (text) => (form) => form.setValue('todo.0.text', text);
  const options = { versionKey: 'version' };
  const { form, deliver, fail } = saving({ id: 1, version: 1, todo: [card('Old')], done: [] }, type('Sent'), options);
  await fail();
  type('Sent, and more')(form);
  deliver({ id: 1, version: 3, todo: [], done: [card('Sent')] });
  expect(editingOf(form)).toEqual({ id: 1, version: 3, todo: [], done: [card('Sent, and more')] });
  expect(conflictPathsOf(form)).toEqual([]);
});

describe.each([undefined, 'version'])('a row that both have removed, with versionKey %s', (versionKey) => {
  const [a, b] = [1, 2].map((id) => ({ id, text: `row ${id}` }));

  test.each(['before', 'after'])('stays gone at an undo, with a check %s my removal', (when) => {
    const { form, deliver } = followingForm(record([a, b], 1), { history: 'merge', versionKey });
    form.setValue('list.1.text', 'mine');
    if (when === 'before') form.validateAll();
    form.field('list').remove(0);
    if (when === 'after') form.validateAll();
    deliver(record([b], 2));
    form.undo();
    expect(listOf(form).map(({ id }) => id)).toEqual([2]);
  });
});

describe('a save of mine that the source shows', () => {
  const payee = (id, account) => ({ id: 1, payee: { id, account } });
  const choose = (form) => form.setValue('payee', { id: 2, account: 'b' });

  test('does not replace what a retry has saved since', async () => {
    const { form, deliver, fail, onSubmit } = saving(payee(1, 'a'), choose);
    deliver(payee(2, 'b'));
    await fail();
    form.setValue('payee.account', 'typed');
    const retry = form.submit();
    onSubmit.pending[1].resolve();
    await retry;
    expect(editingOf(form)).toEqual(payee(2, 'typed'));
  });

  test('does not hide their edit of the object that I have chosen', async () => {
    const { form, deliver, succeed } = saving(payee(1, 'a'), choose);
    deliver(payee(2, 'theirs'));
    form.markSaved({ stored: payee(2, 'b') });
    await succeed();
    expect(editingOf(form)).toEqual(payee(2, 'theirs'));
  });

  test('is no conflict when it is sorted', async () => {
    const { form, deliver, succeed } = saving(record([]), adding({ name: 'b' }, { name: 'a' }));
    adding({ name: 'c' })(form);
    const stored = ['a', 'b'].map((name) => ({ id: name, name }));
    form.markSaved({ stored: record(stored) });
    deliver(record(stored));
    await succeed();
    expect([listOf(form), conflictPathsOf(form)]).toEqual([[...stored, { name: 'c' }], []]);
  });

  test.each([undefined, 'version'])(
    'leaves out a new row that I have removed, with versionKey %s',
    async (versionKey) => {
      const { form, deliver, succeed } = saving(record([], 1), adding({ name: 'Milk' }), { versionKey });
      const juice = { id: 1, name: 'Juice' };
      deliver(record([juice], 2));
      form.field('list').remove(0);
      await succeed();
      deliver(record([juice, { id: 2, name: 'Milk' }], 3));
      expect([listOf(form), conflictPathsOf(form)]).toEqual([[juice], []]);
    },
  );

  test('does not take back my edit of a row whose move it shows', () => {
    const card = { id: 1, note: '' };
    const { form, deliver } = followingForm({ id: 1, todo: [card], done: [] });
    moveRow(form.field('todo.0'), form.field('done'), 0);
    form.setValue('done.0.note', 'typed');
    form.validateAll();
    deliver({ id: 1, todo: [], done: [card] });
    expect(editingOf(form).done).toEqual([{ id: 1, note: 'typed' }]);
  });

  test('leaves equal rows that I have swapped their keys', () => {
    const { form, deliver } = followingForm(record(['a', 'b', 'a'], 1));
    form.field('list').swap(0, 2);
    form.validateAll();
    const keys = keysOf(form.field('list'));
    deliver(record(['a', 'b', 'a'], 2));
    expect(keysOf(form.field('list'))).toEqual(keys);
  });
});

describe('what they have changed during a save by hand', () => {
  test('stays in conflict with what I have typed after it left', () => {
    const { form, deliver } = followingForm({ id: 1, name: 'a' });
    const sent = form.getValue();
    form.setValue('name', 'mine');
    deliver({ id: 1, name: 'theirs' });
    form.markSaved({ sent });
    expect([form.getValue('name'), conflictPathsOf(form)]).toEqual(['mine', ['name']]);
  });

  test('does not return with the answer once I have removed it', () => {
    const { form, deliver } = followingForm(record([]));
    const sent = form.getValue();
    const stored = record([{ id: 1, name: 'Theirs' }]);
    deliver(stored);
    form.field('list').remove(0);
    form.markSaved({ sent, stored });
    expect(listOf(form)).toEqual([]);
  });
});

test('a row that I have deleted and they have edited keeps its conflict when they move it', () => {
  const edited = { id: 2, name: 'theirs' };
  const { form, deliver } = followingForm({ id: 1, todo: [], done: [{ id: 2, name: 'a' }] });
  form.field('done').remove(0);
  deliver({ id: 1, todo: [], done: [edited] });
  deliver({ id: 1, todo: [edited], done: [] });
  expect(conflictPathsOf(form)).toEqual(['todo']);
  form.resolveConflict('todo', 'theirs');
  expect(editingOf(form)).toEqual({ id: 1, todo: [edited], done: [] });
});

test('a row that they have deleted and then bring back changed does not take my checked edit with it', () => {
  const { form, deliver } = followingForm(record([{ id: 1, name: 'Old' }]));
  form.setValue('list.0.name', 'Mine');
  deliver(record([]));
  form.validateAll();
  deliver(record([{ id: 1, name: 'Theirs' }]));
  expect([form.getValue('list.0.name'), conflictPathsOf(form)]).toEqual(['Mine', ['list.0.name']]);
});
