// How a question finds a source's data, and why it can't get there past an app's wrapper around that source.
import type { Answer } from '../support/work.js'
import type { Source } from './engine.js'
import type { Language } from './language.js'
import type { QuestionData, QuestionOptions, QuestionReading } from './question.js'

/** The key under which an in-memory source offers its `QuestionData`, so that the reader stays out of its bundle. */
export const QUESTION_DATA = /* @__PURE__ */ Symbol.for('frxt.questionData')

export interface OffersQuestionData {
  /** `asked` may be a wrapper that has inherited this member. It then gets no `data`. */
  [QUESTION_DATA]?(asked: Source<unknown>, options: QuestionOptions): { language: Language; data?: QuestionData }
}

/** Gives a test of whether a source has the very calls that `made` has now, and so hides nothing that `made` shows. */
export function unwrappedTest(made: Source<unknown>): (source: Source<unknown>) => boolean {
  const { query, suggest, facets } = made
  return (source) => source.query === query && source.suggest === suggest && source.facets === facets
}

/** The option that names the source which was asked, where `this` can't. */
export const ASKED = /* @__PURE__ */ Symbol.for('frxt.asked')

/**
 * Calls a source's `readQuestion`. A Proxy may hand that method out bound to the source behind it, whose calls it has
 * replaced. So unless the method is a plain member, it is told which source was asked.
 */
export function callReader(source: Source<unknown>, text: string, options?: QuestionOptions): Answer<QuestionReading> {
  let member: PropertyDescriptor | undefined
  for (let holder = source; holder && !member; holder = Object.getPrototypeOf(holder))
    member = Object.getOwnPropertyDescriptor(holder, 'readQuestion')
  const isPlain = member?.get || member?.value === source.readQuestion
  return source.readQuestion!(text, isPlain ? options : ({ ...options, [ASKED]: source } as QuestionOptions))
}
