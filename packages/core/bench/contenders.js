import { PAGE_SIZE } from './jobs.js'
import { FIELDS } from './rows.js'

const pageOf = (rows) => ({ total: rows.length, items: rows.slice(0, PAGE_SIZE) })

/** Each loads its library, then gives `(rows) => (query) => { total, items }`. Taking the rows counts as work. */
export const contenders = {
  async frxt() {
    const { createEngine } = await import('../dist/index.js')
    return (rows) => {
      const engine = createEngine(rows)
      return ({ above, word, sorts }) =>
        engine.query({
          filter: above && `population > ${above} and lat < 50`,
          search: word,
          sortSpecification: sorts,
          itemsPerPage: PAGE_SIZE,
        })
    }
  },

  async Vuetify() {
    const { filterItems } = await import('vuetify/lib/composables/filter.js')
    const { sortItems } = await import('vuetify/lib/components/VDataTable/composables/sort.js')
    return (rows) =>
      ({ above, word, sorts }) => {
        let found = rows
        const keep = (query, options) => (found = filterItems(found, query, options).map(({ index }) => found[index]))
        const customKeyFilter = { population: (value) => value > above, lat: (value) => value < 50 }
        if (above) keep('', { customKeyFilter, filterKeys: ['population', 'lat'], filterMode: 'every' })
        if (word) keep(word, { filterKeys: FIELDS })
        const sortBy = sorts?.map(({ field, isAscending }) => ({ key: field, order: isAscending ? 'asc' : 'desc' }))
        return pageOf(sortBy ? sortItems(found, sortBy, 'en') : found)
      }
  },

  async TanStack() {
    const core = await import('@tanstack/table-core')
    const { storeReactivityBindings } = await import('@tanstack/table-core/store-reactivity-bindings')
    const { columnFilteringFeature, globalFilteringFeature, rowSortingFeature, rowPaginationFeature } = core
    const filterFns = { population: core.filterFn_greaterThan, lat: core.filterFn_lessThan }
    return (data) => {
      const table = core.constructTable({
        features: core.tableFeatures({
          coreReactivityFeature: storeReactivityBindings(),
          ...{ columnFilteringFeature, globalFilteringFeature, rowSortingFeature, rowPaginationFeature },
          filteredRowModel: core.createFilteredRowModel(),
          sortedRowModel: core.createSortedRowModel(),
          paginatedRowModel: core.createPaginatedRowModel(),
        }),
        data,
        columns: FIELDS.map((field) => ({
          accessorKey: field,
          filterFn: filterFns[field],
          sortFn: typeof data[0][field] === 'string' ? core.sortFn_text : core.sortFn_basic,
        })),
        globalFilterFn: core.filterFn_includesString,
        autoResetAll: false,
      })
      return ({ above, word, sorts = [] }) => {
        table.setColumnFilters(
          above
            ? [
                { id: 'population', value: above },
                { id: 'lat', value: 50 },
              ]
            : [],
        )
        table.setGlobalFilter(word)
        table.setSorting(sorts.map(({ field, isAscending }) => ({ id: field, desc: !isAscending })))
        table.setPagination({ pageIndex: 0, pageSize: PAGE_SIZE })
        const items = table.getRowModel().rows.map((row) => row.original)
        return { total: table.getFilteredRowModel().rows.length, items }
      }
    }
  },

  async Arquero() {
    const { from, desc } = await import('arquero')
    const shows = FIELDS.map((field) => `op.includes(op.lower(d.${field}), $.word)`).join(' || ')
    return (rows) => {
      const whole = from(rows)
      return ({ above, word, sorts }) => {
        let table = whole.params({ above, word })
        if (above) table = table.filter('(d, $) => d.population > $.above && d.lat < 50')
        if (word) table = table.filter(`(d, $) => ${shows}`)
        if (sorts) table = table.orderby(sorts.map(({ field, isAscending }) => (isAscending ? field : desc(field))))
        return { total: table.numRows(), items: table.objects({ limit: PAGE_SIZE }) }
      }
    }
  },

  async loop() {
    const { compare } = new Intl.Collator('en', { numeric: true })
    const order = (sorts) => (a, b) => {
      for (const { field, isAscending } of sorts) {
        const result = typeof a[field] === 'string' ? compare(a[field], b[field]) : a[field] - b[field]
        if (result) return isAscending ? result : -result
      }
      return 0
    }
    return (rows) =>
      ({ above, word, sorts }) => {
        let found = rows
        if (above) found = found.filter((row) => row.population > above && row.lat < 50)
        if (word) found = found.filter((row) => FIELDS.some((field) => String(row[field]).toLowerCase().includes(word)))
        return pageOf(sorts ? found.toSorted(order(sorts)) : found)
      }
  },
}
