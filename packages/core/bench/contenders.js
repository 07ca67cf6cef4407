import { duckDbWith } from './duckdb.js'
import { PAGE_SIZE } from './jobs.js'
import { FIELDS } from './rows.js'
import { importCore, versions } from './versions.js'

const pageOf = (rows) => ({ total: rows.length, items: rows.slice(0, PAGE_SIZE) })

function edit(rows, edits = []) {
  for (const { row, ...values } of edits) Object.assign(rows[row], values)
}

async function frxt(version) {
  const { createEngine } = await importCore(version)
  return (rows, locale) => {
    const engine = createEngine(rows, { locale })
    return ({ edits, above, pattern, word, sorts }) => {
      edit(rows, edits)
      if (edits) engine.invalidate(edits.map(({ row }) => row))
      return engine.query({
        filter: pattern ? `name matches "${pattern}"` : above && `population > ${above} and lat < 50`,
        search: word,
        sortSpecification: sorts,
        itemsPerPage: PAGE_SIZE,
      })
    }
  }
}

/**
 * Each loads its library, then gives `(rows, locale) => (query) => { total, items }`. Taking the rows counts as work, but
 * for DuckDB, which loads them first. `locale` is set where names must be collated.
 */
export const contenders = {
  ...Object.fromEntries(Object.keys(versions).map((version) => [version, () => frxt(version)])),

  async Vuetify() {
    const { filterItems } = await import('vuetify/lib/composables/filter.js')
    const { sortItems } = await import('vuetify/lib/components/VDataTable/composables/sort.js')
    return (rows, locale = 'en') =>
      ({ edits, above, pattern, word, sorts }) => {
        edit(rows, edits)
        let found = rows
        const keep = (query, options) => (found = filterItems(found, query, options).map(({ index }) => found[index]))
        const customKeyFilter = { population: (value) => value > above, lat: (value) => value < 50 }
        if (above) keep('', { customKeyFilter, filterKeys: ['population', 'lat'], filterMode: 'every' })
        const regex = pattern && new RegExp(pattern, 'i')
        if (regex) keep('', { customKeyFilter: { name: (value) => regex.test(value) }, filterKeys: ['name'] })
        if (word) keep(word, { filterKeys: FIELDS })
        const sortBy = sorts?.map(({ field, isAscending }) => ({ key: field, order: isAscending ? 'asc' : 'desc' }))
        return pageOf(sortBy ? sortItems(found, sortBy, locale) : found)
      }
  },

  async TanStack() {
    const core = await import('@tanstack/table-core')
    const { storeReactivityBindings } = await import('@tanstack/table-core/store-reactivity-bindings')
    const { columnFilteringFeature, globalFilteringFeature, rowSortingFeature, rowPaginationFeature } = core
    const name = (row, field, regex) => regex.test(row.getValue(field))
    const filterFns = { name, population: core.filterFn_greaterThan, lat: core.filterFn_lessThan }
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
      return ({ edits, above, pattern, word, sorts = [] }) => {
        edit(data, edits)
        if (edits) table.setOptions((options) => ({ ...options, data: [...data] }))
        const ranges = above
          ? [
              { id: 'population', value: above },
              { id: 'lat', value: 50 },
            ]
          : []
        table.setColumnFilters(pattern ? [{ id: 'name', value: new RegExp(pattern, 'i') }] : ranges)
        table.setGlobalFilter(word)
        table.setSorting(sorts.map(({ field, isAscending }) => ({ id: field, desc: !isAscending })))
        table.setPagination({ pageIndex: 0, pageSize: PAGE_SIZE })
        const items = table.getRowModel().rows.map((row) => row.original)
        return { total: table.getFilteredRowModel().rows.length, items }
      }
    }
  },

  async Arquero() {
    const { collate, from, desc } = await import('arquero')
    const shows = FIELDS.map((field) => `op.includes(op.lower(d.${field}), $.word)`).join(' || ')
    return (rows, locale) => {
      const whole = from(rows)
      return ({ edits = [], above, pattern, word, sorts }) => {
        for (const { row, ...values } of edits) for (const field in values) whole.column(field)[row] = values[field]
        let table = whole.params({ above, word, regex: pattern && new RegExp(pattern, 'i') })
        if (pattern) table = table.filter('(d, $) => op.match(d.name, $.regex) !== null')
        if (above) table = table.filter('(d, $) => d.population > $.above && d.lat < 50')
        if (word) table = table.filter(`(d, $) => ${shows}`)
        const keyOf = (field) => (locale ? collate(field, locale) : field)
        if (sorts)
          table = table.orderby(
            sorts.map(({ field, isAscending }) => (isAscending ? keyOf(field) : desc(keyOf(field)))),
          )
        return { total: table.numRows(), items: table.objects({ limit: PAGE_SIZE }) }
      }
    }
  },

  /** Native code on one thread, which no browser runs as fast. */
  async DuckDB(given) {
    const connection = await duckDbWith(given)
    const ask = async (sql) => (await connection.runAndReadAll(sql)).getRowObjects()
    const shows = (word) =>
      FIELDS.slice(0, 3)
        .map((field) => `contains(lower(${field}), '${word}')`)
        .join(' OR ')
    return (_, locale) =>
      async ({ edits, above, pattern, word, sorts = [] }) => {
        if (edits) {
          const values = edits.map(({ row, name, population }) => `(${row}, '${name}', ${population})`)
          await ask(
            `UPDATE cities SET name = e.name, population = e.population FROM (VALUES ${values}) e(id, name, population) WHERE cities.id = e.id`,
          )
        }
        const tests = [
          above && `population > ${above} AND lat < 50`,
          pattern && `regexp_matches(name, '${pattern}', 'i')`,
          word && `(${shows(word)})`,
        ]
        const source = `FROM cities WHERE ${tests.filter(Boolean).join(' AND ') || 'true'}`
        const keys = sorts.map(
          ({ field, isAscending }) => `${field} ${locale ? `COLLATE ${locale}` : ''} ${isAscending ? 'ASC' : 'DESC'}`,
        )
        const [{ total }] = await ask(`SELECT count(*)::INTEGER AS total ${source}`)
        return {
          total,
          items: await ask(`SELECT * ${source} ${keys.length ? `ORDER BY ${keys}, id` : ''} LIMIT ${PAGE_SIZE}`),
        }
      }
  },

  async loop() {
    return (rows, locale = 'en') => {
      const { compare } = new Intl.Collator(locale, { numeric: true })
      const order = (sorts) => (a, b) => {
        for (const { field, isAscending } of sorts) {
          const result = typeof a[field] === 'string' ? compare(a[field], b[field]) : a[field] - b[field]
          if (result) return isAscending ? result : -result
        }
        return 0
      }
      return ({ edits, above, pattern, word, sorts }) => {
        edit(rows, edits)
        let found = rows
        const regex = pattern && new RegExp(pattern, 'i')
        if (regex) found = found.filter((row) => regex.test(row.name))
        if (above) found = found.filter((row) => row.population > above && row.lat < 50)
        if (word) found = found.filter((row) => FIELDS.some((field) => String(row[field]).toLowerCase().includes(word)))
        return pageOf(sorts ? found.toSorted(order(sorts)) : found)
      }
    }
  },
}
