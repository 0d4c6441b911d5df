import { act, fireEvent, screen } from '@testing-library/react';
import { List } from 'immutable';
import { StrictMode } from 'react';
import { AutoSave, createForm, useField } from 'keypath-form';
import { slowFn } from '../../support/stores';
import { Input, needsText, renderForm, settle } from '../../support/react';

beforeEach(() => jest.useFakeTimers());

const wait = (milliseconds = 60_000) => settle(() => jest.advanceTimersByTimeAsync(milliseconds));
const input = () => screen.getByLabelText('name');
const type = (value) => fireEvent.change(input(), { target: { value } });
const focus = () => act(() => input().focus());
const blur = () => act(() => input().blur());

function FourMethods({ form }) {
  const { getValue, setValue } = useField(form);
  return <input aria-label="name" value={getValue()} onChange={(event) => setValue(event.target.value)} />;
}

function setUp(options, Name = Input) {
  const onSubmit = slowFn();
  const view = renderForm(
    { initialState: { id: 1, name: 'Ink', note: 'Blue' }, onSubmit, onSubmitFail() {}, ...options },
    (form, { isOff }) => (
      <>
        <Name form={form.field('name')} />
        <Input form={form.field('note')} validation={{ getErrors: needsText }} />
        {!isOff && <AutoSave form={form} delay={500} />}
      </>
    ),
    { wrapper: StrictMode },
  );
  function answer(changes) {
    const [values, { form }] = onSubmit.mock.lastCall;
    return settle(() => {
      if (changes) form.markSaved({ stored: { ...values, ...changes } });
      onSubmit.pending.at(-1).resolve();
    });
  }
  return { ...view, onSubmit, answer, sent: () => onSubmit.mock.calls.map(([values]) => values.name) };
}

test('saves once after a pause, and not again for the answer', async () => {
  const { form, sent, answer } = setUp();
  type('P');
  await wait(400);
  type('Pa');
  await wait(400);
  expect(sent()).toEqual([]);
  await wait(100);
  await answer({ savedAt: 1 });
  await wait();
  expect([sent(), form.state.isDirty]).toEqual([['Pa'], false]);
});

test('saves at once when the page is hidden', () => {
  const { sent } = setUp();
  type('Paper');
  jest.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden');
  fireEvent(document, new Event('visibilitychange'));
  expect(sent()).toEqual(['Paper']);
});

test('saves what is waiting when the form unmounts, but not when it is only switched off', async () => {
  const off = setUp();
  type('Paper');
  off.setProps({ isOff: true });
  await wait();
  off.unmount();
  const gone = setUp();
  type('Paper');
  await settle(gone.unmount);
  expect([off.sent(), gone.sent()]).toEqual([[], ['Paper']]);
});

test('sends nothing invalid, and leaves the focus where it is', async () => {
  const { form, sent } = setUp();
  act(() => form.setValue('note', ''));
  focus();
  type('Paper');
  await wait();
  expect(sent()).toEqual([]);
  expect(input()).toHaveFocus();
});

test('never has two saves in flight, also after a cancel', async () => {
  const { form, sent, answer } = setUp();
  type('a');
  await wait();
  type('ab');
  await wait();
  expect(sent()).toEqual(['a']);
  await answer();
  act(form.cancel);
  type('abc');
  await wait(5000);
  expect(sent()).toEqual(['a', 'ab']);
  await answer();
  await wait();
  expect(sent()).toEqual(['a', 'ab', 'abc']);
});

test('does not try a failed save again until the next edit', async () => {
  const { onSubmit, sent } = setUp({ fields: { name: { normalize: (name) => name.trim() } } });
  type(' a ');
  await wait();
  await settle(() => onSubmit.pending[0].reject(new Error('down')));
  await wait();
  expect(sent()).toEqual(['a']);
  type('ab');
  await wait();
  expect(sent()).toEqual(['a', 'ab']);
});

describe.each([
  ['inputProps', Input],
  ['four methods', FourMethods],
])('the text under the caret of an input with %s', (_, Name) => {
  test('is not tidied until the user leaves it', async () => {
    const { sent, answer } = setUp({ fields: { name: { normalize: (name) => name.trim() } } }, Name);
    focus();
    type('Blue ');
    await wait();
    await answer();
    expect(input()).toHaveValue('Blue ');
    blur();
    await wait();
    expect([input().value, sent()]).toEqual(['Blue', ['Blue ', 'Blue']]);
  });

  test("takes the server's version only when the user leaves it", async () => {
    const { form, sent, answer } = setUp({}, Name);
    focus();
    type('Blue ');
    await wait();
    await answer({ name: 'Blue', note: 'Tidied' });
    await wait();
    expect([input().value, form.getValue('note')]).toEqual(['Blue ', 'Tidied']);
    blur();
    await wait();
    expect([input().value, sent(), form.state.isDirty]).toEqual(['Blue', ['Blue '], false]);
  });
});

test("a user's submit queues behind an autosave, and keeps its meta", async () => {
  const { form, onSubmit, answer } = setUp();
  type('a');
  await wait();
  act(() => void form.submit({ meta: 'publish' }));
  type('ab');
  await wait();
  await answer();
  expect(onSubmit.mock.calls.map(([{ name }, { meta }]) => [name, meta])).toEqual([
    ['a', undefined],
    ['ab', 'publish'],
  ]);
});

test('leaving a field after the server has refused the save keeps its text', async () => {
  const { form, answer } = setUp();
  focus();
  type('Paper');
  await wait();
  act(() => form.setErrors('Locked.'));
  await answer();
  blur();
  expect([input().value, form.state.isDirty]).toEqual(['Paper', true]);
});

test('edits that are waiting when another record opens are saved, with the props of their own', async () => {
  const initialStateGetter = ({ id = 1 }) => ({ id, name: `Ink ${id}`, note: 'Blue' });
  const { form, onSubmit, setProps, answer } = setUp({ initialStateGetter });
  type('Paper');
  setProps({ id: 2 });
  await wait();
  expect(onSubmit.mock.calls.map(([values, { props }]) => [values, props])).toEqual([
    [{ id: 1, name: 'Paper', note: 'Blue' }, {}],
  ]);
  await answer({ savedAt: 1 });
  expect(form.value).toEqual(initialStateGetter({ id: 2 }));
});

test("a connected form's last save is checked by the rules of the inputs that have gone", async () => {
  const onSubmit = jest.fn();
  const form = createForm({ initialState: { name: 'Ink' }, onSubmit });
  const { unmount } = renderForm(form, () => (
    <>
      <Input form={form.field('name')} validation={{ getErrors: needsText }} />
      <AutoSave form={form} />
    </>
  ));
  type('');
  await settle(unmount);
  expect([form.state.submitCount, onSubmit.mock.calls]).toEqual([1, []]);
  renderForm(form);
  expect(await settle(form.validate)).toBe(true);
});

test('a keystroke does not go through the rows of the form', () => {
  const { form } = setUp({ initialState: { id: 1, name: 'Ink', note: 'Blue', rows: [{ text: 'a' }, { text: 'b' }] } });
  act(() => form.setValue('rows.1.text', 'first'));
  const iterate = jest.spyOn(List.prototype, '__iterator');
  act(() => form.setValue('rows.1.text', 'second'));
  expect(iterate).not.toHaveBeenCalled();
  expect([...form.getValue('rows')]).toHaveLength(2);
  expect(iterate).toHaveBeenCalledTimes(1);
});
