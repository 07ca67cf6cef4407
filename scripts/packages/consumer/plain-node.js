import { createEngine } from '@frxt/core'
import { createHandler, createHttpSource } from '@frxt/core/http'
import { createSqlSource } from '@frxt/core/sql'
import assert from 'node:assert/strict'

const engine = createEngine({ banana: { grams: 120 }, pear: { grams: 180 } })
assert.deepEqual(engine.query({ filter: 'grams over 150', search: '^1\\d+$' }).ids, ['pear'])

const handler = createHandler(engine)
const served = createHttpSource('http://localhost/rows', { fetch: (url, init) => handler(new Request(url, init)) })
assert.deepEqual((await served.query({ filter: 'grams < 150' })).ids, ['banana'])
assert.throws(() => createSqlSource({ dialect: 'postgres' }), /needs table/)
