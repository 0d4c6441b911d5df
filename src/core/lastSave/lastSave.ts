// The autosave of a record that the form leaves: what is noted beforehand, and when a stand-in takes over.
import { isNoValue } from '../data/equality';
import type { FormCore } from '../model';
import { contentsOf, isOpen } from '../record/opening';
import type { LastSave } from '../saving/autosave';
import { setOnDisposal } from '../saving/state';
import { subscribe } from '../tree/batch';
import { isDirty } from '../tree/dirty';
import { someUnder } from '../tree/walk';
import { hasUnreadableText } from '../validation/errors';
import { copyAddedRules } from './rules';
import { createBlank, isGoneFromStore, saveInPlaceOf } from './standIn';

export const prepareLastSave: LastSave = (form, settings) => {
  const record = form.records.open;
  const putRulesOn = copyAddedRules(form);

  return function leave() {
    if (holdsUnreadableInput(form)) return;
    const contents = contentsOf(form, record);
    let wasSourceEmpty = false;
    const unsubscribe = subscribe(form.root, decide);
    setOnDisposal(form, save);

    function decide(): void {
      const { latest, aside } = form.records;
      if (isOpen(form, record)) {
        stop();
        form.saving.autosaver?.resume();
      } else if (latest) {
        save();
      } else if (aside === record) {
        // The record may yet come back.
        wasSourceEmpty = true;
      } else {
        // The form has been reset.
        stop();
      }
    }

    function save(): void {
      stop();
      const standIn = createBlank(settings);
      if (wasSourceEmpty && isGoneFromStore(standIn)) return;
      saveInPlaceOf(form, standIn, { record, contents: record.shelved ?? contents, putRulesOn });
    }

    function stop(): void {
      unsubscribe();
      setOnDisposal(form, undefined);
    }
  };
};

const holdsUnreadableInput = ({ root }: FormCore): boolean =>
  hasUnreadableText(root) || someUnder(root, (node) => isNoValue(node.value) && isDirty(node));
