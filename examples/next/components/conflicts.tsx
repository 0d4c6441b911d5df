import type { FormProps } from 'keypath-form';

const textOf = (value: unknown) => (typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value ?? ''));

/** Shows both sides of each conflict, and lets the user choose one. */
export function Conflicts({ form, formState, labels }: FormProps & { labels: Record<string, string> }) {
  function resolve(keypath: string, side: 'mine' | 'theirs') {
    // The pressed button is about to go.
    form.field(keypath).focus();
    form.resolveConflict(keypath, side);
  }

  return [...formState.conflicts].map(([keypath, { mine, theirs }]) => (
    <div key={keypath} role="alert" className="row">
      Meanwhile, {labels[keypath]} has become “{textOf(theirs)}”. You have “{textOf(mine)}”.
      <button type="button" onClick={() => resolve(keypath, 'mine')}>
        Keep mine
      </button>
      <button type="button" onClick={() => resolve(keypath, 'theirs')}>
        Take theirs
      </button>
    </div>
  ));
}
