import type { FormProps } from 'keypath-form';
import { ConflictChoice } from '../common/ConflictChoice';
import { placeOf, textOf } from './wording';
import type { Survey } from './survey';

export function Conflicts({ form, formState }: FormProps<Survey>) {
  return [...formState.conflicts].map(([keypath, { theirs }]) => (
    <ConflictChoice key={keypath} form={form} keypaths={[keypath]} label={`Conflict: ${placeOf(keypath)}`}>
      Someone else{' '}
      {theirs === undefined ? `removed ${placeOf(keypath)}` : `changed ${placeOf(keypath)} to ${textOf(theirs)}`}.
    </ConflictChoice>
  ));
}
