// The slow, plain account of what a form should hold. It works on plain data and shares no code with the library.
// Each row carries a `tag` that nothing edits, so that a row can be followed whether or not it has an id.
import assert from 'node:assert/strict';

const isObject = (value) => typeof value === 'object' && value !== null;

export function clone(value) {
  if (!isObject(value)) return value;
  if (Array.isArray(value)) return value.map(clone);
  const copy = { ...value };
  for (const key in copy) copy[key] = clone(copy[key]);
  return copy;
}

export const getIn = (data, keypath) => keypath.split('.').reduce((value, key) => value?.[key], data);

export function setIn(data, keypath, value) {
  const keys = keypath.split('.');
  const last = keys.pop();
  const parent = keys.reduce((container, key) => container[key], data);
  if (value === undefined) delete parent[last];
  else parent[last] = clone(value);
}

/** Many times faster than Node's deep comparison, which would take much of a long run. */
export function isEqual(first, second) {
  if (!isObject(first) || !isObject(second)) return first === second;
  const keys = Object.keys(first);
  return keys.length === Object.keys(second).length && keys.every((key) => isEqual(first[key], second[key]));
}

function isBlank(value) {
  if (Array.isArray(value)) return value.length === 0;
  return isObject(value) ? Object.values(value).every(isBlank) : value == null || value === '';
}

/** The opposite of dirty. */
export function isSame(first, second) {
  if (!isObject(first) || !isObject(second)) return first === second || (isBlank(first) && isBlank(second));
  if (Array.isArray(first) && first.length !== second.length) return false;
  if (Array.isArray(first)) return first.every((row, index) => isSame(row, second[index]));
  for (const key in first) if (!isSame(first[key], second[key])) return false;
  for (const key in second) if (!(key in first) && !isBlank(second[key])) return false;
  return true;
}

export const FIELDS = ['name', 'note', 'nickname', 'settings.color'];
export const PAYEE_FIELDS = ['payee.account', 'payee.currency'];
export const ROW_FIELDS = ['label', 'weight'];

export const hasIds = (rows) => rows.every((row) => row.id);

/** The version of `row` in `data`. Where a row has not been recognized there are two, which their ids tell apart. */
export function rowOf(data, { tag, id }) {
  const versions = data.rows.filter((row) => row.tag === tag);
  return versions.find((row) => row.id === id) ?? versions[0];
}

/** The tags of the rows of `data` that all the others have too. */
export const orderOf = (data, ...others) =>
  data.rows.filter((row) => others.every((other) => rowOf(other, row))).map(({ tag }) => tag);

/**
 * Asserts that `result` is a three-way merge in which `mine` wins. Returns `[keypath, theirs]` for each value that
 * both sides have changed differently.
 */
export function assertMerged(what, { base, mine, theirs, result }, guessed = new Set()) {
  const clashes = [];

  function assertValue(keypath, [before, my, their, merged], mustFollow = true) {
    if (isSame(before, my)) {
      assert(!mustFollow || isSame(merged, their), `${what}: ${keypath} is untouched, but did not follow`);
      return;
    }
    assert(isSame(merged, my), `${what}: the change to ${keypath} is gone`);
    if (mustFollow && !isSame(before, their) && !isSame(my, their)) clashes.push([keypath, their]);
  }

  const sides = [base, mine, theirs, result];
  const valuesAt = (keypath) => sides.map((side) => getIn(side, keypath));
  for (const keypath of ['id', 'words', ...FIELDS]) assertValue(keypath, valuesAt(keypath));

  // Payees with different ids are never blended.
  const [baseId, myId, theirId] = valuesAt('payee.id');
  if (baseId === myId && myId === theirId) {
    for (const keypath of ['payee.id', ...PAYEE_FIELDS]) assertValue(keypath, valuesAt(keypath));
  } else {
    assertValue('payee', valuesAt('payee'));
  }

  // Where a stored row has no id, the List may count as one value. My changes must stay all the same.
  const isRowByRow = hasIds(base.rows) && hasIds(theirs.rows);
  for (const tag of new Set(sides.flatMap(({ rows }) => rows.map((row) => row.tag)))) {
    const id = mine.rows.find((row) => row.tag === tag)?.id;
    const rows = sides.map((side) => rowOf(side, { tag, id }));
    const [before, my, their, merged] = rows;
    const keypath = `rows.${result.rows.indexOf(merged)}`;
    if (isSame(before, my)) {
      assert(!isRowByRow || isSame(merged, their), `${what}: row ${tag} is untouched, but did not follow`);
    } else if (!my) {
      assert(!merged, `${what}: the deleted row ${tag} is back`);
    } else {
      assert(merged, `${what}: the changed row ${tag} is gone`);
      const isOnBothSides = isRowByRow && !!their && !!my.id;
      for (const key of ROW_FIELDS) {
        const values = rows.map((row) => row?.[key]);
        assertValue(`${keypath}.${key}`, values, isOnBothSides);
      }
      assert(!merged.id || merged.id.endsWith(idFor(tag)), `${what}: row ${tag} has another row's id`);
      if (isRowByRow && before && !their) clashes.push([keypath, their]);
    }
  }

  if (isRowByRow) {
    const leader = isSame(orderOf(base, mine), orderOf(mine, base)) ? theirs : mine;
    // A row that could not be recognized is a new one, and has the place that they gave it.
    const known = (...versions) => orderOf(...versions).filter((tag) => !guessed.has(tag));
    assert.deepEqual(known(result, base, leader), known(leader, base, result), `${what}: the order is wrong`);
  }
  return clashes;
}

export const idFor = (tag) => `id of ${tag}`;

export const isTemporaryId = (id) => String(id).startsWith('temporary');

export const isStoredId = (id) => String(id).startsWith(idFor(''));

export const hasTemporaryIds = (rows) => rows.some(({ id, tag }) => id && id !== idFor(tag));

export const hasStoredIds = (rows) => rows.every(({ id, tag }) => id === idFor(tag));
