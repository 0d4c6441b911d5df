// The public face of a node.
import { toImmutable } from '../../data/convert';
import { isEquivalent } from '../../data/equality';
import { parseKeypath, type Segment } from '../../data/keypath';
import { plainViewOf } from '../../data/plain';
import type { FormFieldInterface as FieldApi } from '../../types/field';
import type { FormInterface as FormApi, FormState } from '../../types/form';
import type { Untyped } from '../../types/values';
import { rowNodes } from '../editing/lists';
import { controlProps } from '../input/controlProps';
import { inputProps, type VisitHandlers } from '../input/inputProps';
import { noteSeen } from '../input/unseenErrors';
import { isTouched } from '../input/visits';
import type { FieldNode, FormCore } from '../model';
import { setErrors } from '../submit/serverErrors';
import type { SubmitRequest } from '../submit/state';
import { warnOfKeypath } from '../tree/advice';
import { isDirty } from '../tree/dirty';
import { childNode, claimNode, keyOf } from '../tree/nodes';
import { allErrors } from '../validation/errors';
import { NO_ERROR } from '../validation/results';
import { isFormValid } from '../validation/validate';
import { advisingOfKeypath, warnOfBareKeypath, warnOfBareType } from './advice';
import { unlessEvent } from './arguments';
import { createFormMethods } from './formMethods';
import { LASTING, lastingMethod, type LastingName } from './lasting';
import { snapshotOf } from './notedState';
import * as probes from './probes';
import { defaultReader, type Reader } from './readers';
import { reach, read, shownValue, valueUnder, type Internals, type Preview } from './view';

const internals = /* @__PURE__ */ Symbol();

const NO_OPTIONS = {};

type Reading = {
  [Name in keyof FieldApi]?: FieldApi[Name] extends (...args: infer Args) => infer Result
    ? (this: Internals, ...args: Args) => Result
    : never;
};

/** The methods that read. Each handle binds them anew, so that whoever memoizes on one hears of a change. */
const READING = {
  field(keypath): Untyped {
    return handleUnder(this, claimNode(this.node, keypath));
  },
  items() {
    return rowNodes(read(this, probes.rows), shownValue(this)).map((row) => handleOf(row, this.reader, this.preview));
  },
  getValue(keypath): Untyped {
    return valueUnder(this, parseKeypath(unlessEvent(keypath) ?? ''));
  },
  getErrors(keypath) {
    const { error } = read(this, probes.error, unlessEvent(keypath)).validation;
    if (process.env.NODE_ENV !== 'production') noteSeen(error);
    return error ?? NO_ERROR;
  },
  getAllErrors() {
    const errors = allErrors(read(this, probes.anything));
    if (process.env.NODE_ENV !== 'production') errors.forEach(({ error }) => noteSeen(error));
    return errors;
  },
  isDirty() {
    return isDirty(read(this, isDirty));
  },
  isTouched() {
    return isTouched(read(this, isTouched));
  },
  isValidating() {
    return probes.isValidating(read(this, probes.isValidating));
  },
  inputProps(options = NO_OPTIONS) {
    if (process.env.NODE_ENV !== 'production') warnOfBareType(this.node, options);
    return inputProps(read(this, probes.anything), shownValue(this), options, visitHandlers(this));
  },
} satisfies Reading;

const visitHandlers = (view: Internals): VisitHandlers => ({
  onFocus: lastingMethod(view, 'handleFocus'),
  onBlur: lastingMethod(view, 'handleBlur'),
});

class Field {
  declare readonly [internals]: Internals;
  readonly key: string;

  constructor(view: Internals) {
    this[internals] = view;
    this.key = keyOf(view.node);
  }

  get keypath() {
    return read(this[internals], probes.keypath).keypath;
  }

  get value(): Untyped {
    return plainViewOf(valueUnder(this[internals], []));
  }

  get controlProps(): Untyped {
    const view = this[internals];
    return (options = {}) => controlProps(read(view, probes.anything), shownValue(view), options, visitHandlers(view));
  }

  get is() {
    const view = this[internals];
    return ((key: Segment, value: unknown) =>
      isEquivalent(valueUnder(view, [key]), toImmutable(value))) as FieldApi['is'];
  }

  get fields() {
    const view = this[internals];
    function get(_: object, name: string | symbol) {
      if (typeof name !== 'string' || !/.Field$/.test(name)) return undefined;
      return handleUnder(view, childNode(view.node, name.slice(0, -5)));
    }
    return new Proxy({}, { get });
  }
}

