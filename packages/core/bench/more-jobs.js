// What only frxt does, and queries that are harder for it, all on one engine.
import { createEngine } from '../dist/index.js'
import { median, megabytes, timed } from './measure.js'
import { makeRows } from './rows.js'

const empty = await megabytes()
const rows = makeRows(+process.argv[2])
const withRows = await megabytes()
const engine = createEngine(rows)

const PARTS = ['sa', 'new', 'port', 'ber', 'ka', 'mont', 'vil', 'ham', 'lo', 'ton', 'ri']
const query = (parts) => engine.query({ itemsPerPage: 25, ...parts })
const byName = [{ field: 'name', isAscending: true }]
const pageCount = Math.ceil(rows.length / 25)

const jobs = {
  'middle page, sorted by name': (run) => query({ sortSpecification: byName, page: (pageCount >> 1) + run * 97 }),
  'last pages, sorted by name': (run) => query({ sortSpecification: byName, page: pageCount - run }),
  'search for two to four letters': (run) => query({ search: PARTS[run] }),
  'search for `^word`': (run) => query({ search: `^${PARTS[run]}` }),
  'search for `word.*n$`': (run) => query({ search: `${PARTS[run]}.*n$` }),
  '`name contains …`': (run) => query({ filter: `name contains ${PARTS[run]}` }),
  '`name is …`, misspelt': (run) => query({ filter: `name is ${PARTS[run]}zton` }),
  'suggest names': (run) => engine.suggest(`population > 5 and name is ${PARTS[run]}`),
  'facets of name': (run) => engine.facets('name', { filter: `population > ${run * 999}` }),
  'facets of country': (run) => engine.facets('country', { filter: `population > ${run * 999}` }),
  'histogram of population': (run) => engine.facets('population', { filter: `lat < ${60 - run}` }),
  'search for digits': (run) => query({ search: String(1234 + run * 311) }),
}

/** The longest time for which a first query in slices keeps the thread. */
async function longestTurn(parts) {
  const fresh = createEngine(rows)
  let last = performance.now()
  let longest = 0
  const onProgress = () => (longest = Math.max(longest, -last + (last = performance.now())))
  await fresh.queryAsync({ itemsPerPage: 25, ...parts }, { onProgress })
  return onProgress()
}

const figures = {}
for (const [title, job] of Object.entries(jobs)) {
  if (title === 'search for digits') figures['engine after all of the above, MB'] = [(await megabytes()) - withRows]
  const [first, ...later] = PARTS.map((_, run) => timed(() => job(run))[0])
  figures[title] = [first, median(later), Math.max(...later)]
}
figures['engine after that too, MB'] = [(await megabytes()) - withRows]
figures['the records, MB'] = [withRows - empty]
figures['longest slice of a first query in `queryAsync`'] = [
  await longestTurn({ filter: 'name contains a and population > 5', search: 'an', sortSpecification: byName }),
]
console.log(JSON.stringify(engine && figures))
