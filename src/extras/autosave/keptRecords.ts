// The records that were left before they were saved. Each is in a background form, until it is saved, discarded or
// opened again.
import type { Keyed } from '../../data/containers';
import { hasEqualMembers } from '../../data/equality';
import { idOf, idValueOf } from '../../data/ids';
import { plainViewOf } from '../../data/plain';
import { followsRecord } from '../../form/disabled';
import type { FormCore } from '../../form/model';
import { isOnPage } from '../../form/subject';
import { hasConflicts } from '../../form/submit/status';
import { operation } from '../../form/tree/operations';
import { hasUnsavedInput } from '../../form/unsaved';
import { errorsByKeypath } from '../../form/validation/errors';
import { relationOf } from '../../records/meaning';
import { discard, setKept } from '../../records/opening';
import { expectNoCopy } from '../../records/saves';
import { askSource, takeDelivery } from '../../records/source';
import { idIn, recordsOf, type FormRecord } from '../../records/state';
import { listen, publisherOf, toDelivery } from '../../records/stores';
import { hasTemporaryId } from '../../records/temporaryIds';
import type { UnsavedRecord } from '../../types/form';
import { isBusy, progressOf } from './progress';

interface Kept {
  /** Set while the record's own props select it from a store, which then has news of it. */
  unfollow?: () => void;
  /** That store has it no more. If that was so as it was left, it has been deleted. */
  dropped?: 'asLeft' | 'since';
  hasHadUpload?: boolean;
  listed?: UnsavedRecord;
  readonly discard: () => void;
}

export class KeptRecords {
  private readonly entries = new Map<FormRecord, Kept>();

  constructor(
    private readonly main: FormCore,
    private readonly onStoreChange: () => void,
  ) {}

  get records(): FormRecord[] {
    return [...this.entries.keys()];
  }

  has(record: FormRecord): boolean {
    return this.entries.has(record);
  }

  add(record: FormRecord): void {
    const kept: Kept = { discard: () => this.discard(record) };
    this.entries.set(record, kept);
    kept.unfollow =
      publisherOf(record.form!) &&
      listen(record.form!, () =>
        operation(() => {
          if (!kept.unfollow) return;
          expectNoCopy(record);
          this.readStore(record);
          this.onStoreChange();
        }),
      );
    this.readStore(record);
    if (kept.dropped) kept.dropped = 'asLeft';
    this.publish();
  }

  remove(record: FormRecord): void {
    const kept = this.entries.get(record);
    if (!kept) return;
    stopFollowing(kept);
    this.entries.delete(record);
    this.publish();
  }

  private discard(record: FormRecord): void {
    if (!this.has(record) || isOnPage(record)) return;
    operation(() => {
      discard(this.main, record);
      record.submit?.cancel();
    });
  }

  /** An empty source may be about to bring the record back, or may mean that it was deleted. */
  waitsForSource(record: FormRecord): boolean {
    const records = recordsOf(this.main);
    const isEmpty = followsRecord(this.main) ? records.raw === undefined : !records.latest;
    return records.previous === record && isEmpty && this.main.validation.ownerCount !== 0 && !records.isDisposed;
  }

  /** Whether a request would do harm: create the record again, bring a deleted one back, or pass by `disabled`. */
  mustNotSend(record: FormRecord): boolean {
    const form = record.form!;
    const hasUnknownId = record.stage === 'saved' && idIn(form) === undefined && form.idKeys.length > 0;
    return hasUnknownId || !!this.entries.get(record)?.dropped || !!form.options.disabled;
  }

  isDeleted(record: FormRecord): boolean {
    return this.entries.get(record)?.dropped === 'asLeft';
  }

  /** Lets go of the record if nothing is left to do for it. */
  release(record: FormRecord): void {
    const form = record.form!;
    const kept = this.entries.get(record)!;
    kept.hasHadUpload ||= form.validation.uploads.size > 0;
    const hasWaited = this.isDeleted(record) && !this.waitsForSource(record);
    if (hasWaited) this.readStore(record);
    // An upload that has failed leaves nothing but its error.
    const isDone = !isBusy(form) && !hasUnsavedInput(form.root) && !(kept.hasHadUpload && errorsByKeypath(form).size);
    if ((hasWaited && this.isDeleted(record)) || isDone) this.remove(record);
  }

  private readStore(record: FormRecord): void {
    const kept = this.entries.get(record)!;
    const form = record.form!;
    if (!kept.unfollow) return;
    const data = selectedBy(form);
    const wasStored = idIn(form) !== undefined && idOf(record.delivered?.value, form.idKeys) === idIn(form);
    // A store drops a temporary id when it gets the server's.
    const isDropped = !data && wasStored && !hasTemporaryId(form, form.root.base);
    kept.dropped = isDropped ? (kept.dropped ?? 'since') : undefined;
    if (!data) return;
    // A store that also holds the selection has moved on, and says nothing more of this record.
    if (relationOf(form, data) === 'other') stopFollowing(kept);
    else takeDelivery(form, data);
  }

  /** Brings `formState.unsavedRecords` up to date. What has not changed keeps its identity. */
  publish(): void {
    const before = recordsOf(this.main).unsavedRecords;
    const listed = [...this.entries].flatMap(([record, kept]) => {
      if (this.isDeleted(record)) return [];
      const { root, idKeys } = record.form!;
      const values = plainViewOf(root.value);
      const reason = this.reasonOf(record);
      if (kept.listed?.values !== values || kept.listed?.reason !== reason) {
        const id = plainViewOf(idValueOf(root.base, idKeys));
        kept.listed = Object.freeze({ id, values, reason, discard: kept.discard });
      }
      return kept.listed;
    });
    setKept(this.main, this.records, hasEqualMembers(listed, before, Object.is) ? before : Object.freeze(listed));
  }

  private reasonOf(record: FormRecord): UnsavedRecord['reason'] {
    const form = record.form!;
    const { isDue, setback } = progressOf(record);
    if (isBusy(form) || form.validation.uploads.size) return 'saving';
    if (hasConflicts(form)) return 'conflict';
    if (this.mustNotSend(record)) return 'failed';
    if (isDue) return 'saving';
    return setback === 'failed' ? 'failed' : 'invalid';
  }
}

function stopFollowing(kept: Kept): void {
  kept.unfollow?.();
  kept.unfollow = undefined;
}

function selectedBy(form: FormCore): Keyed | undefined {
  try {
    return toDelivery(form, askSource(form));
  } catch {
    // A selector may throw for a record that the store has let go of.
    return undefined;
  }
}
