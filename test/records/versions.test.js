/** @jest-environment node */
import { cleanOf, conflictPathsOf, editingOf, followingForm, rows, saving, settle } from '../support/stores';

const options = { versionKey: 'v' };
const at = (v, changes) => ({ id: 1, v, name: 'Old', city: 'York', list: rows('a'), ...changes });

describe.each([
  ['numbers', [9, 10, 11]],
  ['digits', ['9', '10', '11']],
  ['digits beyond a number', ['9007199254740992', '9007199254740993', '9007199254740994']],
  ['Dates', [new Date(1), new Date(2), new Date(3)]],
  ['time stamps in several zones', ['2030-01-01T12:00:00+02:00', '2030-01-01T11:00:00Z', '2030-01-01T07:00:00-05:00']],
  ['microseconds', ['2030-01-01T00:00:00.000001Z', '2030-01-01T00:00:00.000002Z', '2030-01-01T00:00:00.00001Z']],
  ['Postgres stamps', ['2030-01-01 03:04:05.12+00', '2030-01-01 03:04:05.123456+00', '2030-01-01 02:04:05.2-01']],
  [
    'a zone after a space',
    ['2030-01-01 09:00:00 +05:30', '2030-01-01 04:00:00 +00:00', '2030-01-01 04:00:01 +0000 UTC'],
  ],
  ['stamps in UTC', ['2030-01-01 03:04:05 UTC', '2030-01-01 03:04:05.5 UTC', '2030-01-01 03:04:06 UTC']],
  [
    "Go's and Ruby's zones",
    ['2030-11-03 01:50:00 -0400 EDT', '2030-11-03 01:10:00 -0500 EST m=+0.1', '2030-11-03 01:20:00 EST -05:00'],
  ],
  ['fractions', [1.125, 1.25, 1.5]],
  ['two counters that agree with their decimals', ['1.1', '1.2', '2.0']],
  ['ETags', ['"c"', '"b"', '"a"']],
])('with %s', (_, [first, second, third]) => {
  test('an older delivery is dropped, and a newer one with the old text is believed', () => {
    const { form, deliver } = followingForm(at(first), options);
    form.setValue('name', 'Mine');
    form.markSaved({ stored: at(second, { name: 'Mine' }) });
    deliver(at(first, { city: 'Stale' }));
    expect(editingOf(form)).toEqual(at(second, { name: 'Mine' }));
    deliver(at(third));
    expect([editingOf(form), form.isDirty()]).toEqual([at(third), false]);
  });

  test('a stale response during a save does not displace a newer one', async () => {
    const { form, deliver, succeed } = saving(at(first), undefined, options);
    deliver(at(second, { name: 'typed' }));
    deliver(at(first));
    await succeed();
    expect(cleanOf(form)).toEqual(at(second, { name: 'typed' }));
  });

  test.each(['before', 'after'])('a stamped copy that is rolled back %s the failure loses nothing', async (when) => {
    const edit = (form) => form.setValue({ ...at(first), name: 'typed', list: rows('a', ':new') });
    const { form, deliver, fail } = saving(at(first), edit, options);
    const typed = editingOf(form);
    deliver(at(second, { name: 'typed', city: 'Also stamped', list: rows('a', 'tmp:new') }));
    if (when === 'before') deliver(at(first));
    await fail();
    if (when === 'after') deliver(at(first));
    expect([cleanOf(form), editingOf(form), conflictPathsOf(form)]).toEqual([at(first), typed, []]);
  });
});

test('an older answer is dropped, but one with an ETag from before is believed', () => {
  const answered = (first, second) => {
    const { form, deliver } = followingForm(at(first), options);
    deliver(at(second));
    form.markSaved({ stored: at(first, { name: 'Answer' }) });
    return cleanOf(form).name;
  };
  expect([answered(1, 2), answered('a', 'b')]).toEqual(['Old', 'Answer']);
});

