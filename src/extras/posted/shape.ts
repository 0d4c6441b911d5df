// Reading what was posted along the shape of the stored data. A name that the shape does not have is never looked at.
import { List, isSet } from 'immutable';
import { ABSENT, childOf, entryOf, isContainer, isKeyed, isList, keysOf } from '../../data/containers';
import { toImmutable, toMap } from '../../data/convert';
import { isBlank } from '../../data/equality';
import { idKeyOf, type IdKeys } from '../../data/ids';
import type { Path, Segment } from '../../data/keypath';
import { membersOf } from '../../form/input/choices';
import { childPatterns, compilePatterns } from '../../form/tree/patterns';
import type { Pattern } from '../../form/tree/state';
import { thrownToError } from '../../form/validation/results';
import type { PostedInput, SubmissionOptions } from '../../types/posted';
import type { ErrorObject } from '../../types/validation';
import { Posted, entryThatCounts, isEmptyEntry, isNoFile, postedAlone, toTree, type Entry } from './entries';
import { exampleOf, isOfShape, isOnlyBoxes } from './examples';
import { isRadio, readLeaf, type Field } from './leaves';
import { maxNewFieldsOf } from './limits';
import { DUPLICATE_ROW, duplicatesIn, matchRows, type PostedId } from './rows';
import { UNKNOWN_TYPE, checked } from './texts';
import { isUnchangedSelection, isUnchangedText, postedTextOf, shownFor } from './unchanged';

/** A field that could not be read, and the text that was posted for it, if it was one text. */
export interface Fault {
  readonly path: Path;
  readonly error: ErrorObject;
  readonly text?: string;
}

interface Place extends Field {
  readonly path: Path;
  readonly posted: Posted;
  readonly patterns: readonly Pattern[];
  readonly isKept: boolean;
}

/** What a parent knows of a child. Its `input` serves where `inputs` has none. */
type Child = Pick<Field, 'stored' | 'example'> & { posted?: Posted; input?: PostedInput };

