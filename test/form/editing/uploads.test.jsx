import { AutoSave, moveRow, validators } from 'keypath-form';
import { Input, inOneTick, needsText, renderForm, settle } from '../../support/react';
import { deferred, surveyForm, tick } from '../../support/editors';

const IMAGE = 'pages.0.questions.0.image';

function upload(form, keypath = IMAGE) {
  const work = deferred();
  work.landed = form.field(keypath).setValueAsync(({ signal }) => {
    work.signal = signal;
    return work.promise;
  });
  return work;
}

test('the field is pending and unsaved until the value lands as one step', async () => {
  const form = surveyForm();
  const work = upload(form);
  expect(form.field(IMAGE).isValidating()).toBe(true);
  expect(form.state.hasUnsavedInput).toBe(true);
  work.resolve('a.png');
  expect(await work.landed).toBe(true);
  expect([form.getValue(IMAGE), form.isValidating()]).toEqual(['a.png', false]);
  form.undo();
  expect(form.isDirty()).toBe(false);
});

test.each([undefined, []])('a submit with only: %j waits for it, and sends the result', async (only) => {
  const onSubmit = jest.fn();
  const form = surveyForm({ onSubmit, fields: { 'pages.*.questions.0.image': validators.required() } });
  const works = [upload(form), upload(form, 'pages.1.questions.0.image')];
  const outcome = form.submit({ only });
  for (const work of works) {
    await tick();
    expect(onSubmit).not.toHaveBeenCalled();
    work.resolve('a.png');
  }
  expect((await outcome).values.pages[0].questions[0].image).toBe('a.png');
});

test("an upload that ends during a submit's checks is checked, and does not cancel it", async () => {
  const check = deferred();
  const fields = { title: () => check.promise, [IMAGE]: (name) => name === 'a.exe' && 'No image.' };
  const form = surveyForm({ onSubmit() {}, fields });
  const outcome = form.submit();
  upload(form).resolve('a.exe');
  await tick();
  check.resolve();
  expect((await outcome).status).toBe('invalid');
});

test.each([undefined, []])('a rejection shows on the field and stops a submit with only: %j', async (only) => {
  const onSubmit = jest.fn();
  const form = surveyForm({ onSubmit });
  const work = upload(form);
  const outcome = form.submit({ only });
  work.reject(new Error('Too large.'));
  expect(await work.landed).toBe(false);
  expect((await outcome).status).toBe('invalid');
  expect(form.getErrors(IMAGE).details.message).toBe('Too large.');
  expect(onSubmit).not.toHaveBeenCalled();
});

test.each([
  ['a later value', (form) => form.setValue(IMAGE, 'b.png')],
  ['the same value, set again', (form) => form.setValue(IMAGE, null)],
  ['a later upload', (form) => upload(form)],
  ['a revert', (form) => form.revert()],
  ['a reset', (form) => form.reset()],
  ["the row's removal", (form) => form.field('pages.0.questions').remove(0)],
])('%s aborts it', async (_, interrupt) => {
  const form = surveyForm();
  const work = upload(form);
  interrupt(form);
  expect(await work.landed).toBe(false);
  expect(work.signal.aborted).toBe(true);
  work.resolve('a.png');
  await tick();
  expect(JSON.stringify(form.value)).not.toContain('a.png');
});

test('it follows its row to another List', async () => {
  const form = surveyForm();
  const work = upload(form);
  moveRow(form.field('pages.0.questions.0'), form.field('pages.1.questions'), 1);
  expect([0, 1].map((index) => form.field(['pages', index]).isValidating())).toEqual([false, true]);
  work.resolve('a.png');
  await work.landed;
  expect(form.getValue('pages.1.questions.1.image')).toBe('a.png');
});

test('it goes on when its row is set with the same value in the field', async () => {
  const form = surveyForm();
  const work = upload(form);
  const row = form.field('pages.0.questions.0');
  row.setValue({ ...row.value, text: 'mine' });
  work.resolve('a.png');
  expect(await work.landed).toBe(true);
});

test('a revert earlier in the same batch does not abort it', async () => {
  const form = surveyForm();
  let work;
  form.batch(() => {
    form.revert();
    work = upload(form);
  });
  work.resolve('a.png');
  expect(await work.landed).toBe(true);
});

test('a waiting submit runs the rules of the inputs that the value mounts', async () => {
  const draw = (form) => form.value.image && <Input form={form.field('alt')} validation={{ getErrors: needsText }} />;
  const { form } = renderForm({ initialState: { image: null, alt: '' }, onSubmit() {}, onSubmitInvalid() {} }, draw);
  let work, outcome;
  inOneTick(() => {
    work = upload(form, 'image');
    outcome = form.submit();
  });
  // `act` would hold back the render, which a browser does not.
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  work.resolve('a.png');
  const { status } = await outcome;
  await tick();
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  expect(status).toBe('invalid');
});

test('AutoSave saves it after the form has unmounted', async () => {
  const onSubmit = jest.fn();
  const { form, unmount } = renderForm({ initialState: { id: 1, image: null }, onSubmit }, (form) => (
    <AutoSave form={form} />
  ));
  let work;
  inOneTick(() => (work = upload(form, 'image')));
  await settle(unmount);
  await settle(() => work.resolve('a.png'));
  expect(onSubmit.mock.calls.map(([values]) => values)).toEqual([{ id: 1, image: 'a.png' }]);
});

describe('when the form goes to another record', () => {
  async function leaveDuringUpload(draw) {
    const onSubmit = jest.fn();
    const initialStateGetter = ({ id = 1 }) => ({ id, image: null });
    const { form, setProps } = renderForm({ initialStateGetter, onSubmit }, draw);
    let work;
    inOneTick(() => (work = upload(form, 'image')));
    await settle(() => setProps({ id: 2 }));
    await settle(() => work.resolve('a.png'));
    await settle(tick);
    expect(form.getValue('image')).toBe(null);
    return { work, sent: onSubmit.mock.calls.map(([values]) => values) };
  }

  test('AutoSave saves it to the record that it keeps', async () => {
    const { sent } = await leaveDuringUpload((form) => <AutoSave form={form} delay={0} />);
    expect(sent).toEqual([{ id: 1, image: 'a.png' }]);
  });

  test('it is aborted with a record that is dropped', async () => {
    const { work } = await leaveDuringUpload();
    expect([await work.landed, work.signal.aborted]).toEqual([false, true]);
  });
});
