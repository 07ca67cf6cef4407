// @vitest-environment node
import { VRecordsTable } from '@frxt/vue'
import { expect, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { createVuetify } from 'vuetify'

const render = (props) =>
  renderToString(createSSRApp({ render: () => h(VRecordsTable, props) }).use(createVuetify({ ssr: true })))
const records = (word) => Array.from({ length: 200_000 }, (_, n) => ({ name: `${word} ${n}` }))

test("a server renders even a large table's first page, and requests share nothing", async () => {
  const [first, second] = await Promise.all([
    render({ records: records('ant'), storeId: 'same', filter: 'name ends with 99', urlKey: 'view' }),
    render({ records: records('bee'), storeId: 'same' }),
  ])
  expect(first).toMatch(/ant 99<.*ant 999<.*1-10 of 2000</s)
  expect(second).toMatch(/bee 0<.*1-10 of 200000</s)
  expect(second).not.toMatch(/ant 99|ends with/)
})

test('a server renders groups and totals', async () => {
  const fruit = [
    { kind: 'pear', grams: 180 },
    { kind: 'pear', grams: 155 },
  ]
  const aggregates = [{ function: 'sum', field: 'grams' }]
  expect(await render({ records: fruit, groupBy: ['kind'], aggregates })).toMatch(
    /frxt-group-row.*pear.*335.*1-1 of 1</s,
  )
  expect(await render({ records: fruit, aggregates })).toMatch(/frxt-totals__value.*335.*from 2 rows/s)
  expect(await render({ items: fruit, groupBy: [{ key: 'kind' }] })).toMatch(/v-data-table-group-header-row.*pear/s)
})
