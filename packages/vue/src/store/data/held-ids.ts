import type { Engine, RecordId } from '@frxt/core'
import { hasHadStandInId, isStandInId, type LeanEngine } from '@frxt/core/internal'
import { toRaw, watch, type Ref } from 'vue'
import { isSame } from '../../support/plain.js'
import type { Host } from '../host.js'

interface Given {
  /** The selection and the expansion. */
  lists: Ref<RecordId[]>[]
  engine: Ref<LeanEngine<object>>
  host: Readonly<Ref<Host>>
  idField(): string | undefined
  hasSource(): boolean
  /** The rows that are drawn have ids of another kind than the engine now has. */
  onOtherKind(): void
}

/** What the lists hold: positions, the table's own item values, a source's ids, or the ids in a field. */
type Kind = 'positions' | 'values' | 'source' | `field ${string}`

/** The ids that these records have now. */
function idsByRecord(engine: Engine<object>, records: readonly (object | undefined)[]) {
  const found = new Map<object | undefined, RecordId | undefined>(records.map((record) => [record, undefined]))
  const { ids, items } = engine.query({ itemsPerPage: -1 })
  for (let at = 0; at < ids.length; at++) if (found.has(items[at])) found.set(items[at], ids[at])
  return found
}

/**
 * Keeps each entry of the selection and the expansion on its record as the records change. A record's own id needs no
 * care. A position or a stand-in moves with its record, and goes if that does. What can't be followed is dropped.
 */
export function useHeldIds({ lists, engine, host, idField, hasSource, onOtherKind }: Given) {
  /** As of the last change that left any records. */
  let kind: Kind | undefined

  function kindNow(): Kind | undefined {
    if (hasSource()) return 'source'
    // A store may outlive its table, and then still holds that table's values.
    const isTableGone = kind === 'values' && !host.value.selectionValueOf
    if (!engine.value.size || isTableGone) return kind
    if (host.value.selectsValues) return 'values'
    return engine.value.hasPositionIds ? 'positions' : `field ${idField() ?? 'id'}`
  }

  const valueOf = (id: RecordId) => host.value.selectionValueOf?.(engine.value.recordOf(id)!, id) ?? id
  const recordOf = (held: unknown) =>
    typeof held === 'object' || (kind === 'values' && !isStandInId(held))
      ? undefined
      : engine.value.recordOf(held as RecordId)

  function set(list: Ref<RecordId[]>, next: unknown[]) {
    if (!isSame(next, toRaw(list.value))) list.value = next as RecordId[]
  }

  /** What some entries become, given the records that they stood for. */
  function followed(held: RecordId[], records: (object | undefined)[], before: Kind, isNewList: boolean): unknown[] {
    const isSameKind = kind === before
    const isInPlace = (id: RecordId, at: number) => isSameKind && records[at] && recordOf(id) === records[at]
    if (held.every(isInPlace)) return held
    if (kind === 'source' || (isNewList && before === 'positions')) return held.filter((id) => typeof id === 'object')
    const ids = records.some(Boolean) ? idsByRecord(engine.value, records) : undefined
    const next = held.flatMap((id, at) => {
      if (typeof id === 'object' || isInPlace(id, at)) return [id]
      const moved = ids?.get(records[at])
      if (moved !== undefined) return [valueOf(moved)]
      if (!isSameKind || before === 'positions' || (records[at] && isStandInId(id))) return []
      // An id that was repeated may have passed to the other record that has it.
      return hasHadStandInId(recordOf(id)) ? [] : [id]
    })
    return [...new Set(next)]
  }

  /** Runs a change to the engine. */
  function through(change: () => void, { isNewList = false } = {}) {
    const before = kind
    const mayMove = before === 'positions' || engine.value.hasStandInIds
    const held = lists.map((list) => toRaw(list.value))
    const records = held.map((ids) => (mayMove ? ids.map(recordOf) : []))
    const hadRecords = engine.value.size > 0
    change()
    kind = kindNow()
    if (!before || !kind) return
    if (kind !== before) onOtherKind()
    // Positions that are given ahead of their records wait for those.
    if (before === 'positions' && !hadRecords) return
    // A source may well serve the same records under the same ids.
    if ([before, kind].includes('source') && ![before, kind].includes('positions')) return
    if (!mayMove && (kind === before || kind === 'values')) return
    for (const [at, list] of lists.entries()) set(list, followed(held[at]!, records[at]!, before, isNewList))
  }

  watch(
    () => host.value.selectsValues,
    () => through(() => {}),
  )

  return {
    through,
    /** Takes out the entries of records that are about to be removed. */
    drop(ids: readonly RecordId[]) {
      const markOf = (value: unknown) => (typeof value === 'object' ? toRaw(value) : String(value))
      const gone = new Set(ids.filter((id) => engine.value.recordOf(id)).map((id) => markOf(valueOf(id))))
      for (const list of lists)
        set(
          list,
          toRaw(list.value).filter((value) => !gone.has(markOf(value))),
        )
    },
    /** Throws for a number that is one item's position and another's item value, as either may be meant. */
    checkPositions(ids: readonly RecordId[]) {
      if (!host.value.selectsValues || !engine.value.hasPositionIds) return
      const asked = new Set(ids.filter((id) => engine.value.recordOf(id)).map(String))
      for (const id of asked.size ? engine.value.query({ itemsPerPage: -1 }).ids : []) {
        const value = valueOf(id)
        if (typeof value === 'object' || !asked.has(String(value)) || String(value) === String(id)) continue
        throw new Error(
          `[frxt] '${value}' is one item's position and another's item-value. Set id-field to a unique key. Nothing was removed.`,
        )
      }
    },
  }
}
