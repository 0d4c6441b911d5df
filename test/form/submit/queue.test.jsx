import { fireEvent, screen } from '@testing-library/react';
import { ErrorSummary, FieldError } from 'keypath-form';
import { saving } from '../../support/stores';
import { Input, needsText, renderForm, settle } from '../../support/react';

const INK = { id: 1, name: 'Ink' };

test('several submits queue as one, which sends the latest values with the latest meta', async () => {
  const { form, onSubmit, succeed } = saving(INK);
  const outcomes = ['draft', 'publish'].map((meta) => form.submit({ meta, queue: true }));
  form.setValue('name', 'later');
  await succeed();
  onSubmit.pending[1].resolve();
  expect(onSubmit.mock.calls.map(([{ name }, { meta }]) => [name, meta])).toEqual([
    ['typed', undefined],
    ['later', 'publish'],
  ]);
  for (const outcome of outcomes)
    expect(await outcome).toMatchObject({ status: 'succeeded', values: { name: 'later' } });
});

test.each([
  ['a reset', ({ form }) => form.reset()],
  ['another record', ({ deliver }) => deliver({ id: 2 })],
  ['cancel', ({ form }) => form.cancel()],
])('%s cancels the queue', async (_, interrupt) => {
  const running = saving(INK);
  const outcome = running.form.submit({ queue: true });
  interrupt(running);
  await running.succeed();
  expect(await outcome).toEqual({ status: 'canceled' });
  expect(running.onSubmit).toHaveBeenCalledTimes(1);
});

test('the button that was pressed reaches the callbacks', async () => {
  const onSubmitSuccess = jest.fn();
  renderForm({ onSubmit() {}, onSubmitSuccess }, (form) => (
    <form onSubmit={form.submit}>
      <button>Save</button>
      <button>Publish</button>
    </form>
  ));
  await settle(() => fireEvent.click(screen.getByText('Publish')));
  expect(onSubmitSuccess.mock.lastCall[1].submitter).toBe(screen.getByText('Publish'));
});

test.each([
  ['a rule', { fields: { name: needsText } }],
  ['the server', { onSubmit: (_, { form }) => form.setErrors({ name: 'Taken.' }) }],
])('onSubmitInvalid hears of what %s refuses', async (_, options) => {
  const onSubmitInvalid = jest.fn();
  const { form } = renderForm({ ...options, onSubmitInvalid });
  await settle(() => form.submit({ meta: 'publish' }));
  expect(onSubmitInvalid.mock.calls.map(([errors, { meta }]) => [[...errors.keys()], meta])).toEqual([
    [['name'], 'publish'],
  ]);
});

test.each([
  ['nothing', () => null, [expect.stringMatching(/nothing shows, at "hidden"/)]],
  ['its input', (form) => <Input form={form.field('hidden')} />, []],
  ['a FieldError', (form) => <FieldError form={form.field('hidden')} />, []],
  ['an ErrorSummary', (form) => <ErrorSummary form={form} />, []],
  ['formState', (form) => form.state.errors.size, []],
])('a submit that is blocked by an error which %s shows warns accordingly', async (_, draw, warnings) => {
  jest.useFakeTimers();
  const { form } = renderForm({ fields: { hidden: needsText } }, draw);
  await settle(form.submit);
  jest.advanceTimersByTime(1000);
  expect(takeWarnings()).toEqual(warnings);
});
