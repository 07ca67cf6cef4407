import { positiveOf } from '../../language/conditionals/traits.js'
import type { Language } from '../../model/language.js'
import type { Query } from '../../model/query.js'
import { isObject } from '../../support/collections.js'
import { fold } from '../../values/fold.js'
import { PATTERN_MARKS } from './matcher.js'

const textsIn = (part: unknown): string[] =>
  typeof part === 'string' ? [part] : isObject(part) ? Object.values(part).flatMap(textsIn) : []

/** Whether a query may need the regex engine. It only looks for marks and words, so it may say yes in vain. */
export function mayUsePatterns({ search, filter, aggregates }: Query, language: Language): boolean {
  if (PATTERN_MARKS.test(search ?? '')) return true
  const text = fold(textsIn([filter, aggregates]).join(' '))
  const isIn = (phrase: string) =>
    fold(phrase)
      .split(/\s+/)
      .every((word) => text.includes(word))
  return [...language.conditionalWords].some(
    ([phrase, id]) => positiveOf(language, id) === 'matches' && (isIn(phrase) || isIn(id)),
  )
}
