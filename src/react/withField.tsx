import React from 'react';
import { createOwner, handleOf } from '../core/surface';
import { Mount, isClass } from './ownership';
import type { FieldDecorator } from './types';
import { useSubscription } from './useField';
import { wrap } from './wrap';

let ownerCount = 0;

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
    const { node, preview } = useSubscription(props.form) ?? {};
    const { owner, key } = React.useMemo(() => ({ node, owner: createOwner(false), key: ++ownerCount }), [node]);
    // A class adds its rules once, so another field needs another instance.
    return (
      <React.Fragment key={isClass(Inner) ? key : undefined}>
        <Mount owner={owner} />
        {renderInner(node ? { ...props, form: handleOf(node, owner, preview) } : props)}
      </React.Fragment>
    );
  });
