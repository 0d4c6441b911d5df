// Saving after a pause, and until it is done: the open record, and those that were left unsaved.
import { isDisabled } from '../../form/disabled';
import { observe, type FormEvent } from '../../form/events';
import { submitHandles } from '../../form/handles/handles';
import { defaultReader, type Reader } from '../../form/handles/readers';
import type { FormCore } from '../../form/model';
import { isOnPage } from '../../form/subject';
import { hasUnsavedWork } from '../../form/submit/line';
import { conflictError, hasConflicts, setStatus, showsConflictError } from '../../form/submit/status';
import { submit } from '../../form/submit/submit';
import { isDirty } from '../../form/tree/dirty';
import { afterOperation, operation } from '../../form/tree/operations';
import { hasUnsavedInput, hasUnsavedValue } from '../../form/unsaved';
import { wouldPass } from '../../form/validation/validate';
import { setKeeping } from '../../records/opening';
import { addSave, hasFailed, justEndedOf } from '../../records/saves';
import { readSource } from '../../records/source';
import { idIn, keepsRecords, recordOf, recordsOf, type FormRecord } from '../../records/state';
import { publisherOf } from '../../records/stores';
import { hasTemporaryId } from '../../records/temporaryIds';
import { askBeforeLeaving, pageSwitch } from '../../runtime/page';
import { delay, type Timer } from '../../runtime/timing';
import type { SubmitOutcome } from '../../types/form';
import { Caret } from './caret';
import { HeldBack } from './heldBack';
import { captureKeptParts } from './keptParts';
import { KeptRecords } from './keptRecords';
import { forgetLostAnswers, mayBeStored, noteLostAnswer } from './lostAnswers';
import { UnconfirmedEdits, doubtsGuess, reviewDoubt } from './newRecords';
import { abandonedRequests, isAllSent, isBusy, progressOf, type Progress } from './progress';

/** One mounted `AutoSave`. */
interface Mount {
  readonly reader: Reader;
  pause(): number;
}

const autosavers = /* @__PURE__ */ new WeakMap<FormCore, Autosaver>();

/** Returns a function that stops. A form has one autosaver, so that what it keeps outlasts an `AutoSave` with a `key`. */
export function startAutosave(form: FormCore, mount: Mount): () => void {
  if (!autosavers.has(form)) autosavers.set(form, new Autosaver(form));
  return autosavers.get(form)!.start(mount);
}

class Autosaver {
  private readonly mounts = new Set<Mount>();
  private readonly caret: Caret;
  private readonly kept: KeptRecords;
  private readonly unconfirmed: UnconfirmedEdits;
  private readonly setListening: (isOn: boolean) => void;
  private readonly setGuarding: (isOn: boolean) => void;
  private lastMount!: Mount;
  private timer: Timer | undefined;
  private isReviewDue = false;

  constructor(private readonly main: FormCore) {
    const flush = () => operation(() => this.flush());
    this.caret = new Caret(main);
    this.unconfirmed = new UnconfirmedEdits(main);
    this.kept = new KeptRecords(main, () => this.reviewSoon());
    this.setListening = pageSwitch({
      pagehide: flush,
      hidden: flush,
      online: flush,
      focusout: () => this.leaveField(),
    });
    this.setGuarding = pageSwitch({ beforeunload: (event) => this.holdsUnsendable() && askBeforeLeaving(event) });
    observe(main, (event, subject, form) => this.hear(event, subject as FormRecord, form));
  }

  /** That of the open record. */
  private get progress(): Progress {
    return progressOf(recordOf(this.main));
  }

  start(mount: Mount): () => void {
    const { main } = this;
    this.mounts.add((this.lastMount = mount));
    setKeeping(main, { capture: captureKeptParts, doubts: doubtsGuess, trusts: mayBeStored });
    this.setListening(true);
    if (hasUnsavedValue(main.root) && !main.subject.submit && !this.progress.setback) {
      this.noteEdit(recordOf(main));
    }
    this.reviewSoon();
    return () => {
      this.mounts.delete(mount);
      // The very commit that removes `AutoSave` may go on to bring another record, or to unmount the form.
      afterOperation(() => operation(() => this.stop()));
    };
  }

  private stop(): void {
    if (this.mounts.size) return;
    const { main } = this;
    clearTimeout(this.timer);
    // What is waiting goes on to be saved only if the whole form has gone.
    if (main.validation.ownerCount !== 0) {
      this.progress.isDue = false;
      forgetLostAnswers(recordOf(main));
    }
    this.reviewSoon();
  }

