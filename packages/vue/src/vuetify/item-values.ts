import type { RecordId } from '@frxt/core'
import { standInIdOf } from '@frxt/core/internal'
import { computed, getCurrentInstance, toRaw, watchEffect, type ComputedRef } from 'vue'
import { valueAt } from '../support/value-at.js'
import type { InternalItem } from './vuetify-api.js'
import { WATCHED_RECORDS } from '../store/use-records.js'
import { isSame } from '../support/plain.js'
import { isDevelopment, warnOnce } from '../support/warn.js'
import { cellValue, keyOf, leavesOf, type Header } from './headers.js'
import type { Settings } from './settings.js'

/** What stands for a row in the selection: a record's id, or under `items` its item value or the item itself. */
export function useItemValues({ props, hasItems }: Settings, headers: ComputedRef<readonly Header[] | undefined>) {
  const instance = getCurrentInstance()!
  const itemValueOf = (item: object) => valueAt(item, props.itemValue ?? props.idField ?? 'id')
  const places = computed(() => {
    const items = props.items ?? []
    // Asking for an iterator follows the list, without making a proxy for each item.
    items.values()
    return new Map(toRaw(items).map((item, at) => [toRaw(item), at]))
  })
  const leaves = computed(() => leavesOf(headers.value ?? []).filter((header) => keyOf(header) !== undefined))

  /** Where no item has a value, the records' ids serve. */
  const hasItemValues = computed<boolean>((before = true) => {
    if (!hasItems.value) return false
    const items = props.items ?? []
    items.values()
    const looked = items.length > WATCHED_RECORDS ? toRaw(items) : items
    return items.length ? looked.some((item) => item && itemValueOf(item) != null) : before
  })
  // Beside other items' values, a position could be taken for one of them.
  const itemKeyOf = (item: object, id: RecordId) =>
    hasItemValues.value ? (itemValueOf(item) ?? standInIdOf(toRaw(item))) : id
  const valueOf = (item: object, id: RecordId): unknown => (props.returnObject ? item : itemKeyOf(item, id))

  function isSelectable(item: object): boolean {
    const selectable = valueAt(item, props.itemSelectable)
    return selectable === undefined || !!selectable
  }

  /** Gives a function that finds a row's value in a list. An object counts as there if an equal one is. */
  function finderIn(list: readonly unknown[]): (value: unknown) => number {
    const { valueComparator } = props
    if (valueComparator) return (value) => list.findIndex((listed) => valueComparator(listed, value))
    const exact = new Map(list.map((listed, at) => [toRaw(listed), at]))
    const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null
    const alike = new Map<unknown, number[]>()
    const bucketOf = (value: object) => (props.returnObject ? itemValueOf(value) : undefined)
    for (const [at, listed] of list.entries()) {
      // One of the table's own items stands for itself, even where another looks the same.
      if (!isObject(listed) || places.value.has(toRaw(listed))) continue
      if (!alike.has(bucketOf(listed))) alike.set(bucketOf(listed), [])
      alike.get(bucketOf(listed))!.push(at)
    }
    return (value) => {
      const equal = () =>
        isObject(value) ? alike.get(bucketOf(value))?.find((at) => isSame(list[at], value)) : undefined
      return exact.get(toRaw(value)) ?? equal() ?? -1
    }
  }

  function internalItemOf(item: object, id: RecordId): InternalItem<object> {
    return {
      type: 'item',
      key: itemKeyOf(item, id),
      get index() {
        return places.value.get(toRaw(item)) ?? -1
      },
      value: valueOf(item, id),
      selectable: isSelectable(item),
      get columns() {
        return Object.fromEntries(leaves.value.map((header) => [keyOf(header), cellValue(item, header)]))
      },
      raw: item,
    }
  }

  if (isDevelopment()) {
    watchEffect(() => {
      const isUsed = props.itemValue !== undefined || props.showSelect || props.showExpand
      if (!isUsed || props.returnObject || !props.items?.length) return
      const values = toRaw(props.items).filter(Boolean).map(itemValueOf)
      if (values.some((value) => value == null)) {
        warnOnce(instance, 'Some items have no item-value, so temporary ones stand for them. Set it to a unique key.')
      } else if (new Set(values).size < values.length) {
        warnOnce(instance, 'Some items share an item-value, so they are selected together. Set it to a unique key.')
      }
    })
  }

  return { hasItemValues, valueOf, finderIn, internalItemOf }
}

export type ItemValues = ReturnType<typeof useItemValues>
