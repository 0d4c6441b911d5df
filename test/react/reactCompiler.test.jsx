import { act, fireEvent, render, screen } from '@testing-library/react';
import { createForm } from 'keypath-form';
import { load, withBabel } from './compile';
import { needsText } from '../support/react';

let Editor, traces;
const compiled = [];

beforeAll(() => {
  const logger = { logEvent: (_, { kind, fnName }) => compiled.push(kind === 'CompileSuccess' ? fnName : kind) };
  ({ Editor, traces } = load(withBabel('compiled.jsx', [['babel-plugin-react-compiler', { logger }]])));
});

function setUp(options) {
  const initialState = { plain: 'a', hook: 'a', wrapped: 'a', picked: 'a', rows: ['x', 'y'] };
  const form = createForm({ initialState, fields: { '*': needsText }, ...options });
  render(<Editor options={form} />);
  traces.length = 0;
  return form;
}

const enter = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } });

test('the compiler has taken every component of the fixture', () => {
  expect(compiled).toEqual(['PlainInput', 'PickingInput', 'HookInput', 'Rows', 'Editor']);
});

describe.each([
  ['plain', undefined],
  ['hook', undefined],
  ['wrapped', undefined],
  ['hook', []],
  ['wrapped', []],
  ['plain', 'auto'],
  ['hook', 'auto'],
  ['wrapped', 'auto'],
])('the %s input, with renderOn %j,', (name, renderOn) => {
  test('is fresh when its value, error or clean value changes', () => {
    const form = setUp({ renderOn });
    enter(name, '');
    expect(screen.getByTestId(name)).toHaveTextContent('||true');
    fireEvent.blur(screen.getByLabelText(name));
    expect(screen.getByTestId(name)).toHaveTextContent('|Enter something.|true');
    expect(screen.getByLabelText(name)).toBeInvalid();
    enter(name, 'b');
    act(form.markSaved);
    expect(screen.getByTestId(name)).toHaveTextContent('b||false');
    expect(screen.getByLabelText(name)).toHaveValue('b');
  });

  test('is the only one that is drawn for its change', () => {
    setUp({ renderOn });
    enter(name, 'b');
    expect(traces).toEqual([name]);
  });
});

test('methods that were picked off a field are fresh', () => {
  setUp();
  enter('picked', 'b');
  expect(screen.getByLabelText('picked')).toHaveValue('b');
});

test("the owner's own reads are fresh", () => {
  setUp({ validateOnChange: true });
  enter('plain', '');
  expect(screen.getByRole('heading')).toHaveTextContent('|false|true|true');
});

test('rows are fresh after a move', () => {
  const form = setUp();
  act(() => form.field('rows').move(0, 1));
  expect(screen.getByTestId('rows')).toHaveTextContent('rows.0=y rows.1=x');
});

test("with 'auto', the owner's own reads and its rows are fresh", () => {
  const form = setUp({ renderOn: 'auto', validateOnChange: true });
  enter('plain', '');
  act(() => form.field('rows').move(0, 1));
  expect(screen.getByRole('heading')).toHaveTextContent('|false|true|true');
  expect(screen.getByTestId('rows')).toHaveTextContent('rows.0=y rows.1=x');
});
