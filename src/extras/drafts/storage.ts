// The storage, and the keys that drafts have in it.
import { isContainer } from '../../data/containers';
import { idOf, idValueOf } from '../../data/ids';
import type { FormCore } from '../../form/model';
import { isPromise } from '../../runtime/timing';

export type DraftStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** A record may have several drafts, each from another tab. New records share their keys too. */
export function keyOfSlot(storageKey: string, id: string | undefined, slot: number): string {
  return `${storageKey}${slot > 1 ? `#${slot}` : ''}${id === undefined ? '' : `:${id}`}`;
}

/** The reverse. Gives nothing for a key that is not under `storageKey`. */
export function parseKey(storageKey: string, key: string): { id: string | undefined } | undefined {
  const match = key.startsWith(storageKey) && /^(?:#\d+)?(?::(.*))?$/s.exec(key.slice(storageKey.length));
  return match ? { id: match[1] } : undefined;
}

/** A draft's text, and the mark of the tab that is drafting it. */
export interface StoredDraft {
  readonly text: string;
  readonly heldBy?: string;
}

const MARK = /,"heldBy":"(\w+)"}$/;

export function readItem(storage: DraftStorage, key: string): StoredDraft | undefined {
  const item: unknown = storage.getItem(key);
  if (isPromise(item)) {
    item.then(undefined, () => {});
    throw new Error('its storage gives promises, and a synchronous storage is needed');
  }
  if (item == null) return undefined;
  const text = String(item);
  return { text: text.replace(MARK, '}'), heldBy: MARK.exec(text)?.[1] };
}

export function writeItem(storage: DraftStorage, key: string, { text, heldBy }: StoredDraft): void {
  storage.setItem(key, heldBy ? `${text.trimEnd().slice(0, -1)},"heldBy":"${heldBy}"}` : text);
}

/** A draft may be stored under an object id whose keys stand in the source's order, and not sorted. */
export function renameUnsortedKey({ root, idKeys }: FormCore, storage: DraftStorage, storageKey: string): void {
  const id = idValueOf(root.base, idKeys);
  if (!isContainer(id)) return;
  const [key, unsortedKey] = [idOf(root.base, idKeys), String(id)].map((each) => keyOfSlot(storageKey, each, 1));
  const draft = !readItem(storage, key!) && readItem(storage, unsortedKey!);
  if (!draft) return;
  writeItem(storage, key!, draft);
  storage.removeItem(unsortedKey!);
}
