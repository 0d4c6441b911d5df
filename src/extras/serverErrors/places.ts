// Finds the field that a server means by a name. It creates no nodes, since most of the names that it tries are wrong.
import { ABSENT, entryOf, hasMembers, isContainer, isKeyed, isList, keyIn, keysOf } from '../../data/containers';
import { asIndex, fold, isSegment, type Path, type Segment } from '../../data/keypath';
import { childAt, indexOfRow, type Tracked } from '../../data/tracked';
import type { FieldNode } from '../../form/model';
import { rowKeyAt } from '../../form/tree/nodes';
import { someUnder } from '../../form/tree/walk';

/** Under these names, frameworks list what is wrong with an object as a whole. */
const WHOLE_OBJECT = /^(|base|non_?field_?errors|__all__|__root__|_?errors|_schema)$/i;

/** Such as `Address` or `list[int]`. */
const TYPE_NAME = /^[A-Z]|\[/;

/** Reading a field creates its node too, so a node alone proves nothing. */
const isInUse = (field: FieldNode | undefined): boolean =>
  !!field && someUnder(field, (node) => node.input.bindings || node.validation.rules.length || node.listeners?.length);

/** A field as it was sent. `node` is where that field is now, which differs once its row has moved. */
export class Place {
  private readonly children = new Map<Segment, Place>();
  private members: Set<unknown> | undefined;
  private spellings: Map<string, Segment> | undefined;

  constructor(
    readonly path: Path,
    private readonly data: Tracked,
    private readonly node: FieldNode | undefined,
  ) {}

  get isList(): boolean {
    return isList(this.data.value);
  }

  /** The field of this name, in whichever letter case. */
  child(name: unknown): Place | undefined {
    if (!isSegment(name)) return undefined;
    const key = this.has(name) ? keyIn(this.data.value, name) : this.respell(String(name));
    if (key === undefined) return undefined;
    if (!this.children.has(key)) {
      this.children.set(key, new Place([...this.path, key], childAt(this.data, key), this.nodeFor(key)));
    }
    return this.children.get(key);
  }

  /** The field that has exactly this path. */
  find(path: readonly unknown[]): Place | undefined {
    return path.reduce<Place | undefined>((place, name) => place?.child(name), this);
  }

  /** The field that shows a message about this path, which may go on inside a leaf. */
  follow(path: readonly unknown[], hasTypeNames?: boolean): Place | undefined {
    if (!path.length) return this;
    const [name, ...rest] = path;
    const child = this.child(name);
    if (child) return child.follow(rest, hasTypeNames);
    if (this.isLeaf() || (!rest.length && typeof name === 'string' && WHOLE_OBJECT.test(name))) return this;
    if (!path.every(isSegment)) return undefined;
    // Pydantic puts a union's member into the path, by its type or its tag.
    const isType = hasTypeNames && TYPE_NAME.test(String(name));
    if (isType || (this.holds(name) && this.child(rest[0]))) return this.follow(rest, hasTypeNames);
    // Rails leaves the index out, unless it is told otherwise.
    if (this.isList) return typeof asIndex(name as Segment) === 'string' ? this : undefined;
    // Laravel does not escape the dots in a key.
    return rest.length ? this.child(path.join('.')) : undefined;
  }

  /** Whether this is what the user has sent here, or in a row of this List. */
  hasValue(text: string): boolean {
    const { value } = this.data;
    // A server may have trimmed it, or put it in lower case.
    const isTidied = typeof value === 'string' && value.trim().toLowerCase() === text.trim().toLowerCase();
    return isTidied || (!isKeyed(value) && this.holds(text));
  }

  /** Without an input of its own, an empty value may stand for a group. */
  isLeaf(): boolean {
    const { value } = this.data;
    return value == null || value === ABSENT ? !!this.node?.input.bindings : !isContainer(value);
  }

  private holds(member: unknown): boolean {
    const { value } = this.data;
    this.members ??= new Set(isKeyed(value) || hasMembers(value) ? value.toSeq().values() : []);
    return this.members.has(member);
  }

  private has(key: Segment): boolean {
    if (entryOf(this.data.value, key) !== ABSENT) return true;
    return !this.isList && isInUse(this.nodeFor(key));
  }

  private nodeFor(key: Segment): FieldNode | undefined {
    const rowKey = rowKeyAt(this.data, key);
    const slot = rowKey === undefined ? asIndex(key) : this.node && indexOfRow(this.node, rowKey);
    return slot === undefined ? undefined : this.node?.children?.get(slot);
  }

  private respell(name: string): Segment | undefined {
    // Zod's `_errors` is no spelling of a field called `errors`.
    if (this.isList || name === '_errors') return undefined;
    if (!this.spellings) {
      const keys = [...keysOf(this.data.value), ...(this.node?.children?.keys() ?? [])].filter((key) => this.has(key));
      this.spellings = new Map(keys.reverse().map((key) => [fold(String(key)), key]));
    }
    // Rails takes `lines_attributes`, and answers about `lines`.
    return this.spellings.get(fold(name)) ?? (name ? this.spellings.get(`${fold(name)}attributes`) : undefined);
  }
}
