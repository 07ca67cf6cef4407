import { PGlite } from '@electric-sql/pglite'

const database = new PGlite()

addEventListener(
  'message',
  async ({ data: { text, values }, ports: [port] }: MessageEvent<{ text: string; values: string[] }>) => {
    try {
      port!.postMessage({ rows: (await database.query(text, values)).rows })
    } catch (thrown) {
      const { message, code } = thrown as { message: string; code?: string }
      port!.postMessage({ failure: { message, code } })
    }
  },
)
