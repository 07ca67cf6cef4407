import { getCurrentInstance, onMounted, onScopeDispose, watch, type Ref } from 'vue'

/** As much of vue-router as is used here, so that it need not be a dependency. */
interface Router {
  currentRoute: Ref<{ path: string; hash: string; query: Record<string, unknown> }>
  push(to: { path: string; query: Record<string, unknown>; hash: string; replace: boolean }): Promise<unknown>
}

type Write = (value: string | undefined, replace: boolean) => void

/** A router drops a navigation when another starts, so the tables of a page take turns. */
const lastWrites = new WeakMap<Router, Promise<unknown>>()

function inRouter(router: Router, key: string, onValue: (value: string | undefined) => void): Write {
  const route = () => router.currentRoute.value
  const { path } = route()
  let writing = 0

  function read() {
    const value = route().query[key]
    const first: unknown = Array.isArray(value) ? value[0] : value
    return first as string | null | undefined
  }

  watch(
    read,
    (value) => {
      // The route changes before a page that is being left has gone.
      const isOnPage = route().path === path
      if (isOnPage && !writing) onValue(value ?? undefined)
    },
    { immediate: true, flush: 'sync' },
  )

  return (value, replace) => {
    async function write() {
      if (route().path !== path) return
      const entries = Object.entries(route().query).filter(([name]) => name !== key)
      if (value !== undefined) entries.push([key, value])
      writing++
      try {
        await router.push({ path, query: Object.fromEntries(entries), hash: route().hash, replace })
      } finally {
        writing--
      }
    }
    const lastWrite = lastWrites.get(router) ?? Promise.resolve()
    lastWrites.set(router, lastWrite.then(write, write))
  }
}

function inHistory(key: string, onValue: (value: string | undefined) => void): Write {
  const read = () => onValue(new URLSearchParams(location.search).get(key) ?? undefined)
  // A server can't see the URL here, so the view is opened only after hydration.
  onMounted(() => {
    read()
    addEventListener('popstate', read)
  })
  onScopeDispose(() => globalThis.removeEventListener?.('popstate', read))

  return (value, replace) => {
    // Other parameters keep their very spelling.
    const pairs = location.search
      .slice(1)
      .split('&')
      .filter((pair) => pair && !new URLSearchParams(pair).has(key))
    if (value !== undefined) pairs.push(new URLSearchParams([[key, value]]).toString())
    const url = new URL(location.href)
    url.search = pairs.join('&')
    if (replace) history.replaceState(history.state, '', url)
    else history.pushState(history.state, '', url)
  }
}

/**
 * Follows one parameter of the URL, through the app's router if it has one, and gives a function that sets it.
 * `onValue` hears the first value and each change from outside, but not what that function writes.
 *
 *     const write = useUrlParameter('view', onValue) // at ?tab=2&view=a, calls onValue('a')
 *     write('b', false)                              // pushes ?tab=2&view=b
 *     write(undefined, true)                         // replaces that with ?tab=2
 */
export function useUrlParameter(key: string, onValue: (value: string | undefined) => void): Write {
  const { $router } = getCurrentInstance()!.appContext.config.globalProperties as { $router?: Router }
  return $router ? inRouter($router, key, onValue) : inHistory(key, onValue)
}
