import type { Source } from '../model/engine.js'
import type { Language } from '../model/language.js'
import type { QuestionOptions, QuestionReading } from '../model/question.js'
import { ASKED, unwrappedTest } from '../model/wrappers.js'

type Read = (text: string, options?: QuestionOptions) => Promise<QuestionReading>

/**
 * Gives a source its `readQuestion`. A wrapper such as `{ ...all, query: mine.query }` inherits that method, so it calls
 * `read` only while the source that was asked has the calls it was made with. Otherwise it reads through the wrapper's.
 */
export function withReader<S extends Source<unknown>>(source: S, read: Read, language?: Language) {
  const isUnwrapped = unwrappedTest(source)
  async function readQuestion(
    this: unknown,
    text: string,
    { [ASKED]: named, ...options }: QuestionOptions & { [ASKED]?: Source<unknown> } = {},
  ): Promise<QuestionReading> {
    const holder = this as Source<unknown> | undefined
    const asked = named ?? (holder?.query ? holder : source)
    if (options.askModel) return (await import('./read.js')).readQuestion(asked, text, options)
    if (isUnwrapped(asked)) return read(text, options)
    const { readThrough } = await import('./read.js')
    return readThrough(asked, text, options, language)
  }
  return Object.assign(source, { readQuestion: readQuestion as Read })
}
