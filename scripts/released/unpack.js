import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, run } from '../packages/apps.js'

/** Takes a release from git, without its packages' source, so that `@frxt/core` and `@frxt/vue` are today's build. */
export function unpack(release, work) {
  const folder = join(work, release)
  mkdirSync(join(folder, 'node_modules/@frxt'), { recursive: true })
  const wanted = ['packages/core/test', 'packages/vue/test', 'docs', 'playground', 'scripts/packages/consumer']
  run(ROOT, 'git', 'archive', '--output', `${folder}.tar`, release, 'tsconfig.base.json', ...wanted)
  run(folder, 'tar', '-xf', `${folder}.tar`)

  const link = (name, target) => symlinkSync(join(ROOT, target), join(folder, name))
  for (const name of ['core', 'vue']) link(`node_modules/@frxt/${name}`, `packages/${name}`)
  for (const project of ['packages/core', 'packages/vue', 'docs', 'playground'])
    link(`${project}/node_modules`, `${project}/node_modules`)
  link('scripts/node_modules', 'docs/node_modules')
}
