// The public face of a node. Methods that read are renewed with each handle, and the others last.
import { present, valueAt, type Keyed } from '../data/containers';
import { mutatedValues } from '../data/diff';
import { parseKeypath } from '../data/keypath';
import { plainViewOf } from '../data/plain';
import { redo, undo } from '../editing/edits';
import { insert, move, push, remove, rowNodes, swap } from '../editing/lists';
import { resolveConflict, revert } from '../editing/revert';
import { watch } from '../editing/watch';
import { stateOf } from '../formState';
import { focusField } from '../input/focus';
import { controlProps, inputProps } from '../input/inputProps';
import { isStrayEvent } from '../input/resets';
import { handleBlur, handleFocus } from '../input/visits';
import { dispose } from '../lifecycle';
import type { FieldNode, FormCore } from '../model';
import type { Preview } from '../record/preview';
import { reset } from '../record/source';
import { markSaved } from '../saving/markSaved';
import { normalize } from '../saving/normalize';
import { setErrors } from '../saving/serverErrors';
import type { Request } from '../saving/state';
import { cancel } from '../saving/submit';
import { subscribe } from '../tree/batch';
import { isDirty } from '../tree/dirty';
import { childNode, claimNode, findNode, keyOf } from '../tree/nodes';
import { pathOf, someUnder } from '../tree/walk';
import type { FormFieldInterface as FieldApi } from '../types/field';
import type { FormInterface as FormApi, FormState } from '../types/form';
import type { Untyped } from '../types/values';
import { isFormValid } from '../validation/validate';
import { createAddValidationFn } from './addValidationFn';
import { errorOf, errorsUnder, setValueOf, submitWith, unlessEvent, validateField, validateForm } from './arguments';
import { defaultOwner, type HandleOwner } from './owners';

/** What is behind a handle. */
export interface Internals {
  readonly node: FieldNode;
  readonly owner: HandleOwner;
  readonly version: number;
  readonly preview: Preview | undefined;
  /** The methods that few fields need, made on first use and handed down. */
  readonly rare: { focus?: FieldApi['focus']; watch?: FieldApi['watch'] };
}

const internals = /* @__PURE__ */ Symbol();

/** Each method is a property of its own, so that it can be picked or spread. `last` hands down those that last. */
class Field implements FieldApi {
  declare readonly [internals]: Internals;
  readonly key: string;
  readonly setValue: FieldApi['setValue'];
  readonly addValidationFn: FieldApi['addValidationFn'];
  readonly validate: FieldApi['validate'];
  readonly revert: FieldApi['revert'];
  readonly handleFocus: FieldApi['handleFocus'];
  readonly handleBlur: FieldApi['handleBlur'];
  readonly push: FieldApi['push'];
  readonly insert: FieldApi['insert'];
  readonly remove: FieldApi['remove'];
  readonly move: FieldApi['move'];
  readonly swap: FieldApi['swap'];
  readonly subscribe: FieldApi['subscribe'];
  readonly field: FieldApi['field'];
  readonly items: FieldApi['items'];
  readonly getValue: FieldApi['getValue'];
  readonly getErrors: FieldApi['getErrors'];
  readonly getAllErrors: FieldApi['getAllErrors'];
  readonly isDirty: FieldApi['isDirty'];
  isTouched: FieldApi['isTouched'];
  readonly isValidating: FieldApi['isValidating'];
  readonly inputProps: FieldApi['inputProps'];

  constructor(node: FieldNode, owner: HandleOwner, last?: Field, preview?: Preview) {
    this[internals] = { node, owner, version: node.version, preview, rare: last?.[internals].rare ?? {} };
    this.key = keyOf(node);

    this.setValue = last?.setValue ?? ((...args: unknown[]) => setValueOf(node, args));
    this.addValidationFn = last?.addValidationFn ?? createAddValidationFn(node, owner);
    this.validate = last?.validate ?? ((options) => validateField(node, options));
    this.revert = last?.revert ?? ((event?: unknown) => (isStrayEvent(event) ? undefined : revert(node)));
    this.handleFocus = last?.handleFocus ?? (() => handleFocus(node));
    this.handleBlur = last?.handleBlur ?? (() => handleBlur(node));
    this.push = last?.push ?? ((row) => push(node, row));
    this.insert = last?.insert ?? ((index, row) => insert(node, index, row));
    this.remove = last?.remove ?? ((index) => remove(node, index));
    this.move = last?.move ?? ((from, to) => move(node, from, to));
    this.swap = last?.swap ?? ((first, second) => swap(node, first, second));
    this.subscribe = last?.subscribe ?? ((listener) => subscribe(node, listener));

    this.field = (keypath): Untyped => handleOf(claimNode(node, keypath), owner, preview);
    this.items = () => rowNodes(node, shownValue(node, preview)).map((row) => handleOf(row, owner, preview));
    this.getValue = (keypath): Untyped => valueAt(shownValue(node, preview), parseKeypath(unlessEvent(keypath) ?? ''));
    this.getErrors = (keypath) => errorOf(findNode(node, unlessEvent(keypath) ?? ''));
    this.getAllErrors = () => errorsUnder(node);
    this.isDirty = () => isDirty(node);
    this.isTouched = () => someUnder(node, (field) => node.form.input.touched.has(field));
    this.isValidating = () => node.validation.checks > 0;
    this.inputProps = (options = {}) =>
      inputProps(node, shownValue(node, preview), options, this.handleFocus, this.handleBlur);
  }

