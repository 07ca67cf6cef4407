import { asksForValue, inputType, isContainment, isOrdering } from '../../language/conditionals/traits.js'
import type { CountedValue } from '../../model/assist.js'
import { leavesOf } from '../../model/tree.js'
import { equalityKey, fold } from '../../values/fold.js'
import { storedNumber, writeNumber } from '../../values/numbers.js'
import { seenAs } from '../grammar.js'
import { isQuoteMark, quote, readQuoted } from '../lexer.js'
import type { Topic } from '../parse/parse-state.js'
import { parse } from '../parse/parser.js'
import { plainOrQuoted } from '../print/format.js'
import type { Offer, Place } from './place.js'

const MOST_VALUES = 10
/** After `or` a field may follow as well, and must stay in view. */
const MOST_REPEATS = 5
const LONGEST_VALUE = 300
const RELATIVE_DATES = ['today', 'yesterday', 'last 7 days', 'this month', 'last month', 'this year', 'last year']

/** The field's own values that fit the fragment. `joiner` is set where the value would repeat an earlier field. */
export function suggestValues({ field, functionId, conditionalId }: Topic, place: Place, joiner?: string): Offer[] {
  const { language, schema } = place.grammar
  if (field === undefined || functionId !== 'identity' || (joiner === 'and' && !place.fragment)) return []
  const { type, notation } = seenAs({ field, functionId, conditionalId }, place.grammar)
  const kind = inputType(conditionalId, type)
  const isWhole = asksForValue(conditionalId, type)
  const isDateBound = kind === 'date' && isOrdering(conditionalId)
  const isRank = !!notation?.ranking && isOrdering(conditionalId)
  if (!isWhole && !isDateBound && !isRank && !(type === 'string' && isContainment(conditionalId))) return []

  const part = unquoted(place.fragment)
  const limit = joiner ? MOST_REPEATS : MOST_VALUES
  const common: (Partial<CountedValue> & { value: string })[] = schema.commonValues(field, part, limit)
  const relative = kind === 'date' ? RELATIVE_DATES.filter((date) => date.startsWith(fold(part))) : []

  return [...common, ...relative.map((value) => ({ value, count: undefined }))].flatMap(({ value, count }) => {
    const number = kind === 'number' && !notation?.isAlsoText ? storedNumber(value) : NaN
    const label = Number.isNaN(number) ? value.trim() : writeNumber(number, language.locale)
    const meant = Number.isNaN(number) ? label : String(number)
    if (!label || label.length > LONGEST_VALUE) return []
    const insert = spellings(label, place.fragment).find((spelling) => readsAs(spelling, meant, field, place))
    if (insert === undefined) return []
    return { kind: 'value' as const, label, insert, ...(count !== undefined && !isDateBound && !isRank && { count }) }
  })
}

function unquoted(fragment: string): string {
  if (!isQuoteMark(fragment[0])) return fragment
  const closed = readQuoted(fragment, 0)
  // Text after the closing mark belongs to no value.
  return closed ? closed.value + fragment.slice(closed.end).replace(/\s/g, '"') : fragment.slice(1)
}

/** From the plainest. The last is for a field that also holds this very text in quote marks. */
function spellings(value: string, fragment: string): string[] {
  const escaped = `"\\u${value.charCodeAt(0).toString(16).padStart(4, '0')}${quote(value.slice(1)).slice(1)}`
  return [isQuoteMark(fragment[0]) ? quote(value) : plainOrQuoted(value), quote(value), escaped]
}

function readsAs(spelling: string, value: string, field: string, { before, grammar }: Place): boolean {
  const key = (input: unknown) => equalityKey(String(input), grammar.language)
  // A list or a range may still lack its end.
  return ['', ')', ' and 2000'].some((ending) => {
    const last = leavesOf(parse(before + spelling + ending, grammar, { offersFixes: false }).expression).at(-1)
    if (last?.type !== 'clause' || last.field !== field || last.start! > before.length) return false
    if (ending.length > 1 && last.conditional !== 'between') return false
    const input = [last.input].flat().at(ending.length > 1 ? 0 : -1)
    // `950` and `Yes` are read as the number and the flag that their cells stand for.
    return key(input) === key(value) || (typeof input !== 'string' && !!grammar.schema.notationOf(field)?.isAlsoText)
  })
}
