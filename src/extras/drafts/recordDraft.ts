// One record's draft. It follows the record, on the page or not, so a save removes from it what was sent.
import debounce from 'lodash/debounce.js';
import { idKeyOf } from '../../data/ids';
import type { FormEvent } from '../../form/events';
import { stateOf } from '../../form/formState';
import type { FormCore } from '../../form/model';
import { isOnPage } from '../../form/subject';
import { afterOperation, operation } from '../../form/tree/operations';
import { endLoading } from '../../records/opening';
import { expectedOf, isStored, type Save } from '../../records/saves';
import { idIn, keepsRecords, recordsOf, type FormRecord } from '../../records/state';
import type { FormState } from '../../types/form';
import type { Keypath } from '../../types/keypaths';
import { contentOf } from './entries';
import { isNewerFormat, readDraft, writeDraft, type DraftEntry } from './format';
import { parseInclude } from './include';
import { invalidValuesOf } from './invalid';
import { afterPost } from './posted';
import { restoreContent } from './restoring';

const QUIET_MS = 400;
const MAX_WAIT_MS = 2000;
const MAX_REQUESTS = 5;
/** How many places are searched for the drafts of new records. */
const NEW_RECORD_PLACES = 20;

export type DraftStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

export interface DraftSettings {
  include: readonly Keypath[];
  storage?: DraftStorage;
  onError(error: Error): void;
}

/** The `Draft` component that a record's draft has its settings from. */
export interface DraftOwner {
  readonly storageKey: string;
  isMounted: boolean;
  settings(): DraftSettings;
  /** The keys of the kept records' drafts. */
  keysInUse(): string[];
}

export class RecordDraft {
  key = '';
  /** Whether there is anything to keep. */
  hasInput = false;
  private id: string | undefined;
  private loaded = false;
  private state: FormState | undefined;
  /** The saves whose values the user has given up since. */
  private readonly givenUp = new WeakSet<Save>();
  /** The native post that has the values which were in the form then. */
  private post: { readonly stands: () => boolean; readonly values: unknown } | undefined;
  /** What a post has sent and this page shows as stored, although the server may have refused it. */
  private unproven: DraftEntry[] = [];
  /** The stored text that this draft has restored or written. Another tab's is not ours to remove. */
  private text: string | undefined;
  private isEnded = false;
  private isWriteDue = false;
  /** The last write did not get into the storage. */
  private isBehind = false;
  /** The storage has a draft for when the source has loaded, which must not be written over. */
  private isWaiting = false;
  private readonly writeLater = debounce(() => this.flush(), QUIET_MS, { maxWait: MAX_WAIT_MS });

  constructor(
    private readonly record: FormRecord,
    private owner: DraftOwner,
  ) {}

  /** Restores the stored draft. `spent` is that of the record before a reset: if it is the same record, that goes. */
  open(spent?: RecordDraft): void {
    const form = this.record.form!;
    const { storageKey } = this.owner;
    this.id = idIn(form);
    if (isOnPage(this.record)) this.loaded = !!recordsOf(form).latest;
    this.key = this.id === undefined ? storageKey : `${storageKey}:${this.id}`;
    this.isWaiting = false;
    this.state = undefined;
    if (spent && spent.id === this.id) {
      this.key = spent.key;
      spent.end();
    } else if (this.isActive) {
      this.restore(form);
    }
    this.track();
  }

  /** What was typed while no `Draft` was mounted is kept from now on. */
  adopt(owner: DraftOwner): void {
    if (this.owner === owner) return;
    this.owner = owner;
    this.state = undefined;
    this.update();
  }

  hear(event: FormEvent): void {
    if (this.isEnded) return;
    switch (event.type) {
      case 'updated':
        return this.update();
      case 'textChanged':
        this.state = undefined;
        return;
      case 'saveBegan':
        // The page may be closing, and the next one has to know what may have been stored.
        this.isWriteDue ||= !this.isBehind && (this.owner.isMounted || !!this.text);
        return this.flush();
      case 'checked':
        return this.noteCheck();
      case 'saved':
        this.unproven = [];
        return;
      case 'reverted':
        if (event.node.parent) return;
        this.unproven = [];
        if (!this.record.submit) this.giveUpRequests();
        return;
      case 'leaving':
        this.track();
        return this.ensureStored();
      case 'discarded':
        return this.end();
    }
  }

  notePost(stands: () => boolean): void {
    this.post = { stands, values: this.record.form!.root.value };
    this.isWriteDue ||= this.hasInput;
  }

  /** The last chance to write. Another tab may have removed the draft, or the storage may have had no room. */
  ensureStored(): void {
    if (!this.isWriteDue && this.owner.isMounted && this.hasInput) {
      if (this.isBehind) this.isWriteDue = true;
      else if (this.text)
        this.withStorage('stored', (storage) => (this.isWriteDue = storage.getItem(this.key) == null));
    }
    this.flush();
  }

  private end(): void {
    this.isEnded = true;
    this.drop();
  }

  private drop(): void {
    const { key, text } = this;
    this.text = undefined;
    this.isBehind = this.isWriteDue = false;
    this.writeLater.cancel();
    if (text) this.withStorage('dropped', (storage) => storage.getItem(key) === text && storage.removeItem(key));
  }

  /** Whether the user can be editing the record under a mounted `Draft`. */
  private get isActive(): boolean {
    return this.owner.isMounted && isOnPage(this.record);
  }

  /** What the requests since the last save have sent. Any of them may have been stored. */
  private get requests(): Save[] {
    const requests = expectedOf(this.record).filter((save) => !isStored(save) && !this.givenUp.has(save));
    // Once one is stored, a server with versions refuses those after it, so the first is worth keeping.
    return requests.filter((_, index) => index === 0 || index > requests.length - MAX_REQUESTS);
  }