test.each(['during', 'after'])('a save that timed out but was stored is found %s its failure', async (when) => {
  const edit = (form) => form.setValue({ ...at(1), name: 'typed', list: rows('a', ':new') });
  const { form, deliver, fail } = saving(at(1), edit, options);
  const stored = at(2, { name: 'typed', list: rows('a', 'n:new') });
  form.setValue('name', 'typed on');
  if (when === 'during') deliver(stored);
  await fail();
  deliver(stored);
  expect([cleanOf(form), editingOf(form), conflictPathsOf(form)]).toEqual([
    stored,
    { ...stored, name: 'typed on' },
    [],
  ]);
  deliver({ ...stored, v: 3, city: 'Rome' });
  expect([editingOf(form), conflictPathsOf(form)]).toEqual([{ ...stored, v: 3, city: 'Rome', name: 'typed on' }, []]);
});

test('an optimistic copy has the same version, and is an echo', async () => {
  const { form, deliver, fail } = saving(at(1), undefined, options);
  deliver(at(1, { name: 'typed' }));
  await fail();
  expect([cleanOf(form), form.isDirty()]).toEqual([at(1), true]);
});

test("an answer that has someone else's change to what I have typed since is a conflict", async () => {
  const { form, succeed } = saving(at(1), undefined, options);
  form.setValue({ ...at(1), name: 'typed on', city: 'Mine' });
  form.markSaved({ stored: at(2, { name: 'Rewritten', city: 'Theirs' }) });
  await succeed();
  expect([editingOf(form).v, conflictPathsOf(form)]).toEqual([2, ['city']]);
});

describe('the version', () => {
  test('is not taken back by an undo, and its change alone empties no history', () => {
    const { form, deliver } = followingForm(at(1), options);
    form.setValue('name', 'Mine');
    form.markSaved({ stored: at(2, { name: 'Mine' }) });
    deliver(at(3, { name: 'Mine' }));
    form.undo();
    expect(editingOf(form)).toEqual(at(3));
  });

  test('is never dirty', () => {
    const { form } = followingForm(at(2), options);
    form.setValue('v', 7);
    form.setValue(at(1));
    expect([editingOf(form), form.isDirty(), form.state.canUndo]).toEqual([at(2), false, false]);
  });

  test('is not taken back by a reset to a source that lags', () => {
    const { form } = followingForm(at(1), options);
    form.markSaved({ stored: at(2, { name: 'Saved' }) });
    form.reset();
    expect(editingOf(form)).toEqual(at(2, { name: 'Saved' }));
  });

  test.each([
    [undefined, { id: 1, v: 1 }],
    [['id', 'city'], { id: 1, city: 'York', v: 1 }],
    [['city'], { city: 'York' }],
    [false, {}],
  ])('goes with the id in getMutatedValues(%j)', (include, expected) => {
    expect(followingForm(at(1), options).form.getMutatedValues(include).toJS()).toEqual(expected);
  });
});

describe('my new row is there once when a later version overtakes its save', () => {
  const push = (form) => form.field('list').push({ text: 'new' });
  const [SAVED, LATER] = [at(2, { list: rows('a', 'n:new') }), at(3, { list: rows('a', 'n:theirs') })];

  test('that times out', async () => {
    const { form, deliver, fail } = saving(at(1), push, options);
    [SAVED, LATER].forEach(deliver);
    await fail();
    expect([editingOf(form), form.isDirty()]).toEqual([LATER, false]);
  });

  test('by hand', () => {
    const { form, deliver } = followingForm(at(1), options);
    push(form);
    const sent = form.getValue();
    deliver(LATER);
    form.markSaved({ sent, stored: SAVED });
    expect([editingOf(form), form.field('list.1').isDirty()]).toEqual([LATER, false]);
  });
});

test.each(['before', 'after'])('a move that timed out but was stored can be undone %s that shows', async (when) => {
  const start = at(1, { list: rows('a', 'b') });
  const { form, deliver, fail } = saving(start, (form) => form.field('list').move(0, 1), {
    ...options,
    history: 'merge',
  });
  await fail();
  if (when === 'before') form.undo();
  deliver(at(2, { list: rows('b', 'a') }));
  if (when === 'after') form.undo();
  expect(editingOf(form).list).toEqual(rows('a', 'b'));
});

