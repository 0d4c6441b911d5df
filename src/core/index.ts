export { getActionCreators } from './actions/actions';
export { createForm } from './createForm';
export { decimal } from './input/decimal';
export { instant } from './input/instant';
export { readSubmission } from './posted/readSubmission';
export { getChanges } from './rows/getChanges';
export { moveRow } from './rows/moveRow';
export { fromStore } from './record/fromStore';
export { setServerErrors } from './responses/setServerErrors';
export { validators, validators as ValidationFnsFactory } from './validation/validators';
export { withoutBlanks } from './validation/withoutBlanks';

export type { ValueList, ValueMap } from './types/collections';
export type { FormFieldInterface, FormInputProps, PortableField, ValueOf } from './types/field';
export type {
  Change,
  Conflict,
  FormInterface,
  FormState,
  SavedData,
  SubmitOptions,
  SubmitOutcome,
  UnsavedRecord,
} from './types/form';
export type { ControlOptions, ControlProps, ConvertedControlProps, InputOptions, InputProps } from './types/inputs';
export type { CheckedKeypath, Keypath, ValueAt } from './types/keypaths';
export type { FieldOptions, FieldsOption, FormOptions, InputOf, SchemaOptions, SubmitContext } from './types/options';
export type { PostedInput, SubmissionOptions, SubmissionResult } from './types/posted';
export type { FormAction, Reactor, StoreSource } from './types/sources';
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
} from './types/validation';
export type { PlainView, Stored, Untyped, Writable } from './types/values';
