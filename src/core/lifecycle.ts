// Creating a form's core, giving it new options, and letting it go.
import type { Keyed } from '../data/containers';
import { hasEqualMembers } from '../data/equality';
import { track } from '../data/track';
import { dispatchActions } from '../extras/actions/actions';
import { createFormWatches } from '../form/editing/watch';
import { createFormEvents, emit, reportUpdates } from '../form/events';
import { renewBindings } from '../form/input/inputProps';
import { createFormInputs } from '../form/input/state';
import { warnOfMistakes } from '../form/mistakes';
import type { FormCore, Settings } from '../form/model';
import { reactions } from '../form/reactions';
import { createFormSaving } from '../form/submit/state';
import { stopConfirming } from '../form/submit/status';
import { applyPatterns, createRoot, firstRowKey, setPatterns } from '../form/tree/nodes';
import { operation } from '../form/tree/operations';
import { compilePatterns, toRecordData } from '../form/tree/patterns';
import { createTree } from '../form/tree/state';
import { retranslate } from '../form/validation/errors';
import { attachSchema } from '../form/validation/rules';
import { createFormChecks } from '../form/validation/state';
import { stopIdleChecks } from '../form/validation/triggers';
import { takeSnapshot } from '../records/opening';
import { askSource, stopReading, toDelivery } from '../records/source';
import { createFormRecords } from '../records/state';
import { evaluate } from '../records/stores';
import type { FormOptions } from '../types/options';

const DEFAULT_ID_KEYS = ['id', '_id', 'uuid'];

const fieldNames = (options: FormOptions): string[] => Object.keys(options.fields ?? {});

const idKeysOf = (options: FormOptions): string[] => [options.idKey ?? DEFAULT_ID_KEYS].flat();

/** All of a form but its data. */
function createParts(settings: Settings, main?: FormCore): FormCore {
  const form = {
    ...settings,
    idKeys: idKeysOf(settings.options),
    on: { ...reactions, createBackgroundForm },
    tree: createTree(compilePatterns(fieldNames(settings.options))),
    events: createFormEvents(dispatchActions),
    validation: createFormChecks(),
    watches: createFormWatches(),
    input: createFormInputs(),
    saving: createFormSaving(),
    handles: {},
    cache: {},
  } satisfies Omit<FormCore, 'main' | 'root' | 'records'>;
  return Object.assign(form, { main: main ?? form }) as unknown as FormCore;
}

function start(form: FormCore, initial: Keyed, raw?: unknown): FormCore {
  const delivery = toDelivery(form, raw);
  const data = track(delivery ?? initial, [], form.idKeys, firstRowKey);
  const records = createFormRecords(form, initial, raw, delivery && data);
  Object.assign(form, { root: createRoot(form, data), records });
  applyPatterns(form.root);
  attachSchema(form);
  takeSnapshot(form);
  return form;
}

/** Reads the source once and follows nothing, so that React may call it in a render that it throws away. */
export function createCore(settings: Settings): FormCore {
  if (process.env.NODE_ENV !== 'production') warnOfMistakes(settings.options);
  const form = createParts(settings);
  const raw = askSource(settings);
  return start(form, toRecordData(form, evaluate(settings.options.initialState, settings) ?? {}), raw);
}

/** A form that nobody sees, for a record that `main` has left. The source is on another record, so it is not read. */
function createBackgroundForm(main: FormCore, settings: Settings): FormCore {
  const form = start(createParts(settings, main), main.records.initial);
  stopReading(form);
  reportUpdates(form);
  return form;
}

/** Whether the getter may give something else under these settings. */
export const areNewSettings = (form: FormCore, { options, props, reactor }: Settings): boolean =>
  options !== form.options || props !== form.props || reactor !== form.reactor;

/** Takes what the owner has rendered with. */
export function configure(form: FormCore, settings: Settings): void {
  const { options } = settings;
  const before = form.options;
  Object.assign(form, settings);
  if (!options.disabled !== !before.disabled) renewBindings(form);
  // The same function may speak another language by now.
  if (options.messages || before.messages) retranslate(form);
  if (options.idKey !== before.idKey) form.idKeys = idKeysOf(options);
  if (options.fields !== before.fields && !hasEqualMembers(fieldNames(options), fieldNames(before), Object.is)) {
    setPatterns(form, fieldNames(options));
  }
}

/** Stops the timers and checks that nobody waits for. A submit goes on. */
export function quiesce(form: FormCore): void {
  operation(() => {
    stopConfirming(form);
    stopIdleChecks(form);
    emit(form, { type: 'closed' });
  });
}

export function dispose(form: FormCore): void {
  stopReading(form);
  quiesce(form);
}
