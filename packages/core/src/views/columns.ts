import type { Field } from '../model/records.js'
import { own } from '../support/collections.js'
import { moveItem } from './sorting.js'

/** How a person has arranged the columns. Whatever it leaves out stays as the app set it. */
export interface ColumnLayout {
  order?: string[]
  hidden?: string[]
  /** Kept in sight at the start, in front of the others. */
  pinned?: string[]
  /** In pixels. */
  widths?: Record<string, number>
}

export interface ArrangedColumn extends Field {
  isHidden: boolean
  isPinned: boolean
  width?: number
}

export const clampWidth = (width: number) => Math.round(Math.min(2000, Math.max(64, width)))

/** All the fields in their shown order. At least one of them is not hidden. */
export function arrangeColumns(
  fields: readonly Field[],
  { order = [], hidden, pinned, widths }: ColumnLayout,
): ArrangedColumn[] {
  const places = new Map(order.map((name, place) => [name, place]))
  const [hiddenNames, pinnedNames] = [new Set(hidden), new Set(pinned)]
  const hidesAll = fields.every(({ name }) => hiddenNames.has(name))
  const placeOf = ({ name }: Field) => places.get(name) ?? order.length
  return fields
    .map(({ name, title, type }) => ({
      name,
      title,
      type,
      isHidden: !hidesAll && hiddenNames.has(name),
      isPinned: pinnedNames.has(name),
      width: own(widths, name),
    }))
    .sort((a, b) => Number(b.isPinned) - Number(a.isPinned) || placeOf(a) - placeOf(b))
}

export interface ColumnChange {
  isHidden?: boolean
  isPinned?: boolean
  /** Null for the width that its contents need. */
  width?: number | null
  /** The column whose place it takes. */
  placeOf?: string
}

export function changeColumn(
  fields: readonly Field[],
  layout: ColumnLayout,
  name: string,
  change: ColumnChange,
): ColumnLayout {
  const listed = (names: string[] = [], isIn: boolean | undefined) =>
    isIn === undefined ? names : [...names.filter((other) => other !== name), ...(isIn ? [name] : [])]
  const widths = Object.entries(layout.widths ?? {}).filter(([other]) => other !== name || change.width === undefined)
  if (change.width) widths.push([name, clampWidth(change.width)])

  let { order = [] } = layout
  let { isPinned } = change
  if (change.placeOf !== undefined) {
    const names = arrangeColumns(fields, layout).map((column) => column.name)
    order = moveItem(names, names.indexOf(name), names.indexOf(change.placeOf))
    isPinned = layout.pinned?.includes(change.placeOf) ?? false
  }
  return compactLayout({
    order,
    hidden: listed(layout.hidden, change.isHidden),
    pinned: listed(layout.pinned, isPinned),
    widths: Object.fromEntries(widths),
  })
}

export function compactLayout(layout: ColumnLayout): ColumnLayout {
  return Object.fromEntries(Object.entries(layout).filter(([, part]) => part && Object.keys(part).length))
}
