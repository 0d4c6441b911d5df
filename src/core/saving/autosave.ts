// Saving after a pause. Only an edit asks for a save, so neither an answer nor a failure leads to another.
import { listenToActions } from '../actions/actions';
import { isIdentical } from '../data/equality';
import { watch } from '../editing/watch';
import { elementOf } from '../input/focus';
import type { FieldNode, FormCore, Settings } from '../model';
import { idOfRecord } from '../record/opening';
import { delay, type Timer } from '../runtime/timing';
import { batch } from '../tree/batch';
import { isDirty } from '../tree/dirty';
import { findNode } from '../tree/nodes';
import { baseOf } from '../tree/versions';
import { forgetChange, write } from '../tree/write';
import { idOf } from '../data/identity';
import type { FormAction } from '../types/sources';
import { normalize } from './normalize';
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

export function startAutosave(form: FormCore, handleFor: Request['handleFor'], pause: () => number): Autosaver {
  let timer: Timer | undefined;
  /** The values of the last submit that got as far as `onSubmit`, the user's included. */
  let sent: unknown;
  let focused: FieldNode | undefined;
  let lastEdited: FieldNode | undefined;
  /** The text that was sent from under the caret. It stays there, whatever the server makes of it. */
  let held: { node: FieldNode; value: unknown; isOverruled?: boolean } | undefined;
  let hasNewEdits = isDirty(form.root);
  /** As of the last edit. By the time that another record arrives, the form has that one's props. */
  let settings: Settings = { options: form.options, props: form.props };

  const autosave: Request['autosave'] = {
    isDue: () => hasNewEdits && isDirty(form.root) && form.root.value !== sent,
    begin() {
      const node = [focused, lastEdited].find((field) => field && hasCaret(field, field === focused));
      const isTyped = node && (isDirty(node) || node === held?.node);
      if (node !== held?.node) held = isTyped ? { node, value: node.value } : undefined;
      return node;
    },
  };

  function save(): void {
    clearTimeout(timer);
    if (hasRequestOut(form)) schedule();
    else void submit(form, { handleFor, autosave, queue: true });
  }

  function saveBeforeLeaving(): void {
    focused = lastEdited = undefined;
    if (!runningSubmit(form) && !hasRequestOut(form)) void submit(form, { handleFor, autosave, settings });
  }

  function schedule(): void {
    clearTimeout(timer);
    timer = delay(save, pause());
  }

  function holdText(): void {
    if (!held || isIdentical(held.node.value, held.value)) return;
    held.isOverruled = true;
    write(held.node, { value: held.value });
    forgetChange(held.node);
  }

  function leaveField(): void {
    const last = held;
    focused = held = undefined;
    if (!last || last.node.value !== last.value) return;
    const { node } = last;
    const takesAnswer = last.isOverruled && isDirty(node) && !hasNewEdits && !runningSubmit(form);
    if (!takesAnswer) return normalize(form);
    batch(() => {
      write(node, baseOf(node));
      form.on.changed(form, 'source');
    });
  }

  function hear({ type, payload }: FormAction): void {
    const name = type.slice(type.lastIndexOf('/') + 1);
    if (name === 'focused') focused = findNode(form.root, payload.key);
    if (name === 'blurred') leaveField();
    if (name === 'changed' && payload.key) lastEdited = findNode(form.root, payload.key);
    if (name === 'changed' || name === 'reverted' || name === 'normalized') {
      hasNewEdits = true;
      settings = { options: form.options, props: form.props };
      schedule();
    }
    if (name === 'saved') {
      sent = payload;
      hasNewEdits = form.root.value !== sent;
    }
  }

  let record = form.records.open;
  const stopListening = listenToActions(form, hear);
  const stopWatching = watch(form.root, () => {
    if (held && (held.node.value !== held.value || record !== form.records.open)) held = undefined;
    record = form.records.open;
  });
  form.saving.autosaver = { holdText, saveBeforeLeaving };
  if (hasNewEdits) schedule();

  return {
    leaveField,
    flush() {
      if (form.saving.status.submitError !== undefined) {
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
      stopWatching();
      form.saving.autosaver = undefined;
    },
  };
}

/** A submit that was canceled, or left behind by a reset, may still be on its way to the server. */
function hasRequestOut(form: FormCore): boolean {
  const id = idOfRecord(form, form.records.open);
  const isOfRecord = ({ sent }: Submission) => idOf(sent?.clean.value, form.idKeys) === id;
  return [...form.saving.unanswered].some((submission) => submission !== runningSubmit(form) && isOfRecord(submission));
}

/** An input that reports no focus is known by its element, or by its text. */
function hasCaret(node: FieldNode, hasReportedFocus: boolean): boolean {
  if (typeof node.value !== 'string' && typeof node.value !== 'number') return false;
  const active = globalThis.document?.activeElement as HTMLInputElement | null | undefined;
  const isBound = [...(node.input.bindings?.values() ?? [])].some((binding) => active && elementOf(binding) === active);
  return hasReportedFocus || isBound || active?.value === String(node.value);
}
