import type { FormProps } from 'keypath-form';
import type { Note } from './store';

export function SaveProblem({ form, formState }: FormProps<Note>) {
  const { submitError, conflicts } = formState;
  if (!submitError) return null;

  // "Try again" would send my text over theirs, so a conflict asks for a choice. Saving then goes on by itself.
  if (conflicts.size > 0) {
    const resolve = (side: 'mine' | 'theirs') => {
      for (const keypath of conflicts.keys()) form.resolveConflict(keypath, side);
    };

    return (
      <div className="notice warning save-problem">
        <p role="alert">
          <strong>Someone else changed this note.</strong>
          {[...conflicts].map(([keypath, { theirs }]) => typeof theirs === 'string' && <q key={keypath}>{theirs}</q>)}
        </p>
        <button type="button" onClick={() => resolve('mine')}>
          Keep mine
        </button>
        <button type="button" onClick={() => resolve('theirs')}>
          Take theirs
        </button>
      </div>
    );
  }

  return (
    <div className="notice danger save-problem">
      <p role="alert">
        <strong>Could not save.</strong> Nothing that you entered is lost.
      </p>
      <button>Try again</button>
    </div>
  );
}
