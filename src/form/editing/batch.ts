// `form.batch`: several edits as one, or none of them.
import { refusal } from '../../data/keypath';
import { merge } from '../../data/merge';
import { isUnchanged } from '../../data/tracked';
import { isPromise } from '../../runtime/timing';
import type { FieldNode, FormCore } from '../model';
import { capture, restore } from '../tree/capture';
import { operation } from '../tree/operations';
import { setJournal, type Journal } from '../tree/state';
import { cleanOf } from '../tree/values';
import { walk } from '../tree/walk';
import { replace, takeChanges } from '../tree/write';
import { UPLOAD, dropUpload } from '../validation/uploads';
import { finishEdit } from './edits';
import { currentStep } from './history';

const refuseAsync = (): Error => refusal([], 'batch needs a function that is not async');

export function batch(form: FormCore, change: () => unknown): void {
  if (typeof change !== 'function' || Symbol.toStringTag in change) throw refuseAsync();
  if (form.tree.journal) return attemptChange(form, form.tree.journal, change);

  const { subject } = form;
  let before = currentStep(form);
  const journal: Journal = {
    removed: [],
    deferred: [],
    commit() {
      setJournal(form, undefined);
      const removed = journal.removed.splice(0);
      for (const row of removed) walk(row, form.on.removed);
      if (removed.length) form.on.moved(form, []);
      for (const task of journal.deferred.splice(0)) task();
      if (subject === form.subject) finishBatch();
      before = currentStep(form);
    },
  };

  function finishBatch(): void {
    if (!isUnchanged(before, form.root)) return finishEdit(form.root, before);
    // The edits have undone each other.
    replace(form, before, cleanOf(form));
    takeChanges(form);
  }

  operation(() => {
    setJournal(form, journal);
    try {
      attemptChange(form, journal, change);
    } finally {
      journal.commit();
    }
  });
}

/** For a check inside a batch, which must see all that follows from the edits so far. */
export function commitSoFar(form: FormCore): void {
  const { journal } = form.tree;
  journal?.commit();
  setJournal(form, journal);
}

function attemptChange(form: FormCore, journal: Journal, change: () => unknown): void {
  const { removed, deferred } = journal;
  // An outer batch may have removed a field, which keeps what it has until that batch ends.
  const isLive = (node: FieldNode) => !node.isRemoved;
  const { subject, records } = form;
  const { uploads } = form.validation;
  const [before, clean] = [currentStep(form), cleanOf(form)];
  const [removedCount, deferredCount] = [removed.length, deferred.length];
  const conflicts = capture([...records.stateOf(form).conflicts.marks.keys()].filter(isLive), [records.conflict]);
  const pending = capture([...uploads.keys()].filter(isLive), [UPLOAD]);
  const earlierUploads = new Set(uploads.values());
  try {
    if (isPromise(change())) throw refuseAsync();
  } catch (error) {
    if (subject !== form.subject) throw error;
    deferred.splice(deferredCount);
    // What has come from the source meanwhile is no part of the batch.
    const values = clean.value === form.root.base ? before : merge(clean, before, cleanOf(form), form.idKeys).merged;
    // The rows that this takes away are gone for good, whatever becomes of an outer batch.
    setJournal(form, undefined);
    replace(form, values, cleanOf(form), removed.splice(removedCount));
    setJournal(form, journal);
    form.on.restoreText(form, before.texts);
    uploads.forEach((upload, node) => earlierUploads.has(upload) || dropUpload(node));
    restore(form.root, [...conflicts, ...pending]);
    throw error;
  }
}
