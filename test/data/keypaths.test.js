/** @jest-environment node */
import fc from 'fast-check';
import { Map, isList, isMap } from 'immutable';
import { createForm } from 'keypath-form/core';

const experiment = () => createForm({ initialState: { variations: [{ name: 'A' }, { name: 'B' }] } });

describe('spellings', () => {
  test.each([
    ['variations.1.name'],
    ['variations[1].name'],
    ['["variations"][1]["name"]'],
    [['variations', 1, 'name']],
    [['variations', '1', 'name']],
  ])('%j names the same field', (keypath) => {
    const form = experiment();
    expect(form.getValue(keypath)).toBe('B');
    expect(form.field(keypath).keypath).toBe('variations.1.name');
    expect(form.field(keypath)).toBe(form.field('variations').field(1).field('name'));
  });

  test('a keypath is relative to its handle, and 0 is one', () => {
    const variations = experiment().field('variations');
    expect(variations.getValue('1.name')).toBe('B');
    expect(variations.getValue('[1].name')).toBe('B');
    expect(variations.getValue(0).toJS()).toEqual({ name: 'A' });
  });

  test("'' and [] are the field itself", () => {
    const form = experiment();
    expect(form.keypath).toBe('');
    expect(form.field('')).toBe(form);
    expect(form.field([])).toBe(form);
  });

  test('an array that the caller changes later does not move the handle', () => {
    const path = ['variations', 0, 'name'];
    const name = experiment().field(path);
    path[1] = 1;
    expect(name.getValue()).toBe('A');
  });

  test.each(['missing.deeper', 'variations.9.name', 'variations.0.name.length', 'variations.size', 'variations.-1'])(
    'reading %s gives undefined and creates nothing',
    (keypath) => {
      const form = experiment();
      const before = form.getValue();
      expect(form.getValue(keypath)).toBeUndefined();
      expect(form.field(keypath).getValue()).toBeUndefined();
      expect(form.getValue()).toBe(before);
    },
  );
});

