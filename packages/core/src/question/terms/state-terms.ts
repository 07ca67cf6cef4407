import { DONE_DATES, DUE_DATES, LATENESS, STATES } from '../english/calculations.js'
import { wordsIn } from '../english/word-forms.js'
import type { TableFacts } from '../table/facts.js'
import { hasWord } from '../table/field-facts.js'
import type { Piece } from '../tokens.js'
import { keysOf, type AddTerm, type Sense } from './term.js'

const MOST_FIELDS = 4

/** Words such as `expired`, `free` and `late`, which stand for a whole test of some field. */
export function findStates(pieces: readonly Piece[], { fields }: TableFacts, add: AddTerm): void {
  const named = (role: string, names: string) =>
    fields.filter((field) => field.role === role && hasWord(field, names)).slice(0, MOST_FIELDS)
  function find(list: string, senses: () => Sense[]) {
    for (const phrase of list.split(', ')) {
      const words = wordsIn(phrase)
      for (const [from, { key }] of pieces.entries()) {
        if (key !== words[0] || keysOf(pieces, from, from + words.length) !== phrase) continue
        for (const sense of senses()) add(from, from + words.length, words.length * 1.2 - 0.35, sense)
      }
    }
  }
  for (const [list, conditional, input, names, isDoubtful] of STATES)
    find(list, () =>
      named(input ? 'date' : 'measure', names).map((field) => ({
        kind: 'value',
        field,
        test: { conditional, input },
        isDoubtful,
      })),
    )
  for (const [list, conditional] of LATENESS) {
    find(list, () =>
      named('date', DUE_DATES).flatMap((due) =>
        named('date', DONE_DATES)
          .filter((field) => !hasWord(field, DUE_DATES))
          .map((field): Sense => ({ kind: 'value', field, test: { conditional, input: { field: due.name } } })),
      ),
    )
  }
}
