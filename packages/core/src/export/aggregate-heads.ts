import { aggregateTitle } from '../language/aggregates.js'
import { resolveLanguage } from '../language/language.js'
import type { Expression } from '../model/expression.js'
import { fromFilterList } from '../model/filter-list.js'
import type { Field, FieldName } from '../model/records.js'
import type { Aggregate } from '../model/summary.js'
import { declaredGrammar, Vocabulary } from '../syntax/grammar.js'
import { format } from '../syntax/print/format.js'

/** What each aggregate's column is called: `sum(sales) where …` in JSON, and `Sum of Sales where …` in CSV. */
export function aggregateHeads(aggregates: readonly Aggregate[], fields: Field[]): FieldName[] {
  const vocabulary = new Vocabulary(resolveLanguage({ locale: 'en' }), fields)

  function conditionOf({ where }: Aggregate, titles: boolean): string {
    const given = Array.isArray(where) ? fromFilterList(where) : ((where ?? null) as string | Expression | null)
    const grammar = declaredGrammar(fields, vocabulary)
    const text = typeof given === 'string' ? given.trim() : format(given, grammar, { titles, casual: titles })
    return text && ` where ${text}`
  }

  function headOf(one: Aggregate, isTerm = false): FieldName {
    const { function: id, field, percent, as } = one
    // Ratios of ratios would double in length at each step.
    const terms = id === 'ratio' && !isTerm ? [one.of!, one.to!].map((at) => headOf(aggregates[at]!, true)) : []
    const operands = [field ?? [], id === 'percentile' ? percent : [], terms.map(({ name }) => name)].flat()
    const divided = terms.map(({ title }) => title.charAt(0).toLowerCase() + title.slice(1)).join(' to ')
    const measured = field == null ? id === 'share' && 'rows' : vocabulary.fields.titleOf(field)
    return {
      name: `${as ? `${as} ` : ''}${id}(${operands.join(', ')})${conditionOf(one, false)}`,
      title: aggregateTitle(one, divided || measured || undefined) + conditionOf(one, true),
    }
  }
  return aggregates.map((one) => headOf(one))
}
