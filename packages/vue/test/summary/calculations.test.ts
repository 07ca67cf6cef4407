import { describe, expect, test } from 'vitest'
import { eventually, fillEditor, mountTable, overHttp, page } from '../fixtures/bound-table.js'
import { click } from '../fixtures/helpers.js'

const orders = () =>
  [
    ['2025-01-06 09:30', 'East', 'Late', 10, 1],
    ['2025-01-07 09:10', 'East', 'Sent', 30, 6],
    ['2025-02-03 17:00', 'East', 'Sent', 50, 8],
    ['2025-02-04 12:00', 'West', 'Late', 20, 5],
    ['2025-03-04 12:00', 'West', 'Sent', 90, 30],
  ].map(([Day, Region, Status, Sales, Profit], at) => ({ id: at + 1, Day, Region, Status, Sales, Profit }))
const SUM = { function: 'sum', field: 'Sales' }

async function add(wrapper, part, values) {
  await click(wrapper, 'Table menu')
  await click(page(), 'Add a group, total or limit')
  await click(page(), part)
  await fillEditor(values)
  await eventually(() => page().find('.frxt-editor').exists()).toBe(false)
}

describe.each([
  ['records', () => ({ records: orders() })],
  ['a source over HTTP', () => ({ source: overHttp(orders()) })],
])('with %s', (_, data) => {
  test('a share, a percentile and a ratio are made in the editor', async () => {
    const { wrapper, state, chips, groups } = await mountTable({ ...data(), groupBy: ['Region'], aggregates: [] })
    await add(wrapper, 'Total', { Function: 'Share', 'Share of rows where': 'status is Late' })
    await add(wrapper, 'Total', { Field: 'Sales', Function: 'Percentile', 'Per cent': '22' })
    await add(wrapper, 'Total', { Function: 'Ratio', Divide: 'Sum of Profit', By: 'Sum of Sales' })
    expect(chips()).toEqual([
      'By Region',
      'Share of rows where Status is Late',
      '22nd percentile of Sales',
      'Sum of Profit',
      'Sum of Sales',
      'Sum of Profit ÷ Sum of Sales',
    ])
    expect(state.aggregates[0].where).toMatchObject({ type: 'clause', field: 'Status', input: 'Late' })
    await eventually(groups).toEqual(['East|3|33.3%|18.8|15|90|0.167', 'West|2|50%|35.4|35|110|0.318'])

    const before = JSON.stringify(state.aggregates)
    for (const chip of chips().slice(1)) {
      await click(wrapper, chip)
      await fillEditor({})
    }
    expect(JSON.stringify(state.aggregates)).toBe(before)

    await click(wrapper, 'Share of rows where Status is Late')
    await fillEditor({ 'Share of rows where': 'Sales > 5 and Prfit > 1' })
    await eventually(() => page().find('.frxt-editor [data-level=error]').attributes('data-text')).toContain('Prfit')
    expect(JSON.stringify(state.aggregates)).toBe(before)
  })

  test('the best of each', async () => {
    const { wrapper, state, store, chips } = await mountTable({ ...data(), limit: null, limitPer: [] })
    await add(wrapper, 'Limit', { 'How many': '1', 'In each': 'Region', 'Chosen by': 'Sales' })
    expect([state.limitPer, chips()]).toEqual([['Region'], ['Top 1 in each Region, by Sales']])
    await eventually(() => store.result.ids).toEqual([5, 3])
    expect(await (await store.exportRows('json')).text().then(JSON.parse)).toMatchObject([{ id: 5 }, { id: 3 }])
    await click(wrapper, 'Remove Top 1 in each Region, by Sales')
    expect([state.limit, state.limitPer]).toEqual([null, []])
  })

  test("a condition on the row's own group is made, and survives an edit", async () => {
    const { wrapper, store, texts } = await mountTable({ ...data(), filter: 'Sales > 0' })
    await wrapper.get('.frxt-filter .frxt-chip__body').trigger('click')
    await click(page(), 'Compare with a field or a statistic')
    await fillEditor({ 'Among rows with the same': 'Region' })
    await eventually(() => store.result.ids).toEqual([3, 5])
    expect(texts('.frxt-filter .frxt-chip__value')).toEqual(['average Sales of its Region'])

    await wrapper.get('.frxt-filter .frxt-chip__body').trigger('click')
    await fillEditor({ Value: '90th percentile of Sales', 'Per cent': '25' })
    await eventually(() => store.result.ids).toEqual([2, 3, 5])
    expect(texts('.frxt-filter .frxt-chip__value')).toEqual(['25th percentile Sales of its Region'])
  })
})

test('running totals and growth, in the groups and in the chart', async () => {
  const { wrapper, state, chips, groups, texts } = await mountTable({
    records: orders(),
    groupBy: [{ field: 'Day', by: 'month' }],
    aggregates: [{ ...SUM, as: 'growth' }, SUM, { function: 'count', as: 'share' }],
    having: [],
  })
  await click(wrapper, 'Sum of Sales')
  await fillEditor({ 'Show as': 'Running total' })
  expect(chips().slice(1)).toEqual(['Growth of sum of Sales', 'Running sum of Sales', 'Share of total count'])
  expect(groups()).toEqual(['2025-01|2||40|40%', '2025-02|2|75%|110|40%', '2025-03|1|28.6%|200|20%'])
  await click(wrapper, 'Chart')
  await eventually(() => texts('.frxt-line-chart__ticks span')).toContain('40%')
  state.having = [{ aggregate: 0, conditional: 'gt', input: 0.3 }]
  await eventually(chips).toContain('Growth of sum of Sales > 30%')
})

test("a total with a condition is not passed off as the column's own", async () => {
  const aggregates = [
    SUM,
    { ...SUM, where: 'Status is Late or Sales > 80' },
    { function: 'share', where: 'Status is Late' },
  ]
  const { texts } = await mountTable({ records: orders(), aggregates })
  expect(texts('.frxt-totals dt')[1]).toBe('Sum of Sales where Status is Late or Sales is more than 80')
  expect(texts('.frxt-totals__value')).toEqual(['200', '120', '40%'])
  expect(texts('.frxt-column-totals div')).toEqual(['Sum 200'])
})

test.each([
  [{ by: 'weekday' }, 'de', ['Montag|2', 'Dienstag|3']],
  [{ by: 'monthOfYear' }, 'fr', ['janvier|2', 'février|2', 'mars|1']],
  [{ by: 'hour' }, 'en', ['9 AM|2', '12 PM|2', '5 PM|1']],
  [{ by: 'week', firstDay: 7 }, 'en', ['Week of 2025-01-05|2', 'Week of 2025-02-02|2', 'Week of 2025-03-02|1']],
])('the keys of %j in %s', async (binning, locale, lines) => {
  const { groups } = await mountTable({ records: orders(), locale, groupBy: [{ field: 'Day', ...binning }] })
  expect(groups().map((line) => line.replace(/\s/g, ' '))).toEqual(lines)
})

test('faulty aggregates from a link get chips and an error', async () => {
  const { store, chips, texts } = await mountTable({ records: orders() })
  const aggregates = [
    { function: 'ratio', of: 0, to: 0 },
    { function: 'share', where: { type: 'and' } },
    { function: 'percentile', field: 'Sales' },
  ]
  store.openView({ v: 1, aggregates })
  await eventually(() => texts('.frxt-problem').length).toBe(3)
  expect(chips().slice(1)).toEqual(['Share of rows where ?', 'Percentile of Sales'])
  expect(console.warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('This is not a filter'))
  console.warn.mockClear()
})
