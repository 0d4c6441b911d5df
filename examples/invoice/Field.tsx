import type { ReactNode } from 'react';
import { FieldError, type FormFieldInterface } from 'keypath-form';

interface Props {
  form: FormFieldInterface;
  id: string;
  label: string;
  children: ReactNode;
}

/** A label above a control, and its error below. */
export function Field({ form, id, label, children }: Props) {
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children}
      <FieldError form={form} className="error" />
    </div>
  );
}
