// What a draft keeps of the requests that may have been stored.
import fc from 'fast-check';
import { AutoSave, Draft } from 'keypath-form';
import { inOneTick, renderForm, settle } from '../../support/react';
import { ink, openPage, storedKeys, storedText } from './support';

const FAILING = { onSubmit: () => Promise.reject(new Error('Down')), onSubmitFail() {} };

describe('text that is typed back while its save is out', () => {
  async function typeBack() {
    const page = openPage(ink, {}, { onSubmit: () => new Promise(() => {}) });
    page.edit({ note: 'Blu' });
    await settle(() => void page.form.submit());
    page.edit({ note: 'Blue' });
    page.unmount();
  }

  test('comes back once the save shows, even if a reload was quicker than the request', async () => {
    await typeBack();
    const early = openPage(ink);
    expect(early.form.state.hasUnsavedInput).toBe(false);
    early.unmount();
    const { form } = openPage({ ...ink, note: 'Blu' });
    expect([form.value.note, form.state.isDirty, form.state.conflicts.size]).toEqual(['Blue', true, 0]);
  });

  test('is given up when the request can no longer be on its way', async () => {
    await typeBack();
    jest.advanceTimersByTime(3_600_000);
    openPage(ink);
    expect(storedKeys()).toEqual([]);
  });

  test('is sent by AutoSave after the reload', async () => {
    await typeBack();
    const onSubmit = jest.fn((_, { form }) => form.getMutatedValues().toJS());
    renderForm({ initialState: ink, onSubmit }, (form) => (
      <>
        <AutoSave form={form} />
        <Draft form={form} storageKey="item" include={['note']} />
      </>
    ));
    await settle(() => jest.advanceTimersByTimeAsync(60_000));
    expect([onSubmit.mock.results.map(({ value }) => value), storedKeys()]).toEqual([[{ id: 7, note: 'Blue' }], []]);
  });
});

describe('after six failed saves a draft is within three times its record', () => {
  const words = (seed) => fc.sample(fc.lorem({ maxCount: 12 }), { seed, numRuns: 60 });
  const rowsOf = (seed) => words(seed).map((text, id) => ({ id, text }));

  test.each([
    ['small edits', (form, round) => form.setValue(['rows', round * 9, 'text'], `Edit ${round}`), 0],
    ['rows at the top', (form, round) => form.field('rows').insert(0, { text: `Row number ${round}` }), 0],
    ['rewrites', (form, round) => form.setValue('rows', rowsOf(round + 2)), 5],
  ])('with %s', async (_, change, storedRound) => {
    const page = openPage({ id: 7, rows: rowsOf(1) }, { include: ['rows'] }, FAILING);
    const sent = [];
    for (let round = 0; round < 6; round++) {
      inOneTick(() => change(page.form, round));
      sent.push(page.values());
      await settle(page.form.submit);
    }
    inOneTick(() => page.form.setValue('rows.9.text', 'Typed on'));
    const texts = page.values().rows.map(({ text }) => text);
    page.unmount();
    expect(storedText().length).toBeLessThanOrEqual(3 * JSON.stringify(page.values()).length);

    const rows = sent[storedRound].rows.map((row) => ({ id: 'given', ...row }));
    const next = openPage({ id: 7, rows }, { include: ['rows'] });
    expect([next.values().rows.map(({ text }) => text), next.form.state.conflicts.size]).toEqual([texts, 0]);
  });
});

test('any text that was sent is known again', async () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '"', '😀', ' the same phrase again '), maxLength: 60 });
  const property = fc.asyncProperty(text, text, async (sent, more) => {
    localStorage.clear();
    const page = openPage(ink, {}, FAILING);
    page.edit({ note: `S${sent}` });
    await settle(page.form.submit);
    page.edit({ note: `${more}T${sent}` });
    page.unmount();
    const next = openPage({ ...ink, note: `S${sent}` });
    next.unmount();
    expect([next.values().note, next.form.state.conflicts.size]).toEqual([`${more}T${sent}`, 0]);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test('their edit of a new row that I have removed since its lost answer is still a conflict after a reload', async () => {
  const [props, options] = [{ include: ['rows'] }, { ...FAILING, versionKey: 'version' }];
  const page = openPage({ id: 7, version: 1, rows: [] }, props, options);
  page.edit({ rows: [{ name: 'Nib', size: '' }] });
  await settle(page.form.submit);
  page.edit({ rows: [] });
  const theirs = { id: 7, version: 3, rows: [{ id: 1, name: 'Nib', size: 'Fine' }] };
  page.deliver(theirs);
  expect([...page.form.state.conflicts.keys()]).toEqual(['rows']);
  page.unmount();
  expect([...openPage(theirs, props, options).form.state.conflicts.keys()]).toEqual(['rows']);
});

test.each([
  ['took its place', (rows) => (rows.push({ name: 'Pad' }), rows.remove(0)), [{ name: 'Pad' }]],
  [
    'went above it',
    (rows) => (rows.field('0.name').setValue('Nibs'), rows.insert(0, { name: 'Pad' })),
    [{ name: 'Pad' }, { id: 1, name: 'Nibs' }],
  ],
])('the id of a row whose answer was lost does not go to a row that %s', async (_, change, expected) => {
  const page = openPage({ id: 7, rows: [] }, { include: ['rows'] }, FAILING);
  page.edit({ rows: [{ name: 'Nib' }] });
  await settle(page.form.submit);
  inOneTick(() => change(page.form.field('rows')));
  page.unmount();
  expect(openPage({ id: 7, rows: [{ id: 1, name: 'Nib' }] }, { include: ['rows'] }).values().rows).toEqual(expected);
});
