// When a form's draft is read, written and dropped.
import debounce from 'lodash/debounce.js';
import { hasEqualMembers } from '../core/data/equality';
import { idKeyOf } from '../core/data/identity';
import { stateOf } from '../core/formState';
import type { FormCore } from '../core/model';
import { endLoading, idOfRecord } from '../core/record/opening';
import type { OpenRecord } from '../core/record/state';
import { afterBatch, batch, subscribe } from '../core/tree/batch';
import type { FormState } from '../core/types/form';
import type { Keypath } from '../core/types/keypaths';
import { contentOf, editsOf, parseInclude, restoreContent, type Edits } from './entries';
import { isNewerFormat, readDraft, writeDraft } from './format';

const QUIET_MS = 400;
const MAX_WAIT_MS = 2000;

export type DraftStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

export interface DraftSettings {
  include: readonly Keypath[];
  storage?: DraftStorage;
  onError(error: Error): void;
}

export interface Keeper {
  /** Restores the draft, and keeps it from then on. */
  start(): void;
  /** Sees to it now that the storage has the draft. */
  leave(): void;
  /** Keeps nothing more, but still drops the draft when a save ends. */
  stop(): void;
}

/** A record's time under one key of the storage. */
interface Visit {
  readonly key: string;
  readonly id: string | undefined;
  readonly loaded: boolean;
  record: OpenRecord;
  state?: FormState;
  edits?: Edits;
  /** The stored text that this visit has restored or written. Another tab's is not ours to remove. */
  text?: string;
  /** The last write did not get into the storage. */
  isBehind?: boolean;
  /** The storage has a draft for when the source has loaded, which must not be written over. */
  isWaiting?: boolean;
}

/** The input that is in none of the form's values. */
const textsOf = (edits?: Edits): unknown[] =>
  edits ? [...edits.refused.map(({ text }) => text), ...edits.aside.map(({ value }) => value)] : [];

