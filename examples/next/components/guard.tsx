'use client';
import { LeaveGuard, type FormInterface } from 'keypath-form';
import NextLink from 'next/link';
import { useEffect, type ComponentProps } from 'react';

type Guarded = Pick<FormInterface, 'isDirty'> & { state: { hasUnsavedInput: boolean } };

// Only an effect adds to this, so it stays empty on the server.
const guarded = new Set<Guarded>();

/** Asks before a reload, or a `Link` from this file, leaves unsaved input. Back cannot be stopped: that takes a `Draft`. */
export function Guard({ form }: { form: Guarded }) {
  useEffect(() => {
    guarded.add(form);
    return () => void guarded.delete(form);
  }, [form]);
  return <LeaveGuard form={form} />;
}

function askFirst(event: { preventDefault(): void }) {
  const isUnsaved = [...guarded].some((form) => form.state.hasUnsavedInput);
  if (isUnsaved && !confirm('Leave without saving?')) event.preventDefault();
}

export function Link(props: Omit<ComponentProps<typeof NextLink>, 'onNavigate'>) {
  return <NextLink {...props} onNavigate={askFirst} />;
}
