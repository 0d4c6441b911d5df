/** Each item under each of its names. */
export function groupBy<Item, Name>(items: Iterable<Item>, namesOf: (item: Item) => Iterable<Name>): Map<Name, Item[]> {
  const groups = new Map<Name, Item[]>();
  for (const item of items) {
    for (const name of namesOf(item)) {
      if (!groups.has(name)) groups.set(name, []);
      groups.get(name)!.push(item);
    }
  }
  return groups;
}
