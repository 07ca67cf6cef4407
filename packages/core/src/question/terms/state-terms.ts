import { DONE_DATES, DUE_DATES, LATENESS, STATES } from '../english/calculations.js'
import { FINISHED, OPPOSITES, UNFINISHED } from '../english/opposites.js'
import { wordsIn } from '../english/word-forms.js'
import { hasWord, type FieldFacts } from '../table/field-facts.js'
import { valuesOf, type Evidence } from '../table/look-up.js'
import type { Piece } from '../tokens.js'
import { keysOf, type AddTerm, type Sense } from './term.js'

const MOST_FIELDS = 4

/** The rows that are not yet done, where a field's values tell that. Nobody can be sure which do, so the person is told. */
function unfinished(field: FieldFacts, table: Evidence): Sense[] {
  const values = field.role === 'text' && field.distinct <= 12 ? valuesOf(table, field) : []
  const input = values.filter(({ words }) => wordsIn(FINISHED).includes(words[0]?.key ?? '')).map(({ value }) => value)
  return input.length && input.length < values.length
    ? [{ kind: 'value', field, test: { conditional: 'notIn', input }, isDoubtful: true }]
    : []
}

/** Words such as `expired`, `free` and `late`, which stand for a whole test of some field. */
export function findStates(pieces: readonly Piece[], table: Evidence, add: AddTerm): void {
  const { fields } = table
  const line = keysOf(pieces, 0, pieces.length)
  const named = (role: string, names: string) =>
    fields.filter((field) => field.role === role && hasWord(field, names)).slice(0, MOST_FIELDS)
  function find(list: string, senses: () => Sense[], doubt = 0.35) {
    for (const phrase of list.split(', ').filter((one) => line.includes(one))) {
      const { length } = wordsIn(phrase)
      for (const from of pieces.keys())
        if (keysOf(pieces, from, from + length) === phrase)
          for (const sense of senses()) add(from, from + length, length * 1.2 - doubt, sense)
    }
  }
  for (const [list, conditional, input, names, isDoubtful] of STATES)
    find(list, () =>
      named(input ? 'date' : 'measure', names)
        .filter((field) => conditional !== 'eq' || field.unit?.dimension !== 'time')
        .map((field) => ({
          kind: 'value',
          field,
          test: { conditional, input },
          isDoubtful,
        })),
    )
  for (const [list, names] of OPPOSITES) {
    const lacked = () => [...named('flag', names), ...named('date', names).filter(({ blanks }) => blanks)]
    find(list, () => lacked().map((field) => ({ kind: 'field', field, isLacking: true })), 0.45)
  }
  find(UNFINISHED, () => fields.flatMap((field) => unfinished(field, table)), 0.6)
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
