// What follows from what. This is the one place where the folders of the core meet.
import { CONFLICT, dropConflict, relistConflicts, updateConflict } from '../records/conflicts';
import { cancelUnsent } from '../records/opening';
import { commitSoFar } from './editing/batch';
import { tellWatches } from './editing/watch';
import { emit } from './events';
import {
  CLEARING,
  CONDITIONAL,
  SET_ASIDE,
  beginRedraw,
  endRedraw,
  forgetAbsence,
  handleInputArrived,
  handleInputLeft,
  keepAbsentFieldsHidden,
  revertLeftFields,
  settleAsides,
  startOver,
} from './input/conditional';
import { askElements, forgetBindings } from './input/element';
import { stopWaitingForPointer } from './input/pointer';
import { captureRemoved, forgetRemoved, restoreRemoved } from './input/removedRows';
import { createFieldInputs } from './input/state';
import { UNREADABLE, captureText, dropTypedText, hasUnsavedInput, isUnreadable, restoreText } from './input/typedText';
import { relistTouched, setTouched } from './input/visits';
import type { FieldNode, Reactions } from './model';
import { cancelQueued, runningSubmit, unansweredOf } from './submit/line';
import { clearConflictError, setStatus, stopConfirming } from './submit/status';
import { capture, type Part } from './tree/capture';
import { nodesUnder } from './tree/walk';
import { takeChanges } from './tree/write';
import { relistErrors } from './validation/errors';
import { OUTLASTING_RULES, dropLeftBehind, dropLeftBehindOn } from './validation/lifetime';
import { attachFieldRules, moveChecks } from './validation/rules';
import { createFieldChecks } from './validation/state';
import { checkChanges, clearChecks, dropRules, outdateMovedReads } from './validation/triggers';
import { UPLOAD, dropOvertakenUploads, dropUpload } from './validation/uploads';

function cleared(node: FieldNode): void {
  dropUpload(node);
  clearChecks(node);
  dropConflict(node);
  dropTypedText(node);
  setTouched(node, false);
  stopWaitingForPointer(node);
}

const RECORD_PARTS: Part[] = [UNREADABLE, CONFLICT, CLEARING, SET_ASIDE, CONDITIONAL, OUTLASTING_RULES, UPLOAD];

export const reactions: Omit<Reactions, 'createBackgroundForm'> = {
  newParts: () => ({ validation: createFieldChecks(), input: createFieldInputs() }),
  matched: attachFieldRules,
  cleared,
  changingList: moveChecks,
  captureText,
  restoreText,
  captureFields: (form) => capture(nodesUnder(form.root), RECORD_PARTS),
  hasUnsavedWork: (form) => hasUnsavedInput(form.root) || !!runningSubmit(form) || unansweredOf(form).length > 0,
  reverted: startOver,
  agreed: clearConflictError,
  inputLeft: handleInputLeft,

  inputArrived(node, unmounted) {
    dropLeftBehindOn(node);
    handleInputArrived(node, unmounted);
  },

  checking(form) {
    commitSoFar(form);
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
    captureRemoved(node);
    dropRules(node);
    forgetBindings(node);
    forgetAbsence(node);
    cleared(node);
  },

  changed(form, cause, heardAs = cause) {
    const isEdit = cause !== 'source';
    if (!isEdit) emit(form, { type: 'merged' });
    if (!isEdit) beginRedraw(form);
    const { changed, all } = takeChanges(form);
    checkChanges(form, changed, isEdit);
    for (const node of changed) {
      updateConflict(node);
      // Unreadable text is in no value, so a change from the server must not wipe it.
      if (isEdit || !isUnreadable(node)) dropTypedText(node);
    }
    if (isEdit) {
      if (cause === 'edit') endRedraw(form);
      stopConfirming(form);
      if (heardAs !== 'source') dropOvertakenUploads(form, changed);
      if (!form.records.isPartOfSubmit) cancelUnsent(form.records.open);
    }
    tellWatches(form, all, heardAs);
    restoreRemoved(form, cause === 'history');
    if (cause === 'history' || cause === 'source') keepAbsentFieldsHidden(form);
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
