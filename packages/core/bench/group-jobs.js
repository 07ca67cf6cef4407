// One grouping job for one contender, in a process of its own: `node group-jobs.js NAME JOB COPIES`.
import { duckDbWith } from './duckdb.js'
import { megabytes } from './measure.js'
import { makeRows } from './rows.js'

const LATER_RUNS = 21
const PAGE_SIZE = 25

/** The filter changes with each run, so no stored result answers it. */
export const groupJobs = {
  byCountry: { title: 'count and mean by country, after a filter', keys: ['country'] },
  twoKeys: { title: 'the same by country and kind of place', keys: ['country', 'featureCode'] },
}

/** Each gives the 25 largest groups as `[...keys, count, mean]`. */
export const groupContenders = {
  async frxt(rows) {
    const { createEngine } = await import('../dist/index.js')
    let engine
    return (keys, above) =>
      (engine ??= createEngine(rows))
        .query({
          filter: `population > ${above}`,
          groupBy: keys,
          aggregates: [{ function: 'mean', field: 'population' }],
          groupSort: [{ aggregate: 'count', isAscending: false }],
          itemsPerPage: PAGE_SIZE,
        })
        .groups.map((group) => [...group.keys, group.count, group.values[0]])
  },

  async Arquero(rows) {
    const { from, desc, op } = await import('arquero')
    let table
    return (keys, above) =>
      (table ??= from(rows))
        .params({ above })
        .filter('(d, $) => d.population > $.above')
        .groupby(keys)
        .rollup({ count: op.count(), mean: op.mean('population') })
        .orderby(desc('count'), ...keys)
        .objects({ limit: PAGE_SIZE })
        .map(Object.values)
  },

  /** Native code on one thread. Loading its table is not timed. */
  async DuckDB(rows) {
    const connection = await duckDbWith(rows)
    return async (keys, above) => {
      const cells = `${keys}, count(*)::INTEGER AS n, avg(population)`
      const sql = `SELECT ${cells} FROM cities WHERE population > ${above} GROUP BY ${keys} ORDER BY n DESC, ${keys} LIMIT ${PAGE_SIZE}`
      return (await connection.runAndReadAll(sql)).getRows()
    }
  },
}

if (process.argv[1] === import.meta.filename) {
  const [name, job, copies] = process.argv.slice(2)
  const ask = await groupContenders[name](makeRows(+copies))
  // Making the rows leaves garbage, whose collection is no contender's work.
  await megabytes()
  const [times, answers] = [[], []]
  for (let run = 0; run <= LATER_RUNS; run++) {
    const start = performance.now()
    const groups = await ask(groupJobs[job].keys, 1000 + run * 100)
    times.push(performance.now() - start)
    answers.push(groups.map((cells) => [...cells.slice(0, -1), cells.at(-1).toPrecision(9)].join()).join(' '))
  }
  console.log(JSON.stringify({ times, answers }))
}
