import React from 'react';
import type { FormFieldInterface } from '../core/index';
import { failingInPageOrder, focusField, hasEqualMembers, keyOf, messageOf, stateOf } from '../core/surface';
import { useBeforePaint, useNode, useRenderAgain } from '../react/effects';
import { nodeOf } from './nodeOf';

interface ErrorSummaryProps extends React.HTMLAttributes<HTMLDivElement> {
  form: Pick<FormFieldInterface, 'getAllErrors'>;
}

/**
 * Lists every failing field's error in page order, each as a button that moves the focus to its input. Children go
 * above the list, and other props to the `<div>`. With no errors it draws nothing.
 *
 * @example
 * <ErrorSummary form={form}>
 *   <h2>Please check these fields</h2>
 * </ErrorSummary>
 */
export function ErrorSummary({ form, children, ...rest }: ErrorSummaryProps): React.ReactElement | null {
  const scope = nodeOf(form, 'ErrorSummary');
  useNode(scope, () => stateOf(scope.form).errors);
  const failing = failingInPageOrder(scope);
  const renderAgain = useRenderAgain();
  // Rows that move in this very render are in their new places only now.
  useBeforePaint(() => {
    if (!hasEqualMembers(failingInPageOrder(scope), failing, Object.is)) renderAgain();
  });
  if (!failing.length) return null;
  return (
    <div role="alert" {...rest}>
      {children}
      <ul>
        {failing.map((node) => (
          <li key={keyOf(node)}>
            <button type="button" onClick={() => focusField(node)}>
              {messageOf(node.validation.error!) ?? node.keypath}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
