// Reads questions about the cities. No two share their telling words, so that none is answered from a cache.
import { median, megabytes } from './measure.js'
import { makeRows } from './rows.js'
import { importCore } from './versions.js'

const QUESTIONS = [
  'springfield',
  'top 10 by population in Germany',
  'san jose with over 100k people',
  'how many french cities have more than fifty thousand inhabitants',
  'average population by country',
  'which country has the most cities',
  'the five northernmost places in Norway',
  'santa maria or puerto rico, largest first',
  'manchster',
  'names starting with Zy and population above average',
  'countries with at least 1000 cities, sorted by total population',
  'new york',
  'population 10k..20k -country:US sort:lat-desc',
  'What are the names of the smallest three towns in Japan or Brazil that are not called Victoria?',
  'lat between 10 and 20 and lon below zero',
]

const [copies, version = 'frxt'] = process.argv.slice(2)
const { createEngine } = await importCore(version)
const { readQuestion } = await importCore(version, 'question/index.js')
const engine = createEngine(makeRows(+copies), { recordName: 'city' })

async function timeOf(text) {
  const start = performance.now()
  await readQuestion(engine, text)
  return performance.now() - start
}

/** The first reading learns the table. A timer that waits beside it shows how long it keeps the thread. */
async function first() {
  let [last, longest] = [performance.now(), 0]
  const tick = () => (longest = Math.max(longest, -last + (last = performance.now())))
  const timer = setInterval(tick, 1)
  const time = await timeOf('big cities near london')
  clearInterval(timer)
  return [time, tick()]
}

await megabytes()
const [firstTime, longestTurn] = await first()
const times = []
for (const text of QUESTIONS) times.push(await timeOf(text))
if (process.env.EACH) console.error(QUESTIONS.map((text, at) => `${times[at].toFixed(1)} ${text}`).join('\n'))
console.log(JSON.stringify([firstTime, longestTurn, median(times), Math.max(...times)]))
