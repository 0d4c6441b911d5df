// Which row is which. A row of `rows` holds its tag. `words` is a List of leaves, which may be equal, so each expected
// version has their tags beside the data, in `wordTags`.
// `world.guessed` has the tags of rows that data from outside has made impossible to follow.
import assert from 'node:assert/strict';
import { ROW_FIELDS, isSame, rowOf } from './reference.js';

export function dataOf(version) {
  const data = { ...version };
  delete data.wordTags;
  return data;
}

export const withNewTags = (world, data) => ({ ...data, wordTags: data.words.map(() => world.newValue('word')) });

export const tagsOf = (version, list) => (list === 'words' ? version.wordTags : version.rows.map(({ tag }) => tag));

const onlyIndexOf = (words, word) => (words.indexOf(word) === words.lastIndexOf(word) ? words.indexOf(word) : -1);

/** Tags the words of `merged`, which is what a delivery has made of `world.expected`. */
export function tagMerged(world, merged) {
  const { clean, editing } = world.expected;
  const tagged = (cleanTags, editingTags) => ({
    clean: { ...merged.clean, wordTags: cleanTags },
    editing: { ...merged.editing, wordTags: [...editingTags] },
  });
  if (isSame(merged.clean.words, clean.words)) return tagged(clean.wordTags, editing.wordTags);

  // Leaves from outside have only their values. One that is there once, before and after, is the same row. Of any
  // other the data cannot tell whether it was edited, moved or replaced.
  const cleanTags = merged.clean.words.map((word) => {
    const isUnique = onlyIndexOf(merged.clean.words, word) >= 0;
    const tag = clean.wordTags[onlyIndexOf(clean.words, word)];
    const isClaimed = editing.words.some((other, index) => other === word && editing.wordTags[index] !== tag);
    return isUnique && tag && !isClaimed ? tag : world.newValue('word');
  });
  for (const tag of [...clean.wordTags, ...editing.wordTags, ...cleanTags]) {
    if (!clean.wordTags.includes(tag) || !cleanTags.includes(tag)) world.guessed.add(tag);
  }
  if (!isSame(merged.editing.words, merged.clean.words)) return tagged(cleanTags, editing.wordTags);
  if (!isSame(editing.words, merged.clean.words)) return tagged(cleanTags, cleanTags);
  // Both sides have made the same List, so it is mine that is stored.
  return tagged(editing.wordTags, editing.wordTags);
}

/** A row that comes with an id that it did not have is known only by its values. With other values it may be another. */
export function noteUnrecognizable(world, before, delivered) {
  for (const row of delivered.rows) {
    const known = rowOf(before.clean, row) ?? rowOf(before.editing, row);
    if (!known || known.id === row.id) continue;
    if (ROW_FIELDS.some((key) => !isSame(known[key], row[key]))) world.guessed.add(row.tag);
  }
}

/** A row has one key for as long as any version in the form has it, and no other row gets that key. */
export function assertKeys(world) {
  const { form, expected, history, guessed } = world;
  const versions = [expected.clean, expected.editing, ...history.past, ...history.future];
  for (const list of ['rows', 'words']) {
    const keys = world.keys[list];
    const isAlive = (tag) => versions.some((version) => tagsOf(version, list).includes(tag));
    for (const tag of keys.keys()) if (!isAlive(tag)) keys.delete(tag);

    const handles = form.field(list).items();
    const tags = tagsOf(expected.editing, list);
    assert.equal(new Set(handles.map(({ key }) => key)).size, tags.length, `two ${list} share a key`);
    tags.forEach((tag, index) => {
      const { key, getValue } = handles[index];
      const isOwn = list === 'rows' ? getValue('tag') === tag : getValue() === expected.editing.words[index];
      assert(isOwn, `the handle of ${tag} reads another row`);
      if (guessed.has(tag)) return;
      assert.equal(tags.indexOf(tag), index, `${tag} is there twice`);
      assert.equal(key, keys.get(tag) ?? key, `${tag} has a new key`);
      for (const [other, its] of keys) {
        if (its === key && other !== tag) assert(guessed.has(other), `${tag} has the key of ${other}`);
      }
      keys.set(tag, key);
    });
  }
}

/** A delivery empties the history, so it does not continue a row that only the history has. */
export function forgetAbsentRows({ expected: { clean, editing }, keys }) {
  for (const tag of keys.rows.keys()) if (!rowOf(clean, { tag }) && !rowOf(editing, { tag })) keys.rows.delete(tag);
}

export const forgetKeys = (world) => void (world.keys = { rows: new Map(), words: new Map() });

/** The key of the row that `keypath` leads into, if any. */
export function keyAt(form, keypath) {
  const [list, index] = keypath.split('.');
  return /^\d+$/.test(index) ? form.field(list).items()[index]?.key : undefined;
}
