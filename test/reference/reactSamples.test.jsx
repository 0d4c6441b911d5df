// Runs the reference's components and hooks.
import { fireEvent, render, renderHook, screen } from '@testing-library/react';
import { getChanges, useField, validators } from 'keypath-form';
import { inOneTick, renderForm, settle } from '../support/react';
import { sampleOf } from './support';

const type = (input, value) => fireEvent.change(input, { target: { value } });

/** Renders `Input` on the field `it` of a new form. */
function renderInput(Input, value, { props, ...options } = {}) {
  const draw = (form) => <Input form={form.field('it')} {...props} />;
  const { form } = renderForm({ initialState: { it: value }, ...options }, draw);
  return { form, field: form.field('it') };
}

describe('inputs', () => {
  test('Invoice reads a field through the context', () => {
    const { Invoice } = sampleOf('guides/reusable-inputs.md', 'Invoice.tsx');
    expect(render(<Invoice />).container).toHaveTextContent('EUR');
  });

  test("Offer shows a locale's notation and local time, and stores a number and UTC", () => {
    const { field } = renderInput(sampleOf('guides/native-inputs.md', 'Offer.tsx').Offer, {
      price: 1234.5,
      endsAt: null,
    });
    expect(screen.getByLabelText('Price')).toHaveValue('1.234,50');
    type(screen.getByLabelText('Price'), '2.000,25');
    type(screen.getByLabelText('Ends at'), '2030-05-01T12:30');
    expect(field.value).toEqual({ price: 2000.25, endsAt: new Date(2030, 4, 1, 12, 30).toISOString() });
  });

  test('TitleInput works on any object with the four methods', async () => {
    const { TitleInput } = sampleOf('guides/reusable-inputs.md', 'TitleInput.tsx');
    const rules = new Set();
    const field = {
      getValue: () => 'Dig',
      setValue: jest.fn(),
      getErrors: () => ({ hasError: true, details: { message: 'Taken.' } }),
      addValidationFn: (rule) => rules.add(rule) && (() => rules.delete(rule)),
    };
    const { unmount } = render(<TitleInput form={field} />);
    type(screen.getByLabelText('Title'), 'Sow');
    expect(field.setValue.mock.calls).toEqual([['Sow']]);
    expect(screen.getByRole('alert')).toHaveTextContent('Taken.');
    expect(rules.size).toBe(1);
    await settle(unmount);
    expect(rules.size).toBe(0);
  });
});

describe('large editors', () => {
  test('getChanges(useField(form)) renders when the changes do', () => {
    const Changes = ({ form }) => getChanges(useField(form)).map(({ type, keypath }) => `${keypath} was ${type}.`);
    const { form, container } = renderForm({ renderOn: 'auto' }, (current) => <Changes form={current} />);
    inOneTick(() => form.setValue('name', 'Garden'));
    expect(container).toHaveTextContent('name was changed.');
  });

  test('Settings follows the kind of its row', () => {
    const { Settings } = sampleOf('guides/typescript.md', 'Settings.tsx');
    const { field } = renderInput(Settings, { kind: 'text', hint: '' }, { renderOn: 'auto' });
    expect(screen.queryByLabelText('Steps')).toBeNull();
    inOneTick(() => field.setValue({ kind: 'scale', steps: 5 }));
    expect(screen.getByLabelText('Steps')).toHaveValue(5);
  });

  test('"Save draft" sends what "Publish" refuses', async () => {
    const { Buttons } = sampleOf('guides/saving.md', 'Buttons.tsx');
    const sent = [];
    const options = {
      fields: { title: validators.required() },
      onSubmit: (_, { meta }) => sent.push(meta),
      onSubmitInvalid() {},
    };
    renderForm(options, (form) => <Buttons form={form} />);
    for (const name of ['Publish', 'Save draft']) await settle(() => fireEvent.click(screen.getByText(name)));
    expect(sent).toEqual(['draft']);
  });
});

