type Accessor = string | boolean | readonly (string | number)[] | ((item: object) => unknown) | null

const follow = (item: unknown, keys: readonly (string | number)[]) =>
  keys.reduce((holder, key) => (holder as Record<string, unknown> | undefined)?.[key], item)

/** Reads `name`, `owner.name`, `tags[0]`, `['owner', 'name']` or `(item) => …` from an item. */
export function valueAt(item: object, accessor: Accessor | undefined): unknown {
  if (accessor === true) return item
  if (typeof accessor === 'function') return accessor(item)
  if (!accessor) return
  if (typeof accessor !== 'string') return follow(item, accessor)
  const direct = follow(item, [accessor])
  return direct === undefined ? follow(item, accessor.split(/[.[\]]+/).filter(Boolean)) : direct
}
