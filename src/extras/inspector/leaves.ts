import { childOf, isContainer, keysOfBoth } from '../../data/containers';
import { isSame } from '../../data/equality';
import { appendSegment } from '../../data/keypath';

export interface LeafChange {
  readonly keypath: string;
  readonly before: unknown;
  readonly after: unknown;
  readonly isChanged: boolean;
}

/** Every leaf that either side has. */
export function leavesOf(before: unknown, after: unknown, keypath = ''): LeafChange[] {
  const keys = [before, after].every((side) => side == null || isContainer(side)) ? keysOfBoth(after, before) : [];
  if (!keys.length) return keypath ? [{ keypath, before, after, isChanged: !isSame(before, after) }] : [];
  return keys.flatMap((key) => leavesOf(childOf(before, key), childOf(after, key), appendSegment(keypath, key)));
}
