// Tells the errors in a body from the envelope around them. The form may have a field of any name that an envelope uses,
// so shapes decide: the frameworks send a field's messages as a list, and what an envelope says as a string.
import { fold } from '../../data/keypath';
import type { Finding } from '../../form/submit/errorShapes';
import { isListedIssue, isLocatedIssue, isTree, locationOf } from './issues';
import { isCode, isForPrograms, isObject, isText, parsedJson, STACK, type Members } from './json';
import { findingAt, isWholeIssueAt, readMember, readMessages, type Walk } from './messages';
import { placeOfIssue, placeOfName } from './names';
import type { Place } from './places';

type Entry = [name: string, value: unknown];

/** Longer text is a page or a stack trace. */
const MAX_TEXT = 500;
const MARKUP = /^<|<\/\w+>/;
const MAX_WRAPPERS = 5;

// These names are folded, since a server may spell its envelope in any letter case too.
const SUMMARIES = ['detail', 'message', 'msg', 'error'];
const HOLDS_ERRORS = /^(errors?|detail|issues|invalidparams|formerrors|fielderrors)$/;
const TRACE_ID = /^(trace|request|correlation)id$/;
const OF_ENVELOPE = /^(title|type|status|statuscode|instance|code|id|path|timestamp|meta|links|jsonapi)$/;

