/** @jest-environment node */
import { conflictPathsOf, conflictsOf, editingOf, errorPathsOf, followingForm, keysOf, rows } from '../support/stores';

function listForm(base, options) {
  const { form, deliver } = followingForm({ id: 1, list: base }, options);
  return { form, list: form.field('list'), deliver: (list) => deliver({ id: 1, list }) };
}

function merged(base, mine, theirs, options) {
  const { form, list, deliver } = listForm(base, options);
  list.setValue(mine);
  deliver(theirs);
  return form;
}

const parse = (specs) => rows(...specs.split(' ').filter(Boolean));

describe('a List whose stored rows have unique ids', () => {
  test.each([
    ['edits to different rows', 'a b', 'a:mine b', 'a b:theirs', 'a:mine b:theirs'],
    ['their insert above my edit', 'a b', 'a b:mine', 'x a b', 'x a b:mine'],
    ['their insert in the middle', 'a b', 'a:mine b', 'a x b', 'a:mine x b'],
    ['their delete above my edit', 'a b', 'a b:mine', 'b', 'b:mine'],
    ['my new row with no id', 'a b', 'a :new b', 'a b:theirs', 'a :new b:theirs'],
    ['my new row with an id', 'a', 'n a', 'a:theirs', 'n a:theirs'],
    ['my new row after one that they delete', 'a b c', 'a b :new c', 'a c', 'a :new c'],
    ['my new row in place of one that both delete', 'a b', 'a :new', 'a', 'a :new'],
    ['my equal new rows', 'a', 'a :new :new', 'a:theirs', 'a:theirs :new :new'],
    ['new rows on both sides', 'a', 'a :new', 'a x', 'a x :new'],
    ['first rows on both sides', '', ':new', 'x', 'x :new'],
    ['the same new row on both sides', 'a', 'a n', 'a:theirs n', 'a:theirs n'],
    ['my delete', 'a b c', 'a c', 'a b c:theirs', 'a c:theirs'],
    ['deletes on both sides', 'a b c', 'b c', 'a b', 'b'],
    ['my delete of every row', 'a b', '', 'a b x', 'x'],
    ['their delete of every row', 'a b', 'a b :new', '', ':new'],
    ['their order', 'a b c', 'a:mine b c', 'c b a', 'c b a:mine'],
    ['my order', 'a b c', 'c a b', 'a b:theirs c', 'c a b:theirs'],
    ['my order over theirs', 'a b c', 'c a b', 'b a c', 'c a b'],
    ['their order, when I only deleted', 'a b c', 'a c', 'c b a', 'c a'],
  ])('merges %s', (_, base, mine, theirs, expected) => {
    const form = merged(parse(base), parse(mine), parse(theirs));
    expect(editingOf(form).list).toEqual(parse(expected));
    expect(conflictsOf(form)).toEqual({});
  });

  test('merges the fields of one row, and the Lists in it', () => {
    const row = (title, note, children) => [{ id: 1, title, note, children: parse(children) }];
    const form = merged(row('base', 'base', 'a'), row('mine', 'base', 'a:mine'), row('base', 'theirs', 'x a'));
    expect(editingOf(form).list).toEqual(row('mine', 'theirs', 'x a:mine'));
  });

  test('goes by idKey', () => {
    const form = merged([{ sku: 1 }], [{ sku: 1, count: 2 }], [{ sku: 0 }, { sku: 1 }], { idKey: ['id', 'sku'] });
    expect(editingOf(form).list).toEqual([{ sku: 0 }, { sku: 1, count: 2 }]);
  });

  test('keeps my copy of a row, id and all', () => {
    const form = merged(parse('a b'), parse('a a:copy b'), parse('a b:theirs'));
    expect(editingOf(form).list).toEqual(parse('a a:copy b:theirs'));
  });

  test("takes a row's key, handle, error and touched flag along", () => {
    const fields = { 'list.*.text': (text) => text === 'wrong' && 'is wrong' };
    const { form, list, deliver } = listForm(rows('a', 'b'), { fields });
    const [first, second] = list.items();
    second.field('text').setValue('wrong');
    second.field('text').handleBlur();
    deliver(rows('x', 'y', 'b'));
    expect(keysOf(list)[2]).toBe(second.key);
    expect(keysOf(list)).not.toContain(first.key);
    expect(errorPathsOf(form)).toEqual(['list.2.text']);
    expect([...form.state.touched]).toEqual(['list.2.text']);

    first.field('text').setValue('lost');
    second.revert();
    expect(editingOf(form).list).toEqual(rows('x', 'y', 'b'));
  });

  test('still knows my new row for a new one, where it stands in place of one that I deleted', () => {
    const { form, list, deliver } = listForm(rows('a', 'b'));
    list.remove(1);
    list.push({ text: 'new' });
    deliver(rows('a:theirs', 'b'));
    list.field(1).revert();
    expect(editingOf(form).list).toEqual(rows('a:theirs'));
  });
});

describe('a conflict in a row', () => {
  test('is where the row is now, and goes where the row goes', () => {
    const form = merged(parse('a b'), parse('a b:mine'), parse('x a b:theirs'));
    expect(conflictsOf(form)).toEqual({ 'list.2.text': { base: 'b', mine: 'mine', theirs: 'theirs' } });
    form.field('list').move(2, 0);
    expect(conflictPathsOf(form)).toEqual(['list.0.text']);
    form.resolveConflict('list.0.text', 'theirs');
    expect(editingOf(form).list).toEqual(parse('b:theirs x a'));
  });

  test('is removed with the row', () => {
    const form = merged(parse('a b'), parse('a:mine b:mine'), parse('a:theirs b'));
    form.field('list').remove(0);
    expect(conflictPathsOf(form)).not.toContain('list.0.text');
  });
});

