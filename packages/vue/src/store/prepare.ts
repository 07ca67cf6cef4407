import type { QuestionOptions } from '@frxt/core/question'
import { snapshot } from '../support/plain.js'
import type { Data } from './data.js'
import type { State } from './state.js'

/** What a person is reaching for. It is text, so that a move within one header changes nothing. */
export type Target = 'box' | 'search' | `header ${string}`

/** Has the engine prepare for a target. An effect that calls it runs again when there is other data to prepare. */
export function prepareFor(target: Target, state: State, data: Data, signal: AbortSignal): void {
  const { isAppPaged, isSearchApplied, isSortIgnored, questions = true, unsearched = [] } = data.host.value
  if (data.remote.value || isAppPaged) return
  const engine = data.engine.value
  const hiddenFields = [...(state.columns.value.hidden ?? []), ...unsearched]
  const options = { signal, hiddenFields, profiles: snapshot(state.profiles.value) }

  async function read(text: string, given: QuestionOptions) {
    const { readQuestion } = await import('@frxt/core/question')
    return readQuestion(engine.sliced, text, given)
  }

  if (target === 'box') void engine.prepare({ kind: 'box', read: questions === true ? read : undefined }, options)
  else if (target === 'search') {
    if (!isSearchApplied) void engine.prepare({ kind: 'search' }, options)
  } else {
    const field = target.slice('header '.length)
    if (!isSortIgnored && !Object.hasOwn(state.formulas.value, field))
      void engine.prepare({ kind: 'sort', field }, options)
  }
}
