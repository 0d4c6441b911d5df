import type { FormProps } from 'keypath-form';
import { placeOf, textOf } from './wording';
import type { Survey } from './survey';

export function Conflicts({ form, formState }: FormProps<Survey>) {
  return [...formState.conflicts].map(([keypath, { theirs }]) => (
    <div key={keypath} className="notice warning">
      <p role="alert">
        Someone else changed {placeOf(keypath)} to {textOf(theirs)}.
      </p>
      <div className="survey-actions">
        <button type="button" onClick={() => form.resolveConflict(keypath, 'mine')}>
          Keep mine
        </button>
        <button type="button" onClick={() => form.resolveConflict(keypath, 'theirs')}>
          Take theirs
        </button>
      </div>
    </div>
  ));
}
