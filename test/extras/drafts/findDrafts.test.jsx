import { fireEvent } from '@testing-library/react';
import { findDrafts } from 'keypath-form';
import { settle } from '../../support/react';
import { hidePage, ink, leaveDraft, openPage, storedKeys, waitLong } from './support';

const listed = (...rest) => findDrafts(...rest).map(({ id, wasSent }) => [id, wasSent]);

test('lists each draft under the key, and nothing else', async () => {
  leaveDraft(ink, { name: 'Paper' });
  leaveDraft({ id: 'a:b#2' }, { name: 'Odd' });
  leaveDraft({}, { name: 'New' });
  leaveDraft(ink, { name: 'Other' }, { storageKey: 'items' });
  localStorage.setItem('item#2:7', localStorage.getItem('item:7'));
  localStorage.setItem('item:settings', '{"theme":"dark"}');
  const sending = openPage({ id: 8 }, {}, { onSubmit: () => new Promise(() => {}) });
  sending.edit({ name: 'Sent' });
  await settle(() => void sending.form.submit());
  expect(listed('item')).toEqual([
    [undefined, false],
    ['7', false],
    ['7', false],
    ['8', true],
    ['a:b#2', false],
  ]);
});

test('after discard an open form writes its draft only at the next edit, also one that was still due', () => {
  const page = openPage(ink);
  page.edit({ name: 'Paper' });
  for (const { discard } of findDrafts('item')) discard();
  page.deliver({ ...ink, note: 'Theirs' });
  waitLong();
  hidePage();
  expect([storedKeys(), page.values().name]).toEqual([[], 'Paper']);
  page.edit({ name: 'Papers' });
  waitLong();
  expect(storedKeys()).toEqual(['item:7']);
});

test('a discard in another tab holds here too', () => {
  const page = openPage(ink);
  page.edit({ name: 'Paper' });
  waitLong();
  localStorage.clear();
  fireEvent(window, new StorageEvent('storage', { key: 'item:7', newValue: 'discarded' }));
  page.unmount();
  expect(storedKeys()).toEqual([]);
});

test('takes a storage, and says what it needs of one', () => {
  leaveDraft(ink, { name: 'Paper' }, { storage: sessionStorage });
  expect([listed('item'), listed('item', sessionStorage)]).toEqual([[], [['7', false]]]);
  expect(() => findDrafts('item', { getItem() {}, setItem() {}, removeItem() {} })).toThrow('`key` and `length`');
});

test('a storage that gives promises is told that a synchronous one is needed', () => {
  const storage = { getItem: async () => null, setItem: jest.fn(), removeItem: jest.fn() };
  const page = openPage(ink, { storage });
  page.edit({ name: 'Paper' });
  waitLong();
  expect(page.onError.mock.calls.map(([{ message }]) => /synchronous storage is needed/.test(message))).toEqual([
    true,
    true,
  ]);
  expect(page.values().name).toBe('Paper');
});
