import type { Engine, Query, QueryResult, Source, UnknownRecord } from '@frxt/core'
import { computed, type Ref } from 'vue'
import type { StoreOptions } from './data/options.js'
import { appPagedSources, withoutHostSteps, type Host } from './host.js'
import { frozenSource } from './frozen.js'
import { awaitsPatterns, loadingPatterns } from './patterns.js'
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
    return loadingPatterns(
      localSource(isSmall.value || isHydrating() || !!host.value.isPrinting || typeof window === 'undefined'),
      engine.value.language,
    )
  }

  /** Answers at once, however long that takes. Undefined where the rows are on a server, or re2js is still loading. */
  function queryNow(query: Query): QueryResult<UnknownRecord> | undefined {
    if (remote.value || awaitsPatterns(query, engine.value.language)) return
    return localSource(true).query(query) as QueryResult<UnknownRecord>
  }

  /** A source that keeps the rows as they are now. A server can't be made to. */
  async function frozen(): Promise<Source> {
    if (remote.value || host.value.isAppPaged) return source()
    const steps = host.value
    const copy = await frozenSource(engine.value, options.value, !hasFewCells())
    return loadingPatterns(withoutHostSteps(copy, steps), engine.value.language)
  }

  return { source, queryNow, frozen }
}
