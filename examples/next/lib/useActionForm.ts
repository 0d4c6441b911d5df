import { createForm, useForm, type FormOptions, type SubmissionResult } from 'keypath-form';
import { useActionState, useEffect, useState, type SyntheticEvent } from 'react';

type Result<Values> = SubmissionResult<Values, unknown>;

/** A form that posts to a server action, which answers with the result of `readSubmission`. */
export function useActionForm<Values extends object>(
  send: (previous: unknown, formData: FormData) => Promise<Result<Values>>,
  options: FormOptions<Values> & { initialState: Values },
) {
  const [result, action, isPending] = useActionState<Result<Values> | null, FormData>(send, null);

  // Without JavaScript no effect runs, so the first render has to show a refused post.
  const [created] = useState(() => {
    const form = createForm<Values>(options);
    if (result?.status === 'invalid') {
      form.setValue(result.values);
      form.setErrors(result.errors);
    }
    return form;
  });
  const { form } = useForm(created);

  useEffect(() => {
    if (result?.status === 'invalid') created.setErrors(result.errors);
    // Empties the form, but for what has been typed since the post.
    if (result?.status === 'succeeded') created.markSaved({ sent: result.values, stored: options.initialState });
  }, [created, options, result]);

  // `form.submit` would keep the action from running.
  const onSubmit = (event: SyntheticEvent) => form.validateAll({ focus: true }) || event.preventDefault();

  return { form, formProps: { action, onSubmit }, isPending, isSent: !isPending && result?.status === 'succeeded' };
}
