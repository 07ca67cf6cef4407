import type { Query } from '../model/query.js'
import type { QuestionOptions } from '../model/question.js'
import { literalMatcher } from '../plan/search/matcher.js'
import type { Work } from '../support/work.js'
import { formatSubject } from '../syntax/print/format.js'
import { suggest } from '../syntax/suggest/suggest.js'
import type { Dataset } from './dataset.js'
import { Lens } from './lens.js'
import type { ReadingOptions } from './question-data.js'
import { search } from './search/search.js'
import { sortKeysOf } from './sort/keys.js'
import { idleRunner, type Runner } from './turns.js'

/** What a person is about to do. `read` hands a question to `readQuestion`, and is absent where the box takes none. */
export type Need =
  | { kind: 'box'; read?: (text: string, options: QuestionOptions) => Promise<unknown> }
  | { kind: 'search' }
  | { kind: 'sort'; field: string }

export interface PrepareOptions extends Pick<Query, 'profiles' | 'hiddenFields'> {
  signal: AbortSignal
}

// Any words would do. Asking in earnest builds just what the next to ask will need, and has its code compiled too.
const SAMPLE_QUESTION = 'top 5 in each region with more than 10 sales'
const SAMPLE_WORD = 'the'

async function suggestValues(lens: Lens, run: Runner): Promise<void> {
  for (const { name, type } of await run(() => lens.typedFields())) {
    if (!type.endsWith('string')) continue
    await run(() =>
      lens.withGrammar((grammar) => {
        const text = `${formatSubject({ field: name }, grammar)} is ${SAMPLE_WORD}`
        return suggest(text, text.length, grammar)
      }),
    )
  }
}

function* readShownTexts(lens: Lens, field: string): Work<void> {
  const { table, language } = lens.dataset
  yield* search(table.allRows, [lens.reading('render', field)], literalMatcher(SAMPLE_WORD, language.locale))
}

function* makeSortKeys(lens: Lens, field: string): Work<void> {
  if (lens.has(field)) yield* sortKeysOf(yield* lens.column('sortBy', field).get(), true)
}

/**
 * Builds in idle time what a first query would have to. It keeps away from `Stages`, where a result of its own would push
 * out one of the table's.
 */
export async function prepare(current: () => Dataset, need: Need, options: PrepareOptions): Promise<void> {
  const { signal, profiles, hiddenFields } = options
  const run = idleRunner(current, signal)
  try {
    const lens = Lens.of(current(), profiles)
    if (need.kind === 'sort') return await run(() => makeSortKeys(lens, need.field))
    if (need.kind === 'box') {
      const ahead: ReadingOptions = { profiles, signal, runAhead: run }
      // Together, so that the wait for the reader's code is put to use.
      await Promise.allSettled([need.read?.(SAMPLE_QUESTION, ahead), suggestValues(lens, run)])
    }
    for (const { name } of lens.dataset.fields)
      if (!hiddenFields?.includes(name)) await run(() => readShownTexts(lens, name))
  } catch {
    // It was stopped, or has met a fault that the real query will meet and report.
  }
}
