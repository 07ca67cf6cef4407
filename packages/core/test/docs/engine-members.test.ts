import { createEngine } from '@frxt/core'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

test('an engine has every member that the manual lists', () => {
  const page = readFileSync(new URL('../../../../docs/core.md', import.meta.url), 'utf8')
  const [table] = /<!-- table: engine -->[^]*?<!-- end -->/.exec(page)
  const listed = [...table.matchAll(/^\| `(\w+)`/gm)].map(([, name]) => name)
  expect(listed).toContain('query')
  expect(Object.keys(createEngine([]))).toEqual(expect.arrayContaining(listed))
})
