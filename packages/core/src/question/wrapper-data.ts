import { resolveLanguage } from '../language/language.js'
import type { Source } from '../model/engine.js'
import type { Language } from '../model/language.js'
import type { Problem, Query } from '../model/query.js'
import type { QuestionData, QuestionOptions } from '../model/question.js'
import type { Aggregate, SummaryValue } from '../model/summary.js'
import { memoize } from '../support/collections.js'
import { declaredGrammar, Vocabulary } from '../syntax/grammar.js'
import { readFilter } from '../syntax/parse/read-filter.js'

const isOfFilter = ({ source }: Problem) => source === 'filter'

/**
 * Shows a source to the reader through its `query` and `facets` alone, so that a question sees only what they show.
 * Nothing is kept for the next question, since a wrapper may show each caller other rows.
 */
export async function wrapperData(
  source: Source<unknown>,
  text: string,
  { profiles, signal }: QuestionOptions,
  language?: Language,
): Promise<{ data: QuestionData; isParsedBySource: boolean }> {
  const ask = (query: Query) => source.query({ ...query, profiles, itemsPerPage: 1, lenient: true }, { signal })
  const [offered, { display, errors, warnings }] = await Promise.all([
    source.fields,
    ask({ filter: text, display: true }),
  ])
  const names = new Set(offered.map(({ name }) => name))
  const fields = (display?.fields ?? offered).filter(({ name }) => names.has(name))
  language ??= resolveLanguage({ locale: display?.locale })
  const { expression } = display ?? readFilter(text, declaredGrammar(fields, new Vocabulary(language, fields)))

  /** A wrapper may refuse a field by throwing. Its values are then unknown, and the reading says so where that matters. */
  async function facetsOf(field: string, containing?: string, limit?: number) {
    try {
      return await source.facets(field, { profiles }, { containing, limit, signal })
    } catch (thrown) {
      if (signal?.aborted) throw thrown
    }
  }
  const spreadOf = memoize(facetsOf, Infinity)

  /** For a wrapper that passes no aggregates on. */
  async function totalFromFacets({ function: name, field }: Aggregate): Promise<SummaryValue> {
    const facets = await spreadOf(field!)
    if (!facets || facets.errors.length) return null
    if (name === 'count') return facets.total - facets.blanks
    return name === 'min' || name === 'max' ? (facets.histogram?.[name] ?? null) : null
  }

  const data: QuestionData = {
    language,
    profiles,
    mayCutLists: true,
    fields: () => fields,
    parse: () => ({ expression, errors: errors.filter(isOfFilter), warnings: warnings.filter(isOfFilter) }),
    async totals(aggregates) {
      const { total, totals } = await ask({ aggregates })
      if (totals) return { total, totals }
      return { total: (await ask({})).total, totals: await Promise.all(aggregates.map(totalFromFacets)) }
    },
    commonValues: async (field, fragment, limit) => (await facetsOf(field, fragment, limit))?.values ?? [],
  }
  return { data, isParsedBySource: !!display }
}
