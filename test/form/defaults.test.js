/** @jest-environment node */
import { isList } from 'immutable';
import { createForm } from 'keypath-form/core';

const fields = { plan: { defaultValue: 'free' }, 'rows.*.weight': { defaultValue: 50 } };

test('a default fills what is undefined, and is not a change', () => {
  const form = createForm({ fields, initialState: { rows: [{}, { weight: undefined }] } });
  expect(form.getValue().toJS()).toEqual({ plan: 'free', rows: [{ weight: 50 }, { weight: 50 }] });
  expect(form.isDirty()).toBe(false);
  expect(form.getMutatedValues().size).toBe(0);
});

test.each([null, '', 0, false])('a default leaves %p alone', (plan) => {
  expect(createForm({ fields, initialState: { plan } }).getValue('plan')).toBe(plan);
});

test('a default under `*` invents no row', () => {
  expect(createForm({ fields }).getValue().toJS()).toEqual({ plan: 'free' });
});

test('`*` reaches the keys of a Map', () => {
  const form = createForm({ fields, initialState: { rows: { 'a.b': {} } } });
  expect(form.getValue(['rows', 'a.b', 'weight'])).toBe(50);
});

test('a nested default creates its containers', () => {
  const form = createForm({ fields: { 'address.country': { defaultValue: 'NZ' } } });
  expect(form.getValue().toJS()).toEqual({ address: { country: 'NZ' } });
});

test('a default is converted, and is itself filled', () => {
  const form = createForm({ fields: { ...fields, rows: { defaultValue: [{}] } } });
  expect(isList(form.getValue('rows'))).toBe(true);
  expect(form.getValue('rows.0.weight')).toBe(50);
});

test.each([
  ['push', (form) => form.field('rows').push({ name: 'A' })],
  ['insert', (form) => form.field('rows').insert(0, { name: 'A' })],
  ['a whole List', (form) => form.setValue('rows', [{ name: 'A' }])],
  ['a whole row', (form) => form.setValue('rows.0', { name: 'A' })],
  ['a write into it', (form) => form.setValue('rows.0.name', 'A')],
])('a row added by %s gets its defaults', (_, add) => {
  const form = createForm({ fields, initialState: { rows: [] } });
  add(form);
  expect(form.getValue('rows').toJS()).toEqual([{ name: 'A', weight: 50 }]);
});

test.each([
  ['reset', (form) => form.reset({ name: 'B' })],
  ['markSaved', (form) => form.markSaved({ stored: { name: 'B' } })],
])('data that comes by %s gets its defaults', (_, deliver) => {
  const form = createForm({ fields });
  deliver(form);
  expect(form.getValue().toJS()).toEqual({ name: 'B', plan: 'free' });
  expect(form.isDirty()).toBe(false);
});

test('a field that is emptied stays empty', () => {
  const form = createForm({ fields });
  form.setValue('plan', undefined);
  expect(form.getValue('plan')).toBeUndefined();
  expect(form.isDirty()).toBe(true);
});

test('saving an emptied field by hand brings no default back that the server never got', () => {
  const form = createForm({ fields });
  form.setValue('plan', undefined);
  form.markSaved({ sent: form.getValue(), stored: { plan: null } });
  expect(form.getValue('plan') ?? null).toBeNull();
  expect(form.isDirty()).toBe(false);
});

test('a field of a new row reverts to its default', () => {
  const form = createForm({ fields });
  form.field('rows').push({});
  form.setValue('rows.0.weight', 10);
  form.field('rows.0.weight').revert();
  expect(form.getValue('rows.0.weight')).toBe(50);
});

test('a field of a new row that holds its default is not dirty after its revert', () => {
  const form = createForm({ fields });
  form.field('rows').push({});
  form.field('rows.0.weight').revert();
  expect(form.field('rows.0.weight').isDirty()).toBe(false);
  expect(form.field('rows.0').isDirty()).toBe(true);
});

test('a default for something under a leaf is left out', () => {
  const form = createForm({ initialState: { address: 'unknown' }, fields: { 'address.city': { defaultValue: '' } } });
  expect(form.getValue('address')).toBe('unknown');
});

test('a field of an added row reverts to a default that a * gives', () => {
  const form = createForm({ initialState: { rows: [] }, fields: { 'rows.*.sizes.*': { defaultValue: 0 } } });
  form.field('rows').push({ sizes: { small: 5 } });
  form.field('rows.0.sizes.small').revert();
  expect(form.getValue('rows').toJS()).toEqual([{ sizes: { small: 0 } }]);
});
