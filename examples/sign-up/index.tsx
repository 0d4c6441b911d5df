import { useState, type SubmitEvent } from 'react';
import { Draft, FieldError, useForm, validators } from 'keypath-form';
import { ApiError, api } from '../common/api';
import { Failure, reportFailure } from '../common/Failure';
import { Inspect } from '../common/Inspect';
import { TextField } from '../common/TextField';
import { PasswordInput } from './PasswordInput';
import { availableEmail, phoneNumber, toInternational } from './rules';
import './sign-up.css';

export default function SignUp() {
  const [welcome, setWelcome] = useState('');
  // An edit cannot reach an account that is being made. Unlike `disabled`, `readOnly` leaves the focus where it is.
  const [isSending, setSending] = useState(false);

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
      setSending(true);
      try {
        await api.post('/accounts', values);
        setWelcome(`Your account for ${values.email} is ready.`);
      } catch (error) {
        if (error instanceof ApiError && error.errors) form.setErrors(error.errors);
        else throw error;
      } finally {
        setSending(false);
      }
    },
    onSubmitFail: reportFailure,
  });
  const { isSubmitting, isConfirming } = formState;

  function submit(event: SubmitEvent) {
    event.preventDefault();
    // Sent again, the account that was just made would be refused as taken.
    if (!welcome || form.state.isDirty) form.submit();
  }

  return (
    <form className="card sign-up" aria-label="Sign up" noValidate onSubmit={submit}>
      <header>
        <h2>Create your account</h2>
      </header>

      <TextField
        form={form.field('email')}
        label="E-mail address"
        type="email"
        autoComplete="email"
        readOnly={isSending}
      />
      <PasswordInput form={form.field('password')} readOnly={isSending} />
      <TextField
        form={form.field('phone')}
        label="Phone number (optional)"
        type="tel"
        autoComplete="tel"
        readOnly={isSending}
        placeholder="(202) 555-0100"
      />
      <div className="field">
        <label className="choice">
          <input {...form.field('terms').inputProps({ type: 'checkbox' })} />I accept the terms of service
        </label>
        <FieldError form={form.field('terms')} className="error" />
      </div>
      <Failure formState={formState} action="sign you up" />

      <button className="primary" aria-busy={isSubmitting}>
        {isSubmitting ? 'Signing up…' : isConfirming ? 'Done' : 'Sign up'}
      </button>
      <div role="status">{welcome && <p className="notice success">{welcome}</p>}</div>
      {/* The password is a secret, and so stays out of the draft. */}
      <Draft form={form} storageKey="sign-up" include={['email', 'phone']} />
      <Inspect form={form} />
    </form>
  );
}
