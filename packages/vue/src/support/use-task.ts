import type { RunOptions } from '@frxt/core'
import { computed, onScopeDispose, ref, shallowRef } from 'vue'

export const messageOf = (thrown: unknown) => (thrown instanceof Error ? thrown.message : String(thrown))

/** Long work that a person starts, with its progress and its failure. It is cancelled on unmount. */
export function useTask() {
  const controller = shallowRef<AbortController>()
  const progress = ref(0)
  const failure = ref('')
  function cancel() {
    controller.value?.abort()
    controller.value = undefined
  }
  onScopeDispose(cancel)

  async function run(work: (run: Required<RunOptions>) => Promise<void>) {
    cancel()
    const own = new AbortController()
    controller.value = own
    progress.value = 0
    failure.value = ''
    try {
      await work({ signal: own.signal, onProgress: (share) => (progress.value = share) })
    } catch (thrown) {
      if (!own.signal.aborted) failure.value = messageOf(thrown)
    }
    if (controller.value === own) controller.value = undefined
  }

  return { run, cancel, progress, failure, isRunning: computed(() => !!controller.value) }
}
