import { createEngine } from '@frxt/core'
import { flushPromises } from '@vue/test-utils'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { eventually, fillEditor, mountTable, overHttp, page } from '../fixtures/bound-table.js'
import { cells, click, typeFilter } from '../fixtures/helpers.js'

const orders = () => [
  { id: 1, item: 'pen', sales: '$100', cost: '$79.50' },
  { id: 2, item: 'ink', sales: '$1,000', cost: '$900' },
  { id: 3, item: 'pad', sales: '$50', cost: '$60' },
]
const PROFIT = { profit: 'sales - cost' }
const editorText = () => page().get('.frxt-editor').text()

describe.each([
  ['records', () => ({ records: orders() })],
  ['a source over HTTP', () => ({ source: overHttp(orders()) })],
  [
    'items and headers',
    () => ({
      items: orders(),
      headers: ['id', 'item', 'sales', 'cost'].map((key) => ({ key, title: key })),
      sortBy: [],
    }),
  ],
])('with %s', (_, data) => {
  test('a column is added, and then sorts, filters, exports and groups', async () => {
    const { wrapper, state, store, chips, groups } = await mountTable({ ...data(), formulas: {}, groupBy: [] })
    await click(wrapper, 'Table menu')
    await click(page(), 'Add a column')
    await fillEditor({ Name: ' profit ', Formula: 'sales - cost' })
    await eventually(() => store.formulaNames).toEqual(['profit'])
    expect([state.formulas, chips()]).toEqual([PROFIT, ['profit = sales - cost']])
    expect(cells(wrapper, 'profit')).toEqual(['$20.50', '$100', '-$10'])

    await wrapper.get('th[data-field=profit]').trigger('click')
    await typeFilter(wrapper, 'profit < $50')
    await eventually(() => cells(wrapper, 'profit')).toEqual(['-$10', '$20.50'])
    expect(store.result.errors).toEqual([])
    expect(await (await store.exportRows('csv')).text()).toMatch(/,profit\r\n3,.*,-10\r\n1,.*,20.5\r\n$/)
    expect((await store.suggest('prof', 4)).map(({ label }) => label)).toContain('profit')
    expect((await store.facets('profit', { ofAllRows: true })).histogram).toMatchObject({ min: -10, max: 100 })

    state.groupBy = ['profit']
    await eventually(groups).toEqual(['-$10|1', '$20.5|1'])
    await click(wrapper, '-$10')
    await eventually(() => store.groupLines[0].contents.rows.map(({ item }) => item.item)).toEqual(['pad'])
  })

  test('a new name is followed by all that used the old, and removing it takes those along', async () => {
    const { wrapper, state, store } = await mountTable({
      ...data(),
      formulas: { ...PROFIT, markup: 'profit * 1.5' },
      filter: 'profit > 0 and item is not pad',
      aggregates: [
        { function: 'count', where: 'profit > 50' },
        { function: 'sum', field: 'markup' },
      ],
      columns: { pinned: ['profit'], widths: { profit: 90 } },
    })
    store.sortSpecification = [{ field: 'profit', isAscending: false }]
    store.limit = 1
    await eventually(() => store.result.totals).toEqual([1, 150])
    await click(wrapper, 'profit = sales - cost')
    await fillEditor({ Name: 'net gain' })
    await eventually(() => store.formulaNames).toEqual(['net gain', 'markup'])
    expect(state).toMatchObject({
      formulas: { markup: 'net gain * 1.5' },
      filter: expect.stringMatching(/^net gain > 0 and/),
      columns: { pinned: ['net gain'], widths: { 'net gain': 90 } },
    })
    expect(store.result).toMatchObject({ items: [{ item: 'ink' }], totals: [1, 150], errors: [] })

    await click(wrapper, 'Menu of net gain')
    await click(page(), 'Remove column')
    await eventually(() => store.formulaNames).toEqual(['markup'])
    expect([state.formulas, state.columns, store.limit]).toEqual([{ markup: '(sales - cost) * 1.5' }, {}, null])
    expect(store.result).toMatchObject({ total: 2, totals: [180.75], errors: [] })
  })

  test('a view opens with its formulas and its limit within groups', async () => {
    const given = { formulas: PROFIT, filter: 'profit > 0', limit: 1, limitPer: ['item'] }
    const { state, store } = await mountTable({ ...data(), ...given })
    const stored = JSON.stringify(store.view)
    store.openView({ v: 1 })
    await eventually(() => store.result.total).toBe(3)
    expect([state.formulas, state.limitPer]).toEqual([{}, []])
    store.openView(stored)
    await eventually(() => store.result.total).toBe(2)
    expect([state, store.viewWarnings]).toMatchObject([given, []])
    expect(await store.matchingIds()).toHaveLength(2)
  })
})

