// The guards, the draft, the merge, the history and AutoSave have one idea of what is unsaved.
import { fireEvent, screen } from '@testing-library/react';
import { useEffect, useState } from 'react';
import { AutoSave, Draft, LeaveGuard } from 'keypath-form';
import { Input, deferred, inOneTick, needsText, renderForm, settle } from '../support/react';
import { slowFn } from '../support/stores';

beforeEach(() => {
  jest.useFakeTimers();
  localStorage.clear();
});

const wait = (milliseconds = 60_000) => settle(() => jest.advanceTimersByTimeAsync(milliseconds));
const type = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } });
const shown = (label) => screen.getByLabelText(label).value;
const asks = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
const click = (label) =>
  settle(() => {
    fireEvent.click(screen.getByLabelText(label));
    fireEvent.blur(screen.getByLabelText(label));
  });

const ITEM = { id: 1, name: 'Ink', count: 250, min: 0, isGift: true, card: 'Love', files: [{ id: 1, url: 'old' }] };
const INCLUDE = ['name', 'count', 'isGift', 'card', 'files'];

/** Keeps its children for a while after they are to go. */
function Fade({ isIn, duration, children }) {
  const [wasIn, setWasIn] = useState(isIn);
  useEffect(() => {
    const timer = setTimeout(() => setWasIn(isIn), duration);
    return () => clearTimeout(timer);
  }, [isIn, duration]);
  return (isIn || (wasIn && duration > 0)) && children;
}

const isEnough = (count, all) => (count < all.get('min') ? 'Too few.' : undefined);

function open({ saves, drafts, unmounted = 'clear', fade = 0, item = ITEM, ...options } = {}) {
  const onSubmit = slowFn();
  const draw = (form) => (
    <>
      <Input form={form.field('name')} validation={{ getErrors: needsText }} />
      <Input form={form.field('count')} parse={Number} validation={{ getErrors: isEnough }} />
      <Input form={form.field('isGift')} type="checkbox" />
      <Fade isIn={form.getValue('isGift')} duration={fade}>
        <Input form={form.field('card')} validation={{ unmounted }} />
      </Fade>
      {saves ? <AutoSave form={form} delay={500} /> : <LeaveGuard form={form} />}
      {drafts && <Draft form={form} storageKey="item" include={INCLUDE} />}
    </>
  );
  const settings = { initialStateGetter: (props) => props.item, onSubmit, onSubmitFail() {}, ...options };
  const page = renderForm(settings, draw, { props: { item } });
  return {
    ...page,
    deliver: (changes) => settle(() => page.setProps({ item: { ...ITEM, ...changes } })),
    sent: (key) => onSubmit.mock.calls.map(([values]) => values[key]),
    succeed: () => settle(() => onSubmit.pending.at(-1).resolve()),
    fail: () => settle(() => onSubmit.pending.at(-1).reject(new Error('Down'))),
    conflicts: () => [...page.form.state.conflicts.keys()],
    upload(keypath) {
      const upload = deferred();
      inOneTick(() => page.form.field(keypath).setValueAsync(() => upload.promise));
      return upload;
    },
  };
}

describe('a save that may yet be stored', () => {
  test('counts while its request is out', async () => {
    const { form, unmount } = open({ drafts: true });
    type('count', '25');
    await settle(() => void form.submit());
    type('count', '250');
    expect([form.state.isDirty, form.state.hasUnsavedInput, asks()]).toEqual([false, true, true]);
    unmount();
    expect(open({ drafts: true, item: { ...ITEM, count: 25 } }).form.value.count).toBe(250);
  });

  test('no longer counts after a throw, or after a bare validateAll', async () => {
    const { form, fail } = open();
    type('count', '25');
    await settle(() => void form.submit());
    await fail();
    inOneTick(form.revert);
    expect(asks()).toBe(false);
    type('count', '25');
    inOneTick(form.validateAll);
    type('count', '250');
    expect(asks()).toBe(false);
  });

  test('counts under AutoSave after a throw, until the next success', async () => {
    const { form, fail, succeed, sent } = open({ saves: true });
    type('count', '25');
    await wait();
    await fail();
    type('count', '250');
    expect([form.state.hasUnsavedInput, form.getMutatedValues().toJS()]).toEqual([true, { id: 1, count: 250 }]);
    await wait();
    await succeed();
    await wait();
    expect([sent('count'), form.state.hasUnsavedInput, asks()]).toEqual([[25, 250], false, false]);
  });

  test.each([
    ['text that is typed back', { name: 'Paper' }, { name: 'Paper' }],
    ['a row that is removed again', { files: [{ url: 'new' }] }, { files: [{ id: 2, url: 'new' }] }],
  ])('and %s stays so when a refetch shows that save', async (_, edits, stored) => {
    const item = { ...ITEM, files: [] };
    const { form, fail, deliver, conflicts } = open({ saves: true, item });
    inOneTick(() => form.setValue({ ...item, ...edits }));
    await wait();
    await fail();
    inOneTick(() => form.setValue(item));
    await deliver({ ...item, ...stored });
    expect([form.value, form.state.isDirty, conflicts()]).toEqual([item, true, []]);
  });

  test('and for the draft when it is the closing page that fails it', async () => {
    const { form, fail, unmount } = open({ drafts: true });
    type('count', '25');
    await settle(() => void form.submit());
    type('count', '250');
    asks();
    await fail();
    unmount();
    expect(open({ drafts: true, item: { ...ITEM, count: 25 } }).form.value.count).toBe(250);
  });

  test('but not for a record without an id, which would be created again', async () => {
    const { fail, sent } = open({ saves: true, item: { ...ITEM, id: undefined } });
    type('count', '25');
    await wait();
    await fail();
    type('count', '250');
    await wait();
    expect(sent('count')).toEqual([25]);
  });
});