class Form extends Field {
  get state(): FormState {
    const { node, reader, preview } = this[internals];
    return snapshotOf(node.form, reader.reads, preview);
  }
}

type MethodName = LastingName | keyof typeof READING;

function createMethod(view: Internals, name: MethodName): unknown {
  if (!(name in READING)) return lastingMethod(view, name as LastingName);
  const method = (READING[name as keyof typeof READING] as (this: Internals) => unknown).bind(view);
  return process.env.NODE_ENV === 'production' ? method : advisingOfKeypath(view.node, name, method);
}

type FieldWithMethods = Field & Pick<FieldApi, MethodName>;

const METHOD_NAMES = /* @__PURE__ */ new Set<PropertyKey>(/* @__PURE__ */ [LASTING, READING].flatMap(Object.keys));

/** Each method is a property of its own, so that it can be picked or spread. */
function memberOf(field: Field, name: PropertyKey): unknown {
  const members = field as unknown as Record<PropertyKey, unknown>;
  if (name in members || !METHOD_NAMES.has(name)) return members[name];
  return (members[name] = createMethod(field[internals], name as MethodName));
}

function withMethods<Given extends Field>(field: Given): Given & FieldWithMethods {
  for (const name of METHOD_NAMES) memberOf(field, name);
  return field as Given & FieldWithMethods;
}

/** An input uses few of the twenty methods, so each is made on first use. Listing or freezing a handle makes all. */
const ON_FIRST_USE: ProxyHandler<Field> = {
  get: memberOf,
  has: (field, name) => name in withMethods(field),
  ownKeys: (field) => Reflect.ownKeys(withMethods(field)),
  getOwnPropertyDescriptor: (field, name) => Reflect.getOwnPropertyDescriptor(withMethods(field), name),
  preventExtensions: (field) => Reflect.preventExtensions(withMethods(field)),
};

function createFormHandle(view: Internals): FormApi {
  const { node, reader } = view;
  const { form } = node;
  reader.formMethods ??= createFormMethods(form, reader.reads, submitHandles(form, reader));
  const reading: Pick<FormApi, 'isFormValid' | 'getMutatedValues'> = {
    isFormValid: () => isFormValid(read(view, isFormValid)),
    getMutatedValues(include): Untyped {
      if (process.env.NODE_ENV !== 'production') warnOfBareKeypath(form.root, include);
      read(view, probes.base);
      read(view, probes.value);
      return form.records.patchOf(form, unlessEvent(include) ?? true);
    },
  };
  return Object.assign(withMethods(new Form(view)), reader.formMethods, reading);
}

const createHandle = (view: Internals): FieldApi =>
  view.node.parent ? (new Proxy(new Field(view), ON_FIRST_USE) as FieldWithMethods) : createFormHandle(view);

/** The node behind a handle, and who handed it out. Any other object, a copy of a handle too, has none. */
export const internalsOf = (field: unknown): Internals | undefined =>
  field instanceof Field ? field[internals] : undefined;

/** The same object until the node changes. A handle that shows a preview is for that one render. */
export function handleOf(node: FieldNode, reader = defaultReader(node.form), preview?: Preview): FieldApi {
  if (preview && !preview.isOver) {
    const view = { node, reader, preview };
    if (!node.parent || shownValue(view) !== shownValue({ node })) return createHandle(view);
  }
  const kept = reader.keptFor(node);
  if (kept.changeCount !== node.changeCount) {
    kept.changeCount = node.changeCount;
    kept.handle = createHandle(kept);
  }
  return kept.handle!;
}

function handleUnder(view: Internals, node: FieldNode): FieldApi {
  if (process.env.NODE_ENV !== 'production') warnOfKeypath(node);
  return handleOf(reach(view, node), view.reader, view.preview);
}

/** What a submit's callbacks say through their own handle is known to be about that submit. */
export const submitHandles =
  (origin: FormCore, reader: Reader): SubmitRequest['handleFor'] =>
  (submission) => {
    // The callbacks of a kept record's save must not reach the record that is on the page.
    const { subject, request } = submission;
    const { main } = origin;
    const form = (request.autosave || main.records.standingOf(subject) === 'kept' ? subject.form : undefined) ?? main;
    const ownReader = form === origin ? reader.unnoted : defaultReader(form);
    const handle = createFormHandle({ node: form.root, reader: ownReader });
    return Object.assign(handle, form.records.methodsOf(form, submission), {
      setErrors: (errors: unknown) => setErrors(form, errors, submission),
    });
  };
