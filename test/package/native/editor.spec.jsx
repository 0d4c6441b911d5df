// Run by ../native.js, in a project that has React Native and the packed library.
import { act, fireEvent, render, screen, userEvent } from '@testing-library/react-native';
import { TextInput } from 'react-native';
import { URL as NativeURL } from 'react-native/Libraries/Blob/URL';
import { AutoSave, Draft, LeaveGuard, validators } from 'keypath-form';
import { Editor } from './Editor';

const PRODUCT = { id: 7, name: 'Lamp', email: 'shop@example.com', price: 1234.5, isListed: false };

const input = (label) => screen.getByLabelText(label);
const alerts = () => screen.queryAllByRole('alert').map((alert) => alert.props.children);
const wait = (milliseconds) => act(() => jest.advanceTimersByTimeAsync(milliseconds));
// The preset's inputs share one mock of `focus`.
const focusedLabels = () => TextInput.prototype.focus.mock.contexts.map(({ props }) => props['aria-label']);

let user;
let printed;

function open(props) {
  const onSubmit = jest.fn();
  render(<Editor initialState={PRODUCT} onSubmit={onSubmit} {...props} />);
  return { saved: () => onSubmit.mock.calls.map(([values]) => values) };
}

async function retype(label, text, options) {
  await user.clear(input(label));
  await user.type(input(label), text, options);
}

async function save() {
  await user.press(screen.getByRole('button', { name: 'Save' }));
  await wait(0);
}

beforeEach(() => {
  jest.useFakeTimers();
  TextInput.prototype.focus.mockClear();
  user = userEvent.setup();
  printed = [];
  for (const level of ['warn', 'error']) jest.spyOn(console, level).mockImplementation((text) => printed.push(text));
});

afterEach(async () => {
  // Some of the library's advice comes after a pause.
  await wait(1000);
  expect(printed).toEqual([]);
});

test('there is no page', () => {
  expect([typeof document, typeof localStorage]).toEqual(['undefined', 'undefined']);
});

test('what is typed is shown and saved', async () => {
  const { saved } = open();
  expect(screen.queryByText('Unsaved')).toBeNull();
  await user.type(input('Name'), 'shade');
  expect(input('Name')).toHaveDisplayValue('Lampshade');
  expect(screen.getByText('Unsaved')).toBeOnTheScreen();
  await save();
  expect(saved()).toEqual([{ ...PRODUCT, name: 'Lampshade' }]);
});

test('a decimal stays as typed until the blur, and is saved as a number', async () => {
  const { saved } = open();
  expect(input('Price')).toHaveDisplayValue('1.234,50');
  await retype('Price', '2500,5', { skipBlur: true });
  expect(input('Price')).toHaveDisplayValue('2500,5');
  fireEvent(input('Price'), 'blur', { target: 1, nativeEvent: { target: 1 } });
  expect(input('Price')).toHaveDisplayValue('2.500,50');
  await save();
  expect(saved()).toEqual([{ ...PRODUCT, price: 2500.5 }]);
});

test('a decimal that cannot be read stays, and stops the submit', async () => {
  const { saved } = open();
  await retype('Price', '1.5');
  await save();
  expect(input('Price')).toHaveDisplayValue('1.5');
  expect(alerts()).toEqual(['Enter a number such as 1.234,5.']);
  expect(focusedLabels()).toEqual(['Price']);
  expect(saved()).toEqual([]);
});

test('a Switch shows and sets a boolean', async () => {
  const { saved } = open();
  expect(screen.getByRole('switch')).not.toBeChecked();
  fireEvent(screen.getByRole('switch'), 'valueChange', true);
  expect(screen.getByRole('switch')).toBeChecked();
  await save();
  expect(saved()).toEqual([{ ...PRODUCT, isListed: true }]);
});

test('an error comes at the blur, and goes as it is mended', async () => {
  open({ initialState: { ...PRODUCT, email: '' } });
  await user.type(input('Email'), 'ada', { skipBlur: true });
  expect(alerts()).toEqual([]);
  fireEvent(input('Email'), 'blur', { target: 1, nativeEvent: { target: 1 } });
  expect(alerts()).toEqual(['Enter an email address.']);
  await user.type(input('Email'), '@example.com', { skipBlur: true });
  expect(alerts()).toEqual([]);
});

test('a refused submit focuses the first invalid input', async () => {
  const { saved } = open({ initialState: { ...PRODUCT, name: '', email: 'ada' } });
  await save();
  expect(alerts()).toEqual(['Enter a name.', 'Enter an email address.']);
  expect(focusedLabels()).toEqual(['Name']);

  await user.type(input('Name'), 'Lamp');
  await save();
  expect(focusedLabels()).toEqual(['Name', 'Email']);
  expect(saved()).toEqual([]);
});

test("a disabled form's inputs cannot be edited", () => {
  open({ disabled: true });
  expect(input('Name')).toHaveProp('editable', false);
});

describe('AutoSave', () => {
  const extras = (form) => <AutoSave form={form} />;

  test('saves once, after a pause', async () => {
    const { saved } = open({ extras });
    await user.type(input('Name'), 'shade', { skipBlur: true });
    await wait(900);
    expect(saved()).toEqual([]);
    await wait(5000);
    expect(saved()).toEqual([{ ...PRODUCT, name: 'Lampshade' }]);
  });

  test('saves at once when the screen goes', async () => {
    const { saved } = open({ extras });
    await user.type(input('Name'), 's', { skipBlur: true });
    screen.unmount();
    await wait(0);
    expect(saved()).toEqual([{ ...PRODUCT, name: 'Lamps' }]);
  });
});

test('a Draft in a synchronous storage comes back, and goes with the save', async () => {
  const items = new Map();
  const storage = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
    removeItem: (key) => void items.delete(key),
  };
  const extras = (form) => <Draft form={form} storageKey="product" include={['name', 'price']} storage={storage} />;
  open({ extras });
  await user.type(input('Name'), 'shade');
  await retype('Price', '9,9');
  await wait(500);
  expect([...items.keys()]).toEqual(['product:7']);
  screen.unmount();

  const { saved } = open({ extras });
  await wait(0);
  expect(input('Name')).toHaveDisplayValue('Lampshade');
  expect(input('Price')).toHaveDisplayValue('9,90');
  await save();
  expect(saved()).toEqual([{ ...PRODUCT, name: 'Lampshade', price: 9.9 }]);
  expect(items.size).toBe(0);
});

test('a LeaveGuard does no harm', async () => {
  open({ extras: (form) => <LeaveGuard form={form} /> });
  await user.type(input('Name'), 's');
  expect(screen.getByText('Unsaved')).toBeOnTheScreen();
});

// The preset leaves Node's `URL` in place. The one that an app gets neither checks nor rewrites an address.
describe("with React Native's URL, url()", () => {
  const { URL } = globalThis;
  beforeEach(() => void (globalThis.URL = NativeURL));
  afterEach(() => void (globalThis.URL = URL));

  test.each(['https://example.com/a?b', 'http://localhost:3000', 'Https://example.com', 'https://münchen.de'])(
    'passes %s',
    (text) => expect(validators.url()(text)).toBeUndefined(),
  );

  test.each(['example.com', 'https://example,com', 'https://example.com:port'])('refuses %s', (text) =>
    expect(validators.url()(text)).toBeDefined(),
  );
});
