// Work and memory that must not grow with the records that were saved, or faster than the rows.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { AutoSave, Draft } from 'keypath-form';
import { Input, inOneTick, needsText, renderForm, settle } from '../support/react';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

beforeEach(() => localStorage.clear());

test('nothing holds on to the records that were left and saved', async () => {
  const marks = [];
  const { form, setProps } = renderForm(
    { initialStateGetter: ({ id = 0 }) => ({ id, name: 'Ink', rows: [{ id: 1, text: '' }] }), onSubmit() {} },
    (form) => (
      <>
        <Input form={form.field('name')} validation={{ getErrors: needsText }} />
        <AutoSave form={form} />
        <Draft form={form} storageKey="note" include={['name', 'rows']} />
      </>
    ),
  );
  for (let id = 1; id <= 30; id++) {
    inOneTick(() => form.setValue('rows.0.text', `typed ${id}`));
    marks.push(new WeakRef(form.getValue('rows.0')));
    await settle(() => setProps({ id }));
  }
  await new Promise((resolve) => setTimeout(resolve));
  collectGarbage();
  // React keeps the props of the render before the last.
  expect(marks.slice(0, -2).filter((mark) => mark.deref())).toHaveLength(0);
});

test("with a Draft, hiding and showing a column of 'revert' fields visits each row a fixed number of times", async () => {
  async function visitsFor(size) {
    const rows = Array.from({ length: size }, (_, id) => ({ id, note: '' }));
    const { form, setProps, unmount } = renderForm({ initialState: { id: size, rows } }, (form, { isHidden }) => (
      <>
        {form
          .field('rows')
          .items()
          .map(
            (row) => !isHidden && <Input key={row.key} form={row.field('note')} validation={{ unmounted: 'revert' }} />,
          )}
        <Draft form={form} storageKey="sheet" include={['rows']} />
      </>
    ));
    inOneTick(() =>
      form.setValue(
        'rows',
        rows.map((row) => ({ ...row, note: 'typed' })),
      ),
    );
    let visits = 0;
    for (const prototype of [new Set().values(), new Map().values()].map(Object.getPrototypeOf)) {
      const { next } = prototype;
      prototype.next = function counted() {
        visits++;
        return next.call(this);
      };
      undo.push(() => (prototype.next = next));
    }
    await settle(() => setProps({ isHidden: true }));
    await settle(() => setProps({ isHidden: false }));
    undo.splice(0).forEach((restore) => restore());
    expect(form.getValue(['rows', size - 1, 'note'])).toBe('typed');
    unmount();
    return visits;
  }
  const undo = [];
  expect((await visitsFor(200)) / (await visitsFor(20))).toBeLessThan(13);
});

test('thousands of fields can be set aside and brought back at once', async () => {
  const rows = Array.from({ length: 4000 }, () => 'stored');
  const { form } = renderForm({ initialState: { rows } });
  const show = () =>
    form
      .field('rows')
      .items()
      .map((row) => row.addValidationFn({ unmounted: 'revert' }));
  const removers = inOneTick(show);
  inOneTick(() =>
    form.setValue(
      'rows',
      rows.map(() => 'typed'),
    ),
  );
  await settle(() => removers.forEach((remove) => remove()));
  expect(form.isDirty()).toBe(false);
  await settle(() => {
    const stop = form.field('go').watch(show);
    form.setValue('go', true);
    stop();
  });
  expect(form.getValue('rows').every((text) => text === 'typed')).toBe(true);
});
