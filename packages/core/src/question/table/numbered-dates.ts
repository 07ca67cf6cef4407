import type { Clause, Expression } from '../../model/expression.js'
import type { Language } from '../../model/language.js'
import { clauseOf, join, mapLeaves } from '../../model/tree.js'
import { namesMoment } from '../../syntax/reads-as-filter.js'
import { startOfDay } from '../../values/dates.js'
import { spanOf } from '../../values/spans.js'
import type { FieldFacts, Numbering } from './field-facts.js'

/** The years 1980 to 2100, in seconds. */
const [EARLIEST, LATEST] = [3.15e8, 4.1e9]

function momentOf(number: number, numbering: Numbering): number {
  if (numbering !== 'digits') {
    const seconds = numbering === 'seconds' ? number : number / 1000
    return seconds >= EARLIEST && seconds <= LATEST ? seconds * 1000 : NaN
  }
  const [, year, month, day] = /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(String(number)) ?? []
  return year ? startOfDay(+year, +month!, +day!) : NaN
}

/** What a question may know of a field of numbers whose name, least and greatest value all say that it holds dates. */
export function asDates(field: FieldFacts): Partial<FieldFacts> | undefined {
  if (field.type !== 'number' || field.kind || ![field.name, field.title].some(namesMoment)) return
  for (const numbering of ['digits', 'seconds', 'milliseconds'] as const) {
    const [min, max] = [momentOf(field.min, numbering), momentOf(field.max, numbering)]
    if (min <= max) return { role: 'date', numbering, min, max }
  }
}

/** `is 2026` is from the first number of that year, up to the first of the next. */
function inNumbers({ field, conditional, input }: Clause, numbering: Numbering, language: Language): Expression {
  const numberOf = (date: Date) =>
    numbering === 'digits'
      ? Number(date.toISOString().slice(0, 10).replaceAll('-', ''))
      : +date / (numbering === 'seconds' ? 1000 : 1)
  const spans = ([input].flat() as string[]).map((text) => spanOf(text, language, numbering === 'digits'))
  const from = (date: Date) => clauseOf(field, 'gte', numberOf(date))
  const before = (date: Date) => clauseOf(field, 'lt', numberOf(date))
  const { start, end } = spans[0]!
  if (/^[gl]t/.test(conditional))
    return (conditional[0] === 'g' ? from : before)(/gt$|lte/.test(conditional) ? end : start)
  if (conditional === 'between') return join('and', [from(start), before(spans[1]!.end)])!
  const within = join(
    'or',
    spans.map((span) => join('and', [from(span.start), before(span.end)])),
  )!
  return conditional.startsWith('n') ? { type: 'not', operand: within } : within
}

/** A filter with its dates written as the numbers that such fields hold. */
export const withNumberedDates = (filter: Expression | null, fields: FieldFacts[], language: Language) =>
  !fields.some(({ numbering }) => numbering)
    ? filter
    : mapLeaves(filter, (leaf) => {
        const numbering = leaf.type === 'clause' && fields.find(({ name }) => name === leaf.field)?.numbering
        return numbering && typeof [leaf.input].flat()[0] === 'string' ? inNumbers(leaf, numbering, language) : leaf
      })
