// A form that nobody sees. It has a record that the real form has left, until that is saved or opened again.
import { submitHandles } from '../handles/handles';
import { defaultReader } from '../handles/readers';
import { configure, createCore } from '../lifecycle';
import type { FormCore, Settings } from '../model';
import { openClashes } from '../record/conflicts';
import { receive } from '../record/deliveries';
import { contentsOf, idOfRecord, takeBack, takeOver } from '../record/opening';
import { askSource, isOnAnotherRecord, readSource } from '../record/source';
import type { Contents, OpenRecord } from '../record/state';
import { publisherOf } from '../record/stores';
import { delay } from '../runtime/timing';
import { hasRequestOut } from '../saving/autosave';
import { handOverSaving, runningSubmit } from '../saving/state';
import { submit } from '../saving/submit';
import { batch, subscribe } from '../tree/batch';
import { isDirty } from '../tree/dirty';
import { returnRules } from './rules';

/** Milliseconds between two looks at a request that was canceled and has not answered. */
const PATIENCE = 100;

interface Handover {
  readonly record: OpenRecord;
  readonly contents: Omit<Contents, 'clashes'>;
  putRulesOn(standIn: FormCore): void;
}

/** The source is on another record by now, so it is not asked. */
export function createBlank(settings: Settings): FormCore {
  const options = { ...settings.options, initialState: undefined, initialStateGetter: undefined };
  const standIn = createCore({ ...settings, options });
  configure(standIn, settings);
  return standIn;
}

export function saveInPlaceOf(form: FormCore, standIn: FormCore, { record, contents, putRulesOn }: Handover): void {
  takeOver(standIn, form, record, contents);
  handOverSaving(form, standIn);
  putRulesOn(standIn);
  let isGivenBack = false;

  const stopWatching = subscribe(form.root, () => {
    const id = idOfRecord(standIn, record);
    if (id === undefined || id !== idOfRecord(form, form.records.open)) return;
    isGivenBack = true;
    stopWatching();
    batch(() => giveBack(form, standIn));
  });

  // Two requests for one record must not race, and the second needs the ids that the first has brought.
  function saveInTurn(): void {
    if (isGivenBack) return;
    const running = runningSubmit(standIn);
    if (running) void running.outcome.then(saveInTurn);
    else if (hasRequestOut(standIn)) delay(saveInTurn, PATIENCE);
    else void save(standIn).then(stopWatching);
  }
  saveInTurn();
}

function save(standIn: FormCore): Promise<unknown> {
  askStore(standIn, () => isOnAnotherRecord(standIn) || readSource(standIn));
  const record = standIn.records.open;
  const wouldCreateTwice = record.stage === 'saved' && idOfRecord(standIn, record) === undefined;
  const autosave = { isDue: () => isDirty(standIn.root) && !wouldCreateTwice, begin: () => undefined };
  return submit(standIn, { handleFor: submitHandles(standIn, defaultReader(standIn)), autosave });
}

/** The user is on the record again, and finds its edits and its running save. A check begins anew. */
function giveBack(form: FormCore, standIn: FormCore): void {
  const record = standIn.records.open;
  if (!record.save?.sent) record.save?.cancel();
  takeBack(form, standIn, { ...contentsOf(standIn, record), clashes: openClashes(standIn) });
  handOverSaving(standIn, form);
  returnRules(form, standIn);
  if (form.records.latest) receive(form, form.records.latest);
  form.saving.autosaver?.resume();
}

/** Whether the record's own props select nothing any more, which looks like a deletion. */
export const isGoneFromStore = (standIn: FormCore): boolean => !!askStore(standIn, () => askSource(standIn) == null);

/** A store may have news of the record. A getter of props would only repeat what it gave before. */
function askStore(standIn: FormCore, ask: () => boolean): boolean | undefined {
  if (!publisherOf(standIn.options.initialStateGetter, standIn.reactor)) return undefined;
  try {
    return ask();
  } catch {
    // A selector may throw for a record that the store has let go of.
    return undefined;
  }
}
