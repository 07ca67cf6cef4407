import { createEngine } from '@frxt/core'
import { useRecordsStore } from '@frxt/vue'

const records = [{ title: 'Up', year: 2009 }]

export const year: number | undefined = createEngine(records).query().items[0]?.year
export const computedField = createEngine(records, {
  fieldOrder: ['title', 'age'],
  fieldRenderFunctions: { age: (_id, _field, film) => 2030 - film.year },
})
// @ts-expect-error A film has no such field.
createEngine(records, { fieldRenderFunctions: { yaer: () => 1 } })
// @ts-expect-error The filter is text.
useRecordsStore('films').filter = 5
