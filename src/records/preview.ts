// React may throw a render away, so a render cannot change the form. It can show what its commit will bring.
import { valueAt, type Keyed } from '../data/containers';
import { isSame } from '../data/equality';
import { leavesIn } from '../data/leaves';
import type { Preview } from '../form/handles/view';
import type { FormCore, Settings } from '../form/model';
import type { Captured } from '../form/tree/capture';
import { mergeWithInput } from '../form/unsaved';
import { meaningOf } from './meaning';
import { settingsOf } from './opening';
import { reconcile } from './reconcile';
import type { SourceValue } from './source';
import { recordOf, recordsOf } from './state';
import { isFromStore } from './stores';

export interface RecordPreview extends Preview {
  /** Of the record that is about to be left. They are copied now, because the commit unmounts its inputs first. */
  readonly keptParts?: Captured[];
}

/** What `receive` would leave in the form, if the source brings a record that is not in it yet. It changes nothing. */
export function foresee(form: FormCore, given?: SourceValue): RecordPreview | undefined {
  const { initial, latest } = recordsOf(form);
  const { submit, delivered } = recordOf(form);
  if (!given || given.data === latest) return undefined;
  const { data } = given;
  const meaning = meaningOf(form, data);
  if (meaning === 'temporary') return undefined;
  if (meaning === 'update') {
    const isFirst = !submit && (!delivered || onlyAdds(delivered.value, data));
    return isFirst ? mergedWith(form, data) : undefined;
  }
  const keptParts = recordsOf(form).keeping?.capture(form);
  if (meaning === 'other') return { clean: data ?? initial, editing: data ?? initial, keptParts };
  return { ...mergedWith(meaning.form!, data), keptParts };
}

/** As when placeholder data gives way to the whole record. */
const onlyAdds = (before: Keyed, after?: Keyed): boolean =>
  leavesIn(before, []).every(({ path, value }) => value === undefined || isSame(value, valueAt(after, path)));

function mergedWith(form: FormCore, data: Keyed | undefined): Preview {
  const result = data && !form.subject.submit ? reconcile(form, data) : undefined;
  if (!result) return { clean: form.root.base as Keyed, editing: form.root.value as Keyed };
  const { clean, base, mine } = result;
  return { clean: clean.value, editing: mergeWithInput(form, base, mine, clean).merged.value };
}

/** Runs a render's commit. A record that this replaces leaves with the settings and the rules that it had before. */
export function commitRender(form: FormCore, preview: RecordPreview | undefined, commit: () => void): void {
  const fields = preview && !preview.isOver ? preview.keptParts : undefined;
  if (preview) preview.isOver = true;
  recordsOf(form).beforeCommit = { settings: settingsOf(form), fields };
  try {
    commit();
  } finally {
    recordsOf(form).beforeCommit = undefined;
  }
}

/** The data that a server has rendered, if the form's store has moved on since. */
export function previewServerData(form: FormCore, settings: Settings): Preview | undefined {
  const { initialStateGetter, initialState } = settings.options;
  return [initialStateGetter as unknown, initialState].find(isFromStore)?.previewServerData(form, settings);
}
