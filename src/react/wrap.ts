// The manners of a higher-order component: refs, statics, default props and names, under every kind of decorator.
import React from 'react';
import { keepingLiveRules } from './ownership';

export type Props = Record<string, unknown>;

/** Renders the wrapped component with these props, and with the wrapper's `ref`. */
export type RenderInner = (props: Props) => React.ReactElement;

/** What React reads from a class, and would misread or warn of on a wrapper. */
const REACT_STATICS = /^(contextTypes?|childContextTypes|getDerivedStateFrom(Props|Error)|propTypes)$/;
const OWN_STATICS = /^(prototype|\$\$typeof|render|type|compare|displayName|WrappedComponent)$/;

export function wrap(
  label: string,
  Inner: React.ElementType & object,
  decoratorContext: unknown,
  useWrapper: (props: Props, renderInner: RenderInner) => React.ReactElement,
): never {
  if (process.env.NODE_ENV !== 'production' && Object(Inner) !== Inner)
    throw new Error(`keypath-form: ${label} needs a component, not ${Inner}.`);
  const Live = keepingLiveRules(Inner);

  function useRender(given: Props, ref: unknown) {
    return useWrapper(resolveProps(given, Wrapper), (all) => React.createElement(Live, ref ? { ...all, ref } : all));
  }

  // A standard decorator must return a function. Only React 19 hands a function its `ref`.
  const { addInitializer } = Object(decoratorContext) as Partial<ClassDecoratorContext>;
  const Wrapper: object = addInitializer
    ? function Decorated(props: Props) {
        return useRender(props, 'use' in React && props.ref);
      }
    : React.forwardRef(useRender as never);

  const { displayName, name } = Inner as React.FunctionComponent;
  const displayNameOf = (inner?: string) => `${label}(${inner || 'Component'})`;
  const ownName = displayNameOf(displayName || name);
  Object.assign(Wrapper, { displayName: ownName, WrappedComponent: Inner });
  hoistStatics(Inner, Wrapper);

  // Static fields are set after a standard decorator has run: on the class by some compilers, on its result by others.
  addInitializer?.call(decoratorContext, () => {
    const statics = Wrapper as Props;
    for (const key of Object.keys(statics)) {
      if (key === 'WrappedComponent' || statics[key] === ownName) continue;
      Reflect.set(innermost(Wrapper), key, statics[key]);
      if (REACT_STATICS.test(key)) delete statics[key];
      else Reflect.set(Inner, key, statics[key]);
    }
    statics.displayName = displayNameOf((Inner as React.FunctionComponent).displayName || name);
    hoistStatics(Inner, Wrapper);
  });
  return Wrapper as never;
}

const innermost = (component: { WrappedComponent?: object }): object =>
  component.WrappedComponent ? innermost(component.WrappedComponent) : component;

function hoistStatics(from: object | null, to: object): void {
  if (!from) return;
  hoistStatics(Object.getPrototypeOf(from), to);
  for (const key of Reflect.ownKeys(from)) {
    if (key in Function.prototype || REACT_STATICS.test(String(key)) || OWN_STATICS.test(String(key))) continue;
    Object.defineProperty(to, key, { ...Object.getOwnPropertyDescriptor(from, key), configurable: true });
  }
}

/** The same props give the same object, so that a render of the wrapper alone is no change of props. */
const resolved = /* @__PURE__ */ new WeakMap<Props, Props>();

/** React 19 gives defaults only to classes, but getters and rules must see them too. */
function resolveProps(given: Props, { defaultProps }: { defaultProps?: Props }): Props {
  if (!defaultProps && !('ref' in given)) return given;
  if (resolved.has(given)) return resolved.get(given)!;
  const props = { ...given };
  resolved.set(given, props);
  delete props.ref;
  for (const key in defaultProps) if (props[key] === undefined) props[key] = defaultProps[key];
  return props;
}
