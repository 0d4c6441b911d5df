// The drafts that wait in a storage, for an app to list or to clear.
import { isNewerFormat, readDraft } from './format';
import { RecordDraft } from './recordDraft';
import { parseKey, readItem, type DraftStorage } from './storage';

/** The drafts of this page's open and kept records. */
export const openDrafts = /* @__PURE__ */ new Set<RecordDraft>();

/** Written just before a draft is removed, since other tabs write one again that has merely gone. */
const DISCARDED = 'discarded';

interface FoundDraft {
  /** The record's id as text, or `undefined` for a new record. */
  readonly id: string | undefined;
  /** Its values may have been sent, and the answer was not seen. */
  readonly wasSent: boolean;
  /** Removes it. An open form does not write it again until its next edit. */
  discard(): void;
}

type ListableStorage = DraftStorage & Pick<Storage, 'key' | 'length'>;

/**
 * One entry for each draft that a `<Draft>` with this `storageKey` has stored. On a server it finds none.
 *
 * @example
 * // At sign-out
 * for (const draft of findDrafts('note')) draft.discard();
 */
export function findDrafts(storageKey: string, storage: ListableStorage | undefined = pageStorage()): FoundDraft[] {
  if (!storage) return [];
  if (typeof storage.key !== 'function' || typeof storage.length !== 'number') {
    throw new Error('keypath-form: findDrafts needs a storage that has `key` and `length`, as localStorage does.');
  }
  for (const draft of openDrafts) if (parseKey(storageKey, draft.slot.key)) draft.flush();

  const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
  return keys.sort().flatMap((key) => {
    const place = parseKey(storageKey, key);
    const wasSent = place && readWasSent(storage, key);
    return wasSent === undefined ? [] : { id: place!.id, wasSent, discard: () => discard(storage, key) };
  });
}

/** Node has a `localStorage` of its own, which all requests share. A browser may block the page's. */
function pageStorage(): Storage | undefined {
  try {
    return globalThis.document ? localStorage : undefined;
  } catch {
    return undefined;
  }
}

/** Gives nothing for what is no draft. Of one in a newer format, it cannot be ruled out. */
function readWasSent(storage: DraftStorage, key: string): boolean | undefined {
  const { text = '' } = readItem(storage, key) ?? {};
  try {
    const { sent, posted } = readDraft(text);
    return posted || sent.length > 0;
  } catch {
    return isNewerFormat(text) || undefined;
  }
}

function discard(storage: DraftStorage, key: string): void {
  forgetOpenDrafts(key);
  try {
    if (storage === pageStorage()) storage.setItem(key, DISCARDED);
  } finally {
    storage.removeItem(key);
  }
}

export function hearOfDiscard({ key, newValue }: StorageEvent): void {
  if (newValue === DISCARDED) forgetOpenDrafts(key!);
}

function forgetOpenDrafts(key: string): void {
  for (const draft of openDrafts) if (draft.slot.key === key && draft.slot.text) draft.forget();
}
