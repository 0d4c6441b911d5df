import { act, fireEvent, render } from '@testing-library/react';
import { Activity, StrictMode } from 'react';
import { Draft, createForm } from 'keypath-form';
import { settle } from '../../support/react';
import { hidePage, ink, leaveDraft, openPage, storedKeys, storedText, waitLong } from './support';

const countWrites = () => jest.spyOn(Storage.prototype, 'setItem');

test('draws nothing, and stores nothing for a clean form', () => {
  const { container, unmount } = openPage(ink);
  expect(container).toBeEmptyDOMElement();
  waitLong();
  hidePage();
  unmount();
  expect(storedKeys()).toEqual([]);
});

test('stores an edit in localStorage, with a version', () => {
  openPage(ink).edit({ name: 'Paper' });
  waitLong();
  expect(JSON.parse(localStorage.getItem('item:7'))).toMatchObject({ version: 1 });
  expect(storedText()).toContain('Paper');
});

test('uses the storage that it is given', () => {
  const texts = new Map();
  const storage = {
    getItem: (key) => texts.get(key),
    setItem: (key, text) => texts.set(key, text),
    removeItem: (key) => texts.delete(key),
  };
  leaveDraft(ink, { name: 'Paper' }, { storage });
  expect(storedKeys()).toEqual([]);
  const page = openPage(ink, { storage });
  expect(page.values().name).toBe('Paper');
  act(page.form.revert);
  expect(texts.size).toBe(0);
});

describe('include', () => {
  const account = { id: 7, token: 'old secret', login: { email: 'a@b.org', password: 'old secret' } };

  test('is all that is stored, of the edits and of the clean data', () => {
    const changes = { token: 'new secret', 'login.password': 'new secret', 'login.email': 'c@d.org' };
    leaveDraft(account, changes, { include: ['login.email'] });
    expect(storedText()).toContain('c@d.org');
    expect(storedText()).not.toMatch(/secret|token|password/);
  });

  test.each([[['login.email']], [[]]])('%j stores nothing when only other fields have changed', (include) => {
    leaveDraft(account, { token: 'new secret' }, { include });
    expect(storedKeys()).toEqual([]);
  });

  test('takes every kind of keypath', () => {
    const entity = { id: 7, users: { 'a@b.org': 1 }, rows: ['a', 'b'] };
    const include = [['users', 'a@b.org'], 'rows[1]'];
    leaveDraft(entity, { 'users["a@b.org"]': 2, 'rows.0': 'x', 'rows.1': 'y' }, { include });
    expect(openPage(entity, { include }).values()).toEqual({ id: 7, users: { 'a@b.org': 2 }, rows: ['a', 'y'] });
  });

  test('may name a field and one under it', () => {
    const include = ['login.email', 'login'];
    leaveDraft(account, { 'login.email': 'c@d.org' }, { include });
    const page = openPage(account, { include });
    expect([page.values().login.email, page.form.state.conflicts.size]).toEqual(['c@d.org', 0]);
  });

  test('that has become narrower restores no more than it names, and the rest leaves the storage', () => {
    leaveDraft(account, { 'login.email': 'c@d.org', 'login.password': 'new secret' }, { include: ['login'] });
    const page = openPage(account, { include: ['login.email'] });
    expect(page.values().login).toEqual({ email: 'c@d.org', password: 'old secret' });
    waitLong();
    expect(storedText()).not.toContain('secret');
  });

  test("is the latest render's", () => {
    const page = openPage(ink);
    page.edit({ name: 'Paper', note: 'secret' });
    page.setProps({ entity: ink, draft: { include: ['name'] } });
    waitLong();
    expect(storedText()).toContain('Paper');
    expect(storedText()).not.toContain('secret');
  });

  test.each([[undefined], [['rows.*.name']], [['a..b']]])('%j goes to onError, and nothing is stored', (include) => {
    const page = openPage(ink, { include });
    page.edit({ name: 'Paper' });
    waitLong();
    expect(page.onError).toHaveBeenCalled();
    expect(storedKeys()).toEqual([]);
  });
});

describe('when it writes', () => {
  test('not at each keystroke, nor at each render', () => {
    const [page, writes, serializations] = [openPage(ink), countWrites(), jest.spyOn(JSON, 'stringify')];
    for (let length = 1; length <= 20; length++) {
      page.edit({ name: 'x'.repeat(length) });
      page.deliver({ ...ink });
    }
    expect(serializations).not.toHaveBeenCalled();
    waitLong();
    expect(writes).toHaveBeenCalledTimes(1);
  });

  test('now and then, during typing that never pauses', () => {
    const [page, writes] = [openPage(ink), countWrites()];
    for (let length = 1; length <= 100; length++) {
      page.edit({ name: 'x'.repeat(length) });
      act(() => void jest.advanceTimersByTime(100));
    }
    expect(writes.mock.calls.length).toBeGreaterThan(0);
    expect(writes.mock.calls.length).toBeLessThan(20);
  });

  test('not for a blur or an error', () => {
    const page = openPage(ink);
    page.edit({ name: 'Paper' });
    waitLong();
    const writes = countWrites();
    act(page.form.field('name').handleBlur);
    act(() => page.form.setErrors({ name: 'Taken.' }));
    waitLong();
    expect(writes).not.toHaveBeenCalled();
  });

  test.each([
    ['the page is left', hidePage],
    [
      'the tab is hidden',
      () => {
        jest.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden');
        fireEvent(document, new Event('visibilitychange'));
      },
    ],
    ['it unmounts', (page) => page.unmount()],
  ])('at once when %s, and leaves no timer', (_, leave) => {
    const page = openPage(ink, {}, {}, StrictMode);
    page.edit({ name: 'Paper' });
    leave(page);
    expect(storedText()).toContain('Paper');
    jest.runAllTicks();
    expect(jest.getTimerCount()).toBe(0);
  });

  test('edits that were made before it mounted', () => {
    const form = createForm({ initialState: ink });
    form.setValue('name', 'Paper');
    render(<Draft form={form} storageKey="item" include={['name']} />);
    hidePage();
    expect(storedText()).toContain('Paper');
  });

  test('edits that were made while Activity hid it', async () => {
    const form = createForm({ initialState: ink });
    const draw = (mode) => (
      <Activity mode={mode}>
        <Draft form={form} storageKey="item" include={['name']} />
      </Activity>
    );
    const { rerender } = render(draw('visible'));
    form.setValue('name', 'Paper');
    await settle(() => rerender(draw('hidden')));
    form.setValue('name', 'Glue');
    await settle(() => rerender(draw('visible')));
    hidePage();
    expect(storedText()).toContain('Glue');
  });

  test('not after it has unmounted', () => {
    const form = createForm({ initialState: ink });
    render(<Draft form={form} storageKey="item" include={['name']} />).unmount();
    form.setValue('name', 'Paper');
    waitLong();
    hidePage();
    expect(storedKeys()).toEqual([]);
  });
});

test('says what to write when it is given a copy of the form', () => {
  expect(() => render(<Draft form={{ ...createForm() }} storageKey="item" include={[]} />)).toThrow('form={form}');
});
