import { fileURLToPath } from 'node:url'

const source = (path: string) => fileURLToPath(new URL(`packages/${path}`, import.meta.url))

/** Points the packages' public names at their source, so that the playground and the tests need no build. */
export const sourceAliases = [
  { find: /^@frxt\/vue\/style\.css$/, replacement: source('vue/src/styles/index.css') },
  { find: /^@frxt\/core\/(sql|http|question)$/, replacement: source('core/src/$1/index.ts') },
  { find: /^@frxt\/core\/internal$/, replacement: source('core/src/internal.ts') },
  { find: /^@frxt\/(core|vue)$/, replacement: source('$1/src/index.ts') },
]
