// Runs one job for one contender, in a process of its own, so that nobody inherits warm code or a full heap.
import { contenders } from './contenders.js'
import { jobs } from './jobs.js'
import { megabytes } from './measure.js'
import { makeRows } from './rows.js'

const LATER_RUNS = 11
/** A slow contender stops after three later runs, once it has used this much time. */
const BUDGET_MS = 6000

const [name, job, copies] = process.argv.slice(2)
const { query: queryOf, prepare = (given) => given, locale } = jobs[job]
const rows = prepare(makeRows(+copies))
const open = await contenders[name](rows)
const before = await megabytes()

let ask
const times = []
const answers = []
for (let run = 0; run <= LATER_RUNS && (run <= 3 || times.reduce((a, b) => a + b) < BUDGET_MS); run++) {
  const query = queryOf(run, rows.length)
  const start = performance.now()
  const { total, items } = await (ask ??= open(rows, locale))(query)
  times.push(performance.now() - start)
  answers.push(JSON.stringify([total, items.map((row) => [row.name, row.lat])]))
}
const memory = (await megabytes()) - before
// Naming both keeps them alive until here.
console.log(JSON.stringify({ times, answers, memory, rows: ask && rows.length }))
