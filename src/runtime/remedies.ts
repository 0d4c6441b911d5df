// What to write instead of something that the form refuses. Production builds leave it out, and name only the cause.

const REMEDIES = {
  malformed: "Write 'a.b[0]', or an array of literal segments",
  deepKeypath: 'Flatten the data',
  deepData: 'Flatten it',
  cycle: 'Refer to a parent by its id instead',
  event: 'Pass event.target.value, or use inputProps()',
  strangeEvent: 'Pass onChange the value itself',
  root: 'Wrap it: { value }',
  recordKey: 'Declare it there, or use a Map',
  leaf: 'Set the parent to an object instead',
  listKey: 'Write a number',
  gap: "For a Map's key, write ['%s']",
  noList: 'Set an array first',
  index: 'Pass a number',
  range: 'Write an index from 0 to %s',
  noRows: 'The List is empty, so push a row first',
  fieldKeypath: 'Write field(%s).setValue(value)',
  rule: 'Write addValidationFn({ getErrors })',
  rules: 'Join several rules with validators.compose',
  promise: 'Return the value itself',
  async: 'Wait first and then call batch, or use setValueAsync',
  rebase: 'Pass the record that the server has now, with its id',
  side: "Write 'mine' or 'theirs'",
  reactor: 'Pass `reactor` or use <ReactorProvider>; wrap data in an object',
};

export type Remedy = keyof typeof REMEDIES;

/** `detail` takes the place of a `%s`. */
export function withRemedy(cause: string, remedy: Remedy, detail?: unknown): string {
  if (process.env.NODE_ENV !== 'production') return `${cause}. ${REMEDIES[remedy].replace('%s', () => String(detail))}`;
  return cause;
}
