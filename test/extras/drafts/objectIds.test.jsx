import { leaveDraft, openPage, storedKeys } from './support';

const ORDER = { id: { shop: 1, order: 2 }, name: 'Ink' };

test('a draft opens whatever the order of the keys in its id', () => {
  leaveDraft(ORDER, { name: 'Paper' });
  expect(openPage({ ...ORDER, id: { order: 2, shop: 1 } }).values().name).toBe('Paper');
});

test("a draft that is stored under an id with its keys in the source's order opens, and is not left behind", () => {
  const draft = { version: 1, loaded: true, entries: [{ path: ['name'], base: 'Ink', value: 'Paper' }] };
  localStorage.setItem('item:Map { "shop": 1, "order": 2 }', JSON.stringify(draft));
  expect(openPage(ORDER).values().name).toBe('Paper');
  expect(storedKeys()).toHaveLength(1);
});
