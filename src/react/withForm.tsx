import React from 'react';
import { internalsOf } from '../form/handles/handles';
import { createOwner } from '../form/handles/readers';
import type { FormInterface } from '../types/form';
import type { FormOptions, InputOf, RecordOptions, SchemaOptions } from '../types/options';
import type { StandardSchema } from '../types/validation';
import type { Untyped } from '../types/values';
import { Mount, readsOnUpdate } from './ownership';
import type { FormDecorator } from './types';
import { useOwner } from './useForm';
import { wrap, type Props as AnyProps } from './wrap';

/** With a `record` and a `schema`, the values have the schema's input type and `parsed` its output type. */
export function withForm<Schema extends StandardSchema, Props = Untyped>(
  options: RecordOptions<Schema, Props>,
): FormDecorator<InputOf<Schema>, Props>;
/** With a schema as the type argument, the values have its input type and `parsed` its output type. */
export function withForm<Schema extends StandardSchema = never, Props = Untyped>(
  options: SchemaOptions<Schema, Props>,
): FormDecorator<InputOf<Schema>, Props>;
/**
 * Gives each mounted component a form of its own, or connects one from `createForm`, as the props `form` and
 * `formState`. A class decorator or a plain call; also exported as `Form`.
 *
 * @example
 * const Editor = withForm<Experiment, Props>({
 *   record: (props) => props.experiment,
 *   onSubmit: (values) => api.put(values),
 * })(({ form, formState }) => (
 *   <form onSubmit={form.submit}>
 *     <NameInput form={form.field('name')} />
 *     <button disabled={!formState.isDirty}>Save</button>
 *   </form>
 * ));
 */
export function withForm<Values = Untyped, Props = Untyped>(
  options?: FormOptions<Values, Props> | FormInterface<Values>,
): FormDecorator<Values, Props>;
export function withForm(options?: object): FormDecorator {
  if (process.env.NODE_ENV !== 'production' && typeof options === 'function')
    throw new Error('keypath-form: write @Form() or withForm()(Component).');
  const isShared = !!internalsOf(options);

  return (Inner: React.ElementType & object, context?: unknown) =>
    wrap('withForm', Inner, context, function useWithForm(props, renderInner) {
      const ownProps = React.useMemo(() => withoutInjected(props), [props]);
      // A form of its own dies with the component, so its rules need no mount, and still check a save at unmount.
      const [reader] = React.useState(() => createOwner(!isShared));
      const injected = useOwner(options, ownProps, reader, readsOnUpdate(Inner));
      return (
        <>
          {isShared && <Mount owner={reader.owner} />}
          {renderInner({ ...ownProps, ...injected })}
        </>
      );
    });
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- they are named to be left out
const withoutInjected = ({ form, formState, ...own }: AnyProps): AnyProps => own;
