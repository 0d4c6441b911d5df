// Own properties that are made on first use. Whatever lists, copies or freezes the object finds them all.

/** The members' names are the keys of `tables`. One that the target already has, as a getter too, is left alone. */
export function lazyMembers<Target extends object, Members>(
  tables: readonly object[],
  make: (target: Target, name: keyof Members) => unknown,
) {
  const names = new Set<PropertyKey>(tables.flatMap(Object.keys));

  function add(target: Target, name: PropertyKey): unknown {
    const members = target as Record<PropertyKey, unknown>;
    if (name in members || !names.has(name)) return members[name];
    return (members[name] = make(target, name as keyof Members));
  }

  function addNow<Given extends Target>(target: Given): Given & Members {
    for (const name of names) add(target, name);
    return target as Given & Members;
  }

  const handler: ProxyHandler<Target> = {
    get: add,
    has: (target, name) => name in addNow(target),
    ownKeys: (target) => Reflect.ownKeys(addNow(target)),
    getOwnPropertyDescriptor: (target, name) => Reflect.getOwnPropertyDescriptor(addNow(target), name),
    preventExtensions: (target) => Reflect.preventExtensions(addNow(target)),
  };

  return { addNow, addLazily: (target: Target) => new Proxy(target, handler) as Target & Members };
}