/** Gives nothing if the post adds too many fields. */
export function readPosted(entries: [string, Entry][], clean: unknown, options: SubmissionOptions, idKeys: IdKeys) {
  const { inputs = {}, keep = [] } = options;
  const faults: Fault[] = [];
  const nothing = new Posted();
  // A row of unticked boxes posts nothing. All such gaps together are no more than the entries, which bounds the work.
  let gapsLeft = entries.length;
  let newFields = 0;
  const isTooLarge = () => newFields > maxNewFieldsOf(options, faults.length > 0);

  function childPlace(parent: Place, segment: Segment, { stored, posted = nothing, ...child }: Child): Place {
    const patterns = childPatterns(parent.patterns, segment, true);
    const names = patterns.flatMap((pattern) => pattern.entries.map(({ name }) => name));
    const given = names.flatMap((name) => inputs[name] ?? []);
    const input: PostedInput = given.length ? Object.assign({}, ...given) : (child.input ?? {});
    const isLeaf = stored != null && !isContainer(stored) && !isSet(stored);
    const example =
      input.shape === undefined ? (isLeaf ? stored : child.example) : exampleOf([toImmutable(input.shape)]);
    const isKept = names.some((name) => keep.includes(name));
    return { path: [...parent.path, segment], posted, stored, example, input, patterns, isKept };
  }

  function read(place: Place): unknown {
    const { path, posted, stored, example, input } = place;
    if (stored === undefined) newFields++;
    if (place.isKept || isTooLarge()) return stored;
    const member = memberInputOf(place);
    if (member) return readSelection(place, member);
    if (input.type === 'file' || isRadio(input)) return readValue(place);
    if (isPostedWhole(place)) return stored;
    if (wouldDropText(place)) {
      faults.push({ path, error: UNKNOWN_TYPE });
      return stored ?? null;
    }
    if (input.parse || !isContainer(example)) return readValue(place);
    if (isList(example)) return readList(place);
    return stored === null && !posted.hasContent ? null : readMap(place);
  }

  function readValue(place: Place): unknown {
    const entry = entryThatCounts(place.posted);
    return orFault(place, () => readLeaf(entry, place), typeof entry === 'string' ? entry : undefined);
  }

  function orFault({ path }: Place, work: () => unknown, text?: string): unknown {
    try {
      return toImmutable(work(), path);
    } catch (thrown) {
      faults.push({ path, error: thrownToError(thrown), text });
      return null;
    }
  }

  const keyPlace = (parent: Place, key: Segment): Place =>
    childPlace(parent, key, {
      posted: parent.posted.child(key, parent.example),
      stored: childOf(parent.stored, key),
      example: childOf(parent.example, key),
    });

  function readMap(place: Place): unknown {
    // A page need not post the id of the record that it edits.
    const ownId = place.path.length ? undefined : idKeyOf(place.stored, idKeys);
    const children = keysOf(place.example).map((key): [Segment, unknown] => {
      const child = keyPlace(place, key);
      return [key, key === ownId && child.posted === nothing ? child.stored : read(child)];
    });
    return toMap(children.filter(([, value]) => value !== undefined));
  }

  /** A group of checkboxes, a multiple select and a file input post all their members under the field's own name. */
  function readSelection(place: Place, member: PostedInput): unknown {
    const { posted, stored, input } = place;
    const shown = shownFor(stored, input);
    const byText = new Map<Entry, unknown>(membersOf(shown).map((value) => [postedTextOf(value), value]));
    // An empty entry is a page's way to post an empty selection, unless a choice is known to be empty.
    const hasEmptyChoice = input.value === '' || byText.has('');
    const chosen = posted.entries.filter((entry) => !isEmptyEntry(entry) || (entry === '' && hasEmptyChoice));
    const isUnchanged =
      input.type === 'file' ? !chosen.length : stored !== undefined && isUnchangedSelection(chosen, shown);
    if (isUnchanged) return stored;

    const faultsBefore = faults.length;
    const example = input.parse ? undefined : childOf(place.example, 0);
    const members = chosen.map((entry, index) =>
      read(childPlace(place, index, { posted: postedAlone(entry), stored: byText.get(entry), example, input: member })),
    );
    const { parse } = input;
    if (!parse || faults.length > faultsBefore) return List(members);
    return orFault(place, () => checked(parse(input.type === 'file' ? members : List(members)), ''));
  }

  function readList(place: Place): unknown {
    const { path, posted, stored, input } = place;
    const own = posted.entries;
    if (own.length && own.every(isNoFile)) return stored;
    const storedRows = membersOf(stored);
    const example = childOf(place.example, 0) ?? (input.type && (input.type === 'number' ? 0 : ''));
    const members = own.filter((entry) => !isEmptyEntry(entry)).map(postedAlone);
    const postedRows = members.length ? members : indexedRows(posted, storedRows.length, example);

    const rowPlace = (index: number, row?: unknown) =>
      childPlace(place, index, { posted: postedRows[index], stored: row, example });
    const ids = postedRows.map((_, index) => postedIdOf(rowPlace(index)));
    const { matches, duplicates } = matchRows(ids, storedRows, idKeys);
    const rows = matches.map((match, index) => read(rowPlace(index, match)));
    for (const [index, key] of [...duplicates, ...duplicatesIn(rows, storedRows, idKeys)]) {
      faults.push({ path: [...path, index, key], error: DUPLICATE_ROW });
    }
    return List(rows);
  }

  /** The first id that holds something, as the row will have it, so that `07` is no way around the row with id 7. */
  function postedIdOf(row: Place): PostedId | undefined {
    const ids = idKeys.flatMap((key) => {
      if (entryOf(row.example, key) === ABSENT) return [];
      const place = keyPlace(row, key);
      const entry = entryThatCounts(place.posted);
      return entry === undefined ? [] : { key, value: readId(entry, place) };
    });
    return ids.find(({ value }) => !isBlank(value)) ?? ids[0];
  }

  function indexedRows({ children }: Posted, storedCount: number, example: unknown): Posted[] {
    const indexes = [...children.keys()]
      .filter((key) => typeof key === 'number')
      .sort((first, second) => first - second);
    // Nothing tells a last row of unticked boxes from one that was removed, so such rows all stay.
    let count = isOnlyBoxes(example) ? storedCount : 0;
    for (const index of indexes) {
      if (!isOfShape(children.get(index), example)) continue;
      const gap = Math.max(index - Math.max(count, storedCount), 0);
      if (gap > gapsLeft) break;
      gapsLeft -= gap;
      count = Math.max(count, index + 1);
    }
    return Array.from({ length: count }, (_, index) => children.get(index) ?? nothing);
  }

  const values = readMap({
    path: [],
    posted: toTree(entries),
    stored: clean,
    example: exampleOf([clean]),
    input: {},
    patterns: [compilePatterns([...new Set([...Object.keys(inputs), ...keep])])],
    isKept: false,
  });
  return isTooLarge() ? undefined : { values, faults };
}

/** For an input that holds a selection, the input that each member is read as. */
function memberInputOf({ example, input: { type, value, multiple } }: Field): PostedInput | undefined {
  if (type === 'checkbox' && value !== undefined) return { type: 'radio', value };
  if (type === 'file') return multiple || isList(example) ? { type } : undefined;
  // With a `type`, as in an e-mail input, `multiple` still means one text.
  return multiple && !type ? { type: 'hidden' } : undefined;
}

/** One input may show a whole List or Map as its text. */
function isPostedWhole({ posted, stored, input }: Place): boolean {
  if (!isContainer(stored) || (!input.format && input.type !== 'hidden')) return false;
  const [text, ...others] = posted.entries;
  return typeof text === 'string' && !others.length && isUnchangedText(postedTextOf(text), stored, input);
}

function wouldDropText({ posted, example, input }: Place): boolean {
  if (input.parse) return isList(example) && posted.entries.length > 1;
  if (example == null) return !input.type && posted.hasContentBelow;
  const hasNoText = isKeyed(example) || (isList(example) && isContainer(example.first()));
  return hasNoText && !posted.entries.every(isEmptyEntry);
}

/** Text that is no id of the example's type may still be that of a stored row of another. */
function readId(entry: Entry, field: Field): unknown {
  try {
    return toImmutable(readLeaf(entry, field));
  } catch {
    return entry;
  }
}
