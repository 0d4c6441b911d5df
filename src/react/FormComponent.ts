import React from 'react';
import type { IsUntyped, Untyped } from '../types/values';
import type { FormProps } from './types';

/**
 * An optional base class for TypeScript. It types `this.props.form` and `this.props.formState`, and lets JSX render
 * the decorated class without them.
 */
export class FormComponent<
  Values = Untyped,
  Props = IsUntyped<Values> extends true ? Untyped : object,
  State = Untyped,
> extends React.Component<Props & FormProps<Values>, State> {
  /**
   * Only a type: a decorator cannot change the type of a class, but JSX does not ask for a prop that has a default.
   * A class with defaults of its own writes `static defaultProps = { ...FormComponent.defaultProps, size: 1 }`.
   */
  declare static defaultProps: FormProps;
}