describe('a row that I edited and they deleted', () => {
  const setUp = () => merged(parse('a b c'), parse('a b:mine c:mine'), parse('a:theirs c'));

  test('stays in its place, as a conflict', () => {
    const form = setUp();
    expect(editingOf(form).list).toEqual(parse('a:theirs b:mine c:mine'));
    expect(conflictsOf(form)).toEqual({
      'list.1': { base: { id: 'b', text: 'b' }, mine: { id: 'b', text: 'mine' }, theirs: undefined },
    });
  });

  test.each([
    ['mine', 'a:theirs b:mine c:mine'],
    ['theirs', 'a:theirs c:mine'],
  ])("is settled by '%s'", (side, expected) => {
    const form = setUp();
    form.resolveConflict('list.1', side);
    expect(editingOf(form).list).toEqual(parse(expected));
    expect(conflictPathsOf(form)).toEqual([]);
  });

  test('outlasts further news', () => {
    const { form, list, deliver } = listForm(rows('a', 'b'));
    list.field('1.text').setValue('mine');
    deliver(rows('a'));
    deliver(rows('x', 'a'));
    expect(editingOf(form).list).toEqual(parse('x a b:mine'));
    expect(conflictPathsOf(form)).toEqual(['list.2']);
  });

  test('is not doubled when they put it back, and is then a plain edit', () => {
    const { form, list, deliver } = listForm(rows('a', 'b'));
    list.field('1.text').setValue('mine');
    deliver(rows('a'));
    deliver(rows('a', 'b'));
    expect(editingOf(form).list).toEqual(parse('a b:mine'));
    expect(conflictPathsOf(form)).not.toContain('list.1');
  });
});

describe('a row that I deleted and they edited', () => {
  test('stays deleted, as a conflict on the List', () => {
    const form = merged(parse('a b'), parse('a'), parse('a b:theirs'));
    expect(editingOf(form).list).toEqual(parse('a'));
    expect(conflictPathsOf(form)).toEqual(['list']);
  });

  test("comes back with 'theirs', and my other edits stay", () => {
    const form = merged(parse('a b c'), parse('a:mine c'), parse('a b:theirs c'));
    form.resolveConflict('list', 'theirs');
    expect(editingOf(form).list).toEqual(parse('a:mine b:theirs c'));
  });

  test("comes back with 'theirs' beside a new row that has taken its place", () => {
    const { form, list, deliver } = listForm(rows('a', 'b'));
    list.remove(1);
    list.push({ text: 'new' });
    deliver(rows('a', 'b:theirs'));
    form.resolveConflict('list', 'theirs');
    expect(editingOf(form).list).toEqual(parse('a b:theirs :new'));
  });

  test('is no conflict once they delete it too', () => {
    const { form, list, deliver } = listForm(rows('a', 'b'));
    list.setValue(rows('a:mine'));
    deliver(rows('a', 'b:theirs'));
    deliver(rows('a'));
    expect(conflictPathsOf(form)).toEqual([]);
  });
});

describe('any other List is one value', () => {
  test.each([
    ['rows with no ids', ':a :b', ':mine :b', ':a :theirs'],
    ['one row with no id', 'a :b', 'a:mine :b', 'a :theirs'],
    ['an id that is there twice', 'a a:b', 'a:mine a:b', 'a a:theirs'],
    ['an id that they double', 'a b', 'a:mine b', 'a b b'],
    ['rows with no ids that they all delete', ':a :b', ':mine :b', ''],
  ])('with %s', (_, base, mine, theirs) => {
    const form = merged(parse(base), parse(mine), parse(theirs));
    expect(editingOf(form).list).toEqual(parse(mine));
    expect(conflictPathsOf(form)).toEqual(['list']);
    form.resolveConflict('list', 'theirs');
    expect(editingOf(form).list).toEqual(parse(theirs));
  });
});

describe('of two rows that I deleted, they edited one', () => {
  function clashing() {
    const following = listForm(parse('a b c'));
    following.list.setValue(parse('c'));
    following.deliver(parse('a:theirs b c'));
    return following;
  }

  test('the conflict has the List as it was', () => {
    expect(conflictsOf(clashing().form).list.base).toEqual(parse('a b c'));
  });

  test('taking their side brings back that one alone', () => {
    const { form } = clashing();
    form.resolveConflict('list', 'theirs');
    expect(editingOf(form).list).toEqual(parse('a:theirs c'));
  });

  test('taking their side gives their List, if I have erased mine since', () => {
    const { form, list } = clashing();
    list.setValue(null);
    form.resolveConflict('list', 'theirs');
    expect(editingOf(form).list).toEqual(parse('a:theirs b c'));
  });

  test('the conflict outlasts news of another row, and ends when they delete the row too', () => {
    const { form, deliver } = clashing();
    deliver(parse('a:theirs b c:news'));
    expect(conflictPathsOf(form)).toEqual(['list']);
    deliver(parse('b c:news'));
    expect(conflictPathsOf(form)).toEqual([]);
  });
});
