// The one walk through the part of a body that holds messages. It follows the names as far as they lead in the data,
// unless an issue says where it belongs.
import { fold, MAX_DEPTH } from '../../data/keypath';
import { REFUSED, textsIn, type Finding } from '../../form/submit/errorShapes';
import { failure, NOT_VALID } from '../../form/validation/results';
import {
  branchesOf,
  contentOf,
  isListedIssue,
  isLocatedIssue,
  isTree,
  isTreeNode,
  locationKeyOf,
  textKeyOf,
} from './issues';
import { isForPrograms, isObject, isText, parsedJson, STACK, type Members } from './json';
import { placeOfIssue, placeOfName } from './names';
import type { Place } from './places';

/** How a body is being read. */
export interface Walk {
  /** Whether the user has sent this text in any field. */
  wasSent(text: string): boolean;
  /** The objects and arrays that contain the value at hand. */
  readonly above: readonly unknown[];
}

const within = (walk: Walk, value: unknown): Walk => ({ ...walk, above: [...walk.above, value] });

/** A message for no known field goes to the form itself, where it is seen. */
export const findingAt = (place: Place | undefined, message: string, details?: Members): Finding => [
  place?.path ?? [],
  failure({ ...details, message }),
];

const isField = (place: Place | undefined): boolean => !!place?.path.length;

/** For an error that has no text which a person could read. */
const generalAt = (place: Place | undefined, details?: Members): Finding =>
  findingAt(place, (isField(place) ? NOT_VALID : REFUSED).details.message!, { code: 'invalid', ...details });

export function readMessages(value: unknown, place: Place | undefined, walk: Walk): Finding[] {
  if (isText(value)) return readText(value, place, walk);
  if (walk.above.includes(value)) return [];
  if (walk.above.length > 2 * MAX_DEPTH) {
    const texts = textsIn(value).filter((text) => !isForPrograms(text) && !walk.wasSent(text));
    return texts.map((text) => findingAt(undefined, text));
  }
  const inside = within(walk, value);
  if (Array.isArray(value)) return readList(value, place, inside);
  if (isTree(value)) return readTree(value as Members, place, inside);
  return isObject(value) ? readObject(value, place, inside) : [];
}

/** A ZodError has its issues in its message, as JSON. */
function readText(text: string, place: Place | undefined, walk: Walk, details?: Members): Finding[] {
  if (!isForPrograms(text)) return [findingAt(place, text, details)];
  const parsed = parsedJson(text);
  const issues = Array.isArray(parsed) ? parsed.filter(isLocatedIssue) : [];
  if (issues.length) return issues.flatMap((issue) => readLocated(issue, place, walk));
  return isField(place) ? [generalAt(place, details)] : [];
}

/** For an issue whose location is counted from `start`. */
const readLocated = (issue: Members, start: Place | undefined, walk: Walk): Finding[] =>
  readIssue(issue, start && placeOfIssue(start, issue), walk);

function readIssue(issue: Members, place: Place | undefined, walk: Walk): Finding[] {
  const { text, details } = contentOf(issue);
  if (text) return readText(text, place, walk, details);
  // Such as class-validator's, which also has the issues of the fields inside.
  const texts = [issue.constraints, issue.messages].flatMap((all) => (isText(all) ? all : Object.values(Object(all))));
  const inside = within(walk, issue);
  const hasChildren = Array.isArray(issue.children) && walk.above.length <= MAX_DEPTH;
  const children = hasChildren ? (issue.children as unknown[]).filter(isListedIssue) : [];
  const findings = [
    ...texts.filter(isText).flatMap((each) => readText(each, place, walk, details)),
    ...children.flatMap((child) => readLocated(child, place, inside)),
  ];
  if (findings.length) return findings;
  return isField(place) || textKeyOf(issue) ? [generalAt(place, details)] : [];
}

/** A server may send the values back beside its errors. */
export function readMember([name, value]: [string, unknown], parent: Place | undefined, walk: Walk): Finding[] {
  const place = parent && placeOfName(parent, name);
  const isOwn = !!place && place !== parent;
  if (!isOwn && STACK.test(fold(name))) return [];
  // Symfony nests a form's fields under this name.
  if (!isOwn && name === 'children' && isObject(value)) return readMessages(value, parent, walk);
  const isEcho = (text: unknown) => typeof text === 'string' && (isOwn ? place.hasValue(text) : walk.wasSent(text));
  if (Array.isArray(value) ? value.every(isEcho) : isEcho(value)) return [];
  return readMessages(value, place, walk);
}

/** `{ message, code }` is an issue, unless `message` is a field at that place. */
function isIssueAt(place: Place | undefined, value: unknown): value is Members {
  if (!isObject(value)) return false;
  const key = textKeyOf(value);
  if (!key || key === 'title' || key === 'reason') return false;
  return !place?.child(key) || (isText(value.code) && !place.child('code'));
}

/** One that names its place is nothing else, and its other members may be the user's values. */
export const isWholeIssueAt = (place: Place | undefined, value: Members): boolean =>
  isLocatedIssue(value) && !place?.child(textKeyOf(value)) && (!place?.child(locationKeyOf(value)) || 'msg' in value);

function readObject(object: Members, place: Place | undefined, walk: Walk): Finding[] {
  const isRoot = place?.path.length === 0;
  if (isWholeIssueAt(place, object)) return readIssue(object, isRoot ? placeOfIssue(place, object) : place, walk);
  const readEntry = (entry: [string, unknown]) => readMember(entry, place, walk);
  const entries = Object.entries(object);
  if (isRoot || !isIssueAt(place, object)) return entries.flatMap(readEntry);
  const fields = entries.filter(([name]) => name !== 'code' && name !== textKeyOf(object) && place?.child(name));
  return [...readIssue(object, place, walk), ...fields.flatMap(readEntry)];
}

function readTree(node: Members, place: Place | undefined, walk: Walk): Finding[] {
  const inside = within(walk, node);
  const branches = branchesOf(node).flatMap(([name, branch]) => {
    const child = place && placeOfName(place, name);
    const isNode = isTreeNode(branch) && !inside.above.includes(branch) && inside.above.length <= MAX_DEPTH;
    return isNode ? readTree(branch, child, inside) : readMessages(branch, child, inside);
  });
  return [...readMessages(node.errors, place, inside), ...branches];
}

function readList(members: unknown[], place: Place | undefined, walk: Walk): Finding[] {
  if (place?.path.length === 0) {
    // express-validator's `oneOf` has the issues of its alternatives inside.
    const all = members.flatMap((member) => [member, ...[Object(member).nestedErrors ?? []].flat(2)]);
    return all.flatMap((member) =>
      isListedIssue(member) ? readLocated(member, place, walk) : readMessages(member, place, walk),
    );
  }
  // A List's own messages are texts or issues. Anything else stands for the row at its index.
  const isRow = (member: unknown, index: number) =>
    typeof member === 'object' && !isIssueAt(place?.child(index), member);
  const isByIndex = place?.isList && members.some(isRow);
  return members.flatMap((member, index) => {
    if (isByIndex) return readMessages(member, place.child(index), walk);
    return isIssueAt(undefined, member) ? readIssue(member, place, walk) : readMessages(member, place, walk);
  });
}
