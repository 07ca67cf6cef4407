// The benchmark's jobs on ten million rows in ClickHouse: `pnpm bench:clickhouse`.
import { jobs, PAGE_SIZE } from '../bench/jobs.js'
import { median, ms, printTable } from '../bench/measure.js'
import { makeRows } from '../bench/rows.js'
import { createSqlSource } from '../dist/sql/index.js'
import { openClickHouse } from './chdb.js'

const COPIES = 74
const RUNS = 5
const { session, connection } = openClickHouse()
const columns =
  'name String, country LowCardinality(String), featureCode LowCardinality(String), population UInt32, lat Float64, lon Float64'
session.query(`CREATE TABLE one (${columns}) ENGINE = Memory`)
session.query(
  `INSERT INTO one FORMAT JSONEachRow ${makeRows(1)
    .map((row) => JSON.stringify(row))
    .join('\n')}`,
)
session.query(`CREATE TABLE cities (id UInt32, ${columns}) ENGINE = MergeTree ORDER BY id`)
session.query(`
  INSERT INTO cities SELECT rowNumberInAllBlocks(), if(number = 0, name, concat(name, ' ', toString(number))), country, featureCode, population, lat, lon
  FROM numbers(${COPIES}) AS copies CROSS JOIN one`)
session.query('OPTIMIZE TABLE cities FINAL')

const fieldTypes = {
  name: 'string',
  country: 'string',
  featureCode: 'string',
  population: 'number',
  lat: 'number',
  lon: 'number',
}
const sources = [undefined, null].map((collation) =>
  createSqlSource({ ...connection, table: 'cities', idField: 'id', fieldTypes, collation }),
)

async function time(source, query) {
  const times = []
  for (let run = 0; run < RUNS; run++) {
    const { above, word, sorts } = query(run)
    const start = performance.now()
    const filter = above && `population > ${above} and lat < 50`
    const { errors, ids } = await source.query({
      filter,
      search: word,
      sortSpecification: sorts,
      itemsPerPage: PAGE_SIZE,
    })
    times.push(performance.now() - start)
    if (errors.length || ids.length !== PAGE_SIZE) throw new Error(`No full page: ${JSON.stringify(errors)}`)
  }
  return ms(median(times))
}

const rows = []
for (const { title, query } of [jobs.filter, jobs.search, jobs.twoSorts, jobs.nameSort, jobs.all])
  rows.push([title, await time(sources[0], query), await time(sources[1], query)])
const { total } = await sources[0].query({ itemsPerPage: 1 })
console.log(`${total.toLocaleString('en')} rows, ClickHouse ${session.query('SELECT version()', 'TSV')}`)
printTable([`Median of ${RUNS}, ms`, 'ICU collation', '`collation: null`'], rows)
session.close()
