// Standard Schema cannot be asked what is optional or nullable, so this finds out by running the schema again.
import { isDate } from '../../data/equality';
import { isPlainObject } from '../../data/plain';
import { keysOfIssue } from '../../form/validation/schema';
import { isPromise } from '../../runtime/timing';
import type { SchemaIssue, SchemaResult, StandardSchema } from '../../types/validation';
import { declaresNull, declaresRequired, isAboutUnion, isRefinement, isWrongType, mayWantText } from './schemaHints';

type Standard = StandardSchema['~standard'];

/** `null`, a text that is empty or only white space, or a group that has nothing else. */
interface Blank {
  readonly path: readonly string[];
  /** For a group: the outermost blanks in it. */
  readonly parts?: readonly Blank[];
}

/** What the schema sees in the place of blanks. Any other blank is missing, and any other group is there. */
type StandIns = ReadonlyMap<Blank, unknown>;

interface Trial {
  readonly standIns: StandIns;
  readonly result: SchemaResult;
}

/** Yields the stand-ins for each run and gets its result, so that the same steps serve sync and async schemas. */
type Steps<Result> = Generator<StandIns, Result, SchemaResult>;

/** No type takes this, but whatever coerces `null` to 0 does the same to it. */
const LIKE_ZERO = { valueOf: () => 0 };

/** The same schema for the same one, so that an inline call does not ask an async schema again at each render. */
const wrapped = /* @__PURE__ */ new WeakMap<StandardSchema, StandardSchema>();

/**
 * A schema that sees a blank text, `null` or a group of them as missing, or as `null` where it takes only that. An
 * erased optional field passes, and is not coerced to 0. With blanks, the schema may run more than once.
 *
 * @example
 * useForm({ schema: withoutBlanks(z.object({ email: z.email().optional() })) });
 */
export function withoutBlanks<Schema extends StandardSchema>(schema: Schema): Pick<Schema, '~standard'> {
  if (!wrapped.has(schema)) {
    const standard = schema['~standard'];
    const validate = (value: unknown) =>
      follow(check(standard, value), (standIns) => standard.validate(fillIn(value, standIns)));
    wrapped.set(schema, { '~standard': { ...standard, validate } });
  }
  return wrapped.get(schema) as Schema;
}

/** Stays synchronous for as long as the schema does. */
function follow(
  steps: Steps<SchemaResult>,
  run: (standIns: StandIns) => ReturnType<Standard['validate']>,
  step = steps.next(),
): ReturnType<Standard['validate']> {
  if (step.done) return step.value;
  const proceed = (result: SchemaResult) => follow(steps, run, steps.next(result));
  const recover = (error: unknown) => follow(steps, run, steps.throw(error));
  let answer;
  try {
    answer = run(step.value);
  } catch (error) {
    return recover(error);
  }
  return isPromise(answer) ? Promise.resolve(answer).then(proceed, recover) : proceed(answer);
}

function* check(standard: Standard, value: unknown): Steps<SchemaResult> {
  const standIns = new Map();
  let trial: Trial = { standIns, result: yield standIns };
  if (!trial.result.issues) return trial.result;

  const outermost = blanksIn(value, []);
  // A group goes before its parts, whose issues do not count if it may be left out.
  for (let blanks = outermost; blanks.length;) {
    const groups = refusedAmong(blanks, trial).filter((blank) => blank.parts);
    trial = yield* keepAccepted(trial, groups, undefined, () => false);

    const issuesAt = indexIssues(trial);
    const maybeNull = refusedAmong(blanks, trial).filter((blank) => isWorthNull(standard, blank, issuesAt(blank.path)));
    // The app's own check of a `null` has more to say than that the value is missing.
    const takesNull = ({ path }: Blank, issues: readonly SchemaIssue[]) =>
      declaresNull(standard, path) ?? (issues.length > 0 && issues.every(isRefinement));
    trial = yield* keepAccepted(trial, maybeNull, null, (blank, issues) => !blank.parts && takesNull(blank, issues));

    blanks = refusedAmong(blanks, trial).flatMap((blank) => blank.parts ?? []);
  }
  trial = yield* withoutCoercedNulls(standard, trial);
  return yield* withMessagesForText(standard, trial, outermost.flatMap(leavesOf));
}

/** A check of the app's own that misses a value would be fooled by `null`. */
function isWorthNull(standard: Standard, { path }: Blank, issues: readonly SchemaIssue[]): boolean {
  const isMissedByApp = issues.length > 0 && issues.every(isRefinement) && !declaresRequired(standard, path);
  return !isMissedByApp && (declaresNull(standard, path) ?? true);
}

/** Puts `standIn` in the place of the blanks, and takes it back where the schema refuses it, unless it is to stay. */
function* keepAccepted(
  trial: Trial,
  blanks: readonly Blank[],
  standIn: unknown,
  staysAnyway: (blank: Blank, issues: readonly SchemaIssue[]) => boolean,
): Steps<Trial> {
  const next = yield* tryWith(trial, blanks, standIn);
  if (!next) return trial;
  const issuesAt = indexIssues(next);
  const refused = new Set(refusedAmong(blanks, next).filter((blank) => !staysAnyway(blank, issuesAt(blank.path))));
  if (!refused.size) return next;
  const accepted = blanks.filter((blank) => !refused.has(blank));
  return (yield* tryWith(trial, accepted, standIn)) ?? trial;
}

/** Gives nothing if there are no blanks, or if the schema throws: it was not written for these stand-ins. */
function* tryWith(trial: Trial, blanks: readonly Blank[], standIn: unknown): Steps<Trial | undefined> {
  if (!blanks.length) return undefined;
  const standIns = new Map(trial.standIns);
  for (const blank of blanks) standIns.set(blank, standIn);
  try {
    return { standIns, result: yield standIns };
  } catch {
    return undefined;
  }
}

