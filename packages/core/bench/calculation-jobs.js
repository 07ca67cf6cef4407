import { PAGE_SIZE } from './jobs.js'

const DAYS = Array.from({ length: 3650 }, (_, day) => new Date(Date.UTC(2015, 0, 1 + day)).toISOString().slice(0, 10))

/** The cities have no dates, so each gets a day within ten years, in no order. */
const withDates = (rows) => rows.map((row, at) => Object.assign(row, { surveyed: DAYS[(at * 7919) % DAYS.length] }))

const DENSITY = 'population / (abs(lat) + 1)'

/**
 * In the form of `groupJobs`. frxt keeps a formula's results and the months of a date field between queries, so Arquero
 * derives those columns once too, in its first query.
 */
export const calculationJobs = {
  formula: {
    title: 'a filter on a formula',
    frxt(engine, above) {
      const query = { formulas: { density: DENSITY }, filter: `density > ${above}.005`, itemsPerPage: PAGE_SIZE }
      const { total, items } = engine.query(query)
      return items.map(({ name }) => [name, total])
    },
    prepareArquero: (table) => table.derive({ density: 'd => d.population / (op.abs(d.lat) + 1)' }),
    Arquero(table, above) {
      const found = table.params({ above: +`${above}.005` }).filter('(d, $) => d.density > $.above')
      return found
        .slice(0, PAGE_SIZE)
        .select('name')
        .derive({ total: String(found.numRows()) })
    },
    DuckDB(above) {
      const found = `FROM cities WHERE ${DENSITY} > ${above}.005`
      return `SELECT name, (SELECT count(*)::INTEGER ${found}) FROM (SELECT id, name ${found} LIMIT ${PAGE_SIZE}) ORDER BY id`
    },
  },

  rate: {
    title: 'a rate by group',
    frxt: (engine, above) =>
      engine
        .query({
          groupBy: ['country'],
          aggregates: [{ function: 'share', where: `population > ${above}` }],
          groupSort: [{ aggregate: 'count', isAscending: false }],
          itemsPerPage: PAGE_SIZE,
        })
        .groups.map(({ keys, count, values }) => [...keys, count, ...values]),
    Arquero: (table, above, { desc, op }) =>
      table
        .params({ above })
        .groupby('country')
        .rollup({ count: op.count(), rate: '(d, $) => op.mean(d.population > $.above ? 1 : 0)' })
        .orderby(desc('count'), 'country'),
    DuckDB: (above) =>
      `SELECT country, count(*)::INTEGER AS n, avg((population > ${above})::INTEGER) FROM cities GROUP BY country ORDER BY n DESC, country`,
  },

  running: {
    title: 'a running total by month, after a filter',
    prepare: withDates,
    frxt: (engine, above) =>
      engine
        .query({
          filter: `population > ${above}`,
          groupBy: [{ field: 'surveyed', by: 'month' }],
          aggregates: [{ function: 'sum', field: 'population', as: 'running' }],
          groupSort: [{ key: 0, isAscending: false }],
          itemsPerPage: PAGE_SIZE,
        })
        .groups.map(({ keys, values }) => [...keys, ...values]),
    prepareArquero: (table) => table.derive({ month: 'd => op.substring(d.surveyed, 0, 7)' }),
    Arquero: (table, above, { desc, op, rolling }) =>
      table
        .params({ above })
        .filter('(d, $) => d.population > $.above')
        .groupby('month')
        .rollup({ sum: op.sum('population') })
        .orderby('month')
        .derive({ sum: rolling(op.sum('sum')) })
        .orderby(desc('month')),
    DuckDB: (above) =>
      `SELECT strftime(month, '%Y-%m'), sum(sum(population)) OVER (ORDER BY month)
       FROM (SELECT date_trunc('month', surveyed) AS month, population FROM cities WHERE population > ${above})
       GROUP BY month ORDER BY month DESC`,
  },

  // The cities come several times over, so the answers are compared by country and population.
  topThree: {
    title: 'the top 3 of each country, after a filter',
    frxt: (engine, above) =>
      engine
        .query({
          filter: `population > ${above}`,
          limit: 3,
          limitPer: ['country'],
          limitBy: [{ field: 'population', isAscending: false }],
          sortSpecification: [{ field: 'country' }, { field: 'population', isAscending: false }],
          itemsPerPage: PAGE_SIZE,
        })
        .items.map(({ country, population }) => [country, population]),
    Arquero: (table, above, { desc }) =>
      table
        .params({ above })
        .filter('(d, $) => d.population > $.above')
        .select('country', 'population')
        .groupby('country')
        .orderby(desc('population'))
        .slice(0, 3)
        .ungroup()
        .orderby('country', desc('population')),
    // Its aggregate for the first few needs no window over all the rows.
    DuckDB: (above) =>
      `SELECT country, unnest(best) AS population
       FROM (SELECT country, max(population, 3) AS best FROM cities WHERE population > ${above} GROUP BY country)
       ORDER BY country, population DESC`,
  },
}
