import { fireEvent, render, screen } from '@testing-library/react';
import * as library from 'keypath-form';
import { StrictMode, createRef } from 'react';
import { alerts, append, browserAsks, button, guide } from './support';
import { input, press, replace, settle, slow, wait } from './support';

const [SEEDS, TOOLS] = ['Seeds', 'Tools'].map((title) => ({ id: title.toLowerCase(), title }));
const leftBehind = () => screen.queryAllByRole('status').map(({ textContent }) => textContent.split(' is not')[0]);

beforeEach(() => jest.useFakeTimers());

/** The page, on a store that gets each answer of `request`. */
function open(modules = {}) {
  let count = 0;
  const crypto = { randomUUID: () => `made-${++count}` };
  const { NotesPage } = guide('list-and-editor', { globals: { crypto }, modules })('NotesPage.jsx');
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

test('Enter saves at once, but not during a conflict', async () => {
  const { request, deliver, accept } = open();
  await append('Title', '!{Enter}');
  await accept();
  await append('Title', '?');
  deliver({ ...SEEDS, title: 'Bulbs' });
  await append('Title', '{Enter}');
  await wait(2000);
  expect(request.sent()).toEqual([{ ...SEEDS, title: 'Seeds!' }]);
  expect(input('Title')).toHaveValue('Seeds!?');
  expect(button('Keep mine')).toBeInTheDocument();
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
  expect(input('Title')).toHaveFocus();
  expect(alerts()).toEqual(['This field is required.']);
});

test('a note whose save fails is listed until it is discarded', async () => {
  const { request } = open();
  await append('Title', '!');
  await press('Tools');
  await request.fail();
  expect(leftBehind()).toEqual(['"Seeds!"']);
  await press('Discard');
  expect(input('Title')).toHaveFocus();
  expect(leftBehind()).toEqual([]);
  await press('Seeds');
  expect(input('Title')).toHaveValue('Seeds');
});

test('a double click on Discard spares the note that moves up', async () => {
  const { request } = open();
  for (const next of ['Tools', 'New note']) {
    await append('Title', '!');
    await press(next);
    await request.fail();
  }
  for (const detail of [1, 2]) await settle(() => fireEvent.click(screen.getAllByText('Discard')[0], { detail }));
  expect(leftBehind()).toEqual(['"Tools!"']);
});

describe("a colleague's change to a note that was left", () => {
  /** Leaves a note whose save then fails, and comes back online once the colleague has saved. */
  async function retry(news, options) {
    const Form = (own) => library.Form({ ...own, ...options });
    const page = open({ 'keypath-form': { ...library, Form } });
    page.deliver({ ...SEEDS, body: 'Old', version: 1 });
    await append('Title', '!');
    await press('Tools');
    await page.request.fail();
    page.deliver({ ...SEEDS, body: 'Old', version: 2, ...news });
    await settle(() => fireEvent(window, new Event('online')));
    return page;
  }

  test('is not seen, so a retry sends the old values', async () => {
    const { request } = await retry({ body: 'New' });
    expect(request.sent()[1]).toMatchObject({ title: 'Seeds!', body: 'Old' });
  });

  test('is spared in another field if only the changes are sent', async () => {
    const onSubmit = (values, { form, props }) => props.saveNote(form.getMutatedValues().toJS());
    const { request } = await retry({ body: 'New' }, { onSubmit });
    expect(request.sent()[1]).toEqual({ id: 'seeds', title: 'Seeds!' });
  });

  test('becomes a conflict when the server refuses the old version', async () => {
    const onSubmit = async (values, { form, props }) => form.rebase(await props.saveNote(values));
    const { request } = await retry({ title: 'Bulbs' }, { versionKey: 'version', onSubmit });
    expect(request.sent()[1].version).toBe(1);
    await request.answer({ ...SEEDS, title: 'Bulbs', body: 'Old', version: 2 });
    await press('Open');
    await wait(2000);
    expect(request).toHaveBeenCalledTimes(2);
    expect(input('Title')).toHaveValue('Seeds!');
    expect(button('Take theirs')).toBeInTheDocument();
  });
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

  test('keeps what was typed when that id is selected, and then opens a second new note', async () => {
    const { request, show } = openEditor({ title: '' });
    await append('Title', 'Pots{Enter}!');
    await request.answer({ id: 9, title: 'Pots' });
    await show({ id: 9, title: 'Pots' });
    expect(input('Title')).toHaveValue('Pots!');
    await show({ title: '' });
    expect(input('Title')).toHaveValue('');
    expect(request.sent()).toEqual([{ title: 'Pots' }, { id: 9, title: 'Pots!' }]);
  });

  test.each([
    ['setValue', TOOLS, (field, upload) => upload().then((url) => field.setValue(url))],
    ['setValueAsync', SEEDS, (field, upload) => field.setValueAsync(upload)],
  ])('a late %s lands in %j', async (_, note, start) => {
    const { request, form, show } = openEditor(SEEDS);
    const upload = slow();
    await settle(() => void start(form.field('photo'), upload));
    await show(TOOLS);
    await upload.answer('peas.png');
    await wait(500);
    expect(request.sent()).toEqual([{ ...note, photo: 'peas.png' }]);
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
