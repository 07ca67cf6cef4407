// Runs before each test file. Files share a worker and its modules, so what the last one left is undone here.
import { afterEach, beforeEach, expect, vi } from 'vitest'

vi.useRealTimers().unstubAllGlobals().unstubAllEnvs()

// A test that expects a warning or an error asserts on its spy, and then clears it.
let spies: ReturnType<typeof vi.spyOn>[]
beforeEach(() => void (spies = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]))
afterEach(() => {
  const logged = spies.flatMap(({ mock }) => mock.calls)
  for (const spy of spies) spy.mockRestore()
  expect(logged, 'warnings and errors in the console').toEqual([])
})
