import { isCollection, isKeyed, isRecord } from 'immutable';
import React from 'react';
import { describe } from '../../data/containers';
import { isDate } from '../../data/equality';
import { observe } from '../../form/events';
import { stateOf } from '../../form/formState';
import type { FormCore } from '../../form/model';
import { afterOperation } from '../../form/tree/operations';
import { messageOf } from '../../form/validation/results';
import { useBeforePaint, useNode } from '../../react/effects';
import { nodeOf } from '../../react/nodeOf';
import type { FormInterface } from '../../types/form';
import type { FormAction } from '../../types/sources';
import { actionOf } from '../actions/actions';
import { leavesOf } from './leaves';

const MAX_ROWS = 50;
const MAX_ACTIONS = 10;
const FLAGS = ['isDirty', 'isValid', 'isValidating', 'isSubmitting', 'isConfirming'] as const;

interface FormInspectorProps extends React.HTMLAttributes<HTMLElement> {
  form: Pick<FormInterface, 'isFormValid'>;
}

/** For development: errors, conflicts, the values against `clean` and recent actions. Other props go to the `<section>`. */
export function FormInspector({ form, ...rest }: FormInspectorProps): React.ReactElement {
  const core = nodeOf(form, 'FormInspector').form;
  useNode(core.root, () => core.root.changeCount);
  const actions = useRecentActions(core);
  const state = stateOf(core);
  const errors = state.errors.entrySeq().take(MAX_ROWS).toArray();
  const conflicts = state.conflicts.entrySeq().take(MAX_ROWS).toArray();

  return (
    <section aria-label="Form inspector" {...rest}>
      <p>{FLAGS.map((flag) => `${flag}: ${state[flag]}`).join(', ')}</p>
      <Table
        caption={`Errors (${state.errors.size})`}
        head={['Keypath', 'Message']}
        rows={errors.map(([keypath, error]) => [keypath || '(form)', messageOf(error)])}
      />
      <Table
        caption={`Conflicts (${state.conflicts.size})`}
        head={['Keypath', 'Base', 'Mine', 'Theirs']}
        rows={conflicts.map(([keypath, { base, mine, theirs }]) => [keypath, ...[base, mine, theirs].map(print)])}
      />
      <Table caption="Values" head={['Keypath', 'Clean', 'Editing']} rows={valueRows(state.clean, state.editing)} />
      <ol aria-label="Recent actions">
        {actions.map(({ type, payload }, index) => (
          <li key={index}>{typeof payload?.key === 'string' ? `${type} ${payload.key}` : type}</li>
        ))}
      </ol>
    </section>
  );
}

function Table({ caption, head, rows }: { caption: string; head: string[]; rows: React.ReactNode[][] }) {
  if (!rows.length) return null;
  return (
    <table>
      <caption>{caption}</caption>
      <thead>
        <tr>
          {head.map((title) => (
            <th key={title}>{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function useRecentActions(form: FormCore): FormAction[] {
  const [actions, setActions] = React.useState<FormAction[]>([]);
  useBeforePaint(() => {
    return observe(form, (event, _, from) => {
      const action = actionOf(event, from);
      if (action) afterOperation(() => setActions((earlier) => [...earlier, action].slice(-MAX_ACTIONS)));
    });
  }, [form]);
  return actions;
}

/** A row per leaf. A form with too many to list shows its changed ones first. */
function valueRows(clean: unknown, editing: unknown): React.ReactNode[][] {
  const leaves = leavesOf(clean, editing);
  const hidden = leaves.length - MAX_ROWS;
  if (hidden > 0) leaves.sort((first, second) => Number(second.isChanged) - Number(first.isChanged));
  const rows = leaves
    .slice(0, MAX_ROWS)
    .map(({ keypath, before, after, isChanged }) => [
      keypath,
      print(before),
      isChanged ? <mark>{print(after)}</mark> : print(after),
    ]);
  return hidden > 0 ? [...rows, [`and ${hidden} more`, '', '']] : rows;
}

function print(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || !value) return String(value);
  if (isKeyed(value) || isRecord(value)) {
    return `{${Array.from(value.toSeq(), ([key, child]) => `${key}: ${print(child)}`).join(', ')}}`;
  }
  if (isCollection(value)) return `[${Array.from(value, print).join(', ')}]`;
  if (isDate(value)) return value.toJSON() ?? 'Invalid Date';
  return `${describe(value)} ${(value as File).name ?? ''}`.trim();
}
