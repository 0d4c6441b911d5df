import { fireEvent, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode, useState } from 'react';
import { decimal, useField } from 'keypath-form';
import { Input, inOneTick, renderForm, settle } from '../../support/react';

let setOptions;
function Options({ initial }) {
  const [values, set] = useState(initial);
  setOptions = set;
  return values.map((value) => <option key={value}>{value}</option>);
}

function Select({ form, options, multiple }) {
  return (
    <select aria-label="it" {...useField(form).inputProps({ multiple })}>
      <Options initial={options} />
    </select>
  );
}

const select = () => screen.getByLabelText('it');

function setUp(it, props) {
  const draw = (form, { isGone }) => !isGone && <Select form={form.field('it')} options={['a', 'b']} {...props} />;
  return renderForm({ initialState: { it, other: '' } }, draw, { wrapper: StrictMode });
}

describe('a select whose value has no option', () => {
  test.each(['x', '', null])('shows no choice for a stored %p, which stays valid', (stored) => {
    const { form } = setUp(stored);
    expect(select().selectedIndex).toBe(-1);
    inOneTick(() => form.setValue('other', 'rendered again'));
    expect([select().selectedIndex, inOneTick(form.validateAll), form.getValue('it')]).toEqual([-1, true, stored]);
  });

  test('is an error once it was edited, until it has an option again', async () => {
    const { form } = setUp('a');
    fireEvent.change(select(), { target: { value: 'b' } });
    await settle(() => setOptions(['a', 'c']));
    expect([select().selectedIndex, inOneTick(form.validateAll)]).toEqual([-1, false]);
    expect(form.getErrors('it').details.code).toBe('oneOf');
    await settle(() => setOptions(['a', 'b']));
    expect([select().value, inOneTick(form.validateAll)]).toEqual(['b', true]);
  });

  test.each([
    ['a choice', () => fireEvent.change(select(), { target: { value: 'b' } })],
    ['a blank', ({ form }) => form.setValue('it', '')],
    ['a revert', ({ form }) => form.revert()],
    ['its unmount', ({ setProps }) => setProps({ isGone: true })],
  ])('has no error after %s', async (_, mend) => {
    const view = setUp('a');
    inOneTick(() => view.form.setValue('it', 'x'));
    expect(view.form.isFormValid()).toBe(false);
    await settle(() => mend(view));
    expect(view.form.isFormValid()).toBe(true);
  });
});

test('a multiple select keeps a member that it does not list', async () => {
  const { form } = setUp([7, 'a'], { multiple: true });
  await userEvent.selectOptions(select(), 'b');
  expect(form.value.it).toEqual([7, 'a', 'b']);
  await userEvent.deselectOptions(select(), 'b');
  expect(form.isDirty()).toBe(false);
});

test('refused text is read again in another locale', () => {
  const draw = (form, { locale = 'en' }) => <Input form={form.field('it')} {...decimal({ locale })} />;
  const { form, setProps } = renderForm({ initialState: { it: 1 } }, draw, { wrapper: StrictMode });
  fireEvent.change(select(), { target: { value: '2,5' } });
  expect(form.isFormValid()).toBe(false);
  setProps({ locale: 'de' });
  expect([form.isFormValid(), form.getValue('it'), select().value]).toEqual([true, 2.5, '2,5']);
});
