// Reading what was posted along the shape of the stored data. A name that the shape does not have is never looked at.
import { List, isSet } from 'immutable';
import { ABSENT, childOf, entryOf, isContainer, isKeyed, isList, keysOf } from '../data/containers';
import { toImmutable, toMap } from '../data/convert';
import { isBlank } from '../data/equality';
import { idKeyOf, idOf, type IdKeys } from '../data/identity';
import { asIndex, type Path, type Segment } from '../data/keypath';
import { membersOf } from '../input/choices';
import { childPatterns, compilePatterns } from '../tree/patterns';
import type { Pattern } from '../tree/state';
import type { PostedInput, SubmissionOptions } from '../types/posted';
import type { ErrorObject } from '../types/validation';
import { thrownToError } from '../validation/results';
import { hasContent, isEmptyEntry, isNoFile, nothingPosted, toTree, type Entry, type Posted } from './entries';
import { UNKNOWN_TYPE, readLeaf } from './leaves';

/** A field that could not be read, and the text that was posted for it, if it was one text. */
export interface Fault {
  readonly path: Path;
  readonly error: ErrorObject;
  readonly text?: string;
}

interface Place {
  readonly path: Path;
  readonly posted: Posted;
  readonly stored: unknown;
  /** A value that shows the type. Where `stored` is blank, another row may have one. */
  readonly example: unknown;
  readonly patterns: readonly Pattern[];
}

/** One value with every key that any of `values` has, and with something that is not `null` wherever any has. */
function exampleOf(values: unknown[]): unknown {
  const filled = values.filter((value) => value != null);
  const [first] = filled;
  if (isKeyed(first)) {
    const keys = [...new Set(filled.flatMap(keysOf))];
    return toMap(keys.map((key) => [key, exampleOf(filled.map((value) => childOf(value, key)))]));
  }
  return isList(first) || isSet(first) ? List([exampleOf(filled.flatMap(membersOf))]) : first;
}

