import React from 'react';
import { createOwner, handleOf, type FieldNode, type HandleOwner } from '../core/surface';
import { ExpectRules, Mount, countPlainRules, isClass } from './ownership';
import type { FieldDecorator } from './types';
import { useSubscription } from './useField';
import { wrap } from './wrap';

/** An input's time on one field. It is mounted anew for another `key`. */
interface Stay {
  readonly node: FieldNode | undefined;
  readonly owner: HandleOwner;
  readonly key: number;
  readonly expectedRules: number;
}

let stayCount = 0;

const beginStay = (node: FieldNode | undefined, continued?: Stay): Stay => ({
  node,
  owner: createOwner(false, node),
  key: continued?.key ?? ++stayCount,
  expectedRules: continued ? countPlainRules(continued.owner) : 0,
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
    const { node, preview } = useSubscription(props.form) ?? {};
    const [stay, setStay] = React.useState(() => beginStay(node));
    // A class adds its rules once, so another field needs another instance. Behind `memo`, `lazy` or another wrapper a
    // class shows only in that the rules do not come.
    if (stay.node !== node) setStay(beginStay(node, isClass(Inner) ? undefined : stay));
    const { owner, key, expectedRules } = stay;
    return (
      <React.Fragment key={key}>
        <Mount owner={owner} />
        {renderInner(node ? { ...props, form: handleOf(node, owner, preview) } : props)}
        {expectedRules > 0 && (
          <ExpectRules owner={owner} count={expectedRules} onMissing={() => setStay(beginStay(node))} />
        )}
      </React.Fragment>
    );
  });
