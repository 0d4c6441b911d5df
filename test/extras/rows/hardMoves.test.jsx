// Moves in trees, during saves and across a reload.
import { Draft, createForm, fromStore, getChanges, moveRow } from 'keypath-form';
import { renderForm, settle } from '../../support/react';
import { deferred, question, survey, textsOf, tick } from '../../support/editors';

function following(data, options) {
  const listeners = new Set();
  const store = {
    getState: () => data,
    subscribe: (listener) => listeners.add(listener).delete.bind(listeners, listener),
  };
  function deliver(next) {
    data = next;
    listeners.forEach((listener) => listener());
  }
  return { form: createForm({ initialStateGetter: fromStore(store), onSubmitFail() {}, ...options }), deliver };
}

const node = (id, ...children) => ({ id, children });
const idsIn = ({ children }) => children.flatMap((child) => [child.id, ...idsIn(child)]);
const board = (text) => ({ id: 1, todo: [question(1, text)], done: [] });

test('two rows that are moved into each other are each there once', () => {
  const { form, deliver } = following(node('root', node('parent', node('a')), node('b')));
  moveRow(form.field('children.1'), form.field('children.0.children.0.children'), 0);
  deliver(node('root', node('parent'), node('b', node('a'))));
  expect(idsIn(form.value)).toEqual(['parent', 'a', 'b']);
});

test('a moved row inside another moved row takes their edit', () => {
  const { form, deliver } = following(node('root', node('a'), node('b'), node('c')));
  moveRow(form.field('children.0'), form.field('children.1.children'), 0);
  moveRow(form.field('children.0'), form.field('children.1.children'), 0);
  deliver(node('root', { ...node('a'), text: 'theirs' }, node('b'), node('c')));
  expect(form.value).toEqual(node('root', node('c', node('b', { ...node('a'), text: 'theirs' }))));
});

test('a row that they take out of a page that I have deleted stays', () => {
  const { form, deliver } = following(survey([1, 2], [3]));
  form.field('pages').remove(0);
  deliver(survey([2], [3, 1]));
  expect(textsOf(form)).toEqual([['Q3', 'Q1']]);
});

test('a row that I deleted and they moved and edited is a conflict, which can bring it back', () => {
  const { form, deliver } = following(survey([1, 2], [3]));
  form.field('pages.0.questions').remove(0);
  deliver(survey([2], [3, question(1, 'theirs')]));
  expect(textsOf(form)).toEqual([['Q2'], ['Q3']]);
  expect([...form.state.conflicts.keys()]).toEqual(['pages.1.questions']);
  form.resolveConflict('pages.1.questions', 'theirs');
  expect(textsOf(form)).toEqual([['Q2'], ['Q3', 'theirs']]);
});

test('a temporary id gives way in the List that its row has moved to', async () => {
  const request = deferred();
  const { form, deliver } = following(board(), {
    isTemporaryId: (id) => id === 'new',
    onSubmit: () => request.promise,
  });
  form.field('todo').push(question('new', 'Mine'));
  form.submit();
  moveRow(form.field('todo.1'), form.field('done'), 0);
  deliver({ ...board(), todo: [question(1), question(2, 'Mine')] });
  request.resolve();
  await tick();
  expect(form.value).toEqual({ ...board(), done: [question(2, 'Mine')] });
});

test('what they add to a moved row is no part of the echo of a refused save', async () => {
  const request = deferred();
  const { form, deliver } = following(survey([1], []), { onSubmit: () => request.promise });
  moveRow(form.field('pages.0.questions.0'), form.field('pages.1.questions'), 0);
  form.submit();
  deliver(survey([], [question(1, 'theirs')]));
  request.reject(new Error('Refused.'));
  await tick();
  expect(textsOf(form)).toEqual([[], ['theirs']]);
});

test('a draft remembers a move between unrelated Lists', async () => {
  const draw = (form) => <Draft form={form} storageKey="board" include={['todo', 'done']} />;
  const first = renderForm({ initialState: board('old') }, draw);
  await settle(() => moveRow(first.form.field('todo.0'), first.form.field('done'), 0));
  await settle(first.unmount);
  const { form } = renderForm({ initialState: board('new') }, draw);
  await settle();
  expect(form.value.done).toEqual([question(1, 'new')]);
  expect(getChanges(form)).toEqual([{ type: 'moved', keypath: 'done.0', from: 'todo.0' }]);
});
