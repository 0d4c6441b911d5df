// The public face of a node. Methods that read are renewed with each handle, and the others last.
import type { Keyed } from '../data/containers';
import { mutatedValues } from '../data/diff';
import { parseKeypath } from '../data/keypath';
import { plainViewOf } from '../data/plain';
import { redo, undo } from '../editing/edits';
import { insert, move, push, remove, rowNodes, swap } from '../editing/lists';
import { resolveConflict, revert } from '../editing/revert';
import { watch } from '../editing/watch';
import { focusField } from '../input/focus';
import { controlProps, inputProps } from '../input/inputProps';
import { isStrayEvent } from '../input/resets';
import { handleBlur, handleFocus, isTouched } from '../input/visits';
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
import type { FormFieldInterface as FieldApi } from '../types/field';
import type { FormInterface as FormApi, FormState } from '../types/form';
import type { Untyped } from '../types/values';
import { createAddValidationFn } from './addValidationFn';
import { errorOf, errorsUnder, setValueOf, submitWith, unlessEvent, validateField, validateForm } from './arguments';
import { snapshotOf } from './notedState';
import { defaultReader, type Reader } from './readers';
import * as probes from './probes';
import { reach, read, shownValue, valueUnder, type Internals } from './view';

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
  readonly isTouched: FieldApi['isTouched'];
  readonly isValidating: FieldApi['isValidating'];
  readonly inputProps: FieldApi['inputProps'];

  constructor(node: FieldNode, reader: Reader, last?: Field, preview?: Preview) {
    const view = { node, reader, version: node.version, preview };
    this[internals] = view;
    this.key = keyOf(node);

    this.setValue = last?.setValue ?? ((...args: unknown[]) => setValueOf(node, args));
    this.addValidationFn =
      (last?.[internals].reader.owner === reader.owner && last.addValidationFn) ||
      createAddValidationFn(node, reader.owner);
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

    this.field = (keypath): Untyped => handleOf(reach(view, claimNode(node, keypath)), reader, preview);
    this.items = () =>
      rowNodes(read(view, probes.rows), shownValue(node, preview)).map((row) => handleOf(row, reader, preview));
    this.getValue = (keypath): Untyped => valueUnder(view, parseKeypath(unlessEvent(keypath) ?? ''));
    this.getErrors = (keypath) => errorOf(read(view, probes.error, unlessEvent(keypath)));
    this.getAllErrors = () => errorsUnder(read(view, probes.anything));
    this.isDirty = () => isDirty(read(view, isDirty));
    this.isTouched = () => isTouched(read(view, isTouched));
    this.isValidating = () => probes.isValidating(read(view, probes.isValidating));
    this.inputProps = (options = {}) =>
      inputProps(read(view, probes.anything), shownValue(node, preview), options, this.handleFocus, this.handleBlur);
  }

  get keypath() {
    return read(this[internals], probes.keypath).keypath;
  }

  get value(): Untyped {
    return plainViewOf(valueUnder(this[internals], []));
  }

  get controlProps() {
    const { node, preview } = this[internals];
    return () =>
      controlProps(
        read(this[internals], probes.anything),
        shownValue(node, preview),
        this.handleFocus,
        this.handleBlur,
      );
  }

  get focus() {
    return rareMethodsOf(this[internals].node).focus;
  }

  get watch() {
    return rareMethodsOf(this[internals].node).watch;
  }

  get fields() {
    const { node, reader, preview } = this[internals];
    const get = (_: object, name: string | symbol) =>
      typeof name === 'string' && /.Field$/.test(name)
        ? handleOf(reach(this[internals], childNode(node, name.slice(0, -5))), reader, preview)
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

  constructor(root: FieldNode, reader: Reader, last?: Form, preview?: Preview) {
    super(root, reader, last, preview);
    const { form } = root;
    const view = this[internals];
    this.validateAll = last?.validateAll ?? ((options) => validateForm(form, options, reader.reads));
    this.markSaved = last?.markSaved ?? ((data) => markSaved(form, unlessEvent(data) ?? {}));
    this.setErrors = last?.setErrors ?? ((errors) => setErrors(form, errors));
    this.reset = last?.reset ?? ((data) => (isStrayEvent(data) ? undefined : reset(form, unlessEvent(data))));
    this.submit =
      last?.submit ??
      ((event: unknown, options?: unknown) => submitWith(form, submitHandles(form, reader), event, options));
    this.cancel = last?.cancel ?? (() => cancel(form));
    this.normalize = last?.normalize ?? (() => normalize(form));
    this.undo = last?.undo ?? (() => undo(form));
    this.redo = last?.redo ?? (() => redo(form));
    this.resolveConflict = last?.resolveConflict ?? ((keypath, side) => resolveConflict(findNode(root, keypath), side));
    this.dispose = last?.dispose ?? (() => dispose(form));

    this.isFormValid = () => probes.isValid(read(view, probes.isValid));
    this.getMutatedValues = (include): Untyped =>
      mutatedValues(
        read(view, probes.base).base,
        read(view, probes.value).value as Keyed,
        unlessEvent(include) ?? true,
        form.idKeys,
      );
  }

  get state(): FormState {
    const { node, reader, preview } = this[internals];
    return snapshotOf(node.form, reader.reads, preview);
  }
}

/** The node behind a handle, and who handed it out. Any other object, a copy of a handle too, has none. */
export const internalsOf = (field: unknown): Internals | undefined =>
  field instanceof Field ? field[internals] : undefined;

/** The same object until the node's version changes. A handle that shows a preview is for that one render. */
export function handleOf(
  node: FieldNode,
  reader = defaultReader(node.form),
  preview?: Preview,
  twin?: unknown,
): FieldApi {
  let handle = reader.handleOf(node) as Field | undefined;
  if (handle?.[internals].version !== node.version) {
    // Another reader's handle on the same field has the methods that last.
    handle = createHandle(node, reader, handle ?? (node.parent && (twin as Field)));
    reader.keep(node, handle);
  }
  const isPreviewed = preview && !preview.isOver && (!node.parent || shownValue(node, preview) !== shownValue(node));
  return isPreviewed ? createHandle(node, reader, handle, preview) : handle;
}

const rareMethods = /* @__PURE__ */ new WeakMap<FieldNode, Pick<FieldApi, 'focus' | 'watch'>>();

/** Few fields need these, so they are made on first use. */
function rareMethodsOf(node: FieldNode) {
  if (!rareMethods.has(node)) {
    rareMethods.set(node, { focus: () => focusField(node), watch: (listener) => watch(node, listener) });
  }
  return rareMethods.get(node)!;
}

const createHandle = (node: FieldNode, reader: Reader, last?: Field, preview?: Preview): Field =>
  node.parent ? new Field(node, reader, last, preview) : new Form(node, reader, last as Form, preview);

/** What a submit's callbacks say through their own handle is known to be about that submit. */
export const submitHandles =
  (form: FormCore, reader: Reader): Request['handleFor'] =>
  (submission) => {
    const handle = new Form(form.root, reader.unnoted, handleOf(form.root, reader.unnoted) as Form);
    handle.markSaved = (data) => markSaved(form, unlessEvent(data) ?? {}, submission);
    handle.setErrors = (errors) => setErrors(form, errors, submission);
    return handle;
  };
