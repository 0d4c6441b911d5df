/** @jest-environment node */
import { followingForm } from '../support/stores';

let looks = 0;

/** A leaf that counts how often it is compared or read as an id, which stands in for the work done on its row. */
class Counted {
  constructor(value) {
    this.value = value;
  }
  equals(other) {
    looks++;
    return this.value === other.value;
  }
  toString() {
    looks++;
    return String(this.value);
  }
}

const makeRows = (size, textOf = () => 'base') =>
  Array.from({ length: size }, (_, index) => ({ id: new Counted(index), text: new Counted(textOf(index)) }));

const newRows = (size) =>
  Array.from({ length: size }, (_, index) => ({ text: new Counted(`row ${index}`), unit: 'l', total: null }));

const storedRows = (size, word) =>
  Array.from({ length: size + 1 }, (_, index) => ({
    id: `new ${index}`,
    text: new Counted(`${word} ${index}`),
    unit: 'l',
    total: index,
  })).reverse();

const isOdd = (_, index) => index % 2;

// Each case prepares a form, and returns the operation to count.
const CASES = {
  'replacing a List'({ list }, size) {
    return () => list.setValue(makeRows(size, () => 'mine').reverse());
  },
  'a merge with a conflict in every row'({ list, deliver }, size) {
    list.setValue(makeRows(size, () => 'mine').reverse());
    return () => deliver(makeRows(size, () => 'theirs'));
  },
  'a merge in which each side deletes rows that the other edits'({ list, deliver }, size) {
    list.setValue(makeRows(size, () => 'mine').filter(isOdd));
    return () => deliver(makeRows(size, () => 'theirs').slice(size / 2));
  },
  'an answer that has changed, sorted and added to my new rows'({ form, list }, size) {
    list.setValue(newRows(size));
    const sent = form.getValue();
    return () => form.markSaved({ sent, stored: { id: 1, list: storedRows(size, 'stored') } });
  },
  'a delivery that has filled in my new rows'({ form, list, deliver }, size) {
    list.setValue(newRows(size));
    form.validateAll();
    return () => deliver(storedRows(size, 'row'));
  },
  'a save that the server tidies'({ form, list }, size) {
    const sent = form.getValue();
    list.move(0, size - 1);
    return () => form.markSaved({ sent, stored: { id: 1, list: makeRows(size, () => 'tidy') } });
  },
};

function setUp(size, options) {
  const { form, deliver } = followingForm({ id: 1, list: makeRows(size) }, options);
  const list = form.field('list');
  for (const row of list.items()) row.field('text');
  return { form, list, deliver: (rows) => deliver({ id: 1, list: rows }) };
}

test.each(Object.keys(CASES))('%s looks at ten times the rows about ten times as often', (name) => {
  const [small, large] = [50, 500].map((size) => {
    const following = setUp(size);
    const operation = CASES[name](following, size);
    looks = 0;
    operation();
    following.form.isDirty();
    return looks;
  });
  expect(small).toBeGreaterThanOrEqual(50);
  expect(large).toBeLessThan(small * 11);
});

test('reverting a List goes by the keys of its rows, and compares none of them', () => {
  const { form, list } = setUp(50);
  list.setValue(makeRows(50, () => 'mine').reverse());
  expect(looks).toBeGreaterThanOrEqual(50);
  looks = 0;
  list.revert();
  expect(form.isDirty()).toBe(false);
  expect(looks).toBe(0);
});

test('news of one row runs the rules and tells the listeners of that row alone', () => {
  const rule = jest.fn();
  const listener = jest.fn();
  const plainRows = (changed) => Array.from({ length: 200 }, (_, id) => ({ id, text: id === changed ? 'news' : '' }));
  const options = { fields: { 'list.*.text': rule }, validateOnChange: true };
  const { form, deliver } = followingForm({ id: 1, list: plainRows() }, options);
  for (const row of form.field('list').items()) row.subscribe(listener);
  form.validateAll();
  rule.mockClear();
  deliver({ id: 1, list: plainRows(7) });
  expect(rule).toHaveBeenCalledTimes(1);
  expect(listener).toHaveBeenCalledTimes(1);
});
