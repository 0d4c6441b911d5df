import React from 'react';
import { handleOf, internalsOf } from '../form/handles/handles';
import type { Internals } from '../form/handles/view';
import type { FormFieldInterface } from '../types/field';
import type { FormInterface } from '../types/form';
import type { Keypath } from '../types/keypaths';
import type { Untyped } from '../types/values';
import { useCurrentHandle } from './useCurrentHandle';

const FormContext = /* @__PURE__ */ React.createContext<Pick<Internals, 'node' | 'reader' | 'preview'> | undefined>(
  undefined,
);

/** Lets the components under it reach the form, or one of its fields, through `useFormContext`. */
export function FormProvider(props: {
  form: Pick<FormFieldInterface, 'keypath'>;
  children?: React.ReactNode;
}): React.ReactElement {
  const { node, reader, preview } = internalsOf(props.form) ?? {};
  // A handle is new after each change. This is not, so only those who read what has changed render.
  const value = React.useMemo(() => node && reader && { node, reader, preview }, [node, reader, preview]);
  if (!value) throw new Error('keypath-form: <FormProvider> needs the form itself, not a copy. Write form={form}.');
  return <FormContext.Provider value={value}>{props.children}</FormContext.Provider>;
}

/** Subscribes to the form of the nearest `FormProvider`, and returns it. */
export function useFormContext<Values = Untyped>(): FormInterface<Values>;
/**
 * Subscribes to one field of the nearest `FormProvider`'s form, and returns its handle.
 *
 * @example
 * const currency = useFormContext<string>('currency').value;
 */
export function useFormContext<Value = Untyped>(keypath: Keypath): FormFieldInterface<Value>;
export function useFormContext(keypath: Keypath = ''): FormFieldInterface {
  const context = React.useContext(FormContext);
  if (!context) throw new Error('keypath-form: useFormContext needs a <FormProvider form={form}> above it.');
  const { node, reader, preview } = context;
  const field = handleOf(node, reader, preview).field(keypath);
  return useCurrentHandle(field);
}
