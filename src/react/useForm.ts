import React from 'react';
import type { FormInterface, FormOptions, FormState, Untyped } from '../core/index';
import {
  countOwner,
  createCore,
  endRemovals,
  flush,
  handleDrawn,
  handleOf,
  internalsOf,
  noteDrawn,
  offerIdPrefix,
  postponeRemovals,
  quiesce,
  stateOf,
  type FormCore,
  type Given,
  type InputOf,
  type Preview,
  type SchemaOptions,
  type StandardSchema,
} from '../core/surface';
import { useBeforePaint, useCommit, useLifetime, useRenderAgain } from './effects';
import { ReactorContext } from './ReactorProvider';
import type { FormProps } from './types';
import { useSource } from './useSource';

const NONE = {};

/** With a schema as the type argument, the values have its input type and `parsed` its output type. */
export function useForm<Schema extends StandardSchema = never, Props = Untyped>(
  options: SchemaOptions<Given<Schema>, Props>,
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
  const { form, preview } = useFormCore(options, props as object | undefined);
  return { form: handleOf(form.root, undefined, preview), formState: stateOf(form, preview) } as never;
}

export function useFormCore(optionsOrForm: object = NONE, props?: object): { form: FormCore; preview?: Preview } {
  const shared = internalsOf(optionsOrForm)?.node.form;
  const options = shared?.options ?? (optionsOrForm as FormOptions);
  const nearestReactor = React.useContext(ReactorContext);
  const own = React.useRef<FormCore>(undefined);
  const settings = {
    options,
    props: props ?? (shared ?? own.current)?.props ?? NONE,
    reactor: shared ? shared.reactor : (options.reactor ?? nearestReactor),
  };
  const form = shared ?? (own.current ??= createCore(settings));
  offerIdPrefix(form, React.useId?.());

  const preview = useSource(form, settings, useSnapshot(form, options.renderOn), !shared);
  useBeforePaint(() => {
    flush();
    handleDrawn(form);
    if (process.env.NODE_ENV !== 'production') noteDrawn(form);
  });
  useRulesThroughEffects(form);

  // React subscribes only after it has painted, too late for what the mount's own effects have changed.
  const renderAgain = useRenderAgain();
  const mountedAt = form.root.version;
  useBeforePaint(() => {
    if (form.root.version !== mountedAt) renderAgain();
  }, [form]);

  useLifetime(() => {
    countOwner(form, 1, !shared);
    return () => {
      countOwner(form, -1, !shared);
      if (!shared) quiesce(form);
    };
  }, form);
  return { form, preview };
}

/** React runs all cleanups before any effect, so a rule that an effect adds anew would be missing for an autosave. */
function useRulesThroughEffects(form: FormCore): void {
  useCommit(() => postponeRemovals(form));
  React.useEffect(() => endRemovals(form));
}

/** Gives the root's version as of the last change that the owner renders on. */
function useSnapshot(form: FormCore, renderOn?: readonly (keyof FormState)[]): () => number {
  return React.useMemo(() => {
    if (!renderOn) return () => form.root.version;
    let seen = stateOf(form);
    let { version } = form.root;
    return () => {
      if (renderOn.some((key) => !Object.is(stateOf(form)[key], seen[key]))) {
        seen = stateOf(form);
        version = form.root.version;
      }
      return version;
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- an inline array is a new one at each render
  }, [form, renderOn?.join()]);
}