describe('input that is no value yet meets their change as a conflict', () => {
  const parse = (text) => {
    if (/,/.test(text)) throw new Error('No comma.');
    return Number(text);
  };

  test.each(['never', 'before', 'after'])('unreadable text, with a reload %s their change', async (reloads) => {
    const draw = (form) => (
      <>
        <Input form={form.field('count')} parse={parse} />
        <Draft form={form} storageKey="item" include={['count']} />
      </>
    );
    const render = (item) => renderForm({ initialStateGetter: (props) => props.item }, draw, { props: { item } });
    let page = render(ITEM);
    type('count', '12,5');
    if (reloads !== 'before') page.setProps({ item: { ...ITEM, count: 99 } });
    if (reloads !== 'never') {
      page.unmount();
      page = render({ ...ITEM, count: 99 });
    }
    expect(shown('count')).toBe('12,5');
    type('count', '12.5');
    expect(page.form.state.conflicts.toJS()).toEqual({ count: { base: 250, mine: 12.5, theirs: 99 } });
  });

  test.each([
    ['change its field', [{ id: 1, url: 'theirs' }], 'files.0.url'],
    ['delete its row', [], 'files.0'],
  ])('an upload, when they %s', async (_, files, keypath) => {
    const { form, upload, deliver, conflicts } = open();
    const { resolve } = upload('files.0.url');
    await deliver({ files });
    await settle(() => resolve('mine'));
    expect([form.value.files, conflicts()]).toEqual([[{ id: 1, url: 'mine' }], [keypath]]);
  });

  test('a submit that has waited for the upload does not decide it', async () => {
    const { form, upload, deliver, sent } = open();
    const { resolve } = upload('files.0.url');
    const outcome = inOneTick(form.submit);
    await deliver({ files: [{ id: 1, url: 'theirs' }] });
    await settle(() => resolve('mine'));
    expect([(await outcome).error.code, sent('files')]).toEqual(['conflict', []]);
  });

  test('an upload that fails gives way', async () => {
    const { form, upload, deliver, conflicts } = open();
    const { reject } = upload('files.0.url');
    await deliver({ files: [{ id: 1, url: 'theirs' }] });
    await settle(() => reject(new Error('Too big.')));
    expect([form.value.files[0].url, conflicts()]).toEqual(['theirs', []]);
  });
});

