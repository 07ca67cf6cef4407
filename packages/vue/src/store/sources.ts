import type { Engine, Query, QueryResult, Source, UnknownRecord } from '@frxt/core'
import { computed, type Ref } from 'vue'
import { extrasPart } from '../extras/part.js'
import type { StoreOptions } from './data.js'
import { appPagedSources, withoutHostSteps, type Host } from './host.js'
import { loadingParts, unlessMissing, withParts } from './parts.js'
import type { useRowChanges } from './row-changes.js'

interface Given {
  engine: Ref<Engine>
  options: Ref<StoreOptions>
  remote: Ref<Source | undefined>
  host: Readonly<Ref<Host>>
  changes: ReturnType<typeof useRowChanges>
  hasFewCells(): boolean
  isHydrating(): boolean
}

/** Whom the table asks: the app's source, or the engine, at once or in slices. */
export function useSources({ engine, options, remote, host, changes, hasFewCells, isHydrating }: Given) {
  const appPagedSource = appPagedSources()
  const isSmall = computed(() => (void changes.rowsVersion.value, hasFewCells()))

  function localSource(isAtOnce: boolean): Source {
    if (host.value.isAppPaged) return appPagedSource(engine.value, options.value)
    return withoutHostSteps(isAtOnce ? engine.value : changes.calm(engine.value.sliced), host.value)
  }

  function source(): Source {
    if (remote.value) return withoutHostSteps(remote.value, host.value)
    return loadingParts(
      localSource(isSmall.value || isHydrating() || !!host.value.isPrinting || typeof window === 'undefined'),
    )
  }

  /** Answers at once, however long that takes. Undefined where the rows are on a server, or a part is still loading. */
  function queryNow(query: Query): QueryResult<UnknownRecord> | undefined {
    return remote.value ? undefined : unlessMissing(() => localSource(true).query(query) as QueryResult<UnknownRecord>)
  }

  /** A source that keeps the rows as they are now. A server can't be made to. */
  async function frozen(): Promise<Source> {
    if (remote.value || host.value.isAppPaged) return source()
    const steps = host.value
    const copy = await withParts(() => extrasPart.get().frozenSource(engine.value, options.value, !hasFewCells()))
    return loadingParts(withoutHostSteps(copy, steps))
  }

  return { source, queryNow, frozen }
}
