// The app may read the values at any time and save them by hand. `markSaved({ sent })` then has to know where from.
import type { Keyed } from '../data/containers';
import type { FormCore } from '../form/model';
import { cleanOf, editingOf } from '../form/tree/values';
import { recordOf, recordsOf, type Snapshot } from './state';

export function takeSnapshot(form: FormCore): Snapshot {
  const { value, keys } = editingOf(form);
  recordsOf(form.main).snapshots.set(value, { record: recordOf(form), clean: cleanOf(form), keys });
  return snapshotWith(form, value)!;
}

/** How things stood when the form last had these very values. */
export function snapshotWith(form: FormCore, value: Keyed): Snapshot | undefined {
  const noted = recordsOf(form.main).snapshots.get(value);
  return noted && { ...noted, editing: { value, keys: noted.keys } };
}
