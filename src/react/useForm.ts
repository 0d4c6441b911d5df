import React from 'react';
import { createCore } from '../core/createCore';
import { withRecordDefaults } from '../core/recordOption';
import { emit } from '../form/events';
import { stateOf } from '../form/formState';
import { createReads, type Reads } from '../form/handles/autoRender';
import { handleOf, internalsOf } from '../form/handles/handles';
import { formStateOf, setUpdating } from '../form/handles/notedState';
import { defaultReader, readerFor, type Reader } from '../form/handles/readers';
import { offerIdPrefix } from '../form/input/elementIds';
import { handleDrawn } from '../form/input/focus';
import { noteDrawn } from '../form/input/unseenErrors';
import { quiesce } from '../form/lifecycle';
import type { FormCore } from '../form/model';
import { flush } from '../form/tree/operations';
import { countOwner, endRemovals, postponeRemovals } from '../form/validation/lifetime';
import { keepsRecords } from '../records/state';
import type { FormInterface } from '../types/form';
import type { FormOptions, InputOf, RecordOptions, SchemaOptions } from '../types/options';
import type { StandardSchema } from '../types/validation';
import type { Untyped } from '../types/values';
import { useBeforePaint, useCommit, useLifetime, useRenderAgain } from './effects';
import { ReactorContext } from './ReactorProvider';
import type { FormProps } from './types';
import { useSource } from './useSource';

const NONE = {};

/** With a `record` and a `schema`, the values have the schema's input type and `parsed` its output type. */
export function useForm<Schema extends StandardSchema, Props = Untyped>(
  options: RecordOptions<Schema, Props>,
  props?: Props,
): FormProps<InputOf<Schema>>;
/** With a schema as the type argument, the values have its input type and `parsed` its output type. */
export function useForm<Schema extends StandardSchema = never, Props = Untyped>(
  options: SchemaOptions<Schema, Props>,
  props?: Props,
): FormProps<InputOf<Schema>>;
/**
 * Gives a component a form of its own, or connects one from `createForm`. The latest render's callbacks are called.
 * `props` is what getters, rules and `onSubmit` get as theirs.
 *
 * @example
 * const { form, formState } = useForm({ initialState: { email: '' }, onSubmit: (values) => api.signUp(values) });
 * return (
 *   <form onSubmit={form.submit}>
 *     <EmailInput form={form.field('email')} />
 *     <button disabled={formState.isSubmitting}>Sign up</button>
 *   </form>
 * );
 */
export function useForm<Values = Untyped, Props = Untyped>(
  options?: FormOptions<Values, Props> | FormInterface<Values>,
  props?: Props,
): FormProps<Values>;
export function useForm(options?: object, props?: unknown): FormProps {
  return useOwner(options, props as object | undefined);
}

/** `withForm` has an `owner` for the rules that are added through its handles. `mayReadLater` is for `Reads`. */
export function useOwner(
  optionsOrForm: object = NONE,
  props?: object,
  owner?: Reader,
  mayReadLater?: boolean,
): FormProps {
  const shared = internalsOf(optionsOrForm)?.node.form;
  const ownOptions = React.useMemo(() => withRecordDefaults(optionsOrForm), [optionsOrForm]);
  const options = shared?.options ?? ownOptions;
  const nearestReactor = React.useContext(ReactorContext);
  const own = React.useRef<FormCore>(undefined);
  const settings = {
    options,
    props: props ?? (shared ?? own.current)?.props ?? NONE,
    reactor: shared ? shared.reactor : (options.reactor ?? nearestReactor),
  };
  const form = shared ?? (own.current ??= createCore(settings));
  offerIdPrefix(form, React.useId?.());

  const isNoting = options.renderOn === 'auto';
  const reader = React.useMemo(
    () => readerFor(form.root, owner ?? defaultReader(form), isNoting, mayReadLater),
    [form, owner, isNoting, mayReadLater],
  );
  const { reads } = reader;
  const countChanges = reads?.countChanges ?? (() => form.root.changeCount);
  const getSnapshot = useNamedReads(form, options.renderOn)?.countChanges ?? countChanges;
  const preview = useSource(form, settings, getSnapshot, !shared);
  setUpdating(reads, true);
  useCommit(() => {
    setUpdating(reads, true);
    // React runs all cleanups before any effect, so a rule that an effect adds anew would be missing for an autosave.
    postponeRemovals(form);
  });
  useBeforePaint(() => {
    setUpdating(reads, false);
    flush();
    handleDrawn(form);
    if (process.env.NODE_ENV !== 'production') noteDrawn(form);
  });
  React.useEffect(() => endRemovals(form));

  // React subscribes only after it has painted, too late for what the mount's own effects have changed.
  const renderAgain = useRenderAgain();
  const mountedAt = countChanges();
  useBeforePaint(() => {
    if (countChanges() !== mountedAt) renderAgain();
  }, [form]);

  useLifetime(() => {
    countOwner(form, 1, !shared);
    return () => {
      countOwner(form, -1, !shared, keepsRecords(form));
      if (!shared) quiesce(form);
      else if (!form.validation.ownerCount) emit(form, { type: 'closed' });
    };
  }, form);
  return { form: handleOf(form.root, reader, preview) as FormInterface, formState: formStateOf(form, reads, preview) };
}

/** A `renderOn` that names keys of `formState` counts as having read those, and nothing else. */
function useNamedReads(form: FormCore, renderOn: FormOptions['renderOn']): Reads | undefined {
  return React.useMemo(() => {
    if (!renderOn || renderOn === 'auto') return undefined;
    const reads = createReads(form.root);
    for (const key of renderOn) reads.note(form.root, () => stateOf(form)[key]);
    return reads;
    // eslint-disable-next-line react-hooks/exhaustive-deps -- an inline array is a new one at each render
  }, [form, String(renderOn)]);
}
