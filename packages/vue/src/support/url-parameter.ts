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
  const read = () => [route().query[key]].flat()[0] as string | undefined
  // The route changes before a page that is being left has gone.
  watch(read, (value) => !writing && route().path === path && onValue(value ?? undefined), {
    immediate: true,
    flush: 'sync',
  })

  return (value, replace) => {
    const write = async () => {
      if (route().path !== path) return
      const others = Object.entries(route().query).filter(([name]) => name !== key)
      const query = Object.fromEntries(value === undefined ? others : [...others, [key, value]])
      writing++
      await router.push({ path, query, hash: route().hash, replace }).finally(() => writing--)
    }
    lastWrites.set(router, (lastWrites.get(router) ?? Promise.resolve()).then(write, write))
  }
}

function inHistory(key: string, onValue: (value: string | undefined) => void): Write {
  const read = () => onValue(new URLSearchParams(location.search).get(key) ?? undefined)
  // A server can't see the URL here, so the view is opened only after hydration.
  onMounted(() => (read(), addEventListener('popstate', read)))
  onScopeDispose(() => globalThis.removeEventListener?.('popstate', read))

  return (value, replace) => {
    // Other parameters keep their very spelling.
    const others = location.search
      .slice(1)
      .split('&')
      .filter((pair) => pair && !new URLSearchParams(pair).has(key))
    const search = [...others, ...(value === undefined ? [] : [new URLSearchParams([[key, value]])])].join('&')
    const url = Object.assign(new URL(location.href), { search })
    history[replace ? 'replaceState' : 'pushState'](history.state, '', url)
  }
}

/** Follows one parameter of the URL, through the app's router if it has one, and gives a function that sets it. */
export function useUrlParameter(key: string, onValue: (value: string | undefined) => void): Write {
  const { $router } = getCurrentInstance()!.appContext.config.globalProperties as { $router?: Router }
  return $router ? inRouter($router, key, onValue) : inHistory(key, onValue)
}
