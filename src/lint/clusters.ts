/** Items sorted into lists by a key, in the order in which they come. Node 20 has no `Map.groupBy`. */
export function clusters<Item>(items: readonly Item[], keyOf: (item: Item) => string): [Item, ...Item[]][] {
  const lists = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!lists.get(key)?.push(item)) lists.set(key, [item]);
  }
  return [...lists.values()];
}