export function readPosted(entries: [string, Entry][], clean: unknown, options: SubmissionOptions, idKeys: IdKeys) {
  const { inputs = {}, keep = [] } = options;
  const faults: Fault[] = [];
  const namesAt = ({ patterns }: Place) => patterns.flatMap((pattern) => pattern.entries.map(({ name }) => name));
  // A row of unticked boxes posts nothing. All such gaps together are no more than the entries, which bounds the work.
  let gapsLeft = entries.length;

  function read(place: Place): unknown {
    const { posted, stored } = place;
    const names = namesAt(place);
    if (names.some((name) => keep.includes(name))) return stored;
    const input: PostedInput = Object.assign({}, ...names.map((name) => inputs[name]));
    const isLeaf = stored != null && !isContainer(stored) && !isSet(stored);
    const example =
      input.shape === undefined ? (isLeaf ? stored : place.example) : exampleOf([toImmutable(input.shape)]);

    const hasOwnText = posted.entries.some((entry) => !isEmptyEntry(entry));
    const wouldDropText = input.parse
      ? isList(example) && posted.entries.length > 1
      : hasOwnText && (isKeyed(example) || (isList(example) && isContainer(example.first())));
    if (wouldDropText) {
      faults.push({ path: place.path, error: UNKNOWN_TYPE });
      return stored ?? null;
    }
    if (isList(example) && !input.parse) return readList({ ...place, example }, input);
    if (isKeyed(example) && !input.parse) {
      const staysBlank = stored === null && !hasContent(posted);
      return staysBlank ? null : readMap({ ...place, example });
    }
    if (example == null && !input.type && !input.parse && [...posted.children.values()].some(hasContent)) {
      faults.push({ path: place.path, error: UNKNOWN_TYPE });
      return stored ?? null;
    }
    // Of a hidden input and the checkbox after it, the checkbox counts.
    const entry = posted.entries[posted.entries.length - 1];
    try {
      return toImmutable(readLeaf(entry, stored, example, input));
    } catch (thrown) {
      faults.push({
        path: place.path,
        error: thrownToError(thrown),
        text: typeof entry === 'string' ? entry : undefined,
      });
      return null;
    }
  }

  const childPlace = (parent: Place, segment: Segment, stored: unknown, example: unknown, posted?: Posted): Place => ({
    path: [...parent.path, segment],
    posted: posted ?? parent.posted.children.get(asIndex(segment)) ?? nothingPosted(),
    stored,
    example,
    patterns: childPatterns(parent.patterns, segment, true),
  });

  function readMap(place: Place): unknown {
    const { path, posted, stored, example } = place;
    // A page need not post the id of the record that it edits.
    const ownId = path.length ? undefined : idKeyOf(stored, idKeys);
    const children = keysOf(example).map((key): [Segment, unknown] => {
      const child = childPlace(place, key, childOf(stored, key), childOf(example, key));
      return [key, key === ownId && !posted.children.has(key) ? child.stored : read(child)];
    });
    return toMap(children.filter(([, value]) => value !== undefined));
  }

  function readList(place: Place, input: PostedInput): unknown {
    const { posted, stored } = place;
    const storedRows = membersOf(stored);
    const example = childOf(place.example, 0);
    const { entries: own } = posted;
    const isNoChoiceOfFiles = own.length ? own.every(isNoFile) : input.type === 'file';
    if (isNoChoiceOfFiles) return stored;

    // A group of checkboxes, a multiple select and a file input post all their members under the List's own name.
    const members = own
      .filter((entry) => !isEmptyEntry(entry))
      .map((entry) => ({ ...nothingPosted(), entries: [entry] }));
    const rows = members.length && !isContainer(example) ? members : indexedRows(posted, storedRows.length, example);
    const byId = new Map(storedRows.map((row) => [idOf(row, idKeys), row]));
    return List(
      rows.map((row, index) => {
        const idEntry = idKeys.map((key) => row.children.get(key)?.entries[0]).find((entry) => entry !== undefined);
        const storedRow = idEntry === undefined ? storedRows[index] : byId.get(idEntry as string);
        const rowExample = example ?? (input.type ? exampleOfType(input.type) : undefined);
        return read(childPlace(place, index, storedRow, rowExample, row));
      }),
    );
  }

  function indexedRows({ children }: Posted, storedCount: number, example: unknown): Posted[] {
    const indexes = [...children.keys()]
      .filter((key) => typeof key === 'number')
      .sort((first, second) => first - second);
    // Nothing tells a last row of unticked boxes from one that was removed, so such rows all stay.
    let count = isOnlyBoxes(example) ? storedCount : 0;
    for (const index of indexes) {
      if (!isOfShape(children.get(index)!, example)) continue;
      const gap = Math.max(index - Math.max(count, storedCount), 0);
      if (gap > gapsLeft) break;
      gapsLeft -= gap;
      count = Math.max(count, index + 1);
    }
    return Array.from({ length: count }, (_, index) => children.get(index) ?? nothingPosted());
  }

  const patterns = [compilePatterns([...new Set([...Object.keys(inputs), ...keep])])];
  const values = readMap({ path: [], posted: toTree(entries), stored: clean, example: exampleOf([clean]), patterns });
  return { values, faults };
}

const exampleOfType = (type: string): unknown => (type === 'file' ? new Blob() : type === 'number' ? 0 : '');

const isOnlyBoxes = (example: unknown): boolean =>
  isKeyed(example)
    ? !isBlank(example) && keysOf(example).every((key) => isOnlyBoxes(example.get(key)))
    : typeof example === 'boolean';

/** Whether any name under a row is one that its shape has. */
function isOfShape(posted: Posted, example: unknown): boolean {
  if (isKeyed(example))
    return [...posted.children].some(
      ([key, child]) => entryOf(example, key) !== ABSENT && isOfShape(child, childOf(example, key)),
    );
  return example == null || isList(example) || posted.entries.length > 0;
}
