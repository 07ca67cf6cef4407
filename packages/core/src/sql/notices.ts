import { isOrdering } from '../language/conditionals/traits.js'
import type { Language } from '../model/language.js'
import { currencyFieldOf, NAMED_CURRENCIES, noteCurrencies, summedFields } from '../plan/currencies.js'
import { textComparedWith, valueUses, warnAbout, type ValueUse } from '../plan/notices.js'
import type { Plan } from '../plan/plan.js'
import { countValues } from './count-values.js'
import type { Value } from './dialect.js'
import { rankSql } from './order.js'
import type { ScopedTable } from './scoped-table.js'
import { any, blankTest, keyOf, shownText, type Writer } from './values.js'
import { planTests, type Tests } from './where.js'

/** The test that a text passes if a comparison can read it. Undefined where the comparison reads every text. */
function readabilityTest({ source, clause }: ValueUse, value: Value, language: Language) {
  const words = value.notation?.ranking?.words
  if (value.type !== 'string' || source === 'sort' || (clause && clause.function !== 'identity')) return
  if (words && (!clause || isOrdering(clause.conditional)))
    return (text: string, writer: Writer) => `${rankSql(text, words, writer)} IS NOT NULL`
  const compared = clause && textComparedWith(clause, language)
  if (compared === 'other') return () => any([])
  if (compared)
    return (text: string, writer: Writer) => `${writer.dialect.textAsNumber(keyOf(text, writer))} IS NOT NULL`
}

/** As `addCurrencyNotices` in memory/notices.ts. It costs one statement for each amount that has a field of currencies. */
async function addCurrencyNotices(plan: Plan, table: ScopedTable): Promise<void> {
  const texts = table.fields.filter(({ type }) => type === 'string')
  for (const name of summedFields(plan)) {
    const amount = table.fields.find((field) => field.name === name)!
    const currency = currencyFieldOf(amount, texts)
    if (!currency) continue
    const filled: Tests = (writer) => [
      ...planTests(plan)(writer),
      writer.dialect.not(blankTest(writer.valueOf(name), writer)),
    ]
    noteCurrencies(plan, amount, currency, await countValues(table, currency.name, filled, '', NAMED_CURRENCIES))
  }
}

/** As `addNotices` in memory/notices.ts. It costs one statement for each text field that is compared by order. */
export async function addSqlNotices(plan: Plan, table: ScopedTable): Promise<void> {
  await addCurrencyNotices(plan, table)
  const asked = new Set<string>()
  for (const use of plan.findsNothing ? [] : valueUses(plan)) {
    const field = table.fields.find(({ name }) => name === use.field)!
    const value = table.valueOf(use.field)
    const isReadable = readabilityTest(use, value, table.database.language)
    if (!isReadable || asked.has(use.field)) continue
    asked.add(use.field)
    const [row] = await table.select((writer, from) => {
      const text = shownText(value, writer)
      return [[text], `${from(`${text} <> ''`, writer.dialect.not(isReadable(text, writer)))} LIMIT 1`]
    })
    if (row)
      warnAbout(plan, use, field.title, [value.notation ? 'skipped-values_order' : 'text-comparison_value', row[0]])
  }
}