/** A field that coerces takes `null` too. The output tells it from a nullable one, but most failures have no output. */
function* withoutCoercedNulls(standard: Standard, trial: Trial): Steps<Trial> {
  const nulls = [...trial.standIns.keys()].filter((blank) => trial.standIns.get(blank) === null);
  const { value: output } = trial.result as { value?: unknown };
  const outputAt = ({ path }: Blank) => path.reduce((parent, key) => Object(parent)[key] as unknown, output);
  const coerced = nulls.filter((blank) => isCoercedNull(outputAt(blank)));
  const doubtful = nulls.filter((blank) => outputAt(blank) !== null && !declaresNull(standard, blank.path));

  const probe = yield* tryWith(
    trial,
    doubtful.filter((blank) => !blank.parts),
    LIKE_ZERO,
  );
  const strict = new Set(probe ? refusedAmong(doubtful, probe) : []);
  const dropped = [...coerced, ...doubtful.filter((blank) => !blank.parts && !strict.has(blank))];
  if (!dropped.length) return trial;
  const standIns = new Map(trial.standIns);
  for (const blank of dropped) standIns.delete(blank);
  return { standIns, result: yield standIns };
}

const isCoercedNull = (output: unknown): boolean =>
  output === 0 || output === 'null' || ((isDate(output) || typeof output === 'bigint') && Number(output) === 0);

/** Words the issues of missing texts as the schema words those of empty ones. Whatever fails still does. */
function* withMessagesForText(standard: Standard, trial: Trial, leaves: readonly Blank[]): Steps<SchemaResult> {
  const issuesAt = indexIssues(trial);
  const missing = leaves.filter(
    (blank) => !trial.standIns.has(blank) && issuesAt(blank.path).some((issue) => mayWantText(standard, issue)),
  );
  const withText = yield* tryWith(trial, missing, '');
  if (!withText) return trial.result;

  const textIssuesAt = indexIssues(withText);
  const replacements = new Map<SchemaIssue, readonly SchemaIssue[]>();
  for (const { path } of missing) {
    const better = textIssuesAt(path).filter((issue) => !isWrongType(issue));
    if (better.length) issuesAt(path).forEach((issue, index) => replacements.set(issue, index ? [] : better));
  }
  return { issues: issuesOf(trial).flatMap((issue) => replacements.get(issue) ?? issue) };
}

/** ArkType's issues are a subclass of Array that `flatMap` cannot copy. */
const issuesOf = ({ result }: Trial): SchemaIssue[] => Array.from(result.issues ?? []);

const pathOf = (issue: SchemaIssue): string[] => keysOfIssue(issue.path).map(String);

const idOf = (path: readonly string[]): string => JSON.stringify(path);

/** The ids of the path and of all above it. */
const idsAlong = (path: readonly string[]): string[] => [...path.map((_, end) => idOf(path.slice(0, end))), idOf(path)];

function indexIssues(trial: Trial): (path: readonly string[]) => readonly SchemaIssue[] {
  const byId = new Map<string, SchemaIssue[]>();
  for (const issue of issuesOf(trial)) {
    const id = idOf(pathOf(issue));
    byId.set(id, [...(byId.get(id) ?? []), issue]);
  }
  return (path) => byId.get(idOf(path)) ?? [];
}

/** The blanks that have an issue at or under them, or are in a union that has one. */
function refusedAmong(blanks: readonly Blank[], trial: Trial): Blank[] {
  const issues = issuesOf(trial);
  const failing = new Set(issues.flatMap((issue) => idsAlong(pathOf(issue))));
  const unions = new Set(issues.filter(isAboutUnion).map((issue) => idOf(pathOf(issue))));
  return blanks.filter(({ path }) => failing.has(idOf(path)) || idsAlong(path).some((id) => unions.has(id)));
}

const isBlankLeaf = (value: unknown): boolean => value == null || (typeof value === 'string' && !value.trim());

const isContainer = (value: unknown): value is object => Array.isArray(value) || isPlainObject(value);

const isAllBlank = (value: unknown): boolean =>
  isContainer(value) ? Object.values(value).every(isAllBlank) : isBlankLeaf(value);

/** The outermost blanks. A list is none, since its rows were added on purpose. */
function blanksIn(value: unknown, path: readonly string[]): Blank[] {
  if (!isContainer(value)) return isBlankLeaf(value) ? [{ path }] : [];
  const parts = Object.entries(value).flatMap(([key, child]) => blanksIn(child, [...path, key]));
  return !Array.isArray(value) && isAllBlank(value) ? [{ path, parts }] : parts;
}

const leavesOf = (blank: Blank): Blank[] => blank.parts?.flatMap(leavesOf) ?? [blank];

/** A missing row is `undefined`, so that the others keep their indexes. */
function fillIn(data: unknown, standIns: StandIns): unknown {
  const byId = new Map(Array.from(standIns, ([{ path }, standIn]) => [idOf(path), standIn]));
  function copy(value: unknown, path: readonly string[]): unknown {
    if (byId.size && byId.has(idOf(path))) return byId.get(idOf(path));
    if (!isContainer(value)) return isBlankLeaf(value) ? undefined : value;
    if (Array.isArray(value)) return value.map((row, index) => copy(row, [...path, String(index)]));
    const entries = Object.entries(value).map(([key, child]) => [key, copy(child, [...path, key])]);
    return Object.fromEntries(entries.filter(([, child]) => child !== undefined));
  }
  return copy(data, []);
}
