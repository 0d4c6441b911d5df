import { createForm, getChanges, moveRow } from 'keypath-form';
import { renderForm, settle } from '../../support/react';
import { question, survey, surveyForm, textsOf } from '../../support/editors';

const moveFirst = (form, page = 1) =>
  moveRow(form.field('pages.0.questions.0'), form.field(['pages', page, 'questions']), 0);

describe('moveRow', () => {
  test('the key, errors, touched flags and origin go along, in one step', () => {
    const form = surveyForm();
    const row = form.field('pages.0.questions.0');
    const { key } = row;
    row.field('text').handleBlur();
    form.setErrors({ 'pages.0.questions.0.text': 'Taken.' });
    moveFirst(form);
    const moved = form.field('pages.1.questions.0');
    expect([moved.key, moved.isTouched(), moved.isDirty()]).toEqual([key, true, false]);
    expect(form.getAllErrors().map(({ keypath }) => keypath)).toEqual(['pages.1.questions.0.text']);
    form.undo();
    expect([form.isDirty(), row.keypath]).toEqual([false, 'pages.0.questions.0']);
  });

  test('`fields` applies by the new keypath', () => {
    const fields = { 'todo.*.id': () => 'To do.', 'done.*.id': () => 'Done.' };
    const form = createForm({ initialState: { todo: [{ id: 1 }], done: [] }, fields });
    form.validateAll();
    moveRow(form.field('todo.0'), form.field('done'), 0);
    form.validateAll();
    expect(form.getAllErrors().map(({ error }) => error.details.message)).toEqual(['Done.']);
  });

  test.each([
    ['into itself', (form) => moveRow(form.field('pages.0'), form.field('pages.0.questions'), 0)],
    ['into another form', (form) => moveRow(form.field('pages.0'), surveyForm().field('pages'), 0)],
    ['out of range', (form) => moveRow(form.field('pages.0.questions.0'), form.field('pages.1.questions'), 2)],
  ])('a move %s throws and changes nothing', (_, move) => {
    const form = surveyForm();
    expect(() => move(form)).toThrow(/pages/);
    expect(form.isDirty()).toBe(false);
  });

  test.each([0, 1])('reverting page %i leaves the row there once', (page) => {
    const form = surveyForm();
    moveFirst(form);
    form.field(['pages', page]).revert();
    expect(textsOf(form)).toEqual([['Q1', 'Q2'], ['Q3']]);
  });
});

describe('the merge', () => {
  async function merged(base, change, theirs) {
    const { form, setProps } = renderForm({ initialStateGetter: ({ data = base }) => data, history: 'merge' });
    await settle(() => change(form));
    await settle(() => setProps({ data: theirs }));
    expect(form.state.conflicts.size).toBe(0);
    return form;
  }
  const base = survey([1, 2], [3], []);
  const editFirst = (form) => form.setValue('pages.0.questions.0.text', 'mine');

  test('they move it and I edit it, and my undo finds it there', async () => {
    const form = await merged(base, editFirst, survey([2], [3, 1], []));
    expect(textsOf(form)).toEqual([['Q2'], ['Q3', 'mine'], []]);
    await settle(form.undo);
    expect(textsOf(form)).toEqual([['Q2'], ['Q3', 'Q1'], []]);
  });

  test('I move it and they edit it, and my undo keeps their edit', async () => {
    const form = await merged(base, moveFirst, survey([question(1, 'theirs'), 2], [3], []));
    expect(textsOf(form)).toEqual([['Q2'], ['theirs', 'Q3'], []]);
    await settle(form.undo);
    expect(textsOf(form)).toEqual([['theirs', 'Q2'], ['Q3'], []]);
  });

  test('both move it', async () => {
    expect(textsOf(await merged(base, moveFirst, survey([2], [3], [1])))).toEqual([['Q2'], ['Q1', 'Q3'], []]);
  });

  test('ids that count per parent stay different rows', async () => {
    const form = await merged(survey([1, 2], [1]), editFirst, survey([1, 2], [question(1, 'theirs'), 2]));
    expect(textsOf(form)).toEqual([
      ['mine', 'Q2'],
      ['theirs', 'Q2'],
    ]);
  });

  test('unrelated Lists share a row once moveRow has moved it', async () => {
    const move = (form) => moveRow(form.field('todo.0'), form.field('done'), 0);
    const board = (text) => ({ id: 1, todo: [question(1, text)], done: [] });
    const form = await merged(board('old'), move, board('new'));
    expect(form.value).toEqual({ id: 1, todo: [], done: [question(1, 'new')] });
  });
});

describe('getChanges', () => {
  test('it names leaves and rows', () => {
    const form = surveyForm();
    expect(getChanges(form)).toEqual([]);
    moveFirst(form);
    form.setValue('pages.1.questions.0.text', 'mine');
    form.field('pages.0.questions').remove(0);
    form.field('pages.0.questions').push(question(4));
    expect(getChanges(form)).toEqual([
      { type: 'removed', keypath: 'pages.0.questions.1', before: question(2) },
      { type: 'added', keypath: 'pages.0.questions.0', after: question(4) },
      { type: 'moved', keypath: 'pages.1.questions.0', from: 'pages.0.questions.0' },
      { type: 'changed', keypath: 'pages.1.questions.0.text', before: 'Q1', after: 'mine' },
    ]);
  });

  test('one row dragged past fifty is one change', () => {
    const form = createForm({ initialState: { rows: Array.from({ length: 51 }, (_, id) => ({ id })) } });
    form.field('rows').move(0, 50);
    expect(getChanges(form)).toEqual([{ type: 'moved', keypath: 'rows.50', from: 'rows.0' }]);
  });
});