  private hear(event: FormEvent, record: FormRecord, form: FormCore): void {
    const progress = progressOf(record);
    const isOpen = isOnPage(record);
    switch (event.type) {
      case 'changed':
      case 'reverted':
      case 'normalized':
        if (isOpen) {
          if (event.type === 'changed' && event.node.parent) this.caret.lastEdited = event.node;
          this.caret.releaseIfEdited();
          this.unconfirmed.noteEdit();
        }
        return this.noteEdit(record);
      case 'textChanged':
        // Text that can be read again may stand for the very value that has been waiting.
        progress.heldBack = undefined;
        if (isOpen && progress.hasEdits) this.schedule();
        return;
      case 'focused':
        this.caret.focused = event.node;
        return;
      case 'blurred':
        return afterOperation(() => this.leaveField());
      case 'merged':
        if (isOpen) this.caret.putTextBack();
        // An edit back to the old value needs saving after all, once a request that timed out proves to be stored.
        if (progress.wasUnneeded && isDirty(form.root)) {
          progress.wasUnneeded = false;
          this.makeDue(record);
        }
        return;
      case 'saved':
        if (isOpen && event.isAnswered) this.caret.expectAnswer();
        forgetLostAnswers(record);
        return this.retryKept(record);
      case 'unanswered':
        for (const sent of event.requests) noteLostAnswer(record, sent);
        if (hasUnsavedValue(form.root)) this.noteEdit(record);
        return;
      case 'validationFailed':
        if (record.submit && !record.submit.sent) progress.heldBack = new HeldBack(form);
        return;
      case 'saveBegan':
        progress.hasEdits = false;
        progress.setback = progress.heldBack = undefined;
        return;
      case 'submitEnded':
        return this.noteOutcome(record, event.outcome, event.wasSent);
      case 'leaving':
        if (form === this.main) this.prepareToLeave(event.isReset);
        else this.kept.remove(record);
        return;
      case 'left':
        this.unconfirmed.handOver(form);
        if (keepsRecords(form) && hasUnsavedWork(form)) this.keep(record);
        return;
      case 'reopened':
        this.kept.remove(record);
        progress.hasEdits ||= progress.setback === 'failed' || (!progress.setback && !isBusy(form));
        if (!isOpen) return this.keep(record);
        progress.isDue = false;
        return this.schedule();
      case 'discarded':
        return this.kept.remove(record);
      case 'closed':
        return this.flush();
      case 'answered':
      case 'updated':
        return this.reviewSoon();
    }
  }

  private noteOutcome(record: FormRecord, { status }: SubmitOutcome, wasSent: boolean): void {
    const progress = progressOf(record);
    if (status === 'invalid') progress.setback = wasSent ? 'refused' : undefined;
    if (status === 'failed' || (status === 'canceled' && wasSent)) progress.setback = 'failed';
    const save = wasSent ? justEndedOf(record) : undefined;
    if (status === 'succeeded') forgetLostAnswers(record);
    else if (save && hasFailed(save) && status !== 'invalid' && this.isSaving(record)) noteLostAnswer(record, save);
    if (wasSent && this.kept.has(record)) {
      const { hasEdits } = progress;
      reviewDoubt(this.main, record, status === 'succeeded');
      // A return that the user has not asked for is no reason to try again.
      if (status !== 'succeeded') progress.hasEdits = hasEdits;
    }
    this.reviewSoon();
  }

  private isSaving(record: FormRecord): boolean {
    return this.mounts.size > 0 || this.kept.has(record);
  }

  /** A success shows that the server answers again. A create that has thrown may have been stored, so it is left alone. */
  private retryKept(saved: FormRecord): void {
    for (const record of this.kept.records) {
      const progress = progressOf(record);
      const form = record.form!;
      const hasId = idIn(form) !== undefined && !hasTemporaryId(form, form.root.base);
      if (record === saved || !hasId || progress.setback !== 'failed' || progress.hasRetried) continue;
      progress.hasRetried = true;
      this.makeDue(record);
    }
  }

  private noteEdit(record: FormRecord): void {
    const progress = progressOf(record);
    // What the user has given up may be stored all the same, and is no conflict with what they type instead.
    for (const { sent } of abandonedRequests(record.form!)) addSave(record, sent!, 'out');
    progress.hasEdits = true;
    progress.wasUnneeded = progress.hasRetried = false;
    progress.heldBack = undefined;
    // With the form gone, only a value that was on its way can still make an edit.
    progress.isDue = !isOnPage(record) || (progress.isDue && !this.mounts.size);
    if (!progress.isDue) this.schedule();
  }

  private schedule(): void {
    clearTimeout(this.timer);
    if (!this.mounts.size) return;
    this.timer = delay(() => {
      this.progress.isDue = true;
      this.review();
    }, this.lastMount.pause());
  }

  private isAtRest(): boolean {
    return !this.progress.hasEdits && !this.main.subject.submit;
  }

  private leaveField(): void {
    this.caret.leave(this.isAtRest());
  }

  private prepareToLeave(isReset: boolean): void {
    const { main, kept } = this;
    clearTimeout(this.timer);
    this.caret.leaveRecord(!isReset && this.isAtRest());
    const { previous, beforeCommit } = recordsOf(main);
    if (isReset && previous && kept.waitsForSource(previous)) kept.remove(previous);
    // The elements are asked for text that they keep to themselves, unless React has already given them the next record.
    if (!isReset && !beforeCommit && keepsRecords(main)) main.on.checking(main);
  }