describe('keys that look like paths', () => {
  const keys = [
    'a@b.org',
    'report.final.pdf',
    '20240131',
    '007',
    'a[0]',
    'say "hi".',
    'back\\slash.',
    '',
    '*',
    ' ',
    '名前',
  ];

  test('the canonical string quotes only where it must', () => {
    const form = createForm();
    expect(form.field(['users', 'a@b.org']).keypath).toBe('users["a@b.org"]');
    expect(form.field(['users', 'first-name']).keypath).toBe('users.first-name');
  });

  describe.each([
    ['an existing', { byKey: {} }],
    ['a missing', {}],
  ])('in %s Map', (_, initialState) => {
    test.each(keys)('%j is one key', (key) => {
      const form = createForm({ initialState });
      form.setValue(['byKey', key], 1);
      expect(form.getValue().toJS()).toEqual({ byKey: { [key]: 1 } });
    });

    test.each(keys)('%j is reached again by its canonical string', (key) => {
      const { keypath } = createForm({ initialState }).field(['byKey', key]);
      const form = createForm({ initialState });
      form.setValue(keypath, 1);
      expect(form.getValue().toJS()).toEqual({ byKey: { [key]: 1 } });
    });
  });

  test('any keys survive the trip through the canonical string', () => {
    const key = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 4 }),
      fc.string({ unit: fc.constantFrom(...'.[]"\'\\*01a\n'), maxLength: 4 }),
    );
    const property = fc.property(fc.array(fc.oneof(key, fc.nat(3)), { maxLength: 4 }), (segments) => {
      const path = ['data', ...segments];
      const [byArray, byString] = [createForm(), createForm()];
      byString.setValue(byArray.field(path).keypath, 'leaf');
      byArray.setValue(path, 'leaf');
      expect(byString.getValue().equals(byArray.getValue())).toBe(true);
      expect(byArray.getValue().getIn(path)).toBe('leaf');
      expect(byArray.field(byArray.field(path).keypath)).toBe(byArray.field(path));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('a segment follows the container that is there', () => {
  test.each([['byId.12345678'], ['byId[12345678]'], [['byId', 12345678]]])('%j finds a string key', (keypath) => {
    const form = createForm({ initialState: { byId: { 12345678: 'old' } } });
    expect(form.getValue(keypath)).toBe('old');
    form.setValue(keypath, 'new');
    expect([...form.getValue('byId')]).toEqual([['12345678', 'new']]);
  });

  test('a Map with number keys gains no twin key', () => {
    const form = createForm({ initialState: { byId: Map([[5, 'old']]) } });
    form.setValue(['byId', '5'], 'new');
    expect([...form.getValue('byId')]).toEqual([[5, 'new']]);
  });

  test('a new eight-digit key in a Map makes no List', () => {
    const form = createForm({ initialState: { byId: {} } });
    form.setValue('byId.12345678.name', 'A');
    expect(form.getValue().toJS()).toEqual({ byId: { 12345678: { name: 'A' } } });
  });

  test('ids too long for a number stay apart', () => {
    const form = createForm({ initialState: { byId: { 9007199254740992: 'a', '9007199254740993': 'b' } } });
    expect(form.getValue('byId.9007199254740993')).toBe('b');
    expect(form.getValue('byId[9007199254740993]')).toBe('b');
  });

  test('a handle follows when its container changes kind', () => {
    const form = createForm({ initialState: { box: ['in a List'] } });
    form.field('box.0');
    form.setValue('box', { 0: 'in a Map' });
    form.setValue('box.0', 'edited');
    expect(form.getValue('box').toJS()).toEqual({ 0: 'edited' });
  });
});

describe.each([undefined, null])('a container that is %s', (box) => {
  test.each([
    ['box.0', isList],
    ['box[0]', isList],
    [['box', 0], isList],
    [['box', '0'], isMap],
    ['box.a', isMap],
    ['box.007', isMap],
  ])('is created to suit %j', (keypath, isRightKind) => {
    const form = createForm({ initialState: { box } });
    form.setValue(keypath, 'x');
    expect(isRightKind(form.getValue('box'))).toBe(true);
    expect(form.getValue(keypath)).toBe('x');
  });
});

test('a key handle still creates a Map after its keypath was read as a string', () => {
  const form = createForm();
  const field = form.field(['byId', '12345678']);
  form.getErrors('byId.12345678');
  field.setValue('A');
  expect(form.getValue().toJS()).toEqual({ byId: { 12345678: 'A' } });
});

test('the canonical string of an error follows the container that has come since', () => {
  const form = createForm();
  form.field(['rows', '0']).addValidationFn({ getErrors: () => 'Wrong' });
  form.setValue('rows', ['x']);
  form.validateAll();
  expect([...form.state.errors.keys()]).toEqual(['rows.0']);
});

describe('prototypes', () => {
  test.each(['__proto__', 'constructor', 'toString', 'constructor.prototype'])('%s is not read from one', (keypath) => {
    expect(createForm().getValue(keypath)).toBeUndefined();
  });

  test.each(['__proto__.isAdmin', 'constructor.prototype.isAdmin'])('%s is not written to one', async (keypath) => {
    const form = createForm();
    form.setValue(keypath, true);
    const { values } = await form.submit();
    expect(form.getValue(keypath)).toBe(true);
    expect([{}.isAdmin, values.isAdmin, form.getValue().toJS().isAdmin]).toEqual([undefined, undefined, undefined]);
  });

  test('such keys in JSON are data like any other', async () => {
    const json = '{"__proto__":{"a":1},"constructor":"Lotus"}';
    const form = createForm({ initialState: JSON.parse(json) });
    expect(form.getValue('__proto__.a')).toBe(1);
    expect(JSON.stringify((await form.submit()).values)).toBe(json);
  });
});

test.each(['0', '9', '99'])('"%s" is an index', (index) => {
  const form = createForm();
  form.setValue(`list.${index}`, 'x');
  expect(form.getValue('list').size).toBe(Number(index) + 1);
  expect(isList(form.getValue('list'))).toBe(true);
});

test('outside of `fields`, a * is a key like any other', () => {
  expect(createForm({ initialState: { access: { '*': 'read' } } }).getValue('access.*')).toBe('read');
});

test('the latest spelling of digits decides which container is created', () => {
  const form = createForm();
  form.field('byId.5');
  form.setValue(['byId', '5'], 'x');
  expect(form.getValue().toJS()).toEqual({ byId: { 5: 'x' } });
});

test('a string with a dot is a path, also once a key with that dot has been asked for', () => {
  const form = createForm({ initialState: { 'a.b': 'key', a: { b: 'path' }, '': 'empty' } });
  expect([['a.b'], 'a.b', ['a.b'], ['']].map((keypath) => form.field(keypath).value)).toEqual([
    'key',
    'path',
    'key',
    'empty',
  ]);
  expect(form.field('').keypath).toBe('');
});
