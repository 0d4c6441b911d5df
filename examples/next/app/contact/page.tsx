'use client';
// This page also works without JavaScript, so it has only native inputs.
import { Draft, FieldError } from 'keypath-form';
import { Button } from '@/components/button';
import { TextField } from '@/components/fields';
import { Guard } from '@/components/guard';
import { contactOptions } from '@/lib/schemas';
import { useActionForm } from '@/lib/useActionForm';
import { sendMessage } from './actions';

export default function ContactPage() {
  const { form, formProps, isPending, isSent } = useActionForm(sendMessage, contactOptions);
  return (
    <>
      <h1>Contact</h1>
      <form {...formProps} className="card">
        <Guard form={form} />
        <Draft form={form} storageKey="contact" include={['email', 'message']} storage={globalThis.sessionStorage} />
        <TextField form={form.field('email')} label="E-mail" />
        <TextField form={form.field('message')} label="Message" as="textarea" />
        <FieldError form={form} />
        <div className="row">
          <Button className="primary" disabled={isPending}>
            Send
          </Button>
          <span role="status">{isSent && 'Thank you. We have your message.'}</span>
        </div>
      </form>
    </>
  );
}
