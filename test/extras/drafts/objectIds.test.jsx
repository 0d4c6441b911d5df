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

describe('instances with a text of their own', () => {
  class ObjectId {
    constructor(hex) {
      this.hex = hex;
    }
    toString() {
      return this.hex;
    }
  }
  const row = (hex, text = hex) => ({ _id: new ObjectId(hex), text });
  const stored = () => ({ id: 7, rows: [row('a'), row('b')], tags: [new ObjectId('x'), new ObjectId('y')] });
  const props = { include: ['rows', 'tags'] };

  test.each([
    ['no id', { text: 'new' }],
    ['an id from the client', row('c', 'new')],
  ])('stay with their rows below a new one that has %s', (_, added) => {
    const first = stored();
    leaveDraft(first, { rows: [added, { ...first.rows[0], text: 'edited' }, first.rows[1]] }, props);
    const next = stored();
    const page = openPage(next, props);
    expect(page.values().rows).toEqual([
      { text: 'new', _id: added._id?.hex },
      { text: 'edited', _id: next.rows[0]._id },
      next.rows[1],
    ]);
    expect(page.form.state.conflicts.size).toBe(0);
  });

  test('stay removed from a List of them', () => {
    const first = stored();
    leaveDraft(first, { tags: [first.tags[1]] }, props);
    expect(openPage(stored(), props).values().tags.map(String)).toEqual(['y']);
  });
});
