import * as library from 'keypath-form';
import { StrictMode } from 'react';
import { alerts, append, button, click, guide, input, leave, press, renderForm, replace, settle } from './support';

const sample = guide('reusable-inputs');
const submit = (form) => settle(() => form.submit());

/** Puts a sample's component on a keypath of a new form. */
function open(name, initialState, keypath, from = sample) {
  const Input = from(name)[name];
  const draw = (form, { isHidden }) => !isHidden && <Input form={form.field(keypath)} label="Input" />;
  const { form, setProps } = renderForm({ initialState, onSubmit() {} }, draw, { wrapper: StrictMode });
  return { form, hide: () => settle(() => setProps({ isHidden: true })) };
}

test('UrlInput blocks a save at any keypath, with one message that is linked to it', async () => {
  const { form } = open('UrlInput', { shop: { homepage: '' } }, 'shop.homepage');
  expect((await submit(form)).status).toBe('invalid');
  expect(input('Input')).toHaveAccessibleDescription('This field is required.');
  await append('Input', 'nowhere');
  expect(form.getErrors('shop.homepage').details.code).toBe('url');
  await replace('Input', 'https://example.com');
  expect((await submit(form)).status).toBe('succeeded');
});

test('url() alone passes an empty field', () => {
  const form = library.createForm({ initialState: { url: '' }, fields: { url: library.validators.url() } });
  expect(form.validateAll()).toBe(true);
});

test('PercentInput stores a number or null, and checks it', async () => {
  const { form } = open('PercentInput', { share: 5 }, 'share');
  await append('Input', '00');
  expect(form.value.share).toBe(500);
  await leave();
  expect(alerts()).toEqual(['Enter 0 to 100.']);
  await replace('Input', '');
  expect(form.value.share).toBeNull();
  expect(alerts()).toEqual([]);
});

test.each([
  ['UrlInput', 'nowhere'],
  ['PercentInput', 500],
])('once %s has unmounted, its rule ends and its value is saved', async (name, value) => {
  const { form, hide } = open(name, { value: null }, 'value');
  await append('Input', String(value));
  await hide();
  expect(await submit(form)).toMatchObject({ status: 'succeeded', values: { value } });
});

test('without withField, the rule outlives its input', async () => {
  const modules = { 'keypath-form': { ...library, withField: (Input) => Input } };
  const { PercentInput } = guide('reusable-inputs', { modules })('PercentInput.jsx');
  const draw = (form, { isHidden }) => !isHidden && <PercentInput form={form.field('share')} label="Input" />;
  const { form, setProps } = renderForm({ initialState: { share: 500 } }, draw);
  await settle(() => setProps({ isHidden: true }));
  expect(await settle(() => form.validate())).toBe(false);
});

test('Redirect reverts its own fields alone', async () => {
  const { form } = open('Redirect', { name: 'Test', redirect: { url: 'https://example.com', share: 5 } }, 'redirect');
  await settle(() => form.setValue('name', 'Trial'));
  expect(button('Revert this redirect')).toBeDisabled();
  await append('Address', '/new');
  await append('Share of visitors', '0');
  expect(form.value.redirect).toEqual({ url: 'https://example.com/new', share: 50 });
  await press('Revert this redirect');
  expect(form.value).toEqual({ name: 'Trial', redirect: { url: 'https://example.com', share: 5 } });
});

test('Billing takes a hidden VAT number back, and returns it with its input', async () => {
  const { form } = open('Billing', { isCompany: true, vat: 'GB1' }, '');
  await append('VAT number', '23');
  await click('Company');
  expect(form.value).toEqual({ isCompany: false, vat: 'GB1' });
  await click('Company');
  expect(input('VAT number')).toHaveValue('GB123');
});

test("with 'clear', hiding the input removes a stored number", async () => {
  const useField = (field, options) => library.useField(field, options && { ...options, unmounted: 'clear' });
  const cleared = guide('reusable-inputs', { modules: { 'keypath-form': { ...library, useField } } });
  const { form } = open('Billing', { isCompany: true, vat: 'GB1' }, '', cleared);
  await click('Company');
  expect((await submit(form)).values).toEqual({ isCompany: false, vat: null });
});
