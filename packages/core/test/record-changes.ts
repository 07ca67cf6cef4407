import fc from 'fast-check'
import { runs } from './arbitraries.js'

/** What an entry's id is, or `null` for an entry that is no record. */
const entry = fc.constantFrom('fresh', 'fresh', 'missing', 'repeated', 'blank', 'null')
const lists = [entry, fc.constant('fresh'), fc.constant('missing'), fc.constantFrom('missing', 'null')]

const step = fc.record({
  how: fc.constantFrom('tick', 'tick', 'insert', 'insert', 'splice', 'move', 'save', 'remove', 'upsert', 'refresh'),
  way: fc.constantFrom('all', 'ids', 'list'),
  at: fc.nat(),
  entry,
})

/** Runs `check` on many lists with faulty ids, each with some things that an app does to it. */
export function forAllRecordChanges(check) {
  const first = fc.oneof(...lists.map((kind) => fc.array(kind, { maxLength: 7 })))
  fc.assert(fc.property(first, fc.array(step, { maxLength: 20, size: 'max' }), check), runs(500))
}
