import type { Answer, Engine, Expression, Formulas, Source } from '@frxt/core'
import { join, withoutInvalid } from '@frxt/core/internal'
import type { QuestionOptions, QuestionReading } from '@frxt/core/question'
import { loading } from '../../support/on-demand.js'

/** Reads a question as `readQuestion` does. Only `query` must be given. */
export type QuestionReader<R = never> = (
  source: Source<R>,
  text: string,
  options: QuestionOptions,
) => Answer<Pick<QuestionReading, 'query'> & Partial<QuestionReading>>

export const builtInReader: QuestionReader<unknown> = async (source, text, options) => {
  // An app's own source may know nothing of `askModel`.
  if (source.readQuestion && !options.askModel) return source.readQuestion(text, options)
  const { readQuestion } = await loading(import('@frxt/core/question'))
  return readQuestion(source, text, options)
}

/** A reading with its filter as a checked tree. `checker` has the table's fields and no records, and `own` are its formulas. */
export function checked(given: Awaited<ReturnType<QuestionReader>>, checker: Engine, own?: Formulas) {
  const { query, parts = [], errors = [], warnings = [] } = given
  const lists = [
    query.sortSpecification,
    query.groupBy,
    query.aggregates,
    query.having,
    query.groupSort,
    query.limitPer,
  ]
  if (lists.some((list) => list != null && (!Array.isArray(list) || list.includes(null)))) {
    throw new TypeError('[frxt] The reader’s query has a sort, group or aggregate that is no list of entries.')
  }
  const formulas = { ...own, ...query.formulas }
  const read = checker.query({ filter: query.filter, formulas, lenient: true, display: true })
  // The table's own query reports those of the formulas.
  const ofFilter = read.errors.filter(({ source }) => source !== 'formulas')
  const search: Expression | null = query.search ? { type: 'text', text: query.search } : null
  const expression = join('and', [withoutInvalid(read.display!.expression), search])
  // Their positions are not in the question's words.
  const faults = errors.length ? [] : ofFilter.map((error) => ({ ...error, start: 0, end: 0, suggestion: undefined }))
  return { ...given, parts, warnings, errors: [...errors, ...faults], expression, formulas }
}