  get keypath() {
    return this[internals].node.keypath;
  }

  get value(): Untyped {
    const { node, preview } = this[internals];
    return plainViewOf(shownValue(node, preview));
  }

  get controlProps() {
    const { node, preview } = this[internals];
    return () => controlProps(node, shownValue(node, preview), this.handleFocus, this.handleBlur);
  }

  get focus() {
    const { node, rare } = this[internals];
    return (rare.focus ??= () => focusField(node));
  }

  get watch() {
    const { node, rare } = this[internals];
    return (rare.watch ??= (listener) => watch(node, listener));
  }

  get fields() {
    const { node, owner, preview } = this[internals];
    const get = (_: object, name: string | symbol) =>
      typeof name === 'string' && /.Field$/.test(name)
        ? handleOf(childNode(node, name.slice(0, -5)), owner, preview)
        : undefined;
    return new Proxy({}, { get });
  }
}

class Form extends Field implements FormApi {
  declare readonly setValue: FormApi['setValue'];
  readonly validateAll: FormApi['validateAll'];
  markSaved: FormApi['markSaved'];
  setErrors: FormApi['setErrors'];
  readonly reset: FormApi['reset'];
  readonly submit: FormApi['submit'];
  readonly cancel: FormApi['cancel'];
  readonly normalize: FormApi['normalize'];
  readonly undo: FormApi['undo'];
  readonly redo: FormApi['redo'];
  readonly resolveConflict: FormApi['resolveConflict'];
  readonly dispose: FormApi['dispose'];
  readonly isFormValid: FormApi['isFormValid'];
  readonly getMutatedValues: FormApi['getMutatedValues'];

  constructor(root: FieldNode, owner: HandleOwner, last?: Form, preview?: Preview) {
    super(root, owner, last, preview);
    const { form } = root;
    this.validateAll = last?.validateAll ?? ((options) => validateForm(form, options));
    this.markSaved = last?.markSaved ?? ((data) => markSaved(form, unlessEvent(data) ?? {}));
    this.setErrors = last?.setErrors ?? ((errors) => setErrors(form, errors));
    this.reset = last?.reset ?? ((data) => (isStrayEvent(data) ? undefined : reset(form, unlessEvent(data))));
    this.submit =
      last?.submit ??
      ((event: unknown, options?: unknown) => submitWith(form, submitHandles(form, owner), event, options));
    this.cancel = last?.cancel ?? (() => cancel(form));
    this.normalize = last?.normalize ?? (() => normalize(form));
    this.undo = last?.undo ?? (() => undo(form));
    this.redo = last?.redo ?? (() => redo(form));
    this.resolveConflict = last?.resolveConflict ?? ((keypath, side) => resolveConflict(findNode(root, keypath), side));
    this.dispose = last?.dispose ?? (() => dispose(form));

    this.isTouched = () => form.input.touched.size > 0;
    this.isFormValid = () => isFormValid(form);
    this.getMutatedValues = (include): Untyped =>
      mutatedValues(root.base, root.value as Keyed, unlessEvent(include) ?? true, form.idKeys);
  }

  get state(): FormState {
    const { node, preview } = this[internals];
    return stateOf(node.form, preview);
  }
}

/** The node behind a handle, and who handed it out. Any other object, a copy of a handle too, has none. */
export const internalsOf = (field: unknown): Internals | undefined =>
  field instanceof Field ? field[internals] : undefined;

/** The same object until the node's version changes. A handle that shows a preview is for that one render. */
export function handleOf(node: FieldNode, owner = defaultOwner(node.form), preview?: Preview): FieldApi {
  let handle = owner.handles.get(node) as Field | undefined;
  if (handle?.[internals].version !== node.version) {
    handle = createHandle(node, owner, handle);
    owner.handles.set(node, handle);
  }
  return preview && !preview.isOver ? createHandle(node, owner, handle, preview) : handle;
}

const createHandle = (node: FieldNode, owner: HandleOwner, last?: Field, preview?: Preview): Field =>
  node.parent ? new Field(node, owner, last, preview) : new Form(node, owner, last as Form, preview);

const shownValue = (node: FieldNode, preview?: Preview): unknown =>
  preview && !preview.isOver ? valueAt(preview.editing, pathOf(node)) : present(node.value);

/** What a submit's callbacks say through their own handle is known to be about that submit. */
export const submitHandles =
  (form: FormCore, owner: HandleOwner): Request['handleFor'] =>
  (submission) => {
    const handle = new Form(form.root, owner, handleOf(form.root, owner) as Form);
    handle.markSaved = (data) => markSaved(form, unlessEvent(data) ?? {}, submission);
    handle.setErrors = (errors) => setErrors(form, errors, submission);
    return handle;
  };
