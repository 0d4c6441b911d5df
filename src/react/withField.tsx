import React from 'react';
import { InputReader, type Reader } from '../form/handles/readers';
import type { FieldNode } from '../form/model';
import type { PortableField } from '../types/field';
import { ForeignField } from './ForeignField';
import { ExpectRules, countPlainRules, isClass, readsOnUpdate, useMount } from './ownership';
import type { FieldDecorator } from './types';
import { internalsOfField, useCurrentHandle } from './useCurrentHandle';
import { wrap } from './wrap';

/** An input's time on one field. It is mounted anew for another `key`. */
interface Stay {
  readonly node: FieldNode | undefined;
  readonly reader: Reader;
  readonly key: number;
  readonly expectedRules: number;
}

let stayCount = 0;

const beginStay = (node: FieldNode | undefined, continued?: Stay): Stay => ({
  node,
  reader: new InputReader(node),
  key: continued?.key ?? ++stayCount,
  expectedRules: continued ? countPlainRules(continued.reader.owner) : 0,
});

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
    const node = internalsOfField(props.form)?.node;
    const [stay, setStay] = React.useState(() => beginStay(node));
    // A class adds its rules once, so another field needs another instance. Behind `memo`, `lazy` or another wrapper a
    // class shows only in that the rules do not come.
    if (stay.node !== node) setStay(beginStay(node, isClass(Inner) ? undefined : stay));
    const { reader, key, expectedRules } = stay;
    const { owner } = reader;
    const form = useCurrentHandle(props.form, reader, readsOnUpdate(Inner));
    const mount = useMount(owner);
    // A plain function gets the very object, and ends its rules with its effects. Anything else may have a class in it.
    if (!node && (isClass(Inner) || typeof Inner !== 'function' || 'WrappedComponent' in Inner))
      return (
        <ForeignField field={form as PortableField}>
          {(field) => renderInner({ ...props, form: field, key })}
        </ForeignField>
      );
    const inner = renderInner({ ...props, form, key });
    if (!mount && !expectedRules) return inner;
    return (
      <>
        {mount}
        {inner}
        {expectedRules > 0 && (
          <ExpectRules owner={owner} count={expectedRules} onMissing={() => setStay(beginStay(node))} />
        )}
      </>
    );
  });
