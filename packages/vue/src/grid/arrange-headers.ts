import type { ArrangedColumn } from '@frxt/core'
import { keyOf, leavesOf, type Header } from '../vuetify/headers.js'

type FieldOf = (header: Header) => ArrangedColumn | undefined

/**
 * Hides and orders headers as a person arranged their fields. `columns` are in their shown order. A header with no
 * field keeps its place, and one with children moves as a whole, to where its first child would go.
 */
export function arrangeHeaders(headers: readonly Header[], columns: readonly ArrangedColumn[]): Header[] {
  const byName = new Map(columns.map((column) => [column.name, column]))
  const fieldOf: FieldOf = (header) => byName.get(keyOf(header) ?? '')

  function arrange(siblings: readonly Header[]): Header[] {
    const shown = siblings.flatMap((header) => {
      if (!header.children) return fieldOf(header)?.isHidden ? [] : header
      const children = arrange(header.children)
      return children.length ? { ...header, children } : []
    })
    const placeOf = (header: Header) =>
      Math.min(...leavesOf([header]).flatMap((leaf) => (fieldOf(leaf) ? columns.indexOf(fieldOf(leaf)!) : [])))
    const movable = shown.filter((header) => placeOf(header) < Infinity)
    const moved = movable.toSorted((a, b) => placeOf(a) - placeOf(b))
    return shown.map((header) => moved[movable.indexOf(header)] ?? header)
  }
  return arrange(headers)
}

/** How many columns at the start are pinned: all up to the last one that a person pinned. */
export function pinnedCount(leaves: readonly Header[], columns: readonly ArrangedColumn[]): number {
  const pinned = new Set(columns.filter(({ isPinned }) => isPinned).map(({ name }) => name))
  return leaves.findLastIndex((header) => pinned.has(keyOf(header) ?? '')) + 1
}
