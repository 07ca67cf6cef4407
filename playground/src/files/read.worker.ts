import type { UnknownRecord } from '@frxt/core'
import { openFile } from './open-file.js'
import { FileError, type Choices, type FileTable, type Question } from './types.js'

export type Message =
  | { progress: number; records?: UnknownRecord[] }
  | { table: Omit<FileTable, 'records'> }
  | { failure: string; question?: Question }

/** Records go over in batches, since the page stands still while it takes in a message. */
const BATCH = 10_000
const send = (message: Message) => postMessage(message)

addEventListener('message', async ({ data: { file, choices } }: MessageEvent<{ file: File; choices: Choices }>) => {
  try {
    const onProgress = (share: number) => send({ progress: share * 0.9 })
    const { records, ...table } = await openFile(new Uint8Array(await file.arrayBuffer()), {
      ...choices,
      name: file.name,
      onProgress,
    })
    for (let from = 0; from < records.length; from += BATCH) {
      send({ progress: 0.9 + (0.1 * from) / records.length, records: records.slice(from, from + BATCH) })
    }
    send({ table })
  } catch (thrown) {
    if (thrown instanceof FileError) send({ failure: thrown.message, question: thrown.question })
    else send({ failure: `It could not be read (${thrown}).` })
  }
})
