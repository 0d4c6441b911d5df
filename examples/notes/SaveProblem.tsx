import type { FormProps } from 'keypath-form';
import { ConflictChoice } from '../common/ConflictChoice';
import { useIsFailing } from '../common/Failure';
import type { Note } from './store';

export function SaveProblem({ form, formState }: FormProps<Note>) {
  const { conflicts } = formState;
  const isFailing = useIsFailing(formState);

  // "Try again" would send my text over theirs, so a conflict asks for a choice. Saving then goes on by itself.
  if (conflicts.size > 0) {
    return (
      <ConflictChoice form={form} keypaths={[...conflicts.keys()]} label="Conflict">
        <strong>Someone else changed this note.</strong>
        {[...conflicts].map(([keypath, { theirs }]) => typeof theirs === 'string' && <q key={keypath}>{theirs}</q>)}
      </ConflictChoice>
    );
  }

  if (!isFailing) return null;
  return (
    <div className="notice danger save-problem">
      <p role="alert">
        <strong>Could not save.</strong> Nothing that you entered is lost.
      </p>
      {/* The button goes as the save begins, so it passes the focus on. */}
      <button onClick={() => form.focus()}>Try again</button>
    </div>
  );
}
