import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { contenders } from './contenders.js'
import { jobs } from './jobs.js'
import { median, ms, printTable } from './measure.js'
import { versions } from './versions.js'

const NAMES = (process.env.BENCH_ONLY ?? Object.keys(contenders).join()).split(',')
const PEERS = NAMES.filter((name) => !(name in versions) && name !== 'loop')
const LIBRARIES = PEERS.filter((name) => name !== 'DuckDB')

export function runScript(script, ...values) {
  const flags = ['--expose-gc', '--max-old-space-size=8192']
  return execFileSync(process.execPath, [...flags, fileURLToPath(new URL(script, import.meta.url)), ...values], {
    encoding: 'utf8',
  })
}

/** The libraries each order names their own way, so there only the plain loop's collator can vouch for the page. */
function checkAgreement(job, results) {
  for (const [name, { answers }] of Object.entries(results)) {
    const part = (answer) => (jobs[job].ordersNames && PEERS.includes(name) ? JSON.parse(answer)[0] : answer)
    const run = answers.findIndex((answer, at) => part(answer) !== part(results.frxt.answers[at] ?? answer))
    if (run >= 0)
      throw new Error(`${name} and frxt differ on ${job}, run ${run}:\n${answers[run]}\n${results.frxt.answers[run]}`)
  }
}

export function compare(copies) {
  const asked = Object.entries(jobs).filter(([job]) => process.env.BENCH_JOBS?.split(',').includes(job) ?? true)
  const measured = asked.map(([job, { title }]) => {
    const results = Object.fromEntries(
      NAMES.map((name) => [name, JSON.parse(runScript('one-job.js', name, job, copies))]),
    )
    checkAgreement(job, results)
    return { title, results }
  })
  const lead = (results, figure) =>
    LIBRARIES.length
      ? `${(Math.min(...LIBRARIES.map((name) => figure(results[name]))) / figure(results.frxt)).toFixed(1)}×`
      : ''
  const later = ({ times }) => median(times.slice(1))
  const first = ({ times }) => times[0]
  const cells = (results, write) => NAMES.map((name) => write(results[name]))

  console.log(`### ${measured[0].results.frxt.rows.toLocaleString('en')} rows\n`)
  printTable(
    ['Later queries: median (worst), ms', ...NAMES, 'Lead'],
    measured.map(({ title, results }) => [
      title,
      ...cells(results, (result) => `${ms(later(result))} (${ms(Math.max(...result.times.slice(1)))})`),
      lead(results, later),
    ]),
  )
  printTable(
    ['First query, ms (memory kept, MB)', ...NAMES, 'Lead'],
    measured.map(({ title, results }) => [
      title,
      ...cells(results, (result) => `${ms(first(result))} (${Math.max(0, Math.round(result.memory))})`),
      lead(results, first),
    ]),
  )
}
