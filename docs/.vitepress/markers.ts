import type { Plugin } from 'vitepress'

const LIVE = /^<!-- live: (\S+)([^]*?)-->$/gm
const TABLE = /^<!-- table: \S+ -->$([^]*?)^<!-- end -->$/gm

/** `<!-- live: samples/Table.vue Try this. -->` becomes the words, if there are any, and then the running component. */
function expand(page: string): string {
  const imports: string[] = []
  const body = page
    // Vue must not read a doc comment's braces as a template.
    .replace(TABLE, '::: v-pre$1:::')
    .replace(LIVE, (_, file: string, words: string) => {
      const name = `Sample${imports.length}`
      imports.push(`import ${name} from './${file}'`)
      return `${words.trim()}\n\n<LiveSample><${name} /></LiveSample>`
    })
  return imports.length ? `${body}\n<script setup>\n${imports.join('\n')}\n</script>\n` : body
}

/** The pages are plain Markdown, so what only the served manual can show is kept in comments. */
export const markers: Plugin = {
  name: 'manual-markers',
  enforce: 'pre',
  transform: (page, id) => (id.endsWith('.md') ? expand(page) : null),
  // VitePress reads an edited page itself, without the transform.
  handleHotUpdate(update) {
    const { file, read } = update
    if (file.endsWith('.md')) update.read = async () => expand(await read())
  },
}
