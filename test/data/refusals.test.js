/** @jest-environment node */
import { Record } from 'immutable';
import { createForm } from 'keypath-form/core';

const nested = (depth) => (depth ? { a: nested(depth - 1) } : 'leaf');
const reactEvent = { target: { value: 'x' }, nativeEvent: {}, preventDefault() {} };

function cyclic() {
  const parent = { children: [] };
  parent.children.push({ parent });
  return parent;
}

const newForm = () =>
  createForm({
    initialState: {
      name: 'Sale',
      when: new Date(0),
      address: { city: 'Oslo' },
      point: Record({ x: 0 })(),
      rows: ['a', 'b'],
    },
  });

function expectRefusal(attempt, ...parts) {
  const form = newForm();
  const { state } = form;
  const listener = jest.fn();
  form.subscribe(listener);
  for (const part of parts) expect(() => attempt(form)).toThrow(part);
  expect(form.state).toBe(state);
  expect(form.getValue()).toBe(state.editing);
  expect(listener).not.toHaveBeenCalled();

  form.setValue('name', 'Works on');
  expect(listener).toHaveBeenCalledTimes(1);
  expect(form.getMutatedValues().toJS()).toEqual({ name: 'Works on' });
}

describe('a malformed keypath', () => {
  test.each(['a..b', '.a', 'a.', 'a[', 'a]', 'a[]', 'a[b]', 'a[-1]', 'a[0]b', 'a["b]'])('%s', (keypath) => {
    expectRefusal((form) => form.setValue(keypath, 1), keypath, /malformed/, /Write/);
  });

  test.each([[undefined], [null], [-1], [1.5], [NaN], [true], [{}], [['a', undefined]], [['a', ['b']]]])(
    '%p',
    (keypath) => {
      expectRefusal((form) => form.setValue(keypath, 1), /malformed/, /Write/);
    },
  );

  test.each([
    ['field', (form) => form.field('a..b')],
    ['getValue', (form) => form.getValue('a..b')],
    ['getErrors', (form) => form.getErrors('a..b')],
    ['addValidationFn', (form) => form.addValidationFn({ keypath: 'a..b', getErrors() {} })],
    ['getMutatedValues', (form) => form.getMutatedValues(['a..b'])],
    ['the option `fields`', () => createForm({ fields: { 'a..b': () => {} } })],
  ])('in %s', (_, attempt) => expectRefusal(attempt, 'a..b', /malformed/));
});

test.each([
  ['through a string', 'name.first', /leaf.*string/, /instead/],
  ['through a Date', 'when.year', /leaf.*Date/, /instead/],
  ['deep through a row', 'rows.0.a.b', /leaf/, /instead/],
  ['to a key that a Record lacks', 'point.y', /Record/, /Declare/],
  ['to a name in a List', 'rows.first', /List/, /Write/],
  ['over 10,000 past the end of a List', 'rows.10003', /10,000/, /write/i],
  ['to an eight-digit index of a missing List', 'byId.12345678', /10,000/, /'12345678'/],
])('a write %s', (_, keypath, cause, remedy) => {
  expectRefusal((form) => form.setValue(keypath, 'x'), keypath, cause, remedy);
  expectRefusal((form) => form.field(keypath).setValue('x'), keypath, cause, remedy);
});

test('an index just 10,000 past the end is taken', () => {
  const form = newForm();
  form.setValue('rows.10002', 'x');
  expect(form.getValue('rows').size).toBe(10003);
});

describe.each([
  ['cyclic data', cyclic, [/cyclic/, /children.0.parent/, /instead/]],
  ['nesting over 100', () => nested(101), [/100/, /a\.a\.a/, /Flatten/]],
  ['nesting deeper than the stack', () => Array.from({ length: 50_000 }).reduce((a) => ({ a }), {}), [/100/]],
  ['an event deep in the data', () => ({ deep: [reactEvent] }), [/event/, /deep\.0/]],
])('%s', (_, data, parts) => {
  test.each([
    ['createForm', () => createForm({ initialState: data() })],
    ['setValue', (form) => form.setValue('address', data())],
    ['push', (form) => form.field('rows').push(data())],
    ['reset', (form) => form.reset(data())],
    ['markSaved', (form) => form.markSaved({ stored: data() })],
  ])('in %s', (_, attempt) => expectRefusal(attempt, ...parts));
});

