// One job for one contender, in a process of its own: `node group-jobs.js NAME PART JOB COPIES`.
import { calculationJobs } from './calculation-jobs.js'
import { duckDbWith } from './duckdb.js'
import { PAGE_SIZE } from './jobs.js'
import { megabytes } from './measure.js'
import { makeRows } from './rows.js'

const LATER_RUNS = 21

/** Gives the 25 largest groups as `[...keys, count, mean]`. */
const largestGroups = (title, keys) => ({
  title,
  frxt: (engine, above) =>
    engine
      .query({
        filter: `population > ${above}`,
        groupBy: keys,
        aggregates: [{ function: 'mean', field: 'population' }],
        groupSort: [{ aggregate: 'count', isAscending: false }],
        itemsPerPage: PAGE_SIZE,
      })
      .groups.map((group) => [...group.keys, group.count, group.values[0]]),
  Arquero: (table, above, { desc, op }) =>
    table
      .params({ above })
      .filter('(d, $) => d.population > $.above')
      .groupby(keys)
      .rollup({ count: op.count(), mean: op.mean('population') })
      .orderby(desc('count'), ...keys),
  DuckDB: (above) =>
    `SELECT ${keys}, count(*)::INTEGER AS n, avg(population) FROM cities WHERE population > ${above} GROUP BY ${keys} ORDER BY n DESC, ${keys}`,
})

/** Each job says how each contender answers it. The number `above` changes with each run, so no stored result answers it. */
export const groupJobs = {
  groups: {
    byCountry: largestGroups('count and mean by country, after a filter', ['country']),
    twoKeys: largestGroups('the same by country and kind of place', ['country', 'featureCode']),
  },
  calculations: calculationJobs,
}

/** Each gives a function from `above` to the first page of a job's answer, as lists of cells. */
const contenders = {
  async frxt(rows, job) {
    const { createEngine } = await import('../dist/index.js')
    let engine
    return (above) => job.frxt((engine ??= createEngine(rows)), above)
  },

  async Arquero(rows, job) {
    const arquero = await import('arquero')
    const { prepareArquero = (table) => table } = job
    let table
    return (above) =>
      job
        .Arquero((table ??= prepareArquero(arquero.from(rows))), above, arquero)
        .objects({ limit: PAGE_SIZE })
        .map(Object.values)
  },

  /** Native code on one thread. Loading its table is not timed. */
  async DuckDB(rows, job) {
    const connection = await duckDbWith(rows)
    return async (above) => (await connection.runAndReadAll(`${job.DuckDB(above)} LIMIT ${PAGE_SIZE}`)).getRows()
  },
}

export const CONTENDERS = Object.keys(contenders)

if (process.argv[1] === import.meta.filename) {
  const [name, part, jobName, copies] = process.argv.slice(2)
  const job = groupJobs[part][jobName]
  const { prepare = (rows) => rows } = job
  const ask = await contenders[name](prepare(makeRows(+copies)), job)
  // Making the rows leaves garbage, whose collection is no contender's work.
  await megabytes()
  const [times, answers] = [[], []]
  for (let run = 0; run <= LATER_RUNS; run++) {
    const start = performance.now()
    const lines = await ask(1000 + run * 100)
    times.push(performance.now() - start)
    if (!lines.length) throw new Error(`${name} found nothing for ${jobName}`)
    const rounded = (cell) => (typeof cell === 'number' ? +cell.toPrecision(11) : cell)
    answers.push(lines.map((cells) => cells.map(rounded).join()).join(' '))
  }
  console.log(JSON.stringify({ times, answers }))
}