export function readBody(body: unknown, root: Place, walk: Walk, wrappers = 0): Finding[] {
  if (wrappers > MAX_WRAPPERS) return [];
  // tRPC answers a batch of calls with a list of envelopes.
  if (Array.isArray(body) && body.some((member) => isObject(member) && isObject(member.error))) {
    return body.flatMap((member) => readBody(member?.error, root, walk, wrappers + 1));
  }
  if (isObject(body) && !isTree(body) && !Array.isArray(body._errors)) return readEnvelope(body, root, walk, wrappers);
  if (typeof body !== 'string') return readMessages(body, root, walk);
  const text = body.trim();
  try {
    return readBody(JSON.parse(text), root, walk, wrappers + 1);
  } catch {
    const isMessage = text && text.length <= MAX_TEXT && !MARKUP.test(text) && !/^(\[\s*)?\{/.test(text);
    return isMessage ? readMessages(text, root, walk) : [];
  }
}

function readEnvelope(body: Members, root: Place, walk: Walk, wrappers: number): Finding[] {
  // JSON-LD's own members are no messages, and Hydra's have a prefix.
  const entries = Object.entries(body).filter(([name]) => name[0] !== '@' || root.child(name));
  const envelope: Members = Object.fromEntries(
    entries.map(([name, value]) => [fold(name).replace(/^hydra:/, ''), value]),
  );
  const summaries = [...SUMMARIES.map((name) => envelope[name]), body['hydra:description']].filter(isText);
  const namesFields = hasBareStrings(entries, root);
  const isProblem = isProblemReport(envelope, namesFields);
  const hasSummary = isProblem || summaries.length > 0;
  const readInner = (value: unknown) => readBody(value, root, walk, wrappers + 1);

  // NestJS lists its sentences where others have their summary.
  const isContainer = ([name, value]: Entry) =>
    holdsErrors(name, value, root, hasSummary) ||
    (name === 'children' && isObject(value) && !root.child(name)) ||
    (name === 'message' && typeof envelope.statuscode === 'number' && typeof value === 'object');
  const containers = entries.filter(isContainer);
  const others = entries.filter((entry) => !isContainer(entry));
  let findings = containers.flatMap(([name, value]) =>
    isWrapper(name, value, root) ? readInner(value) : readMessages(value, root, walk),
  );
  if (!findings.length) findings = summaries.filter(parsedJson).slice(0, 1).flatMap(readInner);
  if (!findings.length) findings = wrappedErrorsIn(others, root, hasSummary).flatMap(readInner);

  // The other members of a problem, or of a summary with its errors, are extensions and name no fields.
  const mayNameFields = !isProblem && !(hasSummary && findings.length);
  const hasContainer = containers.length > 0 || findings.length > 0;
  const named = mayNameFields ? aboutFields(others, root, { hasSummary, hasContainer, namesFields }) : [];
  const all = [...findings, ...named.flatMap((entry) => readMember(entry, root, walk))];
  if (all.length) return all;

  const text = [...summaries, envelope.title]
    .filter(isText)
    .find((each) => !isForPrograms(each) && !walk.wasSent(each));
  return text ? [findingAt(root, text, isText(envelope.code) ? { code: envelope.code } : {})] : [];
}

/** An app may wrap a framework's errors under any names, so these are known by their shape. */
function wrappedErrorsIn(entries: Entry[], root: Place, hasSummary: boolean, depth = 0): unknown[] {
  return entries.flatMap(([name, value]) => {
    if (depth > MAX_WRAPPERS || STACK.test(fold(name))) return [];
    const isField = !depth && isFieldOf(root, name);
    if (Array.isArray(value)) return value.some(isLocatedIssue) && (hasSummary || !isField) ? [value] : [];
    if (!isObject(value)) return [];
    if (isField) return isAboutForm(value, placeOfName(root, name)!, root, hasSummary) ? [value] : [];
    const listsByField = Object.entries(value).some(([key, texts]) => isTextList(texts) && isFieldOf(root, key));
    if (isEnvelope(value) || (hasSummary && listsByField)) return [value];
    return wrappedErrorsIn(Object.entries(value), root, hasSummary, depth + 1);
  });
}

/** Under a field's name. Beside a summary, what names other fields or is a ZodError is not about a single value. */
function isAboutForm(value: Members, field: Place, root: Place, hasSummary: boolean): boolean {
  if (isObject(value.fieldErrors) || isTree(value)) return true;
  const namesFields = Object.entries(value).some(([key, inner]) => typeof inner === 'object' && isFieldOf(root, key));
  return hasSummary && field.isLeaf() && !isLocatedIssue(value) && (namesFields || value.name === 'ZodError');
}

const isTextList = (value: unknown): boolean => Array.isArray(value) && value.length > 0 && value.every(isText);

/** One of Zod's, or tRPC's. */
const isEnvelope = (value: Members): boolean =>
  isObject(value.fieldErrors) ||
  Array.isArray(value._errors) ||
  (Array.isArray(value.issues) && value.issues.some(isLocatedIssue)) ||
  isTree(value) ||
  (value.success === false && isObject(value.error)) ||
  (isText(value.message) && (value.name === 'ZodError' || (typeof value.code === 'number' && isObject(value.data))));

/** RFC 9457, in which every member is optional, or the report of a crash. */
function isProblemReport(
  { type, title, detail, status, instance, traceid, exception, errors }: Members,
  namesFields: boolean,
): boolean {
  if (isText(exception)) return true;
  if (isText(type) && /^(\w+:\S|\/)/.test(type)) return true;
  const hasStatus = typeof status === 'number' || (isText(status) && /^\d{3}$/.test(status));
  // A field called `type` or `title` may get a sentence of its own.
  if (!hasStatus && !isText(traceid) && (namesFields || (isText(type) && /\s|[.!]$/.test(type)))) return false;
  const isMarked = hasStatus || [type, instance, traceid].some(isText);
  return isText(title) ? isMarked || isText(detail) || isObject(errors) : isText(detail) && isMarked;
}

/** Whether a member such as `errors` has the errors of the whole form, and not those of a field of its name. */
function holdsErrors(name: string, value: unknown, root: Place, hasSummary: boolean): boolean {
  if (!HOLDS_ERRORS.test(fold(name))) return false;
  const field = root.child(name);
  if (isText(value)) return !field && !SUMMARIES.includes(fold(name));
  if (!isObject(value) && !Array.isArray(value)) return false;
  if (!field || hasSummary) return true;
  if (isObject(value)) {
    const isFieldsOwn = isLocatedIssue(value) && placeOfIssue(root, value) === field;
    return !isFieldsOwn && (isEnvelope(value) || Object.keys(value).some((key) => !isAbout(field, key, root)));
  }
  const isOfField = (issue: Members) => locationOf(issue) === undefined && [issue.message, issue.error].some(isText);
  return value.some((member) => isListedIssue(member) && !isOfField(member));
}

/** A leaf answers for any name under it, but then that name is rather one of the form's. */
function isAbout(field: Place, key: string, root: Place): boolean {
  const place = placeOfName(field, key);
  return !!place && (place !== field || (!field.isLeaf() && !root.child(key)));
}

/** Another envelope, as in `{ error: { message } }` or `{ errors: { formErrors, fieldErrors } }`. */
const isWrapper = (name: string, value: unknown, root: Place): boolean =>
  isObject(value) &&
  !(isWholeIssueAt(root, value) && placeOfIssue(root, value)) &&
  (SUMMARIES.includes(fold(name)) || isEnvelope(value));

const isFieldOf = (root: Place, name: string): boolean => !!placeOfName(root, name)?.path.length;

const isReserved = (name: string): boolean =>
  SUMMARIES.includes(fold(name)) || [OF_ENVELOPE, TRACE_ID, STACK].some((names) => names.test(fold(name)));

/** Most single words are codes. */
const isWording = (text: string): boolean => !isCode(text) || /^(required|invalid|taken|blank|missing)$/i.test(text);

/** A body that gives an ordinary field a bare string may do so for `message` and `title` too. */
function hasBareStrings(entries: Entry[], root: Place): boolean {
  const onFields = entries.filter(
    ([name, value]) =>
      isText(value) && isWording(value) && isFieldOf(root, name) && !placeOfName(root, name)!.hasValue(value),
  );
  // So does one with several of the kind "must not be blank", which no summary is.
  const predicates = onFields.filter(([, value]) => /^[a-z]+ /.test(value as string));
  return predicates.length > 1 || onFields.some(([name]) => !isReserved(name));
}

/** Of the outermost members, those that hold a field's messages. */
function aboutFields(
  entries: Entry[],
  root: Place,
  { hasSummary, hasContainer, namesFields }: Record<'hasSummary' | 'hasContainer' | 'namesFields', boolean>,
): Entry[] {
  const isField = (name: string) => isFieldOf(root, name);

  function isMessage(name: string, text: string): boolean {
    if (hasContainer || TRACE_ID.test(fold(name))) return false;
    if (!hasSummary && !isReserved(name)) return true;
    if (!isField(name) || (!isWording(text) && (hasSummary || fold(name) !== 'title'))) return false;
    return !hasSummary || namesFields;
  }

  return entries.filter(([name, value]) => {
    if (isText(value)) return isMessage(name, value);
    if (isField(name))
      return Array.isArray(value) || !hasContainer || (isObject(value) && Object.values(value).some(isTextList));
    if (STACK.test(fold(name))) return false;
    return (Array.isArray(value) && value.every(isText)) || !(hasSummary || hasContainer || isReserved(name));
  });
}
