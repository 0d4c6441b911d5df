// A new record has no id to be told by. One that is left is kept, so here a guess is made only if much speaks for it,
// and is put right once the save has shown the truth.
import { childOf, isKeyed, isList, keysOf, type Keyed } from '../../data/containers';
import { isBlank } from '../../data/equality';
import { idOf, type IdKeys } from '../../data/ids';
import { merge } from '../../data/merge';
import { markConflicts } from '../../form/editing/clashes';
import { edit } from '../../form/editing/edits';
import type { FormCore } from '../../form/model';
import type { Sent } from '../../form/records';
import { hasUnsavedWork } from '../../form/submit/line';
import { editingOf, type Data } from '../../form/tree/values';
import { write } from '../../form/tree/write';
import { markSaved, withEditsOf } from '../../records/markSaved';
import { isRecent, showsCreate } from '../../records/meaning';
import { reopen } from '../../records/opening';
import { changeOf, copyOf, creationsOf, expectedOf } from '../../records/saves';
import { idIn, recordOf, recordsOf, type FormRecord } from '../../records/state';
import { hasTemporaryId } from '../../records/temporaryIds';

/** Whether `stored` has more rows than were sent, or something in a place that was sent blank. */
function hasMore(sent: unknown, stored: unknown, idKeys: IdKeys): boolean {
  if (isList(sent) && isList(stored) && stored.size > sent.size) return true;
  if (!isKeyed(sent) && !isList(sent)) return isBlank(sent) && !isBlank(stored);
  const keys = keysOf(sent).filter((key) => !idKeys.includes(key as string));
  return keys.some((key) => hasMore(childOf(sent, key), childOf(stored, key), idKeys));
}

export function doubtsGuess(form: FormCore, data: Keyed | undefined, copied?: Sent): boolean {
  const { idKeys } = form;
  const record = recordOf(form);
  const sent = record.submit?.sent;
  // A store that rolls a create back may select nothing for a moment.
  if (!data) return idIn(form) === undefined && !!(record.held[0] ?? copyOf(record));
  // Until the create has failed, a blank record after its optimistic copy is more likely the next new one.
  if (idOf(data, idKeys) === undefined) return idOf(record.held[0], idKeys) !== undefined;
  if (isRecent(form, data)) return true;
  const isFinal = hasTemporaryId(form, data) === false;
  if (copied) return isFinal || hasMore(copied.editing.value, data, idKeys);
  if (isFinal && sent && hasMore(sent.editing.value, data, idKeys)) return true;
  return ![sent, ...expectedOf(record).map(changeOf), ...creationsOf(record)].some((each) =>
    showsCreate(form, each, data),
  );
}

/** For the end of a create whose record was doubted, and left for what the source delivered. */
export function reviewDoubt(main: FormCore, record: FormRecord, hasSucceeded: boolean): void {
  const { previous } = recordsOf(main);
  if (previous !== record || idIn(record.form) !== undefined || !recordOf(main).delivered) return;
  const shown = main.root.base as Keyed;
  const [creation] = creationsOf(record).slice(-1);
  if (idIn(main) === undefined) {
    // The blank record was a rollback after all.
    if (!hasSucceeded && !hasUnsavedWork(main)) reopen(main, record);
  } else if (hasSucceeded && !isRecent(main, shown) && showsCreate(main, creation, shown)) {
    markSaved(main, { sent: creation!.editing.value, stored: shown });
  }
}

/** What is typed while the source is on an id that may be the new record's own, or that of a stored one just like it. */
export class UnconfirmedEdits {
  private before: Data | undefined;
  private typed: (Sent & { readonly id: string }) | undefined;

  constructor(private readonly main: FormCore) {}

  /** For after each operation. */
  noteValues(): void {
    const { submit } = this.main.subject;
    this.before = submit && editingOf(this.main);
    if (!submit) this.typed = undefined;
  }

  noteEdit(): void {
    const { main, before, typed } = this;
    const id = idIn(main) === undefined ? idOf(recordOf(main).held[0], main.idKeys) : undefined;
    if (id !== undefined && before) this.typed = { id, clean: typed?.clean ?? before, editing: editingOf(main) };
  }

  /** If that id has turned out to be another record's, the user has meant the edits for that one. */
  handOver(left: FormCore): void {
    const { main, typed } = this;
    this.typed = undefined;
    if (!typed || typed.id !== idIn(main)) return;
    const { merged, clashes } = withEditsOf(main, typed);
    edit(main.root, () => write(main.root, merged));
    markConflicts(main.root, clashes);
    edit(left.root, () => write(left.root, merge(typed.editing, typed.clean, editingOf(left), main.idKeys).merged));
  }
}
