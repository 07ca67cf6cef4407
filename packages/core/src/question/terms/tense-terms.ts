import { wordsIn } from '../english/word-forms.js'
import type { TableFacts } from '../table/facts.js'
import { hasWord } from '../table/field-facts.js'
import type { Piece } from '../tokens.js'
import { keysOf, type AddTerm } from './term.js'

/** Words that place a date before or after today, each with the words in the name of the field that it is about. */
const TENSES: [words: string, conditional: string, names: string, isDoubtful?: boolean][] = [
  ['expired, lapsed', 'lt', 'expiry expire expires expiration exp until end'],
  // Whether a thing is overdue also depends on whether it was done, which no general rule can tell.
  ['overdue, past due', 'lt', 'due deadline', true],
  ['upcoming, future, in the future', 'gt', 'date start due scheduled departure time'],
]

export function findTenses(pieces: readonly Piece[], { fields }: TableFacts, add: AddTerm): void {
  for (const [list, conditional, names, isDoubtful] of TENSES) {
    const dates = fields.filter((field) => field.role === 'date' && hasWord(field, names))
    for (const phrase of list.split(', ')) {
      const { length } = wordsIn(phrase)
      for (const from of [...pieces.keys()].filter((at) => keysOf(pieces, at, at + length) === phrase)) {
        for (const field of dates)
          add(from, from + length, length * 1.2 - 0.35, {
            kind: 'value',
            field,
            test: { conditional, input: 'today' },
            isDoubtful,
          })
      }
    }
  }
}
