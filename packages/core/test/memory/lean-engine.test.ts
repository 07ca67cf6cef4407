import { createLeanEngine } from '@frxt/core/internal'
import { expect, test } from 'vitest'

test("a table's engine keeps to a scope, once the code for that is there", async () => {
  const engine = createLeanEngine([1, 2, 3].map((id) => ({ id, tenant: id < 3 ? 'a' : 'b' })))
  const mine = engine.sliced.within({ tenant: 'a' })
  expect((await mine.query()).ids).toEqual([1, 2])
  expect((await mine.within({ id: [2, 3] }).query()).ids).toEqual([2])
  await expect(engine.within({}).query()).rejects.toThrow('The scope is faulty')
})
