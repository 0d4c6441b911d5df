import { Map as ImmutableMap } from 'immutable';
import type { FieldNode } from '../model';

/** Marks that belong to nodes, and so move with their rows, together with their listing by keypath for `formState`. */
export class Listing<Mark> {
  readonly marks = new Map<FieldNode, Mark>();
  /** Keeps its identity unless its content changes. */
  byKeypath = ImmutableMap<string, Mark>();

  set(node: FieldNode, mark: Mark | undefined): void {
    if (mark !== undefined) {
      this.marks.set(node, mark);
      this.byKeypath = this.byKeypath.set(node.keypath, mark);
    } else if (this.marks.delete(node)) {
      this.byKeypath = this.byKeypath.delete(node.keypath);
    }
  }

  /** For when nodes have got other keypaths. */
  relist(): void {
    const listed = ImmutableMap(Array.from(this.marks, ([node, mark]) => [node.keypath, mark] as const));
    if (!listed.equals(this.byKeypath)) this.byKeypath = listed;
  }
}
