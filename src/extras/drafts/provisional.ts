// A cache may deliver a part of the record first, or an older version. A draft that is restored onto that shows only
// some of its edits: nothing is there to remove or to erase. So it stays in use, and is restored again.
import { entryOf, isKeyed, isList, keysOf, present } from '../../data/containers';
import { isBlank, isSame } from '../../data/equality';
import { idOf, type IdKeys } from '../../data/ids';
import type { Path } from '../../data/keypath';
import { merge } from '../../data/merge';
import type { FieldNode, FormCore } from '../../form/model';
import { editingOf, type Data } from '../../form/tree/values';
import { pathOf } from '../../form/tree/walk';
import { compareVersions, versionOf } from '../../records/versions';
import type { Content } from './entries';
import { emptyDraft, type DraftData, type DraftEntry } from './format';
import { entryAt, isIncluded, narrow } from './include';
import { hiddenByStaleData, restoreAgain, type Restored } from './restoring';
import { refill } from './values';

/** Whether `clean` lacks a key whose value the user has changed. */
function lacksChanged(base: unknown, value: unknown, clean: unknown, idKeys: IdKeys): boolean {
  if (isBlank(base) || isSame(base, present(value))) return false;
  if (present(clean) === undefined) return true;
  if (isKeyed(base) && isKeyed(clean)) {
    return keysOf(base).some((key) => lacksChanged(base.get(key), entryOf(value, key), clean.get(key), idKeys));
  }
  if (!isList(base) || !isList(value) || !isList(clean)) return false;
  const [mine, stored] = [value, clean].map((rows) => new Map(rows.map((row) => [idOf(row, idKeys), row])));
  return base.some((row) => {
    const id = idOf(row, idKeys);
    const isInBoth = id !== undefined && mine!.has(id) && stored!.has(id);
    return isInBoth && lacksChanged(row, mine!.get(id), stored!.get(id), idKeys);
  });
}

/** The entries, with what `clean` has for each. */
const besideClean = (form: FormCore, { entries }: Content, include: Path[]) =>
  narrow(entries, include).map(({ path, base, value }) => {
    const clean = entryAt(form.root.base, path);
    return { base: refill(base, clean, form), value: refill(value, clean, form), clean };
  });

/** Whether `clean` is what the edits were made to. */
export const isOnItsBase = (form: FormCore, content: Content, include: Path[]): boolean =>
  besideClean(form, content, include).every(({ base, clean }) => isSame(present(base), present(clean)));

/** `'unknown'` is for data that differs from the draft's base, and has no version to say in which direction. */
function standingOfClean(form: FormCore, draft: DraftData, include: Path[]): 'behind' | 'unknown' | 'reached' {
  const { idKeys, options } = form;
  const { recordVersion } = draft;
  const lacksPaths = besideClean(form, draft, include).some((each) =>
    lacksChanged(each.base, each.value, each.clean, idKeys),
  );
  if (lacksPaths) return 'behind';
  if (recordVersion !== undefined && options.versionKey !== undefined) {
    const version = versionOf(form, form.root.base);
    if (version === undefined) return 'behind';
    const order = compareVersions(version, recordVersion);
    if (order !== undefined) return order < 0 ? 'behind' : 'reached';
  }
  return draft.sent.length || isOnItsBase(form, draft, include) ? 'reached' : 'unknown';
}

export class Provisional {
  private readonly clean: unknown;
  /** The draft's side, with the edits that have been made since. */
  private mine: Data;
  /** The form's values when it last took those in. */
  private shown: Data;

  private constructor(
    form: FormCore,
    private readonly draft: DraftData,
    private readonly include: Path[],
    private readonly restored: Restored,
    /** Otherwise `clean` only may be behind, which the next delivery shows. */
    readonly isBehind: boolean,
  ) {
    this.clean = form.root.base;
    this.mine = restored.mine;
    this.shown = restored.merged;
    this.noteEdit(form.root);
  }

  /** For a draft that has just been restored. Gives nothing if it is used up. */
  static of(form: FormCore, draft: DraftData, include: Path[], restored: Restored): Provisional | undefined {
    const standing =
      form.options.initialStateGetter && !draft.posted ? standingOfClean(form, draft, include) : 'reached';
    return standing === 'reached' ? undefined : new Provisional(form, draft, include, restored, standing === 'behind');
  }

  isOvertaken(form: FormCore): boolean {
    return form.root.base !== this.clean;
  }

  noteEdit(node: FieldNode): void {
    const { form } = node;
    const editing = editingOf(form);
    if (this.isOvertaken(form) || editing.value === this.shown.value) return;
    if (!hiddenByStaleData(form, this.draft, this.include).includes(node)) {
      this.mine = merge(this.shown, editing, this.mine, form.idKeys).merged;
    }
    this.shown = editing;
  }

  /** What to store in the place of `content`, which has only what shows on the stale data. */
  over<Given extends Content>(form: FormCore, content: Given): Given {
    const { draft, include, restored, mine } = this;
    const earlier = narrow(draft.entries, include);
    const entries = include
      .map((path) => ({ path, base: entryAt(restored.original, path), value: entryAt(mine.value, path) }))
      .filter(
        ({ path, base, value }) =>
          !isSame(present(base), present(value)) || earlier.some((entry) => isIncluded(entry.path, [path])),
      );
    const hidden = hiddenByStaleData(form, draft, include).map(pathOf);
    // An edit may have moved the rows.
    const withoutRowNotes = (request: DraftEntry[]) => request.map((entry) => ({ ...entry, newRows: undefined }));
    return {
      ...content,
      recordVersion: draft.recordVersion,
      entries,
      sent: mine === restored.mine ? draft.sent : draft.sent.map(withoutRowNotes),
      aside: content.aside.filter(({ path }) => !isIncluded(path, hidden)),
      conditional: [...content.conditional, ...hidden],
    };
  }

  /** The edits that do not show on the stale data, and so are in no save of it. */
  unseen(form: FormCore): DraftData {
    const { entries } = this.over(form, this.draft);
    const isUnseen = ({ path, value }: DraftEntry) => isSame(present(value), present(entryAt(form.root.base, path)));
    return { ...emptyDraft(), recordVersion: this.draft.recordVersion, entries: entries.filter(isUnseen) };
  }

  /** For when `clean` has changed. Gives what takes this one's place. */
  onNewData(form: FormCore): Provisional | undefined {
    const { include } = this;
    if (!this.isBehind && !isOnItsBase(form, this.draft, include)) return undefined;
    const draft = this.over(form, this.draft);
    return Provisional.of(form, draft, include, restoreAgain(form, draft, include));
  }
}
