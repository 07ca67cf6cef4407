import { createEngine } from '@frxt/core'
import { readQuestion } from '@frxt/core/question'
import { expect, test } from 'vitest'

const GENRES = ['Comedy', 'Black Comedy', 'Drama', 'Western', 'Horror', 'Musical']
const films = createEngine(
  Array.from({ length: 120 }, (_, at) => ({
    genre: GENRES[at % 6],
    released: `${1985 + Math.floor(at / 6)}-05-01`,
    rating: 1 + (at % 9),
  })),
  { recordName: 'film' },
)

test.each(['from the 1990s', 'in the 1990s', 'from the 90s'])(
  'comedies %s are those of the whole decade',
  async (when) => {
    const { query, warnings } = await readQuestion(films, `comedies ${when}`)
    expect([films.query(query).total, warnings]).toEqual([10, []])
  },
)
