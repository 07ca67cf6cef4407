import type { EngineOptions, RecordId, Records, Source } from '@frxt/core'
import { toRaw, triggerRef, type Ref } from 'vue'
import { debounced } from '../remote.js'
import type { LoadedRecords } from './loaded-records.js'
import type { LayeredOptions, StoreOptions } from './options.js'
import type { Updates } from './updates.js'

interface Given {
  options: LayeredOptions
  remote: Ref<Source | undefined>
  loaded: LoadedRecords
  updates: Updates
}

/** How an app, or a table's props, give the store records, a source and options. */
export function dataActions({ options, remote, loaded, updates }: Given) {
  /** A prop that is absent takes away only what a prop gave. */
  const isFromProp = { records: false, source: false }

  function loadSource(next: Source<object> | null | undefined) {
    if (!next && !remote.value) return
    loaded.heldIds.through(() => (remote.value = next ? debounced(toRaw(next) as Source) : undefined))
  }

  function needRecords(name: string) {
    if (remote.value) throw new Error(`[frxt] ${name} needs records. Change the source's rows, then call refresh().`)
  }

  return {
    /** Replaces the records, and the options with them if those are given. */
    setRecords<R extends object, const Extra extends string = never>(
      next: Records<R>,
      nextOptions?: EngineOptions<NoInfer<R>, Extra>,
    ) {
      isFromProp.records = false
      if (nextOptions) options.setFromApp(nextOptions as StoreOptions)
      updates.loadRecords(next, !!nextOptions)
    },

    /** Takes the rows from a source rather than from records, or stops doing so. */
    setSource(next: Source<object> | null | undefined) {
      isFromProp.source = false
      loadSource(next)
    },

    setOptions<R extends object, const Extra extends string = never>(next: EngineOptions<R, Extra>) {
      options.setFromApp(next as StoreOptions)
      updates.loadOptions()
    },

    /** For the table: its `records` prop, and on mount its options too. */
    setPropRecords(next: Records<object> | null | undefined, nextOptions?: StoreOptions) {
      if (nextOptions) options.setFromProps(nextOptions)
      if (next != null || isFromProp.records) updates.loadRecords(next ?? [], !!nextOptions)
      else if (nextOptions) updates.loadOptions()
      isFromProp.records = next != null
    },

    /** For the table: its `source` prop. */
    setPropSource(next: Source<object> | null | undefined) {
      if (next || isFromProp.source) loadSource(next)
      isFromProp.source = !!next
    },

    /** For the table: those of its props that are options. */
    setPropOptions(next: StoreOptions) {
      options.setFromProps(next)
      updates.loadOptions()
    },

    /** Reads the records again after they were changed in place. With ids, overrides run again only for those. A source is asked again. */
    refresh(ids?: readonly RecordId[]) {
      if (remote.value) triggerRef(remote)
      else updates.refresh(ids)
    },

    /** For the table: the reactive records that were edited, and whether some came, went or moved. */
    noticeChanges(edited: readonly object[], hasListChanged: boolean) {
      if (remote.value) triggerRef(remote)
      else updates.notice(edited, hasListChanged)
    },

    /** Puts each record in the place of the one with its id, or else adds it at the end. The app's list is left as it is. */
    upsertRecords<R extends object>(next: Records<R>) {
      needRecords('upsertRecords')
      updates.upsert(next)
    },

    /** Removes the records with these ids, also from the selection. The app's list is left as it is. */
    removeRecords(ids: readonly RecordId[]) {
      needRecords('removeRecords')
      updates.remove(ids)
    },

    /** A record as the app holds it, so that a slot which edits it is noticed. */
    asGiven: loaded.asGiven,
  }
}