test('a tidied optimistic copy that is rolled back late loses nothing', async () => {
  const { form, deliver, fail } = saving(at(1), (form) => form.setValue('name', 'typed '), options);
  deliver(at(1, { name: 'typed' }));
  await fail();
  deliver(at(1));
  expect([editingOf(form).name, cleanOf(form), conflictPathsOf(form)]).toEqual(['typed ', at(1), []]);
});

test('an ETag that has waited for a submit does not replace what a rebase has taken since', async () => {
  const at = (v, name, count) => ({ id: 1, v, name, count });
  const { form, deliver, onSubmit } = saving(at('W/a', 'Old', 0), undefined, { versionKey: 'v' });
  deliver(at('W/b', 'Old', 1));
  onSubmit.mock.calls[0][1].form.rebase(at('W/c', 'typed', 1));
  deliver(at('W/c', 'typed', 1));
  onSubmit.pending[0].resolve();
  await settle();
  expect(editingOf(form)).toEqual(at('W/c', 'typed', 1));
});

test('a stale version after a failed save does not bring back what I have taken back meanwhile', async () => {
  const at = (v, name) => ({ id: 1, v, name, city: 'Rome' });
  const edit = (form) => form.setValue({ ...at(1, 'typed'), city: 'Oslo' });
  const { form, deliver, fail } = saving(at(1, 'Old'), edit, { versionKey: 'v' });
  form.setValue('city', 'Rome');
  deliver(at(3, 'typed'));
  deliver(at(2, 'Old'));
  await fail();
  expect([form.getValue('name'), form.getValue('city')]).toEqual(['typed', 'Rome']);
});

test('an ETag from before a rebase, which a store shows only during the next try, is dropped too', async () => {
  const at = (v, name) => ({ id: 1, v, name });
  const { form, deliver, onSubmit } = saving(at('W/a', 'Old'), undefined, { versionKey: 'v' });
  onSubmit.mock.calls[0][1].form.rebase(at('W/c', 'Old'));
  onSubmit.pending[0].resolve();
  await settle();
  deliver(at('W/b', 'Stale'));
  form.markSaved({ stored: at('W/d', 'typed') });
  onSubmit.pending[1].resolve();
  await settle();
  expect(editingOf(form)).toEqual(at('W/d', 'typed'));
});

test.each([
  ['2024-01-02 03:04:05.123456+00', '2024-01-02 03:04:05.123455+00'],
  ['2024-01-02 03:04:05 +00:00', '2024-01-02 03:04:04 UTC'],
  ['2026-11-01 01:10:00 -0500 EST', '2026-11-01 01:50:00 -0400 EDT m=+0.1'],
  ['2026-11-01 01:10:00.000000000 EST -05:00', '2026-11-01T06:09:00Z[UTC]'],
])('after %s, the older %s is dropped although the form has never seen it', (newer, older) => {
  const { form, deliver } = followingForm(at(newer), options);
  deliver(at(older, { name: 'Stale' }));
  expect(form.getValue('name')).toBe('Old');
});

test.each([
  ['1.9', '1.10'],
  ['1.25', '1.5'],
  ['1.1', '1.10'],
])('%s and %s may be decimals or counters, so neither is dropped', (...pair) => {
  for (const [first, second] of [pair, pair.toReversed()]) {
    const { form, deliver } = followingForm(at(first), options);
    deliver(at(second, { name: 'News' }));
    expect(editingOf(form)).toEqual(at(second, { name: 'News' }));
  }
});

test("a stamp without a zone does not go by the user's clock, which skips an hour", () => {
  // Jest cannot change its zone, so this stands in for New York, where 02:50 of that day is read as 03:50.
  const { parse } = Date;
  jest.spyOn(Date, 'parse').mockImplementation((text) => parse(text.replace(/T02:50:00$/, 'T03:50:00')));
  const { form } = followingForm(at('2024-03-10 02:50:00'), options);
  form.setValue('name', 'Mine');
  form.markSaved({ stored: at('2024-03-10 03:10:00', { name: 'Mine' }) });
  expect([form.getValue('v'), form.isDirty()]).toEqual(['2024-03-10 03:10:00', false]);
});
