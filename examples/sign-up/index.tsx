import { useState } from 'react';
import { FieldError, useForm, validators } from 'keypath-form';
import { ApiError, api } from '../common/api';
import { Failure, reportFailure } from '../common/Failure';
import { Inspect } from '../common/Inspect';
import { TextField } from '../common/TextField';
import { PasswordInput } from './PasswordInput';
import { availableEmail, phoneNumber, toInternational } from './rules';
import './sign-up.css';

export default function SignUp() {
  const [welcome, setWelcome] = useState('');

  const { form, formState } = useForm({
    initialState: { email: '', password: '', phone: '', terms: false },
    fields: {
      email: { getErrors: availableEmail, debounce: 400, normalize: (email) => email.trim() },
      phone: { getErrors: phoneNumber, normalize: toInternational },
      terms: validators.accepted({ message: 'Accept the terms to go on.' }),
    },
    renderOn: 'auto',
    async onSubmit(values, { form }) {
      setWelcome('');
      try {
        await api.post('/accounts', values);
        setWelcome(`Your account for ${values.email} is ready.`);
      } catch (error) {
        if (error instanceof ApiError && error.errors) form.setErrors(error.errors);
        else throw error;
      }
    },
    onSubmitFail: reportFailure,
  });
  const { isSubmitting, isConfirming, submitError } = formState;

  return (
    <form className="card sign-up" aria-label="Sign up" noValidate onSubmit={form.submit}>
      <header>
        <h2>Create your account</h2>
      </header>

      <TextField form={form.field('email')} label="E-mail address" type="email" autoComplete="email" />
      <PasswordInput form={form.field('password')} />
      <TextField
        form={form.field('phone')}
        label="Phone number (optional)"
        type="tel"
        autoComplete="tel"
        placeholder="(202) 555-0100"
      />
      <div className="field">
        <label className="choice">
          <input {...form.field('terms').inputProps({ type: 'checkbox' })} />I accept the terms of service
        </label>
        <FieldError form={form.field('terms')} className="error" />
      </div>
      <Failure error={submitError} action="sign you up" />

      <button className="primary" aria-busy={isSubmitting}>
        {isSubmitting ? 'Signing up…' : isConfirming ? 'Done' : 'Sign up'}
      </button>
      <div role="status">{welcome && <p className="notice success">{welcome}</p>}</div>
      <Inspect form={form} />
    </form>
  );
}
