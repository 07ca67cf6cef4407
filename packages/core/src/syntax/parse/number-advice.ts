import type { Doubt, Notation } from '../../model/notation.js'
import { filterProblem } from '../../model/problems.js'
import type { Problem } from '../../model/query.js'
import { typedNumber } from '../../values/numbers.js'
import type { Grammar } from '../grammar.js'
import type { DraftClause } from './draft-clause.js'

const DATE_WORDS = /\b(before|after|since|earlier|later)\b/i
const YEAR_NAMES = /year|yr|season|vintage|founded|built|born/i
const MOMENT_NAMES = /time|date|epoch|created|updated|modified|(_|\b)(at|ts)$/i
/** Names whose values are counted in metres, minutes or bytes. */
const UNIT_NAMES =
  /(^|[^a-z])(m|b|mins?|minutes|met(er|re)s|bytes)($|[^a-z])|height|width|depth|distance|altitude|elevation|duration|run(ning)?.?time/i

/** Warnings for typed numbers that may have been meant as something else: `time after 2020`, or `height > 2m`. */
export function adviseOnNumbers(
  draft: DraftClause,
  text: string,
  notation: Notation | undefined,
  grammar: Grammar,
): Problem[] {
  const { field, conditionalAt, inputs } = draft
  const { language, schema, vocabulary } = grammar
  const title = vocabulary.fields.titleOf(field)
  const isNamed = (names: RegExp) => names.test(field) || names.test(title)
  const hasDateWord = !!conditionalAt && DATE_WORDS.test(text.slice(conditionalAt.start, conditionalAt.end))

  function asksForDate(number: number): boolean {
    if (notation?.kind === 'time' || notation?.kind === 'duration' || isNamed(YEAR_NAMES)) return false
    const isYear = Number.isInteger(number) && number >= 1900 && number <= 2100
    if (!hasDateWord) return isYear && isNamed(MOMENT_NAMES) && (schema.extentOf?.(field).min ?? 0) >= 1e7
    const { max = Infinity } = schema.extentOf?.(field) ?? {}
    return max < 1000 || max > 2200
  }

  function doubtAbout(typed: string): Doubt | undefined {
    const doubt = notation?.doubtAbout?.(typed)
    if (doubt || notation?.readInput?.(typed, language.locale) !== undefined) return doubt
    const number = typedNumber(typed, language.locale)
    if (Number.isNaN(number)) return
    if (asksForDate(number)) return ['ambiguous-number_date', typed]
    if (!/^[-+\d., ]+[mb]$/i.test(typed) || notation?.kind === 'money') return
    // Millions are unlikely among values that are a thousand times smaller.
    const isOutOfReach = () => (schema.extentOf?.(field).max ?? Infinity) < Math.abs(number) / 1000
    if (isNamed(UNIT_NAMES) || isOutOfReach())
      return ['ambiguous-number_scale', typed, number.toLocaleString(language.locale)]
  }

  return inputs.flatMap((input) => {
    const [key, ...values] = (typeof input.value === 'string' && doubtAbout(input.value.trim())) || []
    return key ? { ...filterProblem(key, [title, ...values], input), field } : []
  })
}
