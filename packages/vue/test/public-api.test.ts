// @vitest-environment node
import { VAlphaToggle, VConfig, VFilterView, VRecordsTable, VTimSort } from '@frxt/vue'
import { expect, test } from 'vitest'
import { exportedNames, membersOf } from '../../../scripts/describe-api.js'
import promised from '../../../public-api.json'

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
