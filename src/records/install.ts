// The one way in which data from outside gets into a form that stays on its record.
import type { Clash } from '../data/merge';
import { markConflicts } from '../form/editing/clashes';
import { carryInputsOver } from '../form/input/carriedOver';
import { settleAsides } from '../form/input/conditional';
import type { FormCore } from '../form/model';
import type { Data } from '../form/tree/values';
import { replace } from '../form/tree/write';
import { endSentConflicts, reviewConflicts } from './conflicts';
import { takeSnapshot } from './snapshots';
import { outdateHistory } from './theirChanges';
import { noteVersion, withVersionOf } from './versions';

export interface Outside {
  readonly editing: Data;
  readonly clean: Data;
  readonly clashes?: Clash[];
  /** An undo would take back nothing that has come from outside. */
  readonly keepsHistory?: boolean;
  /** For a save that has become `clean`: what it has sent. */
  readonly sent?: Data;
}

export function install(form: FormCore, { editing, clean, clashes = [], keepsHistory, sent }: Outside): void {
  noteVersion(form);
  replace(form, withVersionOf(form, editing, clean), clean);
  takeSnapshot(form);
  if (!keepsHistory) outdateHistory(form);
  if (sent) endSentConflicts(form, sent);
  markConflicts(form.root, clashes);
  if (sent) settleAsides(form);
  else reviewConflicts(form);
  if (!sent) carryInputsOver(form);
  form.on.changed(form, 'source');
}
