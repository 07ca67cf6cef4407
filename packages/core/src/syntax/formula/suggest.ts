import { FORMULA_FUNCTIONS, FORMULA_WORDS } from '../../language/formula-functions.js'
import type { Suggestion } from '../../model/assist.js'
import type { Field } from '../../model/records.js'
import { FieldNames } from '../field-names.js'
import { nameInFormula } from './print.js'

/** The fields and functions that can stand at the caret of a formula. Inside `days(`, those are the dates. */
export function suggestInFormula(text: string, caret: number, fields: readonly Field[]): Suggestion[] {
  const before = text.slice(0, caret)
  const typed = /"?[\p{L}\p{N}\p{M}_][\p{L}\p{N}\p{M}_ .]*$|"?$/u.exec(before)![0]
  const start = caret - typed.length
  if (!/(^|[-+*/(,;=×÷−])\s*$/.test(before.slice(0, start)) || /^[\d.]+\s*$/.test(typed)) return []
  const [, enclosing] = /(\w+)\s*\([^()]*$/.exec(before) ?? []
  const takesDates = FORMULA_WORDS.some(
    (id) => id === enclosing?.toLowerCase() && FORMULA_FUNCTIONS[id].takes[0] === 'date',
  )
  const fitting = fields.filter(({ type }) => type === (takesDates ? 'date' : 'number'))
  const span = { start, end: caret + /^[\p{L}\p{N}\p{M}_]*/u.exec(text.slice(caret))![0].length }

  const names = new FieldNames(fields, new Map())
  const matching = new Set(names.startingWith(typed))
  const offeredFields = fitting.flatMap(({ name, title, type }): Suggestion[] => {
    const insert = nameInFormula(names.named(title)?.join() === name ? title : name)
    return matching.has(name) ? [{ kind: 'field', label: title, insert, type, id: name, ...span }] : []
  })
  const hasDates = fields.some(({ type }) => type === 'date')
  const offeredFunctions = FORMULA_WORDS.flatMap((id): Suggestion[] => {
    const { takes, gives, example } = FORMULA_FUNCTIONS[id]
    const fits = (gives === 'date') === takesDates && (hasDates || takes[0] !== 'date')
    const insert = takes.length ? `${id}(` : id
    return fits && id.startsWith(typed.toLowerCase()) ? [{ kind: 'function', label: example, insert, id, ...span }] : []
  })
  return [...offeredFields, ...offeredFunctions]
}
