// After a reload, the input whose rule covers a restored edit may not be there.
import { fireEvent, screen } from '@testing-library/react';
import { AutoSave, Draft } from 'keypath-form';
import { Input, renderForm, settle } from '../../support/react';
import { ink } from './support';

const wait = () => settle(() => jest.advanceTimersByTimeAsync(60_000));
const type = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } });
const getErrors = (name) => (/!/.test(name) ? 'No shouting.' : undefined);

function open(props, options) {
  const onSubmit = jest.fn();
  const draw = (form, { hasInput, saves, rule = { getErrors } }) => (
    <>
      {hasInput && <Input form={form.field('name')} validation={rule} />}
      <Input form={form.field('note')} />
      {saves && <AutoSave form={form} />}
      <Draft form={form} storageKey="item" include={['name', 'note']} />
    </>
  );
  const initialStateGetter = ({ entity = ink }) => entity;
  const page = renderForm({ initialStateGetter, onSubmit, ...options }, draw, { props });
  return { ...page, sent: () => onSubmit.mock.calls.map(([{ name }]) => name) };
}

function leave(name, { isBlurred, ...props } = {}, options) {
  const page = open({ hasInput: true, ...props }, options);
  type('name', name);
  if (isBlurred) fireEvent.blur(screen.getByLabelText('name'));
  page.unmount();
}

describe.each([
  ['has refused', { isBlurred: true }],
  ['has not run on', {}],
])('an edit that its rule %s', (_, how) => {
  test('is held by AutoSave, while the input is missing and once it has come', async () => {
    leave('Ink!', how);
    const page = open({ saves: true });
    await wait();
    type('note', 'Red');
    await wait();
    page.setProps({ saves: true, hasInput: true });
    await wait();
    expect([page.sent(), screen.getByRole('alert').textContent]).toEqual([[], 'No shouting.']);
  });

  test('is held in a kept record too', async () => {
    leave('Ink!', how);
    const page = open({ saves: true });
    page.setProps({ saves: true, entity: { id: 8 } });
    await wait();
    expect([page.sent(), page.form.state.unsavedRecords[0].reason]).toEqual([[], 'invalid']);
  });

  test("makes a submit invalid under 'check', after any number of reloads and a normalizer", async () => {
    const options = { unmounted: 'check', fields: { name: { normalize: (name) => name.trim() } } };
    leave('Ink! ', how, options);
    for (const note of ['One', '', 'Three']) {
      const page = open({}, options);
      if (note) type('note', note);
      const { status, errors } = await settle(page.form.submit);
      expect([status, [...errors.keys()]]).toEqual(['invalid', ['name']]);
      page.unmount();
    }
  });
});

test('AutoSave sends a valid edit once its input has come', async () => {
  leave('Paper');
  const page = open({ saves: true });
  await wait();
  expect(page.sent()).toEqual([]);
  page.setProps({ saves: true, hasInput: true });
  await wait();
  expect(page.sent()).toEqual(['Paper']);
});

test.each([
  ['its rule has passed', { isBlurred: true }],
  ['no rule has covered', { rule: {} }],
])('an edit that %s is sent without its input', async (_, how) => {
  leave('Paper', how, { unmounted: 'check' });
  const page = open({ saves: true }, { unmounted: 'check' });
  await wait();
  expect(page.sent()).toEqual(['Paper']);
});

test('a check that passes after a reload holds after the next', async () => {
  leave('Paper', {}, { unmounted: 'check' });
  const second = open({ hasInput: true }, { unmounted: 'check' });
  await settle(second.form.validate);
  second.unmount();
  expect((await settle(open({}, { unmounted: 'check' }).form.submit)).status).toBe('succeeded');
});

test("without 'check', the user's own submit goes by the inputs that are there", async () => {
  leave('Paper');
  expect((await settle(open({}).form.submit)).status).toBe('succeeded');
});
