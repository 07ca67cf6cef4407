// @vitest-environment node
import { VAlphaToggle, VConfig, VFilterView, VRecordsTable, VTimSort } from '@frxt/vue'
import { createHash } from 'node:crypto'
import { expect, test } from 'vitest'
import { exportedNames, membersOf } from '../../../scripts/describe-api.js'
import promised from '../../../public-api.json'
import released from './fixtures/released-api.json'

const names = (typeName) => membersOf(typeName).map(({ name }) => name)
const present = {
  ...exportedNames,
  ...Object.fromEntries(
    ['Engine', 'EngineOptions', 'Query', 'QueryResult', 'SqlTableOptions', 'HandlerOptions', 'HttpSourceOptions'].map(
      (type) => [type, names(type)],
    ),
  ),
  ...Object.fromEntries(
    Object.entries({ VRecordsTable, VAlphaToggle, VConfig, VFilterView, VTimSort }).map(([name, { props }]) => [
      `${name} props`,
      Object.keys(props),
    ]),
  ),
  'VRecordsTable events': VRecordsTable.emits,
  'VRecordsTable slots': names('RecordsTableSlots'),
}

// A name is added to public-api.json when it is added to the source, and is never taken away.
test.each(Object.keys({ ...promised, ...present }))('%s has exactly the promised names', (part) => {
  expect(present[part]?.toSorted()).toEqual(promised[part]?.toSorted())
})

// The test above still passes when a name leaves the source and public-api.json together.
test.each(Object.keys(released))('%s still has every released name', (part) => {
  const gone = released[part].filter((name) => !present[part]?.includes(name))
  expect(gone).toEqual([])
})

// released-api.json is public-api.json as it was released. Only a release may change it, by adding names.
test('the list of released names is untouched', () => {
  const hash = createHash('sha256').update(JSON.stringify(released)).digest('hex')
  expect(hash).toBe('5e9d77343834131fc17239311ae41568b8160011f0ce6985950458f9b95efaf3')
})
