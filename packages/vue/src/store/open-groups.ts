import { computed, shallowRef, watch, type Ref } from 'vue'
import type { Host } from './host.js'

/** Each opened group costs a query and a table of rows, so one click opens no more than this. */
export const MOST_OPENED = 50

interface Line {
  openId: string
  contents?: { groups: Line[]; isLoading: boolean }
}

const allIn = (lines: readonly Line[]): Line[] => lines.flatMap((line) => [line, ...allIn(line.contents?.groups ?? [])])

/** Opens the page's groups and then, level by level as they arrive, the groups inside them. Or closes all. */
export function useOpeningAll(opened: Ref<string[]>, lines: Readonly<Ref<Line[]>>, host: Readonly<Ref<Host>>) {
  const closed = computed(() => allIn(lines.value).flatMap(({ openId, contents }) => (contents ? [] : openId)))
  /** How many more the last click may open. */
  const left = shallowRef(0)
  const stopOpening = () => void (left.value = 0)
  const open = (ids: string[]) => (opened.value = [...new Set([...opened.value, ...ids])])

  function openLevel() {
    const ids = closed.value.slice(0, left.value)
    left.value = ids.length ? left.value - ids.length : 0
    if (ids.length) open(ids)
  }
  watch(
    () => left.value > 0 && allIn(lines.value),
    (all) => all && !all.some(({ contents }) => contents?.isLoading) && openLevel(),
    // By then an app's v-model has handed the last level back, which would otherwise undo the next.
    { flush: 'post' },
  )

  return {
    stopOpening,
    canOpenGroups: computed(() => lines.value.length > 0 || !!host.value.groupIds),
    /** Whether one click would leave some of the shown groups closed. */
    hasManyClosed: computed(() => closed.value.length > MOST_OPENED),
    openAllGroups() {
      // The host's groups have their rows already.
      if (host.value.groupIds) return void open(host.value.groupIds())
      left.value = MOST_OPENED
      openLevel()
    },
    closeAllGroups() {
      stopOpening()
      opened.value = []
    },
  }
}
