// A form and its fields, as lists of parts. Each part is declared by the folder that owns it, and only that folder
// writes it.
import type { IdKeys } from '../data/ids';
import type { ChangeCause } from '../types/field';
import type { FormOptions } from '../types/options';
import type { Reactor } from '../types/sources';
import type { Unmounted } from '../types/validation';
import type { FormWatches } from './editing/watch';
import type { Observer } from './events';
import type { StateCache } from './formState';
import type { FormHandles } from './handles/readers';
import type { FieldInputs, FormInputs } from './input/state';
import type { Records } from './records';
import type { EditMode, Subject } from './subject';
import type { FormSaving } from './submit/state';
import type { Captured } from './tree/capture';
import type { Tree, TreeNode } from './tree/state';
import type { FieldChecks, FormChecks } from './validation/state';

/** One field. Nodes mirror the data, are created on demand, and move with their rows. */
export interface FieldNode extends TreeNode {
  readonly validation: FieldChecks;
  readonly input: FieldInputs;
}

/** What the form's owner has rendered with. */
export interface Settings {
  options: FormOptions;
  props: object;
  reactor?: Reactor;
}

export interface FormCore extends Settings {
  idKeys: IdKeys;
  readonly root: FieldNode;
  subject: Subject;
  readonly on: Reactions;
  readonly records: Records;
  /** The form that the app has. That is this one, unless it is a background form, which holds a record that was left. */
  readonly main: FormCore;

  readonly tree: Tree;
  readonly observers: Set<Observer>;
  readonly validation: FormChecks;
  readonly editMode: EditMode;
  readonly watches: FormWatches;
  readonly input: FormInputs;
  readonly saving: FormSaving;
  readonly handles: FormHandles;
  readonly cache: StateCache;
}

/** How a lower folder tells the higher ones what has happened. reactions.ts says what follows from each. */
export interface Reactions {
  /** A node is being created, and needs the parts that the other folders own. */
  newParts(): Omit<FieldNode, keyof TreeNode>;
  /** Other keys of the `fields` option match the node now. */
  matched(node: FieldNode): void;
  /** The nodes, and all under them, have new keypaths. */
  moved(form: FormCore, rows: FieldNode[]): void;
  /** The row is about to become a child of another List. */
  changingList(row: FieldNode, list: FieldNode): void;
  /** The node's row is gone. */
  removed(node: FieldNode): void;
  /** The field is to be as it was before anybody used it. Its value and its rules stay. */
  cleared(node: FieldNode): void;
  /** The field has been given a value on purpose, if only the one that it had. */
  overwritten(node: FieldNode): void;
  /** An input has mounted for the field. */
  inputArrived(node: FieldNode, unmounted?: Unmounted): void;
  /** A conditional input has gone. It is not certain where only an effect's cleanup says so. */
  inputLeft(node: FieldNode, isCertain: boolean): void;
  /** The values are about to be checked. */
  checking(form: FormCore): void;
  /** An operation has finished changing values. */
  changed(form: FormCore, cause: ChangeCause, heardAs?: ChangeCause): void;
  /** The user has given up the edits at and under the field. */
  reverted(node: FieldNode): void;
  /** The form has been given another record. */
  opened(form: FormCore): void;

  /** The input that is in no value, which a step of the history has beside its values. */
  captureText(form: FormCore): Captured[];
  restoreText(form: FormCore, captured: readonly Captured[]): void;
}
