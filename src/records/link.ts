// What the form asks for in form/records.ts, and which file answers it.
import { mutatedValues } from '../data/diff';
import { unlessEvent } from '../form/handles/arguments';
import { isStrayEvent } from '../form/input/resets';
import { quiesce } from '../form/lifecycle';
import type { Records } from '../form/records';
import { findNode } from '../form/tree/nodes';
import { editingOf } from '../form/tree/values';
import { baselineOf } from '../form/unsaved';
import { warnOfSavedData } from './advice';
import { rebase } from './answers';
import { CONFLICT, dropConflict, resolveConflict, updateConflict } from './conflicts';
import { markSaved } from './markSaved';
import { standingOf } from './opening';
import { takeSnapshot } from './snapshots';
import { reset } from './source';
import { recordsOf } from './state';
import { noteChecked, noteSending, settleSubmit, verdictOn } from './submits';
import { fitStep, markStep, noteGivingWay } from './theirChanges';
import { keepVersion } from './versions';

export const records: Records = {
  stateOf: recordsOf,
  standingOf,
  methodsOf: (form, caller) => ({
    markSaved(given) {
      const data = unlessEvent(given) ?? {};
      if (process.env.NODE_ENV !== 'production') warnOfSavedData(form, data);
      markSaved(form, data, caller);
    },
    rebase: (current) => rebase(form, current, caller),
    reset: (data) => (isStrayEvent(data) ? undefined : reset(form, unlessEvent(data))),
    resolveConflict: (keypath, side) => resolveConflict(findNode(form.root, keypath), side),
    dispose() {
      recordsOf(form).isDisposed = true;
      quiesce(form);
    },
  }),
  patchOf: (form, include) =>
    mutatedValues(baselineOf(form).value, editingOf(form).value, include, form.idKeys, form.options.versionKey),

  conflict: CONFLICT,
  cleared: dropConflict,
  moved: (form) => recordsOf(form).conflicts.relist(),
  written(form, before) {
    keepVersion(form, before);
    takeSnapshot(form);
  },
  changed(form, nodes, isEdit) {
    for (const node of nodes) updateConflict(node);
    if (isEdit) noteGivingWay(form);
    recordsOf(form).touched.clear();
  },

  markStep,
  fitStep,

  checked: noteChecked,
  sending: noteSending,
  verdictOn,
  settled: settleSubmit,
};
