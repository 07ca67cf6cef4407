import { watchEffect } from 'vue'

const MINUTE = 60_000

/** Asks for a stamp as each minute begins, and says when it has changed. No timer runs while there is no stamp. */
export function watchClock(stampNow: () => number | undefined, onChange: () => void) {
  if (typeof window === 'undefined') return
  watchEffect((onCleanup) => {
    let stamp = stampNow()
    if (stamp === undefined) return
    let timer: ReturnType<typeof setTimeout>
    const wait = () => (timer = setTimeout(look, MINUTE - (Date.now() % MINUTE)))
    function look() {
      const before = stamp
      stamp = stampNow()
      wait()
      if (stamp !== before) onChange()
    }
    wait()
    onCleanup(() => clearTimeout(timer))
  })
}
