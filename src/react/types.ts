import type { ComponentType, ExoticComponent, RefAttributes } from 'react';
import type { ValueOf } from '../types/field';
import type { FormInterface, FormState } from '../types/form';
import type { IsVague } from '../types/shapes';
import type { IsUntyped, Untyped } from '../types/values';

/** What `withForm` injects and `useForm` returns. */
export interface FormProps<Values = Untyped> {
  /** The root field and the form's methods. It is a new object after each change. */
  form: FormInterface<Values>;
  /** A frozen snapshot of the form. Under `renderOn: 'auto'`, each key gives its present value instead. */
  formState: FormState<Values>;
}

/** What `withForm(options)` returns: a class decorator, legacy or standard, or a function to call on any component. */
export interface FormDecorator<Values = Untyped, Props = Untyped> {
  // This one types the props of an inline function.
  <Inner extends (props: FormProps<Values> & Known<Props, Record<string, Untyped>>) => unknown>(
    component: Inner,
  ): FormOwner<Inner, Known<Props, unknown>>;
  <Inner extends ComponentType<Untyped>>(
    component: Inner & EditorOf<Values, PropsOf<Inner>>,
    context?: unknown,
  ): FormOwner<Inner, Known<Props, unknown>>;
}

/** The type of `withField`: a class decorator, legacy or standard, or a function to call on any input. */
export interface FieldDecorator {
  <Inner extends ComponentType<Untyped>>(component: Inner, context?: unknown): Inner & Wrapper<Inner>;
}

/** What `withForm(options)(Inner)` gives: `Inner` with its ref and statics, and without the injected props. */
export type FormOwner<Inner, Props = unknown> = ExoticComponent<
  WithDefaults<WithoutForm<PropsOf<Inner> & Props>, Inner> & RefOf<Inner>
> &
  Omit<Inner, ReactStatic> &
  Wrapper<Inner> &
  (Inner extends { defaultProps: infer Defaults } ? { defaultProps: WithoutForm<Defaults> } : unknown) &
  // A legacy decorator is called just like a function, and must return the class's own type or `void`.
  (Inner extends AnyClass ? void : unknown);

type Wrapper<Inner> = {
  displayName?: string | undefined;
  /** The component that was wrapped. */
  WrappedComponent: Inner;
};

type AnyClass = abstract new (...args: Untyped[]) => unknown;

type ReactStatic =
  | keyof Wrapper<unknown>
  | 'prototype'
  | '$$typeof'
  | 'type'
  | 'defaultProps'
  | 'propTypes'
  | 'contextType'
  | 'contextTypes'
  | 'getDerivedStateFromProps'
  | 'getDerivedStateFromError';

type Known<Props, Otherwise> = IsUntyped<Props> extends true ? Otherwise : Props;

type PropsOf<Inner> = Inner extends abstract new (...args: Untyped[]) => { props: infer Props }
  ? Props
  : Inner extends (props: infer Props) => unknown
    ? Props
    : never;

type RefOf<Inner> = Inner extends abstract new (...args: Untyped[]) => infer Instance
  ? RefAttributes<Instance>
  : unknown;

/** Unlike `Omit`, this keeps a union of props, and the named props next to an index signature. */
type Without<Props, Keys> =
  IsUntyped<Props> extends true ? Record<string, Untyped> : { [Key in keyof Props as Exclude<Key, Keys>]: Props[Key] };

type WithoutForm<Props> = Without<Props, keyof FormProps>;

type WithDefaults<Props, Inner> = Inner extends { defaultProps: infer Defaults }
  ? Props extends unknown
    ? Without<Props, keyof Defaults> & Partial<Pick<Props, keyof Defaults & keyof Props>>
    : never
  : Props;

/**
 * Refuses a component that was written for other data. Only keys are compared, and either side may have more, because
 * `Values` is often inferred from a rough `initialState`.
 */
type EditorOf<Values, Props> =
  IsVague<Values> extends true
    ? unknown
    : Props extends { form: infer Field }
      ? keyof Values extends keyof ValueOf<Field>
        ? unknown
        : keyof ValueOf<Field> extends keyof Values
          ? unknown
          : Values extends { toJS: unknown }
            ? unknown
            : { 'must take a form of': Values }
      : unknown;
