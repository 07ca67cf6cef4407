// `pnpm bench [engine] [more] [browser]` prints the tables of docs/performance.md.
import { cpus, totalmem } from 'node:os'
import { compare, runScript } from './compare.js'
import { ms, printTable } from './measure.js'

const asked = process.argv.slice(2)
const wants = (part) => !asked.length || asked.includes(part)
const COPIES = [1, 8]

console.log(
  `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}\n`,
)
if (wants('engine')) COPIES.forEach(compare)
if (wants('more')) {
  const sizes = COPIES.map((copies) => JSON.parse(runScript('more-jobs.js', copies)))
  printTable(
    ['First / median / worst, ms', '135,233 rows', '1,081,864 rows'],
    Object.keys(sizes[0]).map((title) => [title, ...sizes.map((figures) => figures[title].map(ms).join(' / '))]),
  )
}
if (wants('browser')) await import('./browser/run.js')
