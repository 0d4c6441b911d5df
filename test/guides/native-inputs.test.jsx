import { render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { alerts, append, click, guide, input, leave, press, renderForm, replace, settle, slow, user } from './support';

const sample = guide('native-inputs');

test('each element stores a value of its own type', async () => {
  const { Settings } = sample('Settings.jsx');
  const save = slow();
  const teams = ['Design', 'Print'].map((name, index) => ({ id: index + 1, name }));
  render(<Settings save={save} teams={teams} />, { wrapper: StrictMode });
  await append('Seats', '2');
  for (const label of ['Public', 'Saturday', 'Sunday', '60 minutes']) await click(label);
  await user().selectOptions(input('Team'), 'Print');
  await append('Note', 'Hi');
  await press('Save');
  await save.answer();

  await replace('Seats', '');
  for (const label of ['Public', 'Saturday']) await click(label);
  await press('Save');
  const first = { seats: 12, isPublic: true, days: ['Saturday', 'Sunday'], interval: 60, teamId: 2, note: 'Hi' };
  expect(save.sent()).toEqual([first, { ...first, seats: null, isPublic: false, days: ['Sunday'] }]);
});

describe('useTownReset', () => {
  const { useTownReset } = sample('useTownReset.js');
  const place = { id: 1, region: 'North', town: 'York' };
  const Reset = ({ form }) => useTownReset(form) ?? null;
  const open = () =>
    renderForm({ initialStateGetter: (props) => props.place }, (form) => <Reset form={form} />, { props: { place } });

  test('clears the town, and one undo takes back both changes', async () => {
    const { form } = open();
    await settle(() => form.setValue('region', 'South'));
    expect(form.value.town).toBe('');
    await settle(form.undo);
    expect(form.value).toEqual(place);
  });

  test.each([
    ['copied with it', (form) => form.setValue({ id: 1, region: 'South', town: 'Bath' })],
    ['autofilled before it', (form) => [form.setValue('town', 'Bath'), form.setValue('region', 'South')]],
    ['autofilled after it', (form) => [form.setValue('region', 'South'), form.setValue('town', 'Bath')]],
  ])('leaves a town that is %s', async (_, fill) => {
    const { form } = open();
    await settle(() => fill(form));
    expect(form.value).toEqual({ id: 1, region: 'South', town: 'Bath' });
  });

  test('leaves a town that comes with new data', () => {
    const { form, setProps } = open();
    setProps({ place: { id: 1, region: 'South', town: 'Bath' } });
    expect(form.value.town).toBe('Bath');
  });
});

describe('LogoInput', () => {
  const { LogoInput } = sample('LogoInput.jsx');
  const choose = (name) => user().upload(input('Logo'), new File([''], name));

  function open() {
    const [upload, onSubmit] = [slow(), jest.fn()];
    const draw = (form) => <LogoInput form={form.field('logo')} upload={upload} />;
    return { upload, onSubmit, ...renderForm({ initialState: { logo: null }, onSubmit }, draw) };
  }

  test('a submit waits for the upload, and a second file aborts the first', async () => {
    const { form, upload, onSubmit } = open();
    await choose('first.png');
    await choose('second.png');
    expect(upload.mock.calls.map(([, signal]) => signal.aborted)).toEqual([true, false]);
    expect(screen.getByText('Uploading…')).toBeInTheDocument();
    await settle(() => void form.submit());
    expect(onSubmit).not.toHaveBeenCalled();
    await upload.answer('/second.png');
    expect(onSubmit.mock.calls[0][0]).toEqual({ logo: '/second.png' });
  });

  test('a failure shows on the field', async () => {
    const { upload } = open();
    await choose('first.png');
    await upload.fail(new Error('Too large.'));
    expect(alerts()).toEqual(['Too large.']);
  });
});

test('a file input stores the File', async () => {
  const draw = (form) => <input aria-label="File" {...form.field('file').inputProps({ type: 'file' })} />;
  const { form } = renderForm({}, draw);
  const file = new File([''], 'logo.png');
  await user().upload(input('File'), file);
  expect(form.value.file).toBe(file);
});

function openPrice() {
  const { PriceInput } = sample('PriceInput.jsx');
  const draw = (form) => <PriceInput form={form.field('price')} />;
  return renderForm({ initialState: { price: 100 }, onSubmit() {} }, draw, { wrapper: StrictMode }).form;
}

test('PriceInput stores cents, and shows the text as typed until a blur', async () => {
  const form = openPrice();
  expect(input('Price')).toHaveValue('1.00');
  await replace('Price', '12.5');
  expect(form.value.price).toBe(1250);
  expect(input('Price')).toHaveValue('12.5');
  await leave();
  expect(input('Price')).toHaveValue('12.50');
});

test('text that parse cannot read stays, and blocks the save', async () => {
  const form = openPrice();
  await replace('Price', '12x');
  await leave();
  expect((await settle(() => form.submit())).status).toBe('invalid');
  expect(input('Price')).toHaveValue('12x');
  expect(alerts()).toEqual(['Enter an amount, such as 12.50.']);
});
