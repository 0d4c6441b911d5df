// One record's draft. It follows the record, on the page or not, so a save removes from it what was sent.
import debounce from 'lodash/debounce.js';
import { hasEqualMembers } from '../../data/equality';
import type { Path } from '../../data/keypath';
import type { FormEvent } from '../../form/events';
import { stateOf } from '../../form/formState';
import type { FieldNode } from '../../form/model';
import { isOnPage } from '../../form/subject';
import { afterOperation, operation } from '../../form/tree/operations';
import { hasUnsavedInput } from '../../form/unsaved';
import { endLoading } from '../../records/opening';
import { idIn, keepsRecords, recordsOf, type FormRecord } from '../../records/state';
import { versionOf } from '../../records/versions';
import { isPromise } from '../../runtime/timing';
import type { FormState } from '../../types/form';
import type { Keypath } from '../../types/keypaths';
import { contentOf } from './entries';
import { readDraft, writeDraft, type DraftData, type DraftEntry } from './format';
import { isIncluded, parseInclude } from './include';
import { afterPost } from './posted';
import { Provisional, isOnItsBase } from './provisional';
import { Requests } from './requests';
import { restoreContent } from './restoring';
import { Slot } from './slot';
import { unpassedFields } from './standIns';
import { renameUnsortedKey, type DraftStorage } from './storage';

const QUIET_MS = 400;
const MAX_WAIT_MS = 2000;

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
  /** The drafts of the kept records. */
  keptDrafts(): RecordDraft[];
}

export class RecordDraft {
  slot!: Slot;
  /** Whether there is anything to keep. */
  hasInput = false;
  private loaded = false;
  /** The form as it was last seen. */
  private state: FormState | undefined;
  private refusedTexts: unknown[] = [];
  private readonly requests: Requests;
  /** The native post that has the values which were in the form then. */
  private post: { readonly stands: () => boolean; readonly values: unknown } | undefined;
  /** What a post has sent and this page shows as stored, although the server may have refused it. */
  private unproven: DraftEntry[] = [];
  private provisional: Provisional | undefined;
  /** What is left of that after an autosave, until the save's result is in the form. */
  private unsaved: DraftData | undefined;
  /** What was only restored here may be out of date in another tab, so it is never written as a draft of its own. */
  private wasEditedHere = false;
  private isRestoring = false;
  /** How many values the restored draft had that stop a submit. */
  private invalidCount = 0;
  /** Its record is open or kept, under a mounted `Draft`, on a page that is showing. */
  private isLive = false;
  private isEnded = false;
  private isWriteDue = false;
  /** The last write did not get into the storage. */
  private hasFailed = false;
  /** The storage has a draft for when the source has loaded, which must not be written over. */
  private isWaiting = false;
  private readonly writeLater = debounce(() => this.flush(), QUIET_MS, { maxWait: MAX_WAIT_MS });

  constructor(
    private readonly record: FormRecord,
    private owner: DraftOwner,
  ) {
    this.requests = new Requests(record);
  }

  /** Restores the stored draft. `spent` is that of the record before a reset: if it is the same record, that goes. */
  open(spent?: RecordDraft): void {
    const form = this.record.form!;
    const id = idIn(form);
    if (isOnPage(this.record)) this.loaded = !!recordsOf(form).latest;
    const keysInUse = () => this.owner.keptDrafts().flatMap((other) => other.keyBeside(this));
    this.slot = new Slot(this.owner.storageKey, id, keysInUse);
    this.wasEditedHere ||= hasUnsavedInput(form.root);
    this.isWaiting = false;
    this.state = undefined;
    if (spent && spent.slot.id === id) spent.end();
    else if (this.isActive) this.restore();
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
    if (this.isEnded || this.isRestoring) return;
    switch (event.type) {
      case 'updated':
        return this.update();
      case 'changed':
        return this.noteEdit(event.node);
      case 'textChanged':
        this.state = undefined;
        return;
      case 'saveBegan':
        this.requests.noteSent();
        // The page may be closing, and the next one has to know what may have been stored.
        this.isWriteDue ||= !this.hasFailed && (this.owner.isMounted || !!this.slot.text);
        return this.flush();
      case 'checked':
        // A request by hand may follow, which the form does not see.
        if (this.hasInput && this.isActive) this.writeSoon();
        return;
      case 'saved':
        // Nobody has decided against what the stale data has kept out of an autosave.
        if (this.provisional?.isBehind && this.record.submit?.request.autosave) {
          this.unsaved = this.provisional.unseen(this.record.form!);
        }
        this.startAfresh();
        // Even a draft that was only restored must lose what is saved.
        this.isWriteDue ||= !!this.slot.text;
        return;
      case 'reverted':
        this.noteEdit(event.node);
        if (event.node.parent) return;
        this.startAfresh();
        if (!this.record.submit && !this.record.pending.size) this.requests.giveUp();
        return;
      case 'leaving':
        this.track();
        return this.ensureStored();
      case 'left':
        // A kept record has the rules of its inputs, which the page had already lost.
        if (keepsRecords(this.record.form!)) this.ensureStored();
        return;
      case 'discarded':
        return this.end();
    }
  }

