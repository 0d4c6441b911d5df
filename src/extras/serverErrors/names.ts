// The notations in which servers say where an error is.
import { MAX_DEPTH } from '../../data/keypath';
import { parseName } from '../../form/submit/errorShapes';
import { keysOfIssue } from '../../form/validation/schema';
import { locationKeyOf, locationOf } from './issues';
import { isObject, type Members } from './json';
import type { Place } from './places';

const POINTER = /^#?\/|^#$/;

/** The `$` or the dot that begins a JSONPath, and the `[]` that ends the name of a posted list. */
const AFFIXES = /^\$(\.|$|(?=\[))|^\.|\[]$/g;

const follow = (place: Place, path: readonly unknown[] | undefined, hasTypeNames?: boolean): Place | undefined =>
  path && path.length <= MAX_DEPTH ? place.follow(path, hasTypeNames) : undefined;

/** For a key as it is, `lines.0.qty`, `Lines[0].Qty`, `lines[0][qty]`, `$.lines[0].qty` and `/lines/0/qty`. */
export function placeOfName(from: Place, name: string): Place | undefined {
  return (
    from.child(name) ?? follow(from, POINTER.test(name) ? parsePointer(name) : parseName(name.replace(AFFIXES, '')))
  );
}

export function placeOfIssue(root: Place, issue: Members): Place | undefined {
  const place = locate(root, issue);
  // Ajv reports a missing key at the object that lacks it.
  return (isObject(issue.params) && place?.child(issue.params.missingProperty)) || place;
}

function locate(root: Place, issue: Members): Place | undefined {
  const location = locationOf(issue);
  if (Array.isArray(location)) {
    return locationKeyOf(issue) === 'loc'
      ? follow(root, withoutRequestPart(location), true)
      : follow(root, keysOfIssue(location));
  }
  if (typeof location !== 'string') return undefined;
  if (!POINTER.test(location)) return placeOfName(root, location);
  const path = parsePointer(location);
  const isInResource = path[0] === 'data' && (isObject(issue.source) || path[1] === 'attributes');
  return isInResource ? placeInResource(root, path) : follow(root, path);
}

/** RFC 6901. Only the form that begins with `#` is percent-encoded. */
function parsePointer(pointer: string): string[] {
  const segments = (pointer.startsWith('#') ? percentDecoded(pointer) : pointer).split('/').slice(1);
  return segments.map((segment) => segment.replace(/~1/g, '/').replace(/~0/g, '~'));
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** FastAPI begins with the part of the request. A form's values travel only in the body or the query. */
function withoutRequestPart(loc: unknown[]): unknown[] | undefined {
  const [part] = loc;
  if (part === 'body' || part === 'query') return loc.slice(1);
  return loc.length > 1 && (part === 'path' || part === 'header' || part === 'cookie') ? undefined : loc;
}

/** JSON:API points into its document, of which a form mostly holds just the attributes and relationships. */
function placeInResource(root: Place, path: string[]): Place | undefined {
  const [, section, ...inner] = path;
  if (section !== 'attributes' && section !== 'relationships') return undefined;
  const inDocument = root.find(path) ?? root.find(path.slice(1));
  if (inDocument) return inDocument;
  if (section === 'attributes') return follow(root, inner);
  const [name, , member] = inner;
  return root.find([name, member]) ?? root.child(name);
}