test("several-people.md: a stale save is merged with the colleague's, and sent again", async () => {
  const project = { id: 1, version: 1, name: 'Garden', city: 'Leeds' };
  let stored = { ...project, version: 2, city: 'York' };
  async function put(values) {
    const ok = values.version === stored.version;
    if (ok) stored = { ...values, version: values.version + 1 };
    return { ok, status: ok ? 200 : 412, json: async () => stored };
  }
  const { useProjectForm } = sampleOf('guides/several-people.md', 'useProjectForm.ts', { globals: { put } });
  const { form } = renderHook(() => useProjectForm(project)).result.current;
  inOneTick(() => form.setValue('name', 'Orchard'));

  expect((await settle(form.submit)).status).toBe('succeeded');
  expect(stored).toEqual({ id: 1, version: 3, name: 'Orchard', city: 'York' });
  inOneTick(form.undo);
  expect(form.value).toMatchObject({ name: 'Garden', city: 'York' });
});

describe('recipes', () => {
  const recipe = (file) => sampleOf('recipes.md', file);
  const binding = (file) => sampleOf('guides/ui-kits.md', file);

  test('MuiText shows its error, and takes the focus', async () => {
    const options = { props: { label: 'Name' }, fields: { it: validators.required() } };
    const { form, field } = renderInput(binding('MuiText.tsx').MuiText, '', options);
    await settle(() => form.validate({ focus: true }));
    expect(screen.getByLabelText('Name')).toHaveFocus();
    expect(screen.getByLabelText('Name')).toHaveAccessibleDescription('This field is required.');
    type(screen.getByLabelText('Name'), 'Garden');
    expect(field.value).toBe('Garden');
  });

  test("Radix's switch stores a boolean, and is no submit button", () => {
    const { field } = renderInput(binding('radix.tsx').Toggle, false);
    fireEvent.click(screen.getByRole('switch'));
    expect(field.value).toBe(true);
    expect(screen.getByRole('switch')).toHaveAttribute('type', 'button');
  });

  test("react-select's option is stored as a string", () => {
    const { field } = renderInput(binding('selects.tsx').OneOf, null);
    fireEvent.keyDown(screen.getByRole('combobox'), { key: 'ArrowDown' });
    fireEvent.click(screen.getByRole('option', { name: 'Print' }));
    expect(field.value).toBe('Print');
  });

  test('AccountNumber shows groups of four, and stores the digits', () => {
    const { field } = renderInput(recipe('AccountNumber.tsx').AccountNumber, '');
    type(screen.getByRole('textbox'), '12 34567890');
    fireEvent.blur(screen.getByRole('textbox'));
    expect(screen.getByRole('textbox')).toHaveValue('1234 5678 90');
    expect(field.value).toBe('1234567890');
  });

  test("Title's warning does not block a save", async () => {
    const { form } = renderInput(recipe('Title.tsx').Title, '');
    type(screen.getByLabelText('Title'), 'x'.repeat(61));
    expect(screen.getByLabelText('Title')).toHaveAccessibleDescription(/may cut/);
    expect((await settle(form.submit)).status).toBe('succeeded');
  });

  test.each([
    ['/notes', 'succeeded'],
    ['/login', 'canceled'],
  ])('a redirect to %s ends the submit as %s', async (url, status) => {
    const saveAndRedirect = () => Promise.reject({ digest: `NEXT_REDIRECT;push;${url};307;` });
    const { useRedirectingForm } = sampleOf('guides/next.md', 'useRedirectingForm.ts', {
      globals: { saveAndRedirect },
    });
    const { form } = renderHook(useRedirectingForm).result.current;
    inOneTick(() => form.setValue('text', 'Dig'));
    expect((await settle(form.submit)).status).toBe(status);
    expect(form.isDirty()).toBe(status === 'canceled');
  });

  test('useTextInput takes bare text, and gives the error', () => {
    const { useTextInput } = binding('useTextInput.ts');
    let shown;
    function Native({ form }) {
      shown = useTextInput(form);
      return null;
    }
    renderInput(Native, 'Dig', { fields: { it: validators.required() } });
    inOneTick(() => shown.input.onChangeText(''));
    inOneTick(() => shown.input.onBlur());
    expect(shown).toMatchObject({ input: { value: '', editable: true }, error: 'This field is required.' });
  });
});
