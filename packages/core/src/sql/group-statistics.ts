import type { Reference } from '../model/reference.js'
import type { AggregatePlan, KeyPlan } from '../plan/summary.js'
import type { Grammar } from '../syntax/grammar.js'
import { checkKey } from '../syntax/parse/group-key.js'
import { SEPARATOR } from './dialect.js'
import { finiteNumber, rowKeyOf } from './group-keys.js'
import { measureColumn, Measures } from './measures.js'
import { over, type WhereWriter } from './values.js'

export const statisticKey = ({ aggregate, field, percent, per }: Reference) =>
  JSON.stringify([aggregate, field, percent, per])

export const isPerGroup = ({ per }: Reference) => !!per?.length

export const aggregateOf = ({ aggregate, field, percent }: Reference): AggregatePlan => ({
  ...{ function: aggregate!, field, percent },
  ...{ type: 'number', returns: 'number', title: field },
})

/** A row's keys as one text, which the rows of a group share. */
function keysAsText(keys: KeyPlan[], writer: WhereWriter): string {
  const { dialect, bind } = writer
  const texts = keys.map((key) => {
    const value = writer.valueOf(key.field)
    // 1.0 and 1.00 are one key.
    const isExact = key.type === 'number' && !key.by && dialect.storageOf(value) === 'exact'
    const sql = isExact
      ? `(CASE WHEN ${finiteNumber(value, writer)} IS NOT NULL THEN ${dialect.numberText(value)} END)`
      : rowKeyOf(key, writer)
    return dialect.text(dialect.json(sql))
  })
  return dialect.bytewise(dialect.joinTexts(texts, bind(SEPARATOR, 'text')))
}

/** The statistic of a row's own group, as a double. `source` is `FROM … WHERE …` for all the rows in scope. */
export function groupStatistic(reference: Reference, grammar: Grammar, source: string, writer: WhereWriter): string {
  const keys = reference.per!.map((key) => checkKey(key, 'per', grammar) as KeyPlan)
  const key = keysAsText(keys, writer)
  const measures = new Measures({ aggregates: [aggregateOf(reference)] }, writer)
  const measured = measures.all.map(({ input, reduce }, at) => `${reduce(input)} AS ${measureColumn(at)}`)
  const groups = over(measures.over(source, [`${key} AS frxt_key`]), ['frxt_key', ...measured], 'GROUP BY frxt_key')
  return writer.dialect.lookUp(over(groups, ['frxt_key', `${measures.values()[0]} AS frxt_figure`]), key)
}