describe('a conditional field', () => {
  test.each([false, true])(
    'that their change hides keeps my text under AutoSave, with a reload: %p',
    async (reloads) => {
      let page = open({ saves: true, drafts: true });
      type('card', 'Mine');
      await page.deliver({ isGift: false });
      if (reloads) {
        page.unmount();
        page = open({ saves: true, drafts: true, item: { ...ITEM, isGift: false } });
      }
      type('name', 'Paper');
      await wait();
      await page.succeed();
      expect([page.sent('card'), page.form.state.hasUnsavedInput, asks()]).toEqual([['Love'], true, true]);
      await click('isGift');
      expect(shown('card')).toBe('Mine');
    },
  );

  describe.each(['clear', 'revert'])("under '%s' has its text after", (unmounted) => {
    test.each(['untick tick undo redo', 'untick tick undo tick', 'untick revert undo tick', 'untick undo'])(
      '%s',
      async (steps) => {
        const { form } = open({ unmounted });
        type('card', 'Mine');
        for (const step of steps.split(' ')) await (/tick/.test(step) ? click('isGift') : settle(form[step]));
        expect(shown('card')).toBe('Mine');
      },
    );
  });

  test.each([0, 300, 30_000])(
    'does not change a record that is only opened, if its input takes %p ms to go',
    async (fade) => {
      const { form, deliver, sent } = open({ saves: true, fade });
      await deliver({ id: 2, isGift: false, card: 'Stored' });
      await wait();
      await wait();
      expect([screen.queryByLabelText('card'), sent('id'), form.value.card]).toEqual([null, [], 'Stored']);
    },
  );

  test('is not cleared by the undo of showing it', async () => {
    const { form } = open({ item: { ...ITEM, isGift: false } });
    await click('isGift');
    await settle(form.undo);
    expect([form.value.card, form.state.isDirty]).toEqual(['Love', false]);
  });

  test('of a kept record is not cleared when it is reopened with their change', async () => {
    const { form, deliver, fail } = open({ saves: true });
    type('card', 'Mine');
    await deliver({ id: 2, isGift: false });
    await fail();
    await deliver({ isGift: false });
    expect([form.value.card, form.state.hasUnsavedInput]).toEqual(['Love', true]);
    await click('isGift');
    expect(shown('card')).toBe('Mine');
  });

  test('that I have cleared meets their change as a conflict after a reload', async () => {
    const first = open({ drafts: true });
    await click('isGift');
    first.unmount();
    const { conflicts } = open({ drafts: true, item: { ...ITEM, card: 'Theirs' } });
    await settle();
    expect(conflicts()).toEqual(['card']);
  });

  test("that I have not hidden returns after the user's own save too", async () => {
    const { form, deliver, succeed } = open();
    type('card', 'Mine');
    await deliver({ isGift: false });
    await settle(() => void form.submit());
    await succeed();
    expect(asks()).toBe(false);
    await click('isGift');
    expect(shown('card')).toBe('Mine');
  });

  describe.each(['clear', 'revert'])(
    "under '%s' gets its drafted text although a cache hides it first",
    (unmounted) => {
      test.each([
        [{ ...ITEM, version: 1, isGift: false, card: null }, false],
        [{ id: 1 }, false],
        [{ id: 1 }, true],
      ])('with %j, and another reload: %p', async (cached, reloads) => {
        const settings = { drafts: true, unmounted, versionKey: 'version' };
        const first = open({ ...settings, item: { ...ITEM, version: 2 } });
        type('card', 'Mine');
        first.unmount();
        let page = open({ ...settings, item: cached });
        await settle();
        await settle(() => type('name', 'Paper'));
        if (reloads) {
          page.unmount();
          page = open({ ...settings, item: cached });
          await settle();
        }
        await page.deliver({ version: 2 });
        expect([shown('card'), page.conflicts().includes('card')]).toEqual(['Mine', false]);
      });
    },
  );

  test('is not cleared by typing elsewhere while it fades, but is by unticking', async () => {
    const { form, deliver } = open({ fade: 300 });
    await deliver({ id: 2, isGift: false, card: 'Stored' });
    await settle(() => type('name', 'Paper'));
    await wait();
    expect(form.value.card).toBe('Stored');
    await deliver({ id: 3 });
    await wait();
    await click('isGift');
    await wait();
    expect(form.value.card).toBe(null);
  });
});

describe('an upload under AutoSave', () => {
  test('that lands in an invalid kept record is in the draft', async () => {
    const { upload, deliver } = open({ saves: true, drafts: true });
    type('name', '');
    const { resolve } = upload('files.0.url');
    await deliver({ id: 2 });
    await settle(() => resolve('mine'));
    expect(localStorage.getItem('item:1')).toContain('mine');
  });

  test("that has failed keeps its message until the user's submit, and holds nothing back", async () => {
    const { form, upload, succeed, sent } = open({ saves: true });
    const { reject } = upload('files.0.url');
    await settle(() => reject(new Error('Too big.')));
    type('name', 'Paper');
    await wait();
    await succeed();
    expect([sent('name'), form.getErrors('files.0.url').details.message]).toEqual([['Paper'], 'Too big.']);
    await settle(() => void form.submit());
    expect(form.state.errors.size).toBe(0);
  });
});

describe('AutoSave goes on', () => {
  test.each([undefined, false])(
    'when their change makes the form valid, with validateOnChange %p',
    async (validateOnChange) => {
      const { deliver, sent } = open({ saves: true, validateOnChange, item: { ...ITEM, min: 100 } });
      type('count', '25');
      await wait();
      await deliver({ min: 50 });
      await wait();
      expect(sent('count')).toEqual([]);
      await deliver({ min: 10 });
      await wait();
      expect(sent('count')).toEqual([25]);
    },
  );

  test('with a kept record whose request had thrown, once, when another save succeeds', async () => {
    const { deliver, fail, succeed, sent } = open({ saves: true });
    type('name', 'First');
    await deliver({ id: 2 });
    await fail();
    type('name', 'Second');
    await wait();
    await succeed();
    await fail();
    type('name', 'Third');
    await wait();
    await succeed();
    await wait();
    expect(sent('name')).toEqual(['First', 'Second', 'First', 'Third']);
  });

  test('but not with one that has no id', async () => {
    const { deliver, fail, succeed, sent } = open({ saves: true, item: { name: '' } });
    type('name', 'New');
    await wait();
    await fail();
    await deliver({ id: 2 });
    await fail();
    type('name', 'Second');
    await wait();
    await succeed();
    await wait();
    expect(sent('name')).toEqual(['New', 'New', 'Second']);
  });
});
