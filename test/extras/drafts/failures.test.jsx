import { act } from '@testing-library/react';
import { settle } from '../../support/react';
import { ink, leaveDraft, openPage, storedText, waitLong } from './support';

async function expectToWorkOn(page) {
  page.edit({ name: 'Glue' });
  waitLong();
  expect(await settle(page.form.submit)).toMatchObject({ status: 'succeeded', values: { name: 'Glue' } });
}

const throwing = (error) => () => {
  throw error;
};

describe('a full storage', () => {
  const cause = new DOMException('Full', 'QuotaExceededError');
  const fill = () => jest.spyOn(Storage.prototype, 'setItem').mockImplementation(throwing(cause));

  test('goes to onError with the cause', async () => {
    fill();
    const page = openPage(ink);
    await expectToWorkOn(page);
    expect(page.onError).toHaveBeenCalledTimes(1);
    expect(page.onError.mock.lastCall[0]).toBeInstanceOf(Error);
    expect(page.onError.mock.lastCall[0].cause).toBe(cause);
  });

  test('is tried again at the next edit', () => {
    const [setItem, page] = [fill(), openPage(ink)];
    page.edit({ name: 'Paper' });
    waitLong();
    setItem.mockRestore();
    page.edit({ note: 'Black' });
    page.unmount();
    expect(openPage(ink).values()).toEqual({ id: 7, name: 'Paper', note: 'Black' });
  });

  test('does not keep an older draft from being dropped', () => {
    leaveDraft(ink, { name: 'Paper' });
    fill();
    const page = openPage(ink);
    page.edit({ name: 'Paper, and much more' });
    waitLong();
    act(page.form.markSaved);
    expect(storedText()).toBe('');
  });

  test("goes to the latest render's onError", () => {
    fill();
    const [page, onError] = [openPage(ink), jest.fn()];
    page.edit({ name: 'Paper' });
    page.setProps({ entity: ink, draft: { onError } });
    waitLong();
    expect([page.onError.mock.calls.length, onError.mock.calls.length]).toEqual([0, 1]);
  });
});

describe('a missing storage goes to onError', () => {
  test('where the browser blocks it', async () => {
    const cause = new DOMException('Denied', 'SecurityError');
    jest.spyOn(window, 'localStorage', 'get').mockImplementation(throwing(cause));
    const page = openPage(ink);
    await expectToWorkOn(page);
    expect(page.onError.mock.calls[0][0].cause).toBe(cause);
  });

  test('where there is none', async () => {
    jest.spyOn(window, 'localStorage', 'get').mockReturnValue(null);
    const page = openPage(ink);
    await expectToWorkOn(page);
    expect(page.onError).toHaveBeenCalled();
  });
});

describe('a corrupt draft', () => {
  const draftOf = (entries) => JSON.stringify({ version: 1, loaded: true, entries });
  const good = { path: ['name'], base: 'Ink', value: 'Paper' };

  test.each([
    ['cut short', draftOf([good]).slice(0, -9)],
    ['empty', ''],
    ['null', 'null'],
    ["another program's", '{"name":"Paper"}'],
    ['without entries', '{"version":1}'],
    ['with a null entry', draftOf([good, null])],
    ['with a bad path', draftOf([good, { path: [{}], value: 1 }])],
    ['with an unknown tag', draftOf([good, { path: ['note'], value: { $: 'regexp' } }])],
    ['with a bad payload', draftOf([good, { path: ['note'], value: { $: 'set', value: 1 } }])],
  ])('%s goes to onError, restores nothing, and is replaced by the next edit', async (_, text) => {
    localStorage.setItem('item:7', text);
    const page = openPage(ink);
    expect(page.values()).toEqual(ink);
    expect(page.onError).toHaveBeenCalledTimes(1);
    expect(page.onError.mock.lastCall[0].cause).toBeDefined();
    await expectToWorkOn(page);
    expect(storedText()).toContain('Glue');
  });

  test('whose root is no object leaves the form whole', async () => {
    localStorage.setItem('item:7', draftOf([{ path: [], base: ink, value: 'text' }]));
    const page = openPage(ink, { include: [''] });
    expect(page.values()).toEqual(ink);
    expect(page.onError).toHaveBeenCalledTimes(1);
    await expectToWorkOn(page);
  });

  test('reaches no prototype', () => {
    const entry = '{"path":["note"],"base":"Blue","value":{"__proto__":{"isPolluted":true}}}';
    localStorage.setItem('item:7', `{"version":1,"loaded":true,"entries":[${entry}]}`);
    const page = openPage(ink);
    act(() => void page.form.submit());
    waitLong();
    expect({}.isPolluted).toBeUndefined();
    expect(page.form.getValue(['note', '__proto__', 'isPolluted'])).toBe(true);
    page.unmount();
  });
});

test('a draft of a shape that the data no longer has goes to onError', async () => {
  const include = ['note.color'];
  leaveDraft({ ...ink, note: { color: 'Blue' } }, { 'note.color': 'Black' }, { include });
  const page = openPage(ink, { include });
  expect(page.onError).toHaveBeenCalledTimes(1);
  await expectToWorkOn(page);
});

test('a draft in a newer format goes to onError, and outlasts edits, a save and a revert', async () => {
  const newer = '{"version":2,"changes":"of another shape"}';
  localStorage.setItem('item:7', newer);
  const page = openPage(ink, {}, { onSubmit() {} });
  expect(page.onError.mock.lastCall[0].message).toContain('version 2');
  await expectToWorkOn(page);
  page.edit({ note: 'Black' });
  act(page.form.revert);
  page.edit({ note: 'Red' });
  page.unmount();
  expect(localStorage.getItem('item:7')).toBe(newer);
});

test('without onError, development logs the failure', () => {
  localStorage.setItem('item:7', '{');
  openPage(ink, { onError: undefined });
  expect(takeWarnings()).toEqual([expect.stringContaining('item:7')]);
});

test('an onError that throws does not take the page down', async () => {
  localStorage.setItem('item:7', '{');
  await expectToWorkOn(openPage(ink, { onError: throwing(new Error('Broken')) }));
  expect(takeWarnings()).toEqual([expect.stringContaining('Broken')]);
});
