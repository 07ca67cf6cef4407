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

/** Each job gives the query for run 0, 1, 2… No query equals the one before it, so no stored result answers it. */
export const jobs = {
  filter: { title: '`population > N and lat < 50`', target: 2, query: (run) => ({ above: above(run) }) },
  search: { title: 'search for a word', target: 10, query: (run) => ({ word: word(run) }) },
  twoSorts: { title: 'sort by country, then population down', target: 5, query: (run) => ({ sorts: byCountry(run) }) },
  nameSort: {
    title: 'sort by name',
    target: 5,
    query: (run) => ({ sorts: [{ field: 'name', isAscending: run % 2 === 0 }] }),
  },
  all: {
    title: 'all four steps',
    target: 3,
    query: (run) => ({ above: above(run), word: word(run), sorts: byCountry(run) }),
  },
}
