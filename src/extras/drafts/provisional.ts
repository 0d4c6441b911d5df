// A cache may deliver a part of the record first, or an older version. A draft that is restored onto that shows only
// some of its edits: nothing is there to remove or to erase. So it stays in use, and is restored again.
import { entryOf, isKeyed, isList, keysOf, present } from '../../data/containers';
import { isBlank, isSame } from '../../data/equality';
import { idOf, type IdKeys } from '../../data/ids';
import type { Path } from '../../data/keypath';
import { merge } from '../../data/merge';
import type { FormCore } from '../../form/model';
import { editingOf, type Data } from '../../form/tree/values';
import { compareVersions, versionOf } from '../../records/versions';
import type { Content } from './entries';
import type { DraftData, DraftEntry } from './format';
import { entryAt, isIncluded, narrow } from './include';
import { restoreAgain, type Restored } from './restoring';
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
  /** The form's values as the draft left them, and after the user's last edit. */
  private readonly shown: Data;
  private edited: Data;
  private readonly clean: unknown;

  private constructor(
    form: FormCore,
    private readonly draft: DraftData,
    private readonly include: Path[],
    private readonly restored: Restored,
    /** Otherwise `clean` only may be behind, which the next delivery shows. */
    readonly isBehind: boolean,
  ) {
    this.edited = this.shown = editingOf(form);
    this.clean = form.root.base;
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

  noteEdit(form: FormCore): void {
    if (!this.isOvertaken(form)) this.edited = editingOf(form);
  }

  /** The draft's own parts, with the edits that have been made since. */
  current(form: FormCore): Pick<DraftData, 'entries' | 'sent' | 'recordVersion'> {
    const { draft, include, restored } = this;
    const { merged } = merge(this.shown, this.edited, restored.mine, form.idKeys);
    const earlier = narrow(draft.entries, include);
    const entries = include
      .map((path) => ({ path, base: entryAt(restored.original, path), value: entryAt(merged.value, path) }))
      .filter(
        ({ path, base, value }) =>
          !isSame(present(base), present(value)) || earlier.some((entry) => isIncluded(entry.path, [path])),
      );
    // An edit may have moved the rows.
    const withoutRowNotes = (request: DraftEntry[]) => request.map((entry) => ({ ...entry, newRows: undefined }));
    const sent = this.edited === this.shown ? draft.sent : draft.sent.map(withoutRowNotes);
    return { entries, sent, recordVersion: draft.recordVersion };
  }

  /** For when `clean` has changed. Gives what takes this one's place. */
  onNewData(form: FormCore): Provisional | undefined {
    const { include } = this;
    if (!this.isBehind && !isOnItsBase(form, this.draft, include)) return undefined;
    const draft = { ...this.draft, ...this.current(form) };
    return Provisional.of(form, draft, include, restoreAgain(form, draft, include));
  }
}
