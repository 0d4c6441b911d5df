// What follows from what. This is the one place where the folders of the form meet.
import { commitSoFar } from './editing/batch';
import { tellWatches } from './editing/watch';
import { emit } from './events';
import { carryInputsOver, noteUsersEdit } from './input/carriedOver';
import {
  forgetAbsence,
  handleInputArrived,
  handleInputLeft,
  keepAbsentFieldsHidden,
  revertLeftFields,
  startOver,
} from './input/conditional';
import { askElements, forgetBindings } from './input/element';
import { keepFocus } from './input/focus';
import { captureRemoved, forgetRemoved, restoreRemoved } from './input/removedRows';
import { createFieldInputs } from './input/state';
import { captureText, restoreText } from './input/stepInput';
import { dropTypedText } from './input/typedText';
import { forgetVisits, relistTouched } from './input/visits';
import type { FieldNode, Reactions } from './model';
import { cancelUnsent } from './subject';
import { cancelQueued } from './submit/line';
import { setStatus, stopConfirming } from './submit/status';
import { walk } from './tree/walk';
import { takeChanges } from './tree/write';
import { isUnreadable, relistErrors } from './validation/errors';
import { dropLeftBehind, dropLeftBehindOn } from './validation/lifetime';
import { attachFieldRules, moveChecks } from './validation/rules';
import { createFieldChecks } from './validation/state';
import { checkChanges, clearChecks, dropRules, outdateMovedReads } from './validation/triggers';
import { dropOvertakenUploads, dropUpload } from './validation/uploads';

function cleared(node: FieldNode): void {
  dropUpload(node);
  clearChecks(node);
  node.form.records.cleared(node);
  dropTypedText(node);
  forgetVisits(node);
}

export const reactions: Reactions = {
  newParts: () => ({ validation: createFieldChecks(), input: createFieldInputs() }),
  matched: attachFieldRules,
  cleared,
  captureText,
  restoreText,
  reverted: startOver,
  inputLeft: handleInputLeft,

  changingList(row, list) {
    moveChecks(row, list);
    walk(row, keepFocus);
  },

  inputArrived(node, unmounted) {
    dropLeftBehindOn(node);
    handleInputArrived(node, unmounted);
  },

  checking(form) {
    commitSoFar(form);
    revertLeftFields(form);
    askElements(form);
  },

  overwritten(node) {
    if (isUnreadable(node)) dropTypedText(node);
    forgetAbsence(node);
  },

  moved(form, rows) {
    rows.forEach(outdateMovedReads);
    relistErrors(form);
    form.records.moved(form);
    relistTouched(form);
  },

  removed(node) {
    captureRemoved(node);
    dropRules(node);
    forgetBindings(node);
    forgetAbsence(node);
    cleared(node);
  },

  changed(form, cause, heardAs = cause) {
    const isEdit = cause !== 'source';
    if (!isEdit) emit(form, { type: 'merged' });
    const { changed, all } = takeChanges(form);
    checkChanges(form, changed, isEdit);
    form.records.changed(form, changed, isEdit);
    for (const node of changed) {
      // Unreadable text is in no value, so a change from the server must not wipe it.
      if (isEdit || !isUnreadable(node)) dropTypedText(node);
    }
    if (isEdit) {
      const isUsersEdit = cause !== 'revert' && heardAs !== 'source' && !form.editMode.isJoiningStep;
      if (cause === 'history') carryInputsOver(form);
      else if (isUsersEdit) noteUsersEdit(form, changed);
      stopConfirming(form);
      if (heardAs !== 'source') dropOvertakenUploads(form, changed);
      if (!form.editMode.isPartOfSubmit) cancelUnsent(form.subject);
    }
    tellWatches(form, all, heardAs);
    restoreRemoved(form, cause === 'history');
    if (cause === 'history' || cause === 'source') keepAbsentFieldsHidden(form, cause === 'history');
  },

  opened(form) {
    const { all } = takeChanges(form);
    stopConfirming(form);
    setStatus(form, { submitCount: 0, submitError: undefined });
    cancelQueued(form);
    dropLeftBehind(form);
    forgetRemoved(form);
    startOver(form.root);
    tellWatches(form, all, 'source');
  },
};
