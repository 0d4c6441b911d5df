// A request that has failed for the form may have been stored, and a store that loads the record again shows that.
import { editingOf, rows, saving } from '../support/stores';

const entity = { id: 1, rows: rows('a') };
const addRow = (form) => form.field('rows').push({ text: 'new' });

test('its new row is there once', async () => {
  const { form, deliver, fail } = saving(entity, addRow);
  await fail();
  deliver({ id: 1, rows: rows('a', 'b:new') });
  expect([editingOf(form).rows, form.isDirty()]).toEqual([rows('a', 'b:new'), false]);
});

test('also after an optimistic copy and its rollback, and with what was typed since', async () => {
  const { form, deliver, fail } = saving(entity, addRow);
  deliver({ id: 1, rows: rows('a', 'temp:new') });
  await fail();
  deliver(entity);
  form.setValue('rows.1.text', 'newer');
  deliver({ id: 1, rows: rows('a', 'b:new') });
  expect([editingOf(form).rows, form.state.conflicts.size]).toEqual([rows('a', 'b:newer'), 0]);
});

test("somebody else's row is not taken for it", async () => {
  const { form, deliver, fail } = saving(entity, addRow);
  await fail();
  deliver({ id: 1, rows: rows('a', 'b:new tyres') });
  expect(editingOf(form).rows).toEqual(rows('a', 'b:new tyres', ':new'));
});
