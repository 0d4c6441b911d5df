// An issue is an object that has a message, and may say where that belongs. Frameworks differ only in the names.
import { isCode, isObject, isText, type Members } from './json';

/** The most specific first. */
const TEXT_KEYS = ['detail', 'message', 'msg', 'defaultMessage', 'reason', 'title', 'error'];
const LOCATION_KEYS = [
  'pointer',
  'loc',
  'instancePath',
  'dataPath',
  'propertyPath',
  'path',
  'field',
  'param',
  'property',
];

export const textKeyOf = (issue: Members): string | undefined => TEXT_KEYS.find((key) => isText(issue[key]));

export const locationKeyOf = (issue: Members): string | undefined =>
  LOCATION_KEYS.find((key) => typeof issue[key] === 'string' || Array.isArray(issue[key]));

/** What an issue says of its place, or `undefined` if it says nothing. */
export function locationOf(issue: Members): unknown {
  const key = locationKeyOf(issue);
  const pointer = isObject(issue.source) ? issue.source.pointer : undefined;
  return pointer ?? (key && issue[key]) ?? (issue.reason ? issue.name : undefined);
}

export const isLocatedIssue = (value: unknown): boolean =>
  isObject(value) && !!textKeyOf(value) && locationOf(value) !== undefined;

/** Tells an issue of a list from errors that are nested by name, whose messages are in arrays. */
export const isListedIssue = (member: unknown): member is Members =>
  isObject(member) &&
  (!!textKeyOf(member) ||
    typeof locationOf(member) === 'string' ||
    [member.status, member.code, member.id].some(isText));

const numbersIn = (members: unknown): Members =>
  Object.fromEntries(Object.entries(isObject(members) ? members : {}).filter(([, value]) => typeof value === 'number'));

/** Its text, if it has one, and the code and limits that `messages` can go by. */
export function contentOf(issue: Members): { text?: string; details: Members } {
  const key = textKeyOf(issue);
  const text = key && (issue[key] as string);
  // Rails' details have a code in place of the text.
  if (text && key === 'error' && isCode(text)) return { details: { ...numbersIn(issue), code: text } };
  const code = [issue.code, issue.loc && issue.type, issue.keyword].find(isText);
  return { text, details: { ...numbersIn(issue.ctx ?? issue.params), ...(code && { code }) } };
}

const BRANCHES = ['properties', 'items', 'children'];

/** `{ errors, properties, items }`, in which the names of fields stand only at every second level. */
export const isTreeNode = (value: unknown): value is Members =>
  isObject(value) &&
  Array.isArray(value.errors) &&
  value.errors.every(isText) &&
  Object.keys(value).every((key) => key === 'errors' || BRANCHES.includes(key));

export const branchesOf = (node: Members): [name: string, value: unknown][] =>
  BRANCHES.flatMap((key) => Object.entries(Object(node[key]))).filter(([, value]) => value != null);

/** One without branches cannot be told from a field called `errors`. */
export function isTree(value: unknown): boolean {
  const branches = isTreeNode(value) ? branchesOf(value) : [];
  return branches.length > 0 && branches.every(([, branch]) => isTreeNode(branch));
}
