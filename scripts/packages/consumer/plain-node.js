import { createEngine } from '@frxt/core'
import assert from 'node:assert/strict'

const engine = createEngine({ banana: { grams: 120 }, pear: { grams: 180 } })
assert.deepEqual(engine.query({ filter: 'grams over 150', search: '^1\\d+$' }).ids, ['pear'])
