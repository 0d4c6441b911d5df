// How a handle reads its node: through a preview if it has one, and noting the read if its reader asks for that.
import { present, valueAt, type Keyed } from '../../data/containers';
import { asIndex, type Path } from '../../data/keypath';
import type { FieldNode } from '../model';
import { findNode, nodeAt } from '../tree/nodes';
import { pathOf } from '../tree/walk';
import { rows, value, type Probe } from './probes';
import type { Reader } from './readers';

/** What a render shows in place of the form's values, until it is committed. */
export interface Preview {
  readonly clean: Keyed;
  readonly editing: Keyed;
  isOver?: boolean;
}

/** What is behind a handle. */
export interface Internals {
  readonly node: FieldNode;
  readonly reader: Reader;
  readonly preview?: Preview;
}

/** Gives the handle's node, or the one at a keypath under it, and notes what is about to be read of that. */
export function read(view: Internals, probe: Probe, keypath?: unknown): FieldNode {
  const target = keypath == null ? view.node : reach(view, findNode(view.node, keypath));
  view.reader.reads?.note(target, probe);
  return target;
}

/** An index names another field once the rows have moved, so the Lists on the way count as read. */
export function reach({ node: start, reader: { reads } }: Internals, target: FieldNode): FieldNode {
  for (let node = target; reads && node !== start; node = node.parent!) {
    if (typeof asIndex(node.segment) === 'number') reads.note(node.parent!, rows);
  }
  return target;
}

export function valueUnder(view: Internals, path: Path): unknown {
  view.reader.reads?.note(reach(view, nodeAt(view.node, path)), value);
  return valueAt(shownValue(view), path);
}

export const shownValue = ({ node, preview }: { node: FieldNode; preview?: Preview }): unknown =>
  preview && !preview.isOver ? valueAt(preview.editing, pathOf(node)) : present(node.value);
