import type { DataColumn } from './data-columns.js'

const DEEPEST = 3

/** The path to a key somewhere inside an item, as `metadata.name` is for `name`. */
function pathTo(key: string, holder: unknown, depth = 0): string | undefined {
  if (typeof holder !== 'object' || !holder || Array.isArray(holder) || depth > DEEPEST) return
  if (depth && Object.hasOwn(holder, key)) return key
  for (const [name, inner] of Object.entries(holder)) {
    const path = pathTo(key, inner, depth + 1)
    if (path) return `${name}.${path}`
  }
}

/**
 * Tells the developer which headers need a `value`. Beside columns that have data, one without is mostly for buttons, so
 * there it is named only if the item has its key further in.
 */
export function missingValuesMessage(unread: readonly DataColumn[], item: object, isAll: boolean): string | undefined {
  // Rows that are still to be filled have nothing for a value to point at.
  if (Object.keys(item).join() === 'id') return
  const named = unread.flatMap(({ key }) => {
    const path = pathTo(key, item)
    return path ? `'${key}' (perhaps value: '${path}')` : isAll ? `'${key}'` : []
  })
  if (!named.length) return
  const effect = isAll ? 'the table offers no box' : 'they cannot be asked about, sorted or exported'
  return `These columns find no data in the items, so ${effect}: ${named.join(', ')}. Give each header that shows data a value, as a path or a function.`
}
