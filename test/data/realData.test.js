/** @jest-environment node */
import { createForm } from 'keypath-form/core';
import lockfile from '../../package-lock.json';

function leavesOf(value, path = []) {
  if (typeof value !== 'object' || value === null) return [{ path, value }];
  const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
  return entries.flatMap(([key, child]) => leavesOf(child, [...path, key]));
}

const leaves = leavesOf(lockfile);

test('package-lock.json comes back as it went in', async () => {
  const form = createForm({ initialState: lockfile });
  expect(form.getValue().toJS()).toEqual(lockfile);
  expect((await form.submit()).values).toEqual(lockfile);
});

test('each of its leaves can be reached by its canonical keypath, edited and reverted', () => {
  const form = createForm({ initialState: lockfile });
  const failures = leaves.filter(({ path, value }) => {
    const { keypath } = form.field(path);
    const wasRead = form.getValue(keypath) === value;
    form.setValue(keypath, 'edited');
    const wasEdited = form.getValue().getIn(path) === 'edited' && form.state.isDirty;
    form.field(keypath).revert();
    return !wasRead || !wasEdited || form.getValue(keypath) !== value || form.state.isDirty;
  });
  expect(leaves.length).toBeGreaterThan(1000);
  expect(failures).toEqual([]);
  expect(form.getValue().toJS()).toEqual(lockfile);
});

test('one edit in it gives one mutated value', () => {
  const form = createForm({ initialState: lockfile });
  form.setValue(['packages', '', 'version'], 'edited');
  expect(form.getMutatedValues().toJS()).toEqual({ packages: { '': { version: 'edited' } } });
});
