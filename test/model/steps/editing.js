// What the user does to the values.
import assert from 'node:assert/strict';
import { verify } from '../invariants.js';
import { FIELDS, clone, getIn, hasIds, isEqual, setIn } from '../reference.js';
import { tagsOf } from '../tags.js';
import { valuesOf } from '../values.js';
import { leavesOf, moveRow, pick, valueFor } from './shared.js';

/** A keypath, and for the words also that of their tags, which go wherever they go. */
const withTags = (keypath) => (keypath === 'words' ? ['words', 'wordTags'] : [keypath]);

/** Changes the expected `editing` as an edit does: as a step of the history, unless typing goes on. */
function expectEdit(world, change, typingIn) {
  const { expected, history } = world;
  const before = clone(expected.editing);
  change(expected.editing, expected);
  if (isEqual(before, expected.editing) || (typingIn && typingIn === history.typingIn)) return;
  world.history = { past: [...history.past, before], future: [], typingIn };
}

function travel(world, from, to) {
  const { expected, history } = world;
  if (!history[from].length) return;
  history[to].push(expected.editing);
  history.typingIn = undefined;
  expected.editing = history[from].pop();
}

function expectReverted(world, keypaths) {
  expectEdit(world, (editing, { clean }) => {
    for (const keypath of keypaths.flatMap(withTags)) setIn(editing, keypath, getIn(clean, keypath));
  });
}

/** A row goes back to the clean row that it came from, or away if it was added. */
function expectRowReverted(world, list, index) {
  expectEdit(world, (editing, { clean }) => {
    const tag = tagsOf(editing, list)[index];
    let restored = clean[list][tagsOf(clean, list).indexOf(tag)];
    if (world.guessed.has(tag)) {
      const rows = valuesOf(world.form).editing[list];
      restored = rows.length === editing[list].length ? rows[index] : undefined;
      const isClean = clean[list].some((row) => isEqual(row, restored));
      assert(restored === undefined || isClean, `${tag} has reverted to no clean row`);
    }
    if (restored === undefined) withTags(list).forEach((keypath) => editing[keypath].splice(index, 1));
    else editing[list][index] = clone(restored);
  });
}

/** Rows that I deleted come back as they have them, and mine stay as they are. A List without ids is taken whole. */
function expectRowsTaken(world, theirs) {
  const { editing, clean } = world.expected;
  const { rows } = valuesOf(world.form).editing;
  if (!isEqual(rows, theirs) || (hasIds(clean.rows) && !world.guessed.size)) {
    const isBack = (row) => !editing.rows.some((mine) => isEqual(mine, row)) && theirs.some((it) => isEqual(it, row));
    assert(rows.some(isBack), 'taking theirs has brought no row back');
    assert.deepEqual(
      rows.filter((row) => !isBack(row)),
      editing.rows,
      'taking theirs has changed my rows',
    );
  }
  expectEdit(world, (editing) => setIn(editing, 'rows', rows));
}

function listStep(method, arity, change) {
  return (world, { at, to, list }) => {
    const { length } = world.expected.editing[list];
    if (!length) return;
    const indexes = [at % length, to % length].slice(0, arity);
    world.form.field(list)[method](...indexes);
    expectEdit(world, (editing) => withTags(list).forEach((keypath) => change(editing[keypath], ...indexes)));
  };
}

export const EDITING = {
  type(world, { at, kind }) {
    const keypath = pick(leavesOf(world.expected.editing), at);
    const value = valueFor(world, kind, keypath);
    world.form.setValue(keypath, value);
    expectEdit(world, (editing) => setIn(editing, keypath, value), keypath);
  },
  /** Changes a value while its check runs, which few sequences would do by chance. */
  async retype(world, { at, to, kind }) {
    if (world.history.typingIn) EDITING.blur(world, { at });
    EDITING.type(world, { at, kind: pick(['ok', 'taken'], to) });
    EDITING.blur(world, { at });
    await verify(world);
    EDITING.type(world, { at, kind });
  },
  blur(world, { at }) {
    world.form.field(world.history.typingIn ?? pick(leavesOf(world.expected.editing), at)).handleBlur();
    world.history.typingIn = undefined;
  },
  replacePayee(world, { at, to }) {
    const payee = world.newPayee(at, to);
    world.form.setValue('payee', payee);
    expectEdit(world, (editing) => setIn(editing, 'payee', payee));
  },

  insert(world, { at, to, kind, list }) {
    const index = at % (world.expected.editing[list].length + 1);
    const row = list === 'rows' ? world.newRow(world.newRowsHaveIds, kind) : world.newWord(to);
    world.form.field(list).insert(index, row);
    expectEdit(world, (editing) => {
      editing[list].splice(index, 0, clone(row));
      if (list === 'words') editing.wordTags.splice(index, 0, world.newValue('word'));
    });
  },
  remove: listStep('remove', 1, (rows, index) => rows.splice(index, 1)),
  move: listStep('move', 2, moveRow),
  swap: listStep('swap', 2, (rows, from, to) => ([rows[from], rows[to]] = [rows[to], rows[from]])),

  undo: (world) => (world.form.undo(), travel(world, 'past', 'future')),
  redo: (world) => (world.form.redo(), travel(world, 'future', 'past')),
  revert(world, { at }) {
    const parts = [...FIELDS, 'payee', 'words', 'rows'];
    const keypath = pick(['', ...parts], at);
    const keysOfWords = () =>
      world.form
        .field('words')
        .items()
        .map(({ key }) => key);
    const keys = keysOfWords();
    world.form.field(keypath).revert();
    const {
      expected: { clean, editing },
      guessed,
    } = world;
    // Among equal words that came from outside, only the keys tell whether the revert has put one in another's place.
    if (['', 'words'].includes(keypath) && isEqual(clean.words, editing.words)) {
      const isGuessed = [...clean.wordTags, ...editing.wordTags].some((tag) => guessed.has(tag));
      if (isGuessed && isEqual(keys, keysOfWords())) editing.wordTags = [...clean.wordTags];
    }
    expectReverted(world, keypath ? [keypath] : parts);
  },
  revertRow(world, { at, list }) {
    const { length } = world.expected.editing[list];
    // An edit ends a submit that is validating, and so lets a delivery in, which would hide the step's own result.
    if (!length || world.ledger.hasNews()) return;
    world.form.field([list, at % length]).revert();
    expectRowReverted(world, list, at % length);
  },
  resolveConflict(world, { at, to }) {
    const { form } = world;
    const [keypath, { theirs }] = pick(Object.entries(form.state.conflicts.toJS()), at) ?? ['', {}];
    if (!keypath || world.ledger.hasNews()) return;
    const side = pick(['mine', 'theirs'], to);
    const { size } = form.state.conflicts;
    form.resolveConflict(keypath, side);
    assert(form.state.conflicts.size < size, `the conflict at ${keypath} is still there`);
    if (side === 'mine') return;
    if (/^rows\.\d+$/.test(keypath)) return expectRowReverted(world, 'rows', Number(keypath.slice(5)));
    if (keypath === 'words') return expectReverted(world, ['words']);
    if (keypath === 'rows') return expectRowsTaken(world, theirs);
    expectEdit(world, (editing) => setIn(editing, keypath, theirs));
  },
};