  private keep(record: FormRecord): void {
    const progress = progressOf(record);
    if (!isBusy(record.form!) && progress.setback !== 'refused') progress.hasEdits = true;
    this.makeDue(record);
    this.kept.add(record);
  }

  /** Saves without a pause what is waiting, and tries once more what has failed. */
  private flush(): void {
    clearTimeout(this.timer);
    if (keepsRecords(this.main)) this.makeDue(recordOf(this.main));
    for (const record of this.kept.records) this.makeDue(record);
  }

  private makeDue(record: FormRecord): void {
    const progress = progressOf(record);
    progress.hasEdits ||= progress.setback === 'failed';
    progress.isDue = true;
    this.reviewSoon();
  }

  /** After the operation, and so after a submit of the user's that was queued. */
  private reviewSoon(): void {
    if (this.isReviewDue) return;
    this.isReviewDue = true;
    afterOperation(() => {
      this.isReviewDue = false;
      this.review();
    });
  }

  /** Sends what is due and can be sent, and lets go of what is saved. Every change leads here, so nothing is polled. */
  private review(): void {
    const { main, kept } = this;
    const isGone = main.validation.isUnmounted || recordsOf(main).isDisposed;
    operation(() => {
      this.saveIfDue(recordOf(main));
      for (const record of kept.records) {
        kept.release(record);
        if (kept.has(record)) this.saveIfDue(record);
        // With the form gone, a later try could overwrite what another form has saved since. A draft stays.
        if (isGone && kept.has(record) && !isBusy(record.form!) && !record.form!.validation.uploads.size)
          kept.remove(record);
      }
      if (kept.records.length) kept.publish();
    });
    this.unconfirmed.noteValues();
    const isMounted = this.mounts.size > 0;
    if (!isMounted && !this.progress.isDue) setKeeping(main, undefined);
    const isKeeping = kept.records.length > 0 && main.validation.ownerCount !== 0;
    this.setListening(isMounted || isKeeping);
    this.setGuarding(isKeeping || (isMounted && hasUnsavedWork(main)));
  }

  private saveIfDue(record: FormRecord): void {
    const progress = progressOf(record);
    const form = record.form!;
    const isOpen = isOnPage(record);
    if (!isOpen || this.mounts.size) showConflict(form);
    if (progress.hasEdits && !progress.isDue && !isBusy(form) && this.isSaving(record)) {
      const { heldBack } = progress;
      heldBack?.review(form, () => progress.heldBack === heldBack && this.makeDue(record));
    }
    if (
      !progress.isDue ||
      record.isIncomplete ||
      isBusy(form) ||
      (form.validation.uploads.size && !hasUnsavedValue(form.root))
    )
      return;
    if (isOpen && progress.hasEdits) catchUpWithStore(form);
    if (record.form !== form) return;

    if (!progress.hasEdits || !hasUnsavedValue(form.root)) {
      progress.isDue = false;
      progress.wasUnneeded = progress.hasEdits;
    } else if (hasConflicts(form)) {
      showConflict(form);
    } else if (isOpen ? !isDisabled(form) : !this.kept.mustNotSend(record) && !this.kept.waitsForSource(record)) {
      progress.isDue = false;
      const handleFor = submitHandles(form, isOpen ? this.lastMount.reader : defaultReader(form));
      void submit(form, { handleFor, autosave: () => (isOnPage(record) ? this.caret.hold() : undefined) });
    }
  }

  /** Whether closing the page would lose anything, although what is waiting is sent as it closes. */
  private holdsUnsendable(): boolean {
    const { main } = this;
    if (this.kept.records.some((record) => !this.kept.isDeleted(record) && !isAllSent(record.form!))) return true;
    if (!this.mounts.size || isAllSent(main)) return false;
    const { hasEdits, setback, heldBack } = this.progress;
    if (isBusy(main)) return hasEdits || hasUnsavedInput(main.root);
    if (!hasUnsavedInput(main.root)) return false;
    const isBlocked = hasConflicts(main) || isDisabled(main) || recordOf(main).isIncomplete;
    const isHeldUp = !hasUnsavedValue(main.root) || isBlocked || setback === 'failed' || heldBack;
    return !!isHeldUp || (!hasEdits && !!setback) || !wouldPass(main);
  }
}

/** A form that React hides does not follow its store. */
function catchUpWithStore(form: FormCore): void {
  if (!publisherOf(form)) return;
  try {
    readSource(form, true);
  } catch {
    // A selector may throw for a record that the store has let go of.
  }
}

/** Sets `submitError` while there is a conflict. The save stays due, so it follows once that has ended. */
function showConflict(form: FormCore): void {
  if (!hasConflicts(form) || form.subject.submit) return;
  Object.assign(progressOf(recordOf(form)), { isDue: true, hasEdits: true });
  if (!showsConflictError(form)) setStatus(form, { submitError: conflictError(form) });
}
