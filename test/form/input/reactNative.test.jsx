/** @jest-environment node */
// React Native 0.81 itself runs in `npm run test:package`. Its Jest preset has mocks for refs, and Node's `Intl`.
import { Fragment, StrictMode, act } from 'react';
import { decimal, moveRow, useField, useForm, validators } from 'keypath-form';
import { RELEASES, createScreen } from '../../support/reactNative';
import { samplesOf } from '../../support/samples';

const { useTextInput } = samplesOf('docs/guides/ui-kits.md')('useTextInput.ts');

const REQUIRED = { getErrors: validators.required({ message: 'Enter something.' }) };

const run = (work) => act(async () => void (await work()));

describe.each(RELEASES)('with the refs of React Native $name', (release) => {
  let screen;

  beforeEach(() => {
    jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick', 'setImmediate'] });
    screen = createScreen(release);
  });

  afterEach(() => screen.unmount());

  function Input({ form, label = form.keypath, options }) {
    const { input, error } = useTextInput(form, options);
    return <screen.TextInput aria-label={label} error={error} {...input} />;
  }

  function Rows({ form }) {
    const rows = useField(form).items();
    return rows.map((row) => <Input key={row.key} form={row.field('title')} />);
  }

  async function open(options, draw, Mode = Fragment) {
    let form;
    function Editor() {
      form = useForm({ onSubmit() {}, ...options }).form;
      return draw(form);
    }
    await screen.render(
      <Mode>
        <Editor />
      </Mode>,
    );
    return form;
  }

  const openPerson = (options, order = ['name', 'city']) =>
    open({ initialState: { name: '', city: '' }, fields: { name: REQUIRED, city: REQUIRED }, ...options }, (form) =>
      order.map((key) => <Input key={key} form={form.field(key)} />),
    );

  const openBoard = (Mode) =>
    open(
      { initialState: { todo: [{ title: 'Plan' }, { title: 'Build' }], done: [{ title: 'Ask' }] } },
      (form) => ['todo', 'done'].map((key) => <Rows key={key} form={form.field(key)} />),
      Mode,
    );

  test('an input mounts, takes text and unmounts, with no document', async () => {
    expect(typeof document).toBe('undefined');
    const form = await openPerson();
    await screen.tap('name');
    await screen.type('Ada');
    expect(screen.propsOf('name').value).toBe('Ada');
    expect(form.field('name').getValue()).toBe('Ada');
    await screen.render(null);
    await run(() => jest.runAllTimers());
  });

  test('a blur checks the field', async () => {
    await openPerson();
    await screen.tap('name');
    expect(screen.propsOf('name').error).toBeUndefined();
    await screen.tap('city');
    expect(screen.propsOf('name').error).toBe('Enter something.');
    await screen.dismissKeyboard();
    expect(screen.propsOf('city').error).toBe('Enter something.');
  });

  test('a decimal stays as typed until the blur, though each key hands the ref over anew', async () => {
    const options = decimal({ locale: 'de', minimumFractionDigits: 2 });
    await open({ initialState: { price: null } }, (form) => <Input form={form.field('price')} options={options} />);
    await screen.tap('price');
    for (const text of ['1', '1,', '1,5']) {
      await screen.type(text);
      expect(screen.propsOf('price').value).toBe(text);
    }
    await screen.dismissKeyboard();
    expect(screen.propsOf('price').value).toBe('1,50');
  });

  test.each([[['name', 'city']], [['city', 'name']]])('a refused submit focuses the first of %j', async (order) => {
    const form = await openPerson({}, order);
    await run(form.submit);
    expect(screen.focused()).toBe(order[0]);
  });

  test('the advice that follows a refused submit finds nothing to say', async () => {
    const form = await openPerson();
    await run(form.submit);
    await run(() => jest.runAllTimers());
    expect(takeWarnings()).toEqual([]);
  });

  test('after an error of the whole form, the user types on where they are', async () => {
    const form = await openPerson({ fields: { '': { getErrors: () => 'No such person.' } } });
    await screen.tap('city');
    await run(form.submit);
    expect(screen.focused()).toBe('city');
  });

  test('a refused submit passes over a Switch, which cannot take the focus', async () => {
    function Terms({ form }) {
      const { value, onChange, ref } = useField(form, { getErrors: validators.accepted() }).controlProps();
      return <screen.Switch value={value} onValueChange={onChange} ref={ref} />;
    }
    const form = await open({ initialState: { terms: false, name: '' }, fields: { name: REQUIRED } }, (current) => (
      <>
        <Terms form={current.field('terms')} />
        <Input form={current.field('name')} />
      </>
    ));
    await run(form.submit);
    expect(screen.focused()).toBe('name');
  });

  test("focus() goes to the field's input, or to the first one under it", async () => {
    const form = await openPerson();
    await run(() => form.field('city').focus());
    expect(screen.focused()).toBe('city');
    await run(() => form.focus());
    expect(screen.focused()).toBe('name');
  });

  // A TextInput gives up the focus when its effects end, which StrictMode has them do just after the mount.
  test.each([
    ['', Fragment],
    [', also in StrictMode', StrictMode],
  ])('a row that is pushed and then focused gets the focus%s', async (_, Mode) => {
    const todo = (await openBoard(Mode)).field('todo');
    await run(() => {
      todo.push({ title: '' });
      todo.items()[2].focus();
    });
    expect(screen.focused()).toBe('todo.2.title');
  });

  test('a row moves to another List with its text', async () => {
    const form = await openBoard();
    await screen.tap('todo.1.title');
    await screen.type('Build it');
    await run(() => moveRow(form.field('todo').items()[1], form.field('done'), 0));
    expect(screen.propsOf('done.0.title').value).toBe('Build it');
    expect(screen.propsOf('done.1.title').value).toBe('Ask');
  });

  test('the focus follows a row to another List', async () => {
    const form = await openBoard();
    await screen.tap('todo.1.title');
    await run(() => moveRow(form.field('todo').items()[1], form.field('done'), 0));
    expect(screen.focused()).toBe('done.0.title');
  });

  test('a row that moves without the focus does not take it', async () => {
    const form = await openBoard();
    await screen.tap('todo.0.title');
    await run(() => moveRow(form.field('todo').items()[1], form.field('done'), 0));
    expect(screen.focused()).toBe('todo.0.title');
  });
});