  private giveUpRequests(): void {
    for (const save of this.record.saves) this.givenUp.add(save);
  }

  /** A request by hand may follow, which the form does not see. */
  private noteCheck(): void {
    if (!this.hasInput || !this.isActive) return;
    this.isWriteDue = true;
    this.writeLater();
  }

  private update(): void {
    const form = this.record.form!;
    const hasLoaded = isOnPage(this.record) && !this.loaded && !!recordsOf(form).latest;
    if (idIn(form) === this.id && !hasLoaded) return this.track();
    // The record has got its id or its data, and its draft moves along.
    const hadDraft = !!this.text;
    this.drop();
    this.open();
    this.isWriteDue ||= hadDraft;
    if (hadDraft) this.flush();
  }

  private track(): void {
    const { form, submit } = this.record;
    const before = this.state;
    const state = (this.state = stateOf(form!));
    const isCleanNew = before?.clean !== state.clean;
    // Text that is erased during a save is clean for now, and is an edit once that save is stored.
    const maySave = this.requests.some((save) => submit?.sent || save.state === 'checked');
    const hasInput = state.hasUnsavedInput || this.unproven.length > 0 || maySave;
    const hadInput = this.hasInput;
    this.hasInput = hasInput;

    if (!hasInput) {
      this.giveUpRequests();
      if (hadInput) this.drop();
    } else if (this.isActive) {
      const isEdited = before?.editing !== state.editing || before?.conflicts !== state.conflicts;
      const isRefused = () => before?.errors !== state.errors && invalidValuesOf(form!).length > 0;
      if (!isCleanNew && !isEdited && !isRefused()) return;
      this.isWriteDue = true;
      this.writeLater();
    } else if (isCleanNew && (this.text || this.owner.isMounted)) {
      this.write();
    }
  }

  // lodash's own `flush` would leave its timer running.
  private flush(): void {
    const { isWriteDue } = this;
    this.isWriteDue = false;
    this.writeLater.cancel();
    if (isWriteDue) this.write();
  }

  private write(): void {
    const { form } = this.record;
    if (this.isWaiting || !form) return;
    this.withStorage('stored', (storage) => {
      const content = contentOf(form, parseInclude(this.owner.settings().include), this.requests, this.unproven);
      if (!content.entries.length && !content.aside.length && !content.refused.length) return this.drop();
      const stored = storage.getItem(this.key);
      // Once the record is left, the key may be a later page's.
      if (!this.isActive && stored !== null && stored !== this.text) return;
      if (!this.owner.isMounted && stored === null && this.text) return;
      if (isNewerFormat(stored)) throw new Error('a draft in a newer format is in its place');
      const posted = !!this.post?.stands() && this.post.values === form.root.value;
      const text = writeDraft({ loaded: this.loaded, posted, ...content });
      this.isBehind = true;
      storage.setItem(this.key, text);
      this.isBehind = false;
      this.text = text;
    });
  }

  private restore(form: FormCore): void {
    if (this.id === undefined && keepsRecords(form)) this.choosePlace();
    this.withStorage('restored', (storage) => {
      const include = parseInclude(this.owner.settings().include);
      const text = storage.getItem(this.key) ?? this.takeOverDraft(form, storage);
      if (text == null) return;
      const draft = readDraft(text);
      this.isWaiting = draft.loaded && !this.loaded && !!form.options.initialStateGetter;
      if (this.isWaiting) return;
      // The form now edits the draft's record, so an id that the source brings later is another one's.
      endLoading(form);
      this.text = text;
      const { missing, unproven } = draft.posted
        ? afterPost(form, draft.entries)
        : { missing: draft.entries, unproven: [] };
      this.unproven = unproven;
      restoreContent(form, { ...draft, entries: missing }, include);
      if (!stateOf(form).hasUnsavedInput && !unproven.length) this.drop();
    });
  }

  /** Several new records may be unsaved at once. This one takes over a draft that none of them has, or a free place. */
  private choosePlace(): void {
    const { storageKey } = this.owner;
    const inUse = this.owner.keysInUse();
    const keys = Array.from({ length: NEW_RECORD_PLACES + inUse.length }, (_, index) => {
      return index ? `${storageKey}#${index + 1}` : storageKey;
    }).filter((key) => !inUse.includes(key));
    this.key = keys[0]!;
    try {
      const { storage = localStorage } = this.owner.settings();
      this.key = keys.find((key) => storage.getItem(key) != null) ?? this.key;
    } catch {
      // Reading the draft itself will report it.
    }
  }

  /** A draft may be stored under an object id whose keys stand in the source's order, and not sorted. */
  private takeOverDraft(form: FormCore, storage: DraftStorage): string | null {
    const { clean } = stateOf(form);
    const idKey = idKeyOf(clean, form.idKeys);
    const unsortedKey = idKey === undefined ? this.key : `${this.owner.storageKey}:${clean.get(idKey)}`;
    const text = unsortedKey === this.key ? null : storage.getItem(unsortedKey);
    if (text == null) return null;
    storage.setItem(this.key, text);
    storage.removeItem(unsortedKey);
    return text;
  }

  private withStorage(verb: string, work: (storage: DraftStorage) => void): void {
    const { key, owner } = this;
    try {
      // Even reading `localStorage` throws where the browser blocks it.
      const { storage = localStorage } = owner.settings();
      work(storage);
    } catch (cause) {
      const message = `keypath-form: the draft "${key}" could not be ${verb}: ${(cause as Error)?.message ?? cause}`;
      operation(() => afterOperation(() => owner.settings().onError(Object.assign(new Error(message), { cause }))));
    }
  }
}
