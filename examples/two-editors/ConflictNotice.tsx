import type { FormInterface } from 'keypath-form';
import { ConflictChoice } from '../common/ConflictChoice';
import type { SharedExperiment } from './store';

interface Props {
  form: FormInterface<SharedExperiment>;
  keypath: 'name' | 'description';
}

export function ConflictNotice({ form, keypath }: Props) {
  const conflict = form.state.conflicts.get(keypath);
  if (!conflict) return null;

  return (
    <ConflictChoice form={form} keypaths={[keypath]} label={`Conflict in the ${keypath}`}>
      Someone else changed the {keypath} to <q>{conflict.theirs}</q>
    </ConflictChoice>
  );
}
