// After a reload, a cache delivers a part of the record or an older version before the whole.
import { act } from '@testing-library/react';
import { AutoSave, Draft } from 'keypath-form';
import { renderForm, settle } from '../../support/react';
import { leaveDraft, openPage, storedKeys, waitLong } from './support';

const rows = (...texts) => texts.map((text) => ({ id: text, text }));
const WHOLE = { id: 7, version: 5, title: 'Ink', note: 'Blue', rows: rows('a', 'b', 'c') };
const EDITS = { note: '', rows: [...rows('a', 'b'), { text: 'new' }] };
const PROPS = { include: ['title', 'note', 'rows'] };
const VERSIONED = { versionKey: 'version' };

const FIRST = [
  ['a part', { id: 7, title: 'Ink' }, {}],
  ['a part with the version', { id: 7, version: 5, title: 'Ink' }, VERSIONED],
  ['blanks without the version', { id: 7, title: 'Ink', note: '', rows: [] }, VERSIONED],
  ['an older version', { ...WHOLE, version: 4, note: '', rows: rows('a', 'b', 'gone') }, VERSIONED],
];

function reload(first, options, edits = EDITS) {
  leaveDraft(WHOLE, edits, PROPS, options);
  return openPage(first, PROPS, options);
}

describe.each(FIRST)('after %s', (_, first, options) => {
  test('the whole record gets my edits, and no conflict', () => {
    const page = reload(first, options);
    page.deliver(WHOLE);
    expect([page.values(), page.form.state.conflicts.size]).toEqual([{ ...WHOLE, ...EDITS }, 0]);
  });

  test('what is typed in between stays, and a new row keeps its key', () => {
    const page = reload(first, options);
    const newRow = () =>
      page.form
        .field('rows')
        .items()
        .find((row) => !row.getValue('id'));
    const { key } = newRow();
    act(() => newRow().field('text').setValue('newer'));
    page.edit({ title: 'Paper' });
    page.deliver(WHOLE);
    expect(page.values()).toEqual({ ...WHOLE, title: 'Paper', note: '', rows: [...rows('a', 'b'), { text: 'newer' }] });
    expect(newRow().key).toBe(key);
  });

  test.each([{}, { title: 'Paper' }])(
    'a second reload before the whole record loses nothing, after typing %j',
    (typed) => {
      const page = reload(first, options, { note: '' });
      page.edit(typed);
      waitLong();
      page.unmount();
      expect(openPage(WHOLE, PROPS, options).values()).toEqual({ ...WHOLE, note: '', ...typed });
    },
  );

  test('a revert ends the draft', () => {
    const page = reload(first, options);
    act(page.form.revert);
    page.deliver(WHOLE);
    expect([page.values(), storedKeys()]).toEqual([WHOLE, []]);
  });

  test('AutoSave waits for the whole record', async () => {
    leaveDraft(WHOLE, EDITS, PROPS, options);
    const onSubmit = jest.fn();
    const draw = (form) => (
      <>
        <AutoSave form={form} />
        <Draft form={form} storageKey="item" {...PROPS} />
      </>
    );
    const settings = { initialStateGetter: (props) => props.entity, onSubmit, ...options };
    const page = renderForm(settings, draw, { props: { entity: first } });
    await settle(() => jest.advanceTimersByTimeAsync(5000));
    page.setProps({ entity: WHOLE });
    await settle(() => jest.advanceTimersByTimeAsync(5000));
    expect(onSubmit.mock.calls.map(([values]) => values)).toEqual([{ ...WHOLE, ...EDITS }]);
  });
});

test('a part, an older version and a newer one each take the edits, and their change is a conflict', () => {
  const page = reload(FIRST[0][1], VERSIONED);
  page.deliver(FIRST[3][1]);
  page.deliver({ ...WHOLE, version: 6, note: 'Theirs' });
  expect(page.values()).toEqual({ ...WHOLE, version: 6, ...EDITS });
  expect([...page.form.state.conflicts.keys()]).toEqual(['note']);
});

test('without a version, older data shows as such once the next delivery is what the edits were made to', () => {
  const page = reload({ ...WHOLE, note: '' }, {}, { note: '' });
  page.deliver(WHOLE);
  page.unmount();
  expect([page.values().note, storedKeys()]).toEqual(['', ['item:7']]);
});

test('a newer version that has my edit uses the draft up', () => {
  const page = reload({ ...WHOLE, version: 6, note: '' }, VERSIONED, { note: '' });
  page.deliver({ ...WHOLE, version: 7 });
  expect([page.values().note, storedKeys()]).toEqual(['Blue', []]);
});

test('an older version that looks like my failed save is no proof of it', async () => {
  const options = { ...VERSIONED, onSubmit: () => Promise.reject(new Error('Down')), onSubmitFail() {} };
  const first = openPage(WHOLE, PROPS, options);
  first.edit({ rows: rows('a', 'b') });
  await settle(first.form.submit);
  first.unmount();
  const page = openPage({ ...WHOLE, version: 4, rows: rows('a', 'b') }, PROPS, options);
  page.deliver(WHOLE);
  expect(page.values().rows).toEqual(rows('a', 'b'));
});

test('an autosave of another edit does not use up what a part cannot show', async () => {
  leaveDraft(WHOLE, { note: '' }, PROPS);
  let stored = WHOLE;
  const onSubmit = jest.fn((_, { form }) => {
    stored = { ...stored, ...form.getMutatedValues().toJS() };
    form.markSaved({ stored });
  });
  const draw = (form) => (
    <>
      <AutoSave form={form} />
      <Draft form={form} storageKey="item" {...PROPS} />
    </>
  );
  const { form } = renderForm({ initialStateGetter: () => FIRST[0][1], onSubmit }, draw);
  act(() => form.setValue('title', 'Paper'));
  await settle(() => jest.advanceTimersByTimeAsync(5000));
  expect([stored, storedKeys()]).toEqual([{ ...WHOLE, title: 'Paper', note: '' }, []]);
});
