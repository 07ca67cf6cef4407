import { computed, customRef, shallowRef } from 'vue'
import { emptyBox, nextBox, wordsToRead, type Box, type BoxEvent, type Effect } from './machine.js'

/** Holds the box's machine. Its texts are refs that Pinia takes for state, and writing one sends an event. */
export function useBoxState() {
  // Sending reads this and not the ref, or an app's effect that only writes the filter would run again with each key.
  let latest = emptyBox()
  const box = shallowRef(latest)
  let runEffect: ((effect: Effect) => void) | undefined

  function send(event: BoxEvent) {
    const after = nextBox(latest, event)
    if (after === latest) return
    box.value = latest = after
    if (after.effect) runEffect?.(after.effect)
  }

  const part = <Name extends keyof Box>(name: Name) => computed(() => box.value[name])
  function writable<Name extends 'filter' | 'question' | 'draft'>(name: Name) {
    const held = part(name)
    // Pinia would take a writable computed for a getter, and leave it out of `$state`.
    return customRef<Box[Name]>(() => ({
      get: () => held.value,
      set: (text) => send({ type: 'set', name, text } as BoxEvent),
    }))
  }

  return {
    texts: { filter: writable('filter'), question: writable('question'), draft: writable('draft') },
    mode: part('mode'),
    choices: part('choices'),
    words: computed(() => wordsToRead(box.value)),
    send,
    onEffect: (run: typeof runEffect) => void (runEffect = run),
  }
}

export type BoxState = ReturnType<typeof useBoxState>
