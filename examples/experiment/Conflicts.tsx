import type { FormInterface } from 'keypath-form';
import type { Experiment } from './store';

/** A draft may come back onto a record that someone else has changed meanwhile. */
export function Conflicts({ form }: { form: FormInterface<Experiment> }) {
  const parts = new Set([...form.state.conflicts.keys()].map((keypath) => keypath.split('.')[0]));
  if (parts.size === 0) return null;

  return (
    <p role="alert" className="notice warning">
      <strong>Someone else has also changed the {[...parts].join(' and the ')}.</strong> Choose Save to keep your edits,
      or Revert to drop them all.
    </p>
  );
}
