// Several tabs on one storage. The browser specs repeat the main cases with real tabs.
import { fireEvent } from '@testing-library/react';
import { settle } from '../../support/react';
import { createTab, installLocks } from '../../support/tabs';
import { hidePage, ink, leaveDraft, openPage, storedKeys, storedText, waitLong } from './support';

async function openIn(tab, ...rest) {
  const page = await tab(async () => {
    const opened = openPage(...rest);
    await settle();
    return opened;
  });
  const type = (changes) => tab(() => (page.edit(changes), waitLong()));
  const close = () => tab(() => settle(page.unmount));
  return { ...page, type, close, reload: async () => (await close(), openIn(tab, ...rest)) };
}

const openTab = (...rest) => openIn(createTab(), ...rest);

describe.each([
  ['with Web Locks', true],
  ['without Web Locks', false],
])('%s', (_, hasLocks) => {
  let locks;
  beforeEach(() => void (locks = hasLocks && installLocks()));
  afterEach(() => void (locks && locks.uninstall()));

  test('a tab that types nothing does not write its old copy over what the first goes on writing', async () => {
    const first = await openTab(ink);
    await first.type({ note: 'One line' });
    const idle = await openTab(ink);
    await first.type({ note: 'An hour of text' });
    await first.close();
    idle.deliver({ ...ink, name: 'Renamed' });
    waitLong();
    await idle.close();
    expect([storedKeys(), (await openTab(ink)).values().note]).toEqual([['item:7'], 'An hour of text']);
  });

  test('nor does it bring back a row that the first has saved', async () => {
    const props = { include: ['rows'] };
    const saved = { id: 7, rows: [{ id: 1, text: 'Nib' }] };
    const options = { onSubmit: (_, { form }) => form.markSaved({ stored: saved }) };
    const first = await openTab({ id: 7, rows: [] }, props, options);
    await first.type({ rows: [{ text: 'Nib' }] });
    const idle = await openTab({ id: 7, rows: [] }, props);
    await settle(first.form.submit);
    hidePage();
    await first.close();
    await idle.close();
    expect((await openTab(saved, props)).values()).toEqual(saved);
  });

  test('each tab has its own edits after its own reload, in any order', async () => {
    let [first, second] = [await openTab(ink), await openTab(ink)];
    await first.type({ note: 'First' });
    await second.type({ note: 'Second' });
    for (let round = 0; round < 2; round++) {
      second = await second.reload();
      first = await first.reload();
      expect([first.values().note, second.values().note]).toEqual(['First', 'Second']);
    }
  });

  test("a closed tab's draft goes to the next that opens the record", async () => {
    const [first, second] = [await openTab(ink, {}, { onSubmit() {} }), await openTab(ink)];
    await first.type({ name: 'Paper' });
    await second.type({ note: 'Second' });
    await second.close();
    await settle(first.form.submit);
    const next = await openTab({ ...ink, name: 'Paper' });
    expect(next.values()).toEqual({ id: 7, name: 'Paper', note: 'Second' });
  });

  test('a lone tab has the plain key, and restores at once', () => {
    leaveDraft(ink, { note: 'Red' });
    expect([storedKeys(), sessionStorage.length, storedText()]).toEqual([
      ['item:7'],
      0,
      expect.not.stringMatching(/held/),
    ]);
    expect(openPage(ink).values().note).toBe('Red');
  });

  test.each([
    ['a record', ink],
    ['a new record', { name: '', note: '' }],
  ])(
    `${hasLocks ? 'a tab leaves alone' : 'a tab restores'} the draft of %s that a living tab has`,
    async (_, entity) => {
      const first = await openTab(entity);
      await first.type({ note: 'First' });
      const second = await openTab(entity);
      expect(second.values().note).toBe(hasLocks ? entity.note : 'First');
      await second.type({ name: 'Second' });
      await first.type({ note: 'First, and more' });
      expect((await first.reload()).values()).toEqual({ ...entity, note: 'First, and more' });
      expect((await second.reload()).values().name).toBe('Second');
    },
  );

  test("a save that ends after a remount does not make the next form's draft a second one", async () => {
    let answer;
    const options = { onSubmit: () => new Promise((resolve) => (answer = resolve)) };
    const first = openPage(ink, {}, options);
    first.edit({ name: 'Paper' });
    await settle(() => void first.form.submit());
    first.edit({ note: 'Red' });
    first.unmount();
    const second = openPage(ink);
    await settle(answer);
    second.edit({ note: 'Redder' });
    second.unmount();
    expect(storedKeys()).toEqual(['item:7']);
  });
});

describe('a Web Lock', () => {
  let locks;
  beforeEach(() => void (locks = installLocks()));
  afterEach(() => locks.uninstall());

  test('that has ended with a crash frees the draft, for one tab only', async () => {
    const crashed = await openTab(ink);
    await crashed.type({ note: 'Red' });
    locks.crash();
    const [next, other] = [openPage(ink), openPage(ink)];
    await settle();
    expect([next.values().note, other.values().note]).toEqual(['Red', 'Blue']);
  });

  test('is held only while there is a draft of an open record, on a page that shows', async () => {
    const page = openPage(ink);
    const counts = [];
    const steps = [
      () => {},
      () => page.edit({ note: 'Red' }),
      hidePage,
      () => fireEvent(window, new Event('pageshow')),
      () => page.deliver({ id: 8 }),
      () => page.deliver(ink),
      page.form.revert,
    ];
    for (const step of steps) {
      await settle(step);
      await settle(waitLong);
      counts.push(locks.held.size);
    }
    expect(counts).toEqual([0, 1, 0, 1, 0, 1, 0]);
  });
});
