// Saving after a pause. Only an edit asks for a save, so neither an answer nor a failure leads to another.
import { listenToActions } from '../actions/actions';
import { idOf } from '../data/identity';
import type { FormCore, Settings } from '../model';
import { idOfRecord } from '../record/opening';
import { delay, type Timer } from '../runtime/timing';
import { afterBatch } from '../tree/batch';
import { isDirty } from '../tree/dirty';
import { findNode } from '../tree/nodes';
import type { FormAction } from '../types/sources';
import { Caret } from './caret';
import { runningSubmit, type Request, type Submission } from './state';
import { submit } from './submit';

export interface Autosaver {
  /** Saves now what is waiting, and tries once more what has failed. */
  flush(): void;
  /** The focus has left whatever was being typed in. */
  leaveField(): void;
  stop(): void;
  /** The edits that are waiting would go with the form. */
  saveIfFormIsGone(): void;
}

/** Notes the rules that count now. Gives the function to call when the form is about to leave its record. */
export type LastSave = (form: FormCore, settings: Settings) => () => void;

export function startAutosave(
  form: FormCore,
  handleFor: Request['handleFor'],
  pause: () => number,
  prepareLastSave: LastSave,
): Autosaver {
  const { saving } = form;
  const caret = new Caret(form);
  let timer: Timer | undefined;
  let hasNewEdits = isDirty(form.root);
  /** The values of the last submit that got as far as `onSubmit`, the user's included. */
  let sent: unknown;
  /** As of the last edit. By the time that another record arrives, the form has that one's props. */
  let settings = settingsOf(form);

  const hasWaitingEdits = () => hasNewEdits && form.root.value !== sent;
  const autosave: Request['autosave'] = {
    isDue: () => hasWaitingEdits() && isDirty(form.root),
    begin: () => caret.hold(),
  };

  function save(): void {
    clearTimeout(timer);
    if (hasRequestOut(form)) schedule();
    else void submit(form, { handleFor, autosave, queue: true });
  }

  function schedule(): void {
    clearTimeout(timer);
    timer = delay(save, pause());
  }

  function noteEdit(): void {
    hasNewEdits = true;
    settings = settingsOf(form);
    saving.lastSave = undefined;
    schedule();
  }

  /** The commit that brings the next record also brings its inputs, and takes this one's away. */
  function expectLeaving(): void {
    if (hasWaitingEdits()) saving.lastSave = prepareLastSave(form, settings);
  }

  function saveBeforeLeaving(): void {
    caret.focused = caret.lastEdited = undefined;
    if (!saving.lastSave && hasWaitingEdits()) {
      form.on.checking(form);
      expectLeaving();
    }
    saving.lastSave?.();
    hasNewEdits = false;
    saving.lastSave = undefined;
  }

  const leaveField = () => caret.leave(!hasNewEdits && !runningSubmit(form));

  function hear({ type, payload }: FormAction): void {
    const name = type.slice(type.lastIndexOf('/') + 1);
    if (name === 'focused') caret.focused = findNode(form.root, payload.key);
    if (name === 'blurred') leaveField();
    if (name === 'changed' && payload.key) caret.lastEdited = findNode(form.root, payload.key);
    if (name === 'changed' || name === 'reverted' || name === 'normalized') noteEdit();
    if (name === 'saved') {
      sent = payload;
      hasNewEdits = form.root.value !== sent;
    }
  }

  const stopListening = listenToActions(form, hear);
  const hooks = {
    holdText: () => caret.putTextBack(),
    releaseText: () => caret.releaseIfEdited(),
    expectLeaving,
    saveBeforeLeaving,
    resume: noteEdit,
  };
  saving.autosaver = hooks;
  if (hasNewEdits) schedule();

  return {
    leaveField,
    flush() {
      if (saving.status.submitError !== undefined) {
        sent = undefined;
        hasNewEdits = true;
      }
      save();
    },
    saveIfFormIsGone() {
      if (form.validation.ownerCount === 0) void submit(form, { handleFor, autosave, queue: true });
    },
    stop() {
      clearTimeout(timer);
      stopListening();
      // The very commit that removes `AutoSave` may go on to bring another record.
      afterBatch(() => {
        if (saving.autosaver === hooks) saving.autosaver = saving.lastSave = undefined;
      });
    },
  };
}

const settingsOf = ({ options, props, reactor }: FormCore): Settings => ({ options, props, reactor });

/** A submit that was canceled, or left behind by a reset, may still be on its way to the server. */
export function hasRequestOut(form: FormCore): boolean {
  const id = idOfRecord(form, form.records.open);
  const isOfRecord = ({ sent }: Submission) => idOf(sent?.clean.value, form.idKeys) === id;
  return [...form.saving.unanswered].some((submission) => submission !== runningSubmit(form) && isOfRecord(submission));
}
