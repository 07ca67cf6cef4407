import type { UnknownRecord } from '@frxt/core'
import { onScopeDispose, ref, shallowRef } from 'vue'
import type { Message } from './read.worker.js'
import { checkSize } from './size.js'
import type { Choices, FileTable, Question } from './types.js'

interface Attempt {
  file: File
  choices: Choices
}

export interface OpenFile extends FileTable, Attempt {}

/** Reads files off the page's thread. The last good one stays until another has been read whole. */
export function useFile() {
  const opened = shallowRef<OpenFile>()
  const reading = ref<{ name: string; progress: number }>()
  const failure = shallowRef<Attempt & { text: string; question?: Question }>()
  let worker: Worker | undefined

  function stop() {
    worker?.terminate()
    reading.value = worker = undefined
  }
  onScopeDispose(stop)

  function open(file: File, choices: Choices = {}) {
    stop()
    failure.value = undefined
    const fail = (reason: string, question?: Question) => {
      stop()
      failure.value = { text: `${file.name} was not opened. ${reason}`, question, file, choices }
    }
    try {
      checkSize(file.size)
    } catch (thrown) {
      return void fail((thrown as Error).message)
    }

    const records: UnknownRecord[] = []
    const own = (worker = new Worker(new URL('./read.worker.ts', import.meta.url), { type: 'module' }))
    reading.value = { name: file.name, progress: 0 }
    own.onerror = () => fail('The reader stopped, perhaps for lack of memory.')
    own.onmessage = ({ data }: MessageEvent<Message>) => {
      if (worker !== own) return
      if ('failure' in data) fail(data.failure, data.question)
      else if ('table' in data) {
        opened.value = { ...data.table, records, file, choices }
        stop()
      } else {
        records.push(...(data.records ?? []))
        reading.value!.progress = data.progress
      }
    }
    own.postMessage({ file, choices })
  }

  function answer({ file, choices }: Attempt, key: Question['key'], value: string) {
    // What was said about one sheet or list does not hold for the next.
    const kept = key === 'part' ? { encoding: choices.encoding } : choices
    open(file, { ...kept, ...(key === 'header' && { underHeader: undefined }), [key]: value })
  }

  return { opened, reading, failure, open, answer, stop }
}
