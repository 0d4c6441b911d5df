// What follows from what. This is the one place where the folders of the core meet.
import { askElements, forgetBindings } from './input/element';
import { stopWaitingForPointer } from './input/pointer';
import { createFieldInputs } from './input/state';
import { dropTypedText, isUnreadable } from './input/typedText';
import { relistTouched, setTouched } from './input/visits';
import type { FieldNode, Reactions } from './model';
import { dropConflict, relistConflicts, updateConflict } from './record/conflicts';
import { cancelUnsent } from './record/saves';
import { stopConfirming } from './saving/confirmation';
import { setStatus } from './saving/state';
import { takeChanges } from './tree/write';
import { relistErrors } from './validation/errors';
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
  checking: askElements,

  overwritten(node) {
    if (isUnreadable(node)) dropTypedText(node);
  },

  moved(form, rows) {
    rows.forEach(outdateMovedReads);
    relistErrors(form);
    relistConflicts(form);
    relistTouched(form);
  },

  removed(node) {
    dropRules(node);
    forgetBindings(node);
    cleared(node);
  },

  changed(form, cause) {
    const isEdit = cause !== 'source';
    const changed = takeChanges(form);
    checkChanges(form, changed, isEdit);
    for (const node of changed) {
      updateConflict(node);
      // Unreadable text is in no value, so a change from the server must not wipe it.
      if (isEdit || !isUnreadable(node)) dropTypedText(node);
    }
    if (!isEdit) return;
    stopConfirming(form);
    cancelUnsent(form);
  },

  opened(form) {
    takeChanges(form);
    stopConfirming(form);
    setStatus(form, { submitCount: 0, submitError: undefined });
  },
};
