// `pnpm bench [engine] [groups] [questions] [more] [browser]` prints the tables of docs/performance.md.
import { cpus, totalmem } from 'node:os'
import { compare, runScript } from './compare.js'
import { groupContenders, groupJobs } from './group-jobs.js'
import { median, ms, printTable } from './measure.js'
import { labelled, versions } from './versions.js'

const asked = process.argv.slice(2)
const wants = (part) => !asked.length || asked.includes(part)
const COPIES = [1, 8]

console.log(
  `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}\n`,
)
if (wants('engine')) COPIES.forEach(compare)
if (wants('groups')) {
  const names = Object.keys(groupContenders)
  const lines = Object.entries(groupJobs).map(([job, { title }]) => {
    const results = names.map((name) => JSON.parse(runScript('group-jobs.js', name, job, COPIES.at(-1))))
    for (const [at, { answers }] of results.entries()) {
      if (answers.join() !== results[0].answers.join()) throw new Error(`${names[at]} and frxt differ on ${job}`)
    }
    return [title, ...results.map(({ times }) => `${ms(median(times.slice(1)))} (${ms(times[0])})`)]
  })
  printTable(['1,081,864 rows: later median (first), ms', ...names], lines)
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