describe('with the Intl of Hermes on iOS', () => {
  const { NumberFormat, Segmenter } = Intl;

  beforeEach(() => {
    // It also takes a `numberingSystem` and does nothing with it.
    Intl.NumberFormat = class extends NumberFormat {
      constructor(locales, options) {
        super(locales, { ...options, numberingSystem: undefined });
      }
    };
    Intl.NumberFormat.prototype.formatToParts = undefined;
    Intl.Segmenter = undefined;
  });

  afterEach(() => Object.assign(Intl, { NumberFormat, Segmenter }));

  // `decimal` remembers what it has made, so none of these has the options of an earlier test.
  test.each([
    ['en', '1,234,567.5', '1,5'],
    ['de', '1.234.567,5', '1.5'],
    ['es', '1.234.567,5', '1.5'],
    ['fr', '1\u202f234\u202f567,5', '1.5'],
    ['de-CH', new NumberFormat('de-CH').format(1234567.5), '1,5'],
    ['en-IN', '12,34,567.5', '1,5'],
    ['bn', '১২,৩৪,৫৬৭.৫', '১,৫'],
    ['ar-EG', '١٬٢٣٤٬٥٦٧٫٥', '١٬٥'],
    ['fa', '۱٬۲۳۴٬۵۶۷٫۵', '۱٬۵'],
  ])('decimal() in %s shows and reads %s, and refuses %s', (locale, text, misplaced) => {
    const { parse, format } = decimal({ locale });
    expect(format(1234567.5)).toBe(text);
    expect(parse(text)).toBe(1234567.5);
    expect(parse(format(-0.25))).toBe(-0.25);
    expect(() => parse(misplaced)).toThrow();
  });

  test.each(['bn', 'ar-EG', 'fa'])('decimal() in %s reads what is typed on a Latin keyboard', (locale) => {
    expect(decimal({ locale }).parse('1234.5')).toBe(1234.5);
  });

  test('a length counts a letter and its accent as one', () => {
    const rule = validators.string({ max: 4 });
    expect(rule('Cafe\u0301')).toBeUndefined();
    expect(rule('Cafe\u0301s')).toBeDefined();
  });
});
