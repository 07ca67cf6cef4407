import { onMounted, onScopeDispose } from 'vue'

/** Gives a function that runs an action at once, or if a mouse button is down, once its click has been handled. */
export function useAfterPress(): (action: () => void) => void {
  let waiting: (() => void)[] | undefined
  const listening = new AbortController()

  function release() {
    const actions = waiting ?? []
    waiting = undefined
    // The click comes in the same task as the release.
    for (const action of actions) setTimeout(action)
  }

  onMounted(() => {
    const options = { capture: true, signal: listening.signal }
    document.addEventListener('mousedown', () => (waiting ??= []), options)
    for (const ending of ['mouseup', 'dragend', 'contextmenu', 'keydown'])
      document.addEventListener(ending, release, options)
  })
  onScopeDispose(() => listening.abort())

  return (action) => (waiting ? waiting.push(action) : action())
}
