export { FormComponent } from './react/FormComponent';
export { FormProvider, useFormContext } from './react/FormProvider';
export { fieldPropType, formPropType, formStatePropType } from './react/propTypes';
export { ReactorProvider } from './react/ReactorProvider';
export { useField } from './react/useField';
export { useForm } from './react/useForm';
export { withField } from './react/withField';
export { withForm, withForm as Form } from './react/withForm';

export { AutoSave } from './extras/autosave/AutoSave';
export { Draft } from './extras/drafts/Draft';
export { findDrafts } from './extras/drafts/findDrafts';
export { ErrorSummary } from './react/ErrorSummary';
export { FieldError } from './react/FieldError';
export { FormInspector } from './extras/inspector/FormInspector';
export { LeaveGuard } from './extras/leaveGuard/LeaveGuard';

export * from './core/index';
export type { FieldDecorator, FormDecorator, FormOwner, FormProps } from './react/types';
