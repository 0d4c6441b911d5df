import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { memo } from 'react';
import { createForm, useField, useForm } from 'keypath-form';
import { editingOf, keysOf, rows, slowFn } from '../../support/stores';

// The server renderer needs a TextEncoder, which jsdom lacks.
globalThis.TextEncoder ??= jest.requireActual('node:util').TextEncoder;
globalThis.MessageChannel ??= class {};
const { renderToString } = jest.requireActual('react-dom/server');

const listOf = (value) => createForm({ initialState: { list: value } }).field('list');

describe('row keys', () => {
  test.each([
    ['equal leaves', ['a', 'a', 'a']],
    ['blanks', [undefined, null, '']],
    ['equal rows with no ids', rows(':a', ':a', ':a')],
    ['rows with one id', rows('a', 'a', 'a')],
  ])('of %s are distinct, deterministic and not in the data', (_, value) => {
    const [list, twin] = [listOf(value), listOf(value)];
    twin.field(2);
    expect(new Set(keysOf(list)).size).toBe(3);
    expect(keysOf(twin)).toEqual(keysOf(list));
    expect(list.getValue().toJS()).toEqual(value);
  });

  test('are the same on the server and on the client', () => {
    function Keys() {
      const { form } = useForm({ initialState: { list: rows(':a', ':a') } });
      return <p>{keysOf(form.field('list')).join()}</p>;
    }
    const container = document.createElement('div');
    container.innerHTML = renderToString(<Keys />);
    expect(render(<Keys />).container.textContent).toBe(container.textContent);
  });

  test('are never handed on to a later row', () => {
    const list = listOf(['a', 'b']);
    const seen = new Set(keysOf(list));
    for (const index of [0, 1, 1, 0]) {
      list.remove(index);
      list.insert(index, 'a');
      expect(seen).not.toContain(keysOf(list)[index]);
      seen.add(keysOf(list)[index]);
    }
  });

  test('outlast an edit, also of the id, and a save', () => {
    const form = createForm({ initialState: { list: rows('a', ':b') } });
    const keys = keysOf(form.field('list'));
    form.setValue('list.0.id', 'z');
    form.setValue('list.1', { text: 'c' });
    form.markSaved({ stored: { list: rows('z:a', 'y:c') } });
    expect(keysOf(form.field('list'))).toEqual(keys);
  });
});

describe('when a whole List is replaced', () => {
  /** For each row after the change, the index that its key had before, or -1. */
  function originsAfter(list, change) {
    const keys = keysOf(list);
    change();
    return keysOf(list).map((key) => keys.indexOf(key));
  }

  test('rows are matched by identity first', () => {
    const list = listOf(rows(':a', ':a', ':b'));
    expect(originsAfter(list, () => list.setValue(list.getValue().reverse()))).toEqual([2, 1, 0]);
    expect(originsAfter(list, () => list.setValue(list.getValue().rest()))).toEqual([1, 2]);
  });

  test.each([
    ['by id', rows('a', 'b'), rows('b:edited', 'a'), [1, 0]],
    ['by id, as strings', [{ id: 1 }, { id: 2 }], [{ id: '2' }, { id: '1' }], [1, 0]],
    ['by position, with no ids', rows(':a', ':b'), rows(':x', ':y', ':z'), [0, 1, -1]],
    ['by position, when one side has no id', rows('a', ':b'), rows(':a', 'b'), [0, 1]],
    ['not by position, when both have ids', rows('a', 'b'), rows('x', 'b'), [-1, 1]],
    ['by id before position', rows('a', ':b'), rows(':x', 'a'), [-1, 0]],
    ['once each', rows('a'), rows('a', 'a'), [0, -1]],
  ])('rows are matched %s', (_, before, after, origins) => {
    const list = listOf(before);
    expect(originsAfter(list, () => list.setValue(after))).toEqual(origins);
  });

  test.each(['revert', 'undo'])('by %s, moved rows take their keys back with them', (operation) => {
    const form = createForm({ initialState: { list: rows(':a', ':b', ':c') } });
    form.field('list').move(0, 2);
    expect(originsAfter(form.field('list'), form[operation])).toEqual([2, 0, 1]);
  });

  test('the rows of a List in a row keep their keys too', () => {
    const group = (id, ...children) => ({ id, children: rows(...children) });
    const list = listOf([group(1, 'a'), group(2, 'b', 'c')]);
    const children = list.field('1.children');
    expect(originsAfter(children, () => list.setValue([group(2, 'c', 'b')]))).toEqual([1, 0]);
  });
});

describe('rendered rows', () => {
  function mount(check = () => {}) {
    const reads = [];
    const Row = memo(function Row({ row }) {
      const text = useField(row.field('text'), { getErrors: check });
      useField(row.field('id'), { getErrors: () => row.getValue('id') === 'c' && 'wrong' });
      reads.push([row.key, text.getValue()]);
      return <input {...text.inputProps()} />;
    });
    const form = createForm({ initialState: { list: rows('a', 'b', 'c') } });
    const Rows = () => {
      const list = useField(form.field('list'));
      return list.items().map((row) => <Row key={row.key} row={row} />);
    };
    render(<Rows />);
    return { form, list: form.field('list'), reads };
  }

  test.each([
    ['is moved', (list) => list.move(2, 0), 0],
    ['loses a row above it', (list) => list.remove(0), 1],
  ])('a row that %s keeps its input, focus, error, touched flag and check', async (_, shift, index) => {
    const check = slowFn();
    const { form, list, reads } = mount(check);
    const input = screen.getByDisplayValue('c');
    act(() => list.field(2).handleBlur());
    act(() => input.focus());
    act(() => shift(list));

    expect(screen.getAllByRole('textbox')[index]).toBe(input);
    expect(input).toHaveFocus();
    expect(input.name).toBe(`list.${index}.text`);
    expect(form.state.touched.has(`list.${index}`)).toBe(true);
    await act(async () => check.pending[0].resolve('taken'));
    expect([...form.state.errors.keys()].sort()).toEqual([`list.${index}.id`, `list.${index}.text`]);
    expect(input).toHaveAttribute('aria-invalid', 'true');
    // Three keys and three values in all: no input has ever read anything but its own.
    expect(new Set(reads.map(String)).size).toBe(3);

    await userEvent.keyboard('!');
    expect(editingOf(form).list[index].text).toContain('!');
  });

  test('a push renders only the new row', () => {
    const { list, reads } = mount();
    reads.length = 0;
    act(() => list.push({ text: 'new' }));
    expect(reads.map(([, value]) => value)).toEqual(['new']);
  });

  test('a row that an undo brings back has its rules again', () => {
    const { form, list } = mount();
    act(() => list.remove(2));
    act(() => void expect(form.validateAll()).toBe(true));
    act(form.undo);
    act(() => void expect(form.validateAll()).toBe(false));
  });
});