export function createKeeper(form: FormCore, storageKey: string, settings: () => DraftSettings): Keeper {
  let visit: Visit | undefined;
  /** A new record that the source has replaced. `markSaved` may yet show that it was saved. */
  let replaced: Visit | undefined;
  let unsaved: Visit | undefined;
  let isStarted = false;
  let unsubscribe: (() => void) | undefined;
  const flushLater = debounce(flush, QUIET_MS, { maxWait: MAX_WAIT_MS });

  // lodash's own `flush` would leave its timer running.
  function flush(): void {
    const current = unsaved;
    unsaved = undefined;
    flushLater.cancel();
    if (current) save(current);
  }

  /** The last chance to write. Another tab may have removed the draft, or the storage may have had no room. */
  function leave(): void {
    const current = visit;
    if (!unsaved && isStarted && current?.state?.hasUnsavedInput) {
      if (current.isBehind) unsaved = current;
      else if (current.text) {
        withStorage(current.key, 'stored', (storage) => storage.getItem(current.key) ?? (unsaved = current));
      }
    }
    flush();
  }

  function withStorage(key: string, verb: string, work: (storage: DraftStorage) => void): void {
    try {
      // Even reading `localStorage` throws where the browser blocks it.
      const { storage = localStorage } = settings();
      work(storage);
    } catch (cause) {
      const message = `keypath-form: the draft "${key}" could not be ${verb}: ${(cause as Error)?.message ?? cause}`;
      batch(() => afterBatch(() => settings().onError(Object.assign(new Error(message), { cause }))));
    }
  }

  function save(current: Visit): void {
    if (current.isWaiting) return;
    withStorage(current.key, 'stored', (storage) => {
      const content = contentOf(form, current.edits!, parseInclude(settings().include));
      if (!content.entries.length && !content.aside.length && !content.refused.length) return drop(current);
      const stored = storage.getItem(current.key);
      // After the unmount, the key may be a later page's.
      if (!isStarted && stored !== (current.text ?? null)) return;
      if (isNewerFormat(stored)) throw new Error('a draft in a newer format is in its place');
      const text = writeDraft({ loaded: current.loaded, ...content });
      current.isBehind = true;
      storage.setItem(current.key, text);
      current.isBehind = false;
      current.text = text;
    });
  }

  function drop(current: Visit): void {
    const { key, text } = current;
    current.text = undefined;
    current.isBehind = false;
    if (unsaved === current) {
      unsaved = undefined;
      flushLater.cancel();
    }
    if (text) withStorage(key, 'dropped', (storage) => storage.getItem(key) === text && storage.removeItem(key));
  }

  function restore(current: Visit): void {
    withStorage(current.key, 'restored', (storage) => {
      const include = parseInclude(settings().include);
      const text = storage.getItem(current.key) ?? takeOverDraft(storage, current.key);
      if (text == null) return;
      const draft = readDraft(text);
      current.isWaiting = draft.loaded && !current.loaded && !!form.options.initialStateGetter;
      if (current.isWaiting) return;
      // The form now edits the draft's record, so an id that the source brings later is another one's.
      endLoading(form);
      current.text = text;
      restoreContent(form, draft, include);
      if (!stateOf(form).hasUnsavedInput) drop(current);
    });
  }

  /** A draft may be stored under an object id whose keys stand in the source's order, and not sorted. */
  function takeOverDraft(storage: DraftStorage, key: string): string | null {
    const { clean } = stateOf(form);
    const idKey = idKeyOf(clean, form.idKeys);
    const unsortedKey = idKey === undefined ? key : `${storageKey}:${clean.get(idKey)}`;
    const text = unsortedKey === key ? null : storage.getItem(unsortedKey);
    if (text == null) return null;
    storage.setItem(key, text);
    storage.removeItem(unsortedKey);
    return text;
  }

  function onChange(): void {
    const { open: record, aside, latest } = form.records;
    const id = idOfRecord(form, record);
    const loaded = !!latest;
    if (replaced && replaced.record !== aside) {
      if (replaced.record.continuedAs) drop(replaced);
      replaced = undefined;
    }
    if (visit && visit.id === id && visit.loaded === loaded) track(visit);
    else arrive({ key: id === undefined ? storageKey : `${storageKey}:${id}`, id, loaded, record });

    if (isStarted || visit?.text || replaced?.text) return;
    unsubscribe?.();
    unsubscribe = undefined;
  }

  function arrive(next: Visit): void {
    const last = visit;
    // Without a restart it is the same record, which has got its id or its data. Its draft moves along.
    const isSameRecord = last?.record === next.record;
    const hadDraft = !!last?.text;
    if (last && isSameRecord) drop(last);
    else leave();
    replaced = !isSameRecord && last?.id === undefined ? last : undefined;
    if (replaced) dropOnceSaved(replaced);
    visit = next;
    if (isStarted) restore(next);
    track(next);
    if (!isStarted && isSameRecord && hadDraft) save(next);
  }

  /** A submit that the form has left behind still creates its record. */
  function dropOnceSaved(left: Visit): void {
    const submission = [...form.saving.unanswered].find(
      ({ record, sent }) => record === left.record && sent?.editing.value === left.state?.editing,
    );
    submission?.outcome.then(({ status }) => status === 'succeeded' && drop(left));
  }

  function track(current: Visit): void {
    const before = current.state;
    const state = stateOf(form);
    const edits = editsOf(form);
    const hasOtherText = !hasEqualMembers(textsOf(edits), textsOf(current.edits), Object.is);
    Object.assign(current, { state, edits, record: edits.record });
    if (!state.hasUnsavedInput) {
      if (before?.hasUnsavedInput) drop(current);
    } else if (!isStarted) {
      if (current.text && before?.clean !== state.clean) save(current);
    } else if (
      hasOtherText ||
      (['clean', 'editing', 'conflicts'] as const).some((key) => before?.[key] !== state[key])
    ) {
      unsaved = current;
      flushLater();
    }
  }

  return {
    start() {
      if (isStarted) return;
      isStarted = true;
      if (!unsubscribe) visit = undefined;
      unsubscribe ??= subscribe(form.root, onChange);
      onChange();
    },
    leave,
    stop() {
      leave();
      isStarted = false;
      onChange();
    },
  };
}