test('the editor refuses what is faulty, and marks its place', async () => {
  const { wrapper, state } = await mountTable({ records: orders(), formulas: PROFIT })
  await click(wrapper, 'Add a group, total or limit')
  await click(page(), 'Add a column')
  for (const [Name, Formula, message] of [
    ['', '1', 'Type a name.'],
    ['Profit', '1', 'There is a column “Profit” already.'],
    ['Sales', '1', "There is a field 'Sales' already."],
    ['x', 'sales /', 'A field, a number or a bracket must come here.'],
    ['x', '2 * item', "'item' does not hold numbers"],
  ]) {
    await fillEditor({ Name, Formula })
    expect(editorText()).toContain(message)
  }
  const marked = () =>
    page()
      .findAll('.frxt-editor [data-level=error]')
      .map((mark) => mark.attributes('data-text'))
  expect([marked(), state.formulas]).toEqual([['item'], PROFIT])

  const input = page().get('.frxt-suggesting input')
  await input.setValue('salse')
  expect(marked()).toEqual([])
  await input.setValue('salse * 2')
  expect(marked()).toEqual(['salse'])
})

test('a faulty formula from the app is named above the table', async () => {
  const { texts, chips } = await mountTable({
    records: orders(),
    formulas: { '<b>x</b>': 'sails', cost: '1', y: { type: 'call' } },
  })
  expect(texts('.frxt-problem')).toEqual([
    expect.stringContaining("There is a field 'cost' already."),
    expect.stringContaining('(in the formula of “<b>x</b>”)'),
    expect.stringContaining('This is not a formula.'),
  ])
  expect(chips()).toHaveLength(3)
})

test('a source that knows no formulas is refused in the editor, and keeps its rows', async () => {
  const engine = createEngine(orders())
  const source = { ...engine.sliced, query: (query) => engine.query({ ...query, formulas: undefined }) }
  const { wrapper, store } = await mountTable({ source })
  await click(wrapper, 'Table menu')
  await click(page(), 'Add a column')
  await fillEditor({ Name: 'x', Formula: 'sales * 2' })
  expect([editorText(), store.result.total]).toEqual([expect.stringContaining('cannot apply formulas'), 3])
})

test('a table that the app pages says that it takes none', async () => {
  console.warn.mockImplementation(() => {})
  const { store } = await mountTable({ items: orders(), itemsLength: 30, formulas: PROFIT })
  expect(console.warn).toHaveBeenCalledWith(expect.stringContaining('formulas do nothing'))
  console.warn.mockClear()
  expect(store.result).toMatchObject({ total: 3, errors: [] })
})

test('a formula with now follows the clock', async () => {
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'], now: new Date('2025-06-22T12:00Z') })
  onTestFinished(() => void vi.useRealTimers())
  const records = [{ seen: new Date('2025-06-22T11:00Z') }]
  const { wrapper } = await mountTable({ records, formulas: { wait: 'round(minutes(seen, now))' } })
  expect(cells(wrapper, 'wait')).toEqual(['60'])
  await vi.advanceTimersByTimeAsync(5 * 60_000)
  await eventually(() => cells(wrapper, 'wait')).toEqual(['65'])
})

describe('a question that adds a formula', () => {
  const query = {
    formulas: { margin: 'profit / sales' },
    filter: 'margin > 0',
    sortSpecification: [{ field: 'margin', isAscending: false }],
    limit: 1,
    limitPer: ['item'],
  }
  async function asked() {
    const questions = vi.fn(() => ({ query }))
    const table = await mountTable({ records: orders(), questions, formulas: PROFIT, question: 'best margins' })
    await eventually(() => table.store.result.ids).toEqual([1, 2])
    return { ...table, questions }
  }

  test("lays it over the person's own, is read once, and takes it away again", async () => {
    const { state, store, questions } = await asked()
    expect([state.formulas, store.boxProblems.errors]).toEqual([{ ...PROFIT, ...query.formulas }, []])
    expect(questions.mock.calls.map(([, , options]) => options.formulas)).toEqual([PROFIT])
    state.question = ''
    await flushPromises()
    expect([state.formulas, store.limitPer, store.result.total, store.result.errors]).toEqual([PROFIT, [], 3, []])
  })

  test('leaves it where the person has since sorted by it', async () => {
    const { state, store } = await asked()
    store.sortSpecification = [{ field: 'margin', isAscending: true }]
    state.question = ''
    await flushPromises()
    expect(store.result).toMatchObject({ ids: [3, 2, 1], errors: [] })
  })
})
