export * from './core/index';

export { FormComponent } from './react/FormComponent';
export { FormProvider, useFormContext } from './react/FormProvider';
export { fieldPropType, formPropType, formStatePropType } from './react/propTypes';
export { ReactorProvider } from './react/ReactorProvider';
export { useField } from './react/useField';
export { useForm } from './react/useForm';
export { withField } from './react/withField';
export { withForm, withForm as Form } from './react/withForm';

export { AutoSave } from './components/AutoSave';
export { Draft } from './components/Draft';
export { ErrorSummary } from './components/ErrorSummary';
export { FieldError } from './components/FieldError';
export { FormInspector } from './components/FormInspector';
export { LeaveGuard } from './components/LeaveGuard';

export type { FieldDecorator, FormDecorator, FormOwner, FormProps } from './react/types';
