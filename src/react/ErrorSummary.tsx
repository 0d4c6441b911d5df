import React from 'react';
import { hasEqualMembers } from '../data/equality';
import { stateOf } from '../form/formState';
import { failingInPageOrder, focusField } from '../form/input/focus';
import { noteSummary } from '../form/input/unseenErrors';
import type { FieldNode } from '../form/model';
import { keyOf } from '../form/tree/nodes';
import { messageOf } from '../form/validation/results';
import type { FormFieldInterface } from '../types/field';
import { useBeforePaint, useNode, useRenderAgain } from './effects';
import { nodeOf } from './nodeOf';

interface ErrorSummaryProps extends React.HTMLAttributes<HTMLDivElement> {
  form: Pick<FormFieldInterface, 'getAllErrors'>;
  /** The name to put before a field's message, if any. The keypath starts at the form, whose own is `''`. */
  labels?: (keypath: string) => React.ReactNode;
}

/**
 * Lists every failing field's error in page order, each as a button that moves the focus to its input. Children go
 * above the list, and other props to the `<div>`. With no errors it draws nothing.
 *
 * @example
 * <ErrorSummary form={form} labels={(keypath) => LABELS[keypath]}>
 *   <h2>Please check these fields</h2>
 * </ErrorSummary>
 */
export function ErrorSummary(props: ErrorSummaryProps): React.ReactElement | null {
  const { form, labels, children, ...rest } = props;
  const failing = useFailingFields(nodeOf(form, 'ErrorSummary'), props);
  // Forgotten at each render of the parent, after which even the same function may give other names.
  // eslint-disable-next-line react-hooks/exhaustive-deps -- `props` has `labels`
  const labelOf = React.useMemo(() => remembering(labels), [props]);
  if (!failing.length) return null;
  if (process.env.NODE_ENV !== 'production') noteSummary(failing[0]!.form);
  return (
    <div role="alert" {...rest}>
      {children}
      <ul>
        {failing.map((node) => (
          <Entry
            key={keyOf(node)}
            node={node}
            keypath={node.keypath}
            message={messageOf(node.validation.error!)}
            label={labelOf(node.keypath)}
          />
        ))}
      </ul>
    </div>
  );
}

function remembering(labels: ErrorSummaryProps['labels']): (keypath: string) => React.ReactNode {
  const known = new Map<string, React.ReactNode>();
  return (keypath) => {
    if (!known.has(keypath)) known.set(keypath, labels?.(keypath));
    return known.get(keypath);
  };
}

/** The page is asked for the whole order only when inputs may have moved: with new `props`, or with their rows. */
function useFailingFields(scope: FieldNode, props: object): FieldNode[] {
  useNode(scope, () => stateOf(scope.form).errors);
  const drawn = React.useRef<{ failing: FieldNode[]; props?: object; arrangements?: number }>({ failing: [] });
  const failing = failingInPageOrder(scope, drawn.current.failing);
  const { arrangements } = scope.form.tree;
  const renderAgain = useRenderAgain();
  // Inputs that move in this very render are in their new places only now.
  useBeforePaint(() => {
    const last = drawn.current;
    const mayHaveMoved = last.props !== props || last.arrangements !== arrangements;
    drawn.current = { failing: failingInPageOrder(scope, mayHaveMoved ? [] : last.failing), props, arrangements };
    if (!hasEqualMembers(drawn.current.failing, failing)) renderAgain();
  });
  return failing;
}

interface EntryProps {
  node: FieldNode;
  keypath: string;
  message: string | undefined;
  label: React.ReactNode;
}

const Entry = /* @__PURE__ */ React.memo(function Entry({ node, keypath, message, label }: EntryProps) {
  return (
    <li>
      <button type="button" onClick={() => focusField(node)}>
        {label && message ? (
          <>
            {label}: {message}
          </>
        ) : (
          label || (message ?? keypath)
        )}
      </button>
    </li>
  );
});
