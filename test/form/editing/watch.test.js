/** @jest-environment node */
import { editingOf, followingForm } from '../../support/stores';

const STORED = { id: 1, region: 'North', town: 'York' };

test('hears each change of the value with its cause, and nothing else, until it is removed', () => {
  const { form, deliver } = followingForm(STORED, { fields: { region: () => 'No.' } });
  const heard = [];
  const stop = form.field('region').watch((value, { previous, cause }) => heard.push([previous, value, cause]));
  form.setValue('region', 'South');
  form.setValue('town', 'Bath');
  form.field('region').handleBlur();
  form.undo();
  form.undo();
  form.redo();
  form.revert();
  deliver({ ...STORED, region: 'East' });
  deliver({ id: 2, region: 'West' });
  stop();
  form.setValue('region', 'South');
  expect(heard).toEqual([
    ['North', 'South', 'edit'],
    ['South', 'North', 'history'],
    ['North', 'South', 'history'],
    ['South', 'North', 'revert'],
    ['North', 'East', 'source'],
    ['East', 'West', 'source'],
  ]);
});

test('what it writes is in place before subscribers hear, and joins the undo step', () => {
  const { form } = followingForm(STORED);
  form.field('region').watch((_, { cause }) => cause === 'edit' && form.setValue('town', ''));
  const seen = [];
  form.subscribe(() => seen.push(editingOf(form)));
  form.setValue('region', 'South');
  form.undo();
  expect(seen).toEqual([{ id: 1, region: 'South', town: '' }, STORED]);
  expect(form.state.canUndo).toBe(false);
});

test('follows its row, and does not hear of a move', () => {
  const { form } = followingForm({ id: 1, rows: ['a', 'b'] });
  const listener = jest.fn();
  form.field('rows.0').watch(listener);
  form.field('rows').swap(0, 1);
  form.setValue('rows.1', 'c');
  form.field('rows').remove(1);
  expect(listener.mock.calls).toEqual([['c', { previous: 'a', cause: 'edit' }]]);
});

test('listeners that never agree are stopped', () => {
  const { form } = followingForm({ id: 1, count: 0 });
  form.field('count').watch((count) => form.setValue('count', count + 1));
  form.setValue('count', 1);
  expect(takeWarnings()).toEqual([expect.stringContaining('were stopped')]);
});

test('an index that is text is refused for what it is', () => {
  const { form } = followingForm({ id: 1, rows: ['a', 'b'] });
  expect(() => form.field('rows').remove('1')).toThrow(/"rows".*no number but string/);
});

test("a normalizer is no edit of the user's", () => {
  const { form } = followingForm(STORED, { fields: { region: { normalize: (region) => region.trim() } } });
  form.setValue('region', 'South ');
  form.field('region').watch((_, { cause }) => cause === 'edit' && form.setValue('town', ''));
  form.normalize();
  expect(editingOf(form)).toEqual({ ...STORED, region: 'South' });
});
