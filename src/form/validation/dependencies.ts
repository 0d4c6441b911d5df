// The second and third arguments of a rule. They record what the rule reads, which makes its dependencies.
import { isCollection } from 'immutable';
import { entryOf, isContainer, present, valueAt, type Keyed } from '../../data/containers';
import { isIdentical } from '../../data/equality';
import { isSegment, type Path } from '../../data/keypath';
import type { RuleContext } from '../../types/validation';
import { warnOfKeypath } from '../tree/advice';
import { nodeAt } from '../tree/nodes';
import { pathOf } from '../tree/walk';
import { warnOfKey, watchPlainReads } from './advice';
import { isAttached } from './rules';
import type { Run } from './state';

// Both are proxies with a class for a handler, since a rule that ignores them should pay next to nothing for them.
export const trackedData = (run: Run): Keyed => new Proxy(run.rule.node.form.root.value as Keyed, new DataReader(run));

export const contextOf = (run: Run): RuleContext =>
  new Proxy({ path: pathOf(run.rule.node), props: undefined, signal: undefined }, new ContextReader(run)) as never;

class DataReader implements ProxyHandler<Keyed> {
  constructor(private readonly run: Run) {}

  get(editing: Keyed, name: PropertyKey): unknown {
    if (name === 'getIn') return (path: Iterable<string>, fallback?: unknown) => this.read(editing, path, fallback);
    if (name === 'get') return (key: string, fallback?: unknown) => this.read(editing, [key], fallback);
    if (process.env.NODE_ENV !== 'production' && !(name in editing) && editing.has(name)) {
      warnOfKey(this.run.rule.node, String(name));
    }
    this.watch(editing, []);
    return editing[name as keyof Keyed];
  }

  private read(editing: Keyed, segments: Iterable<string>, fallback: unknown): unknown {
    // Immutable's own error says what is wrong with such a path.
    if (typeof segments === 'string') return editing.getIn(segments);
    const path = [...segments];
    let value: unknown = editing;
    let depth = 0;
    while (depth < path.length && isContainer(value)) value = entryOf(value, path[depth++]!);
    // No field is inside a leaf, so the dependency is on the leaf, or on the place where one may come.
    this.watch(editing, path.slice(0, depth));
    if (depth < path.length) value = isCollection(value) ? value.getIn(path.slice(depth)) : undefined;
    if (process.env.NODE_ENV !== 'production') watchPlainReads(value);
    return present(value) === undefined ? fallback : value;
  }

  private watch(editing: Keyed, path: Path): void {
    const { run } = this;
    const { rule } = run;
    const { root } = rule.node.form;
    if (rule.run !== run || !isAttached(rule)) return;
    const node = nodeAt(root, path.every(isSegment) ? path : []);
    if (rule.reads?.has(node)) return;
    if (process.env.NODE_ENV !== 'production') warnOfKeypath(node);
    (rule.reads ??= new Set()).add(node);
    (node.validation.watchers ??= new Set()).add(rule);
    // A read after an `await` may come too late to hear of the change.
    if (editing === root.value) return;
    run.isOutdated ||= run.keypath !== rule.node.keypath || !isIdentical(present(node.value), valueAt(editing, path));
  }
}

/** Makes `props` and `signal` when they are asked for, so that a plain rule costs no AbortController. */
class ContextReader implements ProxyHandler<Record<PropertyKey, unknown>> {
  constructor(private readonly run: Run) {}

  get(context: Record<PropertyKey, unknown>, member: PropertyKey): unknown {
    const { run } = this;
    if (member === 'props') {
      return (context.props ??= new Proxy(run.props as Record<PropertyKey, unknown>, {
        get(props, name) {
          (run.propsRead ??= new Map()).set(name, props[name]);
          return props[name];
        },
      }));
    }
    if (member === 'path') run.readAt = run.keypath;
    if (member !== 'signal') return context[member];
    run.controller ??= new AbortController();
    if (run.wasAborted) run.controller.abort();
    return run.controller.signal;
  }
}

export const hasSameProps = ({ rule, propsRead = new Map() }: Run): boolean =>
  [...propsRead].every(([name, value]) => Object.is(Reflect.get(rule.node.form.props, name), value));
