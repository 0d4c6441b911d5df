import { moveRow } from 'keypath-form';
import { surveyForm, textsOf } from '../../support/editors';

test('a batch is one step, one notice and one round of checks, and reads see its writes', () => {
  const rule = jest.fn(() => 'No.');
  const form = surveyForm({ fields: { title: rule } });
  form.validateAll();
  rule.mockClear();
  const listener = jest.fn();
  form.subscribe(listener);
  form.batch(() => {
    form.setValue('title', 'A');
    form.batch(() => form.setValue('title', `${form.getValue('title')}B`));
    form.field('pages.0.questions').remove(0);
  });
  expect(rule.mock.calls.map(([value]) => value)).toEqual(['AB']);
  expect(listener).toHaveBeenCalledTimes(1);
  form.undo();
  expect([form.isDirty(), form.state.canUndo]).toEqual([false, false]);
});

test('a batch that throws leaves values, handles, errors and the history as they were', () => {
  const form = surveyForm();
  const row = form.field('pages.0.questions.0');
  form.setErrors({ 'pages.0.questions.0.text': 'Taken.' });
  const before = form.getValue();
  function change() {
    moveRow(row, form.field('pages.1.questions'), 0);
    form.field('pages').remove(1);
    form.revert();
    form.setValue('title', 'A');
    throw new Error('Stop.');
  }
  expect(() => form.batch(change)).toThrow('Stop.');
  expect(form.getValue()).toBe(before);
  expect(row.getErrors('text').details.message).toBe('Taken.');
  expect(form.state.canUndo).toBe(false);
  row.field('text').setValue('mine');
  expect(textsOf(form)).toEqual([['mine', 'Q2'], ['Q3']]);
});

test('an inner batch that throws takes back only its own edits', () => {
  const form = surveyForm();
  function inner() {
    form.field('pages').remove(0);
    throw new Error('Stop.');
  }
  form.batch(() => {
    form.setValue('title', 'A');
    expect(() => form.batch(inner)).toThrow('Stop.');
  });
  expect([form.value.title, form.value.pages.length]).toEqual(['A', 2]);
});

test('a function that is async, or gives a promise, is refused', () => {
  const form = surveyForm();
  expect(() => form.batch(async () => form.setValue('title', 'A'))).toThrow(/async/);
  expect(() => form.batch(() => Promise.resolve(form.setValue('title', 'A')))).toThrow(/async/);
  expect(form.isDirty()).toBe(false);
});
