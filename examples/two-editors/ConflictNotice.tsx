import type { FormInterface } from 'keypath-form';
import type { SharedExperiment } from './store';

interface Props {
  form: FormInterface<SharedExperiment>;
  keypath: 'name' | 'description';
}

export function ConflictNotice({ form, keypath }: Props) {
  const conflict = form.state.conflicts.get(keypath);
  if (!conflict) return null;

  function resolve(side: 'mine' | 'theirs') {
    // The pressed button is about to go, so the focus moves to the input.
    document.getElementById(form.field(keypath).inputProps().id)?.focus();
    form.resolveConflict(keypath, side);
  }

  return (
    <div className="notice warning conflict" role="group" aria-label={`Conflict in the ${keypath}`}>
      <p role="alert">
        Someone else changed the {keypath} to <q>{conflict.theirs}</q>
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
