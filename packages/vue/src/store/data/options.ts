import type { EngineOptions, UnknownRecord } from '@frxt/core'
import type { HostOptions } from '@frxt/core/internal'
import { shallowRef } from 'vue'

export type StoreOptions = EngineOptions<UnknownRecord, string> & HostOptions

/** The options that the app gave the store, with those of a table's props laid over them. */
export function layeredOptions() {
  const merged = shallowRef<StoreOptions>({})
  let ofApp: StoreOptions = {}

  function setFromProps(ofProps: StoreOptions) {
    const given = Object.entries(ofProps).filter(([, value]) => value !== undefined)
    merged.value = { ...ofApp, ...Object.fromEntries(given) }
  }

  return {
    merged,
    setFromProps,
    /** These replace what the props gave too. */
    setFromApp(next: StoreOptions) {
      ofApp = next
      setFromProps({})
    },
  }
}

export type LayeredOptions = ReturnType<typeof layeredOptions>
