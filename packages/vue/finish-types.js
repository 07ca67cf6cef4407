// vue-tsc writes imports that only a bundler resolves. Node's rules need `./X.vue.js`, and have no stylesheets.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'

for (const name of readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.d.ts'))) {
  const types = readFileSync(`dist/${name}`, 'utf8')
  writeFileSync(`dist/${name}`, types.replace(/(\.vue)(?=['"])/g, '$1.js').replace(/^import '.*\.css';\n/gm, ''))
}
