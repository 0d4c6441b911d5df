// The autosave of a record that the form has left. A stand-in form takes the record over, with its rules and its
// running save, so that nothing which must be waited for is lost when the real form moves on.
import { isNoValue } from './data/equality';
import type { Path } from './data/keypath';
import { submitHandles } from './handles/handles';
import { defaultReader } from './handles/readers';
import { configure, createCore } from './lifecycle';
import type { FormCore, Settings } from './model';
import { contentsOf, idOfRecord, isOpen, takeOver } from './record/opening';
import { isOnAnotherRecord, readSource } from './record/source';
import { publisherOf } from './record/stores';
import { delay } from './runtime/timing';
import { hasRequestOut, type LastSave } from './saving/autosave';
import { handOverSaving, runningSubmit } from './saving/state';
import { submit } from './saving/submit';
import { subscribe } from './tree/batch';
import { isDirty } from './tree/dirty';
import { nodeFrom } from './tree/nodes';
import { editingOf } from './tree/versions';
import { pathOf, someUnder, walk } from './tree/walk';
import { hasUnreadableText } from './validation/errors';
import { copyRule, leaveRuleOn, type RuleCopy } from './validation/lifetime';

/** Milliseconds between two looks at a request that was canceled and has not answered. */
const PATIENCE = 100;

export const prepareLastSave: LastSave = (form, settings) => {
  const record = form.records.open;
  const putRulesOn = copyAddedRules(form);

  return function leave() {
    if (holdsUnreadableInput(form)) return;
    const contents = contentsOf(form, record);
    const stop = subscribe(form.root, () => {
      // While the source is empty, the record may come back, or may have been deleted.
      const { latest, aside } = form.records;
      if (!latest && aside === record) return;
      stop();
      if (isOpen(form, record)) return form.saving.autosaver?.resume();
      if (!latest) return;

      const standIn = createBlank(settings);
      takeOver(standIn, form, record, record.shelved ?? contents);
      handOverSaving(standIn, form);
      putRulesOn(standIn);
      saveInTurn(standIn);
    });
  };
};

/** A new form makes the rules of `fields` and `schema` by itself. */
function copyAddedRules(form: FormCore): (standIn: FormCore) => void {
  const editing = editingOf(form);
  const copies: [Path, RuleCopy][] = [];
  walk(form.root, (node) => {
    for (const rule of node.validation.rules ?? []) {
      if (rule.name !== undefined || rule === form.validation.schemaRule) continue;
      copies.push([pathOf(node), copyRule(rule)]);
    }
  });

  return (standIn) => {
    for (const [path, rule] of copies) {
      const node = nodeFrom(standIn.root, editing, path);
      if (node) leaveRuleOn(node, rule);
    }
  };
}

const holdsUnreadableInput = ({ root }: FormCore): boolean =>
  hasUnreadableText(root) || someUnder(root, (node) => isNoValue(node.value) && isDirty(node));

/** The source is on another record by now, so it is not asked. */
function createBlank(settings: Settings): FormCore {
  const options = { ...settings.options, initialState: undefined, initialStateGetter: undefined };
  const standIn = createCore({ ...settings, options });
  configure(standIn, settings);
  return standIn;
}

/** Two requests for one record must not race, and the second needs the ids that the first has brought. */
function saveInTurn(standIn: FormCore): void {
  const tryAgain = () => saveInTurn(standIn);
  const running = runningSubmit(standIn);
  if (running) return void running.outcome.then(tryAgain);
  if (hasRequestOut(standIn)) return void delay(tryAgain, PATIENCE);

  catchUpWithStore(standIn);
  const record = standIn.records.open;
  const wouldCreateTwice = record.stage === 'saved' && idOfRecord(standIn, record) === undefined;
  const autosave = { isDue: () => isDirty(standIn.root) && !wouldCreateTwice, begin: () => undefined };
  void submit(standIn, { handleFor: submitHandles(standIn, defaultReader(standIn)), autosave });
}

/** A store may still have the record, and with it the answer to the save before. Old props never do. */
function catchUpWithStore(standIn: FormCore): void {
  if (!publisherOf(standIn.options.initialStateGetter, standIn.reactor)) return;
  try {
    if (!isOnAnotherRecord(standIn)) readSource(standIn);
  } catch {
    // A selector may throw for a record that the store has let go of. Then there is nothing to learn.
  }
}
