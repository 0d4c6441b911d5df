import { fireEvent, render, screen } from '@testing-library/react';
import { StrictMode, createRef } from 'react';
import { alerts, append, browserAsks, button, guide } from './support';
import { input, press, replace, settle, slow, wait } from './support';

const [SEEDS, TOOLS] = ['Seeds', 'Tools'].map((title) => ({ id: title.toLowerCase(), title }));
const leftBehind = () => screen.queryAllByRole('status').map(({ textContent }) => textContent.split(' is not')[0]);

beforeEach(() => jest.useFakeTimers());

/** The page, on a store that gets each answer of `request`. */
function open() {
  let count = 0;
  const crypto = { randomUUID: () => `made-${++count}` };
  const { NotesPage } = guide('list-and-editor', { globals: { crypto } })('NotesPage.jsx');
  const request = slow();
  const notes = new Map([SEEDS, TOOLS].map((note) => [note.id, note]));
  const page = () => <NotesPage notes={[...notes.values()]} saveNote={saveNote} />;
  const { rerender } = render(page(), { wrapper: StrictMode });

  function deliver(note) {
    notes.set(note.id, note);
    rerender(page());
    return note;
  }
  function saveNote(note) {
    return request(note).then(deliver);
  }
  return { request, deliver, accept: () => request.answer(request.sent().at(-1)) };
}

test('saves half a second after the last edit, one request at a time', async () => {
  const { request, accept } = open();
  await append('Title', ' 1');
  await wait(499);
  expect(request).not.toHaveBeenCalled();
  await wait(1);
  await append('Title', '0');
  await wait(2000);
  expect(request).toHaveBeenCalledTimes(1);
  await accept();
  await wait(500);
  await accept();
  expect(request.sent().map(({ title }) => title)).toEqual(['Seeds 1', 'Seeds 10']);
  expect(button('Seeds 10')).toBeInTheDocument();
  expect(browserAsks()).toBe(false);
});

test('saves at once when another note is opened', async () => {
  const { request, accept } = open();
  await append('Title', '!');
  await press('Tools');
  expect(request.sent()).toEqual([{ ...SEEDS, title: 'Seeds!' }]);
  expect(leftBehind()).toEqual([]);
  await accept();
  expect(input('Title')).toHaveValue('Tools');
  expect(button('Seeds!')).toBeInTheDocument();
});

test.each([
  ['the button', () => press('Not saved. Try again')],
  ['an edit', () => append('Title', '!')],
  ['coming back online', () => settle(() => fireEvent(window, new Event('online')))],
])('a failed save is tried again by %s', async (_, retry) => {
  const { request, accept } = open();
  await append('Title', '!');
  await wait(500);
  await request.fail();
  await retry();
  await wait(500);
  expect(request).toHaveBeenCalledTimes(2);
  await accept();
  expect(screen.queryByText(/Not saved/)).toBeNull();
});

test.each([
  ['Keep mine', 'Seeds!', 1],
  ['Take theirs', 'Bulbs', 0],
])('a conflict waits for "%s"', async (choice, title, requests) => {
  const { request, deliver } = open();
  await append('Title', '!');
  deliver({ ...SEEDS, title: 'Bulbs' });
  await wait(2000);
  expect(alerts()).toEqual([expect.stringContaining('Someone else has changed this note.')]);
  expect(request).not.toHaveBeenCalled();
  await press(choice);
  await wait(500);
  expect(alerts()).toEqual([]);
  expect(input('Title')).toHaveValue(title);
  expect(request).toHaveBeenCalledTimes(requests);
});

test('an invalid note is not sent, is listed, guards the page, and opens as it was', async () => {
  const { request } = open();
  await replace('Title', '');
  await press('Tools');
  await wait(2000);
  expect(request).not.toHaveBeenCalled();
  expect(leftBehind()).toEqual(['"Untitled"']);
  expect(browserAsks()).toBe(true);
  await press('Open');
  expect(input('Title')).toHaveValue('');
  expect(alerts()).toEqual(['This field is required.']);
});

test('a note whose save fails is listed until it is discarded', async () => {
  const { request } = open();
  await append('Title', '!');
  await press('Tools');
  await request.fail();
  expect(leftBehind()).toEqual(['"Seeds!"']);
  await press('Discard');
  expect(leftBehind()).toEqual([]);
  await press('Seeds');
  expect(input('Title')).toHaveValue('Seeds');
});

test('a new note is sent once something is typed, and under the same id at each try', async () => {
  const { request, accept } = open();
  await press('New note');
  await wait(2000);
  expect(request).not.toHaveBeenCalled();
  await append('Title', 'Pots');
  await wait(500);
  await request.fail();
  await press('Not saved. Try again');
  await accept();
  const [first, second] = request.sent();
  expect(first).toEqual({ id: expect.stringMatching(/^made-/), title: 'Pots' });
  expect(second).toEqual(first);
  expect(button('Pots')).toBeInTheDocument();
});

describe('the editor alone', () => {
  const { NoteEditor } = guide('list-and-editor')('NoteEditor.jsx');

  function openEditor(first, keyOf = () => undefined) {
    const [request, ref] = [slow(), createRef()];
    const editor = (note) => <NoteEditor key={keyOf(note)} ref={ref} note={note} saveNote={request} />;
    const { rerender } = render(editor(first));
    return { request, form: ref.current.props.form, show: (note) => settle(() => rerender(editor(note))) };
  }

  test("learns a new note's id from markSaved", async () => {
    const { request } = openEditor({ title: '' });
    await append('Title', 'Pots');
    await wait(500);
    await request.answer({ id: 9, title: 'Pots' });
    await append('Title', '!');
    await wait(500);
    expect(request.sent()).toEqual([{ title: 'Pots' }, { id: 9, title: 'Pots!' }]);
  });

  test('with a key, loses a note that cannot be saved', async () => {
    const { show } = openEditor(SEEDS, (note) => note.id);
    await replace('Title', '');
    await show(TOOLS);
    expect(leftBehind()).toEqual([]);
    await show(SEEDS);
    expect(input('Title')).toHaveValue('Seeds');
  });

  test.each([
    ['saves a deleted note without a reset', () => {}, 1],
    ['does not after a reset', (form) => form.reset(), 0],
  ])('%s', async (_, beforeDeleting, requests) => {
    const { request, form, show } = openEditor(SEEDS);
    await append('Title', '!');
    await settle(() => beforeDeleting(form));
    await show(TOOLS);
    await wait(2000);
    expect(request).toHaveBeenCalledTimes(requests);
  });
});