test('nesting of just 100 is taken, and counts from the root', () => {
  const form = createForm({ initialState: nested(100) });
  expect(() => form.setValue('deeper', form.getValue())).toThrow(/100/);
  expect(() => form.setValue(Array(101).fill('b'), 1)).toThrow(/100/);
});

describe('a root that is not an object', () => {
  test.each([['name'], [5], [null], [undefined], [['a']], [new Date(0)]])('setValue(%p)', (data) => {
    expectRefusal((form) => form.setValue(data), /root/, /object/);
  });

  test.each([
    ['initialState', () => createForm({ initialState: 'text' })],
    ['a source', () => createForm({ initialStateGetter: () => ['a'] })],
    ['reset', (form) => form.reset('text')],
    ['markSaved', (form) => form.markSaved({ stored: 'OK' })],
    ["the keypath ''", (form) => form.setValue('', 5)],
  ])('in %s', (_, attempt) => expectRefusal(attempt, /root/, /object/));
});

test.each([
  ['a DOM event', new Event('change')],
  ["React's event", reactEvent],
])('%s as a value', (_, event) => {
  expectRefusal((form) => form.field('name').setValue(event), 'name', /event/, /event\.target\.value/);
  expectRefusal((form) => form.field('rows').push(event), 'rows', /event/);
});

test('setValue(keypath, value) on a field that holds a Map', () => {
  expectRefusal(
    (form) => form.field('address').setValue('city', 'Bergen'),
    'address',
    /Map/,
    /field\(.city.\)\.setValue/,
  );
});

test.each([
  ['insert', [3, 'x']],
  ['insert', [-1, 'x']],
  ['remove', [2]],
  ['remove', [-1]],
  ['remove', [0.5]],
  ['remove', []],
  ['move', [0, 2]],
  ['move', [2, 0]],
  ['swap', [0, 2]],
  ['swap', [NaN, 0]],
])('%s(%j) out of range', (operation, args) => {
  expectRefusal((form) => form.field('rows')[operation](...args), 'rows', /range/, /0 to \d/);
});

test('a list operation on what is no List', () => {
  expectRefusal((form) => form.field('name').push('x'), 'name', /no List/);
  expectRefusal((form) => form.field('name.deeper').push('x'), 'name.deeper', /leaf/);
});

test('a NuclearJS getter with no reactor', () => {
  expect(() => createForm({ initialStateGetter: ['experiment'] })).toThrow(/needs a reactor.*ReactorProvider/);
});

test('a rule that is no function', () => {
  expectRefusal((form) => form.addValidationFn({ keypath: 'name' }), 'name', /getErrors/);
  expectRefusal((form) => form.field('name').addValidationFn(() => 'Wrong'), 'name', /getErrors/);
});

test.each([
  ['a segment that is no key', (form) => form.field(['rows', -1]), /\[rows, -1\].*neither a string nor an index/],
  ['a keypath that breaks off', (form) => form.field('rows[0.name'), /"rows\[0.name".*from "\[0.name" on/],
  ['a rule that is missing', (form) => form.field('name').addValidationFn(), /"name".*getErrors/],
])('%s is named with its cause', (_, act, message) => {
  expect(() => act(createForm())).toThrow(message);
});

test.each([[[() => {}]], ['required']])('%j in `fields` is refused, with what to write', (entry) => {
  expect(() => createForm({ fields: { name: entry } })).toThrow(/"name".*validators\.compose/);
});

test('a value from the form cannot be put where it would be nested over 100 deep', () => {
  const form = createForm({ initialState: { deep: nested(99) } });
  form.setValue('copy', form.getValue('deep'));
  expect(() => form.setValue('one.more', form.getValue('deep'))).toThrow(/one\.more.*100 deep/);
});

test('a keypath may have 100 segments, and no more', () => {
  const form = createForm();
  form.setValue(Array(100).fill('a'), 'leaf');
  expect(form.getValue().toJS()).toEqual(nested(100));
  expect(() => form.setValue(Array(101).fill('b'), 'leaf')).toThrow(/100 deep/);
});