  notePost(stands: () => boolean): void {
    this.post = { stands, values: this.record.form!.root.value };
    this.isWriteDue ||= this.hasInput;
  }

  /** The last chance to write. Rules may have run since, another tab may have removed it, or the storage was full. */
  ensureStored(): void {
    this.isWriteDue ||= this.owner.isMounted && this.hasInput && (this.wasEditedHere || this.hasPassedSince());
    this.flush();
  }

  notePageGoing(): void {
    this.requests.notePageGoing();
    this.ensureStored();
  }

  // lodash's own `flush` would leave its timer running.
  flush(): void {
    const { isWriteDue } = this;
    this.isWriteDue = false;
    this.writeLater.cancel();
    if (isWriteDue) this.write();
  }

  setLive(isLive: boolean): void {
    if (isLive === this.isLive) return;
    this.isLive = isLive;
    this.occupy();
  }

  /** For when the app has discarded the stored draft. Only another edit brings it back. */
  forget(): void {
    this.wasEditedHere = false;
    this.cancelWrite();
    this.slot.forget();
  }

  private hasPassedSince(): boolean {
    const { form } = this.record;
    return !!form && unpassedFields(form.root).filter(({ details }) => details).length < this.invalidCount;
  }

  private keyBeside(other: RecordDraft): string[] {
    return other !== this && this.slot.text ? [this.slot.key] : [];
  }

  /** Whether the user can be editing the record under a mounted `Draft`. */
  private get isActive(): boolean {
    return this.owner.isMounted && isOnPage(this.record);
  }

  private occupy(): void {
    try {
      this.slot.setOccupied(this.storage, this.isLive);
    } catch {
      // Another tab may then restore the draft too. A storage that fails is reported at the next write.
    }
  }

  private noteEdit(node: FieldNode): void {
    this.provisional?.noteEdit(node);
    // What follows from other changes, as when a conditional field is set aside, is nobody's edit.
    if (node.form.editMode.isJoiningStep) return;
    this.wasEditedHere = true;
    this.record.isIncomplete = false;
  }

  private startAfresh(): void {
    this.unproven = [];
    this.setProvisional(undefined);
    this.requests.expectNone();
  }

  private setProvisional(provisional: Provisional | undefined): void {
    this.provisional = provisional;
    this.record.isIncomplete = !!provisional?.isBehind && !this.wasEditedHere;
  }

  private end(): void {
    this.isEnded = true;
    this.drop();
  }

  /** Says whether it has removed anything. */
  private drop(): boolean {
    this.cancelWrite();
    return !!this.slot.text && !!this.withStorage('dropped', (storage) => this.slot.remove(storage));
  }

  private cancelWrite(): void {
    this.hasFailed = this.isWriteDue = false;
    this.writeLater.cancel();
  }

  private update(): void {
    const form = this.record.form!;
    const hasLoaded = isOnPage(this.record) && !this.loaded && !!recordsOf(form).latest;
    if (idIn(form) === this.slot.id && !hasLoaded) return this.track();
    // The record has got its id or its data, and its draft moves along.
    const { isLive } = this;
    const hadDraft = this.drop();
    this.setLive(false);
    this.setProvisional(undefined);
    this.open();
    this.setLive(isLive);
    if (hadDraft && this.hasInput) this.write(true);
  }

  private track(): void {
    const form = this.record.form!;
    if (this.provisional?.isOvertaken(form)) this.restoreAgain(this.provisional);
    if (this.unsaved) this.restoreUnsaved(this.unsaved);
    const before = this.state;
    const state = (this.state = stateOf(form));
    const isCleanNew = before?.clean !== state.clean;
    if (before && isCleanNew) this.requests.expectNone();
    const hasChosenSide = !isCleanNew && before!.conflicts.size > state.conflicts.size;
    this.wasEditedHere = this.takeRefusedTexts() || hasChosenSide || this.wasEditedHere;

    const hadInput = this.hasInput;
    this.hasInput =
      state.hasUnsavedInput || this.unproven.length > 0 || this.requests.mayYetStore || !!this.provisional?.isBehind;
    if (!this.hasInput) {
      this.requests.giveUp();
      if (hadInput) this.drop();
      return;
    }

    const keys = ['editing', 'conflicts', 'errors'] as const;
    const isOutdated = isCleanNew || keys.some((key) => before![key] !== state[key]);
    if (!this.isWriteDue && !(isOutdated && this.wasEditedHere)) return;
    if (!this.isActive) {
      this.isWriteDue = !!this.slot.text || this.owner.isMounted;
      this.flush();
    } else if (isOutdated) {
      this.writeSoon();
    }
  }

