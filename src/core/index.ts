export { getActionCreators } from '../extras/actions/actions';
export { createForm } from './createForm';
export { decimal } from '../extras/formats/decimal';
export { instant } from '../extras/formats/instant';
export { readSubmission } from '../extras/posted/readSubmission';
export { getChanges } from '../extras/rows/getChanges';
export { moveRow } from '../extras/rows/moveRow';
export { fromStore } from '../extras/stores/fromStore';
export { setServerErrors } from '../extras/serverErrors/setServerErrors';
export { validators, validators as ValidationFnsFactory } from '../extras/rules/validators';
export { withoutBlanks } from '../extras/rules/withoutBlanks';

export type { ValueList, ValueMap } from '../types/collections';
export type { FormFieldInterface, FormInputProps, PortableField, ValueOf } from '../types/field';
export type {
  Change,
  Conflict,
  FormInterface,
  FormState,
  SavedData,
  SubmitOptions,
  SubmitOutcome,
  UnsavedRecord,
} from '../types/form';
export type { ControlOptions, ControlProps, ConvertedControlProps, InputOptions, InputProps } from '../types/inputs';
export type { CheckedKeypath, Keypath, ValueAt } from '../types/keypaths';
export type {
  FieldOptions,
  FieldsOption,
  FormOptions,
  InputOf,
  RecordOptions,
  SchemaOptions,
  SubmitContext,
} from '../types/options';
export type { PostedInput, SubmissionOptions, SubmissionResult } from '../types/posted';
export type { FormAction, Reactor, StoreSource } from '../types/sources';
export type {
  ErrorDetails,
  ErrorObject,
  FieldValidation,
  GetErrors,
  KeypathError,
  Messages,
  RuleContext,
  RuleResult,
  StandardSchema,
  ValidationFn,
  Validator,
} from '../types/validation';
export type { PlainView, Stored, Untyped, Writable } from '../types/values';
