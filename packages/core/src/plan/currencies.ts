import type { CountedValue } from '../model/assist.js'
import type { FormulaNode } from '../model/formula.js'
import type { Field, FieldName } from '../model/records.js'
import { unique } from '../support/collections.js'
import { fold } from '../values/fold.js'
import { warnAbout } from './notices.js'
import type { Plan } from './plan.js'
import { keyAlong } from './series.js'

const CURRENCY = /^(currency|currencies|ccy|curr?|wahrung|devise|moneda|moeda|valuta|waluta|divisa)$/
/** Numbers beside a currency are taken for amounts, unless their name says what else they are, or in which currency. */
const NOT_AN_AMOUNT =
  /^(qty|quantity|count|units|items|num|number|no|id|age|rating|score|rank|percent|pct|ratio|rate|weight|year|years|months|days|hours|minutes|seconds|duration|lat|latitude|lon|lng|longitude|usd|eur|gbp|converted|base|home|reporting)$/

const wordsOf = ({ name, title }: FieldName) =>
  fold(`${name} ${title}`.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).split(/[^\p{L}]+/u)

const SUMMING = ['sum', 'mean', 'median', 'percentile', 'share']

/** A quotient or a length of time has no currency. */
const mayBeAmount = (node?: FormulaNode): boolean =>
  node?.type === 'field' ||
  (node?.type === 'call' && ['+', '-', '*', 'abs', 'round'].includes(node.function) && node.operands.some(mayBeAmount))

/** The fields that a query adds up, or takes the middle of. */
export function summedFields({ summary, formulas, findsNothing }: Plan): string[] {
  const summed = summary.aggregates.flatMap((one) => (one && SUMMING.includes(one.function) ? (one.field ?? []) : []))
  const isNoAmount = (field: string) =>
    formulas.some(({ name, kind, node }) => name === field && !kind && !mayBeAmount(node))
  return findsNothing ? [] : unique(summed).filter((field) => !isNoAmount(field))
}

/** The field that says in which currency an amount is: `cost_currency` for `cost`, and else plain `currency`. */
export function currencyFieldOf(amount: Field, fields: readonly FieldName[]): FieldName | undefined {
  const words = wordsOf(amount)
  if (amount.unit || (amount.kind ? amount.kind !== 'money' : words.some((word) => NOT_AN_AMOUNT.test(word)))) return
  const candidates = fields.filter(
    (field) => field.name !== amount.name && wordsOf(field).some((word) => CURRENCY.test(word)),
  )
  const own = candidates.find((field) => wordsOf(field).some((word) => word && words.includes(word)))
  return own ?? candidates.toSorted((a, b) => a.name.length - b.name.length)[0]
}

/** How many of the currencies a warning names. */
export const NAMED_CURRENCIES = 4

/**
 * Warns of amounts in several currencies. Grouping by the currency is the remedy, and then only the total over all groups
 * is meaningless, so that is left blank. It is no remedy where `as` sets one currency's group against another's.
 */
export function noteCurrencies(plan: Plan, amount: Field, currency: FieldName, found: CountedValue[]): void {
  if (found.length < 2) return
  const { keys, aggregates } = plan.summary
  const place = keys.findIndex(({ field }) => field === currency.name)
  const mixesGroups = aggregates.some(
    (one) => one?.field === amount.name && one.as && (one.as === 'share' || keyAlong(keys) === place),
  )
  if (place >= 0 && !mixesGroups) plan.withoutTotal.add(amount.name)
  else {
    const use = { source: 'summary', field: amount.name } as const
    warnAbout(plan, use, amount.title, [
      'assumed-format_currencyField',
      currency.title,
      found
        .map(({ value }) => value)
        .sort()
        .join(', '),
    ])
  }
}
