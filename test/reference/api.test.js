// docs/api.md names everything that is public.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as everything from 'keypath-form';
import * as core from 'keypath-form/core';
import { readPage } from './support';

const page = readPage('api.md');
const sectionOf = (heading) => page.split(`\n## ${heading}\n`)[1].split('\n## ')[0];
const namesIn = (text) => text.match(/`[^`]+`/g).flatMap((code) => code.match(/\w+/g) ?? []);
const missingFrom = (text, names) => names.filter((name) => !namesIn(text).includes(name));

function membersOf(handle) {
  const isOwnClass = handle !== Object.prototype;
  return isOwnClass ? [...Object.getOwnPropertyNames(handle), ...membersOf(Object.getPrototypeOf(handle))] : [];
}

/** Babel adds `default` to the CommonJS build as it imports that. */
const exportsOf = (entry) => Object.keys(entry).filter((name) => name !== 'default');

test('has every export, and every built-in rule', () => {
  const names = [...exportsOf(everything), ...Object.keys(everything.validators)];
  expect(missingFrom(sectionOf('Exports'), names)).toEqual([]);
});

test('marks the exports of the core', () => {
  const marked = sectionOf('Exports').match(/^\|[^|]*_core_/gm);
  expect(missingFrom(marked.join(' '), exportsOf(core))).toEqual([]);
});

test('has every exported type', () => {
  const source = ['index.ts', 'core/index.ts'].map((file) => readFileSync(join(__dirname, '../../src', file), 'utf8'));
  const lists = source.join('').match(/(?<=export type \{)[^}]+/g);
  expect(missingFrom(sectionOf('Types'), lists.join().match(/\w+/g))).toEqual([]);
});

test('has every option', () => {
  core.createForm({ misspelled: true });
  const [, options] = takeWarnings()[0].split('The options are');
  expect(missingFrom(sectionOf('Options'), options.match(/\w+/g))).toEqual([]);
});

test('has every member of a field, of the form and of formState', () => {
  const form = core.createForm();
  const publicMembers = (handle) => membersOf(handle).filter((name) => name !== 'constructor');
  expect(missingFrom(sectionOf('Every field'), publicMembers(form.field('name')))).toEqual([]);
  expect(missingFrom(sectionOf('Every field') + sectionOf('The form'), publicMembers(form))).toEqual([]);
  expect(missingFrom(sectionOf('`formState`'), Object.keys(form.state))).toEqual([]);
});
