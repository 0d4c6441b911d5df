import React from 'react';
import { TARGET, type Marked } from '../form/handles/addValidationFn';
import { InputReader } from '../form/handles/readers';
import type { FieldNode } from '../form/model';
import type { Owner, Rule } from '../form/validation/state';
import type { PortableField } from '../types/field';
import { ForeignField } from './ForeignField';
import { ExpectRules, countPlainRules, isClass, readsOnUpdate, useMount } from './ownership';
import type { FieldDecorator } from './types';
import { internalsOfField, useHandle, useInputState, type Instance } from './useCurrentHandle';
import { wrap } from './wrap';

let stayCount = 0;

/** An input's time on one field, which owns the rules that the input adds. It is mounted anew for another `key`. */
class Stay implements Instance, Owner {
  isMounted = false;
  isHidden = false;
  readonly rules = new Set<Rule>();
  readonly reader = new InputReader(this);
  readonly key: number;
  readonly expectedRules: number;
  subscription: Instance['subscription'];

  constructor(
    readonly field: FieldNode | undefined,
    continued?: Stay,
  ) {
    this.key = continued?.key ?? ++stayCount;
    this.expectedRules = continued ? countPlainRules(continued) : 0;
  }
}

/**
 * Subscribes an input to the field in its `form` prop. The rules that it adds count while it is mounted.
 *
 * @example
 * const NameInput = withField(
 *   class extends Component<{ form: FormFieldInterface<string> }> {
 *     removeRule = this.props.form.addValidationFn({ getErrors: validators.required() });
 *     render() {
 *       return <input {...this.props.form.inputProps()} />;
 *     }
 *   },
 * );
 */
export const withField: FieldDecorator = (Inner: React.ElementType & object, context?: unknown) =>
  wrap('withField', Inner, context, function useWithField(props, renderInner) {
    const internals = internalsOfField(props.form);
    // A plain function gets the very object, and ends its rules with its effects. Anything else may have a class in it.
    const isForeign = !internals && (isClass(Inner) || typeof Inner !== 'function' || 'WrappedComponent' in Inner);
    const node = (isForeign ? (props.form as Marked).addValidationFn?.[TARGET] : internals)?.node;
    const state = useInputState(() => new Stay(node));
    const [{ instance: stay }, update] = state;
    // A class adds its rules once, so another field needs another instance. Behind `memo`, `lazy` or another wrapper a
    // class shows only in that the rules do not come.
    if (stay.field !== node) update({ instance: new Stay(node, isClass(Inner) || isForeign ? undefined : stay) });
    const { key, expectedRules } = stay;
    const form = useHandle(internals, state, readsOnUpdate(Inner)) ?? props.form;
    const mount = useMount(stay);
    if (isForeign)
      return (
        <ForeignField key={key} field={form as PortableField}>
          {(field) => renderInner({ ...props, form: field })}
        </ForeignField>
      );
    const inner = renderInner({ ...props, form, key });
    if (!mount && !expectedRules) return inner;
    return (
      <>
        {mount}
        {inner}
        {expectedRules > 0 && (
          <ExpectRules owner={stay} count={expectedRules} onMissing={() => update({ instance: new Stay(node) })} />
        )}
      </>
    );
  });
