// Tells the errors in a body from the envelope around them. The form may have a field of any name that an envelope uses,
// so shapes decide: the frameworks send a field's messages as a list, and what an envelope says as a string.
import { fold } from '../../data/keypath';
import type { Finding } from '../../form/submit/errorShapes';
import { isCode, isObject, isText, type Members } from './json';
import { findingAt, isListedIssue, readMessages } from './messages';
import { locationOf, placeOfName } from './names';
import type { Place } from './places';

/** Longer text is a page or a stack trace. */
const MAX_TEXT = 500;
const MARKUP = /^<|<\/\w+>/;
const MAX_WRAPPERS = 3;

// These names are folded, since a server may spell its envelope in any letter case too.
const SUMMARIES = ['detail', 'message', 'msg', 'error'];
const HOLDS_ERRORS = /^(errors?|detail|issues|invalidparams|formerrors|fielderrors)$/;
const TRACE_ID = /^(trace|request|correlation)id$/;
const STACK = /^(traces?|stack|stacktrace)$/;
const OF_ENVELOPE = /^(title|type|status|statuscode|instance|code|id|path|timestamp|meta|links|jsonapi)$/;

export function readBody(body: unknown, root: Place, wrappers = 0): Finding[] {
  if (wrappers > MAX_WRAPPERS) return [];
  if (typeof body !== 'string') return isObject(body) ? readEnvelope(body, root, wrappers) : readMessages(body, root);
  const text = body.trim();
  try {
    return readBody(JSON.parse(text), root, wrappers + 1);
  } catch {
    const isMessage = text && text.length <= MAX_TEXT && !MARKUP.test(text) && !/^(\[\s*)?(\{|\[\s*")/.test(text);
    return isMessage ? [findingAt(root, text)] : [];
  }
}

function readEnvelope(body: Members, root: Place, wrappers: number): Finding[] {
  const entries = Object.entries(body);
  const envelope: Members = Object.fromEntries(entries.map(([name, value]) => [fold(name), value]));
  const summary = SUMMARIES.map((name) => envelope[name]).find(isText);
  const isProblem = isProblemReport(envelope);
  const hasSummary = isProblem || !!summary;

  const containers = entries.filter(([name, value]) => holdsErrors(name, value, root, hasSummary));
  const findings = containers.flatMap(([name, value]) =>
    isWrapper(name, value) ? readBody(value, root, wrappers + 1) : readMessages(value, root),
  );
  // The other members of a problem, or of a summary with its errors, are extensions and name no fields.
  const mayNameFields = !isProblem && !(hasSummary && findings.length);
  const others = mayNameFields ? entries.filter(([name, value]) => !holdsErrors(name, value, root, hasSummary)) : [];
  const named = aboutFields(others, root, hasSummary, containers.length > 0);
  const all = [...findings, ...named.flatMap(([name, value]) => readMessages(value, placeOfName(root, name)))];
  if (all.length) return all;

  const text = summary ?? envelope.title;
  return isText(text) ? [findingAt(root, text, isText(envelope.code) ? { code: envelope.code } : {})] : [];
}

/** RFC 9457, in which every member is optional, or the report of a crash. */
function isProblemReport({ type, title, detail, status, instance, traceid, exception, errors }: Members): boolean {
  if (isText(exception)) return true;
  if (isText(type) && /^(\w+:\S|\/)/.test(type)) return true;
  const hasStatus = typeof status === 'number' || (isText(status) && /^\d{3}$/.test(status));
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
  if (isObject(value)) return Object.keys(value).some((key) => !isAbout(field, key, root));
  return value.some((member) => isListedIssue(member) && (locationOf(member) !== undefined || !isText(member.message)));
}

/** A leaf answers for any name under it, but then that name is rather one of the form's. */
function isAbout(field: Place, key: string, root: Place): boolean {
  const place = placeOfName(field, key);
  return !!place && (place !== field || (!field.isLeaf() && !root.child(key)));
}

/** Another envelope, as in `{ error: { message } }` or `{ errors: { formErrors, fieldErrors } }`. */
const isWrapper = (name: string, value: unknown): boolean =>
  isObject(value) && (SUMMARIES.includes(fold(name)) || isObject(value.fieldErrors));

/** Of the outermost members, those that hold a field's messages. */
function aboutFields(entries: [string, unknown][], root: Place, hasSummary: boolean, hasContainer: boolean) {
  const isField = (name: string) => !!placeOfName(root, name)?.path.length;
  const isReserved = (name: string) =>
    SUMMARIES.includes(fold(name)) || [OF_ENVELOPE, TRACE_ID, STACK].some((names) => names.test(fold(name)));
  // A body that gives an ordinary field a bare string may do so for `message` and `title` too.
  const hasBareStrings = entries.some(
    ([name, value]) => isText(value) && !isCode(value) && !isReserved(name) && isField(name),
  );

  function isMessage(name: string, text: string): boolean {
    if (hasContainer || TRACE_ID.test(fold(name))) return false;
    if (!hasSummary && !isReserved(name)) return true;
    if (!isField(name) || (isCode(text) && (hasSummary || fold(name) !== 'title'))) return false;
    return !hasSummary || hasBareStrings;
  }

  return entries.filter(([name, value]) => {
    if (isText(value)) return isMessage(name, value);
    if (isField(name)) return Array.isArray(value) || !hasContainer;
    if (STACK.test(fold(name))) return false;
    return (Array.isArray(value) && value.every(isText)) || !(hasSummary || hasContainer || isReserved(name));
  });
}
