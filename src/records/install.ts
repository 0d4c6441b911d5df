// The one way in which data from outside gets into a form that stays on its record.
import type { Clash } from '../data/merge';
import { markConflicts } from '../form/editing/clashes';
import { settleAsides } from '../form/input/conditional';
import type { FormCore } from '../form/model';
import type { Data } from '../form/tree/values';
import { replace } from '../form/tree/write';
import { reviewConflicts } from './conflicts';
import { takeSnapshot } from './snapshots';
import { outdateHistory } from './theirChanges';
import { noteVersion, withVersionOf } from './versions';

export interface Outside {
  readonly editing: Data;
  readonly clean: Data;
  readonly clashes?: Clash[];
  /** An undo would take back nothing that has come from outside. */
  readonly keepsHistory?: boolean;
  /** A save has become `clean`, which decides the conflicts whose values it has sent. */
  readonly isSave?: boolean;
}

export function install(form: FormCore, { editing, clean, clashes = [], keepsHistory, isSave }: Outside): void {
  noteVersion(form, form.root.base);
  replace(form, withVersionOf(form, editing, clean), clean);
  takeSnapshot(form);
  if (!keepsHistory) outdateHistory(form);
  if (isSave) reviewConflicts(form);
  markConflicts(form.root, clashes);
  if (isSave) settleAsides(form);
  else reviewConflicts(form);
  form.on.changed(form, 'source');
}
