// Creating a form's core, giving it new options, and letting it go.
import { hasEqualMembers } from '../data/equality';
import type { FormOptions } from '../types/options';
import { emit, type Observer } from './events';
import { showingDisabled } from './input/inputProps';
import { createFormInputs } from './input/state';
import type { FormCore, Settings } from './model';
import { reactions } from './reactions';
import type { Records } from './records';
import type { Subject } from './subject';
import { createFormSaving } from './submit/state';
import { stopConfirming } from './submit/status';
import { applyPatterns, createRoot, setPatterns } from './tree/nodes';
import { operation } from './tree/operations';
import { compilePatterns } from './tree/patterns';
import { createTree } from './tree/state';
import type { Data } from './tree/values';
import { retranslate } from './validation/errors';
import { attachSchema } from './validation/rules';
import { createFormChecks } from './validation/state';
import { stopIdleChecks } from './validation/triggers';

const DEFAULT_ID_KEYS = ['id', '_id', 'uuid'];

const fieldNames = (options: FormOptions): string[] => Object.keys(options.fields ?? {});

const idKeysOf = (options: FormOptions): string[] => [options.idKey ?? DEFAULT_ID_KEYS].flat();

/** All of a form but its data. A background form is told its `main`, and is heard by the same observers. */
export function createParts(settings: Settings, records: Records, observers: Set<Observer>, main?: FormCore): FormCore {
  const form = {
    ...settings,
    idKeys: idKeysOf(settings.options),
    on: reactions,
    records,
    tree: createTree(compilePatterns(fieldNames(settings.options))),
    observers,
    validation: createFormChecks(),
    editMode: {},
    watches: { due: [] },
    input: createFormInputs(),
    saving: createFormSaving(),
    handles: {},
    cache: {},
  } satisfies Omit<FormCore, 'main' | 'root' | 'subject'>;
  return Object.assign(form, { main: main ?? form }) as unknown as FormCore;
}

/** Gives the form its first data. */
export function start(form: FormCore, subject: Subject, data: Data): void {
  Object.assign(form, { subject, root: createRoot(form, data) });
  applyPatterns(form.root);
  attachSchema(form);
}

/** Whether the getter may give something else under these settings. */
export const areNewSettings = (form: FormCore, { options, props, reactor }: Settings): boolean =>
  options !== form.options || props !== form.props || reactor !== form.reactor;

/** Takes what the owner has rendered with. */
export function configure(form: FormCore, settings: Settings): void {
  const { options } = settings;
  const before = form.options;
  showingDisabled(form, () => Object.assign(form, settings));
  // The same function may speak another language by now.
  if (options.messages || before.messages) retranslate(form);
  if (options.idKey !== before.idKey) form.idKeys = idKeysOf(options);
  if (options.fields !== before.fields && !hasEqualMembers(fieldNames(options), fieldNames(before))) {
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