  /** Says whether the user has typed text that cannot be read, which need not change a value. */
  private takeRefusedTexts(): boolean {
    const before = this.refusedTexts;
    this.refusedTexts = Array.from(this.record.form!.input.unreadable, (node) => node.input.typed?.text);
    return !hasEqualMembers(before, this.refusedTexts, Object.is);
  }

  private writeSoon(): void {
    this.isWriteDue = true;
    this.writeLater();
  }

  /** Unless it `mayAdd` a draft, it only replaces its own. Once the `Draft` is gone, the key may be a later page's. */
  private write(mayAdd = this.wasEditedHere && this.owner.isMounted): void {
    const { form } = this.record;
    const { slot, provisional } = this;
    if (this.isWaiting || !form || !(mayAdd || slot.text)) return;
    this.withStorage('stored', (storage) => {
      const shown = {
        loaded: this.loaded,
        posted: !!this.post?.stands() && this.post.values === form.root.value,
        recordVersion: versionOf(form, form.root.base),
        pendingSince: this.requests.pendingSince,
        ...contentOf(form, parseInclude(this.owner.settings().include), this.requests.all, this.unproven),
      };
      const draft = provisional?.isBehind ? provisional.over(form, shown) : shown;
      if (!draft.entries.length && !draft.aside.length && !draft.refused.length) return this.drop();
      const text = writeDraft(draft, form.root.value);
      const isLeft = !isOnPage(this.record) && !keepsRecords(form);
      this.hasFailed = true;
      if (mayAdd && !(isLeft && slot.text)) slot.write(storage, text);
      else slot.replace(storage, text);
      this.hasFailed = false;
    });
  }

  private restore(): void {
    const form = this.record.form!;
    const { slot } = this;
    this.withStorage('restored', (storage) => {
      const include = parseInclude(this.owner.settings().include);
      renameUnsortedKey(form, storage, this.owner.storageKey);
      const found = slot.find(storage);
      if (isPromise(found)) return void found.then(() => this.restoreLate(slot));
      if (found === undefined) return;
      const draft = readDraft(found);
      this.isWaiting = draft.loaded && !this.loaded && !!form.options.initialStateGetter;
      if (this.isWaiting) return;
      // The form now edits the draft's record, so an id that the source brings later is another one's.
      endLoading(form);
      slot.take(found);
      this.hasInput = true;
      this.whileRestoring(() => this.takeIn(draft, include));
    });
  }

  private restoreLate(slot: Slot): void {
    if (this.slot !== slot || slot.text || this.isEnded || !this.isActive) return;
    this.restore();
    this.track();
    this.occupy();
  }

  private takeIn(draft: DraftData, include: Path[]): void {
    const form = this.record.form!;
    const { missing, unproven } = draft.posted
      ? afterPost(form, draft.entries)
      : { missing: draft.entries, unproven: [] };
    this.unproven = unproven;
    const restored = restoreContent(form, { ...draft, entries: missing }, include);
    this.setProvisional(Provisional.of(form, draft, include, restored));
    if (isOnItsBase(form, draft, include)) this.requests.expect(restored.requests, draft.pendingSince);
    this.invalidCount = draft.invalid.length;
    // The post is dealt with now, and what `include` no longer names has to leave the storage.
    if (draft.posted || draft.entries.some(({ path }) => !isIncluded(path, include))) this.writeSoon();
  }

  private restoreAgain(provisional: Provisional): void {
    const form = this.record.form!;
    this.withStorage('restored', () => this.whileRestoring(() => this.setProvisional(provisional.onNewData(form))));
    // It may have been dropped as used up.
    this.wasEditedHere ||= !this.slot.text && !provisional.isBehind;
  }

  private restoreUnsaved(draft: DraftData): void {
    this.unsaved = undefined;
    const include = () => parseInclude(this.owner.settings().include);
    this.withStorage('restored', () => this.whileRestoring(() => this.takeIn(draft, include())));
  }

  /** What a draft puts into the form is no edit of this tab's. */
  private whileRestoring(work: () => void): void {
    operation(() => {
      this.isRestoring = true;
      try {
        work();
        this.takeRefusedTexts();
      } finally {
        this.isRestoring = false;
      }
    });
  }

  /** Even reading `localStorage` throws where the browser blocks it. */
  private get storage(): DraftStorage {
    const { storage = localStorage } = this.owner.settings();
    return storage;
  }

  private withStorage<Result>(verb: string, work: (storage: DraftStorage) => Result): Result | undefined {
    try {
      return work(this.storage);
    } catch (cause) {
      const reason = (cause as Error)?.message ?? cause;
      const error = new Error(`keypath-form: the draft "${this.slot.key}" could not be ${verb}: ${reason}`);
      operation(() => afterOperation(() => this.owner.settings().onError(Object.assign(error, { cause }))));
      return undefined;
    }
  }
}
