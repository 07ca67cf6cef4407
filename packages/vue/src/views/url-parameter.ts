import {
  getCurrentInstance,
  nextTick,
  onActivated,
  onDeactivated,
  onMounted,
  onScopeDispose,
  watch,
  type Ref,
} from 'vue'

interface Route {
  path: string
  hash: string
  query: Record<string, unknown>
}

type ScrollBehavior = (to: Route, ...others: unknown[]) => unknown

/** As much of vue-router as is used here, so that it need not be a dependency. */
interface Router {
  currentRoute: Ref<Route>
  options: { scrollBehavior?: ScrollBehavior }
  isReady(): Promise<void>
  push(to: Route & { replace: boolean }): Promise<unknown>
}

type Write = (value: string | undefined, replace: boolean) => void

/** A router drops a navigation when another starts, so the tables of a page take turns. */
const lastWrites = new WeakMap<Router, Promise<unknown>>()

/** To the router a new parameter is a new page, which most apps scroll to the top of. */
async function pushInPlace(router: Router, to: Parameters<Router['push']>[0]): Promise<void> {
  const { options } = router
  const { scrollBehavior } = options
  if (scrollBehavior) {
    options.scrollBehavior = (target, ...others) => target.path !== to.path && scrollBehavior(target, ...others)
  }
  try {
    await router.push(to)
  } finally {
    if (scrollBehavior) options.scrollBehavior = scrollBehavior
  }
}

function inRouter(router: Router, key: string, onValue: (value: string | undefined) => void): Write {
  const route = () => router.currentRoute.value
  /** The path that the table stands on. It changes when the table outlives a navigation, as from /team/1 to /team/2. */
  let { path } = route()
  let isShown = true
  let writing = 0

  function read() {
    const value = route().query[key]
    const first: unknown = Array.isArray(value) ? value[0] : value
    if (!writing) onValue((first as string | null) ?? undefined)
  }

  function settle() {
    if (!isShown || route().path === path) return
    path = route().path
    read()
  }

  // The route changes before a page that is being left has gone, so another path counts only once it has been drawn.
  watch(
    () => route().query[key],
    () => route().path === path && read(),
    { immediate: true, flush: 'sync' },
  )
  watch(
    () => route().path,
    () => nextTick(settle),
    { flush: 'post' },
  )
  onDeactivated(() => (isShown = false))
  onActivated(() => {
    isShown = true
    settle()
  })
  onScopeDispose(() => (isShown = false))

  return (value, replace) => {
    const writtenOn = path
    async function write() {
      // Before its first navigation, a router is nowhere.
      await router.isReady()
      if (!isShown || route().path !== writtenOn) return
      const entries = Object.entries(route().query).filter(([name]) => name !== key)
      if (value !== undefined) entries.push([key, value])
      writing++
      try {
        await pushInPlace(router, { path, query: Object.fromEntries(entries), hash: route().hash, replace })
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
