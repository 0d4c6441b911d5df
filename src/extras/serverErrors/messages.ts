// Collects the messages from the part of a body that holds them: by name, nested as the data is, or as a list of issues.
import { MAX_DEPTH } from '../../data/keypath';
import { REFUSED, textsIn, type Finding } from '../../form/submit/errorShapes';
import { failure } from '../../form/validation/results';
import type { ErrorDetails } from '../../types/validation';
import { isCode, isObject, isText, type Members } from './json';
import { locationOf, placeOfIssue, placeOfName } from './names';
import type { Place } from './places';

/** Where an issue has its text, the most specific first. */
const TEXT_KEYS = ['detail', 'message', 'msg', 'reason', 'title', 'error'];

const textKeyOf = (issue: Members): string | undefined => TEXT_KEYS.find((key) => isText(issue[key]));

/** A message for no known field goes to the form itself, where it is seen. */
export const findingAt = (place: Place | undefined, message: string, details?: ErrorDetails): Finding => [
  place?.path ?? [],
  failure({ ...details, message }),
];

/** Tells an issue of a list from errors that are nested by name, whose messages are in arrays. */
export const isListedIssue = (member: unknown): member is Members =>
  isObject(member) &&
  (!!textKeyOf(member) ||
    typeof locationOf(member) === 'string' ||
    [member.status, member.code, member.id].some(isText));

/** `{ message, code }` is an issue, unless `message` is a field at that place. */
function isIssueAt(place: Place | undefined, value: unknown): value is Members {
  if (!isObject(value)) return false;
  const key = textKeyOf(value);
  if (!key || key === 'title' || key === 'reason') return false;
  return !place?.child(key) || (isText(value.code) && !place.child('code'));
}

const limitsIn = (members: unknown): ErrorDetails =>
  Object.fromEntries(Object.entries(isObject(members) ? members : {}).filter(([, value]) => typeof value === 'number'));

function readIssue(issue: Members, place: Place | undefined): Finding[] {
  const key = textKeyOf(issue);
  const text = key && (issue[key] as string);
  const isOnField = !!place?.path.length;
  const general = isOnField ? 'This value is not valid.' : REFUSED.details.message!;
  // Rails' details have a code in place of the text.
  if (text && key === 'error' && isCode(text)) return [findingAt(place, general, { ...limitsIn(issue), code: text })];
  const code = [issue.code, issue.loc && issue.type].find(isText);
  if (text) return [findingAt(place, text, { ...limitsIn(issue.ctx), ...(code && { code }) })];
  return isOnField ? [findingAt(place, general, { code: code ?? 'invalid' })] : [];
}

/** `above` has the objects and arrays that contain `value`. */
export function readMessages(value: unknown, place: Place | undefined, above: readonly unknown[] = []): Finding[] {
  if (isText(value)) return [findingAt(place, value)];
  if (above.includes(value)) return [];
  if (above.length > 2 * MAX_DEPTH) return textsIn(value).map((text) => findingAt(undefined, text));
  if (Array.isArray(value)) return readList(value, place, [...above, value]);
  return isObject(value) ? readObject(value, place, [...above, value]) : [];
}

function readObject(object: Members, place: Place | undefined, above: readonly unknown[]): Finding[] {
  const readEntry = ([name, value]: [string, unknown]) => readMessages(value, place && placeOfName(place, name), above);
  const entries = Object.entries(object);
  if (place?.path.length === 0 || !isIssueAt(place, object)) return entries.flatMap(readEntry);
  const fields = entries.filter(([name]) => name !== 'code' && name !== textKeyOf(object) && place?.child(name));
  return [...readIssue(object, place), ...fields.flatMap(readEntry)];
}

function readList(members: unknown[], place: Place | undefined, above: readonly unknown[]): Finding[] {
  if (place?.path.length === 0) {
    return members.flatMap((member) =>
      isListedIssue(member) ? readIssue(member, placeOfIssue(place, member)) : readMessages(member, place, above),
    );
  }
  // A List's own messages are texts or issues. Anything else stands for the row at its index.
  const isRow = (member: unknown, index: number) =>
    typeof member === 'object' && !isIssueAt(place?.child(index), member);
  const isByIndex = place?.isList && members.some(isRow);
  return members.flatMap((member, index) => {
    if (isByIndex) return readMessages(member, place.child(index), above);
    return isIssueAt(undefined, member) ? readIssue(member, place) : readMessages(member, place, above);
  });
}
