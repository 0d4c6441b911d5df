import { StrictMode } from 'react';
import { createStore } from 'zustand/vanilla';
import { AutoSave, Draft, fromStore } from 'keypath-form';
import { Input, inOneTick, needsText, renderForm, settle } from '../support/react';

const COMPANY = { id: 1, isCompany: true, vat: 'GB1' };

beforeEach(() => localStorage.clear());

function setUp(options, extra = () => null) {
  const store = createStore(() => COMPANY);
  const draw = (form) => (
    <>
      {form.getValue('isCompany') && (
        <Input form={form.field('vat')} validation={{ getErrors: needsText, unmounted: 'clear' }} />
      )}
      {extra(form)}
    </>
  );
  const view = renderForm({ initialStateGetter: fromStore(store), ...options }, draw, { wrapper: StrictMode });
  return { ...view, store, tick: (isCompany) => settle(() => view.form.setValue('isCompany', isCompany)) };
}

test.each([
  [undefined, null],
  ['none', 'none'],
])('with the default %p, a hidden field is sent as %p', async (defaultValue, vat) => {
  const { form, tick } = setUp({ fields: { vat: { defaultValue } } });
  await tick(false);
  expect(await settle(form.submit)).toMatchObject({ status: 'succeeded', values: { vat } });
});

describe.each([
  ['the stored value', 'GB1'],
  ['what was typed', 'GB2'],
])('%s', (_, vat) => {
  test.each([
    ['with the input', ({ tick }) => tick(true)],
    ['by one undo', ({ form }) => settle(form.undo)],
  ])('returns %s', async (_, show) => {
    const view = setUp();
    inOneTick(() => view.form.setValue('vat', vat));
    await view.tick(false);
    await show(view);
    expect(view.form.value).toEqual({ ...COMPANY, vat });
  });

  test('returns after an autosave', async () => {
    jest.useFakeTimers();
    const { form, tick } = setUp({ onSubmit() {} }, (form) => <AutoSave form={form} />);
    inOneTick(() => form.setValue('vat', vat));
    await tick(false);
    await settle(() => jest.advanceTimersByTimeAsync(5000));
    expect(form.state.clean.get('vat')).toBe(null);
    await tick(true);
    expect([form.getValue('vat'), form.state.conflicts.size]).toEqual([vat, 0]);
  });

  test('stays hidden in a restored draft, and returns from it', async () => {
    const open = () => setUp({}, (form) => <Draft form={form} storageKey="it" include={['isCompany', 'vat']} />);
    const first = open();
    inOneTick(() => first.form.setValue('vat', vat));
    await first.tick(false);
    first.unmount();
    const { form, store, tick } = open();
    await settle(() => store.setState({ name: 'News' }));
    expect(form.getValue('vat')).toBe(null);
    await tick(true);
    expect(form.getValue('vat')).toBe(vat);
  });
});

test('a revert brings the stored value back', async () => {
  const { form, tick } = setUp();
  await tick(false);
  await settle(form.revert);
  expect([form.value, form.state.hasUnsavedInput]).toEqual([COMPANY, false]);
});

test.each([true, false])('a record that opens with the input hidden stays as stored, after %p', async (wasShown) => {
  const { form, store, tick } = setUp();
  await tick(wasShown);
  await settle(() => store.setState({ id: 2, isCompany: false, vat: 'OLD' }));
  await settle(() => store.setState({ name: 'News' }));
  expect([form.getValue('vat'), form.isDirty()]).toEqual(['OLD', false]);
});
