// Advice for developers on a keypath that names nothing, where the data shows what was meant.
import { ABSENT, isKeyed, isList, keysOf, valueAt } from '../../data/containers';
import { appendSegment, asIndex, fold, type Segment } from '../../data/keypath';
import { warnOnce } from '../../runtime/failures';
import type { FieldNode } from '../model';

/** The keys of each Map by their folded spellings, so that asking for n missing keys takes linear time. */
const spellings = /* @__PURE__ */ new WeakMap<object, Map<string, Segment>>();

export function warnOfKeypath(node: FieldNode): void {
  const { form, parent, segment } = node;
  if (!parent || node.value !== ABSENT || node.base !== ABSENT) return;
  const remedy = typeof asIndex(segment) === 'string' && remedyFor(parent, String(segment));
  if (remedy) warnOnce(form, `the data has no "${node.keypath}". ${remedy}.`);
  else warnOfKeypath(parent);
}

function remedyFor({ base, value, keypath }: FieldNode, key: string): string | undefined {
  if (isList(value) && valueAt(value, [0, key]) !== undefined)
    return `"${keypath}" is a List, so write an index, or '${keypath}.*.${key}' in \`fields\``;
  if (!isKeyed(base)) return undefined;
  const path = key.split('.');
  if (path.length > 1 && valueAt(base, path) !== undefined)
    return `Write its keys one by one, as in getIn(['${path.join("', '")}'])`;
  if (!spellings.has(base)) spellings.set(base, new Map(keysOf(base).map((each) => [fold(String(each)), each])));
  const meant = spellings.get(base)!.get(fold(key));
  return meant === undefined ? undefined : `It has "${meant}", so write field('${appendSegment(keypath, meant)}')`;
}
