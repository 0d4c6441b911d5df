// What to write instead of something that the form refuses. Production builds leave it out, and name only the cause.

/** By a phrase of the cause. `%s` stands for a detail. */
const REMEDIES = {
  'cannot be read from': "Write 'a.b[0]', or an array of literal segments",
  'a segment is neither': "Write 'a.b[0]', or an array of literal segments",
  'the keypath is nested': 'Flatten the data',
  'the data is nested': 'Flatten it',
  'the data is cyclic': 'Refer to a parent by its id instead',
  'an event is not': 'Pass event.target.value, or use inputProps()',
  'the event has no': 'Pass onChange the value itself',
  'not Promise': 'Load the data first. Give it as `record`, which may be undefined meanwhile',
  'are both given': 'Keep one of them',
  'the data must be': 'Wrap it: { value }',
  'the Record has no key': 'Declare it there, or use a Map',
  'is a leaf': 'Set the parent to an object instead',
  'is no index': 'Write a number',
  "past the List's end": "For a Map's key, write ['%s']",
  'is no List': 'Set an array first',
  'is no number': 'Pass a number',
  'is out of range': 'Write an index from 0 to %s',
  'would replace': 'Write field(%s).setValue(value)',
  'a rule needs': 'Write addValidationFn({ getErrors })',
  '`fields` takes': 'Join several rules with validators.compose',
  'gave a promise': 'Return the value itself',
  'is not async': 'Wait first and then call batch, or use setValueAsync',
  'rebase got': 'Pass the record that the server has now, with its id',
  'has no side': "Write 'mine' or 'theirs'",
  'needs a reactor': 'Pass `reactor` or use <ReactorProvider>; wrap data in an object',
  'an input needs a field': "Give it form={form.field('name')}",
};

function remedyFor(cause: string, detail: unknown): string {
  if (detail === -1) return 'The List is empty, so push a row first';
  const [, remedy] = Object.entries(REMEDIES).find(([phrase]) => cause.includes(phrase))!;
  return remedy.replace('%s', () => JSON.stringify(detail));
}

/** `lead` goes before the cause, and says where it is. */
export function mistake(lead: string, cause: string, detail?: unknown): Error {
  const remedy = process.env.NODE_ENV === 'production' ? '' : `. ${remedyFor(cause, detail)}`;
  return new Error(`keypath-form: ${lead}${cause}${remedy}.`);
}
