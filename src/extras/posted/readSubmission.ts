import { createCore } from '../../core/createCore';
import { withValue } from '../../data/containers';
import { toPlain } from '../../data/plain';
import { setValue } from '../../form/editing/edits';
import { noteRefusedPost } from '../../form/input/refusedPosts';
import { normalize } from '../../form/editing/normalize';
import { nodeAt } from '../../form/tree/nodes';
import { operation } from '../../form/tree/operations';
import { UNREADABLE_TEXT, errorsByKeypath, setError } from '../../form/validation/errors';
import { messageOf, thrownToError } from '../../form/validation/results';
import { validate } from '../../form/validation/validate';
import type { FormState } from '../../types/form';
import type { FormOptions, InputOf, OutputOf } from '../../types/options';
import type { SubmissionOptions, SubmissionResult } from '../../types/posted';
import type { StandardSchema } from '../../types/validation';
import type { Given, Incoming, Untyped } from '../../types/values';
import type { Entry } from './entries';
import { MAX_ENTRIES, tooManyEntries } from './limits';
import { readPosted } from './shape';

type PostedData = { forEach(visit: (entry: Untyped, name: string) => void): void };

/** With a schema as the type argument, the values have its input type and `parsed` its output type. */
export function readSubmission<Schema extends StandardSchema = never>(
  formData: PostedData,
  options: [Given<Schema>] extends [never]
    ? never
    : Omit<SubmissionOptions<InputOf<Schema>>, 'initialState'> & { initialState: Incoming<InputOf<Schema>> },
): Promise<SubmissionResult<InputOf<Schema>, OutputOf<Schema>>>;
/**
 * Reads a posted form into the shape and types of `initialState`, then normalizes and checks it by `fields` and
 * `schema`. The rules that inputs bring do not run here.
 *
 * @example
 * const result = await readSubmission(formData, { initialState: { email: '', age: 0 }, schema });
 * if (result.status === 'invalid') return result;
 */
export function readSubmission<Values = Untyped>(
  formData: PostedData,
  options: SubmissionOptions<Values>,
): Promise<SubmissionResult<Values>>;
export async function readSubmission(formData: PostedData, options: SubmissionOptions): Promise<SubmissionResult> {
  const { initialState, fields, schema, messages, idKey, props = {}, maxEntries = MAX_ENTRIES } = options;
  const form = createCore({ options: { initialState, fields, schema, messages, idKey } as FormOptions, props });
  const entries = entriesOf(formData, maxEntries);
  const reading = entries && readPosted(entries, form.root.base, options, form.idKeys);
  if (!reading) {
    operation(() => setError(form.root, UNREADABLE_TEXT, tooManyEntries(maxEntries)));
    return invalid(form.root.base, errorsByKeypath(form));
  }
  const { values, faults } = reading;

  operation(() => {
    setValue(form.root, values);
    for (const { path, error } of faults) setError(nodeAt(form.root, path), UNREADABLE_TEXT, error);
    try {
      // A write would clear the errors above.
      if (!faults.length) normalize(form);
    } catch (thrown) {
      setError(form.root, UNREADABLE_TEXT, thrownToError(thrown));
    }
  });
  const { isValid, errors } = await new Promise<{ isValid: boolean; errors: FormState['errors'] }>((resolve) => {
    validate(form, { scopes: [form.root] }, (isValid, errors) => resolve({ isValid, errors }));
  });
  if (isValid && !faults.length) {
    return { status: 'succeeded', values: toPlain(form.root.value), parsed: form.validation.schemaRule?.run?.output };
  }

  const asPosted = faults.reduce(
    (all, { path, text }) => (text === undefined ? all : withValue(all, path, text)),
    values,
  );
  const result = invalid(asPosted, errors);
  noteRefusedPost(result.values, errors);
  return result;
}

/** Gives nothing if there are more than `max`. */
function entriesOf(formData: PostedData, max: number): [string, Entry][] | undefined {
  const entries: [string, Entry][] = [];
  let count = 0;
  formData.forEach((entry, name) => {
    if (++count <= max) entries.push([name, entry]);
  });
  return count === entries.length ? entries : undefined;
}

const invalid = (values: unknown, errors: FormState['errors']): SubmissionResult => ({
  status: 'invalid',
  values: toPlain(values),
  errors: Object.fromEntries(errors.map((error) => messageOf(error) || error.details.code || 'invalid')),
});
