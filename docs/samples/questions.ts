import { createEngine } from '@frxt/core'
import { readQuestion } from '@frxt/core/question'
import films from './films.json'

const engine = createEngine(films, {
  recordName: 'film',
  questionWords: { blockbuster: 'budget over 20m' },
})

const { query, warnings } = await readQuestion(engine, 'blockbusters, newest first')
export const titles = engine.query(query).items.map(({ title }) => title) // ['Unforgiven']
export { warnings } // []
