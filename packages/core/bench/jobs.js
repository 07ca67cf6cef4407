// The peers don't fold accents, so these are words whose matches are the same either way.
const WORDS = [
  'wood',
  'field',
  'creek',
  'forest',
  'beach',
  'heights',
  'bridge',
  'church',
  'valley',
  'mouth',
  'point',
  'ridge',
]

const above = (run) => 1000 + run * 1700
const word = (run) => WORDS[run % WORDS.length]
const byCountry = (run) => [
  { field: 'country', isAscending: run % 2 === 0 },
  { field: 'population', isAscending: false },
]

export const PAGE_SIZE = 25

const ENDINGS = ['berg', 'ford', 'wood', 'dorf', 'ville', 'burg', 'stad', 'chester', 'field', 'mont', 'port', 'ling']
const byName = (run) => [{ field: 'name', isAscending: run % 2 === 0 }]

/** A hundred rows from all over the table, each with a new name and population. */
const edits = (run, size) =>
  Array.from({ length: 100 }, (_, at) => ({
    row: ((run * 100 + at) * 104_729) % size,
    name: `${at % 2 ? 'Redwood' : 'Oakham'} ${run}-${at}`,
    population: 500 + (((run * 100 + at) * 7919) % 900_000),
  }))

/** Only frxt folds accents, so with them it would find more. */
const withAsciiNames = (rows) => rows.map((row) => ({ ...row, name: row.name.replace(/[^ -~]/g, '') }))

function withChineseNames(rows) {
  let seed = 1
  const letter = () => String.fromCharCode(0x4e00 + ((seed = (seed * 48_271) % 2_147_483_647) % 3500))
  return rows.map((row) => ({ ...row, name: [letter(), letter(), letter(), letter(), letter()].join('') }))
}

/** Each job gives the query for run 0, 1, 2… Either it or the rows differ from the run before, so no stored result answers it. */
export const jobs = {
  filter: { title: '`population > N and lat < 50`', query: (run) => ({ above: above(run) }) },
  search: { title: 'search for a word', query: (run) => ({ word: word(run) }) },
  twoSorts: { title: 'sort by country, then population down', query: (run) => ({ sorts: byCountry(run) }) },
  nameSort: { title: 'sort by name', ordersNames: true, query: (run) => ({ sorts: byName(run) }) },
  all: { title: 'all four steps', query: (run) => ({ above: above(run), word: word(run), sorts: byCountry(run) }) },
  live: {
    title: 'change 100 rows, then all four steps again',
    query: (run, size) => ({ edits: edits(run, size), above: above(0), word: word(0), sorts: byCountry(0) }),
  },
  pattern: {
    title: '`name matches "berg.*n$"`',
    prepare: withAsciiNames,
    query: (run) => ({ pattern: `${ENDINGS[run]}.*n$` }),
  },
  chinese: {
    title: 'sort by five Chinese characters',
    ordersNames: true,
    locale: 'zh',
    prepare: withChineseNames,
    query: (run) => ({ sorts: byName(run) }),
  },
}
