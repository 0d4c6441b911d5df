import { act, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { List, Set } from 'immutable';
import { createForm, validators } from 'keypath-form';
import { inOneTick, renderForm } from '../../support/react';
import { renderInput } from '../../support/inputs';

const checkedOf = (inputs) => inputs.map((input) => input.checked);

function renderGroup(type, choices, clean, options) {
  const { form } = renderForm({ initialState: { it: clean }, ...options }, (current) =>
    choices.map((value, index) => <input key={index} {...current.field('it').inputProps({ type, value })} />),
  );
  return { form, field: form.field('it'), inputs: screen.getAllByRole(type) };
}

describe('a checkbox', () => {
  test.each([true, false])('stores a boolean over %s', async (clean) => {
    const { field, input } = renderInput(clean, { type: 'checkbox' });
    expect(input.checked).toBe(clean);
    await userEvent.click(input);
    expect([input.checked, field.getValue()]).toEqual([!clean, !clean]);
    await userEvent.click(input);
    expect([field.getValue(), field.isDirty()]).toEqual([clean, false]);
  });

  test.each([undefined, null, ''])('restores a clean %j when it is unticked', async (clean) => {
    const { form, field, input } = renderInput(clean, { type: 'checkbox' });
    await userEvent.click(input);
    expect(field.getValue()).toBe(true);
    await userEvent.click(input);
    expect([input.checked, field.getValue(), form.state.isDirty]).toEqual([false, clean, false]);
  });

  test('stores false once true has been saved', async () => {
    const { form, input } = renderInput(null, { type: 'checkbox' });
    await userEvent.click(input);
    act(form.markSaved);
    await userEvent.click(input);
    expect(form.getMutatedValues().toJS()).toEqual({ it: false });
  });

  test('stores false in a row that was added with true', async () => {
    const { form } = renderForm({ initialState: { rows: [] } }, (current) =>
      current.fields.rowsField
        .items()
        .map((row) => <input key={row.key} {...row.field('isOn').inputProps({ type: 'checkbox' })} />),
    );
    act(() => form.field('rows').push({ isOn: true }));
    await userEvent.click(screen.getByRole('checkbox'));
    expect(form.getValue('rows.0.isOn')).toBe(false);
  });

  test('loses its error as soon as it is ticked', async () => {
    const { form, input } = renderInput(false, { type: 'checkbox' }, { fields: { it: validators.accepted() } });
    inOneTick(form.validateAll);
    expect(input).toHaveAttribute('aria-invalid', 'true');
    await userEvent.click(input);
    expect(input).toHaveAttribute('aria-invalid', 'false');
  });
});

describe('a checkbox group', () => {
  test('of numbers stores a List of numbers', async () => {
    const { field, inputs } = renderGroup('checkbox', [0, 1, 2], [1]);
    expect(checkedOf(inputs)).toEqual([false, true, false]);
    for (const input of inputs) await userEvent.click(input);
    expect(List.isList(field.getValue())).toBe(true);
    expect(field.getValue().toJS()).toEqual([0, 2]);
    expect(checkedOf(inputs)).toEqual([true, false, true]);
  });

  test('tells 1 from "1", and an empty string from false', () => {
    expect(checkedOf(renderGroup('checkbox', [1, '1', '', false], ['1', false]).inputs)).toEqual([
      false,
      true,
      false,
      true,
    ]);
  });

  test('is clean after unticking and ticking again', async () => {
    const { field, inputs } = renderGroup('checkbox', ['a', 'b', 'c'], ['a', 'b', 'c']);
    await userEvent.click(inputs[0]);
    expect(field.isDirty()).toBe(true);
    await userEvent.click(inputs[0]);
    expect([field.isDirty(), field.getValue().toJS()]).toEqual([false, ['a', 'b', 'c']]);
  });

  test.each([undefined, null, []].map((clean) => [clean]))(
    'over %j is clean after a tick is taken back',
    async (clean) => {
      const { field, inputs } = renderGroup('checkbox', ['a'], clean);
      await userEvent.click(inputs[0]);
      expect(field.getValue().toJS()).toEqual(['a']);
      await userEvent.click(inputs[0]);
      expect(field.isDirty()).toBe(false);
    },
  );

  test('keeps a stored value that has no box', async () => {
    const { field, inputs } = renderGroup('checkbox', ['a'], ['retired']);
    await userEvent.click(inputs[0]);
    expect(field.getValue().toJS()).toEqual(['retired', 'a']);
  });

  test('compares objects and dates by value', async () => {
    const { field, inputs } = renderGroup('checkbox', [{ id: 1 }, { id: 2 }, new Date(0)], [{ id: 2 }, new Date(0)]);
    expect(checkedOf(inputs)).toEqual([false, true, true]);
    for (const input of inputs) await userEvent.click(input);
    expect(field.getValue().toJS()).toEqual([{ id: 1 }]);
  });

  test('leaves a Set a Set', async () => {
    const { field, inputs } = renderGroup('checkbox', ['a', 'b'], Set(['a']));
    await userEvent.click(inputs[1]);
    expect(field.getValue().equals(Set(['a', 'b']))).toBe(true);
  });

  test('counts two ticks in one tick of the clock', () => {
    const { field, inputs } = renderGroup('checkbox', ['a', 'b'], []);
    act(() => inputs.forEach((input) => input.click()));
    expect(field.getValue().toJS()).toEqual(['a', 'b']);
  });
});

describe('radios', () => {
  test('of true and false keep their type, and start with neither', async () => {
    const { form, field, inputs } = renderGroup('radio', [true, false], null);
    expect(checkedOf(inputs)).toEqual([false, false]);
    await userEvent.click(inputs[1]);
    expect(field.getValue()).toBe(false);
    await userEvent.click(inputs[0]);
    expect([field.getValue(), checkedOf(inputs)]).toEqual([true, [true, false]]);
    act(form.revert);
    expect(checkedOf(inputs)).toEqual([false, false]);
  });

  test('can stand for 0, an empty string, null and an object', async () => {
    const choices = [0, '', null, { id: 1 }];
    const { form, inputs } = renderGroup('radio', choices, 'other');
    for (const [index, choice] of choices.entries()) {
      await userEvent.click(inputs[index]);
      expect(form.getValue().toJS().it).toEqual(choice);
      expect(checkedOf(inputs)).toEqual(choices.map((other) => other === choice));
    }
  });

  test('are one group for the arrow keys', async () => {
    const { field, inputs } = renderGroup('radio', [1, 2], 1);
    await userEvent.type(inputs[0], '{ArrowDown}');
    expect(field.getValue()).toBe(2);
  });

  test('keep their choice when their rows move', () => {
    const { form } = renderForm({ initialState: { rows: [{ size: 1 }, { size: 2 }, { size: 1 }] } }, (current) =>
      current.fields.rowsField.items().map((row) => (
        <p key={row.key}>
          <input {...row.field('size').inputProps({ type: 'radio', value: 1 })} />
          <input {...row.field('size').inputProps({ type: 'radio', value: 2 })} />
        </p>
      )),
    );
    const shown = () => screen.getAllByRole('radio', { checked: true }).map((input) => input.value);
    act(() => form.field('rows').move(0, 2));
    expect(shown()).toEqual(['2', '1', '1']);
    act(() => form.field('rows').insert(0, { size: 2 }));
    expect(shown()).toEqual(['2', '2', '1', '1']);
    act(() => form.field('rows').remove(1));
    expect(shown()).toEqual(['2', '1', '1']);
  });
});

describe('a multiple select', () => {
  function renderSelect(clean) {
    const { form } = renderForm({ initialState: { it: clean } }, (current) => (
      <select {...current.field('it').inputProps({ multiple: true })}>
        {['a', 'b', 'c'].map((value) => (
          <option key={value}>{value}</option>
        ))}
      </select>
    ));
    return { field: form.field('it'), select: screen.getByRole('listbox') };
  }

  test('stores a List', async () => {
    const { field, select } = renderSelect(null);
    expect(select).toHaveValue([]);
    await userEvent.selectOptions(select, ['a', 'c']);
    expect(field.getValue().equals(List(['a', 'c']))).toBe(true);
    act(field.revert);
    expect(select).toHaveValue([]);
  });

  test('is clean when the stored options are chosen again, whatever their order', async () => {
    const { field, select } = renderSelect(['c', 'a']);
    expect(select).toHaveValue(['a', 'c']);
    await userEvent.deselectOptions(select, 'a');
    await userEvent.selectOptions(select, 'a');
    expect(field.isDirty()).toBe(false);
  });
});

test('choices that are objects have ids of their own, which last though the objects are built anew', () => {
  const field = createForm().field('plan');
  const idOf = (value) => field.inputProps({ type: 'radio', value }).id;
  const ids = [idOf({ seats: 1 }), idOf({ seats: 2 })];
  expect([idOf({ seats: 1 }), idOf({ seats: 2 })]).toEqual(ids);
  expect(ids[0]).not.toBe(ids[1]);
});
