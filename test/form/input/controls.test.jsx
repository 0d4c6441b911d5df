import * as Checkbox from '@radix-ui/react-checkbox';
import * as Switch from '@radix-ui/react-switch';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { memo } from 'react';
import Select from 'react-select';
import { FormProvider, useField, useForm, useFormContext, validators } from 'keypath-form';
import { Boundary, Input, renderForm, settle } from '../../support/react';

beforeAll(() => {
  globalThis.ResizeObserver ??= class {
    observe() {}
    unobserve() {}
    disconnect() {}
  };
});

function Toggle({ form, Kit = Switch }) {
  const { value, onChange, ...rest } = useField(form, { getErrors: validators.accepted() }).controlProps();
  return <Kit.Root {...rest} checked={value} onCheckedChange={onChange} />;
}

describe.each([
  ['switch', Switch],
  ['checkbox', Checkbox],
])("Radix's %s on controlProps", (role, Kit) => {
  const setUp = () =>
    renderForm({ initialState: { it: false } }, (form) => (
      <form onSubmit={form.submit}>
        <Toggle form={form.field('it')} Kit={Kit} />
      </form>
    ));

  test('takes a click without submitting, and keeps it through a reset', () => {
    const { form, container } = setUp();
    fireEvent.click(screen.getByRole(role));
    act(() => container.querySelector('form').reset());
    expect([form.value.it, form.state.submitCount]).toEqual([true, 0]);
    expect(screen.getByRole(role)).toBeChecked();
  });

  test('gets the focus and the error of a failed submit', async () => {
    await settle(setUp().form.submit);
    expect(screen.getByRole(role)).toHaveFocus();
    expect(screen.getByRole(role)).toBeInvalid();
  });
});

test('react-select takes controlProps as they are, for a field that holds its options', () => {
  const options = ['Red', 'Blue'].map((label) => ({ label, value: label }));
  const { form } = renderForm({ initialState: { colours: [options[0]] } }, (current) => (
    <Select isMulti menuIsOpen options={options} {...current.field('colours').controlProps()} />
  ));
  fireEvent.click(screen.getByText('Blue'));
  expect(form.value.colours).toEqual(options);
});

const Tags = ({ value }) => <p>{value.join(', ')}</p>;

test.each([
  ['lands on a button', (form) => <Switch.Root {...form.field('on').inputProps({ type: 'checkbox' })} />],
  ['hands on a List', (form) => <Tags value={form.field('tags').inputProps().value} />],
  ['is spread with a List', (form) => <input {...form.field('tags').inputProps()} />],
])('development points to controlProps when inputProps %s', (_, draw) => {
  renderForm({ initialState: { on: true, tags: ['a'] } }, draw).setProps({});
  expect(takeWarnings()).toEqual([expect.stringMatching(/"(on|tags)".*controlProps/)]);
});

test.each([
  ['is left behind', ({ id, name, onBlur }) => <input id={id} name={name} onBlur={onBlur} />],
  ['is replaced', (props) => <input {...Object.assign(props, { value: 'a' })} />],
])('development is silent when the List from inputProps %s', (_, draw) => {
  renderForm({ initialState: { tags: ['a'] } }, (form) => draw(form.field('tags').inputProps())).setProps({});
  expect(screen.getByRole('textbox').name).toBe('tags');
  expect(takeWarnings()).toEqual([]);
});

test('every binding carries `disabled` while the option is true, and only then', () => {
  const [Text, Box] = [memo(Input), memo(Toggle)];
  let form;
  function Page({ disabled }) {
    form = useForm({ initialState: { text: '', box: false }, disabled }).form;
    return [<Text key="text" form={form.field('text')} />, <Box key="box" form={form.field('box')} />];
  }
  const { rerender } = render(<Page disabled={false} />);
  expect(form.field('text').inputProps()).not.toHaveProperty('disabled');
  rerender(<Page disabled />);
  act(() => form.setValue('text', 'By code'));
  expect(screen.getByRole('textbox')).toHaveValue('By code');
  for (const role of ['textbox', 'switch']) expect(screen.getByRole(role)).toBeDisabled();
  rerender(<Page />);
  for (const role of ['textbox', 'switch']) expect(screen.getByRole(role)).toBeEnabled();
});

describe('useFormContext', () => {
  test('gives a subscribed handle, and renders only for that field', () => {
    const drawn = [];
    const Deep = memo(({ at }) => {
      drawn.push(at);
      return JSON.stringify(useFormContext(at).value);
    });
    const { form, container } = renderForm({ initialState: { a: 1, b: 2 } }, (current) => (
      <FormProvider form={current}>
        <Deep at="a" />
        <Deep at="b" />
        <Deep />
      </FormProvider>
    ));
    drawn.length = 0;
    act(() => form.setValue('a', 3));
    expect([container.textContent, drawn]).toEqual(['32{"a":3,"b":2}', ['a', undefined]]);
  });

  test('says what is missing without a provider', () => {
    const Lost = () => useFormContext().keypath;
    render(
      <Boundary>
        <Lost />
      </Boundary>,
    );
    expect(screen.getByText(/needs a <FormProvider/)).toBeInTheDocument();
    takeWarnings();
  });
});
