// `pnpm bench [engine] [groups] [calculations] [questions] [more] [browser]` prints the tables of docs/performance.md.
import { cpus, totalmem } from 'node:os'
import { compare, runScript } from './compare.js'
import { CONTENDERS, groupJobs } from './group-jobs.js'
import { median, ms, printTable } from './measure.js'
import { labelled, versions } from './versions.js'

const asked = process.argv.slice(2)
const wants = (part) => !asked.length || asked.includes(part)
const COPIES = [1, 8]

console.log(
  `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}\n`,
)
if (wants('engine')) COPIES.forEach(compare)
for (const [part, jobs] of Object.entries(groupJobs)) {
  if (!wants(part)) continue
  const lines = Object.entries(jobs).map(([job, { title }]) => {
    const results = CONTENDERS.map((name) => JSON.parse(runScript('group-jobs.js', name, part, job, COPIES.at(-1))))
    for (const [at, { answers }] of results.entries()) {
      const run = answers.findIndex((answer, run) => answer !== results[0].answers[run])
      if (run >= 0)
        throw new Error(`${CONTENDERS[at]} and frxt differ on ${job}:\n${answers[run]}\n${results[0].answers[run]}`)
    }
    return [title, ...results.map(({ times }) => `${ms(median(times.slice(1)))} (${ms(times[0])})`)]
  })
  printTable(['1,081,864 rows: later median (first), ms', ...CONTENDERS], lines)
}
if (wants('questions')) {
  const lines = COPIES.flatMap((copies) =>
    Object.keys(versions).map((version) => [
      labelled((135_233 * copies).toLocaleString('en'), version),
      ...JSON.parse(runScript('question-jobs.js', copies, version)).map(ms),
    ]),
  )
  printTable(['Rows', 'First reading, ms', 'Its longest turn', 'Later median', 'Later worst'], lines)
}
if (wants('more')) {
  const sizes = COPIES.map((copies) => JSON.parse(runScript('more-jobs.js', copies)))
  printTable(
    ['First / median / worst, ms', '135,233 rows', '1,081,864 rows'],
    Object.keys(sizes[0]).map((title) => [title, ...sizes.map((figures) => figures[title].map(ms).join(' / '))]),
  )
}
if (wants('browser')) await import('./browser/run.js')
