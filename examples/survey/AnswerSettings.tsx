import { FieldError, useField, validators, type FormFieldInterface } from 'keypath-form';
import { Options } from './Options';
import type { Answer } from './survey';

export function AnswerSettings({ form }: { form: FormFieldInterface<Answer> }) {
  const answer = useField(form);

  // `is` narrows the handle, so in each branch the settings of that kind are known to be there.
  if (answer.is('kind', 'choice')) return <Options form={answer.field('options')} />;
  if (answer.is('kind', 'scale')) return <Steps form={answer.field('steps')} />;
  if (answer.is('kind', 'text')) return <LongAnswer form={answer.field('isLong')} />;
  return null;
}

const { compose, number, required } = validators;
const message = 'Enter a whole number from 2 to 10.';
const stepsRule = compose(required({ message }), number({ min: 2, max: 10, integer: true, message }));

function Steps({ form }: { form: FormFieldInterface<number | null> }) {
  const field = useField(form, { getErrors: stepsRule });
  const input = field.inputProps({ type: 'number' });

  return (
    <div className="field">
      <label htmlFor={input.id}>Steps</label>
      <input {...input} />
      <FieldError form={field} className="error" />
    </div>
  );
}

function LongAnswer({ form }: { form: FormFieldInterface<boolean> }) {
  return (
    <label className="choice">
      <input {...useField(form).inputProps({ type: 'checkbox' })} /> Long answer
    </label>
  );
}
