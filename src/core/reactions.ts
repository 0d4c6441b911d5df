// What follows from what. This is the one place where the folders of the core meet.
import { tellWatches } from './editing/watch';
import {
  dropAsides,
  forgetAbsence,
  handleInputArrived,
  handleInputLeft,
  keepAbsentFieldsClean,
  revertLeftFields,
  settleAsides,
} from './input/conditional';
import { askElements, forgetBindings } from './input/element';
import { forgetRemoved, pack, packRemoved, unpackRemoved } from './input/packing';
import { stopWaitingForPointer } from './input/pointer';
import { createFieldInputs } from './input/state';
import { dropTypedText, isUnreadable, keepText } from './input/typedText';
import { relistTouched, setTouched } from './input/visits';
import type { FieldNode, Reactions } from './model';
import { dropConflict, relistConflicts, updateConflict } from './record/conflicts';
import { cancelUnsent } from './record/saves';
import { stopConfirming } from './saving/confirmation';
import { cancelQueued } from './saving/queue';
import { runningSubmit, setStatus } from './saving/state';
import { takeChanges } from './tree/write';
import { relistErrors } from './validation/errors';
import { dropLeftBehind, dropLeftBehindOn } from './validation/lifetime';
import { attachFieldRules } from './validation/rules';
import { createFieldChecks } from './validation/state';
import { checkChanges, clearChecks, dropRules, outdateMovedReads } from './validation/triggers';

function cleared(node: FieldNode): void {
  clearChecks(node);
  dropConflict(node);
  dropTypedText(node);
  setTouched(node, false);
  stopWaitingForPointer(node);
}

export const reactions: Reactions = {
  newParts: () => ({ validation: createFieldChecks(), input: createFieldInputs() }),
  matched: attachFieldRules,
  cleared,
  keepingText: keepText,
  packing: pack,
  mayLeave: (form) => form.saving.autosaver?.expectLeaving(),
  leaving: (form) => form.saving.autosaver?.saveBeforeLeaving(),
  reverted: dropAsides,
  inputLeft: handleInputLeft,

  inputArrived(node, isConditional) {
    dropLeftBehindOn(node);
    handleInputArrived(node, isConditional);
  },

  checking(form) {
    revertLeftFields(form);
    askElements(form);
  },

  saved: (form) => settleAsides(form, !!runningSubmit(form)?.request.autosave),

  overwritten(node) {
    if (isUnreadable(node)) dropTypedText(node);
    forgetAbsence(node);
  },

  moved(form, rows) {
    rows.forEach(outdateMovedReads);
    relistErrors(form);
    relistConflicts(form);
    relistTouched(form);
  },

  removed(node) {
    packRemoved(node);
    dropRules(node);
    forgetBindings(node);
    forgetAbsence(node);
    cleared(node);
  },

  changed(form, cause, heardAs = cause) {
    const isEdit = cause !== 'source';
    if (isEdit) form.saving.autosaver?.releaseText();
    else form.saving.autosaver?.holdText();
    const { changed, all } = takeChanges(form);
    checkChanges(form, changed, isEdit);
    for (const node of changed) {
      updateConflict(node);
      // Unreadable text is in no value, so a change from the server must not wipe it.
      if (isEdit || !isUnreadable(node)) dropTypedText(node);
    }
    if (isEdit) {
      stopConfirming(form);
      cancelUnsent(form);
    }
    tellWatches(form, all, heardAs);
    unpackRemoved(form, cause === 'history');
    if (cause === 'history' || cause === 'source') keepAbsentFieldsClean(form);
  },

  opened(form) {
    const { all } = takeChanges(form);
    form.saving.autosaver?.releaseText();
    stopConfirming(form);
    setStatus(form, { submitCount: 0, submitError: undefined });
    cancelQueued(form);
    dropLeftBehind(form);
    forgetRemoved(form);
    dropAsides(form.root);
    tellWatches(form, all, 'source');
  },
};
